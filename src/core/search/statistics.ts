/** The figures by which the papers tabulate a study of seeded runs. */

export interface StudyStatistics {
  runs: number;
  /** The runs that ended feasible. The other figures are of these alone, and null if there is none. */
  feasible: number;
  best: number | null;
  worst: number | null;
  mean: number | null;
  median: number | null;
  /** The sample standard deviation (divisor n − 1), and 0 for one run. */
  deviation: number | null;
}

export function studyStatistics(runs: readonly { feasible: boolean; value: number }[]): StudyStatistics {
  const values = runs.filter(({ feasible }) => feasible).map(({ value }) => value);
  const n = values.length;
  const counts = { runs: runs.length, feasible: n };
  if (n === 0) return { ...counts, best: null, worst: null, mean: null, median: null, deviation: null };
  values.sort((a, b) => a - b);
  const best = values[0];
  // Summing the excess over the best makes equal runs give exactly their value, and a deviation of 0.
  const mean = best + values.reduce((sum, value) => sum + (value - best), 0) / n;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return {
    ...counts,
    best,
    worst: values[n - 1],
    mean,
    median: (values[(n - 1) >> 1] + values[n >> 1]) / 2,
    deviation: n > 1 ? Math.sqrt(squares / (n - 1)) : 0,
  };
}
