/**
 * The adaptive grid over objectives and violations. Its 2^(depth × axes) cells are never stored: a cell is a
 * 30-bit hash of its indices, kept by the individual. Two cells that share a hash only count as one.
 */
import type { SearchProblem } from '../problem.ts';
import type { Individual } from './individual.ts';

/** Keeps the largest value of an axis inside its last cell. */
const INSIDE = 1 - 1e-9;

export class Grid {
  private readonly divisions: number;
  /** The first axes, this many, are logarithmic. */
  private readonly logarithms: number;
  private readonly origin: Float64Array;
  private readonly cellsPerUnit: Float64Array;

  constructor({ objectiveCount, constraintCount }: SearchProblem, depth: number, logarithmic: boolean) {
    this.divisions = 2 ** depth;
    this.logarithms = logarithmic ? objectiveCount : 0;
    this.origin = new Float64Array(objectiveCount + constraintCount);
    this.cellsPerUnit = new Float64Array(objectiveCount + constraintCount);
  }

  /** Stretches the grid over `members`. */
  fit(members: readonly Individual[]): void {
    for (let k = 0; k < this.origin.length; k++) {
      let least = Infinity;
      let most = -Infinity;
      for (const { criteria } of members) {
        if (criteria[k] < least) least = criteria[k];
        if (criteria[k] > most) most = criteria[k];
      }
      this.origin[k] = this.onAxis(k, least);
      const range = this.onAxis(k, most) - this.origin[k];
      this.cellsPerUnit[k] = range > 0 ? (this.divisions * INSIDE) / range : 0;
    }
  }

  /** Cells go on past the fitted range, so a point beyond it finds an empty one. */
  cellOf({ criteria }: Individual): number {
    const { origin, cellsPerUnit } = this;
    let hash = 0;
    for (let k = 0; k < origin.length; k++) {
      const index = Math.floor((this.onAxis(k, criteria[k]) - origin[k]) * cellsPerUnit[k]) | 0;
      hash = (Math.imul(hash, 0x01000193) + index) | 0;
    }
    return hash & 0x3fffffff;
  }

  private onAxis(k: number, value: number): number {
    return k < this.logarithms ? Math.log(Math.max(value, Number.MIN_VALUE)) : value;
  }
}
