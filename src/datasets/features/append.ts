// SAVE/APPEND adds variables to a collection's file, which must hold just the same features and observations.
import { type FerretError, invalidCommand, notSupported } from "../../diagnostics/errors.js";
import { SILENT_MONITOR } from "../../diagnostics/monitor.js";
import type { RawFile } from "../raw-file.js";
import type { Draft, DraftDimension } from "../write/draft.js";
import type { FeatureCollection } from "./collection.js";
import { findCoordinates } from "./coordinates.js";
import { declaredType } from "./declaration.js";
import type { Kept } from "./encode.js";
import { layoutOf, readNumbers } from "./layout.js";
import { rowsWithin, valuesAt } from "./rows.js";

function mismatch(what: string): FerretError {
  return invalidCommand(
    `Appending to DSG file: ${what}`,
    "/APPEND adds variables for the same features and region. It cannot add features or observations.",
  );
}

/** The file's dimension for each tier. `kept` has the rows of each that are to be written. */
export function storedDimensions(
  collection: FeatureCollection,
  kept: Kept,
  stored: RawFile,
  draft: Draft,
): DraftDimension[] {
  const { type, tiers, starts, features, observations } = collection;
  if (declaredType(stored) !== type)
    throw invalidCommand("Appending DSG variable to file that is not DSG or different featureType");
  const found = findCoordinates(stored, SILENT_MONITOR);
  const layout = layoutOf(stored, type, found);
  if (layout.places) throw notSupported("appending to features that are not stored as contiguous ragged arrays");
  const dimensions = [layout.stations?.dimension, layout.features, layout.observations].flatMap((each) => each ?? []);
  const odd = tiers.find(({ level }) => dimensions.at(level)?.size !== kept[level].length);
  if (odd) throw mismatch(`Size of ${odd.name} dimension does not match dimension in file`);

  const sameStart = (feature: number, n: number): boolean =>
    !observations || rowsWithin(kept[observations.level], 0, starts[feature]).length === layout.starts[n];
  if (!kept[features.level].every(sameStart)) throw mismatch("its features have other numbers of observations");
  collection.coordinates.forEach((coordinate, direction) => {
    const variable = found[direction];
    if (!coordinate || !variable) return;
    const [own, theirs] = [valuesAt(coordinate.values, kept[coordinate.tier.level]), readNumbers(stored, variable)];
    if (!own.every((value, n) => Object.is(Math.fround(value), Math.fround(theirs[n]))))
      throw mismatch(`its ${variable.name} has other values`);
  });
  return dimensions.map(({ name }) => draft.dimension(name) as DraftDimension);
}
