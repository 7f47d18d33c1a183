/** The papers' closed-form problems. */
import { z } from 'zod';
import { CLASSIC_NAMES } from '../core/search/general/classic.ts';
import { optionsSchema } from '../core/search/general/optimize.ts';
import type { ClassicResult } from '../core/search/general/solve-classic.ts';
import { takes } from './contract.ts';
import { MOST_RUNS } from './run.ts';

const requestSchema = z.strictObject({
  name: z.enum(CLASSIC_NAMES),
  options: optionsSchema,
  runs: z.int().min(1).max(MOST_RUNS),
});

export type ClassicRequest = z.infer<typeof requestSchema>;

export const classicContract = {
  /** Run k uses seed + k. Gives nothing if it is cancelled, as it is by the next call. */
  solve: takes(requestSchema).gives<ClassicResult[] | undefined>(),
  cancel: takes(z.void()).gives<undefined>(),
};
