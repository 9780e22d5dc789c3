// The file that LIST/FILE writes. A listing that fails or is interrupted leaves it as it was.
import { closeSync, existsSync, openSync, statSync, truncateSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { shortNameOf } from "../../datasets/store.js";
import { invalidCommand } from "../../diagnostics/errors.js";
import { titleOrText } from "../../evaluate/provenance.js";
import { ABSTRACT_AXIS } from "../../grid/axis.js";
import { type Dimension, DIMENSIONS, INDEX_LETTERS, WORLD_LETTERS } from "../../grid/dimensions.js";
import type { Extent } from "../../grid/extent.js";
import type { Region } from "../../grid/region.js";
import { isTimeAxis } from "../../grid/time.js";
import { replaceFile } from "../../system/replace-file.js";
import type { SearchPath } from "../../system/search-path.js";
import { formatPosition, notationOf } from "../coordinates.js";
import type { LabelModes } from "../label-modes.js";
import type { Listing } from "./listing.js";
import type { ListRequest } from "./request.js";

/** Where LIST/FILE writes. */
export interface ListFile {
  /** A name, or AUTO. */
  readonly name: string;
  /** What becomes of a file that exists. */
  readonly ifPresent: "append" | "replace" | "refuse";
}

export type Write = (data: string | Uint8Array) => void;

/** AUTO, or AUTO-XY to leave those directions out of the name. */
export const AUTOMATIC_NAME = /^AUTO(?:-([XYZTEF]*))?$/i;

/** "X180E176W" for limits in coordinates, and "L13" for those in indices and for times. */
function placeName(extent: Extent, dimension: Dimension, region: Region, modes: LabelModes): string {
  const { axis, lo, hi, world } = extent;
  const byIndex = isTimeAxis(axis) || axis === ABSTRACT_AXIS || region[dimension]?.by === "index";
  const ends = byIndex ? [lo, hi].map(String) : world.map((end) => formatPosition(notationOf(axis, modes), end, 0));
  const letter = (byIndex ? INDEX_LETTERS : WORLD_LETTERS)[dimension];
  return letter + [...new Set(ends)].join("").replace(/[^\w-]/g, "");
}

export function listFileName(
  given: string,
  listing: Listing,
  { format, region }: ListRequest,
  modes: LabelModes,
): string {
  const automatic = AUTOMATIC_NAME.exec(given);
  if (!automatic) return given;

  // Ferret makes a name of the format, the data set, the variable and the region: WcoadsSST.X140W110WY2S2NL500.
  const leftOut = automatic.at(1)?.toUpperCase() ?? "";
  const { provenance } = listing.variables[0].plan;
  const { dataset, name } = provenance;
  const places = DIMENSIONS.map((d) => {
    const extent = listing.extents[d];
    const isNamed = extent && !extent.collapsed && !leftOut.includes(WORLD_LETTERS[d]);
    return isNamed ? placeName(extent, d, region, modes) : "";
  });
  const variable = (name || titleOrText(provenance)).toUpperCase().slice(0, 4).replace(/\W/g, "_");
  const prefix = format.kind === "unformatted" ? "UNF" : "W";
  return `${prefix}${dataset ? shortNameOf(dataset) : ""}${variable}.${places.join("")}`;
}

/** Adds to a file. If that fails, it is cut back to `sizeBefore`. */
function writeThrough(path: string, fill: (write: Write) => void, sizeBefore?: number): void {
  const file = openSync(path, "a");
  try {
    fill((data) => writeFileSync(file, data));
  } catch (error) {
    if (sizeBefore !== undefined) truncateSync(path, sizeBefore);
    throw error;
  } finally {
    closeSync(file);
  }
}

export function writeListFile({ name, ifPresent }: ListFile, paths: SearchPath, fill: (write: Write) => void): void {
  const path = paths.resolve(name);
  if (!existsSync(dirname(path))) throw invalidCommand(`cannot write ${name}: there is no folder ${dirname(path)}`);
  const old = statSync(path, { throwIfNoEntry: false });
  if (old?.isFile() && ifPresent === "refuse") {
    const hint = "Use /APPEND to add to it, or /CLOBBER to replace it.";
    throw invalidCommand(`/CLOBBER not specified and file exists: ${name}`, hint);
  }
  if (old && !old.isFile()) writeThrough(path, fill);
  else if (old && ifPresent === "append") writeThrough(path, fill, old.size);
  else replaceFile(path, (draft) => writeThrough(draft, fill));
}
