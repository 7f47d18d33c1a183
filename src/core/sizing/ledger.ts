/** Judges designs for the hybrid and Quick size, and keeps the account: what was spent and what was found. */
import { Evaluator, FEASIBLE_RATIO } from './evaluator.ts';
import { FrontRecord } from './front-record.ts';
import type { RunReport } from './report.ts';
import type { DesignSpace } from './space.ts';
import { StabilityGuard } from './stability-guard.ts';
import { type Steps, type Trial, isBetter } from './trial.ts';

/**
 * Work is counted in nominal nanoseconds from the size of the model, never read from a clock, so a seed
 * gives the same result on any machine. The exponent is that of nested dissection on a surface.
 */
export function analysisWork({ structure: { dofCount, memberCount, loadings } }: DesignSpace): number {
  return 1500 + 15 * memberCount * loadings.length + 12 * dofCount ** 1.5;
}

/** Two descents to the same optimum agree within this factor. */
const CONVERGED = 1 + 1e-6;

/** The lightest design is confirmed when so many searches from random starts have ended this near its mass. */
const WITNESSES = 3;
const AGREEING = 1 + 1e-4;

function largest(values: Float64Array, from: number, to: number): number {
  let most = -1;
  for (let k = from; k < to; k++) most = Math.max(most, values[k]);
  return most;
}

export class Ledger {
  readonly space: DesignSpace;
  readonly evaluator: Evaluator;
  /** Absent when the goal is the lightest design. */
  readonly front: FrontRecord | undefined;
  /** Present when only stable designs are wanted. */
  readonly guard: StabilityGuard | undefined;
  readonly analysisWork: number;
  readonly convergence: RunReport['convergence'] = [];
  /** The evaluator's output for the design last judged. */
  readonly values: Float64Array;
  evaluations = 0;
  sensitivitySolves = 0;
  work = 0;
  best: Trial | undefined;
  quickSizeMass: number | undefined;
  /**
   * With a continuous group, a design on the way to an optimum may be beaten by no recorded point and yet
   * lie off the true front, so only the designs given to `keep` go on it.
   */
  readonly dense: boolean;
  /** The least masses at which searches from random starts have ended, lightest first. */
  private witnesses: number[] = [];

  /** `refining` tells that the search will `keep` its own end results. */
  constructor(space: DesignSpace, goal: 'front' | 'lightest', refining: boolean = true) {
    this.space = space;
    this.evaluator = new Evaluator(space, 2);
    this.front = goal === 'front' ? new FrontRecord() : undefined;
    this.guard = space.project.stability.enforce ? new StabilityGuard(space) : undefined;
    this.analysisWork = analysisWork(space);
    this.values = new Float64Array(2 + this.evaluator.constraintCount);
    this.dense = refining && space.variables.some(({ continuous }) => continuous);
  }

  /** Analyses a design, which is copied. */
  judge(x: Float64Array): Trial {
    const { values } = this;
    this.evaluator.evaluate(x, values);
    this.countAnalysis();
    const firstLimit = 2 + this.space.groups.length;
    const stiffnessExcess = largest(values, firstLimit, values.length);
    const excess = Math.max(stiffnessExcess, largest(values, 2, firstLimit));
    let trial: Trial = {
      x: x.slice(),
      mass: values[0],
      displacement: values[1],
      ratio: excess + FEASIBLE_RATIO,
      stiffnessRatio: stiffnessExcess + FEASIBLE_RATIO,
      feasible: excess <= 0,
    };
    if (this.guard) trial = this.guarded(trial, this.guard);
    if (isBetter(trial, this.best)) {
      if (trial.feasible) this.convergence.push({ evaluations: this.evaluations, mass: trial.mass });
      this.best = trial;
    }
    if (!this.dense) this.front?.offer(trial);
    return trial;
  }

  /** The trial with overall stability counted. If it stays feasible unchecked, a checked design beats it. */
  private guarded(trial: Trial, guard: StabilityGuard): Trial {
    const withRatio = (ratio: number): Trial => ({
      ...trial,
      ratio: Math.max(trial.ratio, ratio),
      stiffnessRatio: Math.max(trial.stiffnessRatio, ratio),
      feasible: trial.feasible && ratio <= FEASIBLE_RATIO,
    });
    const estimated = withRatio(guard.estimate());
    const extendsFront = estimated.feasible && this.front?.covers(trial.mass, trial.displacement) === false;
    if (!trial.feasible || !(extendsFront || isBetter(estimated, this.best))) return estimated;
    const { ratio, analyses } = guard.check();
    this.work += analyses * this.analysisWork;
    return withRatio(ratio);
  }

  /** Leaves a design's forces, displacements and factor in the space's solver. False if it cannot be analysed. */
  *factor(x: Float64Array): Steps<boolean> {
    const { space } = this;
    space.load(x);
    if (space.solved) return true;
    yield 1;
    this.countAnalysis();
    return space.solve();
  }

  private countAnalysis(): void {
    this.evaluations++;
    this.work += this.analysisWork;
  }

  /** The mass of the lightest known design that serves as well as one with this displacement. */
  massToBeat(displacement: number): number {
    if (this.front) return this.front.lightestWithin(displacement)?.mass ?? Infinity;
    return this.best?.feasible ? this.best.mass : Infinity;
  }

  witness({ feasible, mass }: Trial): void {
    if (feasible) this.witnesses = [...this.witnesses, mass].sort((a, b) => a - b).slice(0, WITNESSES);
  }

  get confirmed(): boolean {
    return this.best !== undefined && this.witnesses[WITNESSES - 1] <= AGREEING * this.best.mass;
  }

  /** Puts the end result of a refinement on the front, unless it only repeats a point. */
  keep(trial: Trial): void {
    if (!this.front?.covers(trial.mass, trial.displacement, CONVERGED)) this.front?.offer(trial);
  }
}
