// The plans that move values from one axis to another. There is one for each kind of method:
//
//   pointPlan      @LIN, @NRST, @ASN ...   each new point has one place among the source's points
//   cellPlan       @AVE, @MAX, @MOD ...    each new cell gathers the source under it
//   integralPlan   @IIN                    each new point sums the source up to it
import { FerretError, invalidCommand } from "../diagnostics/errors.js";
import type { Monitor } from "../diagnostics/monitor.js";
import { type Axis, sameAxis } from "../grid/axis.js";
import { type Dimension, DIMENSIONS, WORLD_LETTERS, X, Y } from "../grid/dimensions.js";
import { type Extent, extentOver, selectWithin, wholeAxis } from "../grid/extent.js";
import { isOnSphere } from "../grid/metric.js";
import type { Limits } from "../grid/region.js";
import { Scratch } from "../grid/scratch.js";
import { layoutAlong, lengthOf, overlap, type Range, shapeOf, sizeOf, type Slab, withRange } from "../grid/slab.js";
import { unitNamed } from "../grid/units.js";
import { missingValues, reframe, type Values } from "../grid/values.js";
import type { CellMethod, PointMethod, Regridding } from "../transforms/regrid/declaration.js";
import { cellsUnder } from "../transforms/regrid/geometry.js";
import { integralTo, lateStart } from "../transforms/regrid/integral.js";
import { applyStencil, buildStencil, type Stencil } from "../transforms/regrid/stencil.js";
import { staged } from "../wasm/heap.js";
import { mapLines } from "./along-lines.js";
import { gather } from "./gather.js";
import { assemble, fitsOneChunk, readSlab } from "./load.js";
import { keyOf, type Plan, reachKey } from "./plan.js";
import type { Scope } from "./scope.js";

export interface Move {
  readonly dimension: Dimension;
  readonly to: Axis;
}

/** Runs of adjacent values this long are worth a read of their own, when that passes over others. */
const WORTHWHILE_RUN = 512;

/** A plan over the new axes. On a modulo one, each period takes what the source has at that period's coordinates. */
function movedPlan(source: Plan, name: string, moves: readonly Move[]): Omit<Plan, "read"> {
  const extents = [...source.extents];
  for (const { dimension, to } of moves) extents[dimension] = wholeAxis(to);
  const steps = moves.map(({ dimension, to }) => {
    const from = source.extents[dimension] as Extent;
    return `${dimension}:${from.axis.id}:${from.lo}:${from.hi}:${reachKey([from])}:${to.id}`;
  });
  return {
    extents,
    type: source.type,
    provenance: source.provenance,
    key: keyOf(name, source.key, ...steps),
    whole: source.whole,
  };
}

function checkNumbers({ type }: Plan, code: string): void {
  if (type === "string")
    throw invalidCommand(`cant use this regrid transform on strings: @${code}`, "Strings take @ASN, @XACT and @NRST.");
}

function halves(slab: Slab, dimension: Dimension): Slab[] {
  const { lo, hi } = slab[dimension];
  const middle = Math.floor((lo + hi) / 2);
  return [withRange(slab, dimension, { lo, hi: middle }), withRange(slab, dimension, { lo: middle + 1, hi })];
}

/** Regrids by taking each point from one place in the source. `name` tells apart methods with the same code. */
export function pointPlan(source: Plan, method: PointMethod, name: string, move: Move, monitor: Monitor): Plan {
  if (!method.copies) checkNumbers(source, method.code);
  const { dimension, to } = move;
  const from = source.extents[dimension] as Extent;
  const placeOf = method.locator({ source: from, destination: to, byArea: false });
  const inputScratch = new Scratch();
  let latest: { range: Range; stencil: Stencil } | undefined;

  function stencilFor(range: Range): Stencil {
    if (latest?.range.lo !== range.lo || latest.range.hi !== range.hi)
      latest = { range, stencil: buildStencil(range, from.reach, placeOf) };
    return latest.stencil;
  }

  /** Where to halve a slab, if its source is too large to read at once or is mostly not needed. */
  function cutOf(slab: Slab, input: Slab): Dimension | undefined {
    const cuttable = DIMENSIONS.filter((d) => lengthOf(slab[d]) > 1 && !source.whole[d]);
    const isSparse = lengthOf(input[dimension]) > lengthOf(slab[dimension]) * (method.copies ? 1 : 2);
    const longRuns = layoutAlong(shapeOf(input), dimension).inner >= WORTHWHILE_RUN;
    if (isSparse && longRuns && cuttable.includes(dimension)) return dimension;
    return fitsOneChunk(input, source.whole) ? undefined : cuttable.at(-1);
  }

  function piecesFor(slab: Slab): Slab[] {
    const { range } = stencilFor(slab[dimension]);
    const cut = range && cutOf(slab, withRange(slab, dimension, range));
    return cut === undefined ? [slab] : halves(slab, cut).flatMap(piecesFor);
  }

  function readPiece(slab: Slab, scratch?: Scratch): Values {
    const stencil = stencilFor(slab[dimension]);
    if (!stencil.range) return missingValues(source.type, sizeOf(slab));
    const input = withRange(slab, dimension, stencil.range);
    if (stencil.isIdentity) return readSlab(source, input, monitor, scratch);
    return inputScratch.lend(sizeOf(input), (buffer) => {
      const values = readSlab(source, input, monitor, buffer);
      const layout = layoutAlong(shapeOf(input), dimension);
      return applyStencil(Array.isArray(values) ? values : staged(values), layout, stencil, scratch);
    });
  }

  return {
    ...movedPlan(source, name, [move]),
    read: (slab, scratch) => assemble(source.type, slab, piecesFor(slab), readPiece, monitor, scratch),
  };
}

