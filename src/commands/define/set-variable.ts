import { type Dataset, type DataVariable, findVariable } from "../../datasets/dataset.js";
import { invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import type { Definition } from "../../evaluate/definitions.js";
import { meaningOf } from "../../evaluate/variable.js";
import type { Attribute } from "../../grid/attributes.js";
import { parseItems } from "../../language/parse.js";
import type { Command } from "../command.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";
import { holderOf, linkOf } from "./coordinate-links.js";
import { axesOfName } from "./expression-grid.js";
import { checkedName, flagOf, namedVariable } from "./named-variable.js";
import { outputTypeOf } from "./output-type.js";
import { adjustReading, layOnGrid } from "./variable-reading.js";

function setAttribute(holder: { attributes: Attribute[] }, attribute: Attribute): void {
  const at = holder.attributes.findIndex(({ name }) => name === attribute.name);
  holder.attributes = at < 0 ? [...holder.attributes, attribute] : holder.attributes.with(at, attribute);
}

/** The name that /NAME gives, which must not hide or replace another variable. */
function newName(
  renamed: Definition | DataVariable,
  dataset: Dataset | undefined,
  call: Invocation,
  { definitions }: Workspace,
): string {
  const name = checkedName(call.value("NAME") as string);
  const isRival = (other: Definition): boolean =>
    other !== renamed && (typeof other.owner !== "object" || other.owner === dataset);
  if (definitions.named(name).some(isRival)) throw invalidCommand(`illegal new name. Variable ${name} already defined`);
  if (dataset && (findVariable(dataset, name) ?? renamed) !== renamed)
    throw invalidCommand(`illegal new name. The data set already has a variable named ${name}`);
  return name;
}

function setDefined(definition: Definition, call: Invocation, workspace: Workspace): void {
  const { datasets, definitions, monitor } = workspace;
  if (call.has("GRID"))
    throw invalidCommand(`/GRID applies to the variables of files, and ${definition.name} is a definition`);
  const home = typeof definition.owner === "object" ? definition.owner : datasets.current;
  const name = call.has("NAME") ? newName(definition, home, call, workspace) : undefined;
  for (const fileOnly of ["SCALEFACTOR", "OFFSET"].filter((each) => call.has(each)))
    monitor.note(
      `/${fileOnly} has no effect: it is for the variables of files, and ${definition.name} is a definition`,
    );
  if (call.has("TITLE")) definition.title = call.text("TITLE") ?? "";
  if (call.has("UNITS")) definition.units = call.text("UNITS")?.trim() ?? "";
  if (call.has("BAD")) definition.missing = flagOf(call);
  if (call.has("OUTTYPE")) definition.storedType = outputTypeOf(call);
  if (name === undefined) return;
  // It keeps its place among the others, which SHOW VARIABLE lists by age.
  for (const each of definitions.all) {
    definitions.remove(each);
    definitions.define(each === definition ? { ...definition, name } : each);
  }
}

function setInFile(dataset: Dataset, variable: DataVariable, call: Invocation, workspace: Workspace): void {
  if (call.has("NAME")) variable.name = newName(variable, dataset, call, workspace);
  if (call.has("TITLE")) {
    variable.title = call.text("TITLE") ?? "";
    setAttribute(variable, { name: "long_name", type: "char", value: variable.title });
  }
  if (call.has("UNITS")) {
    variable.units = call.text("UNITS") ?? "";
    setAttribute(variable, { name: "units", type: "char", value: variable.units });
  }
  if (call.has("OUTTYPE")) variable.outputType = outputTypeOf(call);
  if ((call.has("SCALEFACTOR") || call.has("OFFSET")) && dataset.format !== "netcdf") {
    throw invalidCommand("/SCALE and /OFFSET apply only to the variables of NetCDF files");
  }
  adjustReading(variable, { flag: flagOf(call), scale: call.number("SCALEFACTOR"), offset: call.number("OFFSET") });
  for (const { name, type } of call.has("BAD") ? variable.attributes : []) {
    if (name === "missing_value" || name === "_FillValue")
      setAttribute(variable, { name, type, value: [variable.missing] });
  }
  const grid = call.value("GRID");
  if (grid !== undefined)
    layOnGrid(dataset, variable, workspace.grids.grid(grid) ?? { name: "", axes: axesOfName(grid, workspace) });
  // A new flag or scale changes the key of every cached result. A new grid or name may leave it as it was.
  if (grid !== undefined || call.has("NAME")) workspace.cache.clear();
}

export const SET_VARIABLE: Command = {
  name: "SET VARIABLE",
  usage: "name",
  summary: "Changes a variable's title, units, flag or name for this session. No file is changed",
  example: 'USE coads_climatology; SET VARIABLE/TITLE="Surface temperature"/UNITS="°C" sst; LIST/X=180/Y=0/L=1 sst',
  qualifiers: {
    TITLE: "Its title in listings and plots",
    UNITS: "Its units",
    GRID: "The grid on which the values of a text file's variable lie",
    BAD: "A further value that means missing",
    DATASET: "Its data set",
    NAME: "A new name",
    SCALEFACTOR: "Multiply a NetCDF variable by this as it is read",
    OFFSET: "Add this to a NetCDF variable as it is read, after any /SCALE",
    OUTTYPE: "The type in which SAVE writes it",
    LAYERZ: "The variable that gives the depths of its layers",
    CURVILINEAR: "Its two-dimensional coordinates: longitude,latitude",
  },
  run(call, workspace) {
    const [text, ...others] = parseItems(call.argument);
    if (!text) throw syntaxError("SET VARIABLE needs the name of a variable");
    const named = call.text("DATASET");
    const dataset = named === undefined ? workspace.datasets.current : workspace.datasets.require(named);
    const meaning = namedVariable(text, dataset, workspace);

    const link = linkOf(call);
    const linked = [...parseItems((link && call.text(link.qualifier)) ?? ""), ...others].filter(Boolean);
    if (linked.length !== (link?.count ?? 0))
      throw syntaxError(
        call.argument,
        link ? `/${link.qualifier}= takes ${link.count} name(s).` : "It takes one name.",
      );
    if (link) {
      // The depths need not exist yet: `SET VARIABLE/LAYERZ=later temp` is accepted.
      const nameOf = (other: string): string =>
        link.qualifier === "LAYERZ" &&
        /^\w+$/.test(other) &&
        !meaningOf({ name: other, quoted: false }, dataset, workspace)
          ? other.toUpperCase()
          : holderOf(namedVariable(other, dataset, workspace)).name;
      const value = linked.map(nameOf).join(" ");
      setAttribute(holderOf(meaning), { name: link.attribute, type: "char", value });
    }
    if (meaning.kind === "defined") setDefined(meaning.definition, call, workspace);
    else setInFile(meaning.dataset, meaning.variable, call, workspace);
  },
};
