// ENSEMBLE and UNION.
import { findAttribute } from "../../grid/attributes.js";
import { type Axes, makeAxis, regularSpacing } from "../../grid/axis.js";
import { E } from "../../grid/dimensions.js";
import type { GridStore } from "../../grid/store.js";
import { gridMaker } from "../cf/grid-names.js";
import { type Dataset, type DataVariable, findVariable } from "../dataset.js";
import { shortNameOf } from "../store.js";
import { aggregationError, commonVariables, type Note, onlyAlong, type Supplier } from "./joining.js";
import { heldVariable, stackedDataset, stackedVariable } from "./stacked.js";
import { viewOf } from "../reading.js";

/** The members' names, and each global attribute that has one value in all of them, as variables along E. */
function memberDescriptions(members: readonly Dataset[], axes: Axes): DataVariable[] {
  const names = heldVariable(
    { name: "MEMBER_DSET", title: "Member dataset names in Ensemble" },
    axes,
    members.map(shortNameOf),
  );
  const promoted = members[0].attributes.flatMap(({ name }) => {
    const values = members.map(({ attributes }) => findAttribute(attributes, name)?.value);
    const about = { name, title: `Global Att *${name}* in Ensemble` };
    if (values.every((value) => typeof value === "string")) return [heldVariable(about, axes, values)];
    const numbers = values.flatMap((value) => (typeof value === "object" && value.length === 1 ? value : []));
    return numbers.length === members.length ? [heldVariable(about, axes, Float64Array.from(numbers))] : [];
  });
  return [names, ...promoted];
}

export function ensemble(
  name: string,
  members: readonly Dataset[],
  grids: GridStore,
  note: Note,
  supplied?: Supplier,
): Dataset {
  const common = commonVariables(members, undefined, note, supplied).filter(([pattern]) => {
    if (pattern.grid.axes[E]) note(`Variable "${pattern.name}" excluded from aggregate: it has an E axis already`);
    return !pattern.grid.axes[E];
  });
  if (common.length === 0) throw aggregationError("all the variables have an E axis already");
  const spacing = regularSpacing(1, 1, members.length);
  const axis = grids.adoptAxis(makeAxis({ name: "ENSEMBLE", direction: E, spacing, units: "realization" }));
  const variables = common.map((each) => stackedVariable(each, each[0].grid.axes.with(E, axis), E));
  const taken = new Set(variables.map((variable) => variable.name.toUpperCase()));
  const described = memberDescriptions(members, onlyAlong(axis)).filter((each) => !taken.has(each.name.toUpperCase()));
  const title = `Ensemble series of ${members.length} datasets patterned on ${shortNameOf(members[0])}`;
  const gridOf = gridMaker(name, grids);
  const onGrids = [...variables, ...described].map((variable) => ({ ...variable, grid: gridOf(variable.grid.axes) }));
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
