// Values on a mesh, or on levels that follow the sea floor, are drawn from samples on an even lattice.
//
// A lattice is about as fine as the picture, so the cost of drawing does not grow with the mesh. SHADE takes the value
// of the cell that holds each sample, and so shows the model's own cells. The other marks interpolate.
import { formulaPlan, type Operation } from "../../evaluate/formula.js";
import { masked } from "../../evaluate/place/aligned.js";
import { directionsOf, type Horizontal, ownHorizontal, type Vertical } from "../../evaluate/place/position.js";
import { horizontalOfAxes, regriddedHorizontally, regriddedVertically } from "../../evaluate/place/regrid.js";
import { placeAxis } from "../../evaluate/place/request.js";
import type { LayeredVertical } from "../../evaluate/place/vertical-move.js";
import { axisVertical } from "../../evaluate/place/vertical.js";
import { type Plan, withExtents } from "../../evaluate/plan.js";
import { type Axis, regularSpacing } from "../../grid/axis.js";
import { type Dimension, X, Y, Z } from "../../grid/dimensions.js";
import { type Interval, PLACE_DIRECTIONS } from "../../grid/place-limits.js";
import { boxAround } from "../../place/overlaps.js";
import { RADIANS } from "../../place/sphere.js";
import type { PlotOptions } from "../options.js";
import type { PlotScope } from "../stores.js";
import { varyingDimensions } from "./plans.js";
import { depthRange, trueVertical } from "./true-depth.js";
import { askedRange, sampledRange } from "./window.js";

/** What the samples are for. */
export type Sampling = "cells" | "smooth" | "arrows" | "flow";

/** The most samples across and up. */
const LATTICE_SIZES: Readonly<Record<Sampling, readonly [number, number]>> = {
  cells: [1000, 750],
  smooth: [600, 450],
  arrows: [36, 27],
  flow: [240, 180],
};

const FIRST_VALID: Operation = { name: "first valid", code: ([a, b]) => `${a} === ${a} ? ${a} : ${b}` };

export interface Lattice {
  /** A plan's values on the lattice, with its own labels. */
  sample(plan: Plan): Plan;
  /** For a section, the depth of the sea floor along it. */
  readonly floor?: Vertical["floor"];
}

function evenAxis(d: Dimension, { lo, hi }: Interval, count: number, units?: string): Axis {
  const step = (hi - lo) / count;
  return placeAxis(d, regularSpacing(lo + step / 2, step, count), units);
}

/** Linear values end short of a missing neighbour. The nearest fill the rest of their cells. */
function sampled(plan: Plan, sampling: Sampling, by: (method: string) => Plan, { monitor }: PlotScope): Plan {
  const first = by(sampling === "cells" ? "NRST" : "LIN");
  const isCut = sampling === "smooth" && PLACE_DIRECTIONS.some((d) => askedRange(plan, d));
  const result = isCut ? formulaPlan(FIRST_VALID, [first, by("NRST")], monitor) : first;
  return withExtents(result, first.extents, plan.provenance, []);
}

/** The mesh or the scattered points of a result that varies along nothing else. */
function unorderedCells(plan: Plan): Horizontal | undefined {
  const varying = varyingDimensions(plan);
  const horizontal = varying.length === 1 && !plan.features ? ownHorizontal(plan) : undefined;
  return horizontal && directionsOf(horizontal).join() === varying.join() ? horizontal : undefined;
}

function mapLattice(
  first: Plan,
  cells: Horizontal,
  sampling: Sampling,
  options: PlotOptions,
  scope: PlotScope,
): Lattice {
  const place = cells.place();
  const { west, east, south, north } = boxAround(place) ?? { west: 0, east: 360, south: -90, north: 90 };
  const margin = Math.max(place.spacing, (north - south) / 100);
  const wide = east - west + 2 * margin < 360 ? { lo: west - margin, hi: east + margin } : { lo: west, hi: west + 360 };
  const high = { lo: Math.max(-90, south - margin), hi: Math.min(90, north + margin) };
  const [lons, lats] = ([X, Y] as const).map((d) => sampledRange(first, d, [wide, high][d], options, scope.plots));
  const sides = [(lons.hi - lons.lo) * Math.cos(((lats.lo + lats.hi) / 2) * RADIANS), lats.hi - lats.lo];
  const most = LATTICE_SIZES[sampling];
  const step = Math.max(sides[0] / most[0], sides[1] / most[1]);
  const [x, y] = ([X, Y] as const).map((d) =>
    evenAxis(d, [lons, lats][d], Math.max(Math.ceil(most[d] / 4), Math.round(sides[d] / step))),
  );
  const to = horizontalOfAxes(x, y) as Horizontal;
  function sample(plan: Plan): Plan {
    const from = unorderedCells(plan);
    if (!from) return plan;
    const by = (method: string): Plan =>
      regriddedHorizontally(plan, from, to, { method, requested: { by: "delta" } }, scope);
    return sampled(plan, sampling, by, scope);
  }
  return { sample };
}

function sectionLattice(
  first: Plan,
  vertical: LayeredVertical,
  sampling: Sampling,
  options: PlotOptions,
  scope: PlotScope,
): Lattice {
  const depths = sampledRange(first, Z, depthRange(vertical, scope), options, scope.plots);
  const to = axisVertical(evenAxis(Z, depths, LATTICE_SIZES[sampling][1], vertical.units)) as LayeredVertical;
  function sample(plan: Plan): Plan {
    const from = trueVertical(plan, scope);
    if (!from) return plan;
    const by = (method: string): Plan =>
      regriddedVertically(plan, from, to, { method, requested: { by: "delta" } }, scope);
    return sampled(plan, sampling, by, scope);
  }
  return { sample, floor: vertical.floor };
}

/** The lattice on which a result is drawn, if it needs one. */
export function latticeFor(
  plan: Plan,
  sampling: Sampling,
  options: PlotOptions,
  scope: PlotScope,
): Lattice | undefined {
  const cells = unorderedCells(plan);
  if (cells) return mapLattice(plan, cells, sampling, options, scope);
  const vertical = varyingDimensions(plan).length <= 2 ? trueVertical(plan, scope) : undefined;
  return vertical && sectionLattice(plan, vertical, sampling, options, scope);
}

/** A result without the values that its grid's mask calls land. */
export function atSea(plan: Plan, { monitor }: PlotScope): Plan {
  return masked(plan, ownHorizontal(plan)?.mask, monitor);
}
