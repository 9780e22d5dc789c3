// The dates of a time axis: from the numbers, units and calendar that a file stores, and back.
import { type Monitor, SILENT_MONITOR } from "../../diagnostics/monitor.js";
import { type Attribute, textAttribute } from "../../grid/attributes.js";
import type { Axis, TimeEncoding } from "../../grid/axis.js";
import { calendarNamed, midnight, SECONDS_PER_DAY, secondsOfDate } from "../../grid/calendar.js";
import { coordinate } from "../../grid/cells.js";
import { coordinateConverter, originSeconds, secondsPerUnit, type TimeScale } from "../../grid/time.js";
import { areConvertible } from "../../grid/unit-conversion.js";
import { unitNamed } from "../../grid/units.js";
import { type RawFile, type RawNumbers, type RawVariable, readWhole } from "../raw-file.js";
import type { AxisPart } from "./axis-part.js";
import { packingOf } from "./packing.js";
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

/** Turns an axis's coordinates into those that a file's variable stores. Nothing if they are of different kinds. */
export function coordinateEncoder(variable: RawVariable, axis: Axis): ((value: number) => number) | undefined {
  const { units, time } = timeMeaning(variable, 0, SILENT_MONITOR);
  if (time?.calendar !== axis.time?.calendar || !areConvertible(axis.units, units)) return undefined;
  const convert = coordinateConverter(axis, { ...axis, units, time });
  const { shift } = timeMeaning(variable, convert(coordinate(axis, axis.size)), SILENT_MONITOR);
  const { scale, offset } = packingOf(variable);
  return (value) => (convert(value) - shift - offset) / scale;
}

/** A file's own spelling, such as "365_day", stays while it is true. The default calendar may go unsaid. */
export function encodeCalendar({ axis, source }: AxisPart, own: readonly Attribute[]): string | undefined {
  const calendar = axis.time?.calendar;
  const written = textAttribute(own, "calendar");
  if (written === undefined) return isDefinedByDates(axis) || calendar !== "GREGORIAN" ? calendar : undefined;
  const named = calendarNamed(written);
  const isStillTrue = named === undefined || calendar === undefined || named === calendar;
  return source && isStillTrue ? written : calendar;
}

/** As by DEFINE AXIS/T=1-JAN-1990:1-JAN-1991:1 or /MONTHLY. */
export function isDefinedByDates({ trueMonths, definedByDates }: Axis): boolean {
  return Boolean(trueMonths || definedByDates);
}
