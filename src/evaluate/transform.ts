// Applies the transforms in a variable's square brackets, such as `sst[x=@sbx:5,l=1:12@ave]`.
//
//   1. look up each transform, and check its argument                  transform-requests.ts
//   2. resolve the variable in the region                              the caller's Resolver
//   3. in MODE INTERPOLATE, add @ITP for each single coordinate        interpolation.ts
//   4. resolve a definition again, with the margins that are read      transform-margins.ts
//   5. choose the cells to work on and the points to give              here
//   6. apply the transforms from X to F, whatever their written order  transform-steps.ts
import { cellsPerPeriod } from "../grid/cells.js";
import { X } from "../grid/dimensions.js";
import { extentOver, withWholeCells } from "../grid/extent.js";
import type { Region } from "../grid/region.js";
import { lengthOf } from "../grid/slab.js";
import type { Transform } from "../transforms/declaration.js";
import { ITP } from "../transforms/locating.js";
import { interpolations, resolvedForInterpolation } from "./interpolation.js";
import type { TransformRequest } from "./modifiers.js";
import { type Plan, withExtents } from "./plan.js";
import type { Context, Scope } from "./scope.js";
import { padded, trim } from "./select.js";
import { type Resolver, withMargins } from "./transform-margins.js";
import { checkUse, collapses, lookUp, type Requested } from "./transform-requests.js";
import { applyInOrder, countOfConstant } from "./transform-steps.js";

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
