// A listing as rows and columns: which directions run across, down and from section to section.
import { isLatitude } from "../../grid/axis.js";
import { coordinate } from "../../grid/cells.js";
import { type Dimension, INDEX_LETTERS, WORLD_LETTERS } from "../../grid/dimensions.js";
import type { Extent } from "../../grid/extent.js";
import { lengthOf, type Range, type Slab } from "../../grid/slab.js";
import { formatCoordinate, notationOf } from "../coordinates.js";
import type { LabelModes } from "../label-modes.js";
import { type Listing, varyingDimensions, walk } from "./listing.js";
import { type PointLabels, pointLabels } from "./point-labels.js";

/** A direction whose points are labelled. */
export interface TableSide {
  readonly dimension: Dimension;
  readonly extent: Extent;
  readonly labels: PointLabels;
  /** The variables do not agree on its coordinates, so only indices are shown. */
  readonly isAmbiguous: boolean;
}

export interface ListedTable {
  readonly listing: Listing;
  /** Only a table of one variable has a direction across. Several variables each take a column. */
  readonly across?: TableSide;
  readonly down?: TableSide;
  readonly sections: readonly TableSide[];
  /** Set when north is to be at the top. */
  readonly backwards?: Dimension;
}

export interface ListedRow {
  /** The sections that start here, outermost first. */
  readonly starts: readonly TableSide[];
  /** Reused from row to row. */
  readonly position: number[];
}

/** Only the aligned layout puts north at the top, and leaves a single value without a label over it. */
export function tableOf(listing: Listing, modes: LabelModes, isAligned: boolean): ListedTable {
  const sideAlong = (dimension: Dimension): TableSide | undefined => {
    const extent = listing.extents[dimension];
    if (!extent || extent.collapsed) return undefined;
    return {
      dimension,
      extent,
      labels: pointLabels(extent, modes),
      isAmbiguous: listing.ambiguous.includes(dimension),
    };
  };
  const varying = varyingDimensions(listing);
  const sectionsAfter = (...taken: Dimension[]): TableSide[] =>
    varying.filter((d) => !taken.includes(d)).map((d) => sideAlong(d) as TableSide);
  const [first, second] = listing.order;
  if (listing.variables.length > 1) {
    return { listing, down: varying.includes(first) ? sideAlong(first) : undefined, sections: sectionsAfter(first) };
  }

  if (varying.length === 0) return { listing, across: isAligned ? undefined : sideAlong(first), sections: [] };
  const down = varying.length === 1 && varying[0] === first ? undefined : sideAlong(second);
  const isMap = down && isLatitude(down.extent.axis) && notationOf(down.extent.axis, modes) === "latitude";
  const backwards = isAligned && isMap ? second : undefined;
  return { listing, across: sideAlong(first), down, sections: sectionsAfter(first, second), backwards };
}

export function* rowsOf({ down, sections, backwards }: ListedTable, slab: Slab): Generator<ListedRow> {
  const sides = down ? [down, ...sections] : sections;
  const dimensions = sides.map(({ dimension }) => dimension);
  for (const { position, changed } of walk(slab, dimensions, backwards)) {
    yield { position, starts: sides.slice(down ? 1 : 0, changed).reverse() };
  }
}

/** The indices of the columns, taking every `step`th. */
export function indicesAcross(range: Range, step = 1): number[] {
  return Array.from({ length: Math.ceil(lengthOf(range) / step) }, (_, n) => range.lo + n * step);
}

/** "179W   / 81:" */
export function rowLabel({ dimension, labels, isAmbiguous }: TableSide, position: readonly number[]): string {
  const index = position[dimension];
  const place = isAmbiguous ? INDEX_LETTERS[dimension] : labels.text(index).padEnd(labels.width);
  return `${place} / ${String(index).padStart(labels.indexWidth)}:`;
}

/** "L:2 T:   15-FEB 16:29" */
function sectionLabel(
  { dimension, extent, isAmbiguous }: TableSide,
  position: readonly number[],
  modes: LabelModes,
): string {
  const index = position[dimension];
  if (isAmbiguous) return `${INDEX_LETTERS[dimension]}:${index}`;
  const place = formatCoordinate(extent.axis, coordinate(extent.axis, index), modes);
  return `${INDEX_LETTERS[dimension]}:${index} ${WORLD_LETTERS[dimension]}:   ${place}`;
}

export function sectionLines({ starts, position }: ListedRow, modes: LabelModes): string[] {
  return starts.map((side) => ` ---- ${sectionLabel(side, position, modes)}`);
}
