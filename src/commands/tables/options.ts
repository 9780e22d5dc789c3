// The qualifiers that describe a text or binary file.
import { type ReadOptions, SKIPPED } from "../../datasets/text/column.js";
import { MOST_COLUMNS } from "../../datasets/text/rows.js";
import { syntaxError } from "../../diagnostics/errors.js";
import { LIMITS } from "../../diagnostics/limits.js";
import { dimensionOfLetter } from "../../grid/dimensions.js";
import { unquote } from "../../language/quotes.js";
import type { Qualifiers } from "../command.js";
import type { Invocation } from "../invocation.js";

export const TABLE_QUALIFIERS: Qualifiers = {
  VARIABLES: "Names for the columns of a text or binary file, with - for one to skip",
  TITLE: "A title for the data set",
  GRID: "The grid, or a variable on the grid, that the file's values fill",
  SKIP: "Lines, Fortran records or 8-byte words to pass over first",
  COLUMNS: "How many values each record holds, if more than there are variables",
  ORDER: "The order of the axes in the file, fastest first, such as YX",
  SWAP: "The binary file is big-endian",
  TYPE: "Each column's type: NUMERIC, TEXT, LATITUDE, LONGITUDE, DATE, EURODATE, DATIME, EDATIME, TIME or -. In a binary file: I1, I2, I4, R4 or R8",
  DELIMITERS: 'The characters between cells, such as ";" or "\\t,\\,". \\b is a blank',
  DECIMAL: "The decimal mark in a text file: POINT or COMMA",
  DATES: "The order of a date such as 01/02/2003: DMY or MDY",
  HEADER: "The line of a table that holds the names, or 0 if none does",
  RAGGED: "Rows of a table may be short, and what they lack is missing",
};

function count(call: Invocation, name: string, least: number, most = Number.MAX_SAFE_INTEGER): number | undefined {
  const value = call.number(name);
  if (value === undefined || (Number.isInteger(value) && value >= least && value <= most)) return value;
  throw syntaxError(
    `/${name}=${call.text(name)} must be a whole number ${value > most ? `up to ${most}` : `from ${least} up`}`,
  );
}

function list(call: Invocation, name: string): string[] | undefined {
  const text = call.value(name)?.replace(/^\((.*)\)$/, "$1");
  const items = text?.split(/[\s,]+/).filter((item) => item !== "");
  if (items?.length === 0 || (items?.length ?? 0) > MOST_COLUMNS)
    throw syntaxError(`/${name} needs a list: /${name}="a,b"`);
  return items?.map((item) => item.replace(/^["']|["']$/g, ""));
}

function choice<Value>(call: Invocation, name: string, values: Readonly<Record<string, Value>>): Value | undefined {
  const typed = call.value(name)?.toUpperCase();
  if (typed === undefined || Object.hasOwn(values, typed)) return typed === undefined ? undefined : values[typed];
  throw syntaxError(`/${name}=${call.text(name)} must be ${Object.keys(values).join(" or ")}`);
}

function variableNames(call: Invocation): string[] | undefined {
  const names = list(call, "VARIABLES");
  const seen = new Set<string>();
  for (const name of names?.filter((each) => each !== SKIPPED) ?? []) {
    if (!/^[A-Z_][\w$]*$/i.test(name) || seen.has(name.toUpperCase()))
      throw syntaxError(
        `illegal or duplicate variable name ${name}`,
        "A name is a letter, then letters, digits and _.",
      );
    seen.add(name.toUpperCase());
  }
  if (names && seen.size === 0) throw syntaxError("/VARIABLES names no variable");
  return names;
}

function axisOrder(call: Invocation): ReadOptions["order"] {
  const text = call.value("ORDER");
  if (text === undefined) return undefined;
  const letters = [...text.toUpperCase()];
  return letters.map((letter, place) => {
    const direction = letter === "V" ? "V" : dimensionOfLetter(letter)?.dimension;
    if (direction !== undefined && letters.indexOf(letter) === place) return direction;
    throw syntaxError(`/ORDER=${text} must name each of X, Y, Z, T, E and F at most once`);
  });
}

/** Commas part the list, so a comma that is a delimiter is escaped, unless it stands alone. */
function delimiters(call: Invocation): string | undefined {
  const text = call.value("DELIMITERS") && unquote(call.raw("DELIMITERS") ?? "");
  if (text === undefined || text === ",") return text;
  const escapes: Record<string, string> = { t: "\t", b: " ", n: "\n" };
  const characters = text.replace(/\\(\d{1,3}|.)|,/g, (_, code?: string) => {
    if (code === undefined) return "";
    return /\d/.test(code) ? String.fromCharCode(Number(code)) : (escapes[code.toLowerCase()] ?? code);
  });
  if (characters !== "" && Buffer.byteLength(characters) === characters.length) return characters;
  throw syntaxError(`/DELIMITERS=${call.raw("DELIMITERS")} must list ASCII characters, as "\\t,\\,,;" does`);
}

export function readOptionsOf(call: Invocation): ReadOptions {
  return {
    names: variableNames(call),
    types: list(call, "TYPE"),
    skip: count(call, "SKIP", 0),
    columns: count(call, "COLUMNS", 1, LIMITS.fieldSize),
    order: axisOrder(call),
    delimiters: delimiters(call),
    decimal: choice(call, "DECIMAL", { POINT: ".", COMMA: "," } as const),
    dateOrder: choice(call, "DATES", { DMY: "DMY", MDY: "MDY" } as const),
    headerLine: count(call, "HEADER", 0),
    ragged: call.has("RAGGED"),
    swap: call.has("SWAP"),
  };
}
