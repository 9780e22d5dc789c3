import { syntaxError } from "../../diagnostics/errors.js";
import type { StoredType } from "../../grid/attributes.js";
import { expandAbbreviation } from "../../language/abbreviation.js";
import type { Invocation } from "../invocation.js";

const NAMES = ["DOUBLE", "FLOAT", "INT", "SHORT", "BYTE", "INPUT"];

/** Fortran's names for the same types, as in INT4 and REAL*8. */
const SIZED_NAMES: Readonly<Record<string, string>> = {
  INTEGER: "INT",
  INT4: "INT",
  INT2: "SHORT",
  INT1: "BYTE",
  REAL: "FLOAT",
  REAL4: "FLOAT",
  REAL8: "DOUBLE",
};

/** The type that /OUTTYPE names. INPUT means the type that it was read with, and gives nothing. */
export function outputTypeOf(call: Invocation): StoredType | undefined {
  const typed = call.value("OUTTYPE") ?? "";
  const name = SIZED_NAMES[typed.toUpperCase().replace(/(EGER)?\*/, "")] ?? expandAbbreviation(typed, NAMES);
  if (name === undefined) throw syntaxError(`/OUTTYPE=${typed}`, `The types are ${NAMES.join(", ")}.`);
  return name === "INPUT" ? undefined : (name.toLowerCase() as StoredType);
}
