// What is said when limits miss a variable.
import { illegalLimits } from "../diagnostics/errors.js";
import { MONTH_NAMES } from "../grid/calendar.js";
import { lowerEdge, upperEdge } from "../grid/cells.js";
import { type Dimension, INDEX_LETTERS, WORLD_LETTERS } from "../grid/dimensions.js";
import type { Extent } from "../grid/extent.js";
import type { Limits, Position } from "../grid/region.js";
import { dateAt, isTimeAxis } from "../grid/time.js";
import type { Plan } from "./plan.js";
import { titleOrText } from "./provenance.js";

function positionText(position: Position): string {
  if (typeof position === "number") return String(Number(position.toPrecision(7)));
  return `${position.day}-${MONTH_NAMES[position.month - 1]}-${String(position.year).padStart(4, "0")}`;
}

function letterOf(dimension: Dimension, { by }: Limits): string {
  return (by === "index" ? INDEX_LETTERS : WORLD_LETTERS)[dimension];
}

/** Such as `X=10:20`, or `L=3`. */
function limitsText(dimension: Dimension, limits: Limits): string {
  const [lo, hi] = [positionText(limits.lo), positionText(limits.hi)];
  return `${letterOf(dimension, limits)}=${lo === hi ? lo : `${lo}:${hi}`}`;
}

/** The ends of what can be read, written as `like` is: in indices, coordinates or dates. */
function extremesOf({ axis, reach }: Extent, like: Limits): Limits {
  if (like.by === "index") return { by: "index", ...reach };
  const [lo, hi] = [lowerEdge(axis, reach.lo), upperEdge(axis, reach.hi)];
  if (!isTimeAxis(axis) || typeof like.lo === "number") return { by: "world", lo, hi };
  return { by: "world", lo: dateAt(axis, lo), hi: dateAt(axis, hi) };
}

export function outOfRange(plan: Plan, dimension: Dimension, extent: Extent, limits: Limits): Error {
  const name = plan.provenance.name.toUpperCase() || "the result";
  return illegalLimits(
    `${name} does not exist at ${limitsText(dimension, limits)}`,
    `Axis extremes are ${limitsText(dimension, extremesOf(extent, limits))}`,
  );
}

export function ignoredLimitsNote({ provenance }: Plan, dimension: Dimension, limits: Limits): string {
  const name = provenance.name.toUpperCase() || titleOrText(provenance);
  return `Invalid ${letterOf(dimension, limits)} axis limits ignored: ${name}`;
}
