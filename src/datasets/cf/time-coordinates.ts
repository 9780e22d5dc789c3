// Gives the coordinates of a time axis their dates.
import type { Monitor } from "../../diagnostics/monitor.js";
import { textAttribute } from "../../grid/attributes.js";
import type { TimeEncoding } from "../../grid/axis.js";
import { calendarNamed, midnight, SECONDS_PER_DAY, secondsOfDate } from "../../grid/calendar.js";
import { originSeconds, secondsPerUnit, type TimeScale } from "../../grid/time.js";
import { unitNamed } from "../../grid/units.js";
import { type RawFile, type RawNumbers, type RawVariable, readWhole } from "../raw-file.js";
import { parseOrigin, splitTimeUnits, timeEncoding } from "./time-units.js";

export interface TimeMeaning {
  readonly units: string;
  readonly time?: TimeEncoding;
  /** Added to the stored coordinates and bounds. */
  readonly shift: number;
}

const EPIC_ORIGIN = midnight(1901, 1, 15);
const EPIC_ORIGIN_JULIAN_DAY = 2415400;

export function isEpicTime({ attributes }: RawVariable): boolean {
  return /^true julian day/i.test(textAttribute(attributes, "units") ?? "");
}

/** PMEL's EPIC files keep the Julian day in one variable, and the milliseconds since midnight in another. */
export function epicTimes(file: RawFile, variable: RawVariable, days: Float64Array): TimeMeaning {
  const clock = file.variables.find(
    ({ name, type, dimensions }) =>
      name.toUpperCase() === `${variable.name.toUpperCase()}2` &&
      type !== "string" &&
      dimensions.length === 1 &&
      dimensions[0] === variable.dimensions[0],
  );
  const milliseconds = clock && (readWhole(file, clock) as RawNumbers);
  for (let i = 0; i < days.length; i++)
    days[i] = days[i] - EPIC_ORIGIN_JULIAN_DAY + (milliseconds?.[i] ?? 0) / 1000 / SECONDS_PER_DAY;
  return { units: "days", time: timeEncoding("GREGORIAN", EPIC_ORIGIN, false), shift: 0 };
}

/**
 * CF's standard calendar is Julian before October 1582, and Ferret's is Gregorian throughout. Ferret makes up the
 * difference only for the origin 1 January 0001, which NOAA's reanalyses use. Other early origins get a note.
 */
function reformShift(scale: TimeScale, { name, attributes }: RawVariable, last: number, monitor: Monitor): number {
  const { calendar, origin } = scale.time;
  const named = textAttribute(attributes, "calendar");
  const reform = secondsOfDate("GREGORIAN", midnight(1582, 10, 15));
  const crossesReform = originSeconds(scale) < reform && originSeconds(scale) + last * secondsPerUnit(scale) >= reform;
  if (calendar !== "GREGORIAN" || /^prol/i.test(named ?? "") || origin.year < 1 || !crossesReform) return 0;
  if (origin.year === 1 && origin.month === 1 && origin.day === 1)
    return (-2 * SECONDS_PER_DAY) / secondsPerUnit(scale);
  if (named !== undefined && textAttribute(attributes, "time_origin") === undefined) {
    monitor.note(
      `The origin of axis ${name} is read as a Gregorian date, as Ferret does. Programs that take dates before 1582 as Julian differ by up to 10 days`,
    );
  }
  return 0;
}

function calendarNameOf({ attributes }: RawVariable): string {
  return textAttribute(attributes, "calendar")?.trim() || "GREGORIAN";
}

/** CF's calendar "none" is known, but gives no dates. */
export function hasKnownCalendar(variable: RawVariable, monitor: Monitor): boolean {
  const name = calendarNameOf(variable);
  if (calendarNamed(name) || name.toLowerCase() === "none") return true;
  monitor.note(
    `calendar attribute on axis "${variable.name}" is not recognized: ${name}. A dummy axis of subscripts will be used`,
  );
  return false;
}

/** `last` is the greatest coordinate. An axis whose dates cannot be worked out keeps its numbers, with a note. */
export function timeMeaning(variable: RawVariable, last: number, monitor: Monitor): TimeMeaning {
  const { name, attributes } = variable;
  const written = textAttribute(attributes, "units")?.trim() ?? "";
  const parts = splitTimeUnits(written);
  const units = parts?.unit ?? written;
  const since = parts?.since ?? textAttribute(attributes, "time_origin");
  if (since === undefined) return { units, shift: 0 };

  const undated = (cause: string): TimeMeaning => {
    monitor.note(`${cause}. Axis ${name} will have numbers, not dates`);
    return { units: written, shift: 0 };
  };
  const calendar = calendarNamed(calendarNameOf(variable));
  if (!calendar) return undated("The file gives no calendar");
  if (unitNamed(units)?.quantity !== "time") return undated(`Units of time are not recognized: ${units}`);
  const time = parseOrigin(since, calendar);
  if (!time) return undated(`cannot parse "units since date", date= "${since}"`);
  return { units, time, shift: reformShift({ units, time }, variable, last, monitor) };
}
