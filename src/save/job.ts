import type { Draft } from "../datasets/write/draft.js";
import type { Monitor } from "../diagnostics/monitor.js";
import type { Scope } from "../evaluate/scope.js";
import type { LabelModes } from "../report/label-modes.js";
import type { Printer } from "../report/printer.js";
import type { SaveOptions } from "./options.js";

/** The stores that SAVE reads. It evaluates, and it words limits as listings do. */
export interface SaveStores extends Scope {
  readonly modes: LabelModes;
  readonly printer: Printer;
}

/** One SAVE command at work. It only describes the change. No file is touched until all of that is known to be sound. */
export interface SaveJob {
  readonly draft: Draft;
  readonly options: SaveOptions;
  readonly stores: SaveStores;
  readonly monitor: Monitor;
  /** The names of the variables that the command writes, in upper case, which its axes must not take. */
  readonly reservedNames: Set<string>;
  /** The chunk lengths that the user chose, by the name of the dimension. */
  readonly chunks: Map<string, number>;
  /** The key of the plan that each variable was last given. */
  readonly written: Map<string, string>;
}
