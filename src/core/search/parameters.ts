import { z } from 'zod';

/** IS-PAES's parameters, named as in Botello et al. 2004. One that is absent is derived from the problem. */
export const ispaesParametersSchema = z.strictObject({
  /** The papers' operators as printed, and their values for every parameter that is absent. */
  literal: z.boolean().optional(),
  archiveSize: z.int().min(4).max(10_000).optional(),
  /** Bisections of each axis of the grid. */
  gridDepth: z.int().min(1).max(16).optional(),
  /** α: the share of the search box's volume that a shrink keeps. */
  alpha: z.number().gt(0).max(1).optional(),
  /** g: children between changes of parent. */
  parentInterval: z.int().min(1).optional(),
  /** r: children between shrinks. */
  shrinkInterval: z.int().min(1).optional(),
  /** θ: change of an integer variable's step. */
  theta: z.int().min(1).optional(),
  /** η: what a shrink takes from each end of an integer variable's range. */
  eta: z.int().min(0).optional(),
});

export type IspaesParameters = z.infer<typeof ispaesParametersSchema>;

/** Botello et al. 2004, "Experimentos", with a generation read as 100 children. It states no θ or η. */
export const LITERAL_PARAMETERS = {
  archiveSize: 100,
  gridDepth: 5,
  alpha: 0.9,
  parentInterval: 2,
  shrinkInterval: 200,
  theta: 1,
  eta: 1,
} as const satisfies IspaesParameters;
