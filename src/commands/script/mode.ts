import { cancelMode, isLockedForScripts, modeIn, setMode } from "../../language/mode-changes.js";
import type { Command } from "../command.js";

const SET_MODE: Command = {
  name: "SET MODE",
  usage: "name[:argument]",
  summary: "Turns a mode on",
  example: "SET MODE CALENDAR:days",
  qualifiers: { LAST: "Go back to the state before the last change" },
  run(call, { modes, monitor, control }) {
    const { name, value } = modeIn(call.argument);
    if (control.currentScript !== undefined && isLockedForScripts(name, modes)) return;
    if (call.has("LAST")) modes.restoreLast(name);
    else setMode(name, value, modes, monitor);
  },
};

const CANCEL_MODE: Command = {
  name: "CANCEL MODE",
  usage: "name",
  summary: "Turns a mode off",
  example: "CANCEL MODE VERIFY",
  qualifiers: {},
  run(call, { modes, control }) {
    const { name, value } = modeIn(call.argument);
    if (control.currentScript !== undefined && isLockedForScripts(name, modes)) return;
    cancelMode(name, value, modes);
  },
};

export const MODE_COMMANDS: readonly Command[] = [SET_MODE, CANCEL_MODE];
