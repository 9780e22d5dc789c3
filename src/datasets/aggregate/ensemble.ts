// ENSEMBLE and UNION.
import { findAttribute } from "../../grid/attributes.js";
import { type Axes, makeAxis, regularSpacing } from "../../grid/axis.js";
import { E } from "../../grid/dimensions.js";
import type { GridStore } from "../../grid/store.js";
import type { Values } from "../../grid/values.js";
import { gridMaker } from "../cf/grid-names.js";
import { type Dataset, type DataVariable, findVariable } from "../dataset.js";
import { withStorage } from "../reading.js";
import { shortNameOf } from "../store.js";
import { aggregationError, commonVariables, type Note, onlyAlong, type Supplier } from "./joining.js";
import { heldVariable, inCapitals, stackedDataset, stackedVariable } from "./stacked.js";

/** Numbers if no member has anything but one number, and otherwise text. A member may lack the attribute. */
function promotedValues(name: string, members: readonly Dataset[]): Values {
  const values = members.map(({ attributes }) => findAttribute(attributes, name)?.value);
  if (values.every((value) => value === undefined || (typeof value !== "string" && value.length === 1)))
    return Float64Array.from(values, (value) => Number(value?.[0]));
  return values.map((value = "") => (typeof value === "string" ? value : value.join()));
}

/** The members' names and global attributes, as variables along E. Beside a variable SST, `..sst` becomes `sst_g_`. */
function memberDescriptions(members: readonly Dataset[], axes: Axes, taken: ReadonlySet<string>): DataVariable[] {
  const heading = { name: "member_dset", title: "Member dataset names in Ensemble" };
  const names = heldVariable(heading, axes, members.map(shortNameOf));
  const all = members.flatMap(({ attributes }) => attributes);
  const promoted = all
    .filter((attribute) => findAttribute(all, attribute.name) === attribute)
    .map(({ name }) => {
      const free = taken.has(name.toUpperCase()) ? `${name}_g_` : name;
      return heldVariable(
        { name: free, title: `Global Att *${name}* in Ensemble` },
        axes,
        promotedValues(name, members),
      );
    });
  return [names, ...promoted].filter(({ name }) => !taken.has(name.toUpperCase()));
}

/** Forecast aggregations on the same axes have the same times, so their ensemble holds TF_TIMES only once. */
function isForecastTimes({ name }: DataVariable, { aggregation }: Dataset): boolean {
  return aggregation?.direction === "F" && name === "TF_TIMES";
}

function viewOf(variable: DataVariable): DataVariable {
  return withStorage(variable, { kind: "view", of: variable });
}

export function ensemble(
  name: string,
  members: readonly Dataset[],
  grids: GridStore,
  note: Note,
  supplied?: Supplier<Dataset>,
): Dataset {
  const common = commonVariables(members, undefined, note, supplied).filter(([pattern]) => {
    if (pattern.grid.axes[E]) note(`Variable "${pattern.name}" excluded from aggregate: it has an E axis already`);
    return !pattern.grid.axes[E];
  });
  if (common.length === 0) throw aggregationError("all the variables have an E axis already");
  const spacing = regularSpacing(1, 1, members.length);
  const axis = grids.adoptAxis(makeAxis({ name: "ENSEMBLE", direction: E, spacing, units: "realization" }));
  const variables = common.map((each) =>
    isForecastTimes(each[0], members[0]) ? viewOf(each[0]) : stackedVariable(each, each[0].grid.axes.with(E, axis), E),
  );
  const taken = new Set(variables.map((variable) => variable.name.toUpperCase()));
  const described = memberDescriptions(members, onlyAlong(axis), taken);
  const title = `Ensemble series of ${members.length} datasets patterned on ${shortNameOf(members[0])}`;
  const gridOf = gridMaker(name, grids);
  const onGrids = [...inCapitals(variables), ...described].map((variable) => ({
    ...variable,
    grid: gridOf(variable.grid.axes),
  }));
  return stackedDataset({ name, title, direction: "E" }, members, onGrids);
}

export function union(name: string, members: readonly Dataset[], note: Note): Dataset {
  const title = "Union of variables from member datasets";
  const variables: DataVariable[] = [];
  const dataset = stackedDataset(
    { name, title, direction: "U" },
    members,
    members.flatMap((member) => member.variables),
  );
  const joined = { ...dataset, variables };
  for (const [n, member] of members.entries()) {
    for (const variable of member.variables) {
      if (findVariable(joined, variable.name))
        note(`Skipping variable ${variable.name} from set ${n + 1}, already in the Union dataset.`);
      else variables.push(viewOf(variable));
    }
  }
  return joined;
}
