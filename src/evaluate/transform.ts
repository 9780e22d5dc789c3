// Applies the transforms in a variable's square brackets.
import { FerretError, invalidCommand, syntaxError } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { cellsPerPeriod, lowerEdge, upperEdge } from "../grid/cells.js";
import { type Dimension, DIMENSIONS, WORLD_LETTERS, X } from "../grid/dimensions.js";
import { type Extent, extentOver, wholeAxis, withWholeCells } from "../grid/extent.js";
import type { Limits, Region } from "../grid/region.js";
import { lengthOf, overlap, type Range, sizeOf } from "../grid/slab.js";
import type { Transform } from "../transforms/declaration.js";
import { ITP } from "../transforms/locating.js";
import { findTransform, TRANSFORMS } from "../transforms/table.js";
import { linePlan, shiftPlan } from "./along-lines.js";
import type { TransformRequest } from "./modifiers.js";
import { withEmptyVoids } from "./periodic.js";
import { amended, keyOf, type Plan, withExtents, withProvenance } from "./plan.js";
import type { AppliedTransform } from "./provenance.js";
import { reductionPlan, weightsPlan } from "./reduce.js";
import type { Context, Scope } from "./scope.js";
import { padded, trim } from "./select.js";

/** The most points that a smoother's window, or a search beyond the region, may have. */
const WIDEST_WINDOW = 10_000_000;

interface Requested {
  readonly transform: Transform;
  readonly dimension: Dimension;
  readonly argument?: number;
}

/** Resolves the variable that is being transformed, in some region. */
export interface Resolver {
  resolve(region: Region): Plan;
  /** Its values may depend on the region, as a definition's can and a file variable's cannot. */
  readonly dependsOnRegion: boolean;
}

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

/** With `let a = v[x=2.3:8]`, `a[x=@ave]` takes the whole of each cell, where `v[x=2.3:8@ave]` takes part of the first. */
function inWholeCells(plan: Plan, requests: readonly Requested[], brackets: Region): Plan {
  const widens = (d: number): boolean =>
    !brackets[d] && requests.some(({ dimension, transform }) => dimension === d && transform !== ITP);
  return withExtents(
    plan,
    plan.extents.map((extent, d) => (extent && widens(d) ? withWholeCells(extent) : extent)),
  );
}

/**
 * A transform that keeps its axis gives the points that the region asks for, even from a source with other limits.
 * With `let a = i[i=2:6]`, `list/i=3:4 a[i=@rsum]` gives 3 and 7, and `list/i=1:3 a[i=@shf]` gives 2, 3 and 4.
 */
function atPointsAsked(
  source: Plan,
  requests: readonly Requested[],
  around: Region,
  brackets: Region,
  scope: Scope,
  region: Region,
): Plan {
  const { monitor } = scope;
  const along = (isWanted: (transform: Transform) => boolean): Region =>
    around.map((limits, d) =>
      requests.some(({ dimension, transform }) => dimension === d && isWanted(transform)) ? limits : undefined,
    );
  const inherited = (some: Region): Region => some.map((limits, d) => (brackets[d] ? undefined : limits));
  const asked = along((transform) => !collapses(transform));
  // Only a shift brings values to points beyond the source's limits.
  const input = padded(trim(source, asked, monitor), inherited(along(({ kind }) => kind === "shift")), monitor);
  const plan = applyInOrder(
    inOnePeriod(inWholeCells(input, requests, brackets), requests, region, scope),
    requests,
    scope,
  );
  return padded(plan, inherited(asked), monitor);
}

/** On longitudes from 0 to 360, `v[x=@ave]` counts the column at the seam once. */
function inOnePeriod(plan: Plan, requests: readonly Requested[], region: Region, { monitor }: Scope): Plan {
  const extent = plan.extents[X];
  const reduces = requests.some(({ dimension, transform }) => dimension === X && transform.kind === "reduction");
  if (!reduces || !extent || region[X] || extent.declared || lengthOf(extent) !== extent.axis.size) return plan;
  const { axis } = extent;
  if (cellsPerPeriod(axis) >= axis.size) return plan;
  monitor.note(`Axis ${axis.name} goes more than once round the Earth: the repeated longitudes count once`);
  return withExtents(plan, plan.extents.with(X, extentOver(axis, { lo: 1, hi: cellsPerPeriod(axis) })));
}

