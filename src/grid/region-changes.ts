// What SET, DEFINE and CANCEL REGION do to the present region and to the named ones.
import { illegalLimits } from "../diagnostics/errors.js";
import { dateOfSeconds, secondsOfDate } from "./calendar.js";
import { type Dimension, DIMENSIONS, INDEX_LETTERS, WORLD_LETTERS } from "./dimensions.js";
import type { RegionStore } from "./region-store.js";
import { type Limits, NO_REGION, overlayRegion, type Position, type Region } from "./region.js";

/** How far the two limits of a direction move. */
export interface RegionShift {
  readonly by: Limits["by"];
  readonly lo: number;
  readonly hi: number;
}

export interface RegionRequest {
  /** Each is laid over those before it. */
  readonly layers: readonly Region[];
  /** One for each direction that moves. */
  readonly shifts: readonly (RegionShift | undefined)[];
}

/** A date moves by hours: /DT=24 gives the next day. */
function movedPosition(position: Position, by: number): Position {
  if (typeof position === "number") return position + by;
  return dateOfSeconds("GREGORIAN", secondsOfDate("GREGORIAN", position) + 3600 * by);
}

/** The moved limits, in only the directions that move. */
function shiftedLimits(present: Region, shifts: RegionRequest["shifts"]): Region {
  return DIMENSIONS.map((d) => {
    const [limits, shift] = [present[d], shifts[d]];
    if (!shift) return undefined;
    if (limits?.by !== shift.by) {
      const letter = (shift.by === "world" ? WORLD_LETTERS : INDEX_LETTERS)[d];
      throw illegalLimits(`/D${letter} moves the ${letter} limits, and the region has none`);
    }
    // Indices stay whole: /DL=0.5 moves L=1:3 to 2:4.
    if (limits.by === "index")
      return { by: "index", lo: Math.round(limits.lo + shift.lo), hi: Math.round(limits.hi + shift.hi) };
    return { ...limits, lo: movedPosition(limits.lo, shift.lo), hi: movedPosition(limits.hi, shift.hi) };
  });
}

function onlyAlong(region: Region, directions: readonly Dimension[]): Region {
  return DIMENSIONS.map((d) => (directions.includes(d) ? region[d] : undefined));
}

/** `SET REGION name` replaces the limits in all directions. With no name, those that no layer has stay. */
export function setRegion(name: string | undefined, { layers, shifts }: RegionRequest, regions: RegionStore): void {
  const region = layers.reduce(overlayRegion, name === undefined ? regions.current : regions.require(name));
  regions.current = overlayRegion(region, shiftedLimits(region, shifts));
}

/** The new region starts from the present limits in the `inherited` directions. */
export function defineRegion(
  name: string,
  { layers, shifts }: RegionRequest,
  inherited: readonly Dimension[],
  regions: RegionStore,
): void {
  const given = layers.reduce(overlayRegion, onlyAlong(regions.current, inherited));
  // /DX moves the limits just given, or else those that the name had, or else the present ones.
  const before = regions.named.get(name.toUpperCase())?.region ?? NO_REGION;
  const shifted = shiftedLimits([regions.current, before, given].reduce(overlayRegion), shifts);
  regions.named.set(name.toUpperCase(), { name, region: overlayRegion(given, shifted) });
}

/** Removes the limits in some directions of a named region or of the present one. With no directions, all of it goes. */
export function cancelRegion(name: string | undefined, directions: readonly Dimension[], regions: RegionStore): void {
  const kept = directions.length === 0 ? [] : DIMENSIONS.filter((d) => !directions.includes(d));
  const region = onlyAlong(name === undefined ? regions.current : regions.require(name), kept);
  if (name === undefined) regions.current = region;
  else if (directions.length > 0) regions.named.set(name.toUpperCase(), { name, region });
  else regions.named.delete(name.toUpperCase());
}
