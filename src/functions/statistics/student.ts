import type { ElementwiseFunction } from "../declaration.js";

/** Past this many degrees of freedom, the cutoff is extrapolated in their reciprocal, to about eight digits. */
const MOST_SUMMED = 20_000;

/**
 * The chance that |t| is below sqrt(freedom) * tan(angle), by the finite series for whole degrees of freedom
 * (Abramowitz and Stegun, 26.7.3 and 26.7.4).
 */
function chanceWithin(angle: number, freedom: number): number {
  const [sine, cosine] = [Math.sin(angle), Math.cos(angle)];
  const isOdd = freedom % 2 === 1;
  let [sum, term] = [0, isOdd ? cosine : 1];
  for (let power = isOdd ? 1 : 0; power <= freedom - 2; power += 2) {
    sum += term;
    term *= (cosine * cosine * (power + 1)) / (power + 2);
  }
  return isOdd ? (2 / Math.PI) * (angle + sine * sum) : sine * sum;
}

function cutoff(chance: number, freedom: number): number {
  if (freedom > MOST_SUMMED) {
    const [near, far] = [cutoff(chance, MOST_SUMMED / 2), cutoff(chance, MOST_SUMMED)];
    return far + (far - near) * (1 - MOST_SUMMED / freedom);
  }
  let [below, above] = [0, Math.PI / 2];
  for (let halving = 0; halving < 52; halving++) {
    const middle = (below + above) / 2;
    if (chanceWithin(middle, freedom) < chance) below = middle;
    else above = middle;
  }
  return Math.sqrt(freedom) * Math.tan(below);
}

/** A map of sample sizes holds the same few again and again. */
const known = new Map<string, number>();

export const STUDENT_T_CUTOFF: ElementwiseFunction = {
  kind: "elementwise",
  name: "STUDENT_T_CUTOFF",
  summary: "The two-sided critical value of Student's t",
  example: "LIST STUDENT_T_CUTOFF(95, {5, 10, 100})",
  parameters: [
    { name: "P", description: "The confidence level in percent, such as 95" },
    { name: "NF", description: "The degrees of freedom, whose fraction is dropped" },
  ],
  apply(percent, size) {
    if (!(percent > 0 && percent < 100 && size >= 1)) return NaN;
    const key = `${percent} ${Math.trunc(size)}`;
    if (known.size > MOST_SUMMED) known.clear();
    const value = known.get(key) ?? cutoff(percent / 100, Math.trunc(size));
    known.set(key, value);
    return value;
  },
};
