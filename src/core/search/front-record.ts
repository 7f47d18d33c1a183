/**
 * The feasible points that no other dominates, by rising first objective. A point leaves only for one that
 * dominates it, so the front never gets worse. Offering a point costs a bisection with two objectives, and a
 * scan with more.
 */
import type { Solution } from './problem.ts';

/**
 * A continuous front has no end of points. Past this many, a newcomer must displace one, extend an end or
 * fall in a gap wider than `GAP` of the front, which keeps memory flat.
 */
const CROWDED = 1000;
const GAP = 0.005;

export class FrontRecord {
  readonly points: Solution[] = [];
  /** The first objective of each point, apart, so that the bisection reads consecutive memory. */
  private readonly first: number[] = [];
  private readonly objectiveCount: number;

  constructor(objectiveCount: number) {
    this.objectiveCount = objectiveCount;
  }

  /** Keeps a copy, and returns true, unless a recorded point is at least as good in every objective. */
  offer(x: Float64Array, values: Float64Array): boolean {
    const { points, first } = this;
    const after = this.countUpTo(values[0]);
    // With two objectives the second falls along the list, so only neighbours need comparing.
    const sorted = this.objectiveCount === 2;
    for (let k = sorted ? Math.max(0, after - 1) : 0; k < after; k++)
      if (this.covers(points[k].values, values)) return false;

    let at = after;
    while (at > 0 && first[at - 1] === values[0]) at--;
    let displaced: Solution | undefined;
    for (let k = at; k < points.length;) {
      if (this.covers(values, points[k].values)) {
        [displaced] = points.splice(k, 1);
        first.splice(k, 1);
      } else if (sorted) break;
      else k++;
    }
    if (!displaced && points.length >= CROWDED && !this.isOpen(at)) return false;
    displaced?.x.set(x);
    displaced?.values.set(values);
    points.splice(at, 0, displaced ?? { x: x.slice(), values: values.slice(), feasible: true });
    first.splice(at, 0, values[0]);
    return true;
  }

  /** Whether the place before point `at` is an end of the front or a wide gap in it. */
  private isOpen(at: number): boolean {
    const { points } = this;
    if (at === 0 || at === points.length) return true;
    const span = (from: number, to: number, k: number): number =>
      Math.abs(points[to].values[k] - points[from].values[k]);
    const wide = (k: number): boolean => span(at - 1, at, k) > GAP * span(0, points.length - 1, k);
    return wide(0) || (this.objectiveCount === 2 && wide(1));
  }

  private countUpTo(value: number): number {
    const { first } = this;
    let low = 0;
    let high = first.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (first[middle] <= value) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private covers(a: Float64Array, b: Float64Array): boolean {
    for (let k = 0; k < this.objectiveCount; k++) if (a[k] > b[k]) return false;
    return true;
  }
}
