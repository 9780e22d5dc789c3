import { ABSTRACT_AXIS, sameAxis } from "../../grid/axis.js";
import { type Dimension, DIMENSIONS } from "../../grid/dimensions.js";
import { type Extent, extentOver } from "../../grid/extent.js";
import { layoutAlong, lengthOf } from "../../grid/slab.js";
import { countOf, lengthsOf } from "../arguments.js";
import { along, type Argument, type FieldFunction, type KnownAxis, NONE } from "../declaration.js";

function isShared([source, target]: readonly Argument[], dimension: Dimension): boolean {
  const [from, to] = [source.extents[dimension]?.axis, target.extents[dimension]?.axis];
  return from !== undefined && to !== undefined && from !== ABSTRACT_AXIS && sameAxis(from, to);
}

/** An axis that both grids have keeps the source's limits. The others are the target's, as far as the values last. */
function reshapedExtents(args: readonly Argument[]): (Extent | undefined)[] {
  const [source, target] = args;
  let remaining = countOf(source);
  return target.extents.map((wanted, d) => {
    if (!wanted) return undefined;
    const filled = (): Extent =>
      remaining >= lengthOf(wanted)
        ? wanted
        : extentOver(wanted.axis, { lo: wanted.lo, hi: wanted.lo + remaining - 1 });
    const extent = isShared(args, DIMENSIONS[d]) ? (source.extents[d] as Extent) : filled();
    remaining = Math.ceil(remaining / lengthOf(extent));
    return extent;
  });
}

function reshapedAxis(args: readonly Argument[], dimension: Dimension): KnownAxis {
  const extents = reshapedExtents(args);
  const extent = extents[dimension];
  if (!extent) return NONE;
  // Where values keep their place on a shared axis, a part of the result needs only that part of the source.
  const [before, after] = [args[0], { extents }].map((grid) => layoutAlong(lengthsOf(grid), dimension).inner);
  return isShared(args, dimension) && before === after ? along(0) : { kind: "extent", extent };
}

export const RESHAPE: FieldFunction = {
  kind: "field",
  name: "RESHAPE",
  summary: "The values of one variable, in their order, on the grid of another",
  example: "LIST RESHAPE({1, 2, 3, 4, 5, 6}, I[I=1:3] + J[J=1:2])",
  parameters: [
    { name: "A", description: "The values, which are taken with X varying fastest", type: "either" },
    { name: "B", description: "Any variable on the new grid", type: "either", gridOnly: true },
  ],
  returns: { like: 0 },
  followsRegion: true,
  axes: DIMENSIONS.map((d) => ({ kind: "chosen", choose: (args) => reshapedAxis(args, d) })),
  compute({ fields: [source], result }) {
    const count = Math.min(source.values.length, result.values.length);
    for (let i = 0; i < count; i++) result.values[i] = source.values[i];
  },
};
