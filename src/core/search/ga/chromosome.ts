/** A real-coded chromosome and its operators (Coello 2000, sections 5 and 6). */
import type { SearchProblem } from '../problem.ts';
import type { Random } from '../random.ts';

/** b of equation 9: how fast mutations narrow as the run goes on. */
const NON_UNIFORMITY = 5;

export interface Chromosome {
  /** The variables in the search's coordinates, then the crossover rate and the mutation rate. */
  genes: Float64Array;
  x: Float64Array;
  values: Float64Array;
}

export function blankChromosome({ variables, objectiveCount, constraintCount }: SearchProblem): Chromosome {
  return {
    genes: new Float64Array(variables.length + 2),
    x: new Float64Array(variables.length),
    values: new Float64Array(objectiveCount + constraintCount),
  };
}

export function copyChromosome(from: Chromosome, to: Chromosome): void {
  to.genes.set(from.genes);
  to.x.set(from.x);
  to.values.set(from.values);
}

/** Arithmetic crossover (equation 7) in place, at the mean of the two parents' own rates. */
export function cross(a: Float64Array, b: Float64Array, random: Random): void {
  const rate = a.length - 2;
  if (random.uniform() >= (a[rate] + b[rate]) / 2) return;
  const w = random.uniform();
  for (let i = 0; i < a.length; i++) {
    const shift = w * (b[i] - a[i]);
    a[i] += shift;
    b[i] -= shift;
  }
}

/** Non-uniform mutation (equations 8 and 9) of each gene, at the chromosome's own rate. `age` is t/T. */
export function mutate(
  genes: Float64Array,
  min: Float64Array,
  max: Float64Array,
  age: number,
  random: Random,
): void {
  const rate = genes[genes.length - 1];
  const exponent = (1 - age) ** NON_UNIFORMITY;
  for (let i = 0; i < genes.length; i++) {
    if (random.uniform() >= rate) continue;
    const bound = random.uniform() < 0.5 ? max[i] : min[i];
    genes[i] += (bound - genes[i]) * (1 - random.uniform() ** exponent);
  }
}
