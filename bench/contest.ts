/** Times Armadura and a peer on the same work, turn about, so that a change in the machine's speed touches both. */
import { setFlagsFromString } from 'node:v8';

// The engine would otherwise hand one round's compiled model to the next, free of charge.
setFlagsFromString('--no-wasm-native-module-cache');

/** Our side first runs for this long unmeasured, so that its JavaScript is compiled, as the peers' code is. */
const WARM_UP_SECONDS = 1;

/** One line of the table. Times are in seconds, and Infinity stands for a goal that was not reached. */
export interface Result {
  work: string;
  peer: string;
  ourTime: number;
  /** Our first, unwarmed round. */
  firstTime: number;
  peerTime: number;
  /** The least peerTime / ourTime that is aimed for. */
  target: number;
  note?: string;
  /** Set by a row that has a further condition. */
  missed?: boolean;
}

/**
 * Processor time of all our threads, so the compiler and the garbage collector are charged as they would be
 * on one core, and other programs on the machine matter little.
 */
export function processorSeconds(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

export function timed(work: () => void): number {
  const start = processorSeconds();
  work();
  return processorSeconds() - start;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/**
 * Each side takes a seed and returns its seconds. Use an odd number of rounds. With `rehearse`, an unmeasured run
 * comes just before each of ours: for a peer that does the same, as cold caches triple a millisecond's work.
 */
export function contest(
  rounds: number,
  ours: (seed: number) => number,
  peer: (seed: number) => number,
  { rehearse = false }: { rehearse?: boolean } = {},
): Pick<Result, 'ourTime' | 'firstTime' | 'peerTime'> {
  const firstTime = ours(0);
  for (let spent = firstTime, seed = rounds + 1; spent < WARM_UP_SECONDS; seed++) spent += ours(seed);
  const times: [number[], number[]] = [[], []];
  for (let seed = 1; seed <= rounds; seed++) {
    if (rehearse) ours(0);
    times[0].push(ours(seed));
    times[1].push(peer(seed));
  }
  return { firstTime, ourTime: median(times[0]), peerTime: median(times[1]) };
}

/** Stops the benchmark unless the two agree within `tolerance` of the largest value. */
export function requireAgreement(
  what: string,
  ours: ArrayLike<number>,
  theirs: ArrayLike<number>,
  tolerance: number,
): void {
  let [largest, difference] = [0, 0];
  for (let k = 0; k < Math.max(ours.length, theirs.length); k++) {
    largest = Math.max(largest, Math.abs(theirs[k]));
    difference = Math.max(difference, Math.abs(ours[k] - theirs[k]));
  }
  if (!(difference <= tolerance * largest))
    throw new Error(`${what}: the answers differ by ${difference / largest}.`);
}
