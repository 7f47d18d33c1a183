<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted } from 'vue';
import type { CombinationStability } from '../../core/analysis/stability/result.ts';
import { LOSS_NAMES, flooredFactor } from '../../core/analysis/stability/wording.ts';
import { t } from '../i18n/index.ts';
import type { TableColumn } from '../ui/table-column.ts';
import UiButton from '../ui/UiButton.vue';
import UiProblems from '../ui/UiProblems.vue';
import UiTable from '../ui/UiTable.vue';
import { showFactor } from './factor.ts';
import PathChart from './PathChart.vue';
import StabilitySettings from './StabilitySettings.vue';
import { useStabilityStore } from './store.ts';

const stability = useStabilityStore();
onMounted(() => (stability.panelOpen = true));
onBeforeUnmount(() => (stability.panelOpen = false));

const reached = ({ path }: CombinationStability): number => path.points[path.points.length - 1].factor;
const columns = computed((): TableColumn<CombinationStability>[] => [
  { key: 'name', title: t('common.combination'), value: ({ name }) => name },
  {
    key: 'linear',
    title: t('stability.linear'),
    value: ({ modes }) => modes[0] && flooredFactor(modes[0].factor),
    decimals: 2,
  },
  { key: 'nonlinear', title: t('stability.nonlinear'), value: reached },
  {
    key: 'governs',
    title: t('stability.governs'),
    value: ({ critical }) => t(critical ? LOSS_NAMES[critical.kind] : 'stability.noLoss'),
  },
  {
    key: 'result',
    title: t('stability.result'),
    value: ({ passes }) => t(passes ? 'common.passes' : 'common.fails'),
  },
]);
</script>

<template>
  <div class="toolbar wrap">
    <StabilitySettings layout="inline" />
    <span class="grow muted small number truncate">{{
      t(stability.result?.planar ? 'stability.planar' : 'stability.scope')
    }}</span>
  </div>
  <div v-if="stability.result && stability.combination" class="grow results">
    <UiTable
      :label="t('stability.factors')"
      :columns
      :rows="stability.result.combinations"
      :selected="(row) => row === stability.combination"
      @select="stability.combinationId = $event.id"
    >
      <template #nonlinear="{ row }">{{
        `${row.path.critical ? '' : '> '}${showFactor(reached(row))}`
      }}</template>
      <template #result="{ row }">
        <span :class="row.passes ? 'success' : 'danger'">{{
          t(row.passes ? 'common.passes' : 'common.fails')
        }}</span>
      </template>
    </UiTable>
    <PathChart :path="stability.combination.path" :required="stability.result.requiredFactor" />
  </div>
  <UiProblems v-else-if="stability.problems.length > 0" class="problems" :problems="stability.problems" />
  <div v-else class="empty stack" role="status">
    <p>{{ t(`stability.empty.${stability.status}`) }}</p>
    <p v-if="stability.status === 'unchecked'">
      <UiButton variant="primary" @click="stability.check()">{{ t('stability.check') }}</UiButton>
    </p>
  </div>
</template>

<style scoped>
.results {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 3fr) minmax(0, 2fr);
}
.results > :first-child {
  border-right: 1px solid var(--border);
}
.problems {
  padding: var(--gap);
}
</style>