function rangeNeeded({ transform, argument = 0 }: Requested, extent: Extent): Range {
  if (transform.kind === "line") return transform.needs(extent, extent, argument);
  const steps = transform.kind === "shift" ? Math.trunc(argument) : 0;
  return { lo: extent.lo + steps, hi: extent.hi + steps };
}

/** The limits that a transform reads its source in, where they are not the region's. One that keeps its axis takes whole cells. */
function widerLimits(request: Requested, extent: Extent, { by }: Limits): Limits | undefined {
  const { axis } = extent;
  const needed = rangeNeeded(request, extent);
  const range = overlap(needed, wholeAxis(axis).reach);
  if (!range || extent.collapsed) return undefined;
  const hasSameCells = range.lo === extent.lo && range.hi === extent.hi;
  if (hasSameCells && (by === "index" || collapses(request.transform))) return undefined;
  return by === "index" ? { by, ...range } : { by, lo: lowerEdge(axis, range.lo), hi: upperEdge(axis, range.hi) };
}

/** A definition that depends on its region, as a running sum or an anomaly does, is worked out over all that a smoother reads. */
function withMargins(source: Plan, requests: readonly Requested[], region: Region, resolver: Resolver): Plan {
  if (!resolver.dependsOnRegion) return source;
  const wider = [...region];
  for (const request of requests) {
    const [extent, limits] = [source.extents[request.dimension], region[request.dimension]];
    // Limits of the definition's own would stop a wider region too, unless they recur in the next period.
    const isFixed = extent?.declared && !extent.axis.period;
    if (extent && limits && !isFixed) wider[request.dimension] = widerLimits(request, extent, limits) ?? limits;
  }
  if (wider.every((limits, d) => limits === region[d])) return source;
  const plan = resolver.resolve(wider);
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

function missingStrings(like: Plan): Plan {
  const read: Plan["read"] = (slab) => new Array<string>(sizeOf(slab)).fill("");
  return { ...like, type: "string", key: keyOf("missing strings", like.key), read };
}

function applyOne(source: Plan, requested: Requested, together: readonly Dimension[], scope: Scope): Plan {
  const { transform, dimension, argument = 0 } = requested;
  if (transform.kind === "shift") return shiftPlan(source, dimension, Math.trunc(argument), scope);
  if (transform.kind === "weights") return weightsPlan(source, together);
  if (source.type === "string" && (transform.kind === "line" || !transform.counts)) {
    // As in Ferret, `words[i=@ave]` is a missing string, and the script goes on.
    scope.monitor.note(`@${transform.code} needs numbers, so on strings its result is missing`);
    return missingStrings(applyOne(presenceOf(source), requested, together, scope));
  }
  if (transform.kind === "line") return linePlan(source, transform, dimension, argument, scope);
  return reductionPlan(source.type === "string" ? presenceOf(source) : source, transform, together, scope);
}

/** The directions that a request is applied in when it is reached: none, if it waits for a later one of its kind. */
function directionsAt(requests: readonly Requested[], position: number): Dimension[] {
  const { transform, dimension } = requests[position];
  if (transform.kind === "line" || transform.kind === "shift") return [dimension];
  const joint = transform.kind === "weights" || transform.joint;
  const joins = (other: number): boolean =>
    requests[other].transform === transform &&
    (joint ||
      requests
        .slice(Math.min(position, other), Math.max(position, other))
        .every((between) => between.transform === transform));
  const together = requests.filter((_, other) => joins(other)).map((request) => request.dimension);
  return together.at(-1) === dimension ? together : [];
}

function applied({ transform: { code }, dimension, argument }: Requested): AppliedTransform {
  return { dimension, code, argument };
}

/** Transforms apply from X to F. */
function applyInOrder(source: Plan, requests: readonly Requested[], scope: Scope): Plan {
  const plan = requests.reduce((partial, request, position) => {
    const together = directionsAt(requests, position);
    if (together.length === 0) return partial;
    // A formula's value in the void of a modulo axis is never mixed with those of real cells.
    const mixed = together.filter((dimension) => lengthOf(partial.extents[dimension] as Extent) > 1);
    const input = mixed.reduce((each, dimension) => withEmptyVoids(each, dimension, scope.monitor), partial);
    return applyOne(input, request, together, scope);
  }, source);

  return amended(withProvenance(plan, source.provenance), "transforms", [
    ...source.provenance.transforms,
    ...requests.map(applied),
  ]);
}

function illegalUse(what: string, ...details: string[]): FerretError {
  return new FerretError(`illegal use of transformation: ${what}`, { details });
}

function namesOnePlace(limits: Limits | undefined, extent: Extent | undefined): boolean {
  if (!limits) return false;
  if (!extent || limits.lo === limits.hi || extent.world[0] === extent.world[1]) return true;
  return limits.by === "index" && extent.lo === extent.hi;
}

function checkUse({ transform, dimension }: Requested, source: Plan, brackets: Region): void {
  const extent = source.extents[dimension];
  const letter = WORLD_LETTERS[dimension];
  if (transform === ITP) {
    if (namesOnePlace(brackets[dimension], extent)) return;
    throw invalidCommand("@ITP must be accompanied by explicit coord", `Give one coordinate, as in ${letter}=57@ITP.`);
  }
  const isPoint = extent ? extent.collapsed : source.extents.every((each) => !each);
  if (!isPoint || (transform.kind === "reduction" && transform.appliesToPoint)) return;
  throw illegalUse(`${source.provenance.name.toUpperCase()}[${letter}=@${transform.code}] applied to point`);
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
  const provenance = { ...source.provenance, transforms: [applied(request)] };
  return { ...numbers, provenance, key: keyOf(counting.code, source.key), formula: undefined, read };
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

/**
 * In MODE INTERPOLATE, a coordinate between two points stands for both of them when it reaches a reduction.
 * With `let a = temp[x=@ave]` on points at 177.5 and 178.5, `list/x=178 a` is their mean.
 */
function resolvedForInterpolation(resolver: Resolver, region: Region, points: Region): Plan {
  const source = resolver.resolve(region);
  const wider = region.map((limits, d): Limits | undefined => {
    const extent = source.extents[d];
    if (!extent?.collapsed || points[d]?.by !== "world" || extent.world[0] !== extent.world[1]) return limits;
    const { axis } = extent;
    const both = overlap(ITP.needs(extent, extent, 0), wholeAxis(axis).reach);
    return both && both.lo < both.hi
      ? { by: "world", lo: lowerEdge(axis, both.lo), hi: upperEdge(axis, both.hi) }
      : limits;
  });
  return wider.every((limits, d) => limits === region[d]) ? source : resolver.resolve(wider);
}

/**
 * Resolves a variable with its transforms. One in a direction that the variable lacks does nothing.
 * `region` is the part of the context's that applies to the variable itself.
 */
export function transformedPlan(
  resolver: Resolver,
  written: readonly TransformRequest[],
  brackets: Region,
  context: Context,
  scope: Scope,
  region: Region = context.region,
): Plan {
  const { interpolate } = context;
  if (written.length === 0 && !interpolate) return resolver.resolve(region);
  // @NUL does nothing, for scripts that take a transform as an argument.
  const known = written.filter(({ name }) => name !== "NUL").map(lookUp);
  const source = interpolate ? resolvedForInterpolation(resolver, region, brackets) : resolver.resolve(region);
  for (const request of known) checkUse(request, source, brackets);
  const requests = [...known, ...(interpolate ? interpolations(source, brackets, known) : [])]
    .filter(({ dimension }) => source.extents[dimension])
    .sort((a, b) => a.dimension - b.dimension);
  if (requests.length === 0) return countOfConstant(source, known);
  return atPointsAsked(
    withMargins(source, requests, region, resolver),
    requests,
    context.region,
    brackets,
    scope,
    region,
  );
}

/** Resolves a command's expression. In MODE INTERPOLATE it is the whole result that is interpolated, not its parts. */
export function interpolatedPlan(resolver: Resolver, { region, interpolate }: Context, scope: Scope): Plan {
  if (!interpolate) return resolver.resolve(region);
  const source = resolvedForInterpolation(resolver, region, region);
  const requests = source.type === "number" ? interpolations(source, region, []) : [];
  return requests.length > 0 ? applyInOrder(withMargins(source, requests, region, resolver), requests, scope) : source;
}
