import { daysInMonth, MEAN_YEAR_DAYS, SECONDS_PER_DAY } from "../../grid/calendar.js";
import { coordinate } from "../../grid/cells.js";
import { F, T, WORLD_LETTERS } from "../../grid/dimensions.js";
import { dateAt, isTimeAxis, secondsPerUnit, type TimeAxis, valueAtDate } from "../../grid/time.js";
import { bracketsOn } from "../../place/brackets.js";
import { checkEqualCounts, checkIsList, countOf, extentAlong, runOf } from "../arguments.js";
import {
  along,
  type Argument,
  ArgumentError,
  type Computation,
  type FieldFunction,
  numbers,
  resultAxes,
} from "../declaration.js";
import { interpolate } from "./interpolate.js";
import { SAMPLED } from "./points.js";

/** Larger hours, minutes and seconds are missing-value flags. */
const MOST = 1e9;

const PARTS = [
  { name: "YR", description: "Years", lowest: -9999, below: 10000 },
  { name: "MO", description: "Months, 1 to 12", lowest: 1, below: 13 },
  { name: "DAY", description: "Days of the month. 0 is the last of the month before", lowest: 0, below: 32 },
  { name: "HR", description: "Hours, which may run on past the day's end", lowest: 0, below: MOST },
  { name: "MIN", description: "Minutes", lowest: 0, below: MOST },
  { name: "SEC", description: "Seconds", lowest: 0, below: MOST },
] as const;

/** A single value serves for every date. */
function countOfDates(args: readonly Argument[]): number {
  const lists = runOf(1, PARTS.length).filter((n) => countOf(args[n]) > 1);
  for (const n of lists) checkIsList(args, n);
  checkEqualCounts(args, lists);
  return countOf(args[lists[0] ?? 1]);
}

function checkParts(parts: readonly number[], n: number): void {
  PARTS.forEach(({ name, lowest, below }, which) => {
    if (parts[which] >= lowest && parts[which] < below) return;
    throw new ArgumentError(
      `${name} is ${parts[which]} in date ${n + 1}, and must be from ${lowest} to ${below - 1}`,
      "If this value stands for missing data, say so with SET VARIABLE/BAD=.",
    );
  });
}

/** The year that an axis of one repeating year is written in. A date has the same place on it in every year. */
function climatologicalYear(axis: TimeAxis): number | undefined {
  const days = ((axis.modulo ?? 0) * secondsPerUnit(axis)) / SECONDS_PER_DAY;
  return Math.abs(days - MEAN_YEAR_DAYS[axis.time.calendar]) < 1 ? dateAt(axis, coordinate(axis, 1)).year : undefined;
}

function timesOf(axis: TimeAxis, count: number, { fields, monitor }: Computation): Float64Array {
  const lists = fields.slice(1).map((field) => numbers(field).values);
  const { calendar } = axis.time;
  const everyYear = climatologicalYear(axis);
  let impossible = 0;
  const times = new Float64Array(count).map((_, n) => {
    if (n % 65536 === 0) monitor.poll();
    const parts = lists.map((list) => list[list.length === 1 ? 0 : n]);
    if (parts.some(Number.isNaN)) return NaN;
    checkParts(parts, n);
    const [year, month] = [Math.trunc(parts[0]), Math.trunc(parts[1])];
    const [day, hour, minute, second] = parts.slice(2);
    if (day < daysInMonth(calendar, year, month) + 1)
      return valueAtDate(axis, { year: everyYear ?? year, month, day, hour, minute, second });
    impossible++;
    return NaN;
  });
  if (impossible > 0)
    monitor.note(`${impossible} of the dates are not in the ${calendar} calendar, and give missing values`);
  return times;
}

function dateSampler(dimension: typeof T | typeof F, example: string): FieldFunction {
  const letter = WORLD_LETTERS[dimension];
  return {
    kind: "field",
    name: `SAMPLE${letter}_DATE`,
    summary: `A variable at a list of dates, by linear interpolation along ${letter}. A climatology serves for any year`,
    example,
    parameters: [SAMPLED, ...PARTS.map(({ name, description }) => ({ name, description }))],
    axes: resultAxes(along(0)).with(dimension, { kind: "abstract", size: countOfDates }),
    check(args) {
      if (isTimeAxis(extentAlong(args, 0, dimension).axis)) return;
      throw new ArgumentError(
        `the ${letter} axis of argument 1 has no dates`,
        "SET AXIS/T0=/UNITS= gives it an origin.",
      );
    },
    compute(computation) {
      const extent = extentAlong(computation.fields, 0, dimension);
      const times = timesOf(extent.axis as TimeAxis, computation.result.shape[dimension], computation);
      interpolate(computation, [dimension], [bracketsOn(extent, times, "linear")]);
    },
  };
}

export const DATE_SAMPLING_FUNCTIONS: readonly FieldFunction[] = [
  dateSampler(T, "USE coads_climatology; LIST SAMPLET_DATE(sst[X=180,Y=0], 1990, {1, 3}, {1, 17}, 0, 0, 0)"),
  dateSampler(
    F,
    "DEFINE AXIS/F=0:30:10/UNITS=days/T0=1-JAN-2000 runs; LIST SAMPLEF_DATE(_F[GF=runs], 2000, 1, {6, 16}, 0, 0, 0)",
  ),
];
