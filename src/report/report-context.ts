import type { Monitor } from "../diagnostics/monitor.js";
import type { Scope } from "../evaluate/scope.js";
import type { SearchPath } from "../system/search-path.js";
import { inText, type LabelModes } from "./label-modes.js";

/** The parts of a session that every report needs. */
export interface ReportContext {
  readonly modes: LabelModes;
  readonly paths: SearchPath;
  readonly monitor: Monitor;
}

export function textContext<Context extends ReportContext>(context: Context): Context {
  return { ...context, modes: inText(context.modes) };
}

/** For reports that resolve expressions or look in the session's stores. */
export interface ReportScope extends Scope {
  readonly modes: LabelModes;
}
