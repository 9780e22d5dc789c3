// Blackman and Vigna's xoshiro256** generator. PyFerret's RANDU2 has it from gfortran, and these seeds match its own.

/** gfortran scrambles a seed with these four 64-bit words, given here by halves, the low half first. */
const KEYS = [0x50c2df49, 0xbd0c5b6e, 0x46e1df38, 0xd46061cd, 0xd6103544, 0xbb4f4d4e, 0x0756ad39, 0x114a583d];
const SEED_STEP = 37;
const HALF = 2 ** 32;

/** The 64-bit arithmetic is done on halves, because BigInt is many times slower. */
export interface XoshiroStream {
  readonly kind: "xoshiro";
  readonly state: Uint32Array;
}

export function xoshiroStream(seed: number): XoshiroStream {
  const state = Uint32Array.from(KEYS, (key, i) => key ^ (seed + SEED_STEP * (KEYS.length - 1 - i)));
  return { kind: "xoshiro", state };
}

/** From 0 up to, but not including, 1. */
export function nextXoshiro({ state }: XoshiroStream): number {
  // The output is the top 53 bits of 9 * rotateLeft(5 * word 1, 7).
  const low = (state[2] * 5) >>> 0;
  const high = (state[3] * 5 + Math.floor((state[2] * 5) / HALF)) >>> 0;
  const lowProduct = (((low << 7) | (high >>> 25)) >>> 0) * 9;
  const highProduct = (((high << 7) | (low >>> 25)) >>> 0) * 9 + Math.floor(lowProduct / HALF);
  advance(state);
  return (highProduct >>> 0) / HALF + (lowProduct >>> 11) / 2 ** 53;
}

/** Throws away the first values, in which seeds that are close still show it. */
export function warmedUp(stream: XoshiroStream): XoshiroStream {
  for (let i = 0; i < 20; i++) advance(stream.state);
  return stream;
}

function advance(state: Uint32Array): void {
  const [shiftedLow, shiftedHigh] = [state[2] << 17, (state[3] << 17) | (state[2] >>> 15)];
  for (let half = 0; half < 2; half++) {
    state[4 + half] ^= state[half];
    state[6 + half] ^= state[2 + half];
    state[2 + half] ^= state[4 + half];
    state[half] ^= state[6 + half];
  }
  state[4] ^= shiftedLow;
  state[5] ^= shiftedHigh;
  // A rotation by 45 exchanges the halves, and rotates by 13.
  const [low, high] = [state[7], state[6]];
  state[6] = (low << 13) | (high >>> 19);
  state[7] = (high << 13) | (low >>> 19);
}
