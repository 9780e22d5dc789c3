import type { LoopTarget } from "../evaluate/loop-counter.js";
import type { Scope } from "../evaluate/scope.js";
import type { ModeStore } from "../language/modes.js";
import type { ScriptArguments } from "../language/substitution.js";
import type { SymbolStore } from "../language/symbols.js";
import type { SpanSyntax } from "../language/syntax.js";
import type { PlotState } from "../plot/state.js";
import type { Printer } from "../report/printer.js";
import type { ListSettings } from "../report/settings.js";
import type { SearchPath } from "../system/search-path.js";
import type { AliasStore } from "./aliases.js";
import type { CommandTable } from "./table.js";

/** What REPEAT asks for. */
export interface LoopRequest {
  readonly target: LoopTarget;
  readonly span: SpanSyntax;
  /** The commands of one iteration. */
  readonly body: string;
  /** How many times it goes through all its values. */
  readonly rounds: number;
  /** It is told the iteration's label, such as "L=3". */
  readonly afterIteration?: (label: string) => void;
}

/** How a command runs other commands. */
export interface Control {
  /** Runs commands as part of the script or cell that is running. */
  runCommands(text: string): Promise<void>;
  runLoop(loop: LoopRequest): Promise<void>;
  /** Whether a loop is running, here or in a script that called this one. */
  readonly inLoop: boolean;
  runScript(path: string, args: ScriptArguments): Promise<void>;
  /** The path of the GO file that is running, if any. */
  readonly currentScript: string | undefined;
}

/** The words that can start a command. */
export type CommandWords = Pick<Workspace, "commands" | "aliases">;

/** What it takes to evaluate a command's expressions, or the last ones if it gives none. */
export type ExpressionStores = Scope & Pick<Workspace, "modes" | "lastExpression">;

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
