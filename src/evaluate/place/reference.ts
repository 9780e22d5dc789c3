// True position among a variable's square brackets and in the region around it.
//
// LON=, LAT= and DEPTH= on a command go down through operators, so `model - observed` is the difference of the two
// values there, whatever their grids. They stop at a variable or a function, and apply to its result. Inside a
// definition they are only a default for brackets that name another of the three, as in `v - v[lon=@ave]`.
import { orderingDirection } from "../../datasets/features/collection.js";
import { isStatistic } from "../../place/weights.js";
import { lookUp } from "../transform-requests.js";
import { applyInOrder } from "../transform-steps.js";
import { FerretError, notSupported } from "../../diagnostics/errors.js";
import { type Dimension, X, Y, Z } from "../../grid/dimensions.js";
import { hasHemisphere, PLACE_DIRECTIONS, type PlaceLimits } from "../../grid/place-limits.js";
import type { Limits, Region } from "../../grid/region.js";
import type { FeaturePlan } from "../features/feature-plan.js";
import type { Brackets, TransformRequest } from "../modifiers.js";
import type { Plan } from "../plan.js";
import type { Context, Scope } from "../scope.js";
import { directionsOf, ownHorizontal } from "./position.js";
import { codeOf, type CoordinateRequest, isPoint, type PlaceRequest, takesNearest } from "./request.js";
import { depthScale } from "./vertical.js";

/** Limits on a variable's own axis take the place of those around it in true position. */
export function placeAround({ place }: Context, { region, deltas, place: written }: Brackets): PlaceLimits | undefined {
  if (!place && !written) return undefined;
  const isOwn = (d: number): boolean => !!region[d] || deltas.some(({ dimension }) => dimension === d);
  return PLACE_DIRECTIONS.map((d) => written?.[d]?.limits ?? (isOwn(d) ? undefined : place?.[d]));
}

/** What a variable is to be taken at: its own brackets' request, with the limits that reach it. */
export function requestOf(context: Context, brackets: Brackets): PlaceRequest | undefined {
  const around = brackets.place || context.placesOperands ? placeAround(context, brackets) : undefined;
  const request = around?.map((limits, d): CoordinateRequest | undefined => {
    const written = brackets.place?.[d];
    // In a definition, a range waits for the whole result, so that `temp - temp[depth=100]` has two parts of one size.
    const applies = written || (limits && (context.placesOperands || limits.lo === limits.hi));
    return applies ? { ...written, limits } : undefined;
  });
  return request?.some(Boolean) ? request : undefined;
}

/** Whether a transform along an axis comes before the request, which leaves that axis no more. */
export function comesFirst({ dimension }: Pick<TransformRequest, "dimension">, request: PlaceRequest): boolean {
  return dimension <= Y ? !!(request[X] ?? request[Y]) : dimension === Z && !!request[Z];
}

/** Whether any open data set has an X or Y axis that is not in degrees, as all with positions of their own do. */
function hasIndexAxes({ datasets }: Scope): boolean {
  const isIndex = (units: string | undefined): boolean => units !== undefined && !units.toLowerCase().startsWith("deg");
  return datasets.all.some(
    ({ features, variables }) =>
      !features && variables.some(({ grid }) => isIndex(grid.axes[X]?.units) || isIndex(grid.axes[Y]?.units)),
  );
}

/** Whether `x=80w` means true position, as it does on a variable whose position is not that of its axes. */
export function meansTruePosition(region: Region, resolve: (region: Region) => Plan, scope: Scope): boolean {
  if ((!hasHemisphere(region[X]) && !hasHemisphere(region[Y])) || !hasIndexAxes(scope)) return false;
  try {
    const plan = resolve(region.map((limits, d) => (d <= Y ? undefined : limits)));
    const horizontal = ownHorizontal(plan);
    return !!horizontal && directionsOf(horizontal).some((d) => !/^deg/i.test(plan.extents[d]?.axis.units ?? ""));
  } catch (error) {
    // What cannot be resolved without its limits takes them on its own axes.
    if (error instanceof FerretError && error.name === "FerretError") return false;
    throw error;
  }
}

