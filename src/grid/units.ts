import { type Calendar, MEAN_YEAR_DAYS, SECONDS_PER_DAY } from "./calendar.js";

/** Ferret's earth: a radius of 6371 km, with pi to seven digits. */
export const METRES_PER_DEGREE = (6371000 * 3.141592) / 180;

export type Quantity = "length" | "pressure" | "angle" | "time";

export interface Unit {
  readonly quantity: Quantity;
  /** How Ferret abbreviates it in labels. */
  readonly symbol: string;
  /** Its size in metres (for a degree, along a meridian), seconds or pascals. */
  readonly size: number;
}

const FIXED_UNITS: readonly (readonly [RegExp, Unit])[] = [
  [/^(m|meters?|metres?)$/, { quantity: "length", symbol: "m", size: 1 }],
  [/^(km|kilometers?|kilometres?)$/, { quantity: "length", symbol: "km", size: 1000 }],
  [/^(cm|centimeters?|centimetres?)$/, { quantity: "length", symbol: "cm", size: 0.01 }],
  [/^(mm|millimeters?|millimetres?)$/, { quantity: "length", symbol: "mm", size: 0.001 }],
  [/^(ft|feet|foot)$/, { quantity: "length", symbol: "ft", size: 0.3048 }],
  [/^(in|inch|inches)$/, { quantity: "length", symbol: "in", size: 0.0254 }],
  [/^miles?$/, { quantity: "length", symbol: "mile", size: 1609.344 }],
  [/^(mb|mbar|millibars?|hpa)$/, { quantity: "pressure", symbol: "mb", size: 100 }],
  [/^(db|dbar|decibars?)$/, { quantity: "pressure", symbol: "dbar", size: 10000 }],
  [
    /^(deg(rees?)?([_ ]?(e|n|w|s|east|north|west|south))?|lon(gitude)?|lat(itude)?)$/,
    { quantity: "angle", symbol: "deg", size: METRES_PER_DEGREE },
  ],
  [/^(ms|msec|milliseconds?)$/, { quantity: "time", symbol: "msec", size: 0.001 }],
  [/^(s|secs?|seconds?)$/, { quantity: "time", symbol: "sec", size: 1 }],
  [/^(mins?|minutes?)$/, { quantity: "time", symbol: "min", size: 60 }],
  [/^(h|hrs?|hours?)$/, { quantity: "time", symbol: "hour", size: 3600 }],
  // The period of the principal lunar tide, 12.42 hours.
  [/^m2 cycles?$/, { quantity: "time", symbol: "M2 cycle", size: 44_712 }],
  [/^(d|days?)$/, { quantity: "time", symbol: "day", size: SECONDS_PER_DAY }],
  [/^gregorian_years?$/, { quantity: "time", symbol: "yr", size: MEAN_YEAR_DAYS.GREGORIAN * SECONDS_PER_DAY }],
  [/^year360$/, { quantity: "time", symbol: "yr", size: 360 * SECONDS_PER_DAY }],
  [/^(common_years?|year365)$/, { quantity: "time", symbol: "yr", size: 365 * SECONDS_PER_DAY }],
  [/^(leap_years?|year366)$/, { quantity: "time", symbol: "yr", size: 366 * SECONDS_PER_DAY }],
  [/^weeks?$/, { quantity: "time", symbol: "week", size: 7 * SECONDS_PER_DAY }],
];

/** The unit with this name, if it is one that axes can convert. A month is a twelfth of the calendar's mean year. */
export function unitNamed(name: string, calendar: Calendar = "GREGORIAN"): Unit | undefined {
  const typed = name.trim().toLowerCase();
  const year = MEAN_YEAR_DAYS[calendar] * SECONDS_PER_DAY;
  if (/^(yrs?|years?)$/.test(typed)) return { quantity: "time", symbol: "yr", size: year };
  if (/^(mon|months?|monthly)$/.test(typed)) return { quantity: "time", symbol: "mon", size: year / 12 };
  return FIXED_UNITS.find(([pattern]) => pattern.test(typed))?.[1];
}

/** What units of angle say of a position: "degrees_east" is `east`, and "lon" is `longitude`. */
export type Bearing = "east" | "west" | "longitude" | "north" | "south" | "latitude";

const BEARINGS: readonly (readonly [RegExp, Bearing])[] = [
  [/^deg(rees?)?[_ ]?e(ast)?$/i, "east"],
  [/^deg(rees?)?[_ ]?w(est)?$/i, "west"],
  [/^lon(gitude)?$/i, "longitude"],
  [/^deg(rees?)?[_ ]?n(orth)?$/i, "north"],
  // The last letter of "degrees" is no hemisphere.
  [/^deg(rees?)?([_ ]?south|[_ ]s)$/i, "south"],
  [/^lat(itude)?$/i, "latitude"],
];

/** The one test for units of longitude and latitude. Plain "degrees" are neither. */
export function bearingOf(units: string): Bearing | undefined {
  return BEARINGS.find(([pattern]) => pattern.test(units))?.[1];
}
