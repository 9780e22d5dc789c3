import type { Completions, Inspection } from "../assist/answers.js";
import { complete } from "../assist/complete.js";
import { inspect } from "../assist/inspect.js";
import { AliasStore } from "../commands/aliases.js";
import { ALL_COMMANDS } from "../commands/all.js";
import { CommandTable } from "../commands/table.js";
import type { Workspace } from "../commands/workspace.js";
import { DatasetStore } from "../datasets/store.js";
import { ResultCache } from "../evaluate/cache.js";
import { DefinedMemberReader } from "../evaluate/defined-members.js";
import { DefinitionStore } from "../evaluate/definitions.js";
import { FunctionTable } from "../functions/table.js";
import { RegionStore } from "../grid/region-store.js";
import { GridStore } from "../grid/store.js";
import { type Completeness, completenessOf } from "../language/completeness.js";
import { Exit } from "../language/exit.js";
import { ModeStore } from "../language/modes.js";
import { SymbolStore } from "../language/symbols.js";
import { PlotState } from "../plot/state.js";
import { finishFigure } from "../plot/window/finish.js";
import { writeJournal } from "../report/journal.js";
import type { ErrorOutput, Output } from "../report/outputs.js";
import { Printer } from "../report/printer.js";
import { ListSettings } from "../report/settings.js";
import { findScript } from "../system/scripts.js";
import { type EnvironmentVariables, SearchPath } from "../system/search-path.js";
import { Activity } from "./activity.js";
import { defineAutomaticSymbols } from "./automatic-symbols.js";
import { asFerretError, errorReport } from "./error-report.js";
import { loadExternalFunctions } from "./external-functions.js";
import { CommandInterpreter } from "./interpreter.js";
import { runShell } from "./shell.js";
import { restoreState, type SessionState, stateOf } from "./state.js";

export interface SessionOptions {
  /** Called with each output as it is made. */
  readonly onOutput: (output: Output) => void;
  /** Emit HTML tables and figures, and cut long listings, as a notebook wants. */
  readonly rich?: boolean;
  /** Where relative paths start. The process's own folder unless given. */
  readonly workingFolder?: string;
  /** FER_DATA, FER_GO and the rest. The process's own environment unless given. */
  readonly environment?: EnvironmentVariables;
  /** Refuse SPAWN. */
  readonly secure?: boolean;
  /** Echo the commands of scripts, as mode VERIFY does. */
  readonly verify?: boolean;
  /** Record what is typed in ferret.jnl, as mode JOURNAL does. */
  readonly journal?: boolean;
  /** Save each finished figure in this file, as mode METAFILE does. */
  readonly metafile?: string;
  /** The most that cached results may take, in millions of 8-byte words, as Ferret's -memsize. */
  readonly memorySize?: number;
  /** Another thread stores 1 in the first element to stop the running command. */
  readonly interruptFlag?: Int32Array;
}

/** How a run ended. "exit" means that it asked to leave the program. */
export type Outcome = { readonly status: "ok" | "exit" } | { readonly status: "error"; readonly error: ErrorOutput };

