// /HEADING=ENHANCED: the file also holds the whole grid, so that Ferret reads a part of it with its first indices.
import type { Plan } from "../../evaluate/plan.js";
import type { Attribute } from "../../grid/attributes.js";
import { ABSTRACT_AXIS } from "../../grid/axis.js";
import { DIMENSIONS, E, F, T, X, Y, Z } from "../../grid/dimensions.js";
import { wholeAxis } from "../../grid/extent.js";
import { lengthOf } from "../../grid/slab.js";
import { type SaveJob, text } from "./job.js";
import { type AxisRole, placeNewAxis, roomFor } from "./new-axes.js";

/** Adds the grid and its whole axes, and gives the attributes that tie a variable to them. None if it needs none. */
export function addParentGrid(plan: Plan, roleOf: (direction: number) => AxisRole, job: SaveJob): Attribute[] {
  const { draft, options } = job;
  const extents = plan.extents.map((extent) => (extent?.collapsed ? undefined : extent));
  const rooms = DIMENSIONS.map((d) => extents[d] && roomFor(extents[d], d, job));
  const isRecord = (d: number): boolean => roleOf(d).mayGrow && !options.rigid;
  const isCut = extents.some((extent, d) => extent && !isRecord(d) && lengthOf(rooms[d] ?? extent) < extent.axis.size);
  const liesOutside = extents.some(
    (extent) => extent && (extent.axis === ABSTRACT_AXIS || extent.lo < 1 || extent.hi > extent.axis.size),
  );
  if (!options.parentGrid || !isCut) return [];
  if (liesOutside || extents[E] || extents[F]) {
    job.workspace.monitor.note("/HEADING=ENHANCED is ignored for data that are not within a grid of X, Y, Z and T");
    return [];
  }

  const dimensions = [draft.plainDimension("grid_definition", 1)];
  const position = draft.variables.length;
  const wholeJob = { ...job, options: { ...options, room: [] } };
  const names = DIMENSIONS.map((d) => {
    const extent = extents[d];
    if (!extent) return "NORMAL";
    return placeNewAxis(isRecord(d) ? extent : wholeAxis(extent.axis), d, roleOf(d), wholeJob).dimension.name;
  });
  const axes = text("axes", names.join(" "));
  let grid = draft.variables.find(({ attributes }) => attributes[0]?.value === axes.value);
  if (!grid) {
    const base = plan.provenance.gridName.toUpperCase() || "GRID";
    let name = base;
    for (let n = 1; draft.variable(name) || job.reservedNames.has(name); n++) name = `${base}${n}`;
    grid = { name, type: "char", dimensions, attributes: [axes] };
    draft.variables.splice(position, 0, grid);
  }
  const indices = (end: "lo" | "hi"): number[] => [X, Y, Z, T].map((d) => (isRecord(d) ? 0 : (rooms[d]?.[end] ?? 1)));
  return [
    text("parent_grid", grid.name),
    { name: "slab_min_index", type: "int", value: indices("lo") },
    { name: "slab_max_index", type: "int", value: indices("hi") },
  ];
}
