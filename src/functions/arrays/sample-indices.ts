import { illegalLimits } from "../../diagnostics/errors.js";
import { ABSTRACT_AXIS } from "../../grid/axis.js";
import { wrapIndex } from "../../grid/cells.js";
import { type Dimension, DIMENSIONS, INDEX_LETTERS, WORLD_LETTERS } from "../../grid/dimensions.js";
import type { Extent } from "../../grid/extent.js";
import type { Values } from "../../grid/values.js";
import { lengthsOf, perPoint } from "../arguments.js";
import { along, type Argument, type FieldFunction, numbers, resultAxes } from "../declaration.js";
import { layerStarts } from "../vertical/layers.js";

const POLL_STEP = 1 << 16;

/** Where an index lies among the values of an extent, or -1. A whole modulo axis can be sampled in any period. */
function placeOf(index: number, extent: Extent | undefined, wraps: boolean): number {
  if (!extent || !Number.isInteger(index)) return -1;
  const stored = wraps ? wrapIndex(extent.axis, index) : index;
  return stored >= extent.lo && stored <= extent.hi ? stored - extent.lo : -1;
}

function placesOf(indices: Float64Array, extent: Extent | undefined, wraps: boolean): Int32Array {
  const places = new Int32Array(indices.length);
  for (let n = 0; n < indices.length; n++) places[n] = placeOf(indices[n], extent, wraps);
  return places;
}

/** In a loop this short, the processor waits for many scattered values at once. */
function copyFrom(
  places: Int32Array,
  source: Values,
  from: number,
  sourceStep: number,
  result: Values,
  to: number,
  resultStep: number,
): void {
  for (let n = 0; n < places.length; n++) {
    if (places[n] >= 0) result[to + n * resultStep] = source[from + places[n] * sourceStep];
  }
}

function isWholeAxis(extent: Extent | undefined): boolean {
  return extent?.lo === 1 && extent.hi === extent.axis.size;
}

/** An index off the axis gives a missing value. One on the axis, but beyond what the file holds of it, is an error. */
function checkStored(indices: Float64Array, { variable, extents }: Argument, dimension: Dimension): void {
  const [stored, axis] = [variable?.ranges?.[dimension], variable?.grid.axes[dimension]];
  if (!variable || !stored || !axis || axis === ABSTRACT_AXIS || axis !== extents[dimension]?.axis) return;
  const absent = indices.find((index) => index >= 1 && index <= axis.size && (index < stored.lo || index > stored.hi));
  if (absent === undefined) return;
  const letter = INDEX_LETTERS[dimension];
  throw illegalLimits(
    `${variable.name.toUpperCase()} does not contain ${letter}=${absent}`,
    `Data are available in ${letter} = ${stored.lo}:${stored.hi}`,
  );
}

function sampleFunction(dimension: Dimension): FieldFunction {
  const [letter, world] = [INDEX_LETTERS[dimension], WORLD_LETTERS[dimension]];
  return {
    kind: "field",
    name: `SAMPLE${letter}`,
    aliases: letter === "I" ? ["SAMPLE_FAST_I", "SAMPLE_FAST_I_STR"] : [],
    summary: `A variable at a list of ${letter} indices`,
    example: `LIST SAMPLE${letter}(${world}SEQUENCE({30, 10, 20}), {3, 1})`,
    parameters: [
      { name: "TO_BE_SAMPLED", description: "Numbers or strings", type: "either" },
      {
        name: `${world}_INDICES`,
        description: "A list of indices. One that is not a whole number gives a missing value",
      },
    ],
    returns: { like: 0 },
    followsRegion: true,
    axes: resultAxes(along(0)).with(dimension, perPoint([1])),
    compute({ fields: [source, list], args, result, monitor }) {
      const indices = numbers(list).values;
      checkStored(indices, args[0], dimension);
      const extent = source.extents[dimension];
      const wraps = isWholeAxis(extent);
      const [sourceStarts, resultStarts] = [source, result].map((field) => layerStarts(field, result, [dimension]));
      const [sourceStep, resultStep] = [source.strides[dimension], result.strides[dimension]];
      for (let first = 0; first < indices.length; first += POLL_STEP) {
        monitor.progress(`SAMPLE${letter}`, first / indices.length);
        const places = placesOf(indices.subarray(first, first + POLL_STEP), extent, wraps);
        sourceStarts.forEach((from, layer) => {
          const to = resultStarts[layer] + first * resultStep;
          copyFrom(places, source.values, from, sourceStep, result.values, to, resultStep);
        });
      }
    },
  };
}

function multipleSampleFunction(dimension: Dimension): FieldFunction {
  const [letter, world] = [INDEX_LETTERS[dimension], WORLD_LETTERS[dimension]];
  return {
    kind: "field",
    name: `SAMPLE${letter}_MULTI`,
    summary: `A variable at ${letter} indices that may differ from one line to the next, as those of SORT${letter} do`,
    example: `LET v = ${world}SEQUENCE({30, 10, 20}); LIST SAMPLE${letter}_MULTI(v, SORT${letter}(v))`,
    parameters: [
      { name: "DAT_TO_SAMPLE", description: "Numbers or strings", type: "either" },
      { name: `${letter}_INDICES`, description: `Indices along ${world}, which may vary in the other directions too` },
    ],
    returns: { like: 0 },
    axes: resultAxes(along(0, 1)).with(dimension, { kind: "abstract", size: (args) => lengthsOf(args[1])[dimension] }),
    compute({ fields: [source, list], result }) {
      const indices = numbers(list).values;
      const [sourceStarts, listStarts, resultStarts] = [source, list, result].map((field) =>
        layerStarts(field, result, [dimension]),
      );
      for (let layer = 0; layer < resultStarts.length; layer++) {
        for (let n = 0; n < result.shape[dimension]; n++) {
          const index = Math.trunc(indices[listStarts[layer] + n * list.strides[dimension]]);
          const place = placeOf(index, source.extents[dimension], false);
          if (place < 0) continue;
          const value = source.values[sourceStarts[layer] + place * source.strides[dimension]];
          result.values[resultStarts[layer] + n * result.strides[dimension]] = value;
        }
      }
    },
  };
}

export const INDEX_SAMPLING_FUNCTIONS: readonly FieldFunction[] = [
  ...DIMENSIONS.map(sampleFunction),
  ...DIMENSIONS.map(multipleSampleFunction),
];
