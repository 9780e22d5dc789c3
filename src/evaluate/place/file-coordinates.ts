// Finds the variables that hold another's coordinates: those that it names, or else those that look the part.
import { type Dataset, type DataVariable, findVariable } from "../../datasets/dataset.js";
import { type Attribute, COORDINATE_DATASET_ATTRIBUTE, textAttribute } from "../../grid/attributes.js";
import type { Axes } from "../../grid/axis.js";
import { NO_REGION } from "../../grid/region.js";
import { bearingOf } from "../../grid/units.js";
import { parseExpression } from "../../language/parse.js";
import { fileVariablePlan } from "../file-variable.js";
import { formulaPlan } from "../formula.js";
import { type Plan, withProvenance } from "../plan.js";
import type { Environment } from "../scope.js";
import { meaningOf } from "../variable.js";

/** A file's variable or a definition, as far as its position goes. */
export interface PlacedVariable {
  readonly name: string;
  readonly dataset: Dataset | undefined;
  readonly attributes: readonly Attribute[];
  readonly axes: Axes;
  /** A definition has a position of its own only by the coordinates that it names. */
  readonly isDefined: boolean;
  readonly env: Environment;
}

export type Angle = "longitude" | "latitude";

const ANGLE_NAMES: Readonly<Record<Angle, RegExp>> = {
  longitude: /^(nav_|geo|[tuvx])?(lon|long|longitude|longitudes)(c|_[a-z0-9]+)?$/i,
  latitude: /^(nav_|geo|[tuvx])?(lat|latitude|latitudes)(c|_[a-z0-9]+)?$/i,
};

/** Whether values in these units are longitudes or latitudes. */
export function angleOfUnits(units: string): Angle | undefined {
  const bearing = bearingOf(units);
  if (bearing === "east" || bearing === "longitude") return "longitude";
  return bearing === "north" || bearing === "latitude" ? "latitude" : undefined;
}

export function attributeOf({ provenance }: Plan, name: string): string | undefined {
  return textAttribute((provenance.variable ?? provenance.definition)?.attributes ?? [], name);
}

/** By its units, its standard name or, where the units do not gainsay it, its name. */
export function angleOf(plan: Plan): Angle | undefined {
  const { name, units } = plan.provenance;
  const standard = attributeOf(plan, "standard_name");
  if (standard === "longitude" || standard === "latitude") return standard;
  if (standard === "grid_longitude" || standard === "grid_latitude") return undefined;
  const mayBeAngle = /^(deg|rad|°|$)/i.test(units.trim());
  const byName = (["longitude", "latitude"] as const).find((angle) => mayBeAngle && ANGLE_NAMES[angle].test(name));
  return angleOfUnits(units) ?? byName;
}

/** `plan` is in the units of `like`, as a coordinate's bounds are. */
export function inDegrees(plan: Plan, { scope }: Environment, like = plan): Plan {
  if (!/^rad/i.test(like.provenance.units)) return plan;
  const degrees = formulaPlan(
    { name: "degrees", code: ([angle]) => `${angle} * ${180 / Math.PI}` },
    [plan],
    scope.monitor,
  );
  const units = angleOf(like) === "longitude" ? "degrees_east" : "degrees_north";
  return withProvenance(degrees, { ...plan.provenance, units });
}

export function fileVariable(
  dataset: Dataset | undefined,
  name: string | undefined,
  env: Environment,
): Plan | undefined {
  const variable = dataset && name && (findVariable(dataset, name, true) ?? findVariable(dataset, name));
  return dataset && variable && variable.type === "number" ? fileVariablePlan(dataset, variable, env.scope) : undefined;
}

/** The data set's variables of numbers that pass a test. */
export function fileVariables(
  dataset: Dataset | undefined,
  env: Environment,
  passes: (variable: DataVariable) => boolean,
): Plan[] {
  const found = dataset?.variables.filter((variable) => variable.type === "number" && passes(variable)) ?? [];
  return found.map((variable) => fileVariablePlan(dataset as Dataset, variable, env.scope));
}

