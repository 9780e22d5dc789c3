// The plan of a function that sees its arguments as fields, such as SAMPLEXY or FFTA.
//
// When it is resolved, the declaration checks the arguments and gives the result's six directions
// (function-directions.ts). When it is read:
//
//   slab    what the caller wants
//   block   that, widened to everything in the directions that cannot be divided. It is cached
//   piece   a part of the block that needs at most LARGE values of any argument, if it can be cut
//           so small. `compute` is called once for each
import { FerretError } from "../diagnostics/errors.js";
import type { Monitor } from "../diagnostics/monitor.js";
import { type Argument, ArgumentError, type FieldFunction } from "../functions/declaration.js";
import { DIMENSIONS } from "../grid/dimensions.js";
import { type Extent, extentOver, type Extents, slabOf } from "../grid/extent.js";
import { type Field, makeField } from "../grid/field.js";
import { Scratch } from "../grid/scratch.js";
import { lengthOf, type Range, sizeOf, type Slab, slabKey } from "../grid/slab.js";
import { copyShared, missingValues, type Numbers, reframe, type Values } from "../grid/values.js";
import { staged, withHeap } from "../wasm/heap.js";
import { combinedProvenance } from "./formula.js";
import { argumentSlab, directionOf, type ResultDirection } from "./function-directions.js";
import { checkBounded, fieldOf, fitsOneChunk, load, readPadded } from "./load.js";
import { extentsKey, keyOf, type Plan, reachKey } from "./plan.js";
import { titleOrText } from "./provenance.js";
import type { Scope } from "./scope.js";

/** The most values of one argument that are held at once, where the function can be computed in pieces. */
const LARGE = 1 << 22;

/** The most levels or times that are sampled together, which finds each point once for them all. */
const MOST_LAYERS = 1024;

function extentsOver(extents: Extents, slab: Slab): Extents {
  const same = (extent: Extent, range: Range): boolean => extent.lo === range.lo && extent.hi === range.hi;
  return extents.map((extent, d) => extent && (same(extent, slab[d]) ? extent : extentOver(extent.axis, slab[d])));
}

function fieldOver(plan: Plan, slab: Slab, read: () => Values): Field {
  const covered = extentsOver(plan.extents, slab);
  checkBounded(covered);
  return fieldOf(covered, read());
}

/** An argument that is the same for every piece of the result is read once. */
function fieldReader(plan: Plan, monitor: Monitor): (slab: Slab) => Field {
  let latest: { slab: string; field: Field } | undefined;
  return (slab) => {
    if (latest?.slab !== slabKey(slab))
      latest = { slab: slabKey(slab), field: fieldOver(plan, slab, () => readPadded(plan, slab, monitor)) };
    return latest.field;
  };
}

/** An argument that moves from piece to piece is read into the heap, where it lasts as long as the piece. */
function pieceReader(plan: Plan, monitor: Monitor): (slab: Slab) => Field {
  const [readLasting, scratch] = [fieldReader(plan, monitor), new Scratch()];
  let previous: string | undefined;
  return (slab) => {
    const moves = previous !== undefined && previous !== slabKey(slab);
    previous = slabKey(slab);
    if (!moves || plan.type === "string" || !fitsOneChunk(slab, plan.whole)) return readLasting(slab);
    return fieldOver(plan, slab, () =>
      staged(readPadded(plan, slab, monitor, scratch.inHeap(sizeOf(slab))) as Numbers),
    );
  };
}

function argumentOf(plan: Plan, monitor: Monitor): Argument {
  const read = fieldReader(plan, monitor);
  const { units, missing, time, variable } = plan.provenance;
  const title = titleOrText(plan.provenance);
  return {
    title,
    units,
    missing,
    time,
    variable,
    extents: plan.extents,
    type: plan.type,
    load: () => load(plan, monitor),
    read,
  };
}

function naming<Result>({ name }: FieldFunction, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ArgumentError)) throw error;
    throw new FerretError(`error in function ${name}: ${error.message}`, { details: error.details });
  }
}

