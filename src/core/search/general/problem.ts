/** A problem as a library user states it, and its translation into what the searches take. */
import type { SearchProblem, Solution } from '../problem.ts';

export interface GeneralVariable {
  min: number;
  max: number;
  /** Default: `real`. */
  kind?: 'real' | 'integer';
  /** For a positive real variable that spans decades. */
  logarithmic?: boolean;
}

export interface Evaluation {
  /** All are minimised. */
  objectives: number[];
  /** Each is met when g ≤ 0. */
  inequalities?: number[];
  /** Each is met when |h| ≤ `tolerance`. */
  equalities?: number[];
}

export interface GeneralProblem {
  variables: readonly GeneralVariable[];
  /** Must return lists of the same lengths for every point. A value that is not finite rules the point out. */
  evaluate(x: number[]): Evaluation;
  /** Default: 1e-4, in the units of each equality. */
  tolerance?: number;
  /** For positive objectives that span decades. */
  logarithmicObjectives?: boolean;
}

export interface GeneralPoint extends Required<Evaluation> {
  x: number[];
  feasible: boolean;
}

const DEFAULT_TOLERANCE = 1e-4;
/** Stands for a value that is not finite. Sums and differences of it stay finite. */
const RULED_OUT = 1e300;

function checkVariable({ min, max, kind = 'real', logarithmic }: GeneralVariable, index: number): void {
  const fail = (advice: string): never => {
    throw new RangeError(`variables[${index}]: ${advice}`);
  };
  if (kind !== 'real' && kind !== 'integer') fail('kind must be "real" or "integer".');
  if (!Number.isFinite(min) || !Number.isFinite(max - min)) fail('min and max must be finite numbers.');
  if (min > max) fail(`min (${min}) exceeds max (${max}).`);
  if (kind === 'integer' && !(Number.isSafeInteger(min) && Number.isSafeInteger(max)))
    fail('the bounds of an integer variable must be whole numbers.');
  if (logarithmic && min <= 0) fail('a logarithmic variable needs a positive min.');
}

/** The searches see: objectives, inequalities, each equality as h − tol and −h − tol, and "all is finite". */
export class Translation implements SearchProblem {
  readonly variables: SearchProblem['variables'];
  readonly objectiveCount: number;
  readonly constraintCount: number;
  readonly logarithmicObjectives: boolean;
  private readonly problem: GeneralProblem;
  private readonly tolerance: number;
  private readonly inequalityCount: number;
  private readonly equalityCount: number;

  /** Evaluates the middle of the space once, to count objectives and constraints. */
  constructor(problem: GeneralProblem) {
    if (!problem.variables?.length) throw new RangeError('variables: give at least one.');
    problem.variables.forEach(checkVariable);
    this.tolerance = problem.tolerance ?? DEFAULT_TOLERANCE;
    if (!(this.tolerance > 0)) throw new RangeError('tolerance must be positive.');
    this.problem = problem;
    this.variables = problem.variables.map((variable) => ({ ...variable, kind: variable.kind ?? 'real' }));
    this.logarithmicObjectives = problem.logarithmicObjectives ?? false;
    const middle = this.variables.map(({ kind, min, max }) =>
      kind === 'integer' ? Math.round((min + max) / 2) : (min + max) / 2,
    );
    const sample = problem.evaluate(middle);
    if (!sample?.objectives?.length)
      throw new TypeError('evaluate must return { objectives: [...] } with at least one objective.');
    this.objectiveCount = sample.objectives.length;
    this.inequalityCount = sample.inequalities?.length ?? 0;
    this.equalityCount = sample.equalities?.length ?? 0;
    this.constraintCount = this.inequalityCount + 2 * this.equalityCount + 1;
  }

  evaluate(x: Float64Array, values: Float64Array): void {
    const point = new Array<number>(x.length);
    for (let i = 0; i < x.length; i++) point[i] = x[i];
    const { objectives, inequalities = [], equalities = [] } = this.problem.evaluate(point);
    if (
      objectives.length !== this.objectiveCount ||
      inequalities.length !== this.inequalityCount ||
      equalities.length !== this.equalityCount
    )
      throw new TypeError(
        `evaluate changed its number of objectives or constraints at x = [${x.join(', ')}].`,
      );
    let at = 0;
    for (const f of objectives) values[at++] = f;
    for (const g of inequalities) values[at++] = g;
    for (const h of equalities) {
      values[at++] = h - this.tolerance;
      values[at++] = -h - this.tolerance;
    }
    values[at] = 0;
    for (let k = 0; k < at; k++) if (!Number.isFinite(values[k])) values.fill(RULED_OUT);
  }

  pointOf({ x, values, feasible }: Solution): GeneralPoint {
    const all = Array.from(values, (value) => (value === RULED_OUT ? NaN : value));
    const from = this.objectiveCount + this.inequalityCount;
    return {
      x: Array.from(x),
      feasible,
      objectives: all.slice(0, this.objectiveCount),
      inequalities: all.slice(this.objectiveCount, from),
      equalities: Array.from(
        { length: this.equalityCount },
        (_, k) => (all[from + 2 * k] - all[from + 2 * k + 1]) / 2,
      ),
    };
  }
}
