// LIST under a Fortran format.
import { parseFortranFormat } from "../../fortran/format.js";
import { writeFormatted } from "../../fortran/write.js";
import { coordinatesOf } from "../../grid/cells.js";
import { WORLD_LETTERS } from "../../grid/dimensions.js";
import type { Extent } from "../../grid/extent.js";
import { lengthOf, type Slab } from "../../grid/slab.js";
import { plainFacts } from "../facts.js";
import { type ListedColumn, type Listing, varyingDimensions } from "./listing.js";
import { recordsOf } from "./records.js";

/** Pieces of text with their own line ends. */
export function* formattedText(
  listing: Listing,
  columns: readonly ListedColumn[],
  slab: Slab,
  formatText: string,
): Generator<string> {
  const format = parseFortranFormat(formatText);
  for (const record of recordsOf(listing, columns, slab)) yield writeFormatted(format, record);
}

/** What /HEADING=ENHANCED adds so that a program can read the file: its shape, its format and its coordinates. */
export function enhancedHeading(listing: Listing, formatText: string): string[] {
  const dimensions = varyingDimensions(listing);
  const extents = dimensions.map((d) => listing.extents[d] as Extent);
  const facts = plainFacts([
    ["GEOMETRY", `${dimensions.map((d) => WORLD_LETTERS[d]).join("")} `],
    ["SIZE", ` ${extents.map((extent) => `${lengthOf(extent)}  `).join("")}`],
    ["FORTRAN FORMAT", formatText],
    [
      "MISSING VALUES FLAG",
      writeFormatted(parseFortranFormat("(1PG14.7)"), [listing.variables[0].plan.provenance.missing]).trimEnd(),
    ],
  ]);
  const format = parseFortranFormat(formatText);
  const coordinates = extents.flatMap(({ axis }, n) => [
    `${WORLD_LETTERS[dimensions[n]]} COORDINATES: ${axis.units}${axis.time ? ` (T0=${axis.time.originText})` : ""}`.trimEnd(),
    writeFormatted(format, coordinatesOf(axis, extents[n])).replace(/\n$/, ""),
  ]);
  return [...facts, ...coordinates, "DATA:"];
}
