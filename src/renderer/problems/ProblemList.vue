<script setup lang="ts">
import { CircleAlert, CircleCheck, Info, TriangleAlert, Wrench } from '@lucide/vue';
import { computed } from 'vue';
import { repairFor } from '../../core/model/diagnostics.ts';
import { NOTHING } from '../../core/model/part.ts';
import type { Problem } from '../../core/outcome.ts';
import { findCommand, runCommand } from '../app/commands.ts';
import { applyEdit, selectedPart } from '../drawing/apply-edit.ts';
import { useView } from '../drawing/view-store.ts';
import { t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import { useResults } from '../stores/results.ts';
import { useSelection } from '../stores/selection.ts';
import UiButton from '../ui/UiButton.vue';
import { useProblems } from './problem-store.ts';

const ICONS = { error: CircleAlert, warning: TriangleAlert, note: Info };
const TONES = { error: 'danger', warning: 'warning', note: 'muted' };
/** Problems that need the user's judgement lead to the command that mends them. */
const COMMANDS: Record<string, string | undefined> = {
  'no-loads': 'loads.addCase',
  'no-strength-combination': 'loads.combinations',
  'no-service-combination': 'loads.combinations',
  'unused-load-case': 'loads.combinations',
  'unfactored-loads': 'loads.combinations',
};

const [store, results, problems, view] = [useProject(), useResults(), useProblems(), useView()];

function remedyFor(problem: Problem): { label: string; run: () => unknown } | undefined {
  const repair = repairFor(store.project, problem);
  if (repair) return { label: t(repair.name), run: () => applyEdit(repair.name, repair.apply) };
  const command = findCommand(COMMANDS[problem.code] ?? '');
  return command && { label: t(command.label), run: () => runCommand(command.id) };
}

const rows = computed(() =>
  problems.all.map((problem) => ({
    problem,
    placed: [problem.nodes, problem.members, problem.groups].some((ids) => ids?.length),
    remedy: remedyFor(problem),
  })),
);

function showPlace(problem: Problem): void {
  useSelection().selectPlace(problem);
  view.hidden = NOTHING;
  view.wanted = { part: selectedPart(), closeUp: true };
  // A new array each time, so that a second click plays it again.
  view.motion = problem.motion?.slice();
}
</script>

<template>
  <ul v-if="rows.length > 0" class="grow" :aria-label="t('problems.title')">
    <li v-for="({ problem, placed, remedy }, k) in rows" :key="k" class="row" :class="{ placed }">
      <component
        :is="ICONS[problem.severity]"
        :class="TONES[problem.severity]"
        role="img"
        :aria-hidden="false"
        :aria-label="t(`problems.${problem.severity}`)"
      />
      <button
        v-if="placed"
        type="button"
        class="plain grow words"
        :title="t('problems.show')"
        @click="showPlace(problem)"
      >
        {{ t(problem.message) }}
      </button>
      <p v-else class="grow words">{{ t(problem.message) }}</p>
      <UiButton
        v-if="remedy"
        :icon="Wrench"
        :disabled="!!problem.motion && results.outOfDate"
        @click="remedy.run"
        >{{ remedy.label }}</UiButton
      >
    </li>
  </ul>
  <p v-else class="empty row"><CircleCheck class="success" aria-hidden="true" />{{ t('problems.none') }}</p>
</template>

<style scoped>
ul {
  padding: 0;
  overflow-y: auto;
  list-style: none;
}
li {
  min-height: 35px;
  padding: 0 10px;
  border-bottom: 1px solid var(--grid);
}
.placed:hover {
  background: var(--hover);
}
.words {
  padding: 6px 0;
  overflow-wrap: anywhere;
}
</style>