/** The directions in which a caller should not cut the result. */
function wholeDirections(
  { axes }: FieldFunction,
  plans: readonly Plan[],
  directions: readonly ResultDirection[],
): boolean[] {
  const streamsPoints = axes.some((axis, d) => axis.kind === "abstract" && directions[d].divisible);
  const carried = directions.filter((_, d) => axes[d].kind === "along");
  const layers = carried.reduce((count, { extent }) => count * (extent ? lengthOf(extent) : 1), 1);
  const small = carried.every(({ followers }) =>
    followers.every(({ argument }) => sizeOf(slabOf(plans[argument].extents)) <= LARGE),
  );
  const together = streamsPoints && small && layers <= MOST_LAYERS;
  return directions.map(
    ({ divisible, followers }, d) =>
      !divisible ||
      (together && axes[d].kind === "along") ||
      followers.some(({ argument, dimension }) => plans[argument].whole[dimension]),
  );
}

/** Cuts a block of the result, which may be small, until it needs no more than LARGE values of any argument. */
function piecesOf(
  declaration: FieldFunction,
  plans: readonly Plan[],
  directions: readonly ResultDirection[],
  block: Slab,
): Slab[] {
  const isLarge = plans.map(
    (plan, n) => !declaration.parameters[n].gridOnly && sizeOf(argumentSlab(plan, n, directions, block)) > LARGE,
  );
  const cut = DIMENSIONS.findLast((d) => {
    const { divisible, followers } = directions[d];
    const helps = followers.some(({ argument, link }) => isLarge[argument] && "offset" in link);
    const repeats = followers.some(({ argument, dimension }) => plans[argument].whole[dimension]);
    return divisible && lengthOf(block[d]) > 1 && helps && !repeats;
  });
  if (cut === undefined) return [block];
  const { lo, hi } = block[cut];
  const middle = Math.floor((lo + hi) / 2);
  const halves = [block.with(cut, { lo, hi: middle }), block.with(cut, { lo: middle + 1, hi })];
  return halves.flatMap((half) => piecesOf(declaration, plans, directions, half));
}

export function fieldFunctionPlan(declaration: FieldFunction, plans: readonly Plan[], scope: Scope, callId = 0): Plan {
  const { monitor, cache } = scope;
  const args = plans.map((plan) => argumentOf(plan, monitor));
  const directions = naming(declaration, () => {
    declaration.check?.(args);
    const axes = declaration.axes.map((axis) => (axis.kind === "chosen" ? axis.choose(args) : axis));
    return DIMENSIONS.map((d) => directionOf(axes[d], d, plans, args, scope));
  });
  const extents = directions.map(({ extent }) => extent);
  const everything = slabOf(extents);
  const { returns = "number" } = declaration;
  const type = typeof returns === "string" ? returns : plans[returns.like].type;
  const key = keyOf(
    `${declaration.name}#${callId}`,
    ...plans.map(({ key, extents }) => key + extentsKey(extents) + reachKey(extents)),
  );

  const pieceReaders = plans.map((plan) => pieceReader(plan, monitor));

  function fieldsFor(piece: Slab): Field[] {
    return plans.map((plan, n) => {
      const slab = argumentSlab(plan, n, directions, piece);
      const { gridOnly, onDemand } = declaration.parameters[n];
      return gridOnly || onDemand
        ? makeField(extentsOver(plan.extents, slab), new Float64Array(0))
        : pieceReaders[n](slab);
    });
  }

  function computePiece(piece: Slab, scratch?: Scratch): Values {
    const result = makeField(extentsOver(extents, piece), missingValues(type, sizeOf(piece), scratch));
    withHeap(sizeOf(piece), () => {
      const fields = fieldsFor(piece);
      naming(declaration, () => declaration.compute({ fields, args, result, monitor, random: scope.random }));
    });
    return result.values;
  }

  function computeBlock(block: Slab, scratch?: Scratch): Values {
    const pieces = piecesOf(declaration, plans, directions, block);
    if (pieces.length === 1) return computePiece(block, scratch);
    const values = missingValues(type, sizeOf(block));
    pieces.forEach((piece, done) => {
      monitor.progress(declaration.name, done / pieces.length);
      copyShared(computePiece(piece), piece, values, block);
    });
    return values;
  }

  return {
    extents,
    type,
    provenance: { ...combinedProvenance(plans), gridName: "" },
    key,
    whole: wholeDirections(declaration, plans, directions),
    read(slab, scratch) {
      const block = slab.map((range, d) => (directions[d].divisible ? range : everything[d]));
      // The pieces of a large result would only push one another out of the cache.
      const streaming =
        sizeOf(everything) > LARGE && sizeOf(block) < sizeOf(everything) && sizeOf(slab) === sizeOf(block);
      return reframe(
        streaming ? computeBlock(block, scratch) : cache.read(key, block, () => computeBlock(block)),
        block,
        slab,
      );
    },
  };
}
