import { syntaxError } from "../diagnostics/errors.js";
import { ABSTRACT_AXIS } from "../grid/axis.js";
import { X } from "../grid/dimensions.js";
import { declareExtent, extentOver, type Extents, NO_EXTENTS, slabOf } from "../grid/extent.js";
import { reframe, typeOf, type Values } from "../grid/values.js";
import { keyOf, NOWHERE_WHOLE, type Plan } from "./plan.js";
import { type Provenance, provenanceOf } from "./provenance.js";

/** A plan for values that are already in memory. */
export function valuesPlan(values: Values, extents: Extents, provenance: Provenance): Plan {
  const key = keyOf(typeOf(values), Array.isArray(values) ? JSON.stringify(values) : values.join());
  const stored = slabOf(extents);
  return {
    extents,
    type: typeOf(values),
    provenance,
    key,
    whole: NOWHERE_WHOLE,
    read: (slab) => reframe(values, stored, slab),
  };
}

/** The number is kept on the reader, so that it is lost to any plan that is made from this one but reads otherwise. */
type ConstantReader = Plan["read"] & { constant?: number };

const CONSTANT = provenanceOf("constant");

export function scalarPlan(value: number | string, provenance: Provenance = CONSTANT): Plan {
  if (typeof value === "string") return valuesPlan([value], NO_EXTENTS, provenance);
  const read: ConstantReader = () => new Float64Array(1).fill(value);
  read.constant = value;
  return { extents: NO_EXTENTS, type: "number", provenance, key: `(number ${value})`, whole: NOWHERE_WHOLE, read };
}

/** The value of a plan that is a plain number. */
export function constantOf({ extents, read }: Plan): number | undefined {
  const { constant } = read as ConstantReader;
  return constant === undefined || extents.some(Boolean) ? undefined : constant;
}

/** A list along the abstract X axis. */
export function listPlan(values: Values, provenance: Provenance = provenanceOf("expression")): Plan {
  const extent = declareExtent(extentOver(ABSTRACT_AXIS, { lo: 1, hi: values.length }));
  return valuesPlan(values, NO_EXTENTS.with(X, extent), provenance);
}

/** `{1, , 3}` or `{"a", "b"}`. An empty place is a missing value. */
export function arrayPlan(elements: readonly (number | string | undefined)[]): Plan {
  if (!elements.some((element) => typeof element === "string")) {
    return listPlan(Float64Array.from(elements, (element) => (element as number | undefined) ?? NaN));
  }
  if (elements.some((element) => typeof element === "number"))
    throw syntaxError("a list cannot mix numbers and strings");
  return listPlan(elements.map((element) => (element as string | undefined) ?? ""));
}
