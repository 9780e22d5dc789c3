// The Mersenne Twister, seeded and drawn from as Python's `random.Random(text)` is.
import { createHash } from "node:crypto";

const SIZE = 624;

/** The text and its SHA-512 as one big-endian number, in 32-bit words from the least significant. */
function keyOf(seed: string): number[] {
  const hex = Buffer.from(seed).toString("hex") + createHash("sha512").update(seed).digest("hex");
  const words: number[] = [];
  for (let rest = BigInt(`0x${hex}`); rest > 0n; rest >>= 32n) words.push(Number(rest & 0xffffffffn));
  return words;
}

function initialState(key: readonly number[]): Uint32Array {
  const state = new Uint32Array(SIZE);
  const spread = (i: number, factor: number) => Math.imul(state[i - 1] ^ (state[i - 1] >>> 30), factor);
  state[0] = 19650218;
  for (let i = 1; i < SIZE; i++) state[i] = spread(i, 1812433253) + i;

  let at = 1;
  const mix = (factor: number, offset: number) => {
    state[at] = (state[at] ^ spread(at, factor)) + offset;
    if (++at < SIZE) return;
    state[0] = state[SIZE - 1];
    at = 1;
  };
  for (let n = 0; n < Math.max(SIZE, key.length); n++) mix(1664525, key[n % key.length] + (n % key.length));
  for (let n = 1; n < SIZE; n++) mix(1566083941, -at);
  state[0] = 0x80000000;
  return state;
}

export class PythonRandom {
  private readonly state: Uint32Array;
  private next = 0;

  constructor(seed: string) {
    this.state = initialState(keyOf(seed));
  }

  /** A number from 0 up to 1, of 53 bits. */
  random(): number {
    return ((this.word() >>> 5) * 2 ** 26 + (this.word() >>> 6)) / 2 ** 53;
  }

  chance(odds: number): boolean {
    return this.random() < odds;
  }

  uniform(low: number, high: number): number {
    return low + (high - low) * this.random();
  }

  choice<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** Draws with replacement. */
  choices<T>(items: readonly T[], count: number): T[] {
    return Array.from({ length: count }, () => items[Math.floor(this.random() * items.length)]);
  }

  /** Draws without replacement. Python does it this way from up to 21 items. */
  sample<T>(items: readonly T[], count: number): T[] {
    const pool = [...items];
    return Array.from({ length: count }, (_, n) => {
      const place = this.below(pool.length - n);
      const item = pool[place];
      pool[place] = pool[pool.length - n - 1];
      return item;
    });
  }

  private below(limit: number): number {
    for (;;) {
      const drawn = this.word() >>> Math.clz32(limit);
      if (drawn < limit) return drawn;
    }
  }

  private word(): number {
    const { state, next } = this;
    this.next = (next + 1) % SIZE;
    const joined = (state[next] & 0x80000000) | (state[this.next] & 0x7fffffff);
    state[next] = state[(next + 397) % SIZE] ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0);
    let word = state[next];
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return (word ^ (word >>> 18)) >>> 0;
  }
}
