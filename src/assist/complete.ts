import type { Command } from "../commands/command.js";
import { CONTROL_WORDS } from "../commands/help/topics.js";
import { RETURN_KEYWORDS } from "../commands/script/return.js";
import type { Workspace } from "../commands/workspace.js";
import { MEAN_YEAR_DAYS } from "../grid/calendar.js";
import { MODES } from "../language/modes.js";
import { REGRID_METHODS } from "../transforms/regrid/methods.js";
import { TRANSFORMS } from "../transforms/table.js";
import * as names from "./candidates.js";
import { type Completion, labelled } from "./candidates.js";
import { isRegridding, openModifier, stageOf, statementBefore } from "./statement.js";

/** What may replace the text from `start` to `end`. */
export interface Completions {
  readonly start: number;
  readonly end: number;
  readonly matches: readonly Completion[];
}

/** The names that may continue the last `typed` characters. */
interface Offer {
  readonly typed: string;
  readonly candidates: readonly Completion[];
}

/** The names of files, and what a user may have to quote, keep their letter case. */
const CASE_SENSITIVE: readonly Completion["type"][] = ["path", "script", "palette", "dataset"];

function commandWords({ commands, aliases }: Workspace): Completion[] {
  return labelled([...commands.wordsAfter(), ...aliases.byName.keys(), ...CONTROL_WORDS], "keyword");
}

function inExpression(before: string, workspace: Workspace): Completion[] {
  const modifier = openModifier(before);
  if (modifier?.endsWith("@"))
    return labelled(
      (isRegridding(modifier) ? REGRID_METHODS : TRANSFORMS).map(({ code }) => code),
      "transform",
    );
  if (modifier !== undefined && /^d\w*\s*=/i.test(modifier)) return names.openDatasets(workspace);
  if (modifier !== undefined)
    return /^g/i.test(modifier) && /[=(]\s*$/.test(modifier) ? names.gridSources(workspace) : [];
  if (/`.*,\s*r\w*\s*=\s*$/i.test(before)) return labelled(RETURN_KEYWORDS, "keyword");
  const holder = /(\.|[A-Za-z]\w*)\.$/.exec(before)?.[1];
  if (holder !== undefined) return names.attributesOf(holder, workspace);
  return [...names.variables(workspace), ...labelled(workspace.functions.names, "function")];
}

function inValue(command: Command, qualifier: string, workspace: Workspace): Completion[] {
  if (qualifier === "DATASET") return names.openDatasets(workspace);
  if (qualifier === "PALETTE") return names.palettes(workspace);
  if (qualifier === "CALENDAR") return labelled(Object.keys(MEAN_YEAR_DAYS), "keyword");
  return ["GRID", "LIKE", "ONTO"].includes(qualifier) || command.name === "DEFINE GRID"
    ? names.gridSources(workspace)
    : [];
}

/** What a command's argument names, by the last word of the command. Other commands take expressions. */
const ARGUMENTS: Partial<Record<string, (workspace: Workspace) => Completion[]>> = {
  MODE: () =>
    labelled(
      MODES.map(({ name }) => name),
      "keyword",
    ),
  DATA: names.openDatasets,
  AXIS: (workspace) => [...names.axes(workspace), ...names.variables(workspace)],
  GRID: names.gridSources,
  SYMBOL: ({ symbols }) => labelled(symbols.names, "symbol"),
  ALIAS: commandWords,
  REGION: ({ regions }) => labelled(regions.named.keys(), "keyword"),
  FUNCTION: ({ functions }) => labelled(functions.names, "function"),
  PPLUS: names.palettes,
  HELP: (workspace) => [...commandWords(workspace), ...inExpression("", workspace), ...names.scripts(workspace)],
};

function offerFor(statement: string, workspace: Workspace): Offer {
  const typed = /[\w$]*$/.exec(statement)?.[0] ?? "";
  const before = statement.slice(0, statement.length - typed.length);
  if (typed.startsWith("$") && before.endsWith("("))
    return { typed: typed.slice(1), candidates: labelled(workspace.symbols.names, "symbol") };
  const quoteIsOpen = statement.split('"').length % 2 === 0;
  const path = (quoteIsOpen ? /[^"]*$/ : /[^\s,=]*$/).exec(statement)?.[0] ?? "";
  if (/\/(out)?file\s*=\s*"?$/i.test(statement.slice(0, statement.length - path.length))) {
    if (quoteIsOpen || !path.includes("/")) return { typed: path, candidates: names.files(path, workspace) };
  }
  if (statement.split("`").length % 2 === 0) return { typed, candidates: inExpression(before, workspace) };

  const stage = stageOf(statement, workspace);
  if (stage.at === "command") return { typed, candidates: commandWords(workspace) };
  if (stage.at === "subcommand")
    return { typed, candidates: labelled(workspace.commands.wordsAfter(stage.parent), "keyword") };
  if (stage.at === "qualifier")
    return { typed, candidates: labelled(Object.keys(stage.command.qualifiers), "property") };
  if (stage.at === "value") return { typed, candidates: inValue(stage.command, stage.qualifier, workspace) };

  const name = stage.command?.name ?? "";
  if (name === "SET DATA") return { typed: path, candidates: names.files(path, workspace, "FER_DATA") };
  if (name === "GO" && !/\s/.test(stage.argument)) {
    return {
      typed: path,
      candidates: [
        ...names.scripts(workspace),
        ...names.files(path, workspace).filter(({ text }) => /(\/.*\.jnl|\/)$/.test(text)),
      ],
    };
  }
  if (quoteIsOpen || name === "SPAWN") return { typed: path, candidates: names.files(path, workspace) };
  const takesNames = ARGUMENTS[name.split(" ").at(-1) ?? ""];
  const isName = takesNames && (name === "PPLUS" || !stage.argument.includes("="));
  return { typed, candidates: isName ? takesNames(workspace) : inExpression(before, workspace) };
}

/** Ferret's own words come in the letter case that the user is typing in. */
export function complete(code: string, cursor: number, workspace: Workspace): Completions {
  const statement = statementBefore(code, cursor);
  if (statement === undefined) return { start: cursor, end: cursor, matches: [] };
  const { typed, candidates } = offerFor(statement, workspace);
  const sample = /[A-Za-z]/.test(typed) ? typed : statement;
  const inCapitals = /[A-Z]/.test(sample) && !/[a-z]/.test(sample);
  const matches = new Map<string, Completion>();
  for (const { text, type } of candidates.filter((each) => each.text.toUpperCase().startsWith(typed.toUpperCase()))) {
    const cased = CASE_SENSITIVE.includes(type) ? text : inCapitals ? text.toUpperCase() : text.toLowerCase();
    if (!matches.has(cased)) matches.set(cased, { text: cased, type });
  }
  return { start: cursor - typed.length, end: cursor, matches: [...matches.values()] };
}
