/** How a child is made from its parent. Every variable carries its own step σ, which mutates with it. */
import type { Coordinates } from '../coordinates.ts';
import type { Variable } from '../problem.ts';
import type { Random } from '../random.ts';
import type { Box } from './box.ts';
import type { Individual } from './individual.ts';
import type { Plan } from './plan.ts';

/** The chance that an integer's step grows (Botello et al. 2004). Below a half, so steps tend to fall. */
const STEP_GROWS = 0.45;
/** A sparse mutation changes one variable, and each further one with this chance. */
const ONE_MORE = 0.6;
/** A stride covers this share of the line between two members, drawn uniformly. */
const STRIDE = { least: 0.3, most: 0.9 };

/** The value `rungs` above or below `value` on a ladder. `value` need not be on it. */
function climb(ladder: readonly number[], value: number, rungs: number): number {
  let below = 0;
  while (below < ladder.length && ladder[below] < value) below++;
  const rung = below + (rungs > 0 && ladder[below] !== value ? rungs - 1 : rungs);
  return ladder[Math.min(ladder.length - 1, Math.max(0, rung))];
}

export class Mutation {
  private readonly variables: readonly Variable[];
  private readonly space: Coordinates;
  private readonly box: Box;
  private readonly plan: Plan;
  private readonly random: Random;
  /** Bäck's learning rates: τ' = 1/√(2n) for all steps together, τ = 1/√(2√n) for each. */
  private readonly sharedRate: number;
  private readonly ownRate: number;

  constructor(variables: readonly Variable[], space: Coordinates, box: Box, plan: Plan, random: Random) {
    this.variables = variables;
    this.space = space;
    this.box = box;
    this.plan = plan;
    this.random = random;
    this.sharedRate = 1 / Math.sqrt(2 * space.count);
    this.ownRate = 1 / Math.sqrt(2 * Math.sqrt(space.count));
  }

  /** σ = `scale` × width / √n (equation 7), and for an integer the nearest whole number from 1 up. */
  resetSteps({ sigma }: Individual, scale: number = 1): void {
    const { count, integer } = this.space;
    const { low, high } = this.box;
    const share = scale / Math.sqrt(count);
    for (let i = 0; i < count; i++) {
      const step = (high[i] - low[i]) * share;
      sigma[i] = integer[i] ? Math.max(1, Math.round(step)) : step;
    }
  }

  /** The papers' mutation: every variable takes a step. */
  everyVariable(parent: Individual, child: Individual): void {
    const shared = this.sharedRate * this.random.normal();
    child.inherit(parent);
    for (let i = 0; i < this.space.count; i++) this.step(child, i, shared);
  }

  /** A few variables take a step. Near an optimum, one wrong step among many spoils a child. */
  fewVariables(parent: Individual, child: Individual): void {
    const { random } = this;
    const shared = this.sharedRate * random.normal();
    child.inherit(parent);
    do this.step(child, random.integer(this.space.count), shared);
    while (random.uniform() < ONE_MORE);
  }

  /**
   * Moves parallel to the line from one member of the archive to another, as differential evolution does.
   * Members lie along the active constraints and along the front, which steps by axis follow badly.
   */
  stride(parent: Individual, from: Individual, to: Individual, child: Individual): void {
    const { random } = this;
    const { count, integer, min, max } = this.space;
    const share = STRIDE.least + (STRIDE.most - STRIDE.least) * random.uniform();
    const { position } = child;
    child.inherit(parent);
    for (let i = 0; i < count; i++) {
      const shift = share * (to.position[i] - from.position[i]);
      const u = position[i] + (integer[i] && shift !== 0 ? Math.floor(shift + random.uniform()) : shift);
      position[i] = u < min[i] ? min[i] : u > max[i] ? max[i] : u;
    }
  }

  private step(child: Individual, i: number, shared: number): void {
    if (this.space.integer[i]) return this.stepInteger(child, i);
    const { random } = this;
    const { position, sigma } = child;
    const low = this.box.low[i];
    const high = this.box.high[i];
    sigma[i] = Math.min(high - low, sigma[i] * Math.exp(shared + this.ownRate * random.normal()));
    position[i] = Math.min(high, Math.max(low, position[i] + sigma[i] * random.normal()));
  }

  private stepInteger({ position, sigma }: Individual, i: number): void {
    const { random } = this;
    const { literal, theta } = this.plan;
    const { ladder, min, max } = this.variables[i];
    sigma[i] = Math.max(1, sigma[i] + (random.uniform() < STEP_GROWS ? theta : -theta));
    const sign = random.uniform() < 0.5 ? 1 : -1;
    // The papers draw uniformly from 0 to σ. We draw from 1 to σ, uniformly in the logarithm.
    const size = literal ? random.integer(sigma[i] + 1) : Math.floor((sigma[i] + 1) ** random.uniform());
    if (ladder && !literal && random.uniform() < 0.5)
      position[i] = climb(ladder, position[i], sign * Math.ceil((size * ladder.length) / (max - min + 1)));
    else position[i] = Math.min(this.box.high[i], Math.max(this.box.low[i], position[i] + sign * size));
  }
}
