// What RETURN= is asked of.
import type { Context } from "../../evaluate/scope.js";
import type { Expression } from "../../language/syntax.js";
import type { ReportScope } from "../report-context.js";

export interface Question {
  readonly expressions: readonly Expression[];
  readonly context: Context;
  readonly precision: number;
  readonly scope: ReportScope;
}

/** Undefined where there is nothing to say, as of the units of an expression. */
export type ReturnValue = string | number | undefined;
