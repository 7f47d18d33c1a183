/** Runs a search on a general problem. Mistakes in the calling code throw, with the field at fault. */
import { z } from 'zod';
import { createGa } from '../ga/index.ts';
import { createIspaes } from '../ispaes/index.ts';
import { ispaesParametersSchema } from '../parameters.ts';
import { type StudyStatistics, studyStatistics } from '../statistics.ts';
import { type GeneralPoint, type GeneralProblem, Translation } from './problem.ts';

export const GENERAL_METHODS = ['ispaes', 'ga'] as const;

export const optionsSchema = z.strictObject({
  method: z.enum(GENERAL_METHODS).default('ispaes'),
  seed: z.int().nonnegative().default(1),
  evaluations: z.int().positive().default(50_000),
  parameters: ispaesParametersSchema.default({}),
});

export type Options = z.input<typeof optionsSchema>;

export interface Result extends GeneralPoint {
  seed: number;
  evaluations: number;
  /** The feasible points that no other dominates, by rising first objective. */
  front: GeneralPoint[];
}

export interface Run {
  /** Spends that many more evaluations, by default what is left of the budget, and reports. */
  advance(evaluations?: number): Result;
}

export function createRun(problem: GeneralProblem, options: Options = {}): Run {
  const parsed = optionsSchema.safeParse(options);
  if (!parsed.success) throw new RangeError(`options: ${z.prettifyError(parsed.error)}`);
  const settings = parsed.data;
  const translation = new Translation(problem);
  const search = (settings.method === 'ga' ? createGa : createIspaes)(translation, settings);
  return {
    advance(evaluations = Math.max(0, settings.evaluations - search.evaluations)) {
      if (!Number.isSafeInteger(evaluations) || evaluations < 0)
        throw new RangeError('advance takes a whole number of evaluations.');
      search.advance(evaluations);
      const best = search.best();
      if (!best) throw new RangeError('advance needs at least one evaluation before it can report.');
      return {
        ...translation.pointOf(best),
        seed: settings.seed,
        evaluations: search.evaluations,
        front: search.front().map((solution) => translation.pointOf(solution)),
      };
    },
  };
}

/** The feasible point with the least first objective or, failing that, the least violated one. */
export function optimize(problem: GeneralProblem, options: Options = {}): Result {
  return createRun(problem, options).advance();
}

/** Statistics of the first objective over some runs. */
export function statisticsOf(results: readonly GeneralPoint[]): StudyStatistics {
  return studyStatistics(results.map(({ feasible, objectives }) => ({ feasible, value: objectives[0] })));
}

/** Run k uses seed + k. */
export function study(
  problem: GeneralProblem,
  { runs = 30, ...options }: Options & { runs?: number } = {},
): { runs: Result[]; statistics: StudyStatistics } {
  if (!Number.isSafeInteger(runs) || runs < 1) throw new RangeError('runs must be a whole number from 1 up.');
  const results = Array.from({ length: runs }, (_, k) =>
    optimize(problem, { ...options, seed: (options.seed ?? 1) + k }),
  );
  return { runs: results, statistics: statisticsOf(results) };
}
