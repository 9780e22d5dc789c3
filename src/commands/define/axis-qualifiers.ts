// The qualifiers that DEFINE AXIS and SET AXIS share.
import { improperAxis } from "../../diagnostics/errors.js";
import { timeOriginOf } from "../../evaluate/axis-input.js";
import { isTimeDirection } from "../../grid/axes/meaning.js";
import type { AxisChanges, Modulo } from "../../grid/axes/options.js";
import { type Calendar, calendarNamed } from "../../grid/calendar.js";
import type { Dimension } from "../../grid/dimensions.js";
import type { Invocation } from "../invocation.js";

export const AXIS_QUALIFIERS = {
  MODULO: "The axis repeats, after its own span or the length given",
  DEPTH: "Z is positive downward",
  CALENDAR: "GREGORIAN, NOLEAP, JULIAN, 360_DAY or ALL_LEAP",
  T0: "The date at which the coordinate is 0",
};

function calendarOf(call: Invocation): Calendar | undefined {
  const name = call.value("CALENDAR");
  const calendar = name === undefined ? undefined : calendarNamed(name);
  if (name === undefined || calendar) return calendar;
  throw improperAxis(
    `invalid calendar name: ${name}`,
    "The calendars are GREGORIAN, NOLEAP, JULIAN, 360_DAY and ALL_LEAP.",
  );
}

/** /T0 and /CALENDAR, which are not read on an axis that cannot have dates. */
export function timeOptionsOf(call: Invocation, direction: Dimension): Pick<AxisChanges, "origin" | "calendar"> {
  if (!isTimeDirection(direction)) return {};
  const origin = call.value("T0");
  return { calendar: calendarOf(call), origin: origin === undefined ? undefined : timeOriginOf(origin) };
}

/** /MODULO=0 is /MODULO. */
export function moduloOf(call: Invocation): Modulo | undefined {
  if (!call.has("MODULO")) return undefined;
  const length = call.raw("MODULO") === undefined ? 0 : (call.number("MODULO") as number);
  return { length: Math.abs(length) || undefined };
}
