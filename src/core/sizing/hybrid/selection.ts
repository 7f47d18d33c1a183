/**
 * Chooses sizes from lists. Each round models the limits around a design, searches that model, gives the
 * most promising designs that it found a full analysis, and goes on from where the annealing ended.
 */
import type { Random } from '../../search/random.ts';
import type { Ledger } from '../ledger.ts';
import type { Steps, Trial } from '../trial.ts';
import { Annealing } from './annealing.ts';
import { fitChoices } from './beam.ts';
import { type ChoiceModel, modelChoices } from './choice-model.ts';
import { type Prediction, applyState, predict, stateNear } from './prediction.ts';
import { Prospects, hashOf } from './prospects.ts';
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
/** Partial designs that the beam keeps, drawn likewise. */
const WIDTH = [50, 500] as const;
/** Nominal nanoseconds. */
const MOVE_WORK = 80;
const MOST_PROSPECTS = 24;
const MOST_STARTING_PRICE = 3;
/** A limit with less than this share to spare is taken as binding. */
const BINDING = 0.03;
/** The memories of prices and designs start afresh at this size, which keeps a long run's memory flat. */
const MOST_REMEMBERED = 50_000;
/** A round must gain this share to count as progress. */
const PROGRESS = 1e-6;

export class Selection {
  private readonly ledger: Ledger;
  private readonly differentiator: Differentiator;
  private readonly random: Random;
  /** Hashes of the designs already analysed. */
  private readonly analysed = new Set<number>();
  /** What each limit was last worth. */
  private readonly prices = new Map<string, number>();

  constructor(ledger: Ledger, differentiator: Differentiator, random: Random) {
    this.ledger = ledger;
    this.differentiator = differentiator;
    this.random = random;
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

  /** The design at which the annealing ended, then the prospects. */
  private *round(centre: Trial, aim: Target): Steps<Trial[]> {
    const { ledger, random, analysed } = this;
    const workBefore = ledger.work;
    const around = { places: this.drawPlaces(), aim, reach: this.draw(REACH), random };
    const model = yield* modelChoices(ledger, this.differentiator, centre, around);
    if (!model) return [];
    // The searches on the model, and the analysis of what they find, get work in proportion to the model's.
    const modelWork = ledger.work - workBefore;
    const count = Math.min(MOST_PROSPECTS, Math.ceil((0.3 * modelWork) / ledger.analysisWork));
    const prospects = new Prospects(ledger, model, centre, count, analysed);
    const point = predict(model, stateNear(model, centre.x));
    const prices = yield* this.anneal(model, point, prospects, modelWork);
    yield 0;
    this.fit(model, point, prices, ledger.massToBeat(aim) / centre.mass - 1, prospects);

    if (analysed.size > MOST_REMEMBERED) analysed.clear();
    const last = applyState(model, point.state, centre.x.slice());
    const lastHash = hashOf(last);
    const trials: Trial[] = [];
    for (const { x, hash } of [
      { x: last, hash: lastHash },
      ...prospects.leaders.filter(({ hash }) => hash !== lastHash),
    ]) {
      yield 1;
      analysed.add(hash);
      trials.push(ledger.judge(x));
    }
    return trials;
  }

  /** Moves `point`, and returns the prices at the end. */
  private *anneal(
    model: ChoiceModel,
    point: Prediction,
    prospects: Prospects,
    work: number,
  ): Steps<Float64Array> {
    const { ledger, random } = this;
    const n = model.places.length;
    const prices = Float64Array.from(model.keys, (key, r) =>
      Math.min(MOST_STARTING_PRICE, this.prices.get(key) ?? (r < model.ownRows[0] ? 0.3 : 1 / n)),
    );
    const annealing = new Annealing(model, point, prices, random);
    const sweeps = Math.min(
      MOST_SWEEPS,
      Math.max(FEWEST_SWEEPS, Math.round(work / (n * (MOVE_WORK + prices.length)))),
    );
    const heat = this.draw(HEAT) / ledger.space.variables.length;
    for (let sweep = 0; sweep < sweeps; sweep++) {
      if (sweep % SWEEPS_PER_STEP === 0) yield 0;
      annealing.sweep(heat, sweep / sweeps, prospects);
    }
    ledger.work += MOVE_WORK * n * sweeps + 2 * annealing.reads;
    if (this.prices.size > MOST_REMEMBERED) this.prices.clear();
    model.keys.forEach((key, r) => this.prices.set(key, prices[r]));
    return prices;
  }

  /** Where the annealing ended against a shared limit, looks for closer fits to it. */
  private fit(
    model: ChoiceModel,
    end: Prediction,
    prices: Float64Array,
    ceiling: number,
    prospects: Prospects,
  ): void {
    const guess = prices
      .slice(0, model.ownRows[0])
      .map((price, r) => (end.excess[r] > -BINDING ? Math.min(price, 1) : 0));
    if (!(ceiling < 1) || guess.every((price) => price === 0)) return;
    const { states, work } = fitChoices(model, guess, ceiling, Math.round(this.draw(WIDTH)), this.random);
    this.ledger.work += work + 2 * states.length * model.places.length * prices.length;
    for (const state of states) prospects.consider(predict(model, state));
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
