// The values that commands give to attributes.
import { invalidCommand, syntaxError } from "../diagnostics/errors.js";
import type { Monitor } from "../diagnostics/monitor.js";
import type { Attribute, StoredType } from "../grid/attributes.js";
import { load } from "./load.js";
import type { Plan } from "./plan.js";

export type TypedValue = Pick<Attribute, "type" | "value">;

const INTEGER_BITS: Readonly<Partial<Record<StoredType, number>>> = { byte: 8, short: 16, int: 32 };

/** Numbers are single precision unless that would lose digits: 0.1 is a float, and 0.123456789 a double. */
export function attributeValueOf(plan: Plan, monitor: Monitor): TypedValue {
  const { values } = load(plan, monitor);
  if (Array.isArray(values)) {
    if (values.length > 1) throw invalidCommand("String attribute may contain just one string");
    return { type: "char", value: values[0] };
  }
  const numbers = Array.from(values, (number) => (Number.isNaN(number) ? plan.provenance.missing : number));
  const fitsSingle = numbers.every((number) => Number(Math.fround(number).toPrecision(7)) === number);
  return { type: fitsSingle ? "float" : "double", value: numbers };
}

/** Refuses a type that cannot hold the value. */
export function withAttributeType({ value }: TypedValue, type: StoredType): TypedValue {
  if (typeof value === "string") {
    if (type === "char") return { type, value };
    throw syntaxError(`Attribute type does not match expression: "${value}" is not a number`);
  }
  const bits = INTEGER_BITS[type];
  if (bits === undefined) return { type, value };
  const limit = 2 ** (bits - 1);
  const unfit = value.find((number) => !Number.isInteger(number) || number < -limit || number >= limit);
  if (unfit !== undefined) throw invalidCommand(`${unfit} cannot be stored in an attribute of type ${type}`);
  return { type, value };
}
