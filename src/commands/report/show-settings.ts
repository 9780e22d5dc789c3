// The SHOW commands for what a session remembers.
import { expressionText } from "../../evaluate/expression-text.js";
import { modeIn } from "../../language/mode-changes.js";
import { MODES } from "../../language/modes.js";
import { parseExpressions } from "../../language/parse.js";
import { withDigits } from "../../report/numbers.js";
import { regionLines } from "../../report/show/region.js";
import type { Command } from "../command.js";
import { chosen } from "./output.js";
import { lastGrid } from "./show-grid.js";

const LONGEST_SHORT_SYMBOL = 132;
const ALL = { ALL: "All of them, which is so if none is named" };

const SHOW_REGION: Command = {
  name: "SHOW REGION",
  usage: "[name]",
  summary: "Shows the present region, or a named one",
  example: "SET REGION/X=130E:80W/Y=20S:20N; SHOW REGION",
  qualifiers: { ALL: "The present region and all the named ones" },
  run(call, workspace) {
    const { regions, modes, printer } = workspace;
    // Limits are written for the last grid that a command used: X=-5:5 becomes X=5W:5E after a LIST of SST.
    const axes = lastGrid(workspace)?.grid.axes ?? [];
    const names = call.has("ALL") ? [...regions.named.values()].map(({ name }) => name) : call.words;
    if (call.has("ALL") || names.length === 0)
      printer.print(["default region:", ...regionLines(regions.current, axes, modes)]);
    for (const name of names) {
      const lines = regionLines(regions.require(name), axes, modes);
      printer.print([`region ${regions.named.get(name.toUpperCase())?.name}`, ...lines]);
    }
  },
};

const SHOW_SYMBOL: Command = {
  name: "SHOW SYMBOL",
  usage: "[name or pattern, ...]",
  summary: "Shows symbols and their values",
  example: "DEFINE SYMBOL basin = Pacific; SHOW SYMBOL ba*",
  qualifiers: ALL,
  run(call, { symbols, printer }) {
    // Ferret keeps long values apart, and lists them first.
    const isLong = (name: string): number => Number((symbols.get(name) ?? "").length > LONGEST_SHORT_SYMBOL);
    const names = symbols.names.toSorted((a, b) => isLong(b) - isLong(a));
    const wanted = new Set(chosen(call, names, String));
    printer.print(names.filter((name) => wanted.has(name)).map((name) => `${name} = "${symbols.get(name)}"`));
  },
};

const SHOW_ALIAS: Command = {
  name: "SHOW ALIAS",
  usage: "[name or pattern]",
  summary: "Shows aliases and the commands that they stand for",
  example: "SHOW ALIAS use",
  qualifiers: ALL,
  run(call, { aliases, printer }) {
    const rows = [["Alias", "Command"], ["-----", "-------"], ...chosen(call, [...aliases.byName], ([name]) => name)];
    printer.print(rows.map(([name, command]) => `   ${name.padEnd(11)} ${command}`));
  },
};

const SHOW_MODE: Command = {
  name: "SHOW MODE",
  usage: "[name]",
  summary: "Shows which modes are set, and their arguments",
  example: "SHOW MODE calendar",
  qualifiers: ALL,
  run(call, { modes, printer }) {
    const named = call.has("ALL") ? [] : call.words.map((word) => modeIn(word).name);
    const lines = (named.length > 0 ? named : MODES.map(({ name }) => name)).map((name) => {
      const argument = modes.argument(name) ?? "";
      const state = modes.isSet(name) ? "   SET" : "CANCELED";
      return `      ${name.slice(0, 12).padEnd(14)}${state.padEnd(15)}${/^-?\d+$/.test(argument) ? argument.padStart(7) : argument}`;
    });
    printer.print(["      MODE            STATE        ARGUMENT", ...lines.map((line) => line.trimEnd())]);
  },
};

const SHOW_EXPRESSION: Command = {
  name: "SHOW EXPRESSION",
  usage: "",
  summary: "Shows what LIST, PLOT and the like use when they are given no expression",
  example: "SET EXPRESSION 1 + 1; SHOW EXPRESSION",
  qualifiers: ALL,
  run(_call, { lastExpression: { text }, printer }) {
    const lines =
      text === undefined
        ? ["SET EXPRESSION has not been given or implied"]
        : ["current output expression(s):", ...parseExpressions(text).map((expression) => expressionText(expression))];
    printer.print(lines.map((line) => `        ${line}`));
  },
};

function sizeText(bytes: number): string {
  const power = Math.max(1, Math.min(3, Math.floor(Math.log10(bytes) / 3)));
  return `${withDigits(bytes / 1000 ** power, 4)} ${"KMG"[power - 1]}b`;
}

const SHOW_MEMORY: Command = {
  name: "SHOW MEMORY",
  usage: "",
  summary: "Shows the size of the cache of computed results, and the most memory that the program has used",
  example: "SHOW MEMORY",
  qualifiers: Object.fromEntries(
    ["ALL", "DIAGNOSTIC", "TEMPORARY", "PERMANENT", "FREE"].map((name) => [
      name,
      "Also count the results in the cache",
    ]),
  ),
  run(call, { cache, printer }) {
    const { bytes, capacity, entries } = cache.usage;
    printer.print([
      `    SET MEMORY/MAX: ${sizeText(capacity)}   (${withDigits(capacity / 8e6, 7)} megawords)`,
      `    Peak demand: ${sizeText(process.resourceUsage().maxRSS * 1024)}`,
      `    Current cache: ${sizeText(bytes)}`,
      ...(call.qualifierNames.length > 0 ? [`    Cached results: ${entries}`] : []),
    ]);
  },
};

export const SHOW_SETTINGS: readonly Command[] = [
  SHOW_REGION,
  SHOW_SYMBOL,
  SHOW_ALIAS,
  SHOW_MODE,
  SHOW_EXPRESSION,
  SHOW_MEMORY,
];
