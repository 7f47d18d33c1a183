<script setup lang="ts">
/** Narrow, each step's meaning stands over its equation; `wide`, beside it. */
import { computed } from 'vue';
import type { Part } from '../../core/checks/worked/worksheet.ts';
import { wordStep } from '../../core/checks/worked/wording.ts';
import { language, t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';

const props = defineProps<{ parts: readonly Part[]; wide?: boolean }>();
const store = useProject();

/** No line may break between a number and its unit. */
const withUnitsAttached = (numbers: string): string => numbers.replace(/(?<=\d) (?=[a-z])/gi, '\u00a0');

const worded = computed(() =>
  props.parts.map(({ title, steps, notes }) => ({
    title,
    notes,
    steps: steps.map((step) => wordStep(step, store.units, language())),
  })),
);
</script>

<template>
  <div class="steps" :class="{ wide }">
    <template v-for="({ title, steps, notes }, p) in worded" :key="p">
      <h3>{{ t(title) }}</h3>
      <div
        v-for="({ meaning, symbol, formula, numbers, result, when, clause }, s) in steps"
        :key="s"
        class="step"
        :class="{ datum: !numbers && !when && !clause }"
      >
        <span class="meaning muted">{{ meaning }}</span>
        <span class="equation">
          <span>{{ symbol }}{{ formula && ` = ${formula}` }}</span>
          <span v-if="numbers" class="numbers muted">{{ ` = ${withUnitsAttached(numbers)}` }}</span>
          <span class="result"> = {{ result }}</span>
          <span v-if="when" class="when small muted">{{ ` (${when})` }}</span>
        </span>
        <span v-if="clause" class="clause small muted">{{ clause }}</span>
      </div>
      <p v-for="(note, n) in notes" :key="n" class="note small">{{ t(note) }}</p>
    </template>
  </div>
</template>

<style scoped>
.steps {
  outline: none;
  font-size: 12px;
}
h3 {
  padding: 8px 0 2px;
  border-bottom: 1px solid var(--border);
}
.step {
  display: grid;
  grid-template: 'meaning clause' 'equation equation' / minmax(0, 1fr) auto;
  column-gap: var(--gap);
  padding: 2px 0;
  border-bottom: 1px solid var(--grid);
  overflow-wrap: anywhere;
}
.datum {
  grid-template-areas: 'meaning equation';
  grid-template-rows: auto;
}
.meaning {
  grid-area: meaning;
}
.equation {
  grid-area: equation;
}
.clause {
  grid-area: clause;
  text-align: right;
}
.result,
.when {
  display: inline-block;
  white-space: pre-wrap;
}
.step:not(.datum) .result {
  font-weight: 600;
}
.wide {
  font-size: inherit;
}
.wide .step {
  grid-template: 'meaning equation clause' / 290px minmax(0, 1fr) 110px;
}
.note {
  margin-top: 4px;
  padding: 3px 6px;
  border-radius: var(--radius);
  background: var(--warning-soft);
}
</style>
