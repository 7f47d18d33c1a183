/** Settles the length and force units of a file whose numbers all follow from those two. */
import { GRAVITY, type Unit, UNIT_FACTORS } from '../../model/units.ts';
import type { Draft } from './draft.ts';
import { type ForceUnit, type LengthUnit, unitsFromModulus, unitsOfFile } from './unit-names.ts';

/** The SI value of one unit of the file. `density` is that of a weight per volume. */
export interface Scales {
  length: number;
  force: number;
  area: number;
  stress: number;
  density: number;
  degree: number;
}

export function scalesOf(length: number, force: number, temperature: Unit<'temperature'>): Scales {
  return {
    length,
    force,
    area: length ** 2,
    stress: force / length ** 2,
    density: force / length ** 3 / GRAVITY,
    degree: UNIT_FACTORS.temperature[temperature],
  };
}

/** For a file that states its units, which no option can change. */
export function useStatedUnits(draft: Draft, length: LengthUnit, force: ForceUnit | undefined): void {
  const { lengthUnit, forceUnit } = draft.options;
  if (lengthUnit && lengthUnit !== length) draft.notes.add('option-unused', lengthUnit);
  if (forceUnit && force && forceUnit !== force) draft.notes.add('option-unused', forceUnit);
  draft.units = unitsOfFile(length, force);
}

/** For a format that has no place for units: the options, then what its comments say, then what its modulus suggests. */
export function settleUnits(
  draft: Draft,
  modulus: number,
  hinted: { length?: LengthUnit; force?: ForceUnit } = {},
): Scales {
  const { options, notes, settings } = draft;
  const [length, force] = unitsFromModulus(
    modulus,
    options.lengthUnit ?? hinted.length,
    options.forceUnit ?? hinted.force,
  );
  if (!options.lengthUnit) notes.add(hinted.length ? 'commented-units' : 'length-unit', length);
  if (!options.forceUnit) notes.add(hinted.force ? 'commented-units' : 'force-unit', force);
  [settings.lengthUnit, settings.forceUnit] = [length, force];
  draft.units = unitsOfFile(length, force);
  return scalesOf(UNIT_FACTORS.length[length], UNIT_FACTORS.force[force], draft.units.temperature);
}
