// What LON=, LAT= and DEPTH= ask for, and the axes and labels of what they give.
import { FerretError } from "../../diagnostics/errors.js";
import { type Axis, makeAxis, regularSpacing, type Spacing, spacingOf } from "../../grid/axis.js";
import { type Dimension, X, Y, Z } from "../../grid/dimensions.js";
import { collapseExtent, type Extent, extentOver } from "../../grid/extent.js";
import { type Interval, PLACE_NAMES } from "../../grid/place-limits.js";
import type { TransformSyntax } from "../../language/syntax.js";
import { amended, type Plan } from "../plan.js";

/** In one of longitude, latitude and depth. */
export interface CoordinateRequest {
  readonly limits?: Interval;
  readonly transform?: TransformSyntax;
  /** With `lo:hi:delta`, the step of a new axis. The transform is then the way of regridding. */
  readonly delta?: number;
  /** It stands in the variable's own square brackets. */
  readonly isWritten?: boolean;
}

/** Longitude, latitude and depth. */
export type PlaceRequest = readonly (CoordinateRequest | undefined)[];

export function isPoint(request: CoordinateRequest | undefined): request is CoordinateRequest & { limits: Interval } {
  return request?.limits !== undefined && request.limits.lo === request.limits.hi;
}

/** The first three letters of its transform. One position has nothing to reduce, but can be counted. */
export function codeOf(request: CoordinateRequest | undefined): string | undefined {
  const code = request?.transform?.name.slice(0, 3);
  const isIdle =
    code === "NUL" || (isPoint(request) && ["ITP", "AVE", "MIN", "MAX", "SUM", "NRS", "LIN"].includes(code ?? ""));
  return isIdle ? undefined : code;
}

export function takesNearest(request: CoordinateRequest | undefined): boolean {
  return request?.transform?.name.startsWith("NRS") ?? false;
}

export function placeAxis(direction: Dimension, spacing: Spacing, depthUnits = "m"): Axis {
  const units = direction === X ? "degrees_east" : direction === Y ? "degrees_north" : depthUnits;
  const goesRound = direction === X && spacing.regular && Math.abs(spacing.size * spacing.step - 360) < 1e-9;
  return makeAxis({
    name: "",
    direction,
    spacing,
    units,
    positiveDown: direction === Z,
    modulo: goesRound ? 360 : undefined,
  });
}

/** One position, or one value made of all that lies between two. */
export function singleExtent(direction: Dimension, { lo, hi }: Interval, depthUnits?: string): Extent {
  const spacing = lo === hi ? regularSpacing(lo, 1, 1) : spacingOf([(lo + hi) / 2], [lo, hi]);
  const extent = extentOver(placeAxis(direction, spacing, depthUnits), { lo: 1, hi: 1 });
  return lo === hi ? { ...extent, world: [lo, hi] } : collapseExtent(extent);
}

/** Records a transform, for the labels. */
export function withTransform(plan: Plan, dimension: Dimension, code: string, argument?: number): Plan {
  return amended(plan, "transforms", [...plan.provenance.transforms, { dimension, code, argument }]);
}

export function noPosition({ provenance }: Plan, directions: readonly Dimension[]): FerretError {
  const names = directions.map((d) => `${PLACE_NAMES[d]}=`).join(" and ");
  const lookedFor = directions.includes(Z)
    ? [
        "Looked for: a Z axis of depth, height or pressure; CF formula_terms; a variable of depths; layer thicknesses.",
        "SET VARIABLE/LAYERZ=depth names a variable of depths.",
      ]
    : [
        "Looked for: axes of longitude and latitude; a CF coordinates or grid_mapping attribute; a mesh; the data set's one longitude and latitude on the same axes.",
        "SET VARIABLE/CURVILINEAR=lon,lat names them, with [d=...] if they lie in another file. A reduction along the grid's own axes loses them.",
      ];
  return new FerretError(
    `illegal limits: ${provenance.name.toUpperCase() || "the result"} has no known position for ${names}`,
    { details: lookedFor },
  );
}
