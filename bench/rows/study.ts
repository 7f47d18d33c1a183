/** A study of 30 seeded runs on two cores and on one, by the built command and the wall clock, start-up included. */
import { fileURLToPath } from 'node:url';
import { type Result, contest, requireAgreement } from '../contest.ts';
import { output } from '../peers/run.ts';

const [CLI, MODEL] = ['out/main/cli.js', 'test/data/benchmarks/tower-72.json'].map((path) =>
  fileURLToPath(new URL(`../../${path}`, import.meta.url)),
);

export function study(): Result[] {
  let first: number[] | undefined;
  const on = (threads: number) => (): number => {
    const start = performance.now();
    // Unpinned, the one thread would have a second core for its compiler and garbage collector.
    const json = output('taskset', [
      '--cpu-list',
      `0-${threads - 1}`,
      process.execPath,
      CLI,
      'optimize',
      MODEL,
      '--method',
      'ispaes',
      '--runs',
      '30',
      '--threads',
      `${threads}`,
      '--json',
    ]);
    const seconds = (performance.now() - start) / 1000;
    const weights = JSON.parse(json).runs.map(({ weight }: { weight: number }) => weight);
    requireAgreement('The study', weights, (first ??= weights), 0);
    return seconds;
  };
  return [
    {
      work: '30 IS-PAES runs on two cores, `tower-72`',
      peer: 'The same on one',
      ...contest(3, on(2), on(1)),
      target: 1.7,
    },
  ];
}
