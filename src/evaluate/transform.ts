// Applies the transforms in a variable's square brackets.
import { FerretError, invalidCommand, syntaxError } from "../errors.js";
import { lowerEdge, upperEdge } from "../grid/cells.js";
import { type Dimension, DIMENSIONS, WORLD_LETTERS } from "../grid/dimensions.js";
import type { Extent } from "../grid/extent.js";
import type { Limits, Region } from "../grid/region.js";
import { overlap, type Range } from "../grid/slab.js";
import { didYouMean } from "../suggest.js";
import type { Transform } from "../transforms/declaration.js";
import { ITP } from "../transforms/locating.js";
import { findTransform, TRANSFORMS } from "../transforms/table.js";
import { linePlan, shiftPlan } from "./along-lines.js";
import type { TransformRequest } from "./modifiers.js";
import { amended, type AppliedTransform, keyOf, type Plan, withAbout, withExtents } from "./plan.js";
import { reductionPlan, weightsPlan } from "./reduce.js";
import type { Context, Scope } from "./scope.js";

/** The most points that a smoother's window, or a search beyond the region, may have. */
const WIDEST_WINDOW = 10_000_000;

interface Requested {
  readonly transform: Transform;
  readonly dimension: Dimension;
  readonly argument?: number;
}

/** Resolves the variable that is being transformed, in some region. */
export type Resolver = (region: Region) => Plan;

function checkedArgument(
  { code, label, points, defaultArgument }: Transform,
  given = defaultArgument,
): number | undefined {
  if (!points || given === undefined) return given;
  const count = Math.trunc(given);
  if (count < 1 || count > WIDEST_WINDOW) {
    const details = [`It takes a number of points from 1 to ${WIDEST_WINDOW.toLocaleString("en-US")}.`];
    throw new FerretError(`value out of legal range: @${code}:${given}`, { details });
  }
  if (points === "odd" && count % 2 === 0) {
    throw new FerretError(`value out of legal range: ${label.replace(/ed$/, "er")} length must be odd`);
  }
  return count;
}

function lookUp({ name, dimension, argument }: TransformRequest): Requested {
  const transform = findTransform(name);
  if (transform) return { transform, dimension, argument: checkedArgument(transform, argument) };
  const codes = TRANSFORMS.map(({ code }) => `@${code}`);
  throw syntaxError(`Unknown transformation: @${name}`, ...didYouMean(`@${name}`, codes), "SHOW TRANSFORM lists them.");
}

function collapses(transform: Transform): boolean {
  return transform.kind === "reduction" || (transform.kind === "line" && transform.collapses === true);
}

/** With no limits of its own, a reduction covers all of a variable whose definition has limits, whatever the region. */
function widenToDeclared(plan: Plan, requests: readonly Requested[], brackets: Region): Plan {
  const widens = (d: number): boolean =>
    !brackets[d] &&
    requests.some(({ dimension, transform }) => dimension === d && transform !== ITP && collapses(transform));
  return withExtents(
    plan,
    plan.extents.map((extent, d) => (extent?.declared && widens(d) ? extent.declared : extent)),
  );
}

function rangeNeeded({ transform, argument = 0 }: Requested, extent: Extent): Range {
  if (transform.kind === "line") return transform.needs(extent, extent, argument);
  const steps = transform.kind === "shift" ? Math.trunc(argument) : 0;
  return { lo: extent.lo + steps, hi: extent.hi + steps };
}

/** The limits that a transform reads its source in, where they are not the region's. */
function widerLimits(request: Requested, extent: Extent, { by }: Limits): Limits | undefined {
  const { axis } = extent;
  const needed = rangeNeeded(request, extent);
  const range = axis.modulo === undefined ? overlap(needed, { lo: 1, hi: axis.size }) : needed;
  if (!range || extent.collapsed || (range.lo === extent.lo && range.hi === extent.hi)) return undefined;
  return by === "index" ? { by, ...range } : { by, lo: lowerEdge(axis, range.lo), hi: upperEdge(axis, range.hi) };
}

/** A definition that depends on its region, as a running sum or an anomaly does, is worked out over all that a smoother reads. */
function withMargins(source: Plan, requests: readonly Requested[], region: Region, resolve: Resolver): Plan {
  if (source.about.kind === "file") return source;
  const wider = [...region];
  for (const request of requests) {
    const [extent, limits] = [source.extents[request.dimension], region[request.dimension]];
    // Limits of the definition's own would stop a wider region too, unless they recur in the next turn.
    const isFixed = extent?.declared && extent.axis.modulo === undefined;
    if (extent && limits && !isFixed) wider[request.dimension] = widerLimits(request, extent, limits) ?? limits;
  }
  if (wider.every((limits, d) => limits === region[d])) return source;
  const plan = resolve(wider);
  const extents = source.extents.map((extent, d) => {
    const reach = plan.extents[d]?.reach;
    return extent && reach && wider[d] !== region[d] ? { ...extent, reach } : plan.extents[d];
  });
  return { ...plan, extents };
}

/** 1 for each string that is not empty, for the transforms that count. */
function presenceOf(source: Plan): Plan {
  const read: Plan["read"] = (slab) =>
    Float64Array.from(source.read(slab) as string[], (text) => (text === "" ? NaN : 1));
  return { ...source, type: "number", key: keyOf("presence", source.key), read };
}

