/**
 * Random numbers for simulation. seedrandom turns a name into a key; the numbers themselves come
 * from xoshiro128** (Blackman and Vigna 2021) and a ziggurat (Marsaglia and Tsang 2000), which give
 * a normal in a tenth of the time.
 */
import seedrandom from 'seedrandom';

const BATCH = 16;
const LAYERS = 128;
const TAIL = 3.442619855899;
const LAYER_AREA = 9.91256303526217e-3;
const bell = (x: number): number => Math.exp((-x * x) / 2);

/** The half-width of each layer, from the base, whose width counts the tail, to the top. */
const WIDTHS = new Float64Array(LAYERS + 1);
WIDTHS.set([LAYER_AREA / bell(TAIL), TAIL]);
for (let i = 2; i < LAYERS; i++)
  WIDTHS[i] = Math.sqrt(-2 * Math.log(LAYER_AREA / WIDTHS[i - 1] + bell(WIDTHS[i - 1])));
const HEIGHTS = WIDTHS.map(bell);

function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  word = Math.imul(word ^ (word >>> 15), 0x735a2d97);
  return word ^ (word >>> 15);
}

function keyOf(name: string): Int32Array {
  const source = seedrandom(name);
  return Int32Array.from({ length: 4 }, () => source.int32());
}

/** A family of sequences. Each path has its own, so what one path draws never shifts another's. */
export class Stream {
  private readonly key: Int32Array;
  private readonly state = new Int32Array(4);
  /** Made in batches, so that drawing one is short enough for the compiler to inline. */
  private readonly words = new Int32Array(BATCH);
  private used = 0;
  private sign = 1;

  /** Making a key takes as long as a thousand normals, so a stream may take another's. */
  constructor(name: string | Stream) {
    this.key = typeof name === 'string' ? keyOf(name) : name.key;
    this.restart(0);
  }

  /** Goes to the start of a sequence. Its mirror image has every normal negated. */
  restart(sequence: number, mirrored = false): void {
    for (let i = 0; i < 4; i++)
      this.state[i] = scramble(this.key[i] + scramble(4 * sequence + i + 1));
    this.sign = mirrored ? -1 : 1;
    this.used = BATCH;
  }

  private refill(): void {
    const { state, words } = this;
    let a = state[0];
    let b = state[1];
    let c = state[2];
    let d = state[3];
    for (let k = 0; k < BATCH; k++) {
      const product = Math.imul(b, 5);
      words[k] = Math.imul((product << 7) | (product >>> 25), 9);
      const shifted = b << 9;
      c ^= a;
      d ^= b;
      b ^= c;
      a ^= d;
      c ^= shifted;
      d = (d << 11) | (d >>> 21);
    }
    state[0] = a;
    state[1] = b;
    state[2] = c;
    state[3] = d;
    this.used = 0;
  }

  private next(): number {
    if (this.used === BATCH) this.refill();
    return this.words[this.used++];
  }

  /** Strictly between 0 and 1. */
  uniform(): number {
    return ((this.next() >>> 0) + 0.5) / 2 ** 32;
  }

  normal(): number {
    return this.sign * this.plainNormal();
  }

  private plainNormal(): number {
    const bits = this.next();
    const layer = bits & (LAYERS - 1);
    const x = ((bits >> 7) + 0.5) * 2 ** -24 * WIDTHS[layer];
    // The sign tells the compiler that both are numbers. Without it, every result is allocated.
    return Math.abs(x) < WIDTHS[layer + 1] ? x : +this.atEdge(layer, x);
  }

  private atEdge(layer: number, x: number): number {
    if (layer > 0) {
      const floor = HEIGHTS[layer];
      return floor + this.uniform() * (HEIGHTS[layer + 1] - floor) < bell(x)
        ? x
        : this.plainNormal();
    }
    for (;;) {
      const beyond = -Math.log(this.uniform()) / TAIL;
      if (-2 * Math.log(this.uniform()) > beyond * beyond) return Math.sign(x) * (TAIL + beyond);
    }
  }

  /** A gamma variate of unit scale and `shape` ≥ 1, by Marsaglia and Tsang's squeeze. */
  gamma(shape: number): number {
    const d = shape - 1 / 3;
    const scale = 1 / Math.sqrt(9 * d);
    for (;;) {
      const z = this.plainNormal();
      const root = 1 + scale * z;
      const cube = root * root * root;
      const u = this.uniform();
      if (
        root > 0 &&
        (u < 1 - 0.0331 * z * z * z * z ||
          Math.log(u) < (z * z) / 2 + d * (1 - cube + Math.log(cube)))
      )
        return d * cube;
    }
  }
}
