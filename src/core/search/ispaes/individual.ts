/** A point with its mutation steps, and Pareto dominance over objectives and violated constraints. */
import type { SearchProblem } from '../problem.ts';

export class Individual {
  readonly x: Float64Array;
  readonly values: Float64Array;
  /** `x` in the search's coordinates. */
  readonly position: Float64Array;
  readonly sigma: Float64Array;
  /** The objectives, then max(0, g) of each constraint, so that a met constraint drops out of dominance. */
  readonly criteria: Float64Array;
  /** The sum of all criteria but the first. It settles most comparisons without a loop. */
  rest = NaN;
  feasible = false;
  /** Its place in the archive, or −1. */
  slot = -1;

  constructor({ variables, objectiveCount, constraintCount }: SearchProblem) {
    this.x = new Float64Array(variables.length);
    this.position = new Float64Array(variables.length);
    this.sigma = new Float64Array(variables.length);
    this.values = new Float64Array(objectiveCount + constraintCount);
    this.criteria = new Float64Array(objectiveCount + constraintCount);
  }

  inherit({ position, sigma }: Individual): void {
    for (let i = 0; i < position.length; i++) {
      this.position[i] = position[i];
      this.sigma[i] = sigma[i];
    }
  }

  /** Fills `criteria`, `rest` and `feasible` from `values`. */
  appraise(objectiveCount: number): void {
    const { values, criteria } = this;
    let objectives = 0;
    let violations = 0;
    criteria[0] = values[0];
    for (let k = 1; k < objectiveCount; k++) objectives += criteria[k] = values[k];
    // (g + |g|) / 2 is max(0, g) without a branch, which the processor could not predict.
    for (let k = objectiveCount; k < values.length; k++)
      violations += criteria[k] = (values[k] + Math.abs(values[k])) / 2;
    this.rest = objectives + violations;
    this.feasible = violations === 0;
  }

  /** No worse than `other` in any criterion. Equals cover each other, which keeps duplicates out. */
  covers(other: Individual): boolean {
    const ours = this.criteria;
    const theirs = other.criteria;
    for (let k = 0; k < ours.length; k++) if (ours[k] > theirs[k]) return false;
    return true;
  }
}
