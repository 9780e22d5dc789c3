// What a change adds to a file and leaves unwritten, which must read as missing.
import type { Monitor } from "../../diagnostics/monitor.js";
import type { Block } from "../netcdf/blocks.js";
import { productOf, type RawVariable } from "../raw-file.js";
import { type Patch, piecesOf, wholeBlock, type WrittenContents } from "./contents.js";
import { fillValues } from "./stored-values.js";

const FILL_BLOCK = 1 << 17;

function covers(outer: Block, inner: Block): boolean {
  return inner.start.every(
    (start, d) => outer.start[d] <= start && start + inner.count[d] <= outer.start[d] + outer.count[d],
  );
}

/** The parts of a variable that lie beyond the shape that it had: one for each dimension that has grown. */
function growthOf(variable: RawVariable, before: readonly number[] | undefined): Block[] {
  const { start, count } = wholeBlock(variable);
  if (!before) return [{ start, count }];
  return count.flatMap((size, d) =>
    size > before[d] ? [{ start: start.with(d, before[d]), count: count.with(d, size - before[d]) }] : [],
  );
}

/** Patches of fill values, to be written before the contents' own. `shapeBefore` is nothing for a new variable. */
export function fillPatches(
  { schema, patches }: WrittenContents,
  shapeBefore: (variable: RawVariable) => readonly number[] | undefined,
  monitor: Monitor,
): Patch[] {
  const fixed = schema.variables.filter(({ type }) => type !== "string");
  return fixed.flatMap((variable) =>
    growthOf(variable, shapeBefore(variable))
      .filter((block) => !patches.some((patch) => patch.variable === variable.name && covers(patch, block)))
      .map((block) => ({
        ...block,
        variable: variable.name,
        produce(put) {
          for (const piece of piecesOf(block, FILL_BLOCK)) {
            monitor.poll();
            put(piece, fillValues(variable, productOf(piece.count)));
          }
        },
      })),
  );
}
