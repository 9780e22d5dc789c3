import { FerretError } from "../../diagnostics/errors.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { expandAbbreviation } from "../../language/abbreviation.js";
import { type ModeName, MODES } from "../../language/modes.js";
import { plainText } from "../../language/quotes.js";
import type { Command } from "../command.js";
import type { Workspace } from "../workspace.js";
import { modeArgument } from "./mode-argument.js";

/** The mode that an argument such as `verify:always` names, and what follows its colon. */
export function modeIn(argument: string): { name: ModeName; value?: string } {
  const [, word, value] = /^([^:\s=]*)\s*[:=]?\s*(.*)$/s.exec(argument) as RegExpExecArray;
  const names = MODES.map(({ name }) => name);
  const name = expandAbbreviation(word, names) as ModeName | undefined;
  if (name === undefined)
    throw new FerretError(`unknown argument: mode ${word}`, {
      details: [...didYouMean(word, names), "SHOW MODE lists the modes."],
    });
  return { name, value: plainText(value) || undefined };
}

/** These modes are always set. CANCEL MODE gives them this argument, or leaves the one they have. */
const ALWAYS_SET: Readonly<Partial<Record<ModeName, { argument?: string }>>> = {
  DATE_FORMAT: { argument: "DEFAULT" },
  LINECOLORS: { argument: "6" },
  NLEVELS: {},
};

/** After SET MODE VERIFY:ALWAYS at the prompt, no script can stop the echo. */
function isLocked(name: ModeName, { modes, control }: Workspace): boolean {
  const echoesAlways = modes.isSet("VERIFY") && modes.argument("VERIFY") === "ALWAYS";
  return name === "VERIFY" && echoesAlways && control.currentScript !== undefined;
}

const SET_MODE: Command = {
  name: "SET MODE",
  usage: "name[:argument]",
  summary: "Turns a mode on",
  example: "SET MODE CALENDAR:days",
  qualifiers: { LAST: "Go back to the state before the last change" },
  run(call, workspace) {
    const { modes, monitor } = workspace;
    const { name, value } = modeIn(call.argument);
    if (isLocked(name, workspace)) return;
    if (call.has("LAST")) return modes.restoreLast(name);
    const unstated = name === "VERIFY" ? "DEFAULT" : undefined;
    modes.change(name, true, value === undefined ? unstated : modeArgument(name, value));
    if (modes.needsNote(name)) monitor.note(`MODE ${name} has no effect in this program`);
  },
};

const CANCEL_MODE: Command = {
  name: "CANCEL MODE",
  usage: "name",
  summary: "Turns a mode off",
  example: "CANCEL MODE VERIFY",
  qualifiers: {},
  run(call, workspace) {
    const { name, value } = modeIn(call.argument);
    if (isLocked(name, workspace)) return;
    const reset = ALWAYS_SET[name];
    workspace.modes.change(name, reset !== undefined, reset?.argument ?? (value && modeArgument(name, value)));
  },
};

export const MODE_COMMANDS: readonly Command[] = [SET_MODE, CANCEL_MODE];
