<script setup lang="ts">
/** Load factor against the displacement that grows most, with the required factor where it is in range. */
import type { EChartsOption } from 'echarts';
import { computed } from 'vue';
import type { LoadPath } from '../../core/analysis/stability/result.ts';
import { LOSS_NAMES } from '../../core/analysis/stability/wording.ts';
import { formatNumber } from '../../core/model/format-quantity.ts';
import { t } from '../i18n/index.ts';
import { inUnits, titleWithUnit, unitOf } from '../i18n/quantities.ts';
import { useProject } from '../stores/project.ts';
import { themeColour } from '../ui/theme.ts';
import UiChart from '../ui/UiChart.vue';
import { showFactor } from './factor.ts';

const props = defineProps<{ path: LoadPath; required: number }>();
const store = useProject();

const option = computed((): EChartsOption => {
  const { node, axis, points, critical } = props.path;
  const sense = points[points.length - 1].displacement < 0 ? -1 : 1;
  const data = points.map(({ displacement, factor }) => [
    inUnits(sense * displacement, 'displacement'),
    factor,
  ]);
  const direction = `${sense < 0 ? '−' : '+'}${axis.toUpperCase()}`;
  const title = t('stability.chart.displacement', { node: store.project.nodes[node].id, direction });
  const colour = themeColour('text');
  return {
    grid: { left: 8, right: 20, top: 24, bottom: 6, outerBoundsMode: 'same', outerBoundsContain: 'all' },
    tooltip: {
      formatter: (point) => {
        const [displacement, factor] = (Array.isArray(point) ? point[0] : point).value as number[];
        return `${t('stability.chart.factor')} ${showFactor(factor)}\n${formatNumber(displacement)} ${unitOf('displacement')}`;
      },
    },
    xAxis: { type: 'value', name: titleWithUnit(title, 'displacement') },
    yAxis: { type: 'value', name: t('stability.chart.factor'), splitNumber: 4 },
    series: [
      { type: 'line', data, symbolSize: 5 },
      {
        type: 'line',
        data: [
          [0, props.required],
          [data[data.length - 1][0], props.required],
        ],
        silent: true,
        symbolSize: 0,
        lineStyle: { type: 'dashed', width: 1, color: themeColour('muted') },
        label: {
          show: true,
          color: colour,
          position: 'bottom',
          align: 'right',
          distance: 2,
          formatter: ({ dataIndex }) => (dataIndex === 1 ? t('stability.chart.required') : ''),
        },
      },
      {
        type: 'scatter',
        data: critical ? data.slice(-1) : [],
        symbol: 'diamond',
        symbolSize: 12,
        z: 5,
        itemStyle: { color: themeColour('series-2'), opacity: 1 },
        label: {
          show: true,
          position: 'top',
          align: 'right',
          color: colour,
          formatter: () => (critical ? t(LOSS_NAMES[critical.kind]) : ''),
        },
      },
    ],
  };
});
</script>

<template>
  <UiChart :option :label="t('stability.chart.label')" />
</template>
