import type { DatasetStore } from "../../datasets/store.js";
import { syntaxError } from "../../diagnostics/errors.js";
import type { Definition } from "../../evaluate/definitions.js";
import { cancelDefinitions, cancelVariable } from "../../evaluate/variables/cancel.js";
import { cancelLink } from "../../evaluate/variables/coordinate-links.js";
import { defineVariable } from "../../evaluate/variables/define.js";
import { namedVariable } from "../../evaluate/variables/names.js";
import { parseLooseAssignment, parseVariablePatterns } from "../../language/parse.js";
import type { Command } from "../command.js";
import type { Invocation } from "../invocation.js";
import { flagOf, linkOf, variablesNamed } from "./variable-qualifiers.js";

function ownerOf(call: Invocation, datasets: DatasetStore): Definition["owner"] {
  const named = call.text("DATASET");
  if (named !== undefined) return datasets.require(named);
  return call.has("DATASET") ? "any" : undefined;
}

const DEFINE_VARIABLE: Command = {
  name: "DEFINE VARIABLE",
  usage: "name = expression",
  summary: "Names an expression. Nothing is computed until a command uses it",
  example: 'USE coads_climatology; LET/UNITS="deg C" difference = sst - airt; LIST/X=180/Y=0 difference',
  qualifiers: {
    TITLE: "Its title in listings and plots",
    UNITS: "Its units",
    QUIET: "Has no effect, as in Ferret",
    DATASET: "Define it in this data set only; with no value, only where the file has no such variable",
    BAD: "The flag for its missing values. Values equal to it become missing",
    LIKE: "Take the title, units and attributes of this variable",
  },
  run(call, workspace) {
    const assignment = parseLooseAssignment(call.argument);
    if (!assignment || assignment.value === "")
      throw syntaxError(`${assignment?.name ?? call.argument} = ???`, "LET takes name = expression.");
    const { datasets, definitions } = workspace;
    const like = call.value("LIKE");
    const options = {
      model: like === undefined ? undefined : namedVariable(like, datasets.current, workspace),
      owner: ownerOf(call, datasets),
      title: call.text("TITLE"),
      units: call.text("UNITS"),
      missing: flagOf(call),
    };
    defineVariable(assignment.name, assignment.value, options, definitions);
  },
};

const CANCEL_VARIABLE: Command = {
  name: "CANCEL VARIABLE",
  usage: "name or pattern, ...",
  summary: "Removes definitions, or hides a file's variables until it is opened again",
  example: "LET a = 1; CANCEL VARIABLE a",
  qualifiers: {
    ALL: "Remove all definitions",
    DATASET: "Those of LET/DATASET",
    LAYERZ: "Keep the variable, and forget which gives the depths of its layers",
    CURVILINEAR: "Keep the variable, and forget which are its two-dimensional coordinates",
    NOERROR: "It is no error if there is no such variable",
  },
  run(call, workspace) {
    const { datasets, definitions } = workspace;
    const link = linkOf(call);
    if (link) return variablesNamed(call, workspace).forEach((variable) => cancelLink(link, variable));
    if (call.argument === "" || call.has("ALL")) {
      if (!call.has("ALL") && !call.has("DATASET")) throw syntaxError("CANCEL VARIABLE needs a name, or /ALL");
      return cancelDefinitions(ownerOf(call, datasets), definitions);
    }
    for (const { name, dataset } of parseVariablePatterns(call.argument)) {
      const owner = dataset === undefined ? ownerOf(call, datasets) : datasets.require(dataset);
      cancelVariable(name, { owner, mayBeUnknown: call.has("NOERROR") }, workspace);
    }
  },
};

export const VARIABLE_COMMANDS: readonly Command[] = [DEFINE_VARIABLE, CANCEL_VARIABLE];
