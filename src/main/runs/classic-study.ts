import { availableParallelism } from 'node:os';
import type { ClassicResult } from '../../core/search/general/solve-classic.ts';
import type { ClassicRequest } from '../../shared/classic.ts';
import { runTask } from '../workers/pool.ts';

/** Seeded runs of a closed-form problem, shared among worker threads. */
export async function classicStudy(
  { name, options, runs }: ClassicRequest,
  threads: number = availableParallelism(),
  signal?: AbortSignal,
): Promise<ClassicResult[]> {
  const results: ClassicResult[] = [];
  let next = 0;
  async function work(): Promise<void> {
    while (next < runs) {
      const k = next++;
      results[k] = await runTask('solveClassic', [name, { ...options, seed: options.seed + k }], signal);
    }
  }
  await Promise.all(Array.from({ length: Math.min(runs, threads) }, work));
  return results;
}
