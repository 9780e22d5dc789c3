// The data set of a descriptor file. Only its first file is opened until others' steps are read.
import { SILENT_MONITOR } from "../../diagnostics/monitor.js";
import { type Axis, makeAxis, regularSpacing, spacingOf } from "../../grid/axis.js";
import { cellAt, cellSize, coordinate } from "../../grid/cells.js";
import { T } from "../../grid/dimensions.js";
import type { DecodeOptions } from "../cf/decode.js";
import { withModulo } from "../cf/modulo.js";
import type { Opening } from "../origin.js";
import { existsAt } from "../sources/open.js";
import type { StoredDataset } from "../stored.js";
import type { Descriptor, StepFile } from "./descriptor-file.js";
import { timeAxisOf } from "./joining.js";
import { MemberFiles } from "./member-files.js";
import { descriptorError } from "./namelist.js";
import { seriesDataset } from "./series.js";

/** A step is the one with its coordinate. Where the descriptor gives a whole file other times, they go in order. */
function indicesOf({ name, times }: StepFile, axis: Axis | undefined, location: string): number[] {
  const size = axis?.size ?? 1;
  if (size === times.length) return times.map((_, n) => n + 1);
  return times.map((time) => {
    const index = axis ? cellAt(axis, time) : 0;
    const exists = axis && index >= 1 && index <= size;
    if (exists && Math.abs(coordinate(axis, index) - time) <= 0.01 * cellSize(axis, index)) return index;
    throw descriptorError(location, undefined, `${name} has ${size} time steps, and none of them is ${time}`);
  });
}

function timeAxis(descriptor: Descriptor, own: Axis | undefined, options: DecodeOptions): Axis {
  const times = descriptor.stepFiles.flatMap((file) => file.times);
  // Descriptors give times to a few digits.
  const spacing =
    times.length > 1
      ? spacingOf(times, undefined, options.regularTime ? Infinity : 1e-5)
      : regularSpacing(times[0], descriptor.stepFiles[0].delta, 1);
  const definition = {
    name: own?.name ?? "TIME",
    direction: T,
    spacing,
    units: descriptor.units ?? own?.units,
    time: descriptor.time ?? own?.time,
  } as const;
  const modulo = { name: "modulo", type: "char", value: " " } as const;
  return makeAxis(descriptor.isModulo ? withModulo(definition, [modulo], false, SILENT_MONITOR) : definition);
}

/** The file that stands for all. Others need not be there until their steps are read. */
export function firstPresent({ stepFiles }: Descriptor): string {
  return (stepFiles.find(({ name }) => existsAt(name)) ?? stepFiles[0]).name;
}

/** The names in the descriptor are those of files that can be opened as they stand. */
export function descriptorDataset(
  location: string,
  descriptor: Descriptor,
  opening: Opening,
  options: DecodeOptions,
): StoredDataset {
  const { grids } = opening;
  const files = new MemberFiles(opening, { order: options.order, strict: options.strict });
  let placed = 0;
  const members = descriptor.stepFiles.map((file) => ({
    location: file.name,
    places: file.times.map(() => ++placed),
    indicesIn: (axis: Axis | undefined) => indicesOf(file, axis, location),
  }));
  try {
    const first = files.at(firstPresent(descriptor), options.monitor);
    const own = timeAxisOf(first);
    // In Ferret the first file's own axis takes the name, and the joined one is then TIME1.
    if (own) grids.adoptAxis({ ...own });
    const axis = grids.adoptAxis(timeAxis(descriptor, own, options));
    const series = { location, format: "descriptor", axis, members, files, first, patterns: first.variables };
    return { ...seriesDataset(series, grids), title: descriptor.title };
  } finally {
    files.close();
  }
}
