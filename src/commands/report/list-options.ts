// Reads LIST's qualifiers. Where one is not given, what SET LIST remembers serves.
import { invalidCommand, notSupported, syntaxError } from "../../diagnostics/errors.js";
import { parseFortranFormat } from "../../fortran/format.js";
import { type Dimension, dimensionOfLetter } from "../../grid/dimensions.js";
import { expandAbbreviation } from "../../language/abbreviation.js";
import type { LayoutOptions } from "../../report/list/aligned.js";
import { BINARY_TYPES, type Encoding } from "../../report/list/binary.js";
import type { ListFile } from "../../report/list/file.js";
import type { ListFormat } from "../../report/list/request.js";
import { MOST_DIGITS } from "../../report/numbers.js";
import { DEFAULT_PRECISION, type ListSettings } from "../../report/settings.js";
import type { Invocation } from "../invocation.js";

const DEFAULT_WIDTH = 130;
const MOST_WIDTH = 10_000_000;
const NAMED_FORMATS = ["CDF", "UNFORMATTED", "STREAM", "COMMA", "TAB"];

/** The full name of a format, or a Fortran format as it stands. */
export function formatName(text: string): string {
  if (text.startsWith("(")) parseFortranFormat(text);
  if (/^(GT|TMAP)$/i.test(text)) throw notSupported(`the format ${text}`, "Ferret dropped it too. SAVE writes NetCDF.");
  const name = text.startsWith("(") ? text : expandAbbreviation(text.slice(0, 3), NAMED_FORMATS);
  if (name !== undefined) return name;
  const hint = "The formats are CDF, UNFORMATTED, STREAM, COMMA, TAB, and Fortran's, such as (3F8.2).";
  throw syntaxError(`Unknown format or format need parentheses: ${text}`, hint);
}

export function formatOf(call: Invocation, settings: ListSettings): ListFormat | "netcdf" {
  const text = call.has("FORMAT") ? (call.text("FORMAT") ?? settings.lastFormat) : settings.qualifiers.get("FORMAT");
  const name = text === undefined ? undefined : formatName(text.trim());
  if (name !== "CDF") settings.lastFormat = name ?? settings.lastFormat;
  const enhanced = /^ENH/i.test(call.text("HEADING") ?? "");
  if (name?.startsWith("(")) return { kind: "fortran", text: name, enhanced };
  if (enhanced && name !== "CDF")
    throw invalidCommand("LIST/HEADING=ENHANCED needs a Fortran format, such as /FORMAT=(F8.2)");
  if (name === undefined) return { kind: "aligned" };
  if (name === "CDF") return "netcdf";
  if (name === "COMMA" || name === "TAB") return { kind: "delimited", delimiter: name === "TAB" ? "\t" : "," };
  return { kind: name === "STREAM" ? "stream" : "unformatted", encoding: encodingOf(call, settings) };
}

export function orderOf(call: Invocation): Dimension[] {
  const text = call.value("ORDER") ?? "";
  const dimensions = [...text].map((letter) => dimensionOfLetter(letter)?.dimension);
  if (dimensions.includes(undefined) || new Set(dimensions).size < dimensions.length) {
    throw syntaxError(`/ORDER=${text}`, "Name each of X, Y, Z, T, E and F at most once, fastest first: /ORDER=YX");
  }
  return dimensions as Dimension[];
}

/** A whole number of digits, and no more than a double has. */
export function precisionOf(call: Invocation): number | undefined {
  const precision = call.number("PRECISION");
  return precision === undefined ? undefined : Math.max(-MOST_DIGITS, Math.min(MOST_DIGITS, Math.trunc(precision)));
}

export function layoutOf(call: Invocation, { qualifiers }: ListSettings): LayoutOptions {
  const width = call.number("WIDTH") ?? DEFAULT_WIDTH;
  if (width < 1 || width > MOST_WIDTH)
    throw invalidCommand(
      `/WIDTH=${width} is not within 1:${MOST_WIDTH}`,
      "/WIDTH is the number of characters in a line.",
    );
  return {
    heading: !call.has("NOHEAD") && (call.has("HEADING") || !qualifiers.has("NOHEAD")),
    rowLabels: !call.has("NOROWLAB"),
    precision: precisionOf(call) ?? Number(qualifiers.get("PRECISION") ?? DEFAULT_PRECISION),
    width,
    title: call.text("TITLE"),
  };
}

function encodingOf(call: Invocation, { qualifiers }: ListSettings): Encoding {
  const setting = (name: string): string => (call.text(name) ?? qualifiers.get(name) ?? "").toLowerCase();
  const typed = setting("OUTTYPE").slice(0, 3);
  const type = ["", "inp", "def"].includes(typed) ? "double" : BINARY_TYPES.find((name) => name.startsWith(typed));
  if (!type) throw invalidCommand(`/OUTTYPE=${setting("OUTTYPE")}`, `The types are ${BINARY_TYPES.join(", ")}.`);
  return { type, bigEndian: setting("ENDIAN") === "big" };
}

export function fileOf(call: Invocation, { qualifiers }: ListSettings): ListFile {
  const name = call.text("FILE") ?? qualifiers.get("FILE") ?? "AUTO";
  if (call.has("APPEND")) return { name, ifPresent: "append" };
  if (call.has("CLOBBER")) return { name, ifPresent: "replace" };
  return { name, ifPresent: qualifiers.has("APPEND") ? "append" : "refuse" };
}
