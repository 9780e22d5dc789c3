import type { Scope } from "../evaluate/scope.js";
import type { ModeStore } from "../language/modes.js";
import type { ScriptArguments } from "../language/substitution.js";
import type { SymbolStore } from "../language/symbols.js";
import type { PlotState } from "../plot/state.js";
import type { Printer } from "../report/printer.js";
import type { ListSettings } from "../report/settings.js";
import type { SearchPath } from "../system/search-path.js";
import type { AliasStore } from "./aliases.js";
import type { CommandTable } from "./table.js";

/** How a command runs other commands. */
export interface Control {
  /** Runs commands as part of the script or cell that is running. */
  runCommands(text: string): Promise<void>;
  /** The same, as one turn of a loop. */
  runTurn(text: string): Promise<void>;
  /** Whether a loop is running, here or in a script that called this one. */
  readonly inLoop: boolean;
  runScript(path: string, args: ScriptArguments): Promise<void>;
  /** The path of the GO file that is running, if any. */
  readonly currentScript: string | undefined;
}

/** The stores of a session. A command takes from it those that it needs. */
export interface Workspace extends Scope {
  readonly symbols: SymbolStore;
  readonly aliases: AliasStore;
  readonly commands: CommandTable;
  readonly modes: ModeStore;
  readonly listSettings: ListSettings;
  readonly plots: PlotState;
  /** What SET EXPRESSION, or the last command with an expression, left for commands that give none. */
  readonly lastExpression: { text?: string };
  readonly printer: Printer;
  readonly paths: SearchPath;
  readonly control: Control;
  /** Shell commands are refused. */
  readonly secure: boolean;
}
