/** The shrinkable search space, and "trim" (Botello et al. 2004, Table V and "variables discretas"). */
import type { Coordinates } from '../coordinates.ts';
import type { Individual } from './individual.ts';

/** Room left on each side of the population, as a share of its width. */
const SLACK = 0.05;

export class Box {
  readonly low: Float64Array;
  readonly high: Float64Array;
  private readonly space: Coordinates;

  constructor(space: Coordinates) {
    this.space = space;
    this.low = space.min.slice();
    this.high = space.max.slice();
  }

  reopen(): void {
    this.low.set(this.space.min);
    this.high.set(this.space.max);
  }

  /**
   * Closes in on `members`. A real side keeps at least β of its width. An integer side loses η at each end,
   * but keeps `margin` values beyond the members.
   */
  trim(members: readonly Individual[], beta: number, eta: number, margin: number): void {
    const { low, high } = this;
    const { count, min, max, integer } = this.space;
    for (let i = 0; i < count; i++) {
      let least = Infinity;
      let most = -Infinity;
      for (const { position } of members) {
        if (position[i] < least) least = position[i];
        if (position[i] > most) most = position[i];
      }
      if (integer[i]) {
        low[i] = Math.max(min[i], Math.min(low[i] + eta, least - margin));
        high[i] = Math.min(max[i], Math.max(high[i] - eta, most + margin));
        continue;
      }
      const spread = most - least;
      const delta = Math.max(SLACK * spread, (beta * (high[i] - low[i]) - spread) / 2);
      // What would stick out past one of the problem's bounds is given to the other side.
      const over = Math.max(0, most + delta - max[i]);
      const under = Math.max(0, min[i] - (least - delta));
      low[i] = Math.max(min[i], least - delta - over);
      high[i] = Math.min(max[i], most + delta + under);
    }
  }
}
