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
import { formatPosition, notationOf } from "../../report/coordinates.js";
import type { LabelModes } from "../../report/label-modes.js";
import type { Listing } from "../../report/list/listing.js";
import { replaceFile } from "../../system/replace-file.js";
import { contextOf } from "../context.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";
import type { ListFormat } from "./list-options.js";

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

export function listFileName(call: Invocation, listing: Listing, format: ListFormat, workspace: Workspace): string {
  const given = call.text("FILE") ?? workspace.listSettings.qualifiers.get("FILE") ?? "AUTO";
  const automatic = AUTOMATIC_NAME.exec(given);
  if (!automatic) return given;

  // Ferret makes a name of the format, the data set, the variable and the region: WcoadsSST.X140W110WY2S2NL500.
  const leftOut = automatic.at(1)?.toUpperCase() ?? "";
  const { region } = contextOf(call, workspace);
  const { provenance } = listing.variables[0].plan;
  const { dataset, name } = provenance;
  const places = DIMENSIONS.map((d) => {
    const extent = listing.extents[d];
    const isNamed = extent && !extent.collapsed && !leftOut.includes(WORLD_LETTERS[d]);
    return isNamed ? placeName(extent, d, region, workspace.modes) : "";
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

export function writeListFile(
  name: string,
  call: Invocation,
  workspace: Workspace,
  fill: (write: Write) => void,
): void {
  const path = workspace.paths.resolve(name);
  if (!existsSync(dirname(path))) throw invalidCommand(`cannot write ${name}: there is no folder ${dirname(path)}`);
  const old = statSync(path, { throwIfNoEntry: false });
  const appends = call.has("APPEND") || (!call.has("CLOBBER") && workspace.listSettings.qualifiers.has("APPEND"));
  if (old?.isFile() && !appends && !call.has("CLOBBER")) {
    const hint = "Use /APPEND to add to it, or /CLOBBER to replace it.";
    throw invalidCommand(`/CLOBBER not specified and file exists: ${name}`, hint);
  }
  if (old && !old.isFile()) writeThrough(path, fill);
  else if (old && appends) writeThrough(path, fill, old.size);
  else replaceFile(path, (draft) => writeThrough(draft, fill));
}
