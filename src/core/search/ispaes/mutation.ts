/** How a child is made from its parent. Every variable carries its own step σ, which mutates with it. */
import type { Coordinates } from '../coordinates.ts';
import type { Variable } from '../problem.ts';
import type { Random } from '../random.ts';
import type { Box } from './box.ts';
import type { Individual } from './individual.ts';
import type { Plan } from './plan.ts';

/** The chance that an integer's step grows (Botello et al. 2004). Below a half, so steps tend to fall. */
const STEP_GROWS = 0.45;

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

  /** σ = width / √n (equation 7), and for an integer the nearest whole number from 1 up. */
  resetSteps({ sigma }: Individual): void {
    const { count, integer } = this.space;
    const share = 1 / Math.sqrt(count);
    for (let i = 0; i < count; i++) {
      const step = (this.box.high[i] - this.box.low[i]) * share;
      sigma[i] = integer[i] ? Math.max(1, Math.round(step)) : step;
    }
  }

  mutate(parent: Individual, child: Individual): void {
    const { random, plan, ownRate } = this;
    const { low, high } = this.box;
    const { count, integer } = this.space;
    const shared = this.sharedRate * random.normal();
    const chosen = random.integer(count);
    for (let i = 0; i < count; i++) {
      if (integer[i]) {
        child.sigma[i] = parent.sigma[i];
        child.position[i] = parent.position[i];
        if (plan.literal || i === chosen || random.uniform() * count < 1.5) this.stepInteger(child, i);
        continue;
      }
      const sigma = Math.min(
        high[i] - low[i],
        parent.sigma[i] * Math.exp(shared + ownRate * random.normal()),
      );
      child.sigma[i] = sigma;
      child.position[i] = Math.min(high[i], Math.max(low[i], parent.position[i] + sigma * random.normal()));
    }
  }

  private stepInteger({ position, sigma }: Individual, i: number): void {
    const { random, plan } = this;
    const { low, high } = this.box;
    sigma[i] = Math.max(1, sigma[i] + (random.uniform() < STEP_GROWS ? plan.theta : -plan.theta));
    const sign = random.uniform() < 0.5 ? 1 : -1;
    const size = plan.literal ? random.integer(sigma[i] + 1) : Math.floor((sigma[i] + 1) ** random.uniform());
    const { ladder } = this.variables[i];
    if (ladder && !plan.literal && random.uniform() < 0.5) {
      position[i] = climb(
        ladder,
        position[i],
        sign * Math.ceil((size * ladder.length) / (this.space.max[i] - this.space.min[i] + 1)),
      );
    } else {
      position[i] = Math.min(high[i], Math.max(low[i], position[i] + sign * size));
    }
  }
}

/** The value `rungs` above or below `value` on a ladder. `value` need not be on it. */
function climb(ladder: readonly number[], value: number, rungs: number): number {
  let below = 0;
  while (below < ladder.length && ladder[below] < value) below++;
  const rung = below + (rungs > 0 && ladder[below] !== value ? rungs - 1 : rungs);
  return ladder[Math.min(ladder.length - 1, Math.max(0, rung))];
}
