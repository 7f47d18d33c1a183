/** Seeded random numbers: Chris Doty-Humphrey's small fast counter (sfc32), the same on every machine. */

const TWO_TO_32 = 2 ** 32;
/** Rounds thrown away, so that neighbouring seeds give unrelated streams. */
const WARM_UP = 20;

export class Random {
  private readonly state = new Int32Array(4);
  private readonly spare = new Float64Array([NaN]);

  constructor(seed: number) {
    this.state.set([0x9e3779b9, seed, Math.floor(seed / TWO_TO_32), 1]);
    for (let round = 0; round < WARM_UP; round++) this.bits();
  }

  /** In [0, 1). */
  uniform(): number {
    return this.bits() / TWO_TO_32 + 0.5;
  }

  /** Mean 0 and deviation 1, by Marsaglia's polar method. */
  normal(): number {
    const spare = this.spare[0];
    if (!Number.isNaN(spare)) {
      this.spare[0] = NaN;
      return spare;
    }
    for (;;) {
      const u = 2 * this.uniform() - 1;
      const v = 2 * this.uniform() - 1;
      const square = u * u + v * v;
      if (square >= 1 || square === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(square)) / square);
      this.spare[0] = v * scale;
      return u * scale;
    }
  }

  /** From 0 to `count` − 1. */
  integer(count: number): number {
    return Math.floor(this.uniform() * count);
  }

  /** A signed 32-bit integer. */
  private bits(): number {
    const { state } = this;
    const b = state[1];
    const c = state[2];
    const output = (state[0] + b + state[3]) | 0;
    state[0] = b ^ (b >>> 9);
    state[1] = c + (c << 3);
    state[2] = ((c << 21) | (c >>> 11)) + output;
    state[3]++;
    return output;
  }
}
