// The three ways to put members on one axis: interpolated to a given one, on the union of theirs, or by index.
import { bisectRight } from "d3-array";
import { FerretError } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { type Axis, makeAxis, regularSpacing, spacingOf } from "../../grid/axis.js";
import { type Dimension, T, WORLD_LETTERS } from "../../grid/dimensions.js";
import { layoutAlong } from "../../grid/slab.js";
import { coordinateConverter, secondsPerUnit } from "../../grid/time.js";
import { areConvertible } from "../../grid/unit-conversion.js";
import { missingValues, typeOf, type Values } from "../../grid/values.js";
import { type CollectedFile, type CollectedQuantity, isPresent, isPressure, type Track } from "./member.js";

/** Takes values, of a shape in six directions, from one axis to another in the direction of those axes. */
export type Regrid = (values: Values, shape: readonly number[], from: Axis, to: Axis) => Values;

export type Technique = "UNION" | "INDEX" | { readonly axis: Axis; readonly regrid: Regrid };

export interface Blend {
  readonly axis: Axis;
  readonly members: readonly CollectedFile[];
  /** For each member, the rising indices on the axis, from 1, at which its values lie. */
  readonly indices: readonly ArrayLike<number>[];
}

type Scale = Pick<Axis, "units" | "time" | "positiveDown">;

const SINGLE_PRECISION = 2 ** -23;
const SAME_MOMENT_SECONDS = 1e-3;

function counting(length: number): Int32Array {
  return Int32Array.from({ length }, (_, n) => n + 1);
}

/** Turns values on one scale into another's, through their units and origins. */
export function converterBetween(from: Scale, to: Scale, fileName: string): (value: number) => number {
  const [a, b] = [from.time?.calendar, to.time?.calendar].map((calendar) => calendar ?? "no");
  if (a !== b)
    throw new FerretError(`cannot collect ${fileName}: its times have ${a} calendar, and the others ${b} calendar`);
  const axisOf = ({ units, time }: Scale): Axis =>
    makeAxis({ name: "", direction: T, units, time, spacing: regularSpacing(0, 1, 1) });
  return coordinateConverter(axisOf(from), axisOf(to));
}

function trackOn(member: CollectedFile, direction: Dimension, scale: Scale, isGiven: boolean, monitor: Monitor): Track {
  const track = member.tracks.get(direction);
  if (!track)
    throw new FerretError(
      `cannot collect ${member.fileName}: it has no ${WORLD_LETTERS[direction]} coordinate, as the others do`,
    );
  if (!areConvertible(track.units, scale.units)) {
    const problem = `coordinates in ${track.units} cannot be converted to ${scale.units}`;
    if (!isGiven)
      throw new FerretError(`cannot collect ${member.fileName}: ${problem}`, {
        details: ["/ONTO an axis takes the numbers as they are."],
      });
    monitor.note(`${problem}, and are taken as they are`);
  }
  const convert = converterBetween(track, scale, member.fileName);
  const isHeight = scale.positiveDown && !track.positiveDown && track.values.every((value) => !(value > 0));
  return { ...track, values: track.values.map((value) => (isHeight ? 0 - convert(value) : convert(value))) };
}

function shapeOf({ directions }: CollectedQuantity, { tracks }: CollectedFile): number[] {
  return [...WORLD_LETTERS].map((_, d) =>
    directions.includes(d as Dimension) ? (tracks.get(d as Dimension)?.values.length ?? 1) : 1,
  );
}

function changeAlong(
  member: CollectedFile,
  track: Track,
  change: (values: Values, shape: number[]) => Values,
): CollectedFile {
  const [direction] = track.directions;
  const quantities = member.quantities.map((each) =>
    each.directions.includes(direction) ? { ...each, values: change(each.values, shapeOf(each, member)) } : each,
  );
  return { ...member, quantities, tracks: new Map([...member.tracks, [direction, track]]) };
}

/** The mean of the numbers that each group of rows has, or the first of its strings. */
function mergeRows(values: Values, shape: number[], direction: Dimension, groups: readonly number[][]): Values {
  const { inner, length, outer } = layoutAlong(shape, direction);
  const merged = missingValues(typeOf(values), inner * groups.length * outer);
  for (let n = 0; n < merged.length; n++) {
    const [i, line] = [n % inner, Math.floor(n / inner)];
    const first = Math.floor(line / groups.length) * length;
    const present = groups[line % groups.length].map((row) => values[(first + row) * inner + i]).filter(isPresent);
    if (Array.isArray(merged)) merged[n] = (present[0] as string | undefined) ?? "";
    else merged[n] = (present as number[]).reduce((sum, value) => sum + value, 0) / present.length;
  }
  return merged;
}

