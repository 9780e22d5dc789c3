// Regridding by an auxiliary variable, which gives the coordinate of each of the source's points.
import { invalidCommand } from "../diagnostics/errors.js";
import type { Monitor } from "../diagnostics/monitor.js";
import type { Axis } from "../grid/axis.js";
import { F, T, WORLD_LETTERS, X } from "../grid/dimensions.js";
import { type Extent, extentOver } from "../grid/extent.js";
import { forEachLine, lengthOf, shapeOf, sizeOf, type Slab, stridesOf, withRange } from "../grid/slab.js";
import { missingValues, type Numbers, takeLine } from "../grid/values.js";
import { type AuxiliaryMethod, FMRC } from "../transforms/regrid/auxiliary.js";
import { putLine } from "./along-lines.js";
import { conform, linkedSlab, wholeOf } from "./conform.js";
import { assemble, checkBounded, piecesOf, readPadded, readSlab } from "./load.js";
import type { Move } from "./move.js";
import { extentsKey, keyOf, type Plan } from "./plan.js";

function checkAuxiliary(source: Plan, auxiliary: Plan, { dimension }: Move): void {
  const name = auxiliary.provenance.name.toUpperCase();
  if (source.type === "string" || auxiliary.type === "string") {
    throw invalidCommand(`regridding by the auxiliary variable ${name} takes numbers, not strings`);
  }
  const lengths = [source, auxiliary].map(({ extents }) => (extents[dimension] ? lengthOf(extents[dimension]) : 0));
  if (lengths[0] === lengths[1]) return;
  throw invalidCommand(
    `auxiliary variable ${name} has non-conformable length on ${WORLD_LETTERS[dimension]} axis for regridding`,
    `It has ${lengths[1]} points, and ${source.provenance.name.toUpperCase()} has ${lengths[0]}.`,
  );
}

export function auxiliaryPlan(
  source: Plan,
  auxiliary: Plan,
  method: AuxiliaryMethod,
  move: Move,
  monitor: Monitor,
): Plan {
  checkAuxiliary(source, auxiliary, move);
  const { dimension, to } = move;
  const { extents, operands } = conform([source, auxiliary], monitor);
  const from = extents[dimension] as Extent;
  checkBounded(extents.map((extent, d) => (d === dimension ? extent : undefined)));
  const whole = wholeOf(operands).with(dimension, true);

  function regridPiece(piece: Slab): Float64Array {
    const slabs = operands.map(({ links }) => linkedSlab(links, withRange(piece, dimension, from)));
    const inputs = operands.map(({ plan }, n) => readSlab(plan, slabs[n], monitor) as Numbers);
    const strides = [...slabs, piece].map((slab) => stridesOf(shapeOf(slab)));
    const kernel = method.prepare(to, piece[dimension]);
    const lines = inputs.map(() => new Float64Array(lengthOf(from)));
    const output = missingValues("number", lengthOf(piece[dimension]));
    const result = new Float64Array(sizeOf(piece));
    forEachLine(shapeOf(piece), dimension, strides, (offsets) => {
      for (let n = 0; n < 2; n++) takeLine(inputs[n], offsets[n], strides[n][dimension], lines[n], 0, lines[n].length);
      kernel(lines[0], lines[1], output);
      putLine(output, result, offsets[2], strides[2][dimension]);
    });
    return result;
  }

  const parts = operands.map(({ plan, links }) => plan.key + JSON.stringify(links));
  return {
    extents: extents.with(dimension, extentOver(to, { lo: 1, hi: to.size })),
    type: "number",
    provenance: source.provenance,
    key: keyOf("auxiliary", method.code, dimension, to.id, extentsKey([from]), ...parts),
    whole,
    read(slab) {
      const pieces = piecesOf(withRange(slab, dimension, from), whole);
      return assemble(
        "number",
        slab,
        pieces.map((piece) => withRange(piece, dimension, slab[dimension])),
        regridPiece,
        monitor,
      );
    },
  };
}

/** Rearranges forecasts by step (T) and start (F) into forecasts by date (T) and lag (F). Step n becomes lag n. */
export function skillPlan(source: Plan, times: Plan, dates: Axis, lags: Axis, monitor: Monitor): Plan {
  const byDate = auxiliaryPlan(source, times, FMRC, { dimension: F, to: dates }, monitor);
  const firstStep = (byDate.extents[T] as Extent).lo;
  return {
    ...byDate,
    extents: byDate.extents.with(T, byDate.extents[F]).with(F, extentOver(lags, { lo: 1, hi: lags.size })),
    key: keyOf("skill", lags.id, firstStep, byDate.key),
    whole: byDate.whole.with(T, true).with(F, false),
    read(slab) {
      const steps = { lo: slab[F].lo + firstStep - 1, hi: slab[F].hi + firstStep - 1 };
      const swapped = withRange(withRange(slab, T, steps), F, slab[T]);
      const values = readPadded(byDate, swapped, monitor) as Numbers;
      const [shape, strides] = [shapeOf(slab), stridesOf(shapeOf(swapped))];
      const both = [strides.with(T, strides[F]).with(F, strides[T]), stridesOf(shape)];
      const result = new Float64Array(sizeOf(slab));
      forEachLine(shape, X, both, ([from, to]) => result.set(values.subarray(from, from + shape[X]), to));
      return result;
    },
  };
}
