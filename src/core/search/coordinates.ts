/** The coordinates in which a search takes its steps: a variable itself, or its logarithm. */
import type { Variable } from './problem.ts';
import type { Random } from './random.ts';

export class Coordinates {
  readonly count: number;
  readonly min: Float64Array;
  readonly max: Float64Array;
  readonly integer: Uint8Array;
  private readonly logarithmic: Uint8Array;
  private readonly least: Float64Array;
  private readonly most: Float64Array;

  constructor(variables: readonly Variable[], allowLogarithms: boolean) {
    this.count = variables.length;
    this.integer = Uint8Array.from(variables, ({ kind }) => Number(kind === 'integer'));
    this.logarithmic = Uint8Array.from(variables, ({ kind, logarithmic = false }) =>
      Number(allowLogarithms && logarithmic && kind === 'real'),
    );
    this.least = Float64Array.from(variables, ({ min }) => min);
    this.most = Float64Array.from(variables, ({ max }) => max);
    this.encode(this.least, (this.min = new Float64Array(this.count)));
    this.encode(this.most, (this.max = new Float64Array(this.count)));
  }

  encode(x: Float64Array, position: Float64Array): void {
    for (let i = 0; i < this.count; i++) position[i] = this.logarithmic[i] ? Math.log(x[i]) : x[i];
  }

  /** Integers are rounded. A position at or past a bound gives that bound exactly. */
  decode(position: Float64Array, x: Float64Array): void {
    const { min, max, least, most, integer, logarithmic } = this;
    for (let i = 0; i < this.count; i++) {
      const u = position[i];
      if (u <= min[i]) x[i] = least[i];
      else if (u >= max[i]) x[i] = most[i];
      else if (logarithmic[i]) x[i] = Math.min(most[i], Math.max(least[i], Math.exp(u)));
      else x[i] = integer[i] ? Math.round(u) : u;
    }
  }

  /** A position drawn uniformly from the whole space. */
  draw(random: Random, position: Float64Array): void {
    for (let i = 0; i < this.count; i++) {
      const width = this.max[i] - this.min[i];
      position[i] = this.min[i] + (this.integer[i] ? random.integer(width + 1) : random.uniform() * width);
    }
  }
}
