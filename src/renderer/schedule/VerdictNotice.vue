<script setup lang="ts">
/** What an export would say of the project as it now stands. It never shows an earlier answer. */
import { computed, shallowRef, watch } from 'vue';
import type { Verdict } from '../../core/formats/schedule/verdict.ts';
import { type Outcome, attemptAsync } from '../../core/outcome.ts';
import { api } from '../api/index.ts';
import { t } from '../i18n/index.ts';
import { useProject } from '../stores/project.ts';
import UiNotice from '../ui/UiNotice.vue';
import UiProblems from '../ui/UiProblems.vue';

const store = useProject();
const answer = shallowRef<Outcome<Verdict | undefined>>();
const verdict = computed(() => (answer.value?.ok ? answer.value.value : undefined));
const severity = computed(() => {
  if (verdict.value?.status !== 'passes') return 'error';
  return verdict.value.findings.length > 0 ? 'warning' : 'success';
});

watch(
  () => store.project,
  async (project) => {
    answer.value = undefined;
    const outcome = await attemptAsync(() => api.export.verdict(project));
    if (project === store.project) answer.value = outcome;
  },
  { immediate: true },
);
</script>

<template>
  <UiNotice v-if="verdict" :severity>
    <strong>{{ t(verdict.headline) }}</strong>
    <p v-for="(finding, k) in verdict.findings" :key="k">{{ t(finding.message) }}</p>
  </UiNotice>
  <UiProblems v-else-if="answer && !answer.ok" :problems="answer.problems" />
  <UiNotice v-else>{{ t('schedule.checking') }}</UiNotice>
</template>
