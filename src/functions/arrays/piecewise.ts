import { X } from "../../grid/dimensions.js";
import { checkEqualCounts, countOf, positiveValue, singleValue } from "../arguments.js";
import { ArgumentError, type FieldFunction, NONE, numbers, resultAxes } from "../declaration.js";

/** The one setting of the control argument that is supported: joined segments whose ends are data points. */
const JOINED_THROUGH_POINTS = 6;

/** Marks the ends of chords that each stay within the tolerance of the points under them. Missing values end a chord. */
function markCorners(values: Float64Array, tolerance: number, kept: Uint8Array): void {
  let [start, lowest, highest] = [0, -Infinity, Infinity];
  for (let end = 1; end < values.length; end++) {
    const slope = (values[end] - values[start]) / (end - start);
    if (!(slope >= lowest && slope <= highest)) {
      [start, lowest, highest] = [end - 1, -Infinity, Infinity];
      kept[start] = 1;
    }
    lowest = Math.max(lowest, (values[end] - tolerance - values[start]) / (end - start));
    highest = Math.min(highest, (values[end] + tolerance - values[start]) / (end - start));
  }
  kept[0] = kept[values.length - 1] = 1;
}

export const PIECEWISE3: FieldFunction = {
  kind: "field",
  name: "PIECEWISE3",
  summary: "The indices to keep so that straight lines between them follow three series to within their tolerances",
  example: "LET n = I[I=1:15]; LIST PIECEWISE3(SIN(n/3), n, n, 6, 0.1, 0.1, 0.1)",
  parameters: [
    ...[1, 2, 3].map((n) => ({
      name: `V${n}`,
      description: `Series ${n}, such as a track's longitude, latitude or value`,
    })),
    { name: "CONTROL", description: "6, for joined segments whose ends are data points" },
    ...[1, 2, 3].map((n) => ({ name: `TOL${n}`, description: `How far the lines may stray from V${n}` })),
  ],
  axes: resultAxes(NONE, { [X]: { kind: "abstract", size: ([first]) => countOf(first) } }),
  check: (args) => checkEqualCounts(args, [0, 1, 2]),
  compute({ fields, result }) {
    const control = singleValue(fields[3], "CONTROL");
    if (control !== JOINED_THROUGH_POINTS) throw new ArgumentError(`CONTROL=${control} is not supported: use 6`);
    const kept = new Uint8Array(result.values.length);
    for (const n of [0, 1, 2])
      markCorners(numbers(fields[n]).values, positiveValue(fields[4 + n], `TOL${n + 1}`), kept);
    let count = 0;
    kept.forEach((isKept, i) => isKept && (result.values[count++] = i + 1));
  },
};
