// The text that stands for an expression between grave accents.
import { invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import { load } from "../../evaluate/load.js";
import { resolveExpression } from "../../evaluate/resolve.js";
import type { Context } from "../../evaluate/scope.js";
import { slabOf } from "../../grid/extent.js";
import { sizeOf } from "../../grid/slab.js";
import { parseImmediate, parseNumber } from "../../language/parse.js";
import { plainText } from "../../language/quotes.js";
import { FULL_PRECISION, immediateWithin, zeroFilled } from "../../report/immediate-number.js";
import type { ReportScope } from "../../report/report-context.js";
import { returnKeyword } from "../../report/return/answers.js";

const OPTIONS = ["PRECISION", "BAD", "RETURN", "WIDTH", "ZWIDTH"];

function wholeNumber(name: string, text: string | undefined): number | undefined {
  const value = text === undefined ? undefined : parseNumber(text);
  if (text !== undefined && !Number.isInteger(value)) throw syntaxError(`${name}=${text} is not a whole number`);
  return value;
}

export function evaluateImmediate(text: string, context: Context, scope: ReportScope): string {
  const { expressions, options } = parseImmediate(text);
  const given = new Map<string, string>();
  for (const { name, value } of options) {
    const option = OPTIONS.find((each) => each[0] === name[0]);
    if (option === undefined)
      throw syntaxError(`${name}=`, `Between grave accents the options are ${OPTIONS.join(", ")}.`);
    given.set(option, plainText(value));
  }
  const precision = wholeNumber("PRECISION", given.get("PRECISION")) ?? FULL_PRECISION;
  if (Math.abs(precision) > FULL_PRECISION) throw invalidCommand(`maximum precision is 16 digits: p=${precision}`);
  const width = wholeNumber("WIDTH", given.get("WIDTH")) ?? wholeNumber("ZWIDTH", given.get("ZWIDTH"));
  const padded = (written: string): string =>
    given.has("ZWIDTH") ? zeroFilled(written, width ?? 0) : written.padStart(width ?? 0);
  const keyword = given.get("RETURN");
  if (keyword !== undefined) return padded(returnKeyword(keyword, { expressions, context, precision, scope }));

  const plan = resolveExpression(expressions[0], context, scope);
  const isScalar =
    expressions.length === 1 &&
    (sizeOf(slabOf(plan.extents)) === 1 || plan.extents.some((extent) => extent?.unbounded));
  if (!isScalar) throw invalidCommand("grave accent doesnt evaluate to scalar", text);
  const [value] = load(plan, scope.monitor).values;
  if (typeof value === "string") return padded(value);
  const isMissing = Number.isNaN(value) || value === plan.provenance.missing;
  return padded(isMissing ? (given.get("BAD") ?? "bad") : immediateWithin(value, precision, width));
}
