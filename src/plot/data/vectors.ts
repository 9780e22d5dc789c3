// The two components of a VECTOR command on one plane, for arrows or for flow lines.
import { pointsTrue } from "../../evaluate/place/directions.js";
import type { Plan } from "../../evaluate/plan.js";
import { isDepth } from "../../grid/axis.js";
import type { Extent } from "../../grid/extent.js";
import { unitNamed } from "../../grid/units.js";
import { fullTitle } from "../../report/labels.js";
import type { ContextLabel } from "../drawing/labels.js";
import { fieldLegend } from "../drawing/legend.js";
import type { Subject } from "../drawing/prepare.js";
import type { GridVectors } from "../geometry/vector-field.js";
import type { CellMesh, PolygonLayer } from "../layers.js";
import { badDimensions } from "../messages.js";
import type { PlotOptions } from "../options.js";
import type { PlotScope } from "../stores.js";
import { readLattice, readPlane } from "./field.js";
import { latticeFor, type Sampling } from "./lattice.js";
import { mapCoordinates } from "./own-coordinates.js";
import type { Reading } from "./plane.js";

/** Ferret has a label for /ASPECT, which scripts remove by its number: `GO unlabel ($LABNUM_ASPECT)`. */
const ASPECT_LABEL: ContextLabel = {
  role: "position",
  text: "adjustment for differing X/Y scales",
  shown: "",
  symbol: "LABNUM_ASPECT",
};

export interface VectorOptions extends PlotOptions {
  /** A factor for the vertical component, or "axes" to point where the flow would go on the axes as they are drawn. */
  readonly aspect?: number | "axes";
}

export interface PlaneVectors {
  readonly mesh: CellMesh;
  readonly components: GridVectors;
  readonly subject: Subject;
  /** The sea floor under a section. */
  readonly floor?: PolygonLayer;
}

/** The length in metres of an axis's unit, if it is one of distance. */
function metresPerUnit({ axis }: Extent): number | undefined {
  const unit = unitNamed(axis.units);
  return unit?.quantity === "length" || unit?.quantity === "angle" ? unit.size : undefined;
}

/** The plans are of the two components, and perhaps of their two coordinates. */
export function readVectors(
  given: readonly Plan[],
  sampling: Sampling,
  options: VectorOptions,
  scope: PlotScope,
): PlaneVectors {
  const [pair, coordinates] = [given.slice(0, 2), given.slice(2)];
  const reading: Reading = { ends: "cells", merges: false };
  const lattice = coordinates.length > 0 ? undefined : latticeFor(pair[0], sampling, options, scope);
  const [plane, second] = pair.map((plan) =>
    lattice ? readLattice(plan, lattice, false, options, scope) : readPlane(plan, coordinates, reading, options, scope),
  );
  const plans = [plane.plan, second.plan];
  const [shape, other] = [plane, second].map(({ mesh }) => `${mesh.columns} by ${mesh.rows}`);
  if (shape !== other || plane.along.join() !== second.along.join())
    throw badDimensions(
      "vector components must lie on matching planes",
      `The first is ${shape}, and the second ${other}.`,
    );

  const { mesh, along } = plane;
  const { aspect } = options;
  const isTrue = coordinates.length === 0 && !!mapCoordinates(plans[0], scope) && plans.every(pointsTrue);
  const [across, up] = along[0] < along[1] && !(isTrue && options.transpose) ? [plane, second] : [second, plane];
  const extents = along.map((d) => plans[0].extents[d] as Extent);
  const [metresAcross, metresUp] = extents.map(metresPerUnit);
  const followsAxes = aspect === "axes" && mesh.kind === "rectilinear";
  const unitRatio = followsAxes && metresAcross && metresUp ? metresAcross / metresUp : 1;
  const components = {
    across: across.mesh.values,
    up: up.mesh.values,
    stretch: typeof aspect === "number" ? aspect : unitRatio,
    followsAxes,
    rowsRunDown: isDepth(extents[1].axis),
    isTrue,
  };

  const title = plans.map((plan) => fullTitle(plan, scope.modes)).join(", ");
  const legend = fieldLegend({ title, plans, along }, options, scope);
  const remarks = aspect === undefined ? [] : [ASPECT_LABEL];
  return { mesh, components, floor: plane.floor, subject: { ...plane, title, plans, remarks, legend, isField: true } };
}
