// Chooses where a field is drawn: on coordinates that the command gives, in true position, or on its own axes.
import type { Plan } from "../../evaluate/plan.js";
import { X, Y, Z } from "../../grid/dimensions.js";
import type { PolygonLayer } from "../layers.js";
import type { PlotOptions } from "../options.js";
import type { PlotScope } from "../stores.js";
import { curvilinearPlane } from "./curvilinear.js";
import { atSea, type Lattice } from "./lattice.js";
import { isFramedOnOwnAxes, mapCoordinates, namedHeights } from "./own-coordinates.js";
import { type Plane, planeDimensions, type Reading, rectilinearPlane } from "./plane.js";
import { floorLayer } from "./true-depth.js";
import { askedRange } from "./window.js";

export interface FieldPlane extends Plane {
  /** What was read, for the labels. */
  readonly plan: Plan;
  readonly floor?: PolygonLayer;
}

/** A map on a grid's own cells, whose axes end at the limits of LON= and LAT=. */
function mapPlane(plan: Plan, plane: Plane): Plane {
  const [horizontal, vertical] = [plane.horizontal, plane.vertical].map((axis) => {
    const range = askedRange(plan, axis.notation.kind === "longitude" ? X : Y);
    const ends = range && { start: range.lo, end: range.hi, fitted: undefined };
    return { ...axis, ...ends, direction: undefined, downward: false };
  });
  return { ...plane, horizontal, vertical };
}

/** `given` holds the two coordinates that the command names, or none. */
export function readPlane(
  plan: Plan,
  given: readonly Plan[],
  reading: Reading,
  options: PlotOptions,
  scope: PlotScope,
): FieldPlane {
  if (given.length === 2) return { ...curvilinearPlane(plan, [given[0], given[1]], reading, options, scope), plan };
  const angles = isFramedOnOwnAxes(plan, options) ? undefined : mapCoordinates(plan, scope);
  if (angles) return { ...mapPlane(plan, curvilinearPlane(atSea(plan, scope), angles, reading, options, scope)), plan };
  const [across, up] = planeDimensions(plan, options);
  const heights = up === Z ? namedHeights(plan, across, scope) : undefined;
  if (heights) return { ...curvilinearPlane(plan, [undefined, heights], reading, options, scope), plan };
  return { ...rectilinearPlane(plan, reading, options, scope), plan };
}

export function readLattice(
  source: Plan,
  lattice: Lattice,
  merges: boolean,
  options: PlotOptions,
  scope: PlotScope,
): FieldPlane {
  const plan = lattice.sample(source);
  const plane = rectilinearPlane(plan, { ends: "cells", merges }, options, scope);
  return { ...plane, plan, floor: lattice.floor && floorLayer(lattice.floor, plan, plane, scope) };
}
