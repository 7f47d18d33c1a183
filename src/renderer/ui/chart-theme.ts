import { themeColour } from './theme.ts';

/** An ECharts theme from the design tokens. */
export function chartTheme(): Record<string, unknown> {
  const [text, muted, line] = ['text', 'muted', 'border-strong'].map(themeColour);
  const axis = {
    nameLocation: 'middle',
    nameGap: 26,
    nameTextStyle: { color: muted },
    axisLine: { show: true, lineStyle: { color: line } },
    axisTick: { lineStyle: { color: line } },
    axisLabel: { color: muted, hideOverlap: true },
    splitLine: { lineStyle: { color: themeColour('grid') } },
  };
  return {
    color: [1, 2, 3, 4, 5, 6].map((k) => themeColour(`series-${k}`)),
    textStyle: { color: text, fontFamily: themeColour('font'), fontSize: 12 },
    legend: { textStyle: { color: text }, pageTextStyle: { color: muted } },
    tooltip: {
      backgroundColor: themeColour('raised'),
      borderColor: line,
      textStyle: { color: text, fontSize: 12 },
    },
    valueAxis: axis,
    logAxis: axis,
    categoryAxis: axis,
  };
}
