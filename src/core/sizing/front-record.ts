/** The feasible designs that no other beats in both mass and displacement. Only a better design removes one. */
import type { Trial } from './trial.ts';

/** Values this close are equal but for round-off: enlarging an unloaded member makes no stiffer design. */
const SAME = 1 + 1e-10;
/** Beyond this many points, a new one must replace an old one or differ from all by the resolution. */
const CROWDED = 300;
const RESOLUTION = 1.01;

export class FrontRecord {
  /** By rising mass, and so by falling displacement. */
  readonly points: Trial[] = [];
  /** Keep every non-dominated design, however many there are. */
  exhaustive = false;

  /** The lightest design whose displacement is at most `limit`. */
  lightestWithin(limit: number): Trial | undefined {
    return this.points[this.firstWithin(limit)];
  }

  /** The stiffest design whose displacement exceeds `limit`. */
  stiffestBeyond(limit: number): Trial | undefined {
    return this.points[this.firstWithin(limit) - 1];
  }

  /** Whether some design is as good in both objectives, give or take the factor `slack`. */
  covers(mass: number, displacement: number, slack: number = SAME): boolean {
    const rival = this.lightestWithin(displacement * slack);
    return rival !== undefined && rival.mass <= mass * slack;
  }

  offer(trial: Trial): boolean {
    const { points } = this;
    const { mass, displacement } = trial;
    if (!trial.feasible || this.covers(mass, displacement)) return false;
    const end = this.firstWithin(displacement / SAME ** 2);
    let start = end;
    while (start > 0 && points[start - 1].mass * SAME >= mass) start--;
    if (start === end) {
      const inside = start > 0 && end < points.length;
      const crowded = !this.exhaustive && inside && points.length >= CROWDED;
      if (crowded && this.covers(mass, displacement, RESOLUTION)) return false;
    }
    points.splice(start, end - start, trial);
    return true;
  }

  private firstWithin(limit: number): number {
    let low = 0;
    let high = this.points.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.points[middle].displacement <= limit) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
