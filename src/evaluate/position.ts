// Where a plan's values are on the Earth, when its grid's own axes do not say.
//
// A file's variable on a curvilinear grid names its coordinates in the CF attribute `coordinates`, as in
// `temp:coordinates = "lon_rho lat_rho"`. They are given here as plans over the same points. Nothing is read.
import { findVariable } from "../datasets/dataset.js";
import { textAttribute } from "../grid/attributes.js";
import { type Dimension, X, Y, Z } from "../grid/dimensions.js";
import type { Region } from "../grid/region.js";
import { bearingOf } from "../grid/units.js";
import { parseExpression } from "../language/parse.js";
import type { Plan } from "./plan.js";
import { resolveExpression } from "./resolve.js";
import type { Scope } from "./scope.js";

export interface HorizontalPosition {
  readonly longitude: Plan;
  readonly latitude: Plan;
}

/** Whether values in these units are longitudes or latitudes. */
export function angleOfUnits(units: string): "longitude" | "latitude" | undefined {
  const bearing = bearingOf(units);
  if (bearing === "east" || bearing === "longitude") return "longitude";
  return bearing === "north" || bearing === "latitude" ? "latitude" : undefined;
}

/**
 * The coordinates that a plan's variable names, of those that vary in all the directions `along`. There are none for a
 * plan that has left the variable's grid, and none that has a direction which the plan has reduced.
 */
function namedCoordinates({ provenance, extents }: Plan, along: readonly Dimension[], scope: Scope): Plan[] {
  const { variable, dataset, regriddings } = provenance;
  const isOnOwnGrid = extents.every((extent, d) => !extent || extent.axis === variable?.grid.axes[d]);
  if (!variable || !dataset || regriddings.length > 0 || !isOnOwnGrid) return [];
  const names = textAttribute(variable.attributes, "coordinates")?.split(/\s+/) ?? [];
  const region: Region = extents.map((extent) => extent && { by: "index", lo: extent.lo, hi: extent.hi });
  const context = { dataset, region, interpolate: false };
  return names
    .filter((name) => /^\w+$/.test(name) && name !== variable.name)
    .flatMap((name) => findVariable(dataset, name, true) ?? findVariable(dataset, name) ?? [])
    .filter(({ type, grid }) => type === "number" && along.every((d) => grid.axes[d] === extents[d]?.axis))
    .filter(({ grid }) => grid.axes.every((axis, d) => !axis || !extents[d]?.collapsed))
    .map(({ name }) => resolveExpression(parseExpression(`'${name}'`), context, scope));
}

/** The longitude and latitude of each point of a plan, if both vary in X and Y. */
export function horizontalPosition(plan: Plan, scope: Scope): HorizontalPosition | undefined {
  const named = namedCoordinates(plan, [X, Y], scope);
  const longitude = named.find(({ provenance }) => angleOfUnits(provenance.units) === "longitude");
  const latitude = named.find(({ provenance }) => angleOfUnits(provenance.units) === "latitude");
  return longitude && latitude && { longitude, latitude };
}

/** The height or depth of each point of a section, if it varies in Z and in the direction `across`. */
export function verticalPosition(plan: Plan, across: Dimension, scope: Scope): Plan | undefined {
  const named = namedCoordinates(plan, [across, Z], scope);
  return named.find(({ provenance }) => textAttribute(provenance.variable?.attributes ?? [], "positive"));
}
