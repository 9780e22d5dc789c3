import type { Axes, Axis } from "../../grid/axis.js";
import { type Dimension, DIMENSIONS, INDEX_LETTERS, WORLD_LETTERS } from "../../grid/dimensions.js";
import { isTruePosition, PLACE_NAMES } from "../../grid/place-limits.js";
import type { RegionStore } from "../../grid/region-store.js";
import type { Limits, Position } from "../../grid/region.js";
import { formatCoordinate, formatPosition, labelDecimals } from "../coordinates.js";
import { dateStyleOf, formatDate } from "../dates.js";
import type { LabelModes } from "../label-modes.js";

const PLACE_NOTATIONS = ["longitude", "latitude", "plain", "plain", "plain", "plain"] as const;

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
    if (isTruePosition(limits))
      return formatPosition(PLACE_NOTATIONS[dimension], position, labelDecimals(dimension, modes));
    return axis
      ? formatCoordinate(axis, position, modes)
      : formatPosition("plain", position, labelDecimals(dimension, modes));
  };
  const { lo, hi } = limits;
  const ends = typeof lo === "number" && typeof hi === "number" && hi < lo ? [hi, lo] : [lo, hi];
  const name = isTruePosition(limits) ? PLACE_NAMES.at(dimension) : limits.by === "index" ? index : world;
  return `${name}=${[...new Set(ends.map(text))].join(":")}`;
}

/** A named region, or else the present one. It has no axes of its own, so its limits are written on those given. */
export function regionLines(regions: RegionStore, name: string | undefined, axes: Axes, modes: LabelModes): string[] {
  const region = name === undefined ? regions.current : regions.require(name);
  const title = name === undefined ? "default region:" : `region ${regions.named.get(name.toUpperCase())?.name}`;
  return [title, ...DIMENSIONS.map((d) => `        ${limitsText(region[d], d, axes[d], modes)}`)];
}