/** Whether there are some axes, and all are among the others. */
export function areAmong(some: Axes, all: Axes): boolean {
  return some.some(Boolean) && some.every((axis, d) => !axis || axis.id === all[d]?.id);
}

export function axesOf({ extents }: Pick<Plan, "extents">): Axes {
  return extents.map((extent) => extent?.axis);
}

/** Another file numbers the same cells on axes of other names, or in other directions. They are paired in order. */
export function onAxesOf(plan: Plan, axes: Axes): Plan {
  const own = plan.extents.flatMap((extent, d) => (extent && extent.axis.size > 1 ? [d] : []));
  const moved: number[] = [];
  for (const d of own) {
    const size = plan.extents[d]?.axis.size;
    const to = axes.findIndex((axis, other) => other > (moved.at(-1) ?? -1) && axis?.size === size);
    if (to < 0) return plan;
    moved.push(to);
  }
  const extents = axes.map((axis, d) => {
    const extent = plan.extents[own[moved.indexOf(d)]];
    return axis && extent && { ...extent, axis };
  });
  const read: Plan["read"] = (slab) =>
    plan.read(
      plan.extents.map((extent, d) => slab[moved[own.indexOf(d)]] ?? { lo: extent?.lo ?? 1, hi: extent?.lo ?? 1 }),
    );
  return { ...plan, extents, read, key: `${plan.key} on ${moved.join()}`, formula: undefined, expect: undefined };
}

/** The data set that holds a variable's coordinates. */
export function homeOfCoordinates({ attributes, dataset, env }: PlacedVariable): Dataset | undefined {
  const location = textAttribute(attributes, COORDINATE_DATASET_ATTRIBUTE);
  return location === undefined ? dataset : env.scope.datasets.all.find((each) => each.location === location);
}

/** The variables that an attribute names, of those that lie on the variable's own axes. */
export function namedCoordinates(variable: PlacedVariable, attribute: string): Plan[] {
  const { env, axes } = variable;
  const dataset = attribute === "coordinates" ? homeOfCoordinates(variable) : variable.dataset;
  const names = textAttribute(variable.attributes, attribute)?.match(/\S+/g) ?? [];
  const planOf = (name: string): Plan | undefined => {
    const isDefined = meaningOf({ name, quoted: false }, dataset, env.scope)?.kind === "defined";
    const inFile = fileVariable(dataset, name, env);
    if (inFile || !isDefined) return inFile;
    const expression = parseExpression(name);
    const context = { dataset, region: NO_REGION, interpolate: false };
    return env.resolve(expression.tree, { ...env, expression, context, expanding: [], impliedAxes: undefined });
  };
  return names
    .filter((name) => !variable.isDefined || name.toUpperCase() !== variable.name.toUpperCase())
    .flatMap((name) => planOf(name) ?? [])
    .map((plan) => (dataset === variable.dataset ? plan : onAxesOf(plan, axes)))
    .filter((plan) => plan.type === "number" && areAmong(axesOf(plan), axes));
}

/** The first longitude and latitude of some plans. Two that SET VARIABLE/CURVILINEAR names need no units. */
export function pairAmong(plans: readonly Plan[], isNamed = false): readonly [Plan, Plan] | undefined {
  const [longitude, latitude] = (["longitude", "latitude"] as const).map((angle) =>
    plans.find((plan) => angleOf(plan) === angle),
  );
  if (longitude && latitude) return [longitude, latitude];
  const isBare = ({ provenance }: Plan): boolean => provenance.kind === "defined" && provenance.units === "";
  return isNamed && plans.length === 2 && plans.every(isBare) ? [plans[0], plans[1]] : undefined;
}

/** The data set's one longitude and latitude on some axes. With several, nothing says which is meant. */
export function onlyPairOn(
  axes: Axes,
  dataset: Dataset | undefined,
  env: Environment,
): readonly [Plan, Plan] | undefined {
  const fitting = fileVariables(dataset, env, ({ grid }) => areAmong(grid.axes, axes)).filter(angleOf);
  return fitting.length === 2 ? pairAmong(fitting) : undefined;
}
