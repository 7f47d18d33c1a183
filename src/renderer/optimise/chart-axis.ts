/** An axis that hugs its data. ECharts' own logarithmic axis marks only whole decades. */
import type { XAXisComponentOption, YAXisComponentOption } from 'echarts';
import { formatNumber } from '../../core/model/format-quantity.ts';

type Axis = XAXisComponentOption & YAXisComponentOption;

const PADDING = 0.04;
const MOST_TICKS = 9;
const TICKS_IN_A_DECADE = [[1, 1.5, 2, 3, 4, 5, 6, 8], [1, 2, 3, 5], [1, 2, 5], [1, 3], [1]];

function evenTicks(min: number, max: number): number[] {
  const decade = 10 ** Math.floor(Math.log10((max - min) / 6));
  const step = decade * ([1, 2, 5].find((multiple) => (max - min) / (multiple * decade) <= 7) ?? 10);
  const first = Math.ceil(min / step);
  return Array.from({ length: Math.floor(max / step) - first + 1 }, (_, k) => (first + k) * step);
}

function decadeTicks(min: number, max: number): number[] {
  const first = Math.floor(Math.log10(min));
  const decades = Array.from({ length: Math.ceil(Math.log10(max)) - first + 1 }, (_, k) => 10 ** (first + k));
  const choices = TICKS_IN_A_DECADE.map((multiples) =>
    decades
      .flatMap((decade) => multiples.map((multiple) => multiple * decade))
      .filter((tick) => tick >= min && tick <= max),
  );
  return choices.find(({ length }) => length <= MOST_TICKS) ?? choices[choices.length - 1];
}

/** How many times the largest of some values is the least; 1 if they are not all positive. */
export function spread(values: readonly number[]): number {
  const [least, most] = extent(values);
  return least > 0 ? most / least : 1;
}

function extent(values: readonly number[]): [least: number, most: number] {
  if (values.length === 0) return [0, 1];
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

export function fittedAxis(name: string, values: readonly number[], wantsLogarithms: boolean = false): Axis {
  const [least, most] = extent(values);
  const logarithmic = wantsLogarithms && least > 0;
  const lone = most - least <= 1e-9 * Math.abs(most);
  const factor = lone ? 1.1 : (most / least) ** PADDING;
  const margin = lone ? 0.1 * Math.abs(most) || 1 : PADDING * (most - least);
  const min = logarithmic ? least / factor : Math.max(least - margin, least < 0 ? -Infinity : 0);
  const max = logarithmic ? most * factor : most + margin;
  const customValues = logarithmic && max / min > 3 ? decadeTicks(min, max) : evenTicks(min, max);
  const axis = {
    name,
    min,
    max,
    axisLine: { onZero: false },
    axisTick: { customValues },
    axisLabel: { customValues, formatter: (value: number) => formatNumber(value, 9) },
  };
  return logarithmic ? { type: 'log', ...axis } : { type: 'value', ...axis };
}

/** Room for the axes' labels, and above for a legend. */
export const CHART_GRID = { left: 58, right: 18, top: 30, bottom: 42 };
