// /HEADING=ENHANCED: the file also holds the whole grid, so that Ferret reads a part of it with its first indices.
import { encodeParentGrid, parentAttributes } from "../datasets/cf/parent-grids.js";
import type { DraftDimension } from "../datasets/write/draft.js";
import type { Plan } from "../evaluate/plan.js";
import type { Attribute } from "../grid/attributes.js";
import { ABSTRACT_AXIS } from "../grid/axis.js";
import { type Dimension, DIMENSIONS, E, F, T, X, Y, Z } from "../grid/dimensions.js";
import { wholeAxis } from "../grid/extent.js";
import { lengthOf, type Range } from "../grid/slab.js";
import type { SaveJob } from "./job.js";
import { allottedRange, type AxisRole, placeNewAxis } from "./new-axes.js";

function freeGridName({ provenance }: Plan, { draft, reservedNames }: SaveJob): string {
  const base = provenance.gridName.toUpperCase() || "GRID";
  let name = base;
  for (let n = 1; draft.variable(name) || reservedNames.has(name); n++) name = `${base}${n}`;
  return name;
}

/** Adds the grid and its whole axes, and gives the attributes that tie a variable to them. None if it needs none. */
export function addParentGrid(plan: Plan, roleOf: (direction: number) => AxisRole, job: SaveJob): Attribute[] {
  const { draft, options } = job;
  const extents = plan.extents.map((extent) => (extent?.collapsed ? undefined : extent));
  const ranges = DIMENSIONS.map((d) => extents[d] && allottedRange(extents[d], d, job));
  const isRecord = (d: number): boolean => roleOf(d).mayGrow && !options.rigid;
  const isCut = extents.some((extent, d) => extent && !isRecord(d) && lengthOf(ranges[d] ?? extent) < extent.axis.size);
  const liesOutside = extents.some(
    (extent) => extent && (extent.axis === ABSTRACT_AXIS || extent.lo < 1 || extent.hi > extent.axis.size),
  );
  if (!options.parentGrid || !isCut) return [];
  if (liesOutside || extents[E] || extents[F]) {
    job.monitor.note("/HEADING=ENHANCED is ignored for data that are not within a grid of X, Y, Z and T");
    return [];
  }

  const wholeJob = { ...job, options: { ...options, allotted: [] } };
  const addAxis = (d: Dimension): DraftDimension | undefined => {
    const extent = extents[d];
    if (!extent) return undefined;
    return placeNewAxis(isRecord(d) ? extent : wholeAxis(extent.axis), d, roleOf(d), wholeJob).dimension;
  };
  const name = encodeParentGrid(
    draft,
    () => DIMENSIONS.map(addAxis),
    () => freeGridName(plan, job),
  );
  const rangeOf = (d: Dimension): Range => (isRecord(d) ? { lo: 0, hi: 0 } : (ranges[d] ?? { lo: 1, hi: 1 }));
  return parentAttributes(name, ([X, Y, Z, T] as const).map(rangeOf));
}
