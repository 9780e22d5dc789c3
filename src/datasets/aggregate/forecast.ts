// FMRC: forecast runs side by side along F, with T as the time since each run's start.
import type { Attribute } from "../../grid/attributes.js";
import { type Axis, makeAxis, regularSpacing, spacingOf } from "../../grid/axis.js";
import { coordinatesOf, edgesOf, lowerEdge } from "../../grid/cells.js";
import { F, T } from "../../grid/dimensions.js";
import type { GridStore } from "../../grid/store.js";
import { coordinateConverter, isTimeAxis, type TimeAxis } from "../../grid/time.js";
import { gridMaker } from "../cf/grid-names.js";
import type { Dataset, DataVariable } from "../dataset.js";
import { shortNameOf } from "../store.js";
import { isAbsent } from "./absent-member.js";
import { aggregationError, commonVariables, type Note, onlyAlong, timeAxisOf } from "./joining.js";
import { heldVariable, inCapitals, stackedDataset, stackedVariable } from "./stacked.js";

interface ForecastRun {
  readonly dataset: Dataset;
  readonly axis: TimeAxis;
  /** The lower edge of its first cell. This and `times` are on the first member's scale. */
  readonly start: number;
  readonly times: Float64Array;
}

/** An absent run starts evenly between those that are listed before and after it. */
function absentRun(listed: readonly ForecastRun[], place: number): ForecastRun {
  const before = listed.findLastIndex(({ dataset }, n) => n < place && !isAbsent(dataset));
  const after = listed.findIndex(({ dataset }, n) => n > place && !isAbsent(dataset));
  if (after < 0) throw aggregationError("the last forecast may not be missing", "Its start could not be worked out.");
  const { start, times } = listed[before];
  const shift = ((listed[after].start - start) * (place - before)) / (after - before);
  return { ...listed[place], start: start + shift, times: times.map((time) => time + shift) };
}

function runsOf(members: readonly Dataset[]): ForecastRun[] {
  const axes = members.map((dataset) => {
    const axis = timeAxisOf(dataset);
    if (!isTimeAxis(axis)) throw aggregationError(`${dataset.location} has no time axis with dates`);
    return axis;
  });
  const listed = axes.map((axis, n) => {
    const convert = coordinateConverter(axis, axes[0]);
    return { dataset: members[n], axis, start: convert(lowerEdge(axis, 1)), times: coordinatesOf(axis).map(convert) };
  });
  const runs = listed.map((run, n) => (isAbsent(run.dataset) ? absentRun(listed, n) : run));
  runs.sort((a, b) => a.start - b.start);
  const repeated = runs.findIndex((run, n) => run.start === runs[n - 1]?.start);
  if (repeated < 0) return runs;
  throw aggregationError(
    `${runs[repeated - 1].dataset.location} and ${runs[repeated].dataset.location} start at the same time`,
  );
}

/** Every time at which some run has a step. */
function allTimes(runs: readonly ForecastRun[]): Float64Array {
  const times = Float64Array.from(runs.flatMap((run) => [...run.times])).sort();
  return times.filter((time, i) => i === 0 || time - times[i - 1] > 1e-12 * Math.abs(time));
}

function timeMatrix(runs: readonly ForecastRun[], scale: TimeAxis, lag: Axis, starts: Axis): DataVariable {
  const values = new Float64Array(lag.size * runs.length).fill(NaN);
  for (const [n, { times }] of runs.entries()) values.set(times, n * lag.size);
  const units = `${scale.units} since ${scale.time.originText}`;
  const matrix = heldVariable(
    { name: "TF_TIMES", title: "Forecast time step matrix", units },
    onlyAlong(lag, starts),
    values,
  );
  matrix.attributes.push(
    { name: "_CoordinateAxisType", type: "char", value: "Time" },
    { name: "calendar", type: "char", value: scale.time.calendar },
  );
  return matrix;
}

/** A second aggregation's axes get numbers after their names, so scripts ask for them, as in `sst._cal_t_ax`. */
function namingAttributes(named: Readonly<Record<string, { name: string }>>): Attribute[] {
  return Object.entries(named).map(([name, { name: value }]) => ({ name, type: "char", value }));
}

export function forecastAggregation(name: string, members: readonly Dataset[], grids: GridStore, note: Note): Dataset {
  const runs = runsOf(members);
  const ordered = runs.map(({ dataset }) => dataset);
  const scale = timeAxisOf(members[0]) as TimeAxis;
  const { units, time } = scale;
  const longest = runs.reduce((best, run) => (run.times.length > best.times.length ? run : best));
  const sinceStart = (value: number): number => value - longest.start;
  const lagEdges = edgesOf(longest.axis).map(coordinateConverter(longest.axis, scale)).map(sinceStart);
  const lagSpacing = spacingOf(longest.times.map(sinceStart), lagEdges);
  const startSpacing =
    runs.length > 1 ? spacingOf(runs.map(({ start }) => start)) : regularSpacing(runs[0].start, 1, 1);
  const [lag, starts, calendar, lagAlongF] = [
    makeAxis({ name: "TF_LAG_T", direction: T, spacing: lagSpacing, units }),
    makeAxis({ name: "TF_CAL_F", direction: F, spacing: startSpacing, units, time }),
    makeAxis({ name: "TF_CAL_T", direction: T, spacing: spacingOf(allTimes(runs)), units, time }),
    makeAxis({ name: "TF_LAG_F", direction: F, spacing: lagSpacing, units }),
  ].map((axis) => grids.adoptAxis(axis));

  const variables = commonVariables(ordered, T, note)
    .filter(([{ grid }]) => grid.axes[T] === runs[0].axis && !grid.axes[F])
    .map((each) => stackedVariable(each, each[0].grid.axes.with(T, lag).with(F, starts), F));
  if (variables.length === 0)
    throw aggregationError("no variable has the time axis and lacks an F axis in all members");
  const title = `Forecast series of ${runs.length} datasets patterned on ${shortNameOf(ordered[0])}`;
  const matrix = timeMatrix(runs, scale, lag, starts);
  const gridOf = gridMaker(name, grids);
  const axisNames = namingAttributes({ _cal_t_ax: calendar, _lag_f_ax: lagAlongF, _cal_f_ax: starts, _lag_t_ax: lag });
  for (const { attributes } of variables) attributes.push(...namingAttributes({ _ftime2d: matrix }), ...axisNames);
  const onGrids = [...inCapitals(variables), matrix].map((variable) => ({
    ...variable,
    grid: gridOf(variable.grid.axes),
  }));
  const dataset = stackedDataset({ name, title, direction: "F" }, ordered, onGrids, [calendar, lagAlongF]);
  return { ...dataset, attributes: [...dataset.attributes, ...axisNames] };
}
