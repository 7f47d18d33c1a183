/**
 * Chooses sizes from lists. Each round models the limits around a design, anneals on that model, gives the
 * most promising designs that it met a full analysis, and goes on from where the annealing ended.
 */
import type { Random } from '../../search/random.ts';
import type { Ledger } from '../ledger.ts';
import type { Steps, Trial } from '../trial.ts';
import { Annealing } from './annealing.ts';
import { type ChoiceModel, modelChoices } from './choice-model.ts';
import { Prospects } from './prospects.ts';
import type { Differentiator } from './sensitivities.ts';
import { type Target, isBetterFor, ratioFor } from './target.ts';

/** A model grows with the square of its groups. Beyond this many, each round draws this many by lot. */
const MOST_GROUPS = 128;
const MOST_ROUNDS = 200;
const FEWEST_SWEEPS = 150;
const MOST_SWEEPS = 3000;
const SWEEPS_PER_STEP = 100;
/** Starting temperature, as a share of a group's mean mass. Each round draws one from this range. */
const HEAT = [0.002, 0.3] as const;
/** Largest factor on an area in one round, drawn likewise. */
const REACH = [1.25, 4] as const;
const MOST_PRICES = 20_000;
/** A round must gain this share to count as progress. */
const PROGRESS = 1e-6;

export class Selection {
  private readonly ledger: Ledger;
  private readonly differentiator: Differentiator;
  private readonly random: Random;
  private readonly prospects: Prospects;
  /** What each limit was last worth. */
  private readonly prices = new Map<string, number>();

  constructor(ledger: Ledger, differentiator: Differentiator, random: Random) {
    this.ledger = ledger;
    this.differentiator = differentiator;
    this.random = random;
    this.prospects = new Prospects(ledger);
  }

  /** Ends after `patience` rounds in a row without progress. */
  *toward(start: Trial, target: Target, patience: number): Steps<Trial> {
    let best = start;
    let centre = start;
    for (let round = 0, idle = 0; idle < patience && round < MOST_ROUNDS; round++, idle++) {
      const trials = yield* this.round(centre, target);
      const before = best;
      for (const trial of trials) if (isBetterFor(target, trial, best)) best = trial;
      const gain = Math.max(
        1 - best.mass / before.mass,
        Math.max(1, ratioFor(before, target)) - Math.max(1, ratioFor(best, target)),
      );
      if (best !== before && gain > PROGRESS) idle = -1;
      centre = trials[0] ?? best;
    }
    return best;
  }

  /** The design at which the annealing ended, then the other ones analysed. */
  private *round(centre: Trial, aim: Target): Steps<Trial[]> {
    const { ledger, random, prospects } = this;
    const workBefore = ledger.work;
    const around = { places: this.drawPlaces(), aim, reach: this.draw(REACH), random };
    const model = yield* modelChoices(ledger, this.differentiator, centre, around);
    if (!model) return [];
    const n = model.places.length;
    const prices = Float64Array.from(model.keys, (key, r) =>
      Math.min(3, this.prices.get(key) ?? (r < model.ownRows[0] ? 0.3 : 1 / n)),
    );
    const annealing = new Annealing(model, startingState(model, centre), prices, random);
    // Annealing and analysing the prospects each get about the work that the model took.
    const modelWork = ledger.work - workBefore;
    const sweepWork = n * (40 + prices.length / 2);
    const sweeps = Math.min(MOST_SWEEPS, Math.max(FEWEST_SWEEPS, Math.round(modelWork / sweepWork)));
    prospects.begin(model, centre, Math.ceil((0.3 * modelWork) / ledger.analysisWork));
    const heat = this.draw(HEAT) / ledger.space.variables.length;
    const visit = (): void => prospects.consider(annealing);
    for (let sweep = 0; sweep < sweeps; sweep++) {
      if (sweep % SWEEPS_PER_STEP === 0) yield 0;
      annealing.sweep(heat, sweep / sweeps, visit);
    }
    ledger.work += 40 * n * sweeps + 1.5 * annealing.reads;
    if (this.prices.size > MOST_PRICES) this.prices.clear();
    model.keys.forEach((key, r) => this.prices.set(key, prices[r]));

    const trials: Trial[] = [];
    for (const x of prospects.end(annealing)) {
      yield 1;
      trials.push(ledger.judge(x));
    }
    return trials;
  }

  private draw([low, high]: readonly [number, number]): number {
    return low * (high / low) ** this.random.uniform();
  }

  private drawPlaces(): number[] {
    const places = this.ledger.space.variables.map((_, v) => v);
    while (places.length > MOST_GROUPS) {
      places[this.random.integer(places.length)] = places[places.length - 1];
      places.pop();
    }
    return places;
  }
}

/** Each group's present size or, where that is not on its shortlist, the next heavier one. */
function startingState({ places, first, value }: ChoiceModel, { x }: Trial): Int32Array {
  return Int32Array.from(places, (place, v) => {
    let choice = first[v];
    while (choice < first[v + 1] - 1 && value[choice] < x[place]) choice++;
    return choice;
  });
}
