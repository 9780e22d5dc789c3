// What ensembles, forecast aggregations and unions share: their members are open data sets.
import { isDeepStrictEqual } from "node:util";
import { type Attribute, findAttribute } from "../../grid/attributes.js";
import type { Axes, Axis } from "../../grid/axis.js";
import type { Dimension } from "../../grid/dimensions.js";
import { wholeSlab } from "../../grid/extent.js";
import { typeOf, type Values } from "../../grid/values.js";
import { type Aggregation, type Dataset, type DataVariable, DEFAULT_MISSING } from "../dataset.js";
import { isAbsent } from "./absent-member.js";

function attributesOf(title: string, units: string): Attribute[] {
  const texts = Object.entries({ long_name: title, units }).filter(([, value]) => value !== "");
  const flag = { name: "missing_value", type: "double", value: [DEFAULT_MISSING] } as const;
  return [...texts.map(([name, value]): Attribute => ({ name, type: "char", value })), flag];
}

/** A variable whose values are in memory. */
export function heldVariable(
  { name, title, units = "" }: { name: string; title: string; units?: string },
  axes: Axes,
  values: Values,
): DataVariable {
  const type = typeOf(values);
  return {
    name,
    title,
    units,
    missing: DEFAULT_MISSING,
    attributes: attributesOf(title, units),
    grid: { name: "", axes },
    type,
    storedType: type === "string" ? "char" : "double",
    storage: { kind: "memory", values, slab: wholeSlab(axes) },
  };
}

/** These tell how a member stores its values, which says nothing of the joined ones. */
const STORAGE = /^(scale_factor|add_offset|_Unsigned|_FillValue|valid_(min|max|range))$/i;

/** The attributes that have one value in all the variables. */
function sharedAttributes([first, ...others]: readonly DataVariable[]): Attribute[] {
  const isInAll = ({ name, value }: Attribute): boolean =>
    others.every(({ attributes }) => isDeepStrictEqual(findAttribute(attributes, name)?.value, value));
  return first.attributes.filter((attribute) => !STORAGE.test(attribute.name) && isInAll(attribute));
}

function holdsSingles({ storedType, adjustment, attributes }: DataVariable): boolean {
  const isPacked = ["scale_factor", "add_offset"].some((name) => findAttribute(attributes, name));
  return storedType === "float" && !isPacked && !adjustment;
}

/** Names go into capitals, so the members' `sst` is `SST`, unless they have an `Sst` too. */
export function inCapitals(variables: readonly DataVariable[]): DataVariable[] {
  const names = variables.map(({ name }) => name.toUpperCase());
  const isUnique = (name: string): boolean => names.indexOf(name) === names.lastIndexOf(name);
  return variables.map((variable, n) => (isUnique(names[n]) ? { ...variable, name: names[n] } : variable));
}

/** One variable of each member, side by side along a direction that they lack. */
export function stackedVariable(variables: readonly DataVariable[], axes: Axes, along: Dimension): DataVariable {
  const [{ name, title, units, type, time }] = variables;
  const plain = heldVariable({ name, title, units }, axes, type === "string" ? [] : new Float64Array(0));
  const shared = sharedAttributes(variables).filter((each) => !findAttribute(plain.attributes, each.name));
  return {
    ...plain,
    attributes: [...plain.attributes, ...shared],
    time,
    storedType: variables.every(holdsSingles) ? "float" : plain.storedType,
    storage: { kind: "stacked", members: variables, along },
  };
}

export function stackedDataset(
  { name, title, direction }: { name: string; title: string; direction: Aggregation["direction"] },
  members: readonly Dataset[],
  variables: DataVariable[],
  /** Axes that it brings besides those of its variables. */
  extraAxes: readonly Axis[] = [],
): Dataset {
  const inUse = new Set(variables.flatMap(({ grid }) => grid.axes));
  const inherited = new Map(
    members.flatMap(({ coordinates }) => coordinates.map((each) => [each.axis, each] as const)),
  );
  return {
    location: name,
    format: "aggregate",
    title,
    attributes: [{ name: "aggregate name", type: "char", value: name }],
    variables,
    coordinates: [
      ...[...inherited.values()].filter(({ axis }) => inUse.has(axis)).map((each) => ({ ...each, given: undefined })),
      ...extraAxes.map((axis) => ({ name: axis.name, axis, storedType: "double" as const, attributes: [] })),
    ],
    aggregation: {
      direction,
      members: members.map((each) => ({ location: each.location, dataset: isAbsent(each) ? undefined : each })),
    },
  };
}
