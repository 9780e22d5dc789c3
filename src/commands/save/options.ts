// SAVE's qualifiers, with what SET LIST and the modes give for those that are left out.
import type { CellEncoding } from "../../datasets/cf/cell-edges.js";
import type { FixedType } from "../../datasets/netcdf/stored-types.js";
import type { FileFormat } from "../../datasets/write/netcdf-file.js";
import { invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import { DIMENSIONS, INDEX_LETTERS, WORLD_LETTERS } from "../../grid/dimensions.js";
import type { Region } from "../../grid/region.js";
import { expandAbbreviation } from "../../language/abbreviation.js";
import type { ModeStore } from "../../language/modes.js";
import type { ListSettings } from "../../report/settings.js";
import type { SaveOptions } from "../../save/options.js";
import type { Qualifiers } from "../command.js";
import { qualifierLimits } from "../context.js";
import { outputTypeOf } from "../define/output-type.js";
import { Invocation } from "../invocation.js";

function forEachLetter(letters: string, suffix: string, help: (letter: string) => string): Qualifiers {
  return Object.fromEntries(DIMENSIONS.map((d) => [letters[d] + suffix, help(WORLD_LETTERS[d])]));
}

/** The qualifiers of LIST that apply only to NetCDF output. */
export const SAVE_QUALIFIERS: Qualifiers = {
  RIGID: "SAVE gives the time axis a fixed length, so no times can be appended",
  ...forEachLetter(INDEX_LETTERS, "LIMITS", (letter) => `SAVE makes room for these indices along ${letter}`),
  ...forEachLetter(WORLD_LETTERS, "LIMITS", (letter) => `SAVE makes room for these coordinates along ${letter}`),
  EDGES: "SAVE writes the cell edges of each axis",
  BOUNDS: "SAVE writes the cell bounds of every axis, not only of uneven ones",
  NOBOUNDS: "SAVE writes no cell bounds",
  KEEP_AXISNAMES: "SAVE does not add the range of indices to the name of a part of an axis",
  NCFORMAT: "The kind of NetCDF file: 3 or CLASSIC, 64BIT_OFFSET, 4 or NETCDF4",
  ...forEachLetter(WORLD_LETTERS, "CHUNK", (letter) => `The length of a NetCDF-4 chunk along ${letter}`),
  DEFLATE: "NetCDF-4 compression, from 0 to 9. With no value, 1",
  SHUFFLE: "NetCDF-4 stores the bytes of values regrouped, unless it is also compressed",
  ENDIAN: "NATIVE, LITTLE or BIG. NetCDF-4 is always written little-endian",
  OUTTYPE: "The type that SAVE writes: DOUBLE, FLOAT, INT, SHORT, BYTE or INPUT",
  CURVILINEAR: "SAVE also writes the variables named in the attribute `coordinates`",
  LAYERZ: "SAVE also writes the depths that SET VARIABLE/LAYERZ named",
  ASGLOBAL: "SAVE writes the values as global attributes",
  STRLEN: "SAVE makes room for strings of this many bytes",
  NOCOORDS: "SAVE writes dimensions without coordinate variables",
};

const GRID_QUALIFIERS = /^(.LIMITS|.CHUNK|EDGES|BOUNDS|NOCOORDS)$/;

const FORMATS: Readonly<Record<string, FileFormat>> = {
  "3": "classic",
  CLASSIC: "classic",
  "4": "netcdf4",
  NETCDF4: "netcdf4",
  "64BIT_OFFSET": "64-bit offset",
};

function withListSettings(call: Invocation, listSettings: ListSettings): Invocation {
  const inherits = (name: string): boolean => name in call.command.qualifiers && name !== "HEADING";
  const settings = [...listSettings.qualifiers].filter(([name]) => inherits(name));
  const qualifiers = [
    ...settings.map(([name, value]) => ({ name, value: value && `"${value}"` })),
    ...call.qualifierNames.map((name) => ({ name, value: call.raw(name) })),
  ];
  return new Invocation(call.command, qualifiers, call.argument);
}

function wholeNumber(call: Invocation, name: string, least: number, most: number): number | undefined {
  const value = call.number(name);
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return value;
  throw invalidCommand(`/${name} takes a whole number from ${least} to ${most}, not ${value}`);
}

/** A qualifier that means 1 when it has no value. */
function level(call: Invocation, name: string, most: number): number {
  if (call.raw(name) === undefined) return call.has(name) ? 1 : 0;
  return wholeNumber(call, name, 0, most) as number;
}

function choice(call: Invocation, name: string, choices: readonly string[]): string | undefined {
  const typed = call.value(name);
  const chosen = typed === undefined ? undefined : expandAbbreviation(typed, choices);
  if (typed !== undefined && chosen === undefined)
    throw invalidCommand(`/${name} may take values ${choices.join(", ")}`);
  return chosen;
}

function allottedOf(call: Invocation): Region {
  return DIMENSIONS.map((d) => {
    const [index, world] = [INDEX_LETTERS, WORLD_LETTERS].map((letters) => `${letters[d]}LIMITS`);
    if (call.has(index) && call.has(world)) throw syntaxError(`/${index} and /${world} cannot both be given`);
    if (call.value(index) !== undefined) return qualifierLimits(call.raw(index) as string, "index");
    return call.value(world) === undefined ? undefined : qualifierLimits(call.raw(world) as string, "world");
  });
}

function cellsOf(call: Invocation): CellEncoding {
  if (call.has("BOUNDS") && (call.has("EDGES") || call.has("NOBOUNDS")))
    throw invalidCommand(`/BOUNDS cannot go with /${call.has("EDGES") ? "EDGES" : "NOBOUNDS"}`);
  if (call.has("BOUNDS")) return "bounds";
  if (call.has("EDGES")) return "edges";
  return call.has("NOBOUNDS") ? "none" : "where needed";
}

export function saveOptionsOf(given: Invocation, modes: ModeStore, listSettings: ListSettings): SaveOptions {
  const call = withListSettings(given, listSettings);
  const file = call.text("FILE");
  const parentGrid = /^ENH/i.test(call.text("HEADING") ?? "");
  const upperCase = modes.isSet("UPCASE_OUTPUT");
  const wants = (name: "CURVILINEAR" | "LAYERZ"): boolean => call.has(name) || modes.isSet(name);
  return {
    file: file === "AUTO" ? undefined : file,
    append: given.has("APPEND") || (call.has("APPEND") && !given.has("CLOBBER")),
    clobber: given.has("CLOBBER"),
    quiet: given.has("QUIET"),
    asGlobal: given.has("ASGLOBAL"),
    gridQualifier: given.qualifierNames.find((name) => GRID_QUALIFIERS.test(name)),
    format: FORMATS[choice(call, "NCFORMAT", Object.keys(FORMATS)) ?? "CLASSIC"],
    title: call.value("TITLE"),
    type: call.has("OUTTYPE") ? (outputTypeOf(call) as FixedType | undefined) : undefined,
    allotted: allottedOf(call),
    rigid: call.has("RIGID"),
    cells: cellsOf(call),
    coordinates: !call.has("NOCOORDS"),
    keepAxisNames: !parentGrid && (call.has("KEEP_AXISNAMES") || !upperCase),
    upperCase,
    parentGrid,
    stringLength: wholeNumber(call, "STRLEN", 1, 1 << 20),
    links: [...(wants("CURVILINEAR") ? ["coordinates"] : []), ...(wants("LAYERZ") ? ["__LayerzRef_"] : [])],
    position: wants("CURVILINEAR") || !modes.wasCancelled("CURVILINEAR"),
    deflate: level(call, "DEFLATE", 9),
    shuffle: level(call, "SHUFFLE", 1) === 1,
    bigEndian: choice(call, "ENDIAN", ["NATIVE", "LITTLE", "BIG"]) === "BIG",
    chunks: DIMENSIONS.map((d) => wholeNumber(call, `${WORLD_LETTERS[d]}CHUNK`, 1, 2 ** 31 - 1)),
  };
}
