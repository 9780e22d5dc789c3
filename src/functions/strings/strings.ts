import { parseFortranFormat } from "../../fortran/format.js";
import { writeFormatted } from "../../fortran/write.js";
import { DIMENSIONS } from "../../grid/dimensions.js";
import type { Field } from "../../grid/field.js";
import {
  along,
  ArgumentError,
  type FieldFunction,
  numbers,
  type Parameter,
  resultAxes,
  strings,
  whole,
} from "../declaration.js";
import { pointwiseFunction } from "../pointwise.js";

export function stringParameter(name: string, description: string): Parameter {
  return { name, description, type: "string" };
}

export function singleString(field: Field, name: string): string {
  const { values } = strings(field);
  if (values.length !== 1) throw new ArgumentError(`${name} must be a single string, and has ${values.length}`);
  return values[0];
}

const TEXTS = stringParameter("STR", "Strings");
const SEARCH = [stringParameter("STR", "The strings to search"), stringParameter("SUBSTR", "What to look for")];
const PAIR = [stringParameter("STR1", "First strings"), stringParameter("STR2", "Second strings")];

function editing(name: string, summary: string, edit: (text: string) => string): FieldFunction {
  const example = `LIST ${name}("Sea Surface")`;
  return pointwiseFunction({ name, summary, example, parameters: [TEXTS], returns: "string" }, edit);
}

/** The difference between the codes of the first characters that differ, as C's strcmp gives. */
function compare(first: string, second: string): number {
  let at = 0;
  while (at < first.length && first[at] === second[at]) at++;
  return (first.charCodeAt(at) || 0) - (second.charCodeAt(at) || 0);
}

function substring(text: string, offset: number, length: number): string {
  if (offset < 0 || length < 0) {
    throw new ArgumentError(`value out of legal range: argument ${offset < 0 ? 2 : 3} is negative`);
  }
  if (Number.isNaN(offset + length)) return "";
  const start = Math.max(1, Math.trunc(offset)) - 1;
  return text.slice(start, start + Math.trunc(length));
}

/** Reads as far as the text is a number. Fortran's 1D3 is 1000. */
function leadingNumber(text: string): number {
  const value = Number.parseFloat(text.replace(/(?<=[\d.])d(?=[-+]?\d)/i, "e"));
  return Number.isFinite(value) ? value : NaN;
}