/** A mean over the index axes of a model's grid is not by area. */
export function noteIndexMeans(source: Plan, transforms: readonly TransformRequest[], { monitor }: Scope): void {
  const means = transforms.filter(
    ({ name, dimension }) => dimension <= Z && (name.startsWith("AVE") || name.startsWith("DIN")),
  );
  const isIndex = ({ dimension }: TransformRequest): boolean => source.extents[dimension]?.axis.units === "";
  const horizontal = means.some(isIndex) ? ownHorizontal(source) : undefined;
  const mean =
    horizontal?.kind === "scattered" ? undefined : means.find(({ dimension }) => horizontal?.extents[dimension]);
  if (!mean) return;
  const code = mean.name.slice(0, 3);
  monitor.note(
    `@${code} over the index axes of a ${horizontal?.kind} grid gives each cell one weight. LON=@${code},LAT=@${code} is by true area`,
  );
}

/** The inverse of a scale that is nearly linear. */
function valueOfDepth(toDepth: (value: number) => number, depth: number): number {
  let value = depth / toDepth(1);
  for (let step = 0; step < 6 && Math.abs(toDepth(value) - depth) > 1e-12 * Math.abs(depth); step++)
    value += (depth - toDepth(value)) / toDepth(1);
  return value;
}

/** A collection's X, Y and Z are its true position already, but for the units and the sense of its Z. */
export function asCollectionBrackets(
  brackets: Brackets,
  request: PlaceRequest,
  { type, features: { dataset, selection } }: FeaturePlan,
): Brackets {
  const scale = dataset.features.coordinates.at(Z)?.scale;
  const toDepth =
    (scale && depthScale(scale.units || "m", scale.positiveDown ?? false)?.toDepth) ??
    ((depth: number): number => depth);
  const limitsIn = (d: number): Limits | undefined => {
    const limits = request[d]?.limits;
    const ends = limits && [limits.lo, limits.hi].map((end) => (d === Z ? valueOfDepth(toDepth, end) : end));
    return ends && { by: "world", lo: Math.min(...ends), hi: Math.max(...ends) };
  };
  const stepped = request.findIndex((each) => each?.delta !== undefined);
  if (stepped >= 0)
    throw new FerretError("regridding: a collection takes a delta along its own Z or T, as in Z=0:500:10");
  const isBetween =
    isPoint(request[Z]) &&
    orderingDirection(dataset.features.type) === Z &&
    selection.tier === dataset.features.observations;
  const inDepth = request[Z]?.transform ?? (isBetween && type === "number" ? { name: "ITP" } : undefined);
  const transforms = inDepth && !takesNearest(request[Z]) ? [{ ...inDepth, dimension: Z as Dimension }] : [];
  return {
    ...brackets,
    place: undefined,
    region: brackets.region.map((limits, d) => limitsIn(d) ?? limits),
    transforms: [...transforms, ...brackets.transforms],
  };
}

/** A collection's rows have no areas, so `temp[lon=@ave,lat=@ave]` is the plain mean of those that are selected. */
export function reducedOverRows(rows: Plan, request: PlaceRequest, scope: Scope): Plan {
  const codes = new Set([X, Y].flatMap((d) => codeOf(request[d]) ?? []));
  const [name] = codes;
  if (codes.size === 0) return rows;
  if (codes.size > 1 || !isStatistic(name) || name === "DIN")
    throw notSupported(`@${[...codes].join(" with @")} over the positions of a collection`, "Its rows have no cells.");
  const requests = directionsOf(rows).map((dimension) => lookUp({ name, dimension }));
  return applyInOrder({ ...rows, features: undefined }, requests, scope);
}