/** The destination cells that the source reaches. Beyond them even a count is missing. */
function cellsReached({ source: { axis, reach }, destination }: Regridding, wanted: Range): Range | undefined {
  const under = cellsUnder(axis, destination, wanted);
  const sources = under && overlap(under, reach);
  const reached = sources && cellsUnder(destination, axis, sources);
  return reached && overlap(reached, wanted);
}

/** Regrids by a statistic of the source under each cell, in one direction or in several at once. */
export function cellPlan(source: Plan, method: CellMethod, moves: readonly Move[], { cache, monitor }: Scope): Plan {
  checkNumbers(source, method.code);
  if (method.folds && moves.some(({ to }) => to.modulo === undefined)) {
    throw new FerretError(`regridding: @MOD regridding to a non-modulo axis: ${source.provenance.name.toUpperCase()}`);
  }
  const moved = (d: Dimension): Axis | undefined => moves.find(({ dimension }) => dimension === d)?.to;
  const regriddings = DIMENSIONS.map((d): Regridding | undefined => {
    const destination = moved(d);
    return (
      destination && {
        source: source.extents[d] as Extent,
        destination,
        byArea: d === Y && isOnSphere(moved(X), destination),
      }
    );
  });
  const onSameAxis = regriddings.every((each) => !each || sameAxis(each.source.axis, each.destination));

  const scratch = new Scratch();

  function compute(slab: Slab): Values {
    const reached = regriddings.map((each, d) => (each && !method.folds ? cellsReached(each, slab[d]) : slab[d]));
    if (reached.includes(undefined)) return missingValues("number", sizeOf(slab));
    const cells = reached as Slab;
    const spreads = regriddings.map((each, d) => each && method.spread(each, cells[d]));
    if (spreads.some((spread, d) => regriddings[d] && !spread)) return missingValues("number", sizeOf(slab));
    return reframe(
      gather(source, cells, spreads, (count) => method.accumulator(count, onSameAxis), monitor, scratch),
      cells,
      slab,
    );
  }

  const plan = movedPlan(source, method.code, moves);
  return { ...plan, read: (slab) => cache.read(plan.key, slab, () => compute(slab)) };
}

/** Regrids by integrating from the start of the part of the new axis that the limits select. */
export function integralPlan(source: Plan, move: Move, limits: Limits | undefined, monitor: Monitor): Plan {
  checkNumbers(source, "IIN");
  const { dimension, to } = move;
  const { axis } = source.extents[dimension] as Extent;
  if (!axis.time && unitNamed(axis.units)?.symbol !== unitNamed(to.units)?.symbol) {
    throw invalidCommand(
      "Units of source and destination axis must match: @IIN",
      `They are "${axis.units}" and "${to.units}".`,
    );
  }
  const inputScratch = new Scratch();
  const selected = (limits && selectWithin(wholeAxis(to), limits)) ?? wholeAxis(to);
  const start = lateStart(source.extents[dimension] as Extent, selected);
  if (start !== undefined) {
    const place = `${WORLD_LETTERS[dimension]}=${Number(start.toPrecision(7))}`;
    monitor.note(`@IIN regridding starts at ${place}, by the first new point. What lies before that is left out`);
  }
  const plan = movedPlan(source, `IIN ${selected.lo}`, [move]);
  return {
    ...plan,
    extents: plan.extents.with(dimension, extentOver(to, selected)),
    whole: source.whole.with(dimension, true),
    read(slab) {
      const integral = integralTo(source.extents[dimension] as Extent, selected, slab[dimension]);
      if (!integral) return missingValues("number", sizeOf(slab));
      return mapLines({ source, dimension, ...integral, inputScratch }, slab, monitor);
    },
  };
}
