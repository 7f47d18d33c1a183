/** The full analysis of a design, reduced to the few numbers that a search compares. */
import { type PairSolver, isWorthCompiling } from '../analysis/compiled/pair-solver.ts';
import { slendernessLimit } from '../checks/strength.ts';
import { NO_STRENGTH_RATIO } from '../checks/utilisation.ts';
import { compileEnvelope } from './compiled-envelope.ts';
import { type Demands, emptyDemands, findDemands, groupRatio } from './demand.ts';
import { type Probe, readProbe } from './probes.ts';
import type { DesignSpace } from './space.ts';

/** A search takes a ratio up to this as met, so that round-off cannot reject a design that is exactly at a limit. */
export const FEASIBLE_RATIO = 1 + 1e-9;

/**
 * Compiling a small model costs about as much as this many sparse analyses, so a short run never pays for it.
 * The change of path goes by the count and not the clock, so that a seed always gives the same bits.
 */
export const EVALUATIONS_BEFORE_COMPILING = 300;

/**
 * `values` receives the objectives (mass and, if there are two, displacement), then ratio − FEASIBLE_RATIO
 * for each group and for each displacement limit. The solver's arrays may or may not hold the design afterwards.
 */
export class Evaluator {
  readonly objectiveCount: 1 | 2;
  readonly constraintCount: number;
  private readonly space: DesignSpace;
  /** The second objective, if there is one, then the limits. */
  private readonly probes: Probe[];
  private readonly readings: Float64Array;
  private readonly demands: Demands;
  /** For a group whose strength is proportional to its area, the capacity at its largest. */
  private readonly proportional: (Float64Array | undefined)[];
  /** Each group's value, for the design in each lane. */
  private readonly laneValues: Float64Array[];
  private untilCompiled: number;
  private compiled: PairSolver | undefined;

  constructor(space: DesignSpace, objectiveCount: 1 | 2) {
    const { groups, limits, objective, structure, project } = space;
    this.space = space;
    this.objectiveCount = objectiveCount;
    this.constraintCount = groups.length + limits.length;
    this.probes = objectiveCount === 2 ? [objective, ...limits] : limits;
    this.readings = new Float64Array(this.probes.length);
    this.demands = emptyDemands(groups);
    const stressAlone =
      project.design.code === 'stress' &&
      slendernessLimit(project.design, 'tension') === undefined &&
      slendernessLimit(project.design, 'compression') === undefined;
    this.proportional = groups.map((group) =>
      stressAlone && group.continuous ? group.capacity(group.max) : undefined,
    );
    this.laneValues = [space.value.slice(), space.value.slice()];
    this.untilCompiled = isWorthCompiling(structure) ? EVALUATIONS_BEFORE_COMPILING : Infinity;
  }

  evaluate(x: Float64Array, values: Float64Array): void {
    const { space } = this;
    if (this.untilCompiled-- <= 0) {
      const compiled = (this.compiled ??= compileEnvelope(space.structure, space.groups, this.probes));
      this.fillLane(compiled, 0, x, values);
      compiled.solve();
      this.readLane(compiled, 0, values);
      return;
    }
    const { structure, groups, solver } = space;
    values[0] = space.load(x);
    if (!solver.solve(space.area, space.weight)) return this.reject(values);
    for (let p = 0; p < this.probes.length; p++)
      this.readings[p] = readProbe(structure, solver.displacement, this.probes[p]);
    findDemands(structure, groups, solver.force, this.demands);
    this.judge(space.value, values);
  }

  /** The same bits as two calls of `evaluate`, for little more than the cost of one if the model is small. */
  evaluatePair(xA: Float64Array, valuesA: Float64Array, xB: Float64Array, valuesB: Float64Array): void {
    const { compiled } = this;
    if (!compiled) {
      this.evaluate(xA, valuesA);
      this.evaluate(xB, valuesB);
      return;
    }
    this.fillLane(compiled, 0, xA, valuesA);
    this.fillLane(compiled, 1, xB, valuesB);
    compiled.solve();
    this.readLane(compiled, 0, valuesA);
    this.readLane(compiled, 1, valuesB);
  }

  private fillLane({ area, weight }: PairSolver, lane: number, x: Float64Array, values: Float64Array): void {
    const { space } = this;
    const value = this.laneValues[lane];
    values[0] = space.load(x);
    for (let g = 0; g < value.length; g++) {
      value[g] = space.value[g];
      area[2 * g + lane] = space.area[g];
      weight[2 * g + lane] = space.weight[g];
    }
  }

  private readLane({ leastPivot, results }: PairSolver, lane: number, values: Float64Array): void {
    if (!(leastPivot[lane] > 0)) return this.reject(values);
    const { readings, demands } = this;
    let at = lane;
    for (let p = 0; p < readings.length; p++, at += 2) readings[p] = results[at];
    for (let g = 0; g < demands.length; g++) {
      const demand = demands[g];
      for (let k = 0; k < demand.length; k++, at += 2) demand[k] = results[at];
    }
    this.judge(this.laneValues[lane], values);
  }

  private judge(value: Float64Array, values: Float64Array): void {
    const { readings, demands, proportional, objectiveCount } = this;
    const { groups, limits } = this.space;
    let at = 1;
    if (objectiveCount === 2) values[at++] = readings[0];
    for (let g = 0; g < groups.length; g++) {
      const atLargest = proportional[g];
      const ratio = atLargest
        ? Math.min(NO_STRENGTH_RATIO, (groupRatio(demands[g], atLargest) * groups[g].max) / value[g])
        : groupRatio(demands[g], groups[g].capacity(value[g]));
      values[at++] = ratio - FEASIBLE_RATIO;
    }
    for (let p = 0; p < limits.length; p++)
      values[at++] = readings[objectiveCount - 1 + p] / limits[p].limit - FEASIBLE_RATIO;
  }

  private reject(values: Float64Array): void {
    values.fill(NO_STRENGTH_RATIO, 1, this.objectiveCount + this.constraintCount);
  }
}
