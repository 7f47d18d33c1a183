/** What the generator dialog asks, and the values with which it starts. */
import { z } from 'zod';
import type { DesignBasis } from '../../core/model/generators/ready-project.ts';
import { SHAPE_SCHEMAS, type ShapeKind } from '../../core/model/generators/shapes.ts';
import type { DesignCode } from '../../core/model/project.ts';
import { type Quantity, type Units, fromSI, toSI } from '../../core/model/units.ts';
import type { SteelGrade } from '../../core/sections/grades.ts';
import type { SubsetId } from '../../core/sections/subsets.ts';

export type Parameters = Record<string, number | string>;

/** A list when it has options; otherwise a count or a length. */
export interface Field {
  name: string;
  options?: string[];
  integer?: boolean;
  min?: number;
  max?: number;
}

export interface DesignChoices extends Pick<DesignBasis, 'preset' | 'selfWeight' | 'deflectionRatio'> {
  code: DesignCode;
  subset: SubsetId;
  grade: SteelGrade;
}

export function fieldsOf(kind: ShapeKind): Field[] {
  const zonesLast = Object.entries(SHAPE_SCHEMAS[kind].shape).sort(
    ([a], [b]) => Number(a === 'zones') - Number(b === 'zones'),
  );
  return zonesLast.map(([name, withDefault]) => {
    const schema: z.ZodType = withDefault.unwrap();
    if (schema instanceof z.ZodEnum) return { name, options: schema.options.map(String) };
    const { format, minValue, maxValue } = schema as z.ZodNumber;
    return { name, integer: format === 'safeint', min: minValue ?? undefined, max: maxValue ?? undefined };
  });
}

/** Whether a field has any effect, given the others. */
export function applies({ name }: Field, { profile, layers }: Parameters): boolean {
  return !(name === 'endDepth' && profile === 'flat') && !(name === 'depth' && layers === 'single');
}

const ROUND_FIGURES = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7.5, 8, 10];

/** The SI value nearest to `value` that is a round figure in the user's unit: 24 m becomes 80 ft. */
function rounded(value: number, quantity: Quantity, units: Units): number {
  const shown = Math.abs(fromSI(value, quantity, units));
  if (Math.abs(Number(shown.toPrecision(2)) - shown) <= 1e-9 * shown) return value;
  const decade = 10 ** Math.floor(Math.log10(shown));
  const miss = (figure: number): number => Math.abs(figure * decade - shown);
  const nearest = ROUND_FIGURES.reduce((best, figure) => (miss(figure) < miss(best) ? figure : best));
  return toSI(Math.sign(value) * nearest * decade, quantity, units);
}

export function startingParameters(kind: ShapeKind, units: Units): Parameters {
  const parameters: Parameters = SHAPE_SCHEMAS[kind].parse({});
  for (const { name, integer, options } of fieldsOf(kind)) {
    if (!integer && !options) parameters[name] = rounded(Number(parameters[name]), 'length', units);
  }
  return parameters;
}

export type LoadChoices = Required<DesignBasis['loads']> & { trussSpacing: number };

export function startingLoads(quantity: 'pressure' | 'force', units: Units): LoadChoices {
  const values = quantity === 'pressure' ? [250, 500, 0, -500] : [10e3, 2e3, 0, 10e3];
  const [dead, live, snow, wind] = values.map((value) => rounded(value, quantity, units));
  return { dead, 'roof-live': live, snow, wind, trussSpacing: rounded(6, 'length', units) };
}

/** The steel in which each list of sections is usually sold. */
export function usualGrade(subset: SubsetId): SteelGrade {
  const grades: Partial<Record<SubsetId, SteelGrade>> = {
    'round-tubes': 'B-177',
    'square-tubes': 'B-199',
    'aisc-round-tubes': 'A53-B',
    'aisc-square-tubes': 'A500-C',
    'aisc-double-angles': 'A36',
  };
  return grades[subset] ?? (subset.startsWith('europe') ? 'S275' : 'B-254');
}

export function usualSubset(kind: ShapeKind): SubsetId {
  return 'topRestraint' in SHAPE_SCHEMAS[kind].shape ? 'square-tubes' : 'round-tubes';
}