/** Puts rows in order of their coordinate, with one row for each. */
function inOrder(
  member: CollectedFile,
  track: Track,
  tolerance: (value: number) => number,
  monitor: Monitor,
): CollectedFile {
  const { values, name, directions } = track;
  const follows = (value: number, previous: number): boolean => value - previous > tolerance(value);
  if (values.every((value, n) => Number.isFinite(value) && (n === 0 || follows(value, values[n - 1]))))
    return changeAlong(member, track, (same) => same);

  const rows = [...values.keys()].filter((row) => Number.isFinite(values[row])).sort((a, b) => values[a] - values[b]);
  const groups: number[][] = [];
  for (const row of rows) {
    const last = groups.at(-1);
    if (last && !follows(values[row], values[last[0]])) last.push(row);
    else groups.push([row]);
  }
  if (rows.length < values.length)
    monitor.note(`${member.fileName}: rows with no ${name} are left out. /ONTO=INDEX keeps every row`);
  if (groups.length < rows.length)
    monitor.note(`${member.fileName}: rows with the same ${name} are averaged. /ONTO=INDEX keeps every row`);
  const sorted = { ...track, axis: undefined, values: Float64Array.from(groups, ([row]) => values[row]) };
  return changeAlong(member, sorted, (each, shape) => mergeRows(each, shape, directions[0], groups));
}

function unionOf(tracks: readonly Track[], tolerance: (value: number) => number): Float64Array {
  const all = new Float64Array(tracks.reduce((sum, { values }) => sum + values.length, 0));
  tracks.reduce((offset, { values }) => (all.set(values, offset), offset + values.length), 0);
  let last = -Infinity;
  return all.sort().filter((value) => {
    const isNew = value - last > tolerance(value);
    if (isNew) last = value;
    return isNew;
  });
}

function interpolated(
  member: CollectedFile,
  direction: Dimension,
  { axis, regrid }: Exclude<Technique, string>,
): CollectedFile {
  const track = member.tracks.get(direction) as Track;
  const onAxis = { ...track, values: new Float64Array(axis.size) };
  if (track.values.length === 0)
    return { ...member, quantities: member.quantities.filter((each) => !each.directions.includes(direction)) };
  const keepsCells =
    track.axis?.size === track.values.length &&
    areConvertible(track.units, axis.units) &&
    Boolean(track.positiveDown) === Boolean(axis.positiveDown);
  const from =
    keepsCells && track.axis ? track.axis : makeAxis({ ...axis, modulo: undefined, spacing: spacingOf(track.values) });
  return changeAlong(member, onAxis, (values, shape) => regrid(values, shape, from, axis));
}

function byIndex(members: readonly CollectedFile[], tracks: readonly Track[], scale: Scale, name: string): Blend {
  const [direction] = tracks[0].directions;
  const size = tracks.reduce((most, { values }) => Math.max(most, values.length), 0);
  const title =
    direction === T ? "Time" : isPressure(tracks[0]) ? "Pressure" : scale.positiveDown ? "Depth" : tracks[0].name;
  const coordinate = {
    name: title.toLowerCase(),
    title,
    units: scale.units,
    time: scale.time,
    directions: [direction],
  };
  return {
    axis: makeAxis({ name, direction, spacing: regularSpacing(1, 1, size), positiveDown: scale.positiveDown }),
    members: members.map((member, n) => ({
      ...member,
      quantities: [{ ...coordinate, values: tracks[n].values }, ...member.quantities],
    })),
    indices: tracks.map(({ values }) => counting(values.length)),
  };
}

/** `name` is for the axis, if a new one is needed. It has the units, and any origin, of the first member's. */
export function blend(
  members: readonly CollectedFile[],
  direction: Dimension,
  technique: Technique,
  name: string,
  monitor: Monitor,
): Blend {
  const isGiven = typeof technique !== "string";
  const first = members.find(({ tracks }) => tracks.has(direction))?.tracks.get(direction);
  const { units, time, positiveDown } = isGiven ? technique.axis : (first as Track);
  const scale = { units, time, positiveDown };
  const tracks = members.map((member) => trackOn(member, direction, scale, isGiven, monitor));
  if (technique === "INDEX") return byIndex(members, tracks, scale, name);

  const moment = time && SAME_MOMENT_SECONDS / secondsPerUnit({ units, time });
  const tolerance = (value: number): number => moment ?? (direction === T ? 0 : Math.abs(value) * SINGLE_PRECISION);
  const ordered = members.map((member, n) => {
    monitor.poll();
    const sorted = inOrder(member, tracks[n], tolerance, monitor);
    return isGiven ? interpolated(sorted, direction, technique) : sorted;
  });
  if (isGiven)
    return {
      axis: technique.axis,
      members: ordered,
      indices: Array(members.length).fill(counting(technique.axis.size)),
    };

  const sortedTracks = ordered.map((member) => member.tracks.get(direction) as Track);
  const union = unionOf(sortedTracks, tolerance);
  if (union.length === 0) throw new FerretError(`cannot collect: no file has any value of ${first?.name}`);
  return {
    axis: makeAxis({ name, direction, ...scale, spacing: spacingOf(union) }),
    members: ordered,
    indices: sortedTracks.map(({ values }) => values.map((value) => bisectRight(union, value))),
  };
}
