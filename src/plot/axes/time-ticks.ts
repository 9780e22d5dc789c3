// Ticks on a time axis, at round dates of its own calendar.
import { type DateTime, daysInMonth, midnight, SECONDS_PER_DAY } from "../../grid/calendar.js";
import { dateAt, secondsPerUnit, valueAtDate } from "../../grid/time.js";
import type { TickNotation } from "../figure.js";
import { multiplesWithin } from "../round-numbers.js";
import { formatClock, monthName } from "./notation.js";
import type { Tick } from "./ticks.js";

type TimeNotation = Extract<TickNotation, { kind: "time" }>;

const SECONDS = { second: 1, minute: 60, hour: 3600, day: SECONDS_PER_DAY, month: 2.63e6, year: 3.156e7 };
type TickUnit = keyof typeof SECONDS;

interface Interval {
  readonly unit: TickUnit;
  readonly count: number;
}

const COUNTS: Readonly<Record<TickUnit, readonly number[]>> = {
  second: [1, 2, 5, 10, 15, 30],
  minute: [1, 2, 5, 10, 15, 30],
  hour: [1, 2, 3, 6, 12],
  day: [1, 2, 5, 10, 15],
  month: [1, 2, 3, 6],
  year: [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7].flatMap((power) => [power, 2 * power, 5 * power]),
};

/** The space that a label needs along a horizontal axis, in font sizes. */
const LABEL_WIDTHS: Readonly<Record<TickUnit, number>> = {
  second: 6,
  minute: 5,
  hour: 5,
  day: 3.5,
  month: 2.7,
  year: 4,
};

function chooseInterval(secondsPerFontSize: number, vertical: boolean): Interval | undefined {
  const intervals = (Object.keys(COUNTS) as TickUnit[]).flatMap((unit) =>
    COUNTS[unit].map((count) => ({ unit, count })),
  );
  return intervals.find(
    ({ unit, count }) => (count * SECONDS[unit]) / secondsPerFontSize >= (vertical ? 2.2 : LABEL_WIDTHS[unit]),
  );
}

function roundDates({ scale }: TimeNotation, lo: number, hi: number, { unit, count }: Interval): DateTime[] {
  const [first, last] = [dateAt(scale, lo), dateAt(scale, hi)];
  if (unit === "year") return multiplesWithin(first.year, last.year, count).map((year) => midnight(year, 1, 1));
  if (unit === "month" || unit === "day") {
    const [from, to] = [first, last].map(({ year, month }) => 12 * year + month - 1);
    const months = multiplesWithin(from, unit === "month" ? to + 1 : to, unit === "month" ? count : 1);
    return months.flatMap((index) => {
      const year = Math.floor(index / 12);
      const month = index - 12 * year + 1;
      const lastDay = unit === "month" ? 1 : daysInMonth(scale.time.calendar, year, month) - Math.floor(count / 2);
      return multiplesWithin(0, lastDay - 1, count).map((day) => midnight(year, month, day + 1));
    });
  }
  const start = valueAtDate(scale, midnight(first.year, first.month, first.day));
  const step = (count * SECONDS[unit]) / secondsPerUnit(scale);
  return multiplesWithin(lo - start, hi - start, step).map((offset) => dateAt(scale, start + offset));
}

/** What a tick says, and the larger part of its date, which is said only when it changes. */
function labelParts(date: DateTime, unit: TickUnit, climatological: boolean): [string, string] {
  const year = climatological ? "" : String(date.year);
  if (unit === "year") return [String(date.year), ""];
  if (unit === "month") return [monthName(date.month), year];
  if (unit === "day") return [String(date.day), `${monthName(date.month)} ${year}`.trim()];
  return [formatClock(date, unit === "second"), `${date.day} ${monthName(date.month)} ${year}`.trim()];
}

/** `unitsPerFontSize` is how much of the axis one font size covers. */
export function timeTicks(
  notation: TimeNotation,
  [lo, hi]: readonly [number, number],
  unitsPerFontSize: number,
  vertical: boolean,
): Tick[] {
  const interval = chooseInterval(unitsPerFontSize * secondsPerUnit(notation.scale), vertical);
  if (!interval) return [];
  const dates = roundDates(notation, lo, hi, interval);
  const values = dates.map((date) => valueAtDate(notation.scale, date));
  const slack = (hi - lo) * 1e-9;
  const isShown = (value: number): boolean => value >= lo - slack && value <= hi + slack;
  // The name of a single month stands in its middle, between the ticks at its ends.
  const centred = interval.unit === "month" && interval.count === 1;
  const ticks: Tick[] = [];
  let context = "";
  dates.forEach((date, i) => {
    if (centred && isShown(values[i])) ticks.push({ value: values[i], label: "", length: 1 });
    const value = centred ? (values[i] + values[i + 1]) / 2 : values[i];
    if (!isShown(value)) return;
    const [own, larger] = labelParts(date, interval.unit, notation.climatological);
    const label = larger === context ? own : `${own}${vertical && own.length < 4 ? " " : "\n"}${larger}`;
    context = larger;
    ticks.push({ value, label, length: centred ? 0 : 1 });
  });
  return ticks;
}
