<script setup lang="ts">
/**
 * An ECharts chart that fills its box and follows the theme. Tooltips are drawn on the canvas, so a
 * formatter returns plain text (`\n` breaks a line) and users' text never becomes HTML.
 */
import { useResizeObserver } from '@vueuse/core';
import type { EChartsOption } from 'echarts';
import { BarChart, LineChart, ScatterChart } from 'echarts/charts';
import {
  DataZoomInsideComponent,
  GridComponent,
  LegendComponent,
  MarkLineComponent,
  MarkPointComponent,
  TooltipComponent,
} from 'echarts/components';
import { type ECElementEvent, type ECharts, init, use } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue';
import { chartTheme } from './chart-theme.ts';
import { themeColour } from './theme.ts';

use([BarChart, LineChart, ScatterChart, CanvasRenderer, GridComponent, LegendComponent]);
use([DataZoomInsideComponent, MarkLineComponent, MarkPointComponent, TooltipComponent]);

const props = defineProps<{ option: EChartsOption; label: string }>();
const emit = defineEmits<{ pick: [event: ECElementEvent]; hover: [event: ECElementEvent | undefined] }>();

const box = useTemplateRef<HTMLElement>('box');
let chart: ECharts | undefined;

function draw(): void {
  const { tooltip } = props.option;
  chart?.setOption(
    {
      animation: false,
      ...props.option,
      tooltip: tooltip && { confine: true, ...tooltip, renderMode: 'richText' },
    },
    { notMerge: true },
  );
}

function create(): void {
  chart?.dispose();
  chart = init(box.value, chartTheme());
  chart.on('click', (event) => emit('pick', event));
  chart.on('mouseover', (event) => emit('hover', event));
  chart.on('mouseout', () => emit('hover', undefined));
  chart.on('globalout', () => emit('hover', undefined));
  draw();
}

onMounted(create);
watch(() => themeColour('surface'), create);
watch(() => props.option, draw);
useResizeObserver(box, () => chart?.resize());
onBeforeUnmount(() => chart?.dispose());

defineExpose({
  chart: (): ECharts | undefined => chart,
  /** A `data:` address of the chart as a PNG. */
  png: (): string | undefined =>
    chart?.getDataURL({ pixelRatio: 2, backgroundColor: themeColour('surface') }),
});
</script>

<template>
  <div class="chart" role="img" :aria-label="label"><div ref="box" class="box" /></div>
</template>

<style scoped>
.chart {
  position: relative;
  flex: 1;
  min-width: 0;
  min-height: 120px;
}
.box {
  position: absolute;
  inset: 0;
  overflow: hidden;
}
</style>
