/** The chart of mass against displacement, as ECharts takes it. All that a PNG should hold is drawn here. */
import type { EChartsOption, LineSeriesOption, ScatterSeriesOption } from 'echarts';
import type { FrontPoint, SavedFront } from '../../core/model/project.ts';
import { knee } from '../../core/sizing/choosing.ts';
import { t } from '../i18n/index.ts';
import { inUnits, titleWithUnit } from '../i18n/quantities.ts';
import { themeColour } from '../ui/theme.ts';
import { CHART_GRID, fittedAxis } from './chart-axis.ts';
import { objectiveName } from './wording.ts';

type Place = Pick<FrontPoint, 'mass' | 'displacement'>;

export interface FrontPicture {
  front: SavedFront;
  overlaid: readonly SavedFront[];
  isOutOfDate: (front: SavedFront) => boolean;
  current: (Place & { passes: boolean }) | undefined;
  /** A displacement to draw a line at. */
  limit: number | undefined;
  logarithmic: boolean;
  /** The masses in view. Undefined: all. */
  zoom: [from: number, to: number] | undefined;
}

const OVERLAY_COLOURS = ['series-3', 'series-4', 'series-5', 'series-6'];
const LONGEST_NAME = 28;

export function coordinatesOf({ mass, displacement }: Place): [number, number] {
  return [inUnits(mass, 'mass'), inUnits(displacement, 'displacement')];
}

function mark(name: string, place: Place, look: ScatterSeriesOption): ScatterSeriesOption {
  return { type: 'scatter', name, data: [coordinatesOf(place)], silent: true, z: 5, ...look };
}

export function frontOption(picture: FrontPicture): EChartsOption {
  const { front, overlaid, isOutOfDate, current, limit, logarithmic, zoom } = picture;
  const inView = ({ mass }: Place): boolean => !zoom || (mass >= zoom[0] && mass <= zoom[1]);
  const places = [front, ...overlaid]
    .flatMap(({ points }): Place[] => points)
    .concat(current ?? [])
    .filter(inView)
    .map(coordinatesOf);

  const line = (each: SavedFront, colour: string, size: number): LineSeriesOption => ({
    type: 'line',
    name:
      (each.name.length > LONGEST_NAME ? `${each.name.slice(0, LONGEST_NAME)}…` : each.name) +
      (isOutOfDate(each) ? ` (${t('common.outOfDate').toLowerCase()})` : ''),
    data: each.points.map(coordinatesOf),
    // Between two designs there is none: more mass buys nothing until it reaches the next.
    step: 'end',
    silent: true,
    color: themeColour(colour),
    symbol: isOutOfDate(each) ? 'emptyCircle' : 'circle',
    symbolSize: size,
    showAllSymbol: true,
    lineStyle: { width: 1, opacity: 0.6, type: isOutOfDate(each) ? 'dashed' : 'solid' },
  });

  const count = front.points.filter(inView).length;
  const series: (LineSeriesOption | ScatterSeriesOption)[] = [
    {
      ...line(front, 'series-1', count > 200 ? 3 : count > 60 ? 5 : 7),
      z: 4,
      markLine: {
        symbol: 'none',
        silent: true,
        precision: 12,
        label: { show: false },
        lineStyle: { color: themeColour('muted') },
        data: limit === undefined ? [] : [{ yAxis: inUnits(limit, 'displacement') }],
      },
    },
    ...overlaid.map((each, k) =>
      line(each, OVERLAY_COLOURS[k % OVERLAY_COLOURS.length], each.points.length > 1 ? 3 : 7),
    ),
  ];
  const bend = knee(front.points);
  if (bend) {
    const itemStyle = {
      color: 'transparent',
      borderColor: themeColour('text'),
      borderWidth: 1.5,
      opacity: 1,
    };
    series.push(mark(t('optimise.pickKnee'), bend, { symbol: 'rect', symbolSize: 12, itemStyle }));
  }
  if (current) {
    const itemStyle = { color: themeColour('series-2'), borderColor: themeColour('surface'), opacity: 1 };
    const name = t(current.passes ? 'optimise.currentDesign' : 'optimise.currentFails');
    series.push(
      mark(name, current, { symbol: current.passes ? 'diamond' : 'triangle', symbolSize: 14, itemStyle }),
    );
  }

  const yTitle = titleWithUnit(objectiveName(front.settings.objective), 'displacement');
  return {
    grid: CHART_GRID,
    legend: {
      type: 'plain',
      top: 6,
      left: CHART_GRID.left - 5,
      itemWidth: 14,
      itemHeight: 10,
      itemGap: 14,
      selectedMode: false,
    },
    xAxis: fittedAxis(
      titleWithUnit(t('common.mass'), 'mass'),
      places.map(([x]) => x),
      logarithmic,
    ),
    yAxis: {
      ...fittedAxis(
        yTitle,
        places.map(([, y]) => y),
        logarithmic,
      ),
      nameGap: 40,
    },
    series,
  };
}
