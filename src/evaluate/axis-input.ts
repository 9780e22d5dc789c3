// From what a user writes about an axis to the options that build or change it.
import { improperAxis, syntaxError } from "../diagnostics/errors.js";
import type { AxisSpan, TimeOrigin } from "../grid/axes/options.js";
import { MONTH_NAMES } from "../grid/calendar.js";
import { parseExpressions, parsePosition } from "../language/parse.js";
import type { SpanSyntax } from "../language/syntax.js";
import { dateOf, limitsOf } from "./limits.js";
import { load } from "./load.js";
import { resolveExpression } from "./resolve.js";
import type { Context, Scope } from "./scope.js";

/** A time origin as it is written after /T0=. 1990-01-01T12:00 is kept as 01-JAN-1990 12:00. */
export function timeOriginOf(text: string): TimeOrigin {
  const syntax = parsePosition(text);
  if (syntax.kind !== "date") throw syntaxError(`/T0=${text} is not a date`);
  const origin = dateOf(syntax);
  if (typeof syntax.month === "string") return { origin, originText: syntax.text.toUpperCase() };
  const [day, year] = [String(origin.day).padStart(2, "0"), String(origin.year).padStart(4, "0")];
  const clock = syntax.text.replace(/^\d+-\d+-\d+/, "").replace(/^T/, " ");
  return { origin, originText: `${day}-${MONTH_NAMES[origin.month - 1]}-${year}${clock}` };
}

export function axisSpanOf(span: SpanSyntax): AxisSpan {
  const { lo, hi } = limitsOf(span, "world");
  const inDegrees = [span.lo, span.hi].some((end) => end?.kind === "coordinate" && end.hemisphere);
  return { lo, hi, delta: span.delta, inDegrees };
}

/** The values of each expression of a list. */
export function coordinateLists(text: string, context: Context, scope: Scope): Float64Array[] {
  return parseExpressions(text).map((expression) => {
    const { values } = load(resolveExpression(expression, context, scope), scope.monitor);
    if (Array.isArray(values)) throw improperAxis("coordinates must be numbers, not strings");
    return values;
  });
}
