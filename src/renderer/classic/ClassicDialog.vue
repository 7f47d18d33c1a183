<script setup lang="ts">
/** The papers' closed-form problems, through the same searches that size structures. */
import { Play, Square } from '@lucide/vue';
import { computed, onBeforeUnmount, ref, shallowRef, watch } from 'vue';
import { type Problem, problemsOf } from '../../core/outcome.ts';
import { CLASSIC_NAMES, type ClassicName, classicProblems } from '../../core/search/general/classic.ts';
import { GENERAL_METHODS, optionsSchema } from '../../core/search/general/optimize.ts';
import type { ClassicResult } from '../../core/search/general/solve-classic.ts';
import { METHOD_NAMES } from '../../core/sizing/saved-front.ts';
import { MOST_RUNS } from '../../shared/run.ts';
import { api } from '../api/index.ts';
import { t } from '../i18n/index.ts';
import UiButton from '../ui/UiButton.vue';
import UiDialog from '../ui/UiDialog.vue';
import UiNumber from '../ui/UiNumber.vue';
import UiProblems from '../ui/UiProblems.vue';
import UiSelect from '../ui/UiSelect.vue';
import ClassicResults from './ClassicResults.vue';

const MOST_WHOLE = 2 ** 48;
const name = ref<ClassicName>(CLASSIC_NAMES[0]);
const options = ref(optionsSchema.parse({}));
const runs = ref(1);
const solving = ref(false);
const results = shallowRef<ClassicResult[]>();
const problems = shallowRef<Problem[]>([]);
let turn = 0;

const problem = computed(() => classicProblems[name.value]);
const names = CLASSIC_NAMES.map((value) => ({ value, label: t(classicProblems[value].title) }));
const methods = GENERAL_METHODS.map((value) => ({ value, label: t(METHOD_NAMES[value]) }));

function stop(): void {
  if (solving.value) void api.classic.cancel();
  turn++;
  solving.value = false;
}

async function solve(): Promise<void> {
  const own = ++turn;
  solving.value = true;
  problems.value = [];
  const answer = await api.classic
    .solve({ name: name.value, options: options.value, runs: runs.value })
    .catch((error: unknown) => void (problems.value = problemsOf(error)));
  if (own !== turn) return;
  results.value = answer;
  solving.value = false;
}

watch(name, () => {
  stop();
  results.value = undefined;
});
onBeforeUnmount(stop);
</script>

<template>
  <UiDialog :title="t('classic.title')" :width="980" :height="560">
    <div class="row fields">
      <UiSelect v-model="name" class="grow" layout="above" :label="t('classic.problem')" :options="names" />
      <UiSelect
        v-model="options.method"
        class="grow"
        layout="above"
        :label="t('optimise.method')"
        :options="methods"
      />
      <UiNumber
        v-model="options.evaluations"
        class="count"
        layout="above"
        :label="t('optimise.evaluations')"
        integer
        :min="1"
        :max="MOST_WHOLE"
      />
      <UiNumber
        v-model="options.seed"
        class="count"
        layout="above"
        :label="t('optimise.seed')"
        integer
        :min="0"
        :max="MOST_WHOLE"
      />
      <UiNumber
        v-model="runs"
        class="count"
        layout="above"
        :label="t('optimise.runs')"
        integer
        :min="1"
        :max="MOST_RUNS"
      />
      <UiButton
        class="count"
        :variant="solving ? 'normal' : 'primary'"
        :icon="solving ? Square : Play"
        @click="solving ? stop() : solve()"
      >
        {{ t(solving ? 'optimise.cancel' : 'classic.solve') }}
      </UiButton>
    </div>
    <p class="muted">{{ t(problem.summary) }} ({{ problem.source }})</p>
    <UiProblems :problems />
    <p v-if="solving || !results" class="empty" role="status">
      {{ t(solving ? 'classic.solving' : 'classic.invitation') }}
    </p>
    <ClassicResults v-else :problem :results />
  </UiDialog>
</template>

<style scoped>
.fields {
  align-items: end;
}
.count {
  width: 110px;
}
</style>
