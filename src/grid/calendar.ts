export type Calendar = "GREGORIAN" | "JULIAN" | "NOLEAP" | "ALL_LEAP" | "360_DAY";

export interface DateTime {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

export const SECONDS_PER_DAY = 86400;
export const MONTH_NAMES = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"];

const MONTH_DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

export const MEAN_YEAR_DAYS: Readonly<Record<Calendar, number>> = {
  GREGORIAN: 365.2425,
  JULIAN: 365.25,
  NOLEAP: 365,
  ALL_LEAP: 366,
  "360_DAY": 360,
};

const SPELLINGS: Readonly<Record<Calendar, readonly string[]>> = {
  GREGORIAN: ["GREGORIAN", "STANDARD", "PROLEPTIC_GREGORIAN"],
  JULIAN: ["JULIAN"],
  NOLEAP: ["NOLEAP", "NO_LEAP", "365_DAY", "COMMON_YEAR"],
  ALL_LEAP: ["ALL_LEAP", "ALLLEAP", "366_DAY"],
  "360_DAY": ["360_DAY", "360DAY", "D360"],
};

/** The calendar with this CF or Ferret name. Three letters of a name are enough. */
export function calendarNamed(name: string): Calendar | undefined {
  const typed = name.trim().toUpperCase();
  if (typed.length < 3) return undefined;
  const calendars = Object.keys(SPELLINGS) as Calendar[];
  const matches = (spelling: string): boolean => spelling.startsWith(typed) || typed.startsWith(spelling);
  return calendars.find((calendar) => SPELLINGS[calendar].some(matches));
}

/** Ferret's Gregorian calendar is proleptic, and year 0 is a leap year. */
function daysBeforeYear(calendar: Calendar, year: number): number {
  if (calendar === "JULIAN") return 365 * year + Math.ceil(year / 4);
  if (calendar === "GREGORIAN") return 365 * year + Math.ceil(year / 4) - Math.ceil(year / 100) + Math.ceil(year / 400);
  return MEAN_YEAR_DAYS[calendar] * year;
}

export function daysInYear(calendar: Calendar, year: number): number {
  return daysBeforeYear(calendar, year + 1) - daysBeforeYear(calendar, year);
}

export function daysInMonth(calendar: Calendar, year: number, month: number): number {
  if (calendar === "360_DAY") return 30;
  return month === 2 && daysInYear(calendar, year) === 366 ? 29 : MONTH_DAYS[month - 1];
}

export function isValidDate(calendar: Calendar, { year, month, day, hour, minute, second }: DateTime): boolean {
  const dayExists = month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(calendar, year, month);
  return dayExists && hour >= 0 && hour <= 24 && minute >= 0 && minute < 60 && second >= 0 && second <= 60;
}

export function midnight(year: number, month: number, day: number): DateTime {
  return { year, month, day, hour: 0, minute: 0, second: 0 };
}

/** Seconds since the start of 1 January of year 0. */
export function secondsOfDate(calendar: Calendar, date: DateTime): number {
  let days = daysBeforeYear(calendar, date.year) + date.day - 1;
  for (let month = 1; month < date.month; month++) days += daysInMonth(calendar, date.year, month);
  return days * SECONDS_PER_DAY + date.hour * 3600 + date.minute * 60 + date.second;
}

/** The inverse of `secondsOfDate`. The result's second keeps any fraction. */
export function dateOfSeconds(calendar: Calendar, seconds: number): DateTime {
  const days = Math.floor(seconds / SECONDS_PER_DAY);
  let year = Math.floor(days / MEAN_YEAR_DAYS[calendar]);
  if (daysBeforeYear(calendar, year) > days) year--;
  else if (daysBeforeYear(calendar, year + 1) <= days) year++;

  let day = days - daysBeforeYear(calendar, year);
  let month = 1;
  while (month < 12 && day >= daysInMonth(calendar, year, month)) day -= daysInMonth(calendar, year, month++);

  const clock = seconds - days * SECONDS_PER_DAY;
  const hour = Math.floor(clock / 3600);
  const minute = Math.floor((clock - hour * 3600) / 60);
  return { year, month, day: day + 1, hour, minute, second: clock - hour * 3600 - minute * 60 };
}
