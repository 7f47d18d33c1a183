<script setup lang="ts">
import type { StudyStatistics } from '../../core/search/statistics.ts';
import { t } from '../i18n/index.ts';

defineProps<{ statistics: StudyStatistics; format: (value: number, digits: number) => string }>();
const FIGURES = ['best', 'worst', 'mean', 'median', 'deviation'] as const;
</script>

<template>
  <dl class="facts">
    <template v-for="name in FIGURES" :key="name">
      <dt>{{ t(`optimise.statistics.${name}`) }}</dt>
      <dd>{{ statistics[name] === null ? '–' : format(statistics[name], name === 'deviation' ? 3 : 7) }}</dd>
    </template>
    <dt>{{ t('optimise.statistics.feasible') }}</dt>
    <dd>{{ t('optimise.countOf', { count: statistics.feasible, total: statistics.runs }) }}</dd>
  </dl>
</template>
