// The axes that `x=lo:hi:delta` and `i=lo:hi:step` make.
import { illegalLimits, invalidCommand, syntaxError } from "../diagnostics/errors.js";
import { LIMITS } from "../diagnostics/limits.js";
import {
  ABSTRACT_AXIS,
  type Axis,
  type AxisDefinition,
  makeAxis,
  regularSpacing,
  type Spacing,
  spacingOf,
} from "../grid/axis.js";
import { midnight } from "../grid/calendar.js";
import { coordinate, hasVoid, lowerEdge, upperEdge } from "../grid/cells.js";
import { type Dimension, WORLD_LETTERS, X, Y } from "../grid/dimensions.js";
import { positionOn } from "../grid/region.js";
import { isTimeAxis, secondsPerUnit } from "../grid/time.js";
import type { SpanSyntax } from "../language/syntax.js";
import { limitsOf } from "./limits.js";

type DeltaAxisMeaning = Omit<AxisDefinition, "spacing">;

export interface IndexStride {
  readonly first: number;
  readonly step: number;
  readonly size: number;
}

const DAYS_SINCE_YEAR_ZERO = {
  units: "days",
  time: { calendar: "GREGORIAN", origin: midnight(0, 1, 1), originText: "01-JAN-0000" },
} as const;

/** What a new axis takes from the one that it stands in for. It is never modulo. */
function likeAxis(source: Axis | undefined, dimension: Dimension, span: SpanSyntax): DeltaAxisMeaning {
  const plain = { name: "", direction: dimension };
  if (source && source !== ABSTRACT_AXIS)
    return { ...plain, units: source.units, positiveDown: source.positiveDown, time: source.time };
  if (span.lo.kind === "date") return { ...plain, ...DAYS_SINCE_YEAR_ZERO };
  if (!span.lo.hemisphere && (span.hi?.kind !== "coordinate" || !span.hi.hemisphere)) return plain;
  return { ...plain, units: dimension === X ? "degrees_east" : dimension === Y ? "degrees_north" : "" };
}

function checkedDelta({ delta }: SpanSyntax, dimension: Dimension): number {
  const letter = WORLD_LETTERS[dimension];
  if (delta === undefined) throw syntaxError(`G${letter}=lo:hi:delta with no delta`);
  if (delta <= 0) throw invalidCommand(`delta non-positive on ${letter} axis`, "An axis always increases.");
  return delta;
}

function checkedSize(size: number): number {
  if (size <= LIMITS.fieldSize) return size;
  throw illegalLimits(
    `the new axis would have ${size.toPrecision(3)} points`,
    `The limit is ${LIMITS.fieldSize.toLocaleString("en-US")}.`,
  );
}

/** `lo:hi:delta` in coordinates. Between dates, the delta is in hours. */
export function spanAxis(source: Axis | undefined, dimension: Dimension, span: SpanSyntax): Axis {
  const like = likeAxis(source, dimension, span);
  const [lo, hi] = endsOf(like, span);
  const scale = makeAxis({ ...like, spacing: regularSpacing(0, 1, 1) });
  const step =
    checkedDelta(span, dimension) * (span.lo.kind === "date" && isTimeAxis(scale) ? 3600 / secondsPerUnit(scale) : 1);
  return makeAxis({ ...like, spacing: regularSpacing(lo, step, checkedSize(Math.floor((hi - lo) / step + 1e-7) + 1)) });
}

function endsOf(like: DeltaAxisMeaning, span: SpanSyntax): number[] {
  const scale = makeAxis({ ...like, spacing: regularSpacing(0, 1, 1) });
  const { lo, hi } = limitsOf(span, "world");
  return [positionOn(scale, lo), positionOn(scale, hi)].sort((a, b) => a - b);
}

/** One cell from `lo:hi`, or around one coordinate, for regridding by an auxiliary variable. */
export function cellAxis(dimension: Dimension, span: SpanSyntax): Axis {
  const like = likeAxis(undefined, dimension, span);
  const [lo, hi] = endsOf(like, span);
  return makeAxis({ ...like, spacing: regularSpacing((lo + hi) / 2, hi - lo || 1, 1) });
}

/** The indices that `lo:hi:step` picks. They are cut to the axis, unless it is modulo. */
export function strideOn(source: Axis, dimension: Dimension, span: SpanSyntax): IndexStride {
  const { lo, hi } = limitsOf(span, "index") as { lo: number; hi: number };
  const step = checkedDelta(span, dimension);
  if (!Number.isInteger(step)) throw invalidCommand(`a stride must be a whole number of points, not ${step}`);
  const [first, last] = source.period ? [lo, hi] : [Math.max(1, lo), Math.min(source.size, hi)];
  if (last < first) {
    throw invalidCommand(
      `outside limits: ${WORLD_LETTERS[dimension]} axis`,
      `Its indices run from 1 to ${source.size}.`,
    );
  }
  return { first, step, size: checkedSize(Math.floor((last - first) / step) + 1) };
}

/** Edges lie halfway to the next point that the stride would take, or at the end of the source if there is none. */
function unevenSpacing(source: Axis, { first, step, size }: IndexStride): Spacing {
  const edgeBelow = (index: number): number => {
    if (!source.period && index - step < 1) return lowerEdge(source, 1);
    if (!source.period && index > source.size) return upperEdge(source, source.size);
    return (coordinate(source, index - step) + coordinate(source, index)) / 2;
  };
  return spacingOf(
    Float64Array.from({ length: size }, (_, n) => coordinate(source, first + n * step)),
    Float64Array.from({ length: size + 1 }, (_, n) => edgeBelow(first + n * step)),
  );
}

export function strideAxis(source: Axis, dimension: Dimension, span: SpanSyntax): Axis {
  const stride = strideOn(source, dimension, span);
  const { first, step, size } = stride;
  const meetsVoid = hasVoid(source) && (first < 1 || first + (size - 1) * step > source.size);
  const spacing =
    source.spacing.regular && !meetsVoid
      ? regularSpacing(coordinate(source, first), source.spacing.step * step, size)
      : unevenSpacing(source, stride);
  return makeAxis({ ...likeAxis(source, dimension, span), spacing });
}
