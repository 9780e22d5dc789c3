// TSERIES: puts files in order of time, and joins their time axes.
import { basename } from "node:path";
import type { Monitor } from "../../diagnostics/monitor.js";
import { textAttribute } from "../../grid/attributes.js";
import { type Axis, makeAxis, midpointEdges, spacingOf } from "../../grid/axis.js";
import { cellAt, cellSize, coordinate, coordinatesOf, edgesOf } from "../../grid/cells.js";
import { T } from "../../grid/dimensions.js";
import { coordinateConverter } from "../../grid/time.js";
import { withModulo } from "../cf/modulo.js";
import type { Opening } from "../origin.js";
import type { StoredDataset, StoredVariable } from "../stored.js";
import { aggregationError, commonVariables, counterpartIn, type Note, timeAxisOf } from "./joining.js";
import { MemberFiles } from "./member-files.js";
import { seriesDataset } from "./series.js";

export type Matching = "XACT" | "BIN" | "ASN";

export interface TimeSeriesRequest {
  readonly name: string;
  readonly locations: readonly string[];
  /** An axis to put the steps on, in place of one made of them. */
  readonly target?: { readonly axis: Axis; readonly matching?: Matching };
  /** How many of a file's last steps may be dropped because the next file has them. */
  readonly overlap: number;
  /** No notes about the variables that are left out. */
  readonly quiet: boolean;
}

interface Steps {
  readonly dataset: StoredDataset;
  readonly axis: Axis;
  /** In the units and from the origin of the joined axis. */
  times: Float64Array;
}

function converter(from: Axis, to: Axis, location: string): (value: number) => number {
  if (from.time?.calendar === to.time?.calendar) return coordinateConverter(from, to);
  const calendarOf = (axis: Axis): string => (axis.time ? `the ${axis.time.calendar} calendar` : "no dates");
  throw aggregationError(`the time axis of ${location} has ${calendarOf(from)}, but ${to.name} has ${calendarOf(to)}`);
}

/** The members in order of time, with their times on the target axis or else on that of the one listed first. */
function orderedSteps(datasets: readonly StoredDataset[], target: Axis | undefined): Steps[] {
  const members = datasets.map((dataset) => {
    const axis = timeAxisOf(dataset);
    if (!axis) throw aggregationError(`${dataset.location} has no time axis`, "ENSEMBLE joins files that have none.");
    return { dataset, axis };
  });
  const reference = target ?? members[0].axis;
  return members
    .map((member) => ({
      ...member,
      times: coordinatesOf(member.axis).map(converter(member.axis, reference, member.dataset.location)),
    }))
    .sort((a, b) => a.times[0] - b.times[0]);
}

function dropOverlaps(members: readonly Steps[], { overlap }: TimeSeriesRequest, note: Note): void {
  for (const [n, next] of members.slice(1).entries()) {
    const member = members[n];
    const kept = member.times.filter((time) => time < next.times[0] - 1e-12 * Math.abs(time));
    const excess = member.times.length - kept.length;
    if (excess === 0) continue;
    const [earlier, later] = [member, next].map(({ dataset }) => basename(dataset.location));
    if (kept.length === 0) throw aggregationError(`${earlier} and ${later} start at the same time`);
    if (excess > overlap) {
      const hint = "/TOVERLAP takes the later file's steps where files overlap.";
      throw aggregationError(`Excessive (${excess}) overlaps in time axes for ${earlier} and ${later}`, hint);
    }
    note(`Ignored last ${excess} timesteps of ${earlier} due to overlap with ${later}`);
    member.times = kept;
  }
}

