import { invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { type Attribute, textAttribute } from "../../grid/attributes.js";
import {
  ABSTRACT_AXIS,
  type Axis,
  type AxisDefinition,
  isLatitude,
  isLongitude,
  midpointEdges,
  regularSpacing,
  type Spacing,
  type TimeEncoding,
} from "../../grid/axis.js";
import { calendarNamed } from "../../grid/calendar.js";
import { coordinate } from "../../grid/cells.js";
import { F, T, Z } from "../../grid/dimensions.js";
import type { GridStore } from "../../grid/store.js";
import { unitNamed } from "../../grid/units.js";
import type { Command } from "../command.js";
import type { Invocation } from "../invocation.js";
import { calendarOf, improperAxis, requireAxis, timeEncodingOf } from "./axis-meaning.js";
import { fitsInTurn, moduloLength, repeating } from "./axis-repetition.js";
import { strideAxis } from "./axis-stride.js";
import { outputTypeOf } from "./output-type.js";

function evenSpacing(axis: Axis): Spacing {
  if (axis.size === 1) return axis.spacing;
  const [first, last] = [coordinate(axis, 1), coordinate(axis, axis.size)];
  return regularSpacing(first, (last - first) / (axis.size - 1), axis.size);
}

function hasEdgesOfItsOwn(spacing: Spacing): boolean {
  return !spacing.regular && midpointEdges(spacing.coordinates).some((edge, i) => edge !== spacing.edges[i]);
}

function isForTimes({ direction }: Axis): boolean {
  return direction === T || direction === F;
}

/** A file's axis may lie along X only for want of a clue, so it can still be called a depth. */
function canBeDepth(axis: Axis): boolean {
  const isGuessed = axis.storedType !== undefined && !isLongitude(axis) && !isLatitude(axis) && !axis.time;
  return axis.direction === Z || isGuessed;
}

function changedUnits(axis: Axis, call: Invocation): string {
  const units = call.value("UNITS");
  if (units !== undefined && /\ssince\s/i.test(units))
    throw syntaxError("specify SET AXIS/T0 separately from /UNITS", "For example: /UNITS=days/T0=1-JAN-1990");
  return units ?? axis.units;
}

function changedTime(axis: Axis, call: Invocation): TimeEncoding | undefined {
  const units = call.value("UNITS");
  if (!isForTimes(axis)) return axis.time;
  if (units !== undefined && unitNamed(units)?.quantity !== "time") return undefined;
  const waiting = calendarNamed(textAttribute(axis.attributes ?? [], "calendar") ?? "");
  const calendar = calendarOf(call) ?? axis.time?.calendar ?? waiting ?? "GREGORIAN";
  const origin = call.value("T0");
  return origin === undefined ? axis.time && { ...axis.time, calendar } : timeEncodingOf(origin, calendar);
}

/** A calendar waits in an attribute until the axis has an origin. */
function changedAttributes(axis: Axis, call: Invocation): readonly Attribute[] | undefined {
  const calendar = isForTimes(axis) ? calendarOf(call) : undefined;
  const isSpelled = axis.spelling !== undefined && textAttribute(axis.attributes ?? [], "calendar") !== undefined;
  if (!calendar || (axis.time && !isSpelled)) return axis.attributes;
  const others = (axis.attributes ?? []).filter(({ name }) => name !== "calendar");
  return [...others, { name: "calendar", type: "char", value: calendar }];
}

function changed(axis: Axis, call: Invocation, monitor: Monitor): AxisDefinition {
  const isDepth = call.has("DEPTH") && canBeDepth(axis);
  const next = {
    ...axis,
    units: changedUnits(axis, call),
    direction: isDepth ? Z : axis.direction,
    positiveDown: isDepth || axis.positiveDown,
    time: changedTime(axis, call),
    attributes: changedAttributes(axis, call),
    spacing: call.has("REGULAR") ? evenSpacing(axis) : axis.spacing,
    storedType: call.has("OUTTYPE") ? outputTypeOf(call) : axis.storedType,
  };
  const hasOwnEdges = hasEdgesOfItsOwn(next.spacing);
  // Units of degrees make a longitude, which repeats.
  const isNewLongitude = call.has("UNITS") && isLongitude(next) && fitsInTurn(next, 360, hasOwnEdges);
  if (!call.has("MODULO") && !isNewLongitude) return next;
  return repeating(next, moduloLength(call) ?? (isNewLongitude ? 360 : undefined), hasOwnEdges, monitor);
}

function noteIgnored(axis: Axis, call: Invocation, monitor: Monitor): void {
  const ignore = (name: string, reason: string): void => {
    if (call.has(name)) monitor.note(`/${name} has no effect: ${reason}`);
  };
  if (!isForTimes(axis)) for (const name of ["T0", "CALENDAR"]) ignore(name, `${axis.name} is not a T or F axis`);
  if (!canBeDepth(axis)) ignore("DEPTH", `${axis.name} is not a Z axis`);
  if (!call.has("STRIDE")) ignore("OFFSET", "it needs /STRIDE");
}

function newName(axis: Axis, call: Invocation, grids: GridStore): string | undefined {
  const name = call.value("NAME");
  if (name === undefined) return undefined;
  if (!/^[A-Za-z_][^\s,=]*$/.test(name))
    throw invalidCommand(`illegal new name given for axis ${name}`, "A name starts with a letter.");
  if ((grids.axis(name) ?? axis) !== axis) throw improperAxis(`there is already an axis named ${name}`);
  return name;
}

export const SET_AXIS: Command = {
  name: "SET AXIS",
  usage: "name",
  summary: "Changes how an axis is understood, for every grid that uses it",
  example: "USE coads_climatology; SET AXIS/STRIDE=3 time; LIST/X=180/Y=0 sst",
  qualifiers: {
    MODULO: "The axis repeats, after its own span or the length given",
    DEPTH: "Z is positive downward",
    CALENDAR: "GREGORIAN, NOLEAP, JULIAN, 360_DAY or ALL_LEAP",
    T0: "The date at which the coordinate is 0",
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
    for (const axis of call.words.map((word) => requireAxis(word, grids))) {
      if (axis === ABSTRACT_AXIS) throw improperAxis("protected axis: ABSTRACT");
      const name = newName(axis, call, grids);
      let next = grids.replaceAxis(axis, { ...changed(axis, call, monitor), spelling: name ?? axis.spelling });
      noteIgnored(next, call, monitor);
      if (call.has("STRIDE"))
        next = strideAxis(next, call.number("STRIDE") as number, call.number("OFFSET") ?? 0, workspace);
      if (name !== undefined) grids.replaceAxis(next, { ...next, name: name.toUpperCase() });
    }
  },
};
