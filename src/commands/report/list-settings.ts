// SET LIST, CANCEL LIST and SHOW LIST: what later LIST and SAVE commands take when a qualifier is not given.
import { invalidCommand } from "../../diagnostics/errors.js";
import { expandAbbreviation } from "../../language/abbreviation.js";
import { BINARY_TYPES } from "../../report/list/binary.js";
import { CHUNK_SETTINGS, type ListSettings } from "../../report/settings.js";
import { listSettingLines } from "../../report/show/list-settings.js";
import type { Command, Qualifiers } from "../command.js";
import type { Invocation } from "../invocation.js";
import { formatName, precisionOf } from "./list-options.js";

const SETTINGS: Qualifiers = {
  PRECISION: "Significant digits",
  FILE: "The file that a bare LIST/FILE or SAVE writes. AUTO makes up a name, and AUTO-XY one without X and Y",
  FORMAT: "The format. With no value, the one last named",
  HEADING: "Whether listings have headings",
  APPEND: "Whether files are added to",
  NCFORMAT: "The kind of NetCDF file: 3 (classic) or 4",
  ...Object.fromEntries(CHUNK_SETTINGS.map((name) => [name, `The size of NetCDF-4 chunks along ${name[0]}`])),
  DEFLATE: "The level of NetCDF-4 compression, 0 to 9",
  SHUFFLE: "Whether NetCDF-4 shuffles bytes before compressing: 0 or 1",
  ENDIAN: "The byte order of binary and NetCDF-4 files: NATIVE, BIG or LITTLE",
  OUTTYPE: "The type in which numbers are stored: DOUBLE, FLOAT, INT, SHORT or BYTE",
};

/** The values that a setting may take, or abbreviate. */
const CHOICES: Readonly<Record<string, readonly string[]>> = {
  NCFORMAT: ["CLASSIC", "3", "NETCDF4", "4", "64BIT_OFFSET"],
  DEFLATE: [..."0123456789"],
  SHUFFLE: ["0", "1"],
  ENDIAN: ["NATIVE", "LITTLE", "BIG"],
};

function choiceOf(call: Invocation, name: string): string | undefined {
  const typed = call.text(name);
  if (typed === undefined) return undefined;
  const choice = expandAbbreviation(typed, CHOICES[name]);
  if (choice === undefined) throw invalidCommand(`/${name} may take values ${CHOICES[name].join(", ")}`);
  return choice;
}

function settingOf(call: Invocation, name: string, { lastFormat }: ListSettings): string | undefined {
  if (name in CHOICES) return choiceOf(call, name);
  if (name === "PRECISION") return call.raw(name) && String(precisionOf(call));
  if (name === "FORMAT") return call.raw(name) ? formatName((call.text(name) as string).trim()) : lastFormat;
  if (CHUNK_SETTINGS.includes(name)) return String(call.number(name));
  if (name !== "OUTTYPE") return call.text(name);
  const typed = (call.value(name) as string).toLowerCase();
  const type = BINARY_TYPES.find((each) => each.startsWith(typed.slice(0, 3)));
  if (!type) throw invalidCommand(`Unrecognized option /OUTTYPE=${typed}`, `The types are ${BINARY_TYPES.join(", ")}.`);
  return type.toUpperCase();
}

const SET_LIST: Command = {
  name: "SET LIST",
  usage: "",
  summary: "Sets defaults for LIST and SAVE",
  example: "SET LIST/PRECISION=7; LIST 1/3",
  qualifiers: SETTINGS,
  run(call, { listSettings }) {
    const { qualifiers } = listSettings;
    const settings = call.qualifierNames.map((name) => [name, settingOf(call, name, listSettings)] as const);
    for (const [name, value] of settings) {
      if (name === "HEADING") qualifiers.delete("NOHEAD");
      else qualifiers.set(name, value);
    }
    if (call.has("FORMAT")) listSettings.lastFormat = qualifiers.get("FORMAT");
  },
};

const CANCEL_LIST: Command = {
  name: "CANCEL LIST",
  usage: "",
  summary: "Takes back defaults that SET LIST has set. CANCEL LIST/HEADING leaves headings out",
  example: "SET LIST/PRECISION=7; CANCEL LIST/PRECISION",
  qualifiers: { ALL: "All of them", ...SETTINGS },
  run(call, { listSettings: { qualifiers } }) {
    if (call.has("ALL")) qualifiers.clear();
    for (const name of call.qualifierNames) qualifiers.delete(name);
    if (call.has("HEADING")) qualifiers.set("NOHEAD", undefined);
  },
};

const SHOW_LIST: Command = {
  name: "SHOW LIST",
  usage: "",
  summary: "Shows the defaults of LIST and SAVE",
  example: "SHOW LIST",
  qualifiers: { ALL: "All of them, which is always so" },
  run(_call, { listSettings, printer }) {
    printer.print(listSettingLines(listSettings));
  },
};

export const LIST_SETTINGS: readonly Command[] = [SET_LIST, CANCEL_LIST, SHOW_LIST];
