/** Runs IS-PAES or the genetic algorithm with a ledger as its judge. */
import type { Search, SearchProblem } from '../search/problem.ts';
import { FEASIBLE_RATIO } from './evaluator.ts';
import type { Ledger } from './ledger.ts';
import { sizingProblem } from './problem.ts';
import type { Steps, Trial } from './trial.ts';

/** Nominal cost of making and filing one child. */
const CHILD_WORK = 1500;

export class Evolution {
  private readonly ledger: Ledger;
  private readonly problem: SearchProblem;
  private readonly search: Search;

  constructor(ledger: Ledger, create: (problem: SearchProblem) => Search) {
    const { variables, constraintCount } = sizingProblem(ledger.space, ledger.evaluator);
    const objectiveCount = ledger.front ? 2 : 1;
    this.ledger = ledger;
    this.problem = {
      variables,
      objectiveCount,
      // The last is the highest ratio of all, which brings in overall stability.
      constraintCount: constraintCount + 1,
      logarithmicObjectives: true,
      evaluate(x, values) {
        const { mass, displacement, ratio, feasible } = ledger.judge(x);
        ledger.work += CHILD_WORK;
        values[0] = mass;
        values[objectiveCount - 1] = ledger.front ? displacement : mass;
        values.set(ledger.values.subarray(2), objectiveCount);
        values[objectiveCount + constraintCount] = feasible ? 0 : ratio - FEASIBLE_RATIO;
      },
    };
    this.search = create(this.problem);
  }

  /** Puts designs found by other means in the archive. */
  *seed(trials: Trial[]): Steps {
    const { problem, search } = this;
    for (const { x } of trials) {
      yield 1;
      const values = new Float64Array(problem.objectiveCount + problem.constraintCount);
      problem.evaluate(x, values);
      search.offer(x.slice(), values);
    }
  }

  *advance(evaluations: number): Steps {
    const end = this.search.evaluations + evaluations;
    while (this.search.evaluations < end) {
      yield 2;
      this.search.advance(2);
    }
  }
}
