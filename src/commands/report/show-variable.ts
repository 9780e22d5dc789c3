import { syntaxError } from "../../diagnostics/errors.js";
import type { Definition } from "../../evaluate/definitions.js";
import { dependenciesOf } from "../../evaluate/dependencies.js";
import type { Scope } from "../../evaluate/scope.js";
import { expandAbbreviation } from "../../language/abbreviation.js";
import { parseExpressions } from "../../language/parse.js";
import { allDefinitionLines, definitionLines } from "../../report/show/definitions.js";
import { treeLines, type TreeView } from "../../report/show/tree.js";
import { definitionsXml, meaningLines } from "../../report/show/variables.js";
import type { Command } from "../command.js";
import { contextOf } from "../context.js";
import { linkLines, linkOf } from "../define/variable-qualifiers.js";
import type { Invocation } from "../invocation.js";
import type { ExpressionStores } from "../workspace.js";
import { chosen, deliver, OUTFILE_QUALIFIERS } from "./output.js";

function tree(call: Invocation, workspace: ExpressionStores): string[] {
  const typed = call.text("TREE") ?? "USER";
  const view = expandAbbreviation(typed, ["ALL", "USER", "FILE"]) as TreeView | undefined;
  if (!view) throw syntaxError(`/TREE=${typed}`, "/TREE takes ALL, USER or FILE.");
  const names = workspace.definitions.all.filter(({ isCounter }) => !isCounter).map(({ name }) => name);
  const text = call.argument || [...new Set(names)].join();
  const { dataset } = contextOf(call, workspace);
  const trees = (text === "" ? [] : parseExpressions(text)).map((each) => dependenciesOf(each, dataset, workspace));
  return treeLines(trees, view, dataset);
}

/** By data set, and newest first. /D=name picks those of one data set, and a bare /D those made with a bare LET/D. */
function definitionsAskedFor(call: Invocation, { definitions, datasets }: Scope): Definition[] {
  const named = call.text("DATASET");
  const owner = named === undefined ? "any" : datasets.require(named);
  const all = definitions.all.filter((each) => !each.isCounter && (!call.has("DATASET") || each.owner === owner));
  const rank = ({ owner }: Definition): number => (typeof owner === "object" ? datasets.numberOf(owner) : 0);
  const ordered = call.argument === "" ? all.reverse().sort((a, b) => rank(a) - rank(b)) : all.reverse();
  return chosen(call, ordered, ({ name }) => name);
}

function linesOf(call: Invocation, workspace: ExpressionStores): string[] {
  if (call.has("TREE")) return tree(call, workspace);
  const link = linkOf(call);
  if (link) return linkLines(link, call, workspace);
  if (call.argument.includes("["))
    return parseExpressions(call.argument).flatMap((each) => meaningLines(each, workspace));
  const definitions = definitionsAskedFor(call, workspace);
  if (call.has("XML")) return definitionsXml(definitions, workspace);
  const isNamed = call.argument !== "" && !call.has("ALL");
  if (isNamed && definitions.length === 0)
    workspace.monitor.note(`LET has not defined ${call.argument}. SHOW DATA lists the variables of files.`);
  if (!isNamed && !call.has("DATASET")) return allDefinitionLines(definitions, workspace.modes);
  return definitions.flatMap((definition) => definitionLines(definition, isNamed ? " " : "     ", workspace.modes));
}

export const SHOW_VARIABLE: Command = {
  name: "SHOW VARIABLE",
  usage: "[name or pattern, ...]",
  summary: "Shows the definitions that LET has made",
  example: "LET a = 2; LET b = a * 3; SHOW VARIABLE; SHOW VARIABLE/TREE b",
  qualifiers: {
    ALL: "All of them, which is so if none is named",
    DATASET: "Those that belong to this data set. With /TREE, the data set in which to look",
    USER: "The same as /ALL",
    XML: "Write XML",
    ...OUTFILE_QUALIFIERS,
    TREE: "What they depend on: other definitions (USER), variables of files (FILE), or ALL",
    LAYERZ: "Which variable gives the depths of their layers",
    CURVILINEAR: "Which variables are their two-dimensional coordinates",
  },
  run: (call, workspace) => deliver([{ lines: linesOf(call, workspace) }], call, workspace),
};
