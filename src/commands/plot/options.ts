// Values that the qualifiers of several plot commands take.
import { syntaxError } from "../../diagnostics/errors.js";
import { outOfRange } from "../../plot/messages.js";
import { numberList } from "../../plot/number-list.js";
import type { Invocation } from "../invocation.js";

/** A qualifier's number, which must lie within limits. */
export function numberWithin(call: Invocation, name: string, least: number, most: number): number | undefined {
  const value = call.number(name);
  if (value === undefined || (value >= least && value <= most)) return value;
  throw outOfRange(`/${name}=${call.raw(name)}`, `It must be from ${least} to ${most}.`);
}

/** The same, for a qualifier that may be given with no value. */
export function optionalNumber(call: Invocation, name: string, least: number, most: number): number | undefined {
  return call.raw(name) === undefined ? undefined : numberWithin(call, name, least, most);
}

/** The numbers of a qualifier such as /AXES=0,1,1,0, which must have one of some counts. */
export function numbersOf(call: Invocation, name: string, ...counts: number[]): number[] | undefined {
  const text = call.text(name);
  if (text === undefined) return undefined;
  const numbers = numberList(text).filter((number) => number !== undefined);
  if (counts.includes(numbers.length)) return numbers;
  throw syntaxError(`/${name}=${text}`, `It takes ${counts.join(" or ")} numbers.`);
}
