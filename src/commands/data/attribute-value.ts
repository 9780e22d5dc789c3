import { syntaxError } from "../../diagnostics/errors.js";
import { type TypedValue, withAttributeType } from "../../evaluate/attribute-value.js";
import type { StoredType } from "../../grid/attributes.js";
import { expandAbbreviation } from "../../language/abbreviation.js";
import { attributeNumbersText } from "../../report/show/holder-attributes.js";
import type { Invocation } from "../invocation.js";

const TYPES: Readonly<Record<string, StoredType>> = {
  STRING: "char",
  CHAR: "char",
  BYTE: "byte",
  SHORT: "short",
  INT: "int",
  LONG: "int",
  FLOAT: "float",
  DOUBLE: "double",
};

function requestedType(call: Invocation): StoredType | undefined {
  const text = call.value("TYPE");
  if (text === undefined) return undefined;
  const names = Object.keys(TYPES);
  const name = expandAbbreviation(text.slice(0, 3), names);
  if (name === undefined) throw syntaxError(`/TYPE=${text}`, `The types are ${names.join(", ")}.`);
  return TYPES[name];
}

/** A value in the type that /TYPE asks for, if it does. */
export function converted(given: TypedValue, call: Invocation): TypedValue {
  const type = requestedType(call);
  if (type === "char" && typeof given.value !== "string") return { type, value: attributeNumbersText(given.value) };
  return type === undefined ? given : withAttributeType(given, type);
}
