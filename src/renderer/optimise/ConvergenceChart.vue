<script setup lang="ts">
/** The best value so far against evaluations, a stepped curve per run, in the units that it is shown in. */
import type { EChartsOption } from 'echarts';
import { computed } from 'vue';
import { t } from '../i18n/index.ts';
import { themeColour } from '../ui/theme.ts';
import UiChart from '../ui/UiChart.vue';
import { CHART_GRID, fittedAxis, spread } from './chart-axis.ts';

export interface Curve {
  steps: [evaluations: number, value: number][];
  /** Where the run ended. */
  evaluations: number;
  emphasised: boolean;
}

const props = defineProps<{ curves: readonly Curve[]; valueTitle: string }>();

const option = computed((): EChartsOption => {
  const lines = props.curves
    .filter(({ steps }) => steps.length > 0)
    .map(({ steps, evaluations, emphasised }) => ({
      emphasised,
      data: [...steps, [evaluations, steps[steps.length - 1][1]]],
    }));
  const column = (k: number): number[] => lines.flatMap(({ data }) => data.map((step) => step[k]));
  return {
    grid: CHART_GRID,
    xAxis: fittedAxis(t('optimise.evaluations'), column(0), spread(column(0)) > 30),
    yAxis: { ...fittedAxis(props.valueTitle, column(1), spread(column(1)) > 3), nameGap: 44 },
    series: lines.map(({ data, emphasised }) => ({
      type: 'line',
      step: 'end',
      data,
      showSymbol: data.length <= 2,
      silent: true,
      z: emphasised ? 3 : 2,
      color: themeColour(emphasised ? 'series-1' : 'border-strong'),
      lineStyle: { width: emphasised ? 2 : 1 },
    })),
  };
});
</script>

<template>
  <div class="convergence">
    <h3 class="small muted">{{ t('optimise.convergence') }}</h3>
    <UiChart :option :label="t('optimise.convergence')" />
  </div>
</template>

<style scoped>
.convergence {
  position: relative;
  display: flex;
  min-width: 0;
}
h3 {
  position: absolute;
  top: 7px;
  left: 58px;
}
</style>
