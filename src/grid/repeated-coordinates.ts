import { FerretError } from "../diagnostics/errors.js";

/** Unless told otherwise, repeats are moved apart by this part of the range of the coordinates. */
const NUDGE = 1e-6;

/**
 * Makes coordinates strictly increasing as Ferret does, by moving each repeat a little past the one before it.
 * Gives the same array if there is nothing to do.
 */
export function separateRepeats(coordinates: Float64Array, share = NUDGE): Float64Array {
  const disorder = coordinates.findIndex((value, i) => !Number.isFinite(value) || value < coordinates[i - 1]);
  if (disorder >= 0) {
    throw new FerretError(
      `improper grid or axis definition: the coordinates are not monotonically increasing at index ${disorder + 1}`,
      {
        details: [
          Number.isNaN(coordinates[disorder]) ? "That value is missing." : "Sort them first, with SORTI and SAMPLEI.",
        ],
      },
    );
  }
  if (!coordinates.some((value, i) => value === coordinates[i - 1])) return coordinates;

  const nudge = share * (coordinates[coordinates.length - 1] - coordinates[0]);
  const separated = coordinates.slice();
  let repeats = 0;
  for (let i = 1; i < separated.length; i++) {
    if (coordinates[i] > separated[i - 1]) {
      repeats = 0;
      continue;
    }
    repeats++;
    // A point that a moved repeat has caught up with is itself moved by one step more.
    separated[i] = coordinates[i] + nudge * (coordinates[i] === coordinates[i - 1] ? repeats : ++repeats);
    if (separated[i] <= separated[i - 1])
      throw new FerretError("improper grid or axis definition: unrepairable repeated axis coords");
  }
  return separated;
}
