// What SET MODE and CANCEL MODE do.
import { FerretError } from "../diagnostics/errors.js";
import type { Monitor } from "../diagnostics/monitor.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { expandAbbreviation } from "./abbreviation.js";
import { modeArgument } from "./mode-argument.js";
import { type ModeName, MODES, type ModeStore } from "./modes.js";
import { parseModeSetting } from "./parse.js";
import { plainText } from "./quotes.js";

/** The mode that an argument such as `verify:always` names, and what follows its colon. */
export function modeIn(argument: string): { name: ModeName; value?: string } {
  const { name: word, value } = parseModeSetting(argument);
  const names = MODES.map(({ name }) => name);
  const name = expandAbbreviation(word, names) as ModeName | undefined;
  if (name === undefined)
    throw new FerretError(`unknown argument: mode ${word}`, {
      details: [...didYouMean(word, names), "SHOW MODE lists the modes."],
    });
  return { name, value: plainText(value) || undefined };
}

/**
 * These modes are always set. CANCEL MODE gives them this argument, or leaves the one they have:
 * after CANCEL MODE LINECOLORS there are 6.
 */
const ALWAYS_SET: Readonly<Partial<Record<ModeName, { argument?: string }>>> = {
  DATE_FORMAT: { argument: "DEFAULT" },
  LINECOLORS: { argument: "6" },
  NLEVELS: {},
};

/** After SET MODE VERIFY:ALWAYS at the prompt, no script can stop the echo. */
export function isLockedForScripts(name: ModeName, modes: ModeStore): boolean {
  return name === "VERIFY" && modes.isSet("VERIFY") && modes.argument("VERIFY") === "ALWAYS";
}

export function setMode(name: ModeName, value: string | undefined, modes: ModeStore, monitor: Monitor): void {
  const unstated = name === "VERIFY" ? "DEFAULT" : undefined;
  modes.change(name, true, value === undefined ? unstated : modeArgument(name, value));
  if (modes.needsNote(name)) monitor.note(`MODE ${name} has no effect in this program`);
}

export function cancelMode(name: ModeName, value: string | undefined, modes: ModeStore): void {
  const reset = ALWAYS_SET[name];
  modes.change(name, reset !== undefined, reset?.argument ?? (value && modeArgument(name, value)));
}