/** One Ferret session: it takes text, keeps definitions and open data sets, and emits typed outputs. */
export class Session {
  private readonly workspace: Workspace;
  private readonly interpreter: CommandInterpreter;
  private readonly activity: Activity;
  private externalFunctions: Promise<void> | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly options: SessionOptions) {
    const printer = new Printer(options.onOutput, options.rich ?? false, (text) => writeJournal(text, this.workspace));
    const grids = new GridStore();
    this.activity = new Activity(options.onOutput, printer, options.interruptFlag ?? new Int32Array(1));
    this.interpreter = new CommandInterpreter(() => this.workspace, this.activity);
    this.workspace = {
      grids,
      printer,
      datasets: new DatasetStore(grids, new DefinedMemberReader(() => this.workspace)),
      definitions: new DefinitionStore(),
      functions: new FunctionTable(),
      cache: new ResultCache(),
      symbols: new SymbolStore(),
      aliases: new AliasStore(),
      commands: new CommandTable(ALL_COMMANDS),
      modes: new ModeStore(),
      regions: new RegionStore(),
      random: {},
      listSettings: new ListSettings(),
      plots: new PlotState(),
      lastExpression: {},
      paths: new SearchPath(options.workingFolder ?? process.cwd(), options.environment ?? process.env),
      monitor: this.activity,
      control: this.interpreter,
      secure: options.secure ?? false,
      spawn: (command) => runShell(command, this.workspace),
    };
    defineAutomaticSymbols(this.workspace);
    if (options.journal) this.workspace.modes.change("JOURNAL", true);
    if (options.verify) this.workspace.modes.change("VERIFY", true);
    if (options.metafile !== undefined) this.workspace.modes.change("METAFILE", true, options.metafile);
    if (options.memorySize !== undefined) this.workspace.cache.resize(options.memorySize * 8e6);
  }

  /** Runs a cell, or what was typed at the prompt. An error is emitted as well as returned, and never thrown. */
  execute(source: string): Promise<Outcome> {
    return this.run(() => {
      writeJournal(source, this.workspace);
      return this.interpreter.runCell(source);
    });
  }

  /** Runs `.ferret` from the working folder or, failing that, from the home folder, if there is one. */
  runStartupFile(): Promise<Outcome> {
    const { paths } = this.workspace;
    const path = paths.find(paths.resolve(".ferret"), []) ?? paths.find("~/.ferret", []);
    return this.run(async () => {
      if (path !== undefined) await this.interpreter.runScript(path, { name: ".ferret", values: [], text: "" });
    });
  }

  /** Whether a console should run this text, or wait for more lines. */
  isComplete(source: string): Completeness {
    return completenessOf(source);
  }

  /** What could be typed at a position, counted in UTF-16 units. */
  complete(source: string, cursor: number): Completions {
    return complete(source, cursor, this.workspace);
  }

  /** Help on the command, function or variable at a position. Nothing is computed. */
  inspect(source: string, cursor: number): Inspection | undefined {
    return inspect(source, cursor, this.workspace);
  }

  /** Runs a GO file with arguments. */
  runScript(name: string, args: readonly string[] = []): Promise<Outcome> {
    const text = args.map((argument) => (/[\s,]/.test(argument) ? `"${argument}"` : argument)).join(" ");
    return this.run(() =>
      this.interpreter.runScript(findScript(name, this.workspace.paths), { name, values: args, text }),
    );
  }

  /**
   * A copy of all that the commands so far have set, as plain data.
   * @internal
   */
  copyState(): SessionState {
    return structuredClone(stateOf(this.workspace));
  }

  /**
   * A session that goes on from a copy of another's state, which it takes for its own.
   * @internal
   */
  static async withState(state: SessionState, options: SessionOptions): Promise<Session> {
    const session = new Session(options);
    await restoreState(session.workspace, state);
    return session;
  }

  /** Closes the open files. */
  close(): void {
    for (const dataset of this.workspace.datasets.all) this.workspace.datasets.remove(dataset);
  }

  /** One run waits for the one before. A figure that was drawn is shown even if a later command fails. */
  private run(work: () => Promise<void>): Promise<Outcome> {
    const outcome = this.queue.then(async () => {
      this.externalFunctions ??= loadExternalFunctions(this.workspace);
      await this.externalFunctions;
      const worked = await this.attempt(work);
      this.activity.clearInterrupt();
      this.activity.begin("Drawing");
      const drawn = await this.attempt(() => finishFigure(this.workspace));
      this.activity.end();
      const result = worked.status === "error" || drawn.status === "ok" ? worked : drawn;
      if (result.status === "error") this.options.onOutput(result.error);
      return result;
    });
    this.queue = outcome.catch(() => undefined);
    return outcome;
  }

  private async attempt(work: () => Promise<void>): Promise<Outcome> {
    try {
      await work();
      return { status: "ok" };
    } catch (thrown) {
      if (thrown instanceof Exit) return { status: thrown.from === "program" ? "exit" : "ok" };
      return { status: "error", error: errorReport(asFerretError(thrown)) };
    }
  }
}