/** Ferret puts the whole format in capitals, quoted text included. A width such as I03 or F05.1 asks for leading zeros. */
function writerFor(text: string): (value: number) => string {
  const format = parseFortranFormat(text.toUpperCase());
  const write = (value: number): string => writeFormatted(format, [value]).trimEnd();
  if (!/^\s*\(\s*[IF]0[1-9]/i.test(text)) return write;
  return (value) =>
    write(value).replace(/^( +)(-?)/, (_, blanks: string, sign: string) => sign + "0".repeat(blanks.length));
}

const FLOATSTR: FieldFunction = {
  kind: "field",
  name: "FLOATSTR",
  summary: "Numbers as strings, in a Fortran format",
  example: 'LIST FLOATSTR({1.5, 22.25}, "(F5.1)")',
  parameters: [
    { name: "A", description: "Numbers" },
    stringParameter("FMT", 'A format in parentheses, such as "(F5.1)" or "(I3.3)"'),
  ],
  returns: "string",
  axes: resultAxes(along(0)),
  compute({ fields: [source, formatText], result, monitor }) {
    const write = writerFor(singleString(formatText, "FMT"));
    numbers(source).values.forEach((value, i) => {
      if (i % 4096 === 0) monitor.poll();
      if (!Number.isNaN(value)) result.values[i] = write(value);
    });
  },
};

const UNIQUE_STR2INT: FieldFunction = {
  kind: "field",
  name: "UNIQUE_STR2INT",
  summary: "A number for each different string, from 1 in order of first appearance",
  example: 'LIST UNIQUE_STR2INT({"b", "b", "a", "b"})',
  parameters: [stringParameter("A", "Strings. Letter case matters")],
  axes: DIMENSIONS.map(() => whole(0)),
  compute({ fields: [source], result }) {
    const known = new Map<string, number>();
    strings(source).values.forEach((text, i) => {
      const number = known.get(text) ?? known.size + 1;
      known.set(text, number);
      result.values[i] = number;
    });
  },
};

export const STRING_FUNCTIONS: readonly FieldFunction[] = [
  pointwiseFunction(
    {
      name: "STRLEN",
      summary: "The number of characters in a string",
      example: 'LIST STRLEN("ferret")',
      parameters: [TEXTS],
    },
    (text: string) => text.length,
  ),
  pointwiseFunction(
    {
      name: "STRINDEX",
      summary: "Where one string first occurs in another, or 0",
      example: 'LIST STRINDEX("ferret", "e")',
      parameters: SEARCH,
    },
    (text: string, part: string) => text.indexOf(part) + 1,
  ),
  pointwiseFunction(
    {
      name: "STRRINDEX",
      summary: "Where one string last occurs in another, or 0",
      example: 'LIST STRRINDEX("ferret", "e")',
      parameters: SEARCH,
    },
    (text: string, part: string) => Math.min(text.length, text.lastIndexOf(part) + 1),
  ),
  pointwiseFunction(
    {
      name: "STRCMP",
      summary: "Negative, 0 or positive as STR1 sorts before, with or after STR2",
      example: 'LIST STRCMP("cod", "eel")',
      parameters: PAIR,
    },
    compare,
  ),
  pointwiseFunction(
    {
      name: "STRCAT",
      summary: "One string followed by another",
      example: 'LIST STRCAT("cast ", {"A", "B"})',
      parameters: PAIR,
      returns: "string",
    },
    (first: string, second: string) => first + second,
  ),
  pointwiseFunction(
    {
      name: "SUBSTRING",
      summary: "A part of a string",
      example: 'LIST SUBSTRING("ferret", 2, 3)',
      parameters: [
        TEXTS,
        { name: "OFFSET", description: "The first character, from 1" },
        { name: "LENGTH", description: "The number of characters" },
      ],
      returns: "string",
    },
    substring,
  ),
  pointwiseFunction(
    {
      name: "STRFLOAT",
      summary: "The number that a string starts with, or missing",
      example: 'LIST STRFLOAT("12.5 m")',
      parameters: [TEXTS],
    },
    leadingNumber,
  ),
  editing("UPCASE", "A string in capitals", (text) => text.toUpperCase()),
  editing("DNCASE", "A string in small letters", (text) => text.toLowerCase()),
  editing("STR_NOBLANKS", "A string without its spaces", (text) => text.replaceAll(" ", "")),
  pointwiseFunction(
    {
      name: "STR_REPLACE",
      summary: "A string with every S1 changed to S2",
      example: 'LIST STR_REPLACE("sea surface", " ", "_")',
      parameters: [
        TEXTS,
        stringParameter("S1", "The text to replace"),
        stringParameter("S2", "What to put in its place"),
      ],
      returns: "string",
    },
    (text: string, old: string, replacement: string) => (old === "" ? text : text.split(old).join(replacement)),
  ),
  pointwiseFunction(
    {
      name: "STR_MASK",
      summary: "A string where the mask is valid, and one space elsewhere",
      example: 'LIST STR_MASK({"a", "b", "c"}, {1, , 1})',
      parameters: [TEXTS, { name: "MASK", description: "Missing where the string is to be hidden" }],
      returns: "string",
    },
    (text: string, mask: number) => (Number.isNaN(mask) ? " " : text),
  ),
  pointwiseFunction(
    {
      name: "STR_MISSING",
      summary: "Strings, with another in their place where the mask is 1",
      example: 'LIST STR_MISSING({0, 1}, {"a", "b"}, "none")',
      parameters: [
        { name: "MASK", description: "1 where a string is to be replaced" },
        TEXTS,
        stringParameter("REPL", "The replacement"),
      ],
      returns: "string",
    },
    (mask: number, text: string, replacement: string) => (mask === 1 ? replacement : text),
  ),
  FLOATSTR,
  UNIQUE_STR2INT,
];