/** The members' own cells if their files give bounds, and otherwise cells that meet halfway between the times. */
function joinedAxis(members: readonly Steps[], first: Axis, monitor: Monitor): Axis {
  const times = Float64Array.from(members.flatMap((member) => [...member.times]));
  const hasBounds = members.every(({ axis }) =>
    ["bounds", "edges"].some((name) => textAttribute(axis.attributes ?? [], name)),
  );
  const ownEdges = members.flatMap(({ axis, times: { length } }, n) => {
    const edges = edgesOf(axis, { lo: 1, hi: length }).map(coordinateConverter(axis, first));
    return [...(n < members.length - 1 ? edges.subarray(0, length) : edges)];
  });
  const areUsable = hasBounds && times.every((time, i) => ownEdges[i] <= time && time <= ownEdges[i + 1]);
  const spacing = spacingOf(times, areUsable ? ownEdges : midpointEdges(times));
  // A member may repeat by itself, as each year of a model run from year 1 does, where the series does not.
  const attributes = first.attributes?.filter(({ name }) => name !== "modulo");
  return makeAxis(withModulo({ ...first, spacing, attributes, modulo: undefined }, [], true, monitor));
}

/** The index on the axis of each time, or nothing if they do not all get one of their own. */
function placesBy(matching: Matching, times: readonly number[], axis: Axis): number[] | undefined {
  const places = times.map((time, n) => (matching === "ASN" ? n + 1 : cellAt(axis, time, "upper")));
  const fits = (place: number, n: number): boolean =>
    place > (places[n - 1] ?? 0) &&
    place <= axis.size &&
    (matching !== "XACT" || Math.abs(coordinate(axis, place) - times[n]) <= 1e-6 * cellSize(axis, place));
  return places.every(fits) ? places : undefined;
}

function placesOn({ target }: TimeSeriesRequest, times: readonly number[], note: Note): number[] {
  if (!target) return times.map((_, n) => n + 1);
  for (const matching of target.matching ? [target.matching] : (["XACT", "BIN", "ASN"] as const)) {
    const places = placesBy(matching, times, target.axis);
    if (!places) continue;
    note(`Time axis coordinates matched using @${matching}`);
    return places;
  }
  throw aggregationError(`the ${times.length} time steps of the files do not fit axis ${target.axis.name}`);
}

/** What varies in time must be in all files. What does not, such as a mask, need only be in the one listed first. */
function patternsOf(steps: readonly Steps[], listedFirst: StoredDataset, note: Note): StoredVariable[] {
  const others = steps.map(({ dataset }) => dataset).filter((dataset) => dataset !== listedFirst);
  const members = [listedFirst, ...others];
  const timed = members[0].variables.filter(({ grid }) => grid.axes[T]);
  const common = commonVariables(members, T, note, counterpartIn, timed).map(([pattern]) => pattern);
  const isFree = ({ name }: StoredVariable): boolean => !common.some((each) => each.name === name);
  const timeless = listedFirst.variables.filter((variable) => !variable.grid.axes[T] && isFree(variable));
  const placeOf = ({ name }: StoredVariable): number => listedFirst.variables.findIndex((each) => each.name === name);
  return [...common, ...timeless].sort((a, b) => placeOf(a) - placeOf(b));
}

export function timeSeries(request: TimeSeriesRequest, opening: Opening): StoredDataset {
  const { name, locations, target, quiet } = request;
  const { grids, monitor } = opening;
  const note: Note = (text) => (quiet ? undefined : monitor.note(text));
  const files = new MemberFiles(opening);
  try {
    const datasets = locations.map((location, n) => {
      monitor.progress(`Opening ${name}`, n / locations.length);
      return files.at(location, n === 0 ? monitor : undefined);
    });
    const steps = orderedSteps(datasets, target?.axis);
    dropOverlaps(steps, request, note);
    const patterns = patternsOf(steps, datasets[0], note);
    const places = placesOn(
      request,
      steps.flatMap(({ times }) => [...times]),
      note,
    );
    const members = steps.map(({ dataset, times }) => ({
      location: dataset.location,
      places: places.splice(0, times.length),
    }));
    const axis = target?.axis ?? grids.adoptAxis(joinedAxis(steps, timeAxisOf(datasets[0]) as Axis, monitor));
    return seriesDataset(
      {
        location: name,
        format: "aggregate",
        axis,
        members,
        files,
        first: datasets[0],
        patterns,
      },
      grids,
    );
  } finally {
    files.close();
  }
}
