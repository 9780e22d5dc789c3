// Marsaglia's subtractive lagged Fibonacci generator, known as UNI. It gives the numbers of PyFerret's RANDU.

const LONG_LAG = 17;
const SHORT_LAG = 5;
const LARGEST = 2 ** 31 - 1;
const MULTIPLIER = 9069;

/** Before it is given a seed, the generator works in 15 bits. */
const SHORT_LARGEST = 2 ** 15 - 1;
const UNSEEDED = [
  30788, 23052, 2053, 19346, 10646, 19427, 23975, 19049, 10949, 19693, 29746, 26748, 2796, 23890, 29168, 31924, 16499,
];

function historyFrom(seed: number): Int32Array {
  const size = Math.min(Math.abs(seed), LARGEST);
  let value = size % 2 === 0 ? size - 1 : size;
  return Int32Array.from({ length: LONG_LAG }, () => (value = Math.imul(value, MULTIPLIER) & LARGEST));
}

export interface LaggedStream {
  readonly kind: "lagged";
  readonly history: Int32Array;
  readonly modulus: number;
  oldest: number;
}

/** The seed is a 32-bit integer, or 0 for none. */
export function laggedStream(seed: number): LaggedStream {
  const history = seed === 0 ? Int32Array.from(UNSEEDED) : historyFrom(seed);
  return { kind: "lagged", history, modulus: seed === 0 ? SHORT_LARGEST : LARGEST, oldest: LONG_LAG - 1 };
}

export function nextLagged(stream: LaggedStream): number {
  const { history, modulus, oldest } = stream;
  const difference = history[(oldest + SHORT_LAG) % LONG_LAG] - history[oldest];
  history[oldest] = difference < 0 ? difference + modulus : difference;
  stream.oldest = (oldest + LONG_LAG - 1) % LONG_LAG;
  return history[oldest] / modulus;
}
