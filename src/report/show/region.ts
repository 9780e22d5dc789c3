import type { Axes, Axis } from "../../grid/axis.js";
import { type Dimension, DIMENSIONS, INDEX_LETTERS, WORLD_LETTERS } from "../../grid/dimensions.js";
import type { Limits, Position, Region } from "../../grid/region.js";
import { formatCoordinate, formatPosition, labelDecimals } from "../coordinates.js";
import { dateStyleOf, formatDate } from "../dates.js";
import type { LabelModes } from "../label-modes.js";

function limitsText(
  limits: Limits | undefined,
  dimension: Dimension,
  axis: Axis | undefined,
  modes: LabelModes,
): string {
  const [world, index] = [WORLD_LETTERS[dimension], INDEX_LETTERS[dimension]];
  if (!limits) return `${world}/${index} is unspecified`;
  const text = (position: Position): string => {
    if (typeof position !== "number") return formatDate(position, { ...dateStyleOf(modes), precision: "seconds" });
    if (limits.by === "index") return String(position);
    return axis
      ? formatCoordinate(axis, position, modes)
      : formatPosition("plain", position, labelDecimals(dimension, modes));
  };
  const { lo, hi } = limits;
  const ends = typeof lo === "number" && typeof hi === "number" && hi < lo ? [hi, lo] : [lo, hi];
  return `${limits.by === "index" ? index : world}=${[...new Set(ends.map(text))].join(":")}`;
}

/** A region has no axes of its own. Its limits are written as coordinates of those given. */
export function regionLines(region: Region, axes: Axes, modes: LabelModes): string[] {
  return DIMENSIONS.map((d) => `        ${limitsText(region[d], d, axes[d], modes)}`);
}
