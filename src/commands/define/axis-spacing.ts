// Where DEFINE AXIS puts the points: from lo:hi:delta, from calendar months, or from the values of expressions.
import type { Monitor } from "../../diagnostics/monitor.js";
import { limitsOf } from "../../evaluate/limits.js";
import { load } from "../../evaluate/load.js";
import { resolveExpression } from "../../evaluate/resolve.js";
import { type AxisDefinition, makeAxis, regularSpacing, type Spacing, spacingOf } from "../../grid/axis.js";
import { midnight } from "../../grid/calendar.js";
import { type Position, positionOn } from "../../grid/region.js";
import { separateRepeats } from "../../grid/repeated-coordinates.js";
import { type TimeScale, valueAtDate } from "../../grid/time.js";
import { parseExpressions } from "../../language/parse.js";
import type { SpanSyntax } from "../../language/syntax.js";
import { defaultContext } from "../context.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";
import { improperAxis } from "./axis-meaning.js";

export type AxisMeaning = Omit<AxisDefinition, "spacing">;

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

function endsOf(span: SpanSyntax, meaning: AxisMeaning): [number, number] {
  const scale = makeAxis({ ...meaning, spacing: regularSpacing(0, 1, 1) });
  const limits = limitsOf(span, "world");
  const [first, last] = [positionOn(scale, limits.lo), positionOn(scale, limits.hi)];
  return [Math.min(first, last), Math.max(first, last)];
}

function pointCount(call: Invocation): number | undefined {
  const points = call.number("NPOINTS");
  if (points !== undefined && !(Number.isInteger(points) && points >= 1)) throw improperAxis(`/NPOINTS=${points}`);
  return points;
}

export function spacingOfSpan(span: SpanSyntax, meaning: AxisMeaning, call: Invocation): Spacing {
  const [lo, hi] = endsOf(span, meaning);
  const byEdges = call.has("EDGES");
  const points = pointCount(call);
  if (points === 1 && !byEdges) {
    if (lo !== hi) throw improperAxis("NPOINTS=1 incompatible with limits given");
    return regularSpacing(lo, span.delta ?? 1, 1);
  }
  const step = points === undefined ? span.delta : (hi - lo) / (byEdges ? points : points - 1);
  if (step === undefined || !(step > 0))
    throw improperAxis("error in start,end,delta", "Give lo:hi:delta with delta above 0, or lo:hi with /NPOINTS.");

  // Points stop at the one nearest to hi, but edges and dates go on until they have reached it.
  const steps = (hi - lo) / step;
  const wholeSteps = byEdges || span.lo.kind === "date" ? Math.ceil(steps - SHORTFALL) : Math.round(steps);
  const size = points ?? (byEdges ? wholeSteps : wholeSteps + 1);
  if (size < 1) throw improperAxis("/EDGES needs at least two edges");
  if (size > MOST_POINTS) throw improperAxis(`it would have ${size} points, and the limit is ${MOST_POINTS}`);
  return regularSpacing(byEdges ? lo + step / 2 : lo, step, size);
}

/** One cell for each calendar month. Limits are dates, or the numbers of months, with 1 the month of the origin. */
export function spacingOfMonths(span: SpanSyntax, scale: TimeScale, call: Invocation): Spacing {
  if (span.delta !== 1 || call.has("NPOINTS"))
    throw improperAxis("DEFINE AXIS/MONTHLY True-month axis delta-t must be 1");
  const { origin } = scale.time;
  const monthOf = (position: Position): number =>
    typeof position === "number"
      ? origin.year * 12 + origin.month + Math.round(position) - 2
      : position.year * 12 + position.month - 1;
  const { lo, hi } = limitsOf(span, "world");
  const [first, last] = [monthOf(lo), monthOf(hi)].sort((a, b) => a - b);
  // With /EDGES, 1-JAN-2000:1-JAN-2001 ends with December, and so does 1-JAN-2000:31-DEC-2000.
  const end = monthOf(hi) === last ? hi : lo;
  const endsOnEdge = call.has("EDGES") && (typeof end === "number" || end.day === 1);
  const count = last - first + (endsOnEdge ? 1 : 2);
  const startOf = (month: number): number => valueAtDate(scale, midnight(Math.floor(month / 12), (month % 12) + 1, 1));
  return spacingOfEdges(Float64Array.from({ length: Math.max(0, count) }, (_, n) => startOf(first + n)));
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

export function spacingOfValues(text: string, call: Invocation, workspace: Workspace): Spacing {
  const [values, ...bounds] = parseExpressions(text).map((expression) => {
    const field = load(resolveExpression(expression, defaultContext(workspace), workspace), workspace.monitor);
    if (Array.isArray(field.values)) throw improperAxis("coordinates must be numbers, not strings");
    return field.values;
  });
  const points = pointCount(call);
  if (points !== undefined && points > values.length)
    throw improperAxis(`/NPOINTS=${points}, and the expression has only ${values.length} values`);
  const chosen = values.subarray(0, points === undefined ? undefined : points + Number(call.has("EDGES")));
  const increasing = separateRepeats(chosen);
  if (increasing !== chosen) workspace.monitor.note("Axis has repeated values -- micro-adjusting ...");
  if (!call.has("BOUNDS")) {
    if (bounds.length > 0) throw improperAxis("one expression gives the coordinates; a second needs /BOUNDS");
    return call.has("EDGES") ? spacingOfEdges(increasing) : spacingOf(increasing);
  }
  const edges = edgesOfBounds(increasing, bounds, workspace.monitor);
  const outside = increasing.findIndex((value, i) => !(edges[i] <= value && value <= edges[i + 1]));
  if (outside >= 0)
    throw improperAxis(`BOUNDS specified do not correctly enclose coordinate points: point ${outside + 1}`);
  // With /BOUNDS, Ferret takes the axis to be irregular even where it is not.
  return {
    regular: false,
    size: increasing.length,
    coordinates: Float64Array.from(increasing),
    edges: Float64Array.from(edges),
  };
}
