import { z } from 'zod';
import { id, label } from './basics.ts';

export const nodalLoadSchema = z.strictObject({ node: id, fx: z.number(), fy: z.number(), fz: z.number() });
export const temperatureLoadSchema = z.strictObject({ members: z.array(id), change: z.number() });
export const settlementSchema = z.strictObject({ node: id, ux: z.number(), uy: z.number(), uz: z.number() });

/** `plan`: downward, per unit of plan. `surface`: downward, per unit of true size. `normal`: inward. */
const basis = z.enum(['plan', 'surface', 'normal']);
/** Each face is a polygon of node ids, anticlockwise seen from outside. */
export const areaLoadSchema = z.strictObject({
  faces: z.array(z.array(id).min(3)),
  pressure: z.number(),
  basis,
});
export const lineLoadSchema = z.strictObject({ members: z.array(id), intensity: z.number(), basis });

export const loadCaseSchema = z.strictObject({
  id,
  name: label,
  kind: z
    .enum(['dead', 'live', 'roof-live', 'snow', 'wind', 'seismic', 'temperature', 'other'])
    .default('other'),
  nodal: z.array(nodalLoadSchema).default([]),
  area: z.array(areaLoadSchema).default([]),
  line: z.array(lineLoadSchema).default([]),
  temperature: z.array(temperatureLoadSchema).default([]),
  settlements: z.array(settlementSchema).default([]),
});

export const combinationSchema = z.strictObject({
  id,
  name: label,
  /** Strength combinations check members; service combinations check displacements. */
  use: z.enum(['strength', 'service', 'both']),
  terms: z.array(z.strictObject({ loadCase: id, factor: z.number() })),
  /** Factor on self-weight, when the project includes it. */
  selfWeight: z.number(),
});

export type NodalLoad = z.infer<typeof nodalLoadSchema>;
export type TemperatureLoad = z.infer<typeof temperatureLoadSchema>;
export type Settlement = z.infer<typeof settlementSchema>;
export type AreaLoad = z.infer<typeof areaLoadSchema>;
export type LineLoad = z.infer<typeof lineLoadSchema>;
export type LoadCase = z.infer<typeof loadCaseSchema>;
export type Combination = z.infer<typeof combinationSchema>;
