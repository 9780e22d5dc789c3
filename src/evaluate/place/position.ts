// Where a plan's values are: its longitudes, latitudes and depths. Nothing is read until it is asked for.
//
// A file's variable finds its position by the conventions of its file. A result has the positions of all that it was
// made from, and the first that still fits its axes holds. So `tos - 20` and `temp[l=@ave]` keep theirs, `h * temp`
// has the depths of `temp`, and `tos[i=@ave]` has no longitudes.
import { type Axis, isLatitude, isLongitude } from "../../grid/axis.js";
import { type Dimension, DIMENSIONS, X, Y } from "../../grid/dimensions.js";
import { type Extent, type Extents, NO_EXTENTS } from "../../grid/extent.js";
import type { PlaceLimits } from "../../grid/place-limits.js";
import type { Place, PlaceKind } from "../../place/place.js";
import { RectilinearPlace } from "../../place/rectilinear.js";
import { extentsKey, keyOf, type Plan, withPositions } from "../plan.js";

export interface Horizontal {
  readonly kind: PlaceKind;
  /** Equal for equal places. Weights are cached under it. */
  readonly key: string;
  /** The cells that the place numbers, in its one or two directions. */
  readonly extents: Extents;
  /** Over those cells, in degrees. A rectilinear grid has its axes instead. */
  readonly coordinates?: readonly [longitude: Plan, latitude: Plan];
  /** It is above a half at sea. */
  readonly mask?: Plan;
  /** The areas that the file gives its cells, in square metres. */
  readonly areas?: Plan;
  place(): Place;
}

export interface Vertical {
  /** Set when the Z axis itself says all, so that every column has the same depths. */
  readonly isAxis: boolean;
  /** Metres, or those of a pressure. */
  readonly units: string;
  /** Of each value, positive down. It has only the directions in which it varies. */
  readonly depth: Plan;
  /** Of each value's layer. The rows of a table have none. */
  readonly layers?: { readonly top: Plan; readonly bottom: Plan };
  /** The depth of the sea floor, where the coordinate follows it. */
  readonly floor?: Plan;
}

export interface PlanPosition {
  /** What it is the position of, so that it is listed once. */
  readonly owner: object;
  horizontal(): Horizontal | undefined;
  vertical(): Vertical | undefined;
  /** It comes of moving values to other places, and not from a file. */
  readonly isMade?: true;
  /** The limits that LON=, LAT= and DEPTH= gave, if it comes of those. */
  readonly limits?: PlaceLimits;
  /** Those of them that were not reduced, which a plot shows. */
  readonly window?: PlaceLimits;
}

/** More than an expression ever needs, and few enough to keep a long sum quick. */
const MOST_POSITIONS = 8;

/** A result with the positions of what it was made from, after any of its own. */
export function inheriting(result: Plan, sources: readonly (Plan | undefined)[]): Plan {
  let positions = result.positions;
  for (const source of sources) {
    if (!source?.positions || source.positions === positions) continue;
    if (!positions) positions = source.positions;
    for (const position of source.positions) {
      const isKnown: boolean = positions.some(({ owner }) => owner === position.owner);
      if (!isKnown && positions.length < MOST_POSITIONS) positions = [...positions, position];
    }
  }
  return positions === result.positions ? result : withPositions(result, positions);
}

/** A value that is worked out at the first call. */
export function once<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => (made ??= { value: make() }).value;
}

export function directionsOf({ extents }: { readonly extents: Extents }): Dimension[] {
  return DIMENSIONS.filter((d) => extents[d]);
}

/** Whether an extent is some cells of an axis, and not one value made of them. */
export function liesOn(extent: Extent | undefined, axis: Axis | undefined): boolean {
  return extent !== undefined && !extent.collapsed && extent.axis.id === axis?.id;
}

/** The position that a plan's file or definition gives it, apart from its axes. */
export function ownHorizontal({ positions, extents }: Pick<Plan, "positions" | "extents">): Horizontal | undefined {
  for (const position of positions ?? []) {
    const horizontal = position.horizontal();
    if (horizontal?.extents.every((own, d) => !own || liesOn(extents[d], own.axis))) return horizontal;
  }
  return undefined;
}

/** The position that axes of longitude and latitude give, or one of them alone. */
export function axisHorizontal(extents: Extents): Horizontal | undefined {
  const ofKind = (extent: Extent | undefined, is: (axis: Axis) => boolean): Extent | undefined =>
    extent && !extent.collapsed && is(extent.axis) ? extent : undefined;
  const [x, y] = [ofKind(extents[X], isLongitude), ofKind(extents[Y], isLatitude)];
  if (!x && !y) return undefined;
  const own = NO_EXTENTS.with(X, x).with(Y, y);
  const place = once(() => new RectilinearPlace(x, y));
  return { kind: "rectilinear", key: keyOf("rectilinear", extentsKey(own)), extents: own, place };
}

export function horizontalOf(plan: Pick<Plan, "positions" | "extents">): Horizontal | undefined {
  return ownHorizontal(plan) ?? axisHorizontal(plan.extents);
}

/** The limits in true position that made a result. */
export function placeLimitsOf({ positions }: Plan): PlaceLimits | undefined {
  return positions?.find(({ limits }) => limits)?.limits;
}