function applyOne(
  source: Plan,
  { transform, dimension, argument = 0 }: Requested,
  together: readonly Dimension[],
  scope: Scope,
): Plan {
  if (transform.kind === "shift") return shiftPlan(source, dimension, Math.trunc(argument), scope);
  if (transform.kind === "weights") return weightsPlan(source, together);
  if (source.type === "string" && (transform.kind === "line" || !transform.counts)) {
    throw new FerretError(`illegal data type (float,string,...) for operation: @${transform.code} on strings`);
  }
  if (transform.kind === "line") return linePlan(source, transform, dimension, argument, scope);
  return reductionPlan(source.type === "string" ? presenceOf(source) : source, transform, together, scope);
}

/** The directions that a request is applied in at its turn: none, if it waits for a later one of its kind. */
function directionsAt(requests: readonly Requested[], turn: number): Dimension[] {
  const { transform, dimension } = requests[turn];
  if (transform.kind === "line" || transform.kind === "shift") return [dimension];
  const joint = transform.kind === "weights" || transform.joint;
  const joins = (other: number): boolean =>
    requests[other].transform === transform &&
    (joint ||
      requests.slice(Math.min(turn, other), Math.max(turn, other)).every((between) => between.transform === transform));
  const together = requests.filter((_, other) => joins(other)).map((request) => request.dimension);
  return together.at(-1) === dimension ? together : [];
}

function applied({ transform: { code, label }, dimension, argument }: Requested): AppliedTransform {
  return { dimension, code, label, argument };
}

/** Transforms apply from X to F. */
function applyInOrder(source: Plan, requests: readonly Requested[], scope: Scope): Plan {
  const plan = requests.reduce((partial, request, turn) => {
    const together = directionsAt(requests, turn);
    return together.length > 0 ? applyOne(partial, request, together, scope) : partial;
  }, source);

  return amended(withAbout(plan, source.about), "transforms", [...source.about.transforms, ...requests.map(applied)]);
}

function illegalUse(what: string, ...details: string[]): FerretError {
  return new FerretError(`illegal use of transformation: ${what}`, { details });
}

function checkUse({ transform, dimension }: Requested, source: Plan, brackets: Region): void {
  const extent = source.extents[dimension];
  const letter = WORLD_LETTERS[dimension];
  if (transform === ITP) {
    if (
      brackets[dimension] &&
      (!extent ||
        extent.world[0] === extent.world[1] ||
        (extent.lo === extent.hi && brackets[dimension].by === "index"))
    )
      return;
    throw invalidCommand("@ITP must be accompanied by explicit coord", `Give one coordinate, as in ${letter}=57@ITP.`);
  }
  const isPoint = extent ? extent.collapsed : source.extents.every((each) => !each);
  if (!isPoint || (transform.kind === "reduction" && transform.appliesToPoint)) return;
  throw illegalUse(`${source.about.name.toUpperCase()}[${letter}=@${transform.code}] applied to point`);
}

/** A constant has no axes, but it can be counted. */
function countOfConstant(source: Plan, requests: readonly Requested[]): Plan {
  const request = requests.find(({ transform }) => transform.kind === "reduction" && transform.counts);
  const counting = request?.transform;
  if (!request || counting?.kind !== "reduction" || source.extents.some(Boolean)) return source;
  const numbers = source.type === "string" ? presenceOf(source) : source;
  const read: Plan["read"] = (slab) => {
    const accumulator = counting.accumulator(1);
    accumulator.addToEach(numbers.read(slab) as Float64Array, 0, 1, 0, 1);
    return accumulator.finish();
  };
  const about = { ...source.about, transforms: [applied(request)] };
  return { ...numbers, about, key: keyOf(counting.code, source.key), formula: undefined, read };
}

/** What MODE INTERPOLATE adds: @ITP wherever these limits name one coordinate that lies between points. */
function interpolations(source: Plan, limits: Region, written: readonly Requested[]): Requested[] {
  return DIMENSIONS.flatMap((dimension) => {
    const extent = source.extents[dimension];
    if (!extent || extent.collapsed || limits[dimension]?.by !== "world" || extent.world[0] !== extent.world[1])
      return [];
    const other = written.find((request) => request.dimension === dimension)?.transform;
    const { lo, hi } = ITP.needs(extent, extent, 0);
    if (lo === hi || other === ITP) return [];
    if (!other) return [{ transform: ITP, dimension }];
    throw illegalUse(
      "cannot perform interpolation",
      `The ${WORLD_LETTERS[dimension]} axis is already transformed. Define a variable for that, and interpolate it.`,
    );
  });
}

/** Resolves a variable with its transforms. One in a direction that the variable lacks does nothing. */
export function transformedPlan(
  resolve: Resolver,
  written: readonly TransformRequest[],
  brackets: Region,
  { region, interpolate }: Context,
  scope: Scope,
): Plan {
  if (written.length === 0 && !interpolate) return resolve(region);
  // @NUL does nothing, for scripts that take a transform as an argument.
  const known = written.filter(({ name }) => name !== "NUL").map(lookUp);
  const source = resolve(region);
  for (const request of known) checkUse(request, source, brackets);
  const requests = [...known, ...(interpolate ? interpolations(source, brackets, known) : [])]
    .filter(({ dimension }) => source.extents[dimension])
    .sort((a, b) => a.dimension - b.dimension);
  if (requests.length === 0) return countOfConstant(source, known);
  return applyInOrder(
    widenToDeclared(withMargins(source, requests, region, resolve), requests, brackets),
    requests,
    scope,
  );
}

/** Resolves a command's expression. In MODE INTERPOLATE it is the whole result that is interpolated, not its parts. */
export function interpolatedPlan(resolve: Resolver, { region, interpolate }: Context, scope: Scope): Plan {
  const source = resolve(region);
  const requests = interpolate && source.type === "number" ? interpolations(source, region, []) : [];
  return requests.length > 0 ? applyInOrder(withMargins(source, requests, region, resolve), requests, scope) : source;
}
