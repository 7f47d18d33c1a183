/** A line chart with linear or logarithmic axes. */
import { formatNumber } from '../../model/format-quantity.ts';
import { INK, TEXT_WIDTH } from './page.ts';
import { type Point, circle, label, picture, strokes } from './svg.ts';

interface Chart {
  titles: [x: string, y: string];
  points: Point[];
  /** A point to ring and name. */
  marked?: { point: Point; name: string };
  /** A dashed line across the chart at this y. */
  level?: { y: number; name: string };
}

const HEIGHT = 210;
const PLOT = { left: 44, right: TEXT_WIDTH - 20, top: 20, bottom: HEIGHT - 28 };
/** Positive values that span more than this ratio get a logarithmic axis. */
const WIDE_RATIO = 12;

function axisFor(
  values: number[],
  from: number,
  to: number,
): { ticks: number[]; place: (value: number) => number } {
  const [least, most] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
  const roundValues = (near: number, decades: number): number[] =>
    Array.from({ length: decades }, (_, k) =>
      [1, 2, 5].map((m) => m * 10 ** (Math.floor(Math.log10(near)) + k)),
    ).flat();
  let ticks: number[];
  const logarithmic = least > 0 && most / least > WIDE_RATIO;
  if (logarithmic) {
    ticks = roundValues(least, Math.ceil(Math.log10(most / least)) + 2).filter(
      (_, k, all) => (all[k + 1] ?? Infinity) > least && (all[k - 1] ?? 0) < most,
    );
  } else {
    const rough = (most - least || Math.abs(most) || 1) / 7;
    const step = roundValues(rough, 2).find((each) => each >= rough) ?? rough;
    const first = Math.floor(least / step);
    ticks = Array.from(
      { length: Math.max(Math.ceil(most / step) - first, 1) + 1 },
      (_, k) => (first + k) * step,
    );
  }
  const scale = logarithmic ? Math.log : Number;
  const [start, end] = [scale(ticks[0]), scale(ticks[ticks.length - 1])];
  return { ticks, place: (value) => from + ((to - from) * (scale(value) - start)) / (end - start) };
}

export function lineChart({ titles, points, marked, level }: Chart): string {
  const { left, right, top, bottom } = PLOT;
  const all = marked ? [...points, marked.point] : points;
  const x = axisFor(
    all.map((point) => point[0]),
    left,
    right,
  );
  const y = axisFor([...all.map((point) => point[1]), ...(level ? [level.y] : [])], bottom, top);
  const place = (point: Point): Point => [x.place(point[0]), y.place(point[1])];
  const shapes = [
    strokes(
      x.ticks.map(x.place).map((at) => [
        [at, top],
        [at, bottom],
      ]),
      INK.rule,
      0.3,
    ),
    strokes(
      y.ticks.map(y.place).map((at) => [
        [left, at],
        [right, at],
      ]),
      INK.rule,
      0.3,
    ),
    ...x.ticks.map((tick) =>
      label([x.place(tick), bottom + 11], formatNumber(tick), { anchor: 'middle', colour: INK.muted }),
    ),
    ...y.ticks.map((tick) =>
      label([left - 4, y.place(tick) + 2.5], formatNumber(tick), { anchor: 'end', colour: INK.muted }),
    ),
    label([(left + right) / 2, HEIGHT - 3], titles[0], { anchor: 'middle' }),
    label([left, top - 8], titles[1]),
    strokes([points.map(place)], INK.accent, 0.9),
    ...points.map((point) => circle(place(point), 1.4, INK.accent)),
  ];
  if (level) {
    const at = y.place(level.y);
    shapes.push(
      strokes(
        [
          [
            [left, at],
            [right, at],
          ],
        ],
        INK.text,
        0.6,
        true,
      ),
      label([right - 2, at - 3], level.name, { anchor: 'end' }),
    );
  }
  if (marked) {
    const [px, py] = place(marked.point);
    const flip = px > (left + right) / 2;
    shapes.push(
      circle([px, py], 4, 'none', '#d55e00'),
      label([px + (flip ? -7 : 7), py - 5], marked.name, {
        anchor: flip ? 'end' : 'start',
        colour: '#a84700',
      }),
    );
  }
  return picture(HEIGHT, shapes);
}
