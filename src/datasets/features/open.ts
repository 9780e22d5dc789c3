// Decides whether a file is read as a collection of features or as plain arrays.
import { invalidCommand } from "../../diagnostics/errors.js";
import { SILENT_MONITOR } from "../../diagnostics/monitor.js";
import type { GridStore } from "../../grid/store.js";
import type { DecodeOptions } from "../cf/decode.js";
import type { RawFile } from "../raw-file.js";
import type { StoredDataset } from "../stored.js";
import type { WatchedFile } from "../watched-file.js";
import { featureKind, type FeatureType } from "./collection.js";
import { declaredType } from "./declaration.js";
import { decodeCollection } from "./decode.js";
import { idVariable, NotACollection, withAttribute } from "./layout.js";

/** Ferret leaves arrays of features on their grid, and wants ragged ones to have names. */
function checkUnasked(file: RawFile, type: FeatureType): void {
  if (type === "Point") return;
  const hint = `USE/FEATURE=${featureKind(type).toUpperCase()} takes them as features if it can`;
  if (!withAttribute(file, "sample_dimension") && !withAttribute(file, "instance_dimension"))
    throw new NotACollection(`its arrays are not ragged. ${hint}`);
  if (!idVariable(file, featureKind(type))) throw new NotACollection(`no cf_role names its features. ${hint}`);
}

/** Nothing if the file is to be read as plain arrays. */
export function openCollection(file: WatchedFile, grids: GridStore, options: DecodeOptions): StoredDataset | undefined {
  const { featureType: request = "none", monitor = SILENT_MONITOR } = options;
  const declared = declaredType(file);
  const type = request === "declared" ? declared : request;
  if (type === undefined || type === "none") return undefined;
  try {
    if (request === "declared") checkUnasked(file, type);
    return decodeCollection(file, type, grids, monitor);
  } catch (error) {
    if (!(error instanceof NotACollection)) throw error;
    if (request === "declared") monitor.note(`This ${type} file is read as plain arrays: ${error.message}`);
    else if (declared) throw invalidCommand(`/FEATURE=${type} does not fit this file: ${error.message}`);
    else monitor.note(`Ignoring /FEATURE=, as this is no Discrete Sampling Geometries file: ${error.message}`);
    return undefined;
  }
}
