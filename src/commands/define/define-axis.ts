import { improperAxis, syntaxError } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { axisSpanOf, coordinateLists } from "../../evaluate/axis-input.js";
import { buildAxis } from "../../grid/axes/build.js";
import { requireAxis } from "../../grid/axes/lookup.js";
import type { NewAxisOptions } from "../../grid/axes/options.js";
import { type Dimension, DIMENSIONS, T, WORLD_LETTERS, X, Z } from "../../grid/dimensions.js";
import { parseAssignment, parseLimits } from "../../language/parse.js";
import type { Command } from "../command.js";
import { defaultContext } from "../context.js";
import type { Invocation } from "../invocation.js";
import { AXIS_QUALIFIERS, moduloOf, timeOptionsOf } from "./axis-qualifiers.js";

function directionOf(call: Invocation, monitor: Monitor): Dimension {
  const given = DIMENSIONS.filter((d) => call.has(WORLD_LETTERS[d]));
  if (given.length > 1)
    throw improperAxis(
      "an axis has one direction",
      `Give one of ${given.map((d) => `/${WORLD_LETTERS[d]}`).join(", ")}.`,
    );
  if (given.length === 1) return given[0];
  if (call.has("DEPTH")) return Z;
  if (call.has("T0") || call.has("CALENDAR")) return T;
  monitor.note("Orientation not specified via /X,/Y,/Z,.... X assumed.");
  return X;
}

/** `name`, `name = expression`, or an expression after /NAME=name. */
function nameAndValues(call: Invocation): { name: string; value?: string } {
  const named = call.value("NAME");
  const assignment = named === undefined ? parseAssignment(call.argument) : undefined;
  const name = (named ?? assignment?.name ?? call.argument).replace(/^'(.*)'$/, "$1");
  if (!/^[^\s,=]+$/.test(name))
    throw syntaxError(`illegal name: ${name || "none was given"}`, "DEFINE AXIS needs one name.");
  return { name, value: named === undefined ? assignment?.value : call.argument || undefined };
}

export const DEFINE_AXIS: Command = {
  name: "DEFINE AXIS",
  usage: "name, or name = expression",
  summary: "Defines an axis, or changes one for every grid that uses it",
  example: "DEFINE AXIS/Z/DEPTH/UNITS=meters standard = {0, 10, 20, 50, 100}; SHOW AXIS/Z standard",
  qualifiers: {
    ...Object.fromEntries(
      [...WORLD_LETTERS].map((letter) => [letter, `An axis along ${letter}, with points lo:hi:delta`]),
    ),
    UNITS: "The units of the coordinates",
    T0: AXIS_QUALIFIERS.T0,
    NAME: "The axis's name, with /FROM_DATA",
    FROM_DATA: "The argument is an expression that gives the coordinates",
    DEPTH: AXIS_QUALIFIERS.DEPTH,
    MODULO: AXIS_QUALIFIERS.MODULO,
    NPOINTS: "The number of points, in place of a delta, or how many of an expression's values to use",
    EDGES: "The values are the edges of the cells, not their centres",
    CALENDAR: AXIS_QUALIFIERS.CALENDAR,
    BOUNDS: "After the coordinates come the cells' edges, or their lower and upper bounds",
    QUIET: "Do not say that an axis is being replaced",
    MONTHLY: "One cell for each calendar month",
    LIKE: "Take the units, calendar, origin and period of this axis",
  },
  run(call, workspace) {
    const { grids, monitor, printer } = workspace;
    const direction = directionOf(call, monitor);
    const limits = call.raw(WORLD_LETTERS[direction]);
    const span = limits === undefined ? undefined : parseLimits(limits).span;
    const { name, value } = nameAndValues(call);
    const like = call.value("LIKE");
    const options: NewAxisOptions = {
      name,
      direction,
      model: like === undefined ? undefined : requireAxis(like, grids),
      ...timeOptionsOf(call, direction),
      calendarSpelling: call.text("CALENDAR"),
      units: call.text("UNITS"),
      unitsAreQuoted: call.raw("UNITS")?.startsWith('"') ?? false,
      isDepth: call.has("DEPTH"),
      modulo: moduloOf(call),
      span: span && axisSpanOf(span),
      values: value === undefined ? undefined : coordinateLists(value, defaultContext(workspace), workspace),
      count: call.number("NPOINTS"),
      byEdges: call.has("EDGES"),
      hasBounds: call.has("BOUNDS"),
      monthly: call.has("MONTHLY"),
    };
    const replaced = grids.axis(name);
    grids.defineAxis(buildAxis(options, replaced, monitor));
    if (replaced && !call.has("QUIET")) printer.inform(`Replacing definition of axis ${replaced.name}`);
  },
};
