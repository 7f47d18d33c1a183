/** Ranking by dominance, and stochastic universal sampling (Coello 2000, section 4). */
import type { Random } from '../random.ts';
import type { Chromosome } from './chromosome.ts';

interface Standing {
  chromosome: Chromosome;
  violated: number;
  /** The sum of violations (equation 6) or, for a feasible one, its merit among the feasible. Less is better. */
  amount: number;
}

function standingOf(chromosome: Chromosome, objectiveCount: number): Standing {
  const { values } = chromosome;
  let violated = 0;
  let amount = 0;
  for (let k = objectiveCount; k < values.length; k++) {
    if (values[k] <= 0) continue;
    violated++;
    amount += values[k];
  }
  return { chromosome, violated, amount: violated > 0 ? amount : values[0] };
}

/**
 * The paper has one objective. With several, a feasible chromosome's merit is the number that dominate it
 * (Fonseca and Fleming's ranking, which the paper builds on), and among equals the lonelier is better.
 */
function rankObjectives(feasible: Standing[], objectiveCount: number): void {
  const room = new Map(feasible.map((standing) => [standing, 0]));
  for (let k = 0; k < objectiveCount; k++) {
    const line = feasible.toSorted((a, b) => a.chromosome.values[k] - b.chromosome.values[k]);
    line.forEach((standing, at) => {
      const [before, after] = [line[at - 1]?.chromosome.values[k], line[at + 1]?.chromosome.values[k]];
      const inside = at > 0 && at < line.length - 1;
      const gap = inside ? (after - before) / (Math.abs(after) + Math.abs(before) || 1) : Infinity;
      room.set(standing, (room.get(standing) ?? 0) + gap);
    });
  }
  for (const standing of feasible) {
    const ours = standing.chromosome.values;
    standing.amount = 1 / (2 + (room.get(standing) ?? 0));
    for (const { chromosome } of feasible) {
      let noWorse = true;
      let better = false;
      for (let k = 0; k < objectiveCount && noWorse; k++) {
        noWorse = chromosome.values[k] <= ours[k];
        better ||= chromosome.values[k] < ours[k];
      }
      if (noWorse && better) standing.amount++;
    }
  }
}

/** Best first: the feasible, then by the number of violated constraints, then by the amount. */
export function ranked(population: readonly Chromosome[], objectiveCount: number): Chromosome[] {
  const standings = population.map((chromosome) => standingOf(chromosome, objectiveCount));
  if (objectiveCount > 1)
    rankObjectives(
      standings.filter(({ violated }) => violated === 0),
      objectiveCount,
    );
  standings.sort((a, b) => a.violated - b.violated || a.amount - b.amount);
  return standings.map(({ chromosome }) => chromosome);
}

/** Fills `parents`, in random order, with places in a ranked population of that size. Fitness is 1 / rank. */
export function sampleUniversally(parents: Int32Array, random: Random): void {
  const size = parents.length;
  let total = 0;
  for (let rank = 1; rank <= size; rank++) total += 1 / rank;
  const offset = random.uniform();
  for (let k = 0, rank = 1, reach = 1; k < size; k++) {
    while (rank < size && reach <= ((k + offset) * total) / size) reach += 1 / ++rank;
    const other = random.integer(k + 1);
    parents[k] = parents[other];
    parents[other] = rank - 1;
  }
}
