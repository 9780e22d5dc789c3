// The discrete Fourier transform of any length. Complex numbers are stored as pairs of real and imaginary parts.
import FFT from "fft.js";
import type { Monitor } from "../../diagnostics/monitor.js";

/** Gives the sums of x[j] exp(-2 pi i j k / n). The array that it returns is reused by the next call. */
export type FourierTransform = (input: Float64Array) => Float64Array;

function powerOfTwoTransform(size: number): FourierTransform {
  const [fft, output] = [new FFT(size), new Float64Array(2 * size)];
  return (input) => {
    fft.transform(output, input);
    return output;
  };
}

/** Multiplies the first `count` entries, one by one. */
function multiply(first: Float64Array, second: Float64Array, product: Float64Array, count: number): void {
  for (let i = 0; i < 2 * count; i += 2) {
    const real = first[i] * second[i] - first[i + 1] * second[i + 1];
    product[i + 1] = first[i] * second[i + 1] + first[i + 1] * second[i];
    product[i] = real;
  }
}

/** Bluestein's method: the transform is a convolution with a chirp, which can be padded to a power of two. */
function chirpTransform(size: number, monitor: Monitor): FourierTransform {
  const padded = 2 ** Math.ceil(Math.log2(2 * size));
  const fft = new FFT(padded);
  const [chirp, output] = [new Float64Array(2 * size), new Float64Array(2 * size)];
  const [work, spectrum, kernel] = [0, 1, 2].map(() => new Float64Array(2 * padded));
  for (let j = 0; j < size; j++) {
    if (j % 65536 === 0) monitor.poll();
    // The square is reduced first, since the sine of a large angle loses digits.
    const angle = (Math.PI * ((j * j) % (2 * size))) / size;
    const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
    chirp.set([cosine, -sine], 2 * j);
    for (const at of [j, (padded - j) % padded]) work.set([cosine, sine], 2 * at);
  }
  fft.transform(kernel, work);
  return (input) => {
    multiply(input, chirp, work.fill(0), size);
    fft.transform(spectrum, work);
    monitor.poll();
    multiply(spectrum, kernel, spectrum, padded);
    fft.inverseTransform(work, spectrum);
    multiply(work, chirp, output, size);
    return output;
  };
}

export function fourierTransform(size: number, monitor: Monitor): FourierTransform {
  return size > 1 && Number.isInteger(Math.log2(size)) ? powerOfTwoTransform(size) : chirpTransform(size, monitor);
}
