import { setStride } from "../../datasets/strides.js";
import { syntaxError } from "../../diagnostics/errors.js";
import { applyAxisChanges } from "../../grid/axes/change.js";
import { requireAxis } from "../../grid/axes/lookup.js";
import { isTimeDirection } from "../../grid/axes/meaning.js";
import type { AxisChanges } from "../../grid/axes/options.js";
import { checkStride } from "../../grid/axes/stride.js";
import type { Axis } from "../../grid/axis.js";
import type { Command } from "../command.js";
import type { Invocation } from "../invocation.js";
import { AXIS_QUALIFIERS, moduloOf, timeOptionsOf } from "./axis-qualifiers.js";
import { outputTypeOf } from "./output-type.js";

function changesOf(call: Invocation, { direction }: Axis): AxisChanges {
  return {
    ...timeOptionsOf(call, direction),
    name: call.value("NAME"),
    units: call.value("UNITS"),
    isDepth: call.has("DEPTH"),
    modulo: moduloOf(call),
    regular: call.has("REGULAR"),
    output: call.has("OUTTYPE") ? { type: outputTypeOf(call) } : undefined,
  };
}

export const SET_AXIS: Command = {
  name: "SET AXIS",
  usage: "name",
  summary: "Changes how an axis is understood, for every grid that uses it",
  example: "USE coads_climatology; SET AXIS/STRIDE=3 time; LIST/X=180/Y=0 sst",
  qualifiers: {
    MODULO: AXIS_QUALIFIERS.MODULO,
    DEPTH: AXIS_QUALIFIERS.DEPTH,
    CALENDAR: AXIS_QUALIFIERS.CALENDAR,
    T0: AXIS_QUALIFIERS.T0,
    UNITS: "The units of the coordinates, which keep their values",
    STRIDE: "Use only each nth point",
    OFFSET: "With /STRIDE, how many points to skip first",
    REGULAR: "Treat the points as evenly spaced",
    OUTTYPE: "The type in which SAVE writes the coordinates",
    NAME: "A new name",
  },
  run(call, workspace) {
    const { grids, monitor } = workspace;
    if (call.argument === "") throw syntaxError("SET AXIS needs the name of an axis");
    const step = call.number("STRIDE");
    const stride = step === undefined ? undefined : { step, offset: call.number("OFFSET") ?? 0 };
    for (const axis of call.words.map((word) => requireAxis(word, grids))) {
      if (stride) checkStride(stride, axis);
      const changed = applyAxisChanges(axis, changesOf(call, axis), grids, monitor);
      if (stride) setStride(changed, stride, workspace);
      const unread = isTimeDirection(axis.direction) ? [] : ["T0", "CALENDAR"].filter((name) => call.has(name));
      for (const name of unread) monitor.note(`/${name} has no effect: ${axis.name} is not a T or F axis`);
    }
    if (!stride && call.has("OFFSET")) monitor.note("/OFFSET has no effect: it needs /STRIDE");
  },
};
