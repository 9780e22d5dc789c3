// Puts one plan on another for each transform, or for several that act as one, as @AVE does in X and Y.
import type { Dimension } from "../grid/dimensions.js";
import type { Extent } from "../grid/extent.js";
import { lengthOf, sizeOf } from "../grid/slab.js";
import { linePlan, shiftPlan } from "./along-lines.js";
import { withEmptyVoids } from "./periodic.js";
import { amended, keyOf, type Plan, withProvenance } from "./plan.js";
import type { AppliedTransform } from "./provenance.js";
import { reductionPlan, weightsPlan } from "./reduce.js";
import type { Scope } from "./scope.js";
import type { Requested } from "./transform-requests.js";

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
export function applyInOrder(source: Plan, requests: readonly Requested[], scope: Scope): Plan {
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

/** A constant has no axes, but it can be counted. */
export function countOfConstant(source: Plan, requests: readonly Requested[]): Plan {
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
