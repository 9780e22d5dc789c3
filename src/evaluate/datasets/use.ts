// USE: finds what a name stands for, and opens it unless it is open already, as asked, and up to date.
import type { Dataset } from "../../datasets/dataset.js";
import type { FeatureRequest } from "../../datasets/features/declaration.js";
import { findDataFile, missingFile } from "../../datasets/find-file.js";
import { type Decoding, griddedOrigin } from "../../datasets/origin.js";
import { existsAt } from "../../datasets/sources/open.js";
import { type TableDescription, tableOrigin } from "../../datasets/tables.js";
import { type DatasetScope, install, openerOf } from "./install.js";

/** How a command asks for a NetCDF or descriptor file to be read. */
export interface GriddedRequest {
  /** Nothing where the command does not say. A file that is open is then read as before. */
  readonly decoding: Decoding | undefined;
  readonly featureType: FeatureRequest | undefined;
  /** For a file that is opened for the first time with no `featureType`. */
  readonly usualFeatureType: FeatureRequest;
}

/** One of the names in a command. */
export interface DatasetName {
  readonly name: string;
  /** All the names in the command, for the hint that they may be one. */
  readonly words: readonly string[];
  /** The command says that it is text or plain binary. */
  readonly isTable: boolean;
  /** The command says how to read it, so an open data set's file is read again. */
  readonly isDescribed: boolean;
}

/**
 * The open data set that a name stands for, or the location of its file. `USE 2` means data set 2, but `FILE 2` means
 * the file if there is no such data set. Otherwise a file on the search path comes before an open data set's name.
 */
export function findDataset(
  { name, words, isTable, isDescribed }: DatasetName,
  { datasets, paths }: DatasetScope,
): Dataset | string {
  const isNumber = /^\d+$/.test(name) && !(isTable && !datasets.find(name));
  const location = isNumber ? undefined : findDataFile(name, paths);
  if (location !== undefined) return location;
  const open = isNumber ? datasets.require(name) : datasets.find(name);
  if (!open) throw missingFile(name, words, paths);
  return isDescribed && open.origin && existsAt(open.location) ? open.location : open;
}

function isReadAs({ features }: Dataset, request: FeatureRequest): boolean {
  return request === "declared" || request === (features?.type ?? "none");
}

/** A bare USE of a file that has grown reads it in the same way, but does not ask again for features that it lacks. */
function earlierDecoding({ origin, features }: Dataset): Decoding | undefined {
  if (!origin || !("decoding" in origin)) return undefined;
  const { decoding } = origin;
  const wasIgnored = !features && decoding.featureType !== undefined && decoding.featureType !== "none";
  return wasIgnored ? { ...decoding, featureType: "declared" } : decoding;
}

export async function useGridded(location: string, request: GriddedRequest, scope: DatasetScope): Promise<Dataset> {
  const { datasets } = scope;
  const previous = datasets.atLocation(location);
  const earlier = previous && earlierDecoding(previous);
  const featureType = request.featureType ?? earlier?.featureType ?? request.usualFeatureType;
  if (previous && !request.decoding && isReadAs(previous, featureType) && !datasets.isOutOfDate(previous))
    return previous;
  const origin = griddedOrigin(location, { ...(request.decoding ?? earlier), featureType }, scope);
  return install(await openerOf(origin, scope), previous, scope);
}

/** `describe` is called only if the file is to be read, once the data set that it replaces has given up its axes. */
export function useTable(
  location: string,
  isDescribed: boolean,
  describe: () => TableDescription,
  scope: DatasetScope,
): Dataset {
  const { datasets, monitor } = scope;
  const previous = datasets.atLocation(location);
  if (previous && !isDescribed && !datasets.isOutOfDate(previous)) return previous;
  return install(() => datasets.open(tableOrigin(location, describe(), monitor), monitor), previous, scope);
}
