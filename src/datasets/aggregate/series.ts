// A data set whose time steps come from many files, as TSERIES and descriptor files make.
import type { Attribute } from "../../grid/attributes.js";
import type { Axis } from "../../grid/axis.js";
import { coordinate } from "../../grid/cells.js";
import { T } from "../../grid/dimensions.js";
import { type Range, type Slab, withRange } from "../../grid/slab.js";
import type { GridStore } from "../../grid/store.js";
import type { Values } from "../../grid/values.js";
import { gridMaker } from "../cf/grid-names.js";
import type { StoredDataset, StoredVariable } from "../stored.js";
import { aggregationError, counterpartIn, mismatchOf, readJoined, timeAxisOf, unpackedLike } from "./joining.js";
import type { MemberFiles } from "./member-files.js";

export interface SeriesMember {
  readonly location: string;
  /** Where on the joined axis its steps go, in increasing order. */
  readonly places: readonly number[];
  /** The index in the file of each of those steps, if they are not simply its first ones. */
  readonly indicesIn?: (axis: Axis | undefined) => readonly number[];
}

export interface FileSeries {
  readonly location: string;
  readonly format: string;
  readonly axis: Axis;
  readonly members: readonly SeriesMember[];
  readonly files: MemberFiles;
  /** The member that stands for all, and those of its variables that the series has. */
  readonly first: StoredDataset;
  readonly patterns: readonly StoredVariable[];
}

/** The stretches of a range whose steps follow one another in one file. */
function runsIn(range: Range, { members, files }: FileSeries): { range: Range; location: string; first: number }[] {
  const runs: { range: Range; location: string; first: number }[] = [];
  for (const { location, places, indicesIn } of members) {
    if (places[0] > range.hi || places[places.length - 1] < range.lo) continue;
    const indices = indicesIn?.(timeAxisOf(files.at(location)));
    for (const [n, place] of places.entries()) {
      if (place < range.lo || place > range.hi) continue;
      const [index, last] = [indices?.[n] ?? n + 1, runs.at(-1)];
      const follows =
        last?.location === location && last.range.hi === place - 1 && index - last.first === place - last.range.lo;
      if (follows) last.range = { lo: last.range.lo, hi: place };
      else runs.push({ range: { lo: place, hi: place }, location, first: index });
    }
  }
  return runs;
}

function readerOf(
  pattern: StoredVariable,
  series: FileSeries,
  variesInTime: boolean,
): Pick<StoredVariable, "read" | "latestAttributes"> {
  let latest = pattern;
  const latestAttributes = (): readonly Attribute[] => latest.attributes;
  const storedIn = (location: string): StoredVariable => {
    const variable = counterpartIn(series.files.at(location), pattern.name);
    const fault = mismatchOf(pattern, variable, T);
    if (fault) throw aggregationError(`${pattern.name} cannot be read from ${location}: ${fault}`);
    latest = variable as StoredVariable;
    return latest;
  };
  const read = (slab: Slab): Values => {
    if (!variesInTime) return storedIn(series.first.location).read(slab);
    const parts = runsIn(slab[T], series).map(({ range, location, first }) => ({
      range,
      read: () => storedIn(location).read(withRange(slab, T, { lo: first, hi: first + range.hi - range.lo })),
    }));
    return readJoined(pattern.type, slab, T, parts);
  };
  return { read, latestAttributes };
}

/** Variables that do not lie along the first member's time axis come from one member alone. */
export function seriesDataset(series: FileSeries, grids: GridStore): StoredDataset {
  const { location, format, axis, members, files, first, patterns } = series;
  const [ownTime, gridOf] = [timeAxisOf(first), gridMaker(format === "descriptor" ? location : first.location, grids)];
  const adopted = new Map<Axis | undefined, Axis>([[ownTime, axis]]);
  const adopt = (own: Axis): Axis => {
    if (!adopted.has(own)) adopted.set(own, grids.adoptAxis({ ...own }));
    return adopted.get(own) as Axis;
  };
  const variables = patterns.map((pattern) => {
    const variesInTime = pattern.grid.axes[T] === ownTime;
    const axes = pattern.grid.axes.map((own, d) => (d === T && variesInTime ? axis : own && adopt(own)));
    return { ...unpackedLike(pattern), grid: gridOf(axes), ...readerOf(pattern, series, variesInTime) };
  });
  const timesOf = ({ places }: SeriesMember): [number, number] => [
    coordinate(axis, places[0]),
    coordinate(axis, places[places.length - 1]),
  ];
  return {
    location,
    format,
    title: first.title,
    attributes: [...first.attributes],
    variables,
    coordinates: first.coordinates.map((each) => ({ ...each, axis: adopt(each.axis) })),
    aggregation: {
      direction: "T",
      members: members.map((member) => ({ location: member.location, times: timesOf(member) })),
    },
    version: () => files.version(),
    close: () => files.close(),
  };
}
