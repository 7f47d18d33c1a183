/** A design that has had its full analysis. */
export interface Trial {
  x: Float64Array;
  mass: number;
  displacement: number;
  /** The highest demand over limit, of all the project's limits. */
  ratio: number;
  /** The highest of those that belong to the whole structure and to no one group. */
  stiffnessRatio: number;
  feasible: boolean;
}

/**
 * Work that its caller can pause. Before each piece it yields the number of analyses that the piece
 * takes, so that a budget is never overrun and a run that goes on later goes on exactly.
 */
export type Steps<Result = void> = Generator<number, Result, void>;

/** Feasible beats infeasible; then the lighter, or the nearer to feasible, wins. */
export function isBetter(a: Trial, b: Trial | undefined): boolean {
  if (!b) return true;
  if (a.feasible !== b.feasible) return a.feasible;
  if (a.feasible || a.ratio === b.ratio)
    return a.mass < b.mass || (a.mass === b.mass && a.displacement < b.displacement);
  return a.ratio < b.ratio;
}
