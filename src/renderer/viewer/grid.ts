import { type Units, unitFactor } from '../../core/model/units.ts';

/** A plane square to an axis, with the spacing of its lines in metres. */
export interface Grid {
  axis: number;
  offset: number;
  step: number;
}

/** The least of 1, 2, 5, 10, 20… that is no less than `value`. */
export function roundUp(value: number): number {
  const decade = 10 ** Math.floor(Math.log10(value));
  return decade * ([1, 2, 5].find((each) => each * decade >= value * (1 - 1e-9)) ?? 10);
}

/** A round length in the project's unit whose lines stand far enough apart to aim at. */
export function gridStep(metresPerPixel: number, units: Units): number {
  const unit = unitFactor('length', units);
  const step = roundUp((13 * metresPerPixel) / unit);
  // Twos and fifths would miss every other whole number.
  return unit * (String(step).includes('2') ? 2.5 * step : step);
}
