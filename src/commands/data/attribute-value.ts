import { invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import { load } from "../../evaluate/load.js";
import { resolveExpression } from "../../evaluate/resolve.js";
import type { Attribute, StoredType } from "../../grid/attributes.js";
import { expandAbbreviation } from "../../language/abbreviation.js";
import { parseExpression } from "../../language/parse.js";
import { withDigits } from "../../report/numbers.js";
import { contextOf } from "../context.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";

type TypedValue = Pick<Attribute, "type" | "value">;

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
const INTEGER_BITS: Readonly<Partial<Record<StoredType, number>>> = { byte: 8, short: 16, int: 32 };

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
  const [type, { value }] = [requestedType(call), given];
  if (type === undefined) return given;
  if (typeof value === "string") {
    if (type === "char") return { type, value };
    throw syntaxError(`Attribute type does not match expression: "${value}" is not a number`);
  }
  if (type === "char") return { type, value: value.map((number) => withDigits(number, 7)).join(", ") };
  const bits = INTEGER_BITS[type];
  if (bits === undefined) return { type, value };
  const unfit = value.find(
    (number) => !Number.isInteger(number) || number < -(2 ** (bits - 1)) || number >= 2 ** (bits - 1),
  );
  if (unfit !== undefined) throw invalidCommand(`${unfit} cannot be stored in an attribute of type ${type}`);
  return { type, value };
}

/** The value of an expression, for an attribute. Numbers are single precision unless that would lose digits. */
export function attributeValue(expression: string, call: Invocation, workspace: Workspace): TypedValue {
  const plan = resolveExpression(parseExpression(expression), contextOf(call, workspace), workspace);
  const { values } = load(plan, workspace.monitor);
  if (Array.isArray(values)) {
    if (values.length > 1) throw invalidCommand("String attribute may contain just one string");
    return converted({ type: "char", value: values[0] }, call);
  }
  const numbers = Array.from(values, (number) => (Number.isNaN(number) ? plan.provenance.missing : number));
  const fitsSingle = numbers.every((number) => Number(Math.fround(number).toPrecision(7)) === number);
  return converted({ type: fitsSingle ? "float" : "double", value: numbers }, call);
}
