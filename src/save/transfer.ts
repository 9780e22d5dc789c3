// Carries the values of a plan into a variable of the file, a chunk at a time.
import { encodeValues } from "../datasets/cf/variable.js";
import type { Patch } from "../datasets/write/contents.js";
import type { DraftVariable } from "../datasets/write/draft.js";
import { CHUNK_VALUES } from "../datasets/write/netcdf4-writer.js";
import type { AxisPlacement } from "../datasets/write/placement.js";
import type { Monitor } from "../diagnostics/monitor.js";
import { forEachChunk, withChunkSize } from "../evaluate/load.js";
import type { Plan } from "../evaluate/plan.js";
import type { Dimension } from "../grid/dimensions.js";
import { slabOf } from "../grid/extent.js";
import { layoutAlong, lengthOf, shapeOf, type Slab } from "../grid/slab.js";
import type { Values } from "../grid/values.js";

/** A direction of the plan, and where it lies in the file. */
export interface PlacedBlock extends AxisPlacement {
  readonly direction: Dimension;
}

function reverseAlong(values: Values, chunk: Slab, direction: Dimension): Values {
  const { inner, length, outer } = layoutAlong(shapeOf(chunk), direction);
  const reversed = values.slice();
  for (let line = 0; line < outer * length; line++) {
    const mirrored = line + length - 1 - 2 * (line % length);
    for (let i = 0; i < inner; i++) reversed[mirrored * inner + i] = values[line * inner + i];
  }
  return reversed;
}

function interleaved(parts: readonly Values[]): Float64Array {
  const all = new Float64Array(parts.length * parts[0].length);
  parts.forEach((part, side) => {
    for (let n = 0; n < part.length; n++) all[n * parts.length + side] = part[n] as number;
  });
  return all;
}

/**
 * `placed` runs from X to F, which is the reverse of the order of dimensions in a file.
 * `others` follow the plan along a last dimension, as the further corners of a cell do.
 */
export function patchOf(
  plan: Plan,
  variable: DraftVariable,
  placed: readonly PlacedBlock[],
  monitor: Monitor,
  others: readonly Plan[] = [],
): Patch {
  const slab = slabOf(plan.extents);
  const characters = variable.dimensions.slice(placed.length).map(({ size }) => size);
  const blockOf = (chunk: Slab): Pick<Patch, "start" | "count"> => {
    const starts = placed.map(({ direction: d, start, reversed }) =>
      reversed ? start + slab[d].hi - chunk[d].hi : start + chunk[d].lo - slab[d].lo,
    );
    const counts = placed.map(({ direction }) => lengthOf(chunk[direction]));
    return { start: [...starts.reverse(), ...characters.map(() => 0)], count: [...counts.reverse(), ...characters] };
  };
  return {
    variable: variable.name,
    ...blockOf(slab),
    produce(put) {
      const turned = (read: Values, chunk: Slab): Values => {
        let values = read;
        for (const { direction, reversed } of placed) if (reversed) values = reverseAlong(values, chunk, direction);
        return values;
      };
      const write = (read: Values, chunk: Slab): void => {
        const parts = [read, ...others.map((other) => other.read(chunk))].map((part) => turned(part, chunk));
        put(blockOf(chunk), encodeValues(others.length > 0 ? interleaved(parts) : parts[0], variable));
      };
      withChunkSize(CHUNK_VALUES, () => forEachChunk(plan, slab, monitor, write));
    },
  };
}
