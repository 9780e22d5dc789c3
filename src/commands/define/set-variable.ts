import { syntaxError } from "../../diagnostics/errors.js";
import { changeVariable, type VariableChanges } from "../../evaluate/variables/change.js";
import { setLink } from "../../evaluate/variables/coordinate-links.js";
import { namedVariable } from "../../evaluate/variables/names.js";
import { parseItems } from "../../language/parse.js";
import type { Command } from "../command.js";
import type { Invocation } from "../invocation.js";
import { outputTypeOf } from "./output-type.js";
import { chosenDataset, flagOf, linkOf } from "./variable-qualifiers.js";

function changesOf(call: Invocation): VariableChanges {
  // With no value, /TITLE and /UNITS make it blank.
  const textOrBlank = (name: string): string | undefined => (call.has(name) ? (call.text(name) ?? "") : undefined);
  return {
    name: call.value("NAME"),
    title: textOrBlank("TITLE"),
    units: textOrBlank("UNITS"),
    flag: flagOf(call),
    scale: call.number("SCALEFACTOR"),
    offset: call.number("OFFSET"),
    grid: call.value("GRID"),
    output: call.has("OUTTYPE") ? { type: outputTypeOf(call) } : undefined,
  };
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
    CURVILINEAR: "Its coordinates: longitude,latitude. Each takes [d=...] if they lie in another data set",
  },
  run(call, workspace) {
    const [text, ...others] = parseItems(call.argument);
    if (!text) throw syntaxError("SET VARIABLE needs the name of a variable");
    const dataset = chosenDataset(call, workspace.datasets);
    const variable = namedVariable(text, dataset, workspace);

    const link = linkOf(call);
    const linked = [...parseItems((link && call.text(link.qualifier)) ?? ""), ...others].filter(Boolean);
    if (linked.length !== (link?.count ?? 0))
      throw syntaxError(
        call.argument,
        link ? `/${link.qualifier}= takes ${link.count} name(s).` : "It takes one name.",
      );
    if (link) setLink(link, variable, linked, dataset, workspace);
    changeVariable(variable, changesOf(call), workspace);
  },
};
