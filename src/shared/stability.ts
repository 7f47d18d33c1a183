import type { Stability } from '../core/analysis/stability/result.ts';
import { projectSchema } from '../core/model/project.ts';
import type { Outcome } from '../core/outcome.ts';
import { takes } from './contract.ts';

export const stabilityContract = {
  /** Checks overall stability. Gives nothing if a later call took its place. */
  check: takes(projectSchema).gives<Outcome<Stability> | undefined>(),
};
