// TRANSECT: a variable along great circles, against distance.
import { FerretError } from "../../diagnostics/errors.js";
import { makeAxis, spacingOf } from "../../grid/axis.js";
import { X } from "../../grid/dimensions.js";
import { extentOver, NO_EXTENTS } from "../../grid/extent.js";
import { EARTH_RADIUS } from "../../place/equal-area.js";
import { pathThrough } from "../../place/great-circle.js";
import type { Points } from "../../place/place.js";
import { combinedProvenance } from "../formula.js";
import { load } from "../load.js";
import { keyOf, type Plan, withProvenance } from "../plan.js";
import { provenanceOf } from "../provenance.js";
import type { Scope } from "../scope.js";
import { masked } from "./aligned.js";
import { movedHorizontally, pointsTarget } from "./horizontal-move.js";
import { withMovedDepths } from "./moved-position.js";
import { directionsOf, horizontalOf } from "./position.js";

/** More than any picture shows. A finer grid is sampled more coarsely than it is. */
const MOST_STEPS = 20_000;

function refusal(message: string, ...details: string[]): FerretError {
  return new FerretError(`illegal limits: TRANSECT ${message}`, { details });
}

function waypointsOf(lists: readonly Plan[], { monitor }: Scope): Points {
  const [lons, lats] = lists.map((plan) => {
    const { values, shape } = load(plan, monitor);
    if (shape.filter((length) => length > 1).length > 1) throw refusal("needs 1-dimensional lists of positions");
    return values as Float64Array;
  });
  if (lons.length !== lats.length)
    throw refusal("needs as many latitudes as longitudes", `It has ${lons.length} and ${lats.length}.`);
  const bad = lons.findIndex((lon, n) => !Number.isFinite(lon) || !(Math.abs(lats[n]) <= 90));
  if (bad >= 0) throw refusal(`point ${bad + 1} is missing, or its latitude is past a pole`, "Longitudes come first.");
  return { lons, lats };
}

export function transectPlan(given: Plan, lons: Plan, lats: Plan, scope: Scope): Plan {
  const from = given.features ? undefined : horizontalOf(given);
  if (!from || (from.kind === "rectilinear" && directionsOf(from).length < 2))
    throw refusal(
      "needs a variable on a grid with known longitudes and latitudes",
      "Looked for: axes of longitude and latitude; a CF coordinates or grid_mapping attribute; a mesh.",
    );
  const path = pathThrough(waypointsOf([lons, lats], scope), from.place().spacing, MOST_STEPS);
  if (path.arcs.length < 2) throw refusal("needs two different points or more");
  const distances = path.arcs.map((arc) => (arc * EARTH_RADIUS) / 1000);
  // The end cells stop at the ends of the path, so that @DIN is over its length.
  const edges = [0, ...distances.map((distance, n) => (distance + (distances.at(n + 1) ?? distance)) / 2)];
  const attributes = [{ name: "long_name", type: "char", value: "Distance" }] as const;
  const axis = makeAxis({
    name: "DISTANCE",
    direction: X,
    units: "km",
    spacing: spacingOf(distances, edges),
    attributes,
  });
  const extents = NO_EXTENTS.with(X, extentOver(axis, { lo: 1, hi: axis.size }));
  const target = pointsTarget(from, extents, keyOf("path", path.lons.join(), path.lats.join()), () => path, "linear");
  const source = masked(given, from.mask, scope.monitor);
  const { units } = given.provenance;
  const provenance = provenanceOf("expression", { ...combinedProvenance([given]), units, gridName: "" });
  const plan = withProvenance(movedHorizontally(source, from, target, "ITP", scope), provenance);
  return withMovedDepths(plan, source, from, target, "ITP", scope);
}
