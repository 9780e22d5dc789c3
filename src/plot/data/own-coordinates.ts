// The coordinates that a result's file gives it over a plane, where the command names none.
import { findVariable } from "../../datasets/dataset.js";
import { over } from "../../evaluate/place/aligned.js";
import { ownHorizontal, placeLimitsOf } from "../../evaluate/place/position.js";
import { amended, type Plan } from "../../evaluate/plan.js";
import { fileVariablePlan } from "../../evaluate/file-variable.js";
import { textAttribute } from "../../grid/attributes.js";
import { type Dimension, Z } from "../../grid/dimensions.js";
import type { PlotOptions } from "../options.js";
import type { PlotScope } from "../stores.js";
import { varyingDimensions } from "./plans.js";

/** The longitudes and latitudes of a curvilinear grid. CANCEL MODE LONG_LABEL leaves a map on its own axes. */
export function mapCoordinates(plan: Plan, { modes }: PlotScope): readonly [Plan, Plan] | undefined {
  const varying = varyingDimensions(plan);
  const showsAngles = modes.isSet("LONG_LABEL") && modes.isSet("LATIT_LABEL");
  const position = showsAngles && varying.length === 2 ? ownHorizontal(plan) : undefined;
  if (!position?.coordinates || !varying.every((d) => position.extents[d])) return undefined;
  const [longitude, latitude] = position.coordinates.map((each) => over(each, plan.extents));
  return [amended(longitude, "units", "degrees_east"), amended(latitude, "units", "degrees_north")];
}

/** The heights or depths of a section, if its variable names some in `coordinates` that say which way is `positive`. */
export function namedHeights({ provenance, extents }: Plan, across: Dimension, scope: PlotScope): Plan | undefined {
  const { variable, dataset, regriddings } = provenance;
  const isOnOwnGrid = extents.every((extent, d) => !extent || extent.axis === variable?.grid.axes[d]);
  if (!variable || !dataset || regriddings.length > 0 || !isOnOwnGrid) return undefined;
  const heights = (textAttribute(variable.attributes, "coordinates")?.split(/\s+/) ?? [])
    .filter((name) => name !== variable.name)
    .flatMap((name) => findVariable(dataset, name, true) ?? findVariable(dataset, name) ?? [])
    .filter(({ type, grid }) => type === "number" && [across, Z].every((d) => grid.axes[d] === extents[d]?.axis))
    .filter(({ grid }) => grid.axes.every((axis, d) => !axis || !extents[d]?.collapsed))
    .find(({ attributes }) => textAttribute(attributes, "positive"));
  return heights && over(fileVariablePlan(dataset, heights, scope), extents);
}

/** On a rotated or projected grid, /HLIMITS and /VLIMITS are in the units of its own axes unless LON= or LAT= is given. */
export function isFramedOnOwnAxes(plan: Plan, { axes }: PlotOptions): boolean {
  const isFramed = axes?.horizontal.limits ?? axes?.vertical.limits ?? axes?.firstLimits ?? axes?.secondLimits;
  if (!isFramed || placeLimitsOf(plan)?.slice(0, 2).some(Boolean)) return false;
  const isWorkedOut = ownHorizontal(plan)?.coordinates?.[0].provenance.kind === "expression";
  return isWorkedOut && varyingDimensions(plan).every((d) => plan.extents[d]?.axis.units !== "");
}
