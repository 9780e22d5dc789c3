import type { Command } from "../commands/command.js";
import { CONTROL_WORDS } from "../commands/help/command-topic.js";
import type { CommandWords, Workspace } from "../commands/workspace.js";
import type { Scope } from "../evaluate/scope.js";
import { MEAN_YEAR_DAYS } from "../grid/calendar.js";
import { PLACE_NAMES } from "../grid/place-limits.js";
import { MODES } from "../language/modes.js";
import { RETURN_KEYWORDS } from "../report/return/answers.js";
import { REGRID_METHODS } from "../transforms/regrid/methods.js";
import { TRANSFORMS } from "../transforms/table.js";
import type { Completion, Completions } from "./answers.js";
import * as names from "./candidates.js";
import { labelled } from "./candidates.js";
import { isRegridding, openModifier, stageOf, statementBefore } from "./statement.js";

type CompletionStores = Scope & CommandWords & Pick<Workspace, "symbols">;

/** The names that may continue the last `typed` characters. */
interface Offer {
  readonly typed: string;
  readonly candidates: readonly Completion[];
}

/** The names of files, and what a user may have to quote, keep their letter case. */
const CASE_SENSITIVE: readonly Completion["type"][] = ["path", "script", "palette", "dataset"];

function commandWords({ commands, aliases }: CompletionStores): Completion[] {
  return labelled([...commands.wordsAfter(), ...aliases.byName.keys(), ...CONTROL_WORDS], "keyword");
}

function inExpression(before: string, stores: CompletionStores): Completion[] {
  const modifier = openModifier(before);
  if (modifier?.endsWith("@"))
    return labelled(
      (isRegridding(modifier) ? REGRID_METHODS : TRANSFORMS).map(({ code }) => code),
      "transform",
    );
  if (modifier === "")
    return labelled(
      PLACE_NAMES.map((name) => `${name}=`),
      "property",
    );
  if (modifier !== undefined && /^d(?!epth)\w*\s*=/i.test(modifier)) return names.openDatasets(stores);
  if (modifier !== undefined) return /^g/i.test(modifier) && /[=(]\s*$/.test(modifier) ? names.gridSources(stores) : [];
  if (/`.*,\s*r\w*\s*=\s*$/i.test(before)) return labelled(RETURN_KEYWORDS, "keyword");
  const holder = /(\.|[A-Za-z]\w*)\.$/.exec(before)?.[1];
  if (holder !== undefined) return names.attributesOf(holder, stores);
  return [...names.variables(stores), ...labelled(stores.functions.names, "function")];
}

function inValue(command: Command, qualifier: string, stores: CompletionStores): Completion[] {
  if (qualifier === "DATASET") return names.openDatasets(stores);
  if (qualifier === "PALETTE") return names.palettes(stores);
  if (qualifier === "CALENDAR") return labelled(Object.keys(MEAN_YEAR_DAYS), "keyword");
  return ["GRID", "LIKE", "ONTO"].includes(qualifier) || command.name === "DEFINE GRID"
    ? names.gridSources(stores)
    : [];
}

/** What a command's argument names, by the last word of the command. Other commands take expressions. */
const ARGUMENTS: Partial<Record<string, (stores: CompletionStores) => Completion[]>> = {
  MODE: () =>
    labelled(
      MODES.map(({ name }) => name),
      "keyword",
    ),
  DATA: names.openDatasets,
  AXIS: (stores) => [...names.axes(stores), ...names.variables(stores)],
  GRID: names.gridSources,
  SYMBOL: ({ symbols }) => labelled(symbols.names, "symbol"),
  ALIAS: commandWords,
  REGION: ({ regions }) => labelled(regions.named.keys(), "keyword"),
  FUNCTION: ({ functions }) => labelled(functions.names, "function"),
  PPLUS: names.palettes,
  HELP: (stores) => [...commandWords(stores), ...inExpression("", stores), ...names.scripts(stores)],
};

function offerFor(statement: string, stores: CompletionStores): Offer {
  const typed = /[\w$]*$/.exec(statement)?.[0] ?? "";
  const before = statement.slice(0, statement.length - typed.length);
  if (typed.startsWith("$") && before.endsWith("("))
    return { typed: typed.slice(1), candidates: labelled(stores.symbols.names, "symbol") };
  const quoteIsOpen = statement.split('"').length % 2 === 0;
  const path = (quoteIsOpen ? /[^"]*$/ : /[^\s,=]*$/).exec(statement)?.[0] ?? "";
  if (/\/(out)?file\s*=\s*"?$/i.test(statement.slice(0, statement.length - path.length))) {
    if (quoteIsOpen || !path.includes("/")) return { typed: path, candidates: names.files(path, stores) };
  }
  if (statement.split("`").length % 2 === 0) return { typed, candidates: inExpression(before, stores) };

  const stage = stageOf(statement, stores);
  if (stage.at === "command") return { typed, candidates: commandWords(stores) };
  if (stage.at === "subcommand")
    return { typed, candidates: labelled(stores.commands.wordsAfter(stage.parent), "keyword") };
  if (stage.at === "qualifier")
    return { typed, candidates: labelled(Object.keys(stage.command.qualifiers), "property") };
  if (stage.at === "value") return { typed, candidates: inValue(stage.command, stage.qualifier, stores) };

  const name = stage.command?.name ?? "";
  if (name === "SET DATA") return { typed: path, candidates: names.files(path, stores, "FER_DATA") };
  if (name === "GO" && !/\s/.test(stage.argument)) {
    return {
      typed: path,
      candidates: [
        ...names.scripts(stores),
        ...names.files(path, stores).filter(({ text }) => /(\/.*\.jnl|\/)$/.test(text)),
      ],
    };
  }
  if (quoteIsOpen || name === "SPAWN") return { typed: path, candidates: names.files(path, stores) };
  const takesNames = ARGUMENTS[name.split(" ").at(-1) ?? ""];
  const isName = takesNames && (name === "PPLUS" || !stage.argument.includes("="));
  return { typed, candidates: isName ? takesNames(stores) : inExpression(before, stores) };
}

/** Ferret's own words come in the letter case that the user is typing in. */
export function complete(code: string, cursor: number, stores: CompletionStores): Completions {
  const statement = statementBefore(code, cursor);
  if (statement === undefined) return { start: cursor, end: cursor, matches: [] };
  const { typed, candidates } = offerFor(statement, stores);
  const sample = /[A-Za-z]/.test(typed) ? typed : statement;
  const inCapitals = /[A-Z]/.test(sample) && !/[a-z]/.test(sample);
  const matches = new Map<string, Completion>();
  for (const { text, type } of candidates.filter((each) => each.text.toUpperCase().startsWith(typed.toUpperCase()))) {
    const cased = CASE_SENSITIVE.includes(type) ? text : inCapitals ? text.toUpperCase() : text.toLowerCase();
    if (!matches.has(cased)) matches.set(cased, { text: cased, type });
  }
  return { start: cursor - typed.length, end: cursor, matches: [...matches.values()] };
}
