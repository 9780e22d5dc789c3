// A plan that is worked out a column at a time, from the whole of Z in each of its inputs.
import { DIMENSIONS, Z } from "../../grid/dimensions.js";
import type { Extent } from "../../grid/extent.js";
import { forEachLine, lengthOf, overlap, shapeOf, SINGLE, sizeOf, type Slab, stridesOf } from "../../grid/slab.js";
import { type Numbers, reframe } from "../../grid/values.js";
import { assemble, piecesOf, readSlab } from "../load.js";
import { extentsKey, keyOf, type Plan, reachKey } from "../plan.js";
import { provenanceOf } from "../provenance.js";
import type { Scope } from "../scope.js";
import { slabFor } from "./aligned.js";

/** Fills `result` from one column of each input. An input with no Z has one value. */
export type ColumnWork = (columns: readonly Float64Array[], result: Float64Array) => void;

/** The inputs share their indices in all but Z. `name` tells this work from any other, for the result's key. */
export function columnPlan(
  name: string,
  inputs: readonly Plan[],
  levels: Extent,
  work: ColumnWork,
  { monitor }: Scope,
): Plan {
  const extents = DIMENSIONS.map((d) => {
    const present = inputs.flatMap((plan) => plan.extents[d] ?? []);
    if (d === Z || present.length === 0) return d === Z ? levels : undefined;
    return { ...present[0], reach: present.reduce((all, { reach }) => overlap(all, reach) ?? all, present[0].reach) };
  });
  const ranges = inputs.map(({ extents }) => extents[Z] ?? SINGLE);
  const whole = DIMENSIONS.map((d) => d === Z || inputs.some((plan) => plan.whole[d]));
  const columns = ranges.map((range) => new Float64Array(lengthOf(range)));
  const column = new Float64Array(lengthOf(levels));

  function compute(slab: Slab): Numbers {
    const slabs = inputs.map((plan, n) => slabFor(plan, slab).with(Z, ranges[n]));
    const values = inputs.map((plan, n) => readSlab(plan, slabs[n], monitor) as Numbers);
    const full = slab.with(Z, levels);
    const result = new Float64Array(sizeOf(full));
    const strides = [...slabs, full].map((each) => stridesOf(shapeOf(each)));
    const gathered = inputs.map(() => -1);
    forEachLine(shapeOf(full), Z, strides, (offsets) => {
      for (let n = 0; n < inputs.length; n++) {
        if (gathered[n] === offsets[n]) continue;
        const [from, to, step] = [values[n], columns[n], strides[n][Z]];
        for (let k = 0, at = (gathered[n] = offsets[n]); k < to.length; k++, at += step) to[k] = from[at];
      }
      work(columns, column);
      const step = strides[inputs.length][Z];
      for (let k = 0, at = offsets[inputs.length]; k < column.length; k++, at += step) result[at] = column[k];
    });
    return reframe(result, full, slab) as Numbers;
  }

  const tallest = ranges.reduce((most, range) => (lengthOf(range) > lengthOf(most) ? range : most), levels);
  return {
    extents,
    type: "number",
    provenance: provenanceOf("expression"),
    key: keyOf(
      name,
      extentsKey([levels]),
      reachKey([levels]),
      ...inputs.map((plan) => plan.key + extentsKey([plan.extents[Z]])),
    ),
    whole,
    read(slab, scratch) {
      const pieces = piecesOf(slab.with(Z, tallest), whole).map((piece) => piece.with(Z, slab[Z]));
      return assemble("number", slab, pieces, compute, monitor, scratch);
    },
  };
}
