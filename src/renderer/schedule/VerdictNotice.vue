<script setup lang="ts">
/** What an export would say of the project as it now stands. It never shows an earlier answer. */
import { computed, watch } from 'vue';
import { designVerdict } from '../../core/formats/schedule/verdict.ts';
import type { Outcome, Problem } from '../../core/outcome.ts';
import { t } from '../i18n/index.ts';
import { useProblems } from '../problems/problem-store.ts';
import { useStabilityStore } from '../stability/store.ts';
import { useProject } from '../stores/project.ts';
import { useResults } from '../stores/results.ts';
import UiNotice from '../ui/UiNotice.vue';

const [store, results, stability, problems] = [
  useProject(),
  useResults(),
  useStabilityStore(),
  useProblems(),
];

function outcomeOf<T>(value: T | undefined, causes: Problem[]): Outcome<T> | undefined {
  if (causes.length > 0) return { ok: false, problems: causes };
  return value && { ok: true, value };
}

const verdict = computed(() => {
  if (results.outOfDate || results.preview || !problems.faults) return undefined;
  const assessment = outcomeOf(results.assessment, results.problems);
  const stable = assessment?.ok === false ? assessment : outcomeOf(stability.result, stability.problems);
  return assessment && stable && designVerdict(store.project, assessment, stable, problems.faults);
});
const severity = computed(() => {
  if (verdict.value?.status !== 'passes') return 'error';
  return verdict.value.findings.length > 0 ? 'warning' : 'success';
});

watch(() => store.project, stability.check, { immediate: true });
</script>

<template>
  <UiNotice v-if="verdict" :severity>
    <strong>{{ t(verdict.headline) }}</strong>
    <p v-for="(finding, k) in verdict.findings" :key="k">{{ t(finding.message) }}</p>
  </UiNotice>
  <UiNotice v-else>{{ t('schedule.checking') }}</UiNotice>
</template>
