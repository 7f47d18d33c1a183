import { type ClassicName, classicProblems } from './classic.ts';
import { type Options, type Result, createRun, optionsSchema } from './optimize.ts';

export interface ClassicResult extends Result {
  seconds: number;
  /** The least feasible first objective against evaluations, each time it was seen to fall. */
  convergence: { evaluations: number; value: number }[];
}

const SAMPLES = 50;

/** One run of one of the papers' closed-form problems. */
export function solveClassic(name: ClassicName, options: Options): ClassicResult {
  const started = Date.now();
  const budget = optionsSchema.parse(options).evaluations;
  const run = createRun(classicProblems[name], options);
  const convergence: ClassicResult['convergence'] = [];
  for (let sample = 1, spent = 0; ; sample++) {
    // Samples are closer at first, where the curve falls fastest.
    const due = Math.ceil(budget * (sample / SAMPLES) ** 2);
    const result = run.advance(due - spent);
    const { evaluations, feasible, objectives } = result;
    spent = due;
    if (feasible && objectives[0] < (convergence.at(-1)?.value ?? Infinity))
      convergence.push({ evaluations, value: objectives[0] });
    if (sample === SAMPLES) return { ...result, convergence, seconds: (Date.now() - started) / 1000 };
  }
}

/** The feasible run with the least first objective or, failing that, the first. */
export function bestResult(results: readonly ClassicResult[]): ClassicResult {
  const feasible = results.filter((result) => result.feasible);
  return feasible.sort((a, b) => a.objectives[0] - b.objectives[0])[0] ?? results[0];
}
