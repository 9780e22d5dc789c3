// The cells of an axis, as CF's `bounds` (two for each cell) or Ferret's `edges` (one more than there are cells).
import { invalidCommand } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { type Attribute, findAttribute, textAttribute } from "../../grid/attributes.js";
import { cellSize } from "../../grid/cells.js";
import type { FixedType } from "../netcdf/stored-types.js";
import { isText, type RawFile, type RawVariable } from "../raw-file.js";
import type { Draft, DraftVariable } from "../write/draft.js";
import { canStore } from "../write/stored-values.js";
import { type AxisPart, isEven } from "./axis-part.js";
import { readUnpacked } from "./packing.js";
import { charAttribute } from "./strings.js";

export interface CellEdges {
  /** The variable that holds them. */
  readonly source: RawVariable;
  readonly kind: "bounds" | "edges";
  /** Nothing if the variable's values cannot be those of the axis's cells. */
  readonly edges: Float64Array | undefined;
  /** As the first cell's own two bounds give it. */
  readonly firstWidth?: number;
}

/** Bounds in single precision need not meet exactly. */
function slackOf(values: Float64Array, i: number, isSingle: boolean): number {
  return (isSingle ? 2 ** -22 : 1e-12) * Math.abs(values[i]) + 1e-5 * Math.abs(values[i + 1] - values[i]);
}

/** CF wants the two bounds of every cell in one order. Cells of 1 to 2 and of 3 to 2 cannot be trusted. */
function hasMixedOrder(bounds: Float64Array): boolean {
  const rises = (cell: number): boolean => bounds[2 * cell + 1] > bounds[2 * cell];
  for (let cell = 1; 2 * cell < bounds.length; cell++) if (rises(cell) !== rises(0)) return true;
  return false;
}

function edgesOfBounds(
  bounds: Float64Array,
  source: RawVariable,
  name: string,
  monitor: Monitor,
): Float64Array | undefined {
  if (hasMixedOrder(bounds)) return undefined;
  const size = bounds.length / 2;
  const edges = new Float64Array(size + 1);
  let hasGaps = false;
  for (let i = 0; i < size; i++) {
    const lower = Math.min(bounds[2 * i], bounds[2 * i + 1]);
    const gap = i === 0 ? 0 : lower - edges[i];
    const slack = slackOf(bounds, 2 * i, source.type === "float");
    if (gap < -slack) {
      monitor.note(`Axis definition error on axis: ${name}. Bounds describe cells that overlap one another`);
      return undefined;
    }
    hasGaps ||= gap > slack;
    // As in Ferret, a gap goes to the cell above it: 0:1 and 2:3 become 0:1 and 1:3.
    if (i === 0 || gap <= slack) edges[i] = lower;
    edges[i + 1] = Math.max(bounds[2 * i], bounds[2 * i + 1]);
  }
  if (hasGaps)
    monitor.note(`The bounds of axis ${name} describe non-contiguous cells. Each gap joins the cell above it`);
  return edges;
}

function encloses(edges: Float64Array, coordinates: Float64Array): boolean {
  return coordinates.every((value, i) => {
    const slack = slackOf(edges, i, false);
    const width = edges[i + 1] - edges[i];
    return width > 0 && width < Infinity && edges[i] - slack <= value && value <= edges[i + 1] + slack;
  });
}

/** `coordinates` increase. `reversed` says that the file holds them the other way round. */
export function readCellEdges(
  file: RawFile,
  { name, attributes }: RawVariable,
  { coordinates, reversed }: { coordinates: Float64Array; reversed: boolean },
  monitor: Monitor,
): CellEdges | undefined {
  const kind = (["bounds", "edges"] as const).find((each) => textAttribute(attributes, each)?.trim());
  if (!kind) return undefined;
  const sourceName = textAttribute(attributes, kind)?.trim() ?? "";
  const source =
    file.variables.find((each) => each.name === sourceName) ??
    file.variables.find((each) => each.name.toUpperCase() === sourceName.toUpperCase());
  const shape = kind === "bounds" ? [coordinates.length, 2] : [coordinates.length + 1];
  if (!source || isText(source) || source.dimensions.map(({ size }) => size).join() !== shape.join()) {
    const fault = source ? "has the wrong shape" : "is not in the file";
    monitor.note(`Ignoring the ${kind} attribute of axis ${name}: "${sourceName}" ${fault}`);
    return undefined;
  }

  const values = readUnpacked(file, source);
  if (kind === "bounds" ? reversed : values[0] > values[1]) values.reverse();
  const edges = kind === "bounds" ? edgesOfBounds(values, source, name, monitor) : values;
  if (edges && encloses(edges, coordinates))
    return { source, kind, edges, firstWidth: Math.abs(values[1] - values[0]) };
  monitor.note(
    `Error in ${kind} "${source.name}" or they do not enclose the points of axis ${name}. Substituting coordinate midpoints`,
  );
  return { source, kind, edges: undefined };
}

/** How cells are to be written. "where needed" is for axes whose coordinates alone would not give them back. */
export type CellEncoding = CellEdges["kind"] | "none" | "where needed";

/** Edges have a dimension of their own, which could not grow with the records, so a record axis gets bounds. */
export function cellKindFor(part: AxisPart, wanted: CellEncoding): CellEdges["kind"] | undefined {
  const { axis, source, isRecord } = part;
  if (wanted === "none") return undefined;
  if (wanted !== "where needed") return isRecord ? "bounds" : wanted;
  const isImplied = isEven(part) && (axis.size > 1 || cellSize(axis, 1) === 1);
  return !isImplied || findAttribute(source?.attributes ?? [], "bounds") ? "bounds" : undefined;
}

/** The attribute by which a coordinate variable names the variable of its cells. */
export function cellsAttribute(axisName: string, kind: CellEdges["kind"]): Attribute {
  return charAttribute(kind, cellsName(axisName, kind));
}

function cellsName(axisName: string, kind: CellEdges["kind"]): string {
  return kind === "bounds" ? `${axisName}_bnds` : `${axisName}edges`;
}

/** The lower and upper bound of the first cell, then of the second, and so on. */
export function boundsOf(edges: Float64Array): Float64Array {
  return Float64Array.from({ length: 2 * (edges.length - 1) }, (_, n) => edges[(n + 1) >> 1]);
}

/** Adds the variable of a coordinate's cells, in the coordinate's type if that holds them. */
export function encodeCellEdges(
  draft: Draft,
  coordinate: DraftVariable,
  kind: CellEdges["kind"],
  edges: Float64Array,
): void {
  const name = cellsName(coordinate.name, kind);
  if (draft.variable(name)) throw invalidCommand(`the file already has a variable named ${name}`);
  const type = canStore(coordinate.type as FixedType, edges) ? coordinate.type : "double";
  if (kind === "bounds") {
    const dimensions = [...coordinate.dimensions, draft.plainDimension("bnds", 2)];
    draft.addRows(draft.addVariable({ name, type, dimensions, attributes: [] }), boundsOf(edges));
  } else {
    const dimensions = [draft.plainDimension(name, edges.length)];
    const attributes = [charAttribute("edges", " ")];
    draft.addRows(draft.addVariable({ name, type, dimensions, attributes }), edges);
  }
}
