<script setup lang="ts">
import type { Assessment } from '../../core/checks/assess.ts';
import { t } from '../i18n/index.ts';
import { useResults } from '../stores/results.ts';
import UiProblems from '../ui/UiProblems.vue';
import type { GridModel } from './grid-model.ts';
import SheetGrid from './SheetGrid.vue';

const props = defineProps<{ title: string; build: (assessment: Assessment) => GridModel }>();
const results = useResults();

const NO_RESULTS: GridModel = { count: 0, columns: [], kind: 'nodes', idOf: () => '' };
const source = (): GridModel => (results.assessment ? props.build(results.assessment) : NO_RESULTS);
</script>

<template>
  <SheetGrid v-if="results.assessment" :title :source :stale="results.outOfDate" />
  <p v-else-if="results.outOfDate" class="empty">{{ t('status.analysing') }}</p>
  <UiProblems v-else-if="results.problems.length > 0" class="empty" :problems="results.problems" />
  <p v-else class="empty">{{ t('tables.noResults') }}</p>
</template>
