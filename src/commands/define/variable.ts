import { findVariable } from "../../datasets/dataset.js";
import { invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import type { Definition } from "../../evaluate/definitions.js";
import { unknownVariable } from "../../evaluate/variable.js";
import { parseDefinition, parseItems, parseLooseAssignment } from "../../language/parse.js";
import { hasWildcard, matchesWildcard } from "../../language/wildcard.js";
import type { Command } from "../command.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";
import { cancelLinks, linkOf } from "./coordinate-links.js";
import { checkedName, flagOf, namedVariable } from "./named-variable.js";

/** What LET/LIKE leaves behind: these describe how the other variable is stored, or have fields of their own. */
const NOT_INHERITED = ["missing_value", "_fillvalue", "scale_factor", "add_offset"];

function ownerOf(call: Invocation, { datasets }: Workspace): Definition["owner"] {
  const named = call.text("DATASET");
  if (named !== undefined) return datasets.require(named);
  return call.has("DATASET") ? "any" : undefined;
}

function inherited(call: Invocation, workspace: Workspace): Pick<Definition, "title" | "units" | "attributes"> {
  const model = call.value("LIKE");
  if (model === undefined) return { attributes: [] };
  const meaning = namedVariable(model, workspace.datasets.current, workspace);
  const { title, units, attributes } = meaning.kind === "file" ? meaning.variable : meaning.definition;
  const leftOut = [...NOT_INHERITED, call.has("TITLE") && "long_name", call.has("UNITS") && "units"];
  const kept = attributes.filter(({ name }) => !leftOut.includes(name.toLowerCase()));
  // With /DATASET=name, Ferret copies the attributes but goes on labelling the variable with its definition.
  if (call.text("DATASET") !== undefined) return { attributes: kept };
  return { title: title || undefined, units: units || undefined, attributes: kept };
}

/** After `LET/LIKE=sst a = 1`, the title and units of `a` stand among the attributes where those of `sst` do. */
function firstAttributes(call: Invocation): string[] {
  const title = call.has("TITLE") || !call.has("LIKE") ? ["long_name"] : [];
  return [...title, ...(call.has("UNITS") ? ["units"] : []), "missing_value"];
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
    const name = checkedName(assignment.name);
    if (workspace.definitions.find(name)?.isCounter)
      throw invalidCommand(`${name} counts the turns of a REPEAT, and cannot be defined inside it`);
    const like = inherited(call, workspace);
    workspace.definitions.define({
      name,
      expression: parseDefinition(assignment.value),
      owner: ownerOf(call, workspace),
      title: call.text("TITLE") ?? like.title,
      units: call.text("UNITS") ?? like.units,
      missing: flagOf(call),
      attributes: like.attributes,
      firstAttributes: firstAttributes(call),
    });
  },
};

function cancelNamed(written: string, call: Invocation, workspace: Workspace): void {
  const { definitions, datasets } = workspace;
  const [, name, named] = /^'?(.*?)'?\s*(?:\[\s*d\w*\s*=\s*"?(.*?)"?\s*\])?$/i.exec(written) as RegExpExecArray;
  const owner = named === undefined ? ownerOf(call, workspace) : datasets.require(named);
  const candidates = definitions.all.filter((each) => matchesWildcard(name, each.name) && !each.isCounter);
  const exact = candidates.filter((each) => each.owner === owner);
  const chosen = exact.length > 0 || owner !== undefined ? exact : candidates;
  for (const definition of chosen) definitions.remove(definition);
  if (chosen.length > 0 || hasWildcard(name)) return;

  const dataset = typeof owner === "object" ? owner : datasets.current;
  const variable = dataset && findVariable(dataset, name);
  if (variable) dataset.variables.splice(dataset.variables.indexOf(variable), 1);
  else if (!call.has("NOERROR")) throw unknownVariable({ name, quoted: false }, dataset, workspace);
}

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
    const { definitions } = workspace;
    const link = linkOf(call);
    if (link) return cancelLinks(link, call, workspace);
    if (call.argument !== "" && !call.has("ALL")) {
      for (const written of parseItems(call.argument).flatMap((item) =>
        item.includes("[") ? [item] : item.split(/\s+/),
      ))
        cancelNamed(written, call, workspace);
      return;
    }
    if (!call.has("ALL") && !call.has("DATASET")) throw syntaxError("CANCEL VARIABLE needs a name, or /ALL");
    const owner = ownerOf(call, workspace);
    const goes = (definition: Definition): boolean => owner === undefined || definition.owner === owner;
    for (const definition of definitions.all)
      if (goes(definition) && !definition.isCounter) definitions.remove(definition);
  },
};

export const VARIABLE_COMMANDS: readonly Command[] = [DEFINE_VARIABLE, CANCEL_VARIABLE];
