import { readFileSync, readdirSync } from 'node:fs';
import { readBenchmark } from '../../src/core/formats/benchmark.ts';

const folder = new URL('../data/benchmarks/', import.meta.url);

export const BENCHMARKS = readdirSync(folder)
  .filter((file) => file.endsWith('.json'))
  .map((file) => file.slice(0, -5));

/** The file as it stands, with its independently computed optimum and solution, and the project that it imports as. */
export function benchmark(name, design = undefined) {
  const file = JSON.parse(readFileSync(new URL(`${name}.json`, folder), 'utf8'));
  const areas = file.designs.find(({ id }) => id === design)?.areas;
  return { file, project: readBenchmark({ ...file, areas }) };
}
