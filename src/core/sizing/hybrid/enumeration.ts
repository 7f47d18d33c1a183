/** Tries every design of a space that is small enough, which makes the answer exact. */
import type { Ledger } from '../ledger.ts';
import type { Steps } from '../trial.ts';

/** In nominal nanoseconds. */
const MOST_WORK = 3e9;
/** Analyses per design, on average, when some of them need the check of overall stability. */
const STABILITY_COST = 50;

/** The work of trying every design, or undefined if that is too much. */
export function enumerationWork({ space, analysisWork, guard }: Ledger): number | undefined {
  const count = space.variables.reduce(
    (product, { continuous, max }) => product * (continuous ? Infinity : max + 1),
    1,
  );
  const work = count * analysisWork * (guard ? STABILITY_COST : 1);
  return work <= MOST_WORK ? work : undefined;
}

export function* enumerate(ledger: Ledger): Steps {
  const { space } = ledger;
  const { variables } = space;
  const x = new Float64Array(variables.length);
  for (let carry = 0; carry >= 0;) {
    // With one objective, a design heavier than a feasible one needs no analysis.
    const needed = ledger.front !== undefined || space.load(x) <= ledger.massToBeat(Infinity);
    yield needed ? 1 : 0;
    // Cuts are estimates, and this answer must be exact.
    ledger.guard?.cuts.splice(0);
    if (needed) ledger.judge(x);
    else ledger.work += 50;
    for (carry = x.length - 1; carry >= 0 && ++x[carry] > variables[carry].max; carry--) x[carry] = 0;
  }
}
