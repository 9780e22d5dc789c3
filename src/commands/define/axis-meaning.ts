// The qualifiers that say what an axis's coordinates mean. DEFINE AXIS and SET AXIS share them.
import { FerretError, invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { dateOf } from "../../evaluate/limits.js";
import type { Axis, TimeEncoding } from "../../grid/axis.js";
import { type Calendar, calendarNamed, isValidDate, MONTH_NAMES } from "../../grid/calendar.js";
import type { GridStore } from "../../grid/store.js";
import { parsePosition } from "../../language/parse.js";
import type { Invocation } from "../invocation.js";

export function improperAxis(what: string, ...details: string[]): FerretError {
  return new FerretError(`improper grid or axis definition: ${what}`, { details });
}

export function requireAxis(name: string, grids: GridStore): Axis {
  const axis = grids.axis(name.replace(/^'(.*)'$/, "$1"));
  if (axis) return axis;
  throw invalidCommand(
    `unknown axis: ${name}`,
    ...didYouMean(
      name,
      grids.axes.map((each) => each.name),
    ),
  );
}

export function calendarOf(call: Invocation): Calendar | undefined {
  const name = call.value("CALENDAR");
  const calendar = name === undefined ? undefined : calendarNamed(name);
  if (name === undefined || calendar) return calendar;
  throw improperAxis(
    `invalid calendar name: ${name}`,
    "The calendars are GREGORIAN, NOLEAP, JULIAN, 360_DAY and ALL_LEAP.",
  );
}

/** A time origin as it is written after /T0=. */
export function timeEncodingOf(text: string, calendar: Calendar): TimeEncoding {
  const syntax = parsePosition(text);
  if (syntax.kind !== "date") throw syntaxError(`/T0=${text} is not a date`);
  const origin = dateOf(syntax);
  if (!isValidDate(calendar, origin)) throw improperAxis(`there is no ${text} in the ${calendar} calendar`);
  if (typeof syntax.month === "string") return { calendar, origin, originText: syntax.text.toUpperCase() };
  const day = `${String(origin.day).padStart(2, "0")}-${MONTH_NAMES[origin.month - 1]}-${String(origin.year).padStart(4, "0")}`;
  return { calendar, origin, originText: syntax.text.replace(/^\d+-\d+-\d+/, day).replace(/(?<=\d)T/, " ") };
}
