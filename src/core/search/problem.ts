/** What the searches need to know of a problem, and what they offer to the code that drives them. */

export interface Variable {
  kind: 'real' | 'integer';
  min: number;
  max: number;
  /** The variable is positive and spans decades, so steps are better taken on its logarithm. */
  logarithmic?: boolean;
  /** Integer values, rising, that are better neighbours of each other than consecutive ones are. */
  ladder?: readonly number[];
}

export interface SearchProblem {
  readonly variables: readonly Variable[];
  /** All are minimised. */
  readonly objectiveCount: number;
  /** Each is met when g ≤ 0, and is best scaled as demand over limit, minus 1. */
  readonly constraintCount: number;
  /** The objectives are positive and span decades. */
  readonly logarithmicObjectives?: boolean;
  /** Writes the objectives, then the constraints, into `values`. All must be finite. */
  evaluate(x: Float64Array, values: Float64Array): void;
  /** The same for two points, where that costs less than two calls. */
  evaluatePair?(xA: Float64Array, valuesA: Float64Array, xB: Float64Array, valuesB: Float64Array): void;
}

export interface Solution {
  x: Float64Array;
  /** Objectives, then constraints. */
  values: Float64Array;
  feasible: boolean;
}

/** A seeded search that advances by steps. How its evaluations are split into steps changes nothing. */
export interface Search {
  readonly evaluations: number;
  /** Spends about that many evaluations. It may go on past the budget that the search was planned for. */
  advance(evaluations: number): void;
  /** Offers a point found by other means, already evaluated. */
  offer(x: Float64Array, values: Float64Array): void;
  /** The feasible point with the least first objective or, failing that, the least violated one. */
  best(): Solution | undefined;
  /** Every feasible point seen that no other dominates, by rising first objective. */
  front(): Solution[];
}
