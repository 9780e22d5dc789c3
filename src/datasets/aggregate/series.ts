// A data set whose time steps come from many files, as TSERIES and descriptor files make.
import type { Axis } from "../../grid/axis.js";
import { coordinate } from "../../grid/cells.js";
import { T } from "../../grid/dimensions.js";
import type { GridStore } from "../../grid/store.js";
import { gridMaker } from "../cf/grid-names.js";
import type { StoredDataset, StoredVariable } from "../stored.js";
import { timeAxisOf, unpackedLike } from "./joining.js";
import type { MemberFiles } from "./member-files.js";
import { seriesAccess } from "./series-access.js";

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
    return { ...unpackedLike(pattern), grid: gridOf(axes), ...seriesAccess(pattern, series, variesInTime) };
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
