// Where the points of a new axis lie: from lo:hi:delta, from calendar months, or from lists of values.
import { improperAxis } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { makeAxis, regularSpacing, type Spacing, spacingOf, type TimeEncoding } from "../axis.js";
import { midnight } from "../calendar.js";
import { type Position, positionOn } from "../region.js";
import { separateRepeats } from "../repeated-coordinates.js";
import { valueAtDate } from "../time.js";
import type { AxisMeaning } from "./meaning.js";
import type { AxisSpan, PointOptions } from "./options.js";

/** Indices are 32-bit integers in files and in Ferret. */
const MOST_POINTS = 2 ** 31 - 1;

/** The part of a step by which a rounded delta, such as 0.08333333, may fall short of the end. */
const SHORTFALL = 1e-4;

function spacingOfEdges(edges: Float64Array): Spacing {
  if (edges.length < 2) throw improperAxis("/EDGES needs at least two edges");
  return spacingOf(
    edges.subarray(1).map((upper, i) => (edges[i] + upper) / 2),
    edges,
  );
}

function endsOf({ lo, hi }: AxisSpan, meaning: AxisMeaning): [number, number] {
  const scale = makeAxis({ ...meaning, spacing: regularSpacing(0, 1, 1) });
  const [first, last] = [positionOn(scale, lo), positionOn(scale, hi)];
  return [Math.min(first, last), Math.max(first, last)];
}

function spacingOfSpan(span: AxisSpan, meaning: AxisMeaning, { count, byEdges }: PointOptions): Spacing {
  const [lo, hi] = endsOf(span, meaning);
  if (count === 1 && !byEdges) {
    if (lo !== hi) throw improperAxis("NPOINTS=1 incompatible with limits given");
    return regularSpacing(lo, span.delta ?? 1, 1);
  }
  const step = count === undefined ? span.delta : (hi - lo) / (byEdges ? count : count - 1);
  if (step === undefined || !(step > 0))
    throw improperAxis("error in start,end,delta", "Give lo:hi:delta with delta above 0, or lo:hi with /NPOINTS.");

  // Points stop at the one nearest to hi, but edges and dates go on until they have reached it:
  // 0:9:4 has the points 0, 4, 8, and the edges 0, 4, 8, 12.
  const steps = (hi - lo) / step;
  const wholeSteps = byEdges || typeof span.lo === "object" ? Math.ceil(steps - SHORTFALL) : Math.round(steps);
  const size = count ?? (byEdges ? wholeSteps : wholeSteps + 1);
  if (size < 1) throw improperAxis("/EDGES needs at least two edges");
  if (size > MOST_POINTS) throw improperAxis(`it would have ${size} points, and the limit is ${MOST_POINTS}`);
  return regularSpacing(byEdges ? lo + step / 2 : lo, step, size);
}

/** One cell for each calendar month. Limits are dates, or the numbers of months, with 1 the month of the origin. */
function spacingOfMonths({ span, values, count, byEdges }: PointOptions, time: TimeEncoding): Spacing {
  if (!span || values)
    throw improperAxis("DEFINE AXIS/MONTHLY True-month axis: Definition /FROMDATA not allowed. Use /T=LO:HI:DEL");
  if (span.delta !== 1 || count !== undefined)
    throw improperAxis("DEFINE AXIS/MONTHLY True-month axis delta-t must be 1");
  // Months are counted from January of year 0.
  const monthOf = (position: Position): number =>
    typeof position === "number"
      ? monthOf(time.origin) + Math.round(position) - 1
      : position.year * 12 + position.month - 1;
  const startOf = (month: number): number =>
    valueAtDate({ units: "days", time }, midnight(Math.floor(month / 12), (month % 12) + 1, 1));

  const [start, end] = monthOf(span.lo) <= monthOf(span.hi) ? [span.lo, span.hi] : [span.hi, span.lo];
  // With /EDGES, 1-JAN-2000:1-JAN-2001 ends with December, and so does 1-JAN-2000:31-DEC-2000.
  const endsOnEdge = byEdges && (typeof end === "number" || end.day === 1);
  const first = monthOf(start);
  const edgeCount = monthOf(end) - first + (endsOnEdge ? 1 : 2);
  return spacingOfEdges(Float64Array.from({ length: edgeCount }, (_, n) => startOf(first + n)));
}

/** Bounds come as one list of edges, or as a lower and an upper bound for each cell. */
function edgesOfBounds(coordinates: Float64Array, lists: readonly Float64Array[], monitor: Monitor): Float64Array {
  const size = coordinates.length;
  const pairs = lists.length === 2 && lists.every(({ length }) => length === size);
  const bounds = pairs ? Float64Array.from({ length: 2 * size }, (_, i) => lists[i % 2][i >> 1]) : lists[0];
  if (lists.length !== (pairs ? 2 : 1) || (bounds.length !== size + 1 && bounds.length !== 2 * size)) {
    throw improperAxis(`/BOUNDS needs the ${size} coordinates, then ${size + 1} edges or ${2 * size} bounds`);
  }
  if (bounds.length === size + 1) return bounds;
  for (let cell = 1; cell < size; cell++) {
    const gap = (bounds[2 * cell] - bounds[2 * cell - 1]) / Math.abs(bounds[2 * cell + 1] - bounds[2 * cell]);
    if (gap < -1e-7) throw improperAxis(`BOUNDS describe cells that overlap: cells ${cell} and ${cell + 1}`);
    if (gap > 1e-7) monitor.note("Bounds given describe non-contiguous axis cells: each gap goes to the cell above it");
  }
  return Float64Array.from({ length: size + 1 }, (_, i) => bounds[Math.max(0, 2 * i - 1)]);
}

function spacingOfValues(
  [values, ...bounds]: readonly Float64Array[],
  { count, byEdges, hasBounds }: PointOptions,
  monitor: Monitor,
): Spacing {
  if (count !== undefined && count > values.length)
    throw improperAxis(`/NPOINTS=${count}, and the expression has only ${values.length} values`);
  const chosen = values.subarray(0, count === undefined ? undefined : count + Number(byEdges));
  const increasing = separateRepeats(chosen);
  if (increasing !== chosen) monitor.note("Axis has repeated values -- micro-adjusting ...");
  if (!hasBounds) {
    if (bounds.length > 0) throw improperAxis("one expression gives the coordinates; a second needs /BOUNDS");
    return byEdges ? spacingOfEdges(increasing) : spacingOf(increasing);
  }
  const edges = edgesOfBounds(increasing, bounds, monitor);
  const outside = increasing.findIndex((value, i) => !(edges[i] <= value && value <= edges[i + 1]));
  if (outside >= 0)
    throw improperAxis(`BOUNDS specified do not correctly enclose coordinate points: point ${outside + 1}`);
  // With /BOUNDS, Ferret takes the axis to be irregular even where it is not, as with {1, 2}, {0.5, 1.5, 2.5}.
  return {
    regular: false,
    size: increasing.length,
    coordinates: Float64Array.from(increasing),
    edges: Float64Array.from(edges),
  };
}

export function spacingOfAxis(options: PointOptions, meaning: AxisMeaning, monitor: Monitor): Spacing {
  const { span, values, count } = options;
  if (meaning.trueMonths && meaning.time) return spacingOfMonths(options, meaning.time);
  if (count !== undefined && !(Number.isInteger(count) && count >= 1)) throw improperAxis(`/NPOINTS=${count}`);
  if (values) return spacingOfValues(values, options, monitor);
  if (span) return spacingOfSpan(span, meaning, options);
  throw improperAxis("no coordinates were given", "Use /X=lo:hi:delta name, or /X name = expression.");
}
