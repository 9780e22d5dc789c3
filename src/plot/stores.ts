import type { Monitor } from "../diagnostics/monitor.js";
import type { Scope } from "../evaluate/scope.js";
import type { ModeStore } from "../language/modes.js";
import type { SymbolStore } from "../language/symbols.js";
import type { Printer } from "../report/printer.js";
import type { SearchPath } from "../system/search-path.js";
import type { PlotState } from "./state.js";

/** The stores of a session that plots read and change. */
export interface PlotStores {
  readonly plots: PlotState;
  /** Plots tell scripts about themselves in symbols, such as XAXIS_MIN. */
  readonly symbols: SymbolStore;
  readonly modes: ModeStore;
  /** Where palettes and markers are found, and figures are saved. */
  readonly paths: SearchPath;
  readonly printer: Printer;
  readonly monitor: Monitor;
}

/** With those of evaluation, for plots that look up more than their expressions: coordinates, or a collection's rows. */
export interface PlotScope extends PlotStores, Scope {}
