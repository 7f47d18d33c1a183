/**
 * Fits sizes closely to the shared limits of a choice model, which is a multiple-choice knapsack problem.
 * Groups are decided one by one, coarse steps first, and only the partial designs with the lowest Lagrangian
 * bounds go on (beam search). Annealing finds the region; this finds the last tenth of a per cent in it.
 */
import type { Random } from '../../search/random.ts';
import type { ChoiceModel } from './choice-model.ts';
import { bestPrices, cheapest, priceChoices } from './relaxation.ts';

/** Any prices give a valid bound. These multiples of the best ones catch a design that drifts off its limits. */
const ALL_SCALES = [1, 0.96, 1.04, 0.85, 1.2, 0.5, 2, 0, 20];
/** The same for each of the dearest limits alone, as a share of the total price added to it. */
const ROW_SHIFTS = [0.1, 1];
const MOST_SHIFTED_ROWS = 6;

export interface BeamResult {
  /** A choice per group, lightest first. */
  states: Int32Array[];
  work: number;
}

/** The sizes that carry their own forces, were no other group to change. */
function adequateChoices({ first, ownRows, excess, effect }: ChoiceModel, v: number): number[] {
  const adequate: number[] = [];
  let nearest = { choice: first[v], worst: Infinity };
  for (let choice = first[v]; choice < first[v + 1]; choice++) {
    let worst = 0;
    for (let r = ownRows[v]; r < ownRows[v + 1]; r++)
      worst = Math.max(worst, excess[r] + effect[choice * excess.length + r]);
    if (worst <= 0) adequate.push(choice);
    if (worst < nearest.worst) nearest = { choice, worst };
  }
  return adequate.length > 0 ? adequate : [nearest.choice];
}

function priceVariants(prices: Float64Array): Float64Array[] {
  const total = prices.reduce((sum, price) => sum + price, 0);
  const dear = [...prices.keys()].filter((r) => prices[r] > 0).sort((a, b) => prices[b] - prices[a]);
  const shifted = (dear.length > 1 ? dear.slice(0, MOST_SHIFTED_ROWS) : []).flatMap((r) =>
    ROW_SHIFTS.map((shift) =>
      prices.map((price, k) => (k === r ? price + shift * total : price / (1 + shift))),
    ),
  );
  return [...ALL_SCALES.map((scale) => prices.map((price) => scale * price)), ...shifted];
}

/** Designs that the model puts below the change of mass `ceiling`. `start` holds a guess at the shared limits' prices. */
export function fitChoices(
  model: ChoiceModel,
  start: Float64Array,
  ceiling: number,
  width: number,
  random: Random,
): BeamResult {
  const { places, mass, excess } = model;
  let choices = places.map((_, v) => adequateChoices(model, v));
  let work = 150 * mass.length;
  const prices = bestPrices(model, choices, start, ceiling);
  if (!prices) return { states: [], work };

  // Under each variant of the prices: the bound with every group at its cheapest, and what each choice adds.
  const variants = priceVariants(prices);
  const K = variants.length;
  const extra = new Float64Array(mass.length * K);
  const costs = new Float64Array(mass.length);
  let bounds = new Float64Array(K);
  variants.forEach((variant, k) => {
    priceChoices(model, choices, variant, costs);
    variant.forEach((price, r) => (bounds[k] += price * excess[r]));
    for (const list of choices) {
      const least = costs[cheapest(list, costs)];
      bounds[k] += least;
      for (const choice of list) extra[choice * K + k] = costs[choice] - least;
    }
    if (k === 0)
      choices = choices.map((list) => list.filter((choice) => bounds[0] + extra[choice * K] <= ceiling));
  });
  if (choices.some((list) => list.length === 0)) return { states: [], work };

  const coarseness = choices.map(
    (list) =>
      ((mass[list[list.length - 1]] - mass[list[0]]) / list.length) * Math.exp(0.5 * random.normal()) ||
      Infinity,
  );
  const order = [...places.keys()].sort((a, b) => coarseness[b] - coarseness[a] || 0);
  const levels: { parent: Int32Array; choice: Int32Array }[] = [];
  let highest = new Float64Array(0);
  for (const v of order) {
    const list = choices[v];
    const count = bounds.length / K;
    highest = new Float64Array(count * list.length);
    for (let s = 0; s < count; s++) {
      for (let j = 0; j < list.length; j++) {
        let bound = -Infinity;
        for (let k = 0; k < K && bound < ceiling; k++)
          bound = Math.max(bound, bounds[s * K + k] + extra[list[j] * K + k]);
        highest[s * list.length + j] = bound;
      }
    }
    const cut = highest.length > width ? Math.min(ceiling, highest.toSorted()[width]) : ceiling;
    const kept: number[] = [];
    for (let at = 0; at < highest.length; at++) if (highest[at] < cut) kept.push(at);
    work += highest.length * (40 + K);
    if (kept.length === 0) return { states: [], work };
    if (levels.length === order.length - 1) kept.sort((a, b) => highest[a] - highest[b]);
    const level = { parent: new Int32Array(kept.length), choice: new Int32Array(kept.length) };
    const next = new Float64Array(kept.length * K);
    for (let s = 0; s < kept.length; s++) {
      const parent = (level.parent[s] = Math.floor(kept[s] / list.length));
      const choice = (level.choice[s] = list[kept[s] % list.length]);
      for (let k = 0; k < K; k++) next[s * K + k] = bounds[parent * K + k] + extra[choice * K + k];
    }
    levels.push(level);
    bounds = next;
  }

  const states = Array.from({ length: Math.min(40, bounds.length / K) }, (_, leaf) => {
    const state = new Int32Array(order.length);
    for (let depth = order.length - 1, s = leaf; depth >= 0; s = levels[depth--].parent[s])
      state[order[depth]] = levels[depth].choice[s];
    return state;
  });
  return { states, work };
}
