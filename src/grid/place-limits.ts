// Limits in true position: LON=, LAT= and DEPTH=. A region holds them in its X, Y and Z, marked as true.
import { illegalLimits } from "../diagnostics/errors.js";
import { type Dimension, X, Y, Z } from "./dimensions.js";
import type { Limits, Region } from "./region.js";

/** By direction, X to Z. */
export const PLACE_NAMES: readonly string[] = ["LON", "LAT", "DEPTH"];

export const PLACE_DIRECTIONS: readonly Dimension[] = [X, Y, Z];

/** A single position has `lo` equal to `hi`. */
export interface Interval {
  readonly lo: number;
  readonly hi: number;
}

/** Longitude, latitude and depth, where there are limits. */
export type PlaceLimits = readonly (Interval | undefined)[];

export function isTruePosition(limits: Limits | undefined): boolean {
  return limits?.by === "world" && limits.meaning === "true";
}

export function hasHemisphere(limits: Limits | undefined): boolean {
  return limits?.by === "world" && limits.meaning === "hemisphere";
}

export function intervalOf(limits: Limits | undefined): Interval | undefined {
  if (limits?.by !== "world" || typeof limits.lo !== "number" || typeof limits.hi !== "number") return undefined;
  return { lo: Math.min(limits.lo, limits.hi), hi: Math.max(limits.lo, limits.hi) };
}

/** A region's limits in true position, if it has any. */
export function placeLimitsIn(region: Region): PlaceLimits | undefined {
  if (!region.some(isTruePosition)) return undefined;
  return PLACE_DIRECTIONS.map((d) => (isTruePosition(region[d]) ? intervalOf(region[d]) : undefined));
}

export function withoutPlace(region: Region): Region {
  return region.some(isTruePosition) ? region.map((limits) => (isTruePosition(limits) ? undefined : limits)) : region;
}

/** X= and Y= as LON= and LAT=. Beside a limit with a hemisphere letter, as in `x=140w,y=0`, a plain one is taken so too. */
export function asTruePosition(region: Region): Region {
  const { lo, hi } = intervalOf(region[Y]) ?? { lo: 0, hi: 0 };
  if (lo < -90 || hi > 90)
    throw illegalLimits("beside X= with a hemisphere letter, Y= is a latitude", "Use J= for a row of the grid.");
  return region.map((limits, d) => (d <= Y && limits?.by === "world" ? { ...limits, meaning: "true" } : limits));
}
