/** Seeded random numbers: Chris Doty-Humphrey's small fast counter (sfc32), the same on every machine. */

const TWO_TO_32 = 2 ** 32;
/** Rounds thrown away, so that neighbouring seeds give unrelated streams. */
const WARM_UP = 20;

// Marsaglia and Tsang's ziggurat (2000): the bell is covered by layers of equal area, the lowest with the tail.
const LAYERS = 128;
const TAIL_START = 3.442619855899;
const LAYER_AREA = 9.91256303526217e-3;
const bell = (x: number): number => Math.exp((-x * x) / 2);
/** The half-width of each layer from the bottom up, and 0 above the last. */
const EDGE = new Float64Array(LAYERS + 1);
EDGE[0] = LAYER_AREA / bell(TAIL_START);
EDGE[1] = TAIL_START;
for (let k = 2; k < LAYERS; k++)
  EDGE[k] = Math.sqrt(-2 * Math.log(LAYER_AREA / EDGE[k - 1] + bell(EDGE[k - 1])));

export class Random {
  private readonly state = new Int32Array(4);

  constructor(seed: number) {
    this.state.set([0x9e3779b9, seed, Math.floor(seed / TWO_TO_32), 1]);
    for (let round = 0; round < WARM_UP; round++) this.bits();
  }

  /** In [0, 1). */
  uniform(): number {
    return this.bits() / TWO_TO_32 + 0.5;
  }

  /** Mean 0 and deviation 1. */
  normal(): number {
    const bits = this.bits();
    const layer = bits & (LAYERS - 1);
    const x = (((bits >> 7) + 0.5) / 2 ** 24) * EDGE[layer];
    return Math.abs(x) < EDGE[layer + 1] ? x : this.normalAtEdge(layer, x);
  }

  /** From 0 to `count` − 1. */
  integer(count: number): number {
    return Math.floor(this.uniform() * count);
  }

  /** The few draws that fall where a layer sticks out of the bell, or in the tail. */
  private normalAtEdge(layer: number, x: number): number {
    if (layer > 0) {
      const floor = bell(EDGE[layer]);
      return floor + this.uniform() * (bell(EDGE[layer + 1]) - floor) < bell(x) ? x : this.normal();
    }
    for (;;) {
      const beyond = -Math.log(1 - this.uniform()) / TAIL_START;
      if (-2 * Math.log(1 - this.uniform()) >= beyond * beyond) return Math.sign(x) * (TAIL_START + beyond);
    }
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
