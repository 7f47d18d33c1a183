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
  /** Bit k mod 30 is set if constraint k is violated. It settles most comparisons without a loop. */
  violated = 0;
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

  /** Fills `criteria` and `violated` from `values`. */
  appraise(objectiveCount: number): void {
    const { values, criteria } = this;
    let violated = 0;
    for (let k = 0; k < objectiveCount; k++) criteria[k] = values[k];
    for (let k = objectiveCount; k < values.length; k++) {
      const met = values[k] <= 0;
      criteria[k] = met ? 0 : values[k];
      if (!met) violated |= 1 << ((k - objectiveCount) % 30);
    }
    this.violated = violated;
  }

  /** No worse than `other` in any criterion. Equals cover each other, which keeps duplicates out. */
  covers(other: Individual): boolean {
    if ((this.violated & ~other.violated) !== 0) return false;
    const ours = this.criteria;
    const theirs = other.criteria;
    for (let k = 0; k < ours.length; k++) if (ours[k] > theirs[k]) return false;
    return true;
  }
}
