// The SHOW commands for what a session remembers.
import { modeIn } from "../../language/mode-changes.js";
import { MODES } from "../../language/modes.js";
import { parseExpressions } from "../../language/parse.js";
import { regionLines } from "../../report/show/region.js";
import { aliasLines, expressionLines, memoryLines, modeLines, symbolLines } from "../../report/show/settings.js";
import type { Command } from "../command.js";
import { chosen } from "./output.js";
import { lastGrid } from "./show-grid.js";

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
    if (call.has("ALL") || names.length === 0) printer.print(regionLines(regions, undefined, axes, modes));
    for (const name of names) printer.print(regionLines(regions, name, axes, modes));
  },
};

const SHOW_SYMBOL: Command = {
  name: "SHOW SYMBOL",
  usage: "[name or pattern, ...]",
  summary: "Shows symbols and their values",
  example: "DEFINE SYMBOL basin = Pacific; SHOW SYMBOL ba*",
  qualifiers: ALL,
  run(call, { symbols, printer }) {
    printer.print(symbolLines(symbols, new Set(chosen(call, symbols.names, String))));
  },
};

const SHOW_ALIAS: Command = {
  name: "SHOW ALIAS",
  usage: "[name or pattern]",
  summary: "Shows aliases and the commands that they stand for",
  example: "SHOW ALIAS use",
  qualifiers: ALL,
  run(call, { aliases, printer }) {
    printer.print(aliasLines(chosen(call, [...aliases.byName], ([name]) => name)));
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
    printer.print(modeLines(named.length > 0 ? named : MODES.map(({ name }) => name), modes));
  },
};

const SHOW_EXPRESSION: Command = {
  name: "SHOW EXPRESSION",
  usage: "",
  summary: "Shows what LIST, PLOT and the like use when they are given no expression",
  example: "SET EXPRESSION 1 + 1; SHOW EXPRESSION",
  qualifiers: ALL,
  run(_call, { lastExpression: { text }, printer }) {
    printer.print(expressionLines(text === undefined ? undefined : parseExpressions(text)));
  },
};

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
    printer.print(memoryLines(cache, call.qualifierNames.length > 0));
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
