import { illegalLimits, invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import type { Definition } from "../../evaluate/definitions.js";
import { limitsOf, positionOf } from "../../evaluate/limits.js";
import { dateOfSeconds, secondsOfDate } from "../../grid/calendar.js";
import { dimensionOfLetter } from "../../grid/dimensions.js";
import type { Limits, Position } from "../../grid/region.js";
import { parseLimits } from "../../language/parse.js";
import type { SpanSyntax } from "../../language/syntax.js";
import { formatDate } from "../../report/dates.js";
import type { Command } from "../command.js";
import { REGION_QUALIFIERS } from "../context.js";
import { checkedName } from "../define/named-variable.js";
import type { Invocation } from "../invocation.js";
import { animate, ANIMATION_QUALIFIERS } from "../plot/animate.js";
import type { Workspace } from "../workspace.js";
import { Exit } from "./exit.js";

interface Turns {
  readonly count: number;
  at(turn: number): Position;
}

/** What a loop sets before each turn, and puts back at its end. */
interface Counter {
  /** Sets it, and says so in the words of Ferret's echo. */
  set(value: Position): string;
  restore(): void;
}

/** Limits of a region may be in either order. /RANGE has no turns if they run against its step, as in /RANGE=1:0. */
function turnsOf(span: SpanSyntax, over: string): Turns {
  const step = span.delta ?? 1;
  const [first, written] = [positionOf(span.lo), positionOf(span.hi ?? span.lo)];
  const last = step > 0 ? limitsOf(span, "world").hi : written;
  // The step between dates is in hours.
  const hours = (position: Position): number =>
    typeof position === "number" ? position : secondsOfDate("GREGORIAN", position) / 3600;
  const [from, to] = [hours(first), hours(last)];
  if (step === 0) throw illegalLimits("the step of a REPEAT cannot be 0");
  if (over === "RANGE" && (to - from) * step < 0) return { count: 0, at: () => first };
  const start = step > 0 ? Math.min(from, to) : Math.max(from, to);
  return {
    count: Math.floor(Math.abs((to - from) / step) + 1e-7) + 1,
    at: (turn) =>
      typeof first === "number" ? start + turn * step : dateOfSeconds("GREGORIAN", (start + turn * step) * 3600),
  };
}

function namedCounter(name: string, { definitions }: Workspace): Counter {
  const hidden = definitions.find(name);
  let counter: Definition | undefined;
  return {
    set(value) {
      if (typeof value !== "number") throw syntaxError("/RANGE takes numbers, not dates");
      const source = String(value);
      const expression = { source, tree: { kind: "number", value, start: 0, end: source.length } } as const;
      definitions.define((counter = { name, expression, attributes: [], isCounter: true }));
      return `${name.toUpperCase()}:${value}`;
    },
    restore() {
      if (counter) definitions.remove(counter);
      if (hidden) definitions.define(hidden);
    },
  };
}

function regionCounter(letter: string, { regions }: Workspace): Counter {
  const { dimension, by } = dimensionOfLetter(letter) as NonNullable<ReturnType<typeof dimensionOfLetter>>;
  const before = regions.current[dimension];
  return {
    set(position) {
      const value = by === "index" && typeof position === "number" ? Math.trunc(position) : position;
      regions.current = regions.current.with(dimension, { by, lo: value, hi: value } as Limits);
      return `${letter}=${typeof value === "number" ? value : formatDate(value, { precision: "seconds" })}`;
    },
    restore() {
      regions.current = regions.current.with(dimension, before);
    },
  };
}

async function runLoop(call: Invocation, workspace: Workspace, afterTurn?: (label: string) => void): Promise<void> {
  const [over, ...others] = call.qualifierNames.filter((name) => name === "RANGE" || name in REGION_QUALIFIERS);
  if (call.has("NAME") && over !== "RANGE") throw invalidCommand("REPEAT/NAME requires /RANGE");
  const span = over === undefined ? undefined : parseLimits(call.raw(over) ?? "").span;
  if (!span || others.length > 0) throw syntaxError("REPEAT needs exactly one of /RANGE=, /I= to /N= and /X= to /F=");
  if (call.argument === "") throw syntaxError("REPEAT needs a command, or several in parentheses");

  const { control, monitor, modes, printer } = workspace;
  const turns = turnsOf(span, over);
  const passes = call.has("ANIMATE") ? 1 : (call.number("LOOP") ?? 1);
  const counter =
    over === "RANGE"
      ? namedCounter(checkedName(call.value("NAME") ?? "REPCOUNT"), workspace)
      : regionCounter(over, workspace);
  try {
    for (let turn = 0; turn < turns.count * passes; turn++) {
      monitor.progress("REPEAT", turn / (turns.count * passes));
      const label = counter.set(turns.at(turn % turns.count));
      if (modes.isSet("VERIFY")) printer.print(`!-> REPEAT: ${label}`);
      try {
        await control.runTurn(call.argument);
      } catch (thrown) {
        if (thrown instanceof Exit && (thrown.from === "loop" || thrown.from === "innermost")) return;
        if (!(thrown instanceof Exit && thrown.from === "turn")) throw thrown;
      }
      afterTurn?.(label);
    }
  } finally {
    counter.restore();
  }
}

export const REPEAT: Command = {
  name: "REPEAT",
  usage: "command, or (command; command ...)",
  summary: "Runs commands once for each index, coordinate or count",
  example: "REPEAT/RANGE=1:3/NAME=turn SAY turn `turn`",
  qualifiers: {
    ...REGION_QUALIFIERS,
    ...ANIMATION_QUALIFIERS,
    RANGE: "Count lo:hi or lo:hi:step, and leave the region alone",
    NAME: "The variable that holds the count of /RANGE",
  },
  defersArgument: true,
  run(call, workspace) {
    if (!call.has("ANIMATE")) return runLoop(call, workspace);
    return animate(call, workspace, (endFrame) => runLoop(call, workspace, endFrame));
  },
};
