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

/** `placed` runs from X to F, which is the reverse of the order of dimensions in a file. */
export function patchOf(plan: Plan, variable: DraftVariable, placed: readonly PlacedBlock[], monitor: Monitor): Patch {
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
      const write = (read: Values, chunk: Slab): void => {
        let values = read;
        for (const { direction, reversed } of placed) if (reversed) values = reverseAlong(values, chunk, direction);
        put(blockOf(chunk), encodeValues(values, variable));
      };
      withChunkSize(CHUNK_VALUES, () => forEachChunk(plan, slab, monitor, write));
    },
  };
}
