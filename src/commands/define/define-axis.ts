import { syntaxError } from "../../diagnostics/errors.js";
import { dateOf } from "../../evaluate/limits.js";
import type { Attribute } from "../../grid/attributes.js";
import { ABSTRACT_AXIS, type Axis, type Spacing, type TimeEncoding } from "../../grid/axis.js";
import { type Dimension, DIMENSIONS, F, T, WORLD_LETTERS, X, Y, Z } from "../../grid/dimensions.js";
import { unitNamed } from "../../grid/units.js";
import { parseAssignment, parseLimits } from "../../language/parse.js";
import type { SpanSyntax } from "../../language/syntax.js";
import type { Command } from "../command.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";
import { calendarOf, improperAxis, requireAxis, timeEncodingOf } from "./axis-meaning.js";
import { withRepetition } from "./axis-repetition.js";
import { type AxisMeaning, spacingOfMonths, spacingOfSpan, spacingOfValues } from "./axis-spacing.js";

const DEFAULT_ORIGIN = "15-JAN-1901";

function directionOf(call: Invocation, { monitor }: Workspace): Dimension {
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

function newYearsDay(year: number): string {
  return `01-JAN-${String(year).padStart(4, "0")}`;
}

/** An axis that starts before Ferret's usual origin counts from its century: 5-MAR-1850 from 01-JAN-1800. */
function defaultOrigin(call: Invocation, span: SpanSyntax | undefined): string | undefined {
  const dates = [span?.lo, span?.hi].flatMap((end) => (end?.kind === "date" ? dateOf(end) : []));
  const year = Math.min(...dates.map((date) => date.year));
  if (call.has("MONTHLY")) return newYearsDay(dates.length > 0 ? year : 0);
  if (span?.lo.kind !== "date") return undefined;
  const isEarly = year < 1901 || dates.some((date) => date.year === 1901 && date.month === 1 && date.day < 15);
  return isEarly ? newYearsDay(year - (year % 100)) : DEFAULT_ORIGIN;
}

function timeOf(call: Invocation, span: SpanSyntax | undefined, like: Axis | undefined): TimeEncoding | undefined {
  const calendar = calendarOf(call) ?? like?.time?.calendar ?? "GREGORIAN";
  const origin = call.value("T0") ?? like?.time?.originText ?? defaultOrigin(call, span);
  return origin === undefined ? undefined : timeEncodingOf(origin, calendar);
}

function unitsOf(
  call: Invocation,
  direction: Dimension,
  span: SpanSyntax | undefined,
  like: Axis | undefined,
): string | undefined {
  const inDegrees = [span?.lo, span?.hi].some((end) => end?.kind === "coordinate" && end.hemisphere);
  const written =
    call.text("UNITS") ?? (like?.trueMonths ? "months" : like?.units) ?? (inDegrees ? "degrees" : undefined);
  if (written === undefined) return undefined;
  const isAngle = unitNamed(written)?.quantity === "angle";
  if (isAngle && direction === X) return "degrees_east";
  if (isAngle && direction === Y) return "degrees_north";
  // Ferret shows units in capitals and saves them in lower case. In quotes, "hPa", "s" and unknown ones are spared.
  const needsCase = call.raw("UNITS")?.startsWith('"') && (!unitNamed(written) || /.[A-Z]|^[^m]$/.test(written));
  return needsCase || !call.has("UNITS") ? written : written.toUpperCase();
}

function modelOf(call: Invocation, direction: Dimension, { grids }: Workspace): Axis | undefined {
  const name = call.value("LIKE");
  const like = name === undefined ? undefined : requireAxis(name, grids);
  if (like && like.direction !== direction)
    throw improperAxis(`/LIKE=${name} is not a ${WORLD_LETTERS[direction]} axis`);
  return like;
}

function meaningOf(
  call: Invocation,
  name: string,
  span: SpanSyntax | undefined,
  direction: Dimension,
  like: Axis | undefined,
): AxisMeaning {
  const time = direction === T || direction === F ? timeOf(call, span, like) : undefined;
  const units = unitsOf(call, direction, span, like) ?? (time ? "HOURS" : "");
  const positiveDown = direction === Z && (call.has("DEPTH") || like?.positiveDown === true);
  if (!call.has("MONTHLY")) {
    if (time && unitNamed(units)?.quantity !== "time")
      throw improperAxis(
        `a calendar axis cannot have units of "${units}"`,
        "Use seconds, minutes, hours, days, months or years.",
      );
    return { name, direction, units, time, positiveDown };
  }
  if (!time) throw improperAxis("DEFINE AXIS/MONTHLY is for T and F axes");
  if (call.has("UNITS") && unitNamed(units)?.symbol !== "mon")
    throw improperAxis("DEFINE AXIS/MONTHLY specify /UNITS=month or omit /UNITS (MONTH is default)");
  return { name, direction, units: "days", time, trueMonths: true };
}

function spacingFor(
  call: Invocation,
  meaning: AxisMeaning,
  span: SpanSyntax | undefined,
  values: string | undefined,
  workspace: Workspace,
): Spacing {
  if (meaning.trueMonths && meaning.time) {
    if (!span || values)
      throw improperAxis("DEFINE AXIS/MONTHLY True-month axis: Definition /FROMDATA not allowed. Use /T=LO:HI:DEL");
    return spacingOfMonths(span, { units: "days", time: meaning.time }, call);
  }
  if (values !== undefined) return spacingOfValues(values, call, workspace);
  if (!span) throw improperAxis("no coordinates were given", "Use /X=lo:hi:delta name, or /X name = expression.");
  return spacingOfSpan(span, meaning, call);
}

/** A calendar waits in an attribute until the axis has an origin. Ferret also shows two spellings as typed. */
function calendarAttribute(call: Invocation, { time }: AxisMeaning): Attribute[] | undefined {
  const typed = call.text("CALENDAR")?.toUpperCase();
  const isKept = typed !== undefined && (["360DAY", "PROLEPTIC_GREGORIAN"].includes(typed) || !time);
  return isKept ? [{ name: "calendar", type: "char", value: typed }] : undefined;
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
    T0: "The date at which the coordinate is 0",
    NAME: "The axis's name, with /FROM_DATA",
    FROM_DATA: "The argument is an expression that gives the coordinates",
    DEPTH: "Z is positive downward",
    MODULO: "The axis repeats, after its own span or the length given",
    NPOINTS: "The number of points, in place of a delta, or how many of an expression's values to use",
    EDGES: "The values are the edges of the cells, not their centres",
    CALENDAR: "GREGORIAN, NOLEAP, JULIAN, 360_DAY or ALL_LEAP",
    BOUNDS: "After the coordinates come the cells' edges, or their lower and upper bounds",
    QUIET: "Do not say that an axis is being replaced",
    MONTHLY: "One cell for each calendar month",
    LIKE: "Take the units, calendar, origin and period of this axis",
  },
  run(call, workspace) {
    const { grids, monitor, printer } = workspace;
    const direction = directionOf(call, workspace);
    const limits = call.raw(WORLD_LETTERS[direction]);
    const span = limits === undefined ? undefined : parseLimits(limits).span;
    const named = call.value("NAME");
    const { name: written, value } =
      named === undefined
        ? (parseAssignment(call.argument) ?? { name: call.argument, value: undefined })
        : { name: named, value: call.argument || undefined };
    const name = written.replace(/^'(.*)'$/, "$1");
    if (!/^[^\s,=]+$/.test(name))
      throw syntaxError(`illegal name: ${name || "none was given"}`, "DEFINE AXIS needs one name.");

    const existing = grids.axis(name);
    if (existing === ABSTRACT_AXIS) throw improperAxis("protected axis: ABSTRACT");
    if (call.has("DEPTH") && direction !== Z) monitor.note("/DEPTH has no effect: it is for Z axes");
    const like = modelOf(call, direction, workspace);
    const meaning = meaningOf(call, existing?.name ?? name.toUpperCase(), span, direction, like);
    const axis = { ...meaning, spacing: spacingFor(call, meaning, span, value, workspace) };
    if (existing && !call.has("QUIET")) printer.inform(`Replacing definition of axis ${existing.name}`);
    grids.defineAxis({
      ...withRepetition(axis, like, call, monitor),
      spelling: name,
      attributes: calendarAttribute(call, meaning),
      definedByDates: span?.lo.kind === "date",
    });
  },
};
