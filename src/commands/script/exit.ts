import { Exit } from "../../language/exit.js";
import type { Command } from "../command.js";

export const EXIT: Command = {
  name: "EXIT",
  usage: "",
  summary: "Leaves the innermost group of commands, loop or script or, at the prompt, the program",
  example: "REPEAT/RANGE=1:5/NAME=count (IF `count GT 2` THEN EXIT/LOOP; SAY `count`)",
  qualifiers: {
    COMMAND: "Leave the program, even from a script",
    LOOP: "Leave the innermost REPEAT",
    SCRIPT: "Leave this script only",
    PROMPT: "Leave all scripts, and stay in the program",
    PROGRAM: "Leave the program, even from a script",
    CYCLE: "Go on with the next iteration of the innermost REPEAT",
    TOPYTHON: "The same as /PROMPT, as there is no Python to return to",
  },
  run(call, { control, monitor }) {
    if (call.has("CYCLE") || call.has("LOOP")) {
      if (control.inLoop) throw new Exit(call.has("CYCLE") ? "iteration" : "loop");
      return monitor.note("No REPEAT is running, so there is no loop to leave");
    }
    if (call.has("SCRIPT")) throw new Exit("script");
    if (call.has("PROMPT") || call.has("TOPYTHON")) throw new Exit("scripts");
    const atPrompt = control.currentScript === undefined && !control.inLoop;
    throw new Exit(call.has("COMMAND") || call.has("PROGRAM") || atPrompt ? "program" : "innermost");
  },
};
