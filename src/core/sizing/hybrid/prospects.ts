/** Of the designs that an annealing passes through, the few most likely to beat what is known. */
import type { Ledger } from '../ledger.ts';
import type { Trial } from '../trial.ts';
import type { Annealing } from './annealing.ts';
import type { ChoiceModel } from './choice-model.ts';

/** The model errs, so a design that it puts this far over a limit may yet be within it. */
const DOUBT = 0.004;
/** In ranking, a share of excess counts as this many shares of mass. */
const EXCESS_WORTH = 4;
const MOST_PROSPECTS = 24;
/** The memory of analysed designs starts afresh at this size, which keeps a long run's memory flat. */
const MOST_REMEMBERED = 100_000;

export class Prospects {
  private readonly ledger: Ledger;
  private readonly analysed = new Set<number>();
  private leaders: { x: Float64Array; score: number; hash: number }[] = [];
  private round: { model: ChoiceModel; centre: Trial; count: number; x: Float64Array } | undefined;

  constructor(ledger: Ledger) {
    this.ledger = ledger;
  }

  begin(model: ChoiceModel, centre: Trial, count: number): void {
    this.round = { model, centre, count: Math.min(count, MOST_PROSPECTS), x: centre.x.slice() };
    this.leaders = [];
    if (this.analysed.size > MOST_REMEMBERED) this.analysed.clear();
  }

  consider(annealing: Annealing): void {
    if (!this.round) return;
    const { model, centre, count } = this.round;
    const { excess } = annealing;
    const mass = centre.mass * (1 + annealing.mass);
    let aimed = -Infinity;
    for (let r = 0; r < model.targetRows; r++) aimed = Math.max(aimed, excess[r]);
    const gain = 1 - mass / this.ledger.massToBeat(model.target + aimed * centre.displacement);
    if (!(gain > 1e-9)) return;
    let worst = 0;
    for (let r = model.targetRows; r < excess.length && worst <= DOUBT; r++)
      worst = Math.max(worst, excess[r]);
    const score = gain - EXCESS_WORTH * worst;
    const { leaders } = this;
    if (worst > DOUBT || (leaders.length === count && score <= leaders[count - 1].score)) return;

    const x = this.design(annealing);
    const hash = hashOf(x);
    if (this.analysed.has(hash) || leaders.some((leader) => leader.hash === hash)) return;
    leaders.push({ x: x.slice(), score, hash });
    leaders.sort((a, b) => b.score - a.score);
    leaders.length = Math.min(leaders.length, count);
  }

  /** The designs to analyse: the one at which the annealing ended, then the prospects. */
  end(annealing: Annealing): Float64Array[] {
    const last = this.design(annealing);
    const lastHash = hashOf(last);
    const others = this.leaders.filter(({ hash }) => hash !== lastHash);
    for (const hash of [lastHash, ...others.map(({ hash }) => hash)]) this.analysed.add(hash);
    return [last, ...others.map(({ x }) => x)];
  }

  private design({ state }: Annealing): Float64Array {
    if (!this.round) throw new Error('No round has begun.');
    const { model, x } = this.round;
    for (let v = 0; v < state.length; v++) x[model.places[v]] = model.value[state[v]];
    return x;
  }
}

/** A chance collision costs only the analysis of one prospect. */
function hashOf(x: Float64Array): number {
  const words = new Int32Array(x.buffer, x.byteOffset, 2 * x.length);
  let hash = 0;
  for (const word of words) {
    hash = Math.imul(hash ^ word, 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}
