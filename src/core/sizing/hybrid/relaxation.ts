/**
 * The Lagrangian relaxation of a choice model's shared limits (Fisher, Management Science 27, 1981).
 * With a price on each, every group picks its cheapest size alone, and the sum bounds the mass from below.
 */
import type { ChoiceModel } from './choice-model.ts';

const ITERATIONS = 40;
/** The step halves after this many iterations without a better bound. */
const PATIENCE = 2;

/** Mass plus priced effects, for each of `choices`, written into `costs` by choice. */
export function priceChoices(
  model: ChoiceModel,
  choices: number[][],
  prices: Float64Array,
  costs: Float64Array,
): void {
  const { mass, effect, excess } = model;
  costs.set(mass);
  for (let r = 0; r < prices.length; r++) {
    if (prices[r] === 0) continue;
    for (const list of choices)
      for (const choice of list) costs[choice] += prices[r] * effect[choice * excess.length + r];
  }
}

export function cheapest(list: number[], costs: Float64Array): number {
  let best = list[0];
  for (const choice of list) if (costs[choice] < costs[best]) best = choice;
  return best;
}

/**
 * The prices that give the highest bound, by subgradient steps aimed at `ceiling`, a known change of mass.
 * Undefined once the bound shows that nothing is lighter than that.
 */
export function bestPrices(
  model: ChoiceModel,
  choices: number[][],
  start: Float64Array,
  ceiling: number,
): Float64Array | undefined {
  const { effect, excess, mass } = model;
  const costs = new Float64Array(mass.length);
  const prices = start.slice();
  const slope = new Float64Array(prices.length);
  let best = { bound: -Infinity, prices: start };
  for (let count = 0, idle = 0, stride = 1; count < ITERATIONS; count++) {
    priceChoices(model, choices, prices, costs);
    let bound = 0;
    slope.set(excess.subarray(0, slope.length));
    for (const list of choices) {
      const choice = cheapest(list, costs);
      bound += mass[choice];
      for (let r = 0; r < slope.length; r++) slope[r] += effect[choice * excess.length + r];
    }
    let squares = 0;
    for (let r = 0; r < slope.length; r++) {
      bound += prices[r] * slope[r];
      if (prices[r] > 0 || slope[r] > 0) squares += slope[r] ** 2;
    }
    if (bound >= ceiling) return undefined;
    if (bound > best.bound) [best, idle] = [{ bound, prices: prices.slice() }, 0];
    else if (++idle >= PATIENCE) [stride, idle] = [stride / 2, 0];
    if (squares === 0) break;
    for (let r = 0; r < slope.length; r++)
      prices[r] = Math.max(0, prices[r] + (stride * (ceiling - bound) * slope[r]) / squares);
  }
  return best.prices;
}
