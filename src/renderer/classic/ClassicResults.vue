<script setup lang="ts">
import type { EChartsOption } from 'echarts';
import { computed } from 'vue';
import { formatNumber } from '../../core/model/format-quantity.ts';
import type { ClassicProblem, Label } from '../../core/search/general/classic.ts';
import { statisticsOf } from '../../core/search/general/optimize.ts';
import { type ClassicResult, bestResult } from '../../core/search/general/solve-classic.ts';
import { t } from '../i18n/index.ts';
import { CHART_GRID, fittedAxis } from '../optimise/chart-axis.ts';
import ConvergenceChart, { type Curve } from '../optimise/ConvergenceChart.vue';
import StudyFigures from '../optimise/StudyFigures.vue';
import UiChart from '../ui/UiChart.vue';
import UiNotice from '../ui/UiNotice.vue';

const props = defineProps<{ problem: ClassicProblem; results: readonly ClassicResult[] }>();
const best = computed(() => bestResult(props.results));
const several = computed(() => props.problem.objectives.length > 1);

const heading = ({ name, unit }: Label): string => `${t(name)} (${unit})`;
const amount = (value: number, { unit }: Label, digits: number): string =>
  `${formatNumber(value, digits)} ${unit}`;
const lines = (labels: readonly Label[], values: number[], digits: number): string[][] =>
  labels.map((label, k) => [t(label.name), amount(values[k], label, digits)]);

const lists = computed(() => {
  const { objectives, variables, inequalities } = props.problem;
  const point = best.value;
  return [
    {
      title: t(several.value ? 'classic.endPoint' : 'classic.bestPoint', { seed: point.seed }),
      rows: [...lines(objectives, point.objectives, 7), ...lines(variables, point.x, 6)],
    },
    { title: t('classic.constraints'), rows: lines(inequalities, point.inequalities, 2) },
  ];
});

const curves = computed(() =>
  props.results.map((result): Curve => ({
    steps: result.convergence.map(({ evaluations, value }) => [evaluations, value]),
    evaluations: result.evaluations,
    emphasised: result === best.value,
  })),
);

const front = computed((): EChartsOption => {
  const { objectives, variables } = props.problem;
  const points = best.value.front;
  const [xAxis, yAxis] = objectives.map((label, k) =>
    fittedAxis(
      heading(label),
      points.map((point) => point.objectives[k]),
      true,
    ),
  );
  return {
    grid: { ...CHART_GRID, left: 72 },
    legend: { top: 6, selectedMode: false },
    xAxis,
    yAxis: { ...yAxis, nameGap: 56 },
    tooltip: {
      formatter(hit) {
        const point = points[[hit].flat()[0].dataIndex];
        return [...lines(objectives, point.objectives, 5), ...lines(variables, point.x, 4)]
          .map((row) => row.join(': '))
          .join('\n');
      },
    },
    series: {
      type: 'scatter',
      name: t('classic.frontOf', { n: points.length }),
      symbolSize: 4,
      data: points.map((point) => point.objectives),
    },
  };
});
</script>

<template>
  <UiNotice v-if="!best.feasible" severity="error">{{ t('classic.infeasible') }}</UiNotice>
  <div class="grow results">
    <div class="stack lists" tabindex="0" role="group" :aria-label="t('optimise.result')">
      <template v-for="{ title, rows } in lists" :key="title">
        <h3>{{ title }}</h3>
        <dl class="facts">
          <template v-for="[name, value] in rows" :key="name">
            <dt>{{ name }}</dt>
            <dd>{{ value }}</dd>
          </template>
        </dl>
      </template>
    </div>
    <UiChart v-if="several" :option="front" :label="t('optimise.front')" />
    <ConvergenceChart v-else class="grow" :curves :value-title="heading(problem.objectives[0])" />
    <div v-if="results.length > 1" class="stack study">
      <h3>{{ t('optimise.study') }}: {{ t(problem.objectives[0].name) }}</h3>
      <StudyFigures
        :statistics="statisticsOf(results)"
        :format="(value, digits) => amount(value, problem.objectives[0], digits)"
      />
    </div>
  </div>
</template>

<style scoped>
.results {
  display: flex;
  gap: 12px;
  border-top: 1px solid var(--border);
}
.lists {
  flex: 0 0 310px;
  overflow-y: auto;
}
.study {
  flex: 0 0 180px;
}
h3 {
  margin-top: var(--gap);
}
</style>
