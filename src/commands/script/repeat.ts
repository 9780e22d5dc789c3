import { invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import type { LoopTarget } from "../../evaluate/loop-counter.js";
import { parseLimits } from "../../language/parse.js";
import type { Command } from "../command.js";
import { REGION_QUALIFIERS } from "../context.js";
import type { Invocation } from "../invocation.js";
import { animate, ANIMATION_QUALIFIERS } from "../plot/animate.js";
import type { LoopRequest } from "../workspace.js";

function loopOf(call: Invocation): LoopRequest {
  const [over, ...others] = call.qualifierNames.filter((name) => name === "RANGE" || name in REGION_QUALIFIERS);
  if (call.has("NAME") && over !== "RANGE") throw invalidCommand("REPEAT/NAME requires /RANGE");
  const span = over === undefined ? undefined : parseLimits(call.raw(over) ?? "").span;
  if (!span || others.length > 0) throw syntaxError("REPEAT needs exactly one of /RANGE=, /I= to /N= and /X= to /F=");
  if (call.argument === "") throw syntaxError("REPEAT needs a command, or several in parentheses");

  const target: LoopTarget =
    over === "RANGE" ? { kind: "variable", name: call.value("NAME") ?? "REPCOUNT" } : { kind: "region", letter: over };
  return { target, span, body: call.argument, rounds: call.has("ANIMATE") ? 1 : (call.number("LOOP") ?? 1) };
}

export const REPEAT: Command = {
  name: "REPEAT",
  usage: "command, or (command; command ...)",
  summary: "Runs commands once for each index, coordinate or count",
  example: "REPEAT/RANGE=1:3/NAME=count SAY iteration `count`",
  qualifiers: {
    ...REGION_QUALIFIERS,
    ...ANIMATION_QUALIFIERS,
    RANGE: "Count lo:hi or lo:hi:step, and leave the region alone",
    NAME: "The variable that holds the count of /RANGE",
  },
  defersArgument: true,
  run(call, workspace) {
    if (!call.has("ANIMATE")) return workspace.control.runLoop(loopOf(call));
    return animate(call, workspace, (afterIteration) => workspace.control.runLoop({ ...loopOf(call), afterIteration }));
  },
};
