import type { Command } from "../command.js";

/**
 * Thrown to leave a turn of a loop, a loop, a script, all scripts, or the program. It is not an error. "innermost"
 * is the nearest group of commands, loop or script: `repeat/i=1:2 (say a; exit; say b)` says "a" twice.
 */
export class Exit {
  constructor(readonly from: "innermost" | "turn" | "loop" | "script" | "scripts" | "program") {}
}

export const EXIT: Command = {
  name: "EXIT",
  usage: "",
  summary: "Leaves the innermost group of commands, loop or script or, at the prompt, the program",
  example: "REPEAT/RANGE=1:5/NAME=turn (IF `turn GT 2` THEN EXIT/LOOP; SAY `turn`)",
  qualifiers: {
    COMMAND: "Leave the program, even from a script",
    LOOP: "Leave the innermost REPEAT",
    SCRIPT: "Leave this script only",
    PROMPT: "Leave all scripts, and stay in the program",
    PROGRAM: "Leave the program, even from a script",
    CYCLE: "Go on with the next turn of the innermost REPEAT",
    TOPYTHON: "The same as /PROMPT, as there is no Python to return to",
  },
  run(call, { control, monitor }) {
    if (call.has("CYCLE") || call.has("LOOP")) {
      if (control.inLoop) throw new Exit(call.has("CYCLE") ? "turn" : "loop");
      return monitor.note("No REPEAT is running, so there is no loop to leave");
    }
    if (call.has("SCRIPT")) throw new Exit("script");
    if (call.has("PROMPT") || call.has("TOPYTHON")) throw new Exit("scripts");
    const atPrompt = control.currentScript === undefined && !control.inLoop;
    throw new Exit(call.has("COMMAND") || call.has("PROGRAM") || atPrompt ? "program" : "innermost");
  },
};
