/** Takes a design to the best one near it, by the means that suit its groups. */
import type { Random } from '../../search/random.ts';
import type { Ledger } from '../ledger.ts';
import type { Steps, Trial } from '../trial.ts';
import { Descent } from './descent.ts';
import { Selection } from './selection.ts';
import { Differentiator } from './sensitivities.ts';
import { type Target, isBetterFor } from './target.ts';

/** A step of the descent costs the cube of its groups. Beyond this many, they are chosen from grids instead. */
const MOST_DESCENDING = 250;
/** The stiffest design from lists is sought by asking for this share of the last displacement, until that fails. */
const STIFFER = 0.5;
const MOST_STIFFENINGS = 30;

export class Refiner {
  private readonly ledger: Ledger;
  private readonly descent: Descent | undefined;
  private readonly selection: Selection | undefined;

  constructor(ledger: Ledger, random: Random) {
    const { variables } = ledger.space;
    const differentiator = new Differentiator(ledger);
    const continuous = variables.filter((group) => group.continuous).length;
    const descending = continuous > 0 && continuous <= MOST_DESCENDING;
    this.ledger = ledger;
    if (descending) this.descent = new Descent(ledger, differentiator);
    if (!descending || continuous < variables.length)
      this.selection = new Selection(ledger, differentiator, random);
  }

  /** The lightest design that meets `target`. `patience` is in rounds of selection. */
  *toward(start: Trial, target: Target, patience: number, onFront: boolean = false): Steps<Trial> {
    let best = start;
    if (this.selection) best = yield* this.selection.toward(best, target, patience);
    if (this.descent) best = yield* this.descent.toward(best, target, onFront);
    if (!(onFront && this.descent) && isBetterFor(target, start, best)) best = start;
    this.ledger.keep(best);
    return best;
  }

  /** The same, starting midway between two designs that lie to either side of the target. */
  *between(light: Trial, stiff: Trial, target: Target): Steps<Trial> {
    const { ledger } = this;
    yield 1;
    const x = ledger.space.nearest((group, v) => Math.sqrt(group.area(light.x[v]) * group.area(stiff.x[v])));
    return yield* this.toward(ledger.judge(x), target, 1, true);
  }

  *stiffest(start: Trial): Steps<Trial> {
    let best = start;
    for (let count = 0; this.selection && count < MOST_STIFFENINGS; count++) {
      const target = STIFFER * best.displacement;
      if (!(target > 0)) break;
      const next = yield* this.selection.toward(best, target, 2);
      if (next.feasible) best = next;
      if (best.displacement > target) break;
    }
    if (this.descent && best.displacement > 0) best = yield* this.descent.toward(best, 'stiffest');
    this.ledger.keep(best);
    return best;
  }
}
