// Reads a descriptor (.des) file, which lists NetCDF files with the time steps that each holds.
import type { TimeEncoding } from "../../grid/axis.js";
import { calendarNamed } from "../../grid/calendar.js";
import { unitNamed } from "../../grid/units.js";
import { parseOrigin } from "../cf/time-units.js";
import { type DescriptorFormat, plainHead } from "../format.js";
import { textFrom } from "../netcdf/stored-types.js";
import { readAll, type Source } from "../sources/source.js";
import { descriptorError, type Namelist, parseNamelists } from "./namelist.js";

export interface StepFile {
  readonly name: string;
  readonly times: readonly number[];
  readonly delta: number;
}

export interface Descriptor {
  readonly title: string;
  /** Nothing where the first file's own are to serve. */
  readonly units: string | undefined;
  readonly time: TimeEncoding | undefined;
  readonly isModulo: boolean;
  readonly stepFiles: readonly StepFile[];
}

const LARGEST_FILE = 64 * 2 ** 20;
const MOST_STEPS = 5_000_000;
const TIME_UNITS = ["seconds", "minutes", "hour", "day", "weeks", "months", "years"];

function textOf(source: Source): string {
  if (source.size() > LARGEST_FILE) throw descriptorError(source.location, undefined, "it is larger than 64 MiB");
  const bytes = readAll(source);
  // In UTF-16, one byte of each ASCII character is zero.
  const zero = bytes.subarray(0, 8).indexOf(0);
  const text = zero < 0 ? textFrom(bytes) : new TextDecoder(zero % 2 === 0 ? "utf-16be" : "utf-16le").decode(bytes);
  return text.replace(/^\uFEFF/, "");
}

function numberIn({ values, line }: Namelist, key: string, location: string, fallback?: number): number {
  const value = values.get(key);
  const number = value ? Number(value.text.replace(/d/i, "e") || NaN) : fallback;
  if (number === undefined) throw descriptorError(location, line, `${key} is not given`);
  if (!Number.isFinite(number)) throw descriptorError(location, value?.line, `${key} = ${value?.text} is not a number`);
  return number;
}

/** With S_NUM_OF_FILES, the steps are shared equally among files whose names count up: a.001, a.002. */
function stepFilesOf(record: Namelist, location: string, stepsLeft: number): StepFile[] {
  const fault = (cause: string): Error => descriptorError(location, record.line, cause);
  const name = record.values.get("S_FILENAME")?.text;
  if (!name) throw fault("S_FILENAME is not given");
  const [start, end] = ["S_START", "S_END"].map((key) => numberIn(record, key, location));
  const delta = start === end ? numberIn(record, "S_DELTA", location, 1) || 1 : numberIn(record, "S_DELTA", location);
  const count = Math.round((end - start) / delta) + 1;
  if (end < start || delta <= 0 || Math.abs((end - start) / delta + 1 - count) > 0.01)
    throw fault(`steps of ${delta} do not lead from ${start} to ${end}`);
  if (count > stepsLeft) throw fault(`a descriptor may have ${MOST_STEPS.toLocaleString("en-US")} time steps`);

  const fileCount = Math.max(1, numberIn(record, "S_NUM_OF_FILES", location, 1));
  const each = count / fileCount;
  const [number] = /\d{1,9}$/.exec(name.slice(-10)) ?? [""];
  if (!Number.isInteger(each) || !Number.isInteger(fileCount))
    throw fault(`${count} steps cannot be shared among ${fileCount} files`);
  if (fileCount > 1 && number === "")
    throw fault(`S_NUM_OF_FILES needs a name that ends in a number, and ${name} does not`);
  return Array.from({ length: fileCount }, (_, n) => ({
    name: n === 0 ? name : name.slice(0, -number.length) + String(Number(number) + n).padStart(number.length, "0"),
    times: Array.from({ length: each }, (_, step) => start + (n * each + step) * delta),
    delta,
  }));
}

function allStepFiles(lists: readonly Namelist[], location: string): StepFile[] {
  const stepFiles: StepFile[] = [];
  let stepsLeft = MOST_STEPS;
  for (const record of lists.filter(({ name }) => name === "STEPFILE_RECORD")) {
    if (/END OF STEPFILES/i.test(record.values.get("S_FILENAME")?.text ?? "")) break;
    for (const file of stepFilesOf(record, location, stepsLeft)) {
      if (file.times[0] <= (stepFiles.at(-1)?.times.at(-1) ?? -Infinity))
        throw descriptorError(location, record.line, `the steps of ${file.name} do not come after those before it`);
      stepFiles.push(file);
      stepsLeft -= file.times.length;
    }
  }
  if (stepFiles.length === 0) throw descriptorError(location, undefined, "it has no STEPFILE_RECORD that names a file");
  return stepFiles;
}

function timeScaleOf(background: Namelist, location: string): Pick<Descriptor, "units" | "time"> {
  const given = (key: string): string | undefined => background.values.get(key)?.text || undefined;
  const fault = (key: string, what: string): Error =>
    descriptorError(location, background.values.get(key)?.line, `${key} = ${given(key)} is not ${what}`);
  const calendar = calendarNamed(given("D_CALTYPE") ?? "GREGORIAN");
  if (!calendar) throw fault("D_CALTYPE", "a calendar");
  const origin = given("D_T0TIME");
  const time = origin === undefined ? undefined : parseOrigin(origin, calendar);
  if (origin !== undefined && !time) throw fault("D_T0TIME", "a date");
  const seconds = numberIn(background, "D_TIME_UNIT", location, 0);
  const units = TIME_UNITS.find((name) => Math.abs(seconds / (unitNamed(name, calendar)?.size ?? 0) - 1) < 1e-3);
  if (seconds !== 0 && !units)
    throw fault("D_TIME_UNIT", "the seconds in a second, minute, hour, day, week, month or year");
  // A date in Ferret's own layout is shown as it was written.
  const isKept = time && origin?.toUpperCase() === time.originText;
  return { units, time: isKept ? { ...time, originText: origin } : time };
}

function readDescriptor(source: Source): Descriptor {
  const { location } = source;
  const lists = parseNamelists(textOf(source), location);
  const [format, background] = ["FORMAT_RECORD", "BACKGROUND_RECORD"].map((wanted) => {
    const record = lists.find(({ name }) => name === wanted);
    if (!record) throw descriptorError(location, undefined, `it has no ${wanted}`);
    return record;
  });
  const type = format.values.get("D_TYPE");
  if (type?.text.toUpperCase() !== "MC")
    throw descriptorError(location, type?.line, "only D_TYPE = 'MC', a list of NetCDF files, is supported");
  return {
    title: background.values.get("D_TITLE")?.text ?? "",
    ...timeScaleOf(background, location),
    isModulo: /^\.?T/i.test(background.values.get("D_TIME_MODULO")?.text ?? ""),
    stepFiles: allStepFiles(lists, location),
  };
}

export const DESCRIPTOR: DescriptorFormat = {
  holds: "descriptor",
  recognises: (head, name) => /\.des$/i.test(name) || /^\s*[$&]FORMAT_RECORD/im.test(plainHead(head)),
  open: readDescriptor,
};
