import { Exit } from "../commands/script/exit.js";
import { readScript } from "../commands/script/script-file.js";
import type { Control, Workspace } from "../commands/workspace.js";
import { FerretError, Interrupted, syntaxError } from "../errors.js";
import { OpenBlocks } from "../language/blocks.js";
import { isTrue } from "../language/condition.js";
import { logicalLines, type SourceLine } from "../language/lines.js";
import { parseCommand, parseConditional, parseGroup, splitStatements } from "../language/parse.js";
import type { ScriptArguments } from "../language/substitution.js";
import { LIMITS } from "../limits.js";
import type { Activity } from "./activity.js";
import { brokenLineHints } from "./broken-lines.js";
import { asFerretError, errorReport } from "./error-report.js";
import { deferredPart, expandAliases, expandDollars, expandGraves, invocationOf } from "./expand.js";

/** A cell, a script or the body of a loop, while it runs. */
interface Frame {
  readonly file?: string;
  readonly args?: ScriptArguments;
  readonly blocks: OpenBlocks;
  lines?: readonly SourceLine[];
  line: number;
}

/** Runs text, command by command: control flow, substitution, dispatch, and what an error does. */
export class Interpreter implements Control {
  private readonly frames: Frame[] = [];
  private runningCommands = 0;

  constructor(
    private readonly workspace: () => Workspace,
    private readonly activity: Activity,
  ) {}

  get currentScript(): string | undefined {
    return this.frames.at(-1)?.file;
  }

  runCell(source: string): Promise<void> {
    return this.inFrame({ blocks: new OpenBlocks(), line: 1 }, (frame) => this.runLines(source, frame));
  }

  async runScript(path: string, args: ScriptArguments): Promise<void> {
    const source = readScript(path);
    const { paths, symbols } = this.workspace();
    const file = paths.display(path);
    symbols.set("LAST_GO_FILE", file);
    try {
      await this.inFrame({ file, args, blocks: new OpenBlocks(), line: 1 }, (frame) => this.runLines(source, frame));
    } catch (thrown) {
      if (!(thrown instanceof Exit && thrown.from === "script")) throw thrown;
    }
  }

  runCommands(text: string): Promise<void> {
    const frame = { line: 1, ...this.frames.at(-1), blocks: new OpenBlocks() };
    return this.inFrame(frame, () => this.runLine(text, frame));
  }

  private async inFrame(frame: Frame, run: (frame: Frame) => Promise<void>): Promise<void> {
    if (this.frames.length >= LIMITS.scriptDepth) {
      throw new FerretError(`a program limit has been reached: scripts and loops may nest ${LIMITS.scriptDepth} deep`, {
        details: ["Does a script call itself?"],
      });
    }
    this.frames.push(frame);
    try {
      await run(frame);
      if (frame.blocks.depth > 0) this.activity.note("Unclosed IF statement ... assuming ENDIF");
    } finally {
      this.frames.pop();
    }
  }

  private async runLines(source: string, frame: Frame): Promise<void> {
    const { modes, printer } = this.workspace();
    frame.lines = logicalLines(source);
    for (const { text, number } of frame.lines) {
      frame.line = number;
      // A backslash before a command keeps it from being echoed.
      const quiet = text.trimStart().startsWith("\\");
      if (frame.file !== undefined && modes.isSet("VERIFY") && !quiet && !frame.blocks.skipping) printer.print(text);
      await this.runLine(quiet ? text.trimStart().slice(1) : text, frame);
    }
  }

  private async runLine(line: string, frame: Frame): Promise<void> {
    let statements: string[] = [];
    await this.guarded(line, frame, () => void (statements = splitStatements(line)));
    for (const statement of statements) await this.guarded(statement, frame, () => this.runStatement(statement, frame));
  }

  /** Runs a step, and records where it was if it fails. In mode IGNORE_ERROR the failure is reported and passed over. */
  private async guarded(command: string, frame: Frame, step: () => void | Promise<void>): Promise<void> {
    try {
      await step();
    } catch (thrown) {
      if (thrown instanceof Exit) throw thrown;
      const error = asFerretError(thrown);
      const last = error.trace.at(-1);
      if (!last && !(error instanceof Interrupted))
        error.details.push(...brokenLineHints(frame.lines ?? [], frame.line, this.workspace()));
      if (!last || last.file !== frame.file || last.line !== frame.line)
        error.trace.push({ file: frame.file, line: frame.line, command });
      const { modes, printer, symbols } = this.workspace();
      symbols.set("FER_LAST_ERROR", `${[`**ERROR: ${error.message}`, ...error.details].join(" \\")} `);
      if (error instanceof Interrupted || !modes.isSet("IGNORE_ERROR")) throw error;
      printer.printError(errorReport(error).lines);
    }
  }

  private async runStatement(text: string, frame: Frame, substituted = false): Promise<void> {
    this.activity.poll();
    const group = parseGroup(text);
    if (group !== undefined && !text.startsWith("($")) return this.runLine(group, frame);
    const { word } = parseCommand(text);
    if (/^(IF|ELIF|ELSE|ENDIF)$/i.test(word))
      return this.branch(word.toUpperCase(), text.slice(word.length).trim(), frame);
    if (frame.blocks.skipping) return;

    const workspace = this.workspace();
    if (!substituted && (text.includes("$") || text.startsWith("`"))) {
      const deferred = deferredPart(text, workspace);
      const head = expandDollars(text.slice(0, text.length - deferred.length), frame.args, workspace);
      const expanded = (text.startsWith("`") ? expandGraves(head, workspace) : head) + deferred;
      for (const statement of splitStatements(expanded)) await this.runStatement(statement, frame, true);
      return;
    }
    if (this.runningCommands++ === 0) this.activity.begin(word.toUpperCase());
    try {
      const call = invocationOf(expandAliases(text, workspace), workspace);
      await call.command.run(call, workspace);
    } finally {
      if (--this.runningCommands === 0) this.activity.end();
    }
  }

  private async branch(word: string, rest: string, frame: Frame): Promise<void> {
    const { blocks } = frame;
    if (word === "ENDIF") return blocks.close();
    if (word === "ELSE") {
      blocks.next("ELSE");
      return this.runLine(rest, frame);
    }
    const { condition, whenTrue, whenFalse } = parseConditional(rest);
    const workspace = this.workspace();
    const holds = (): boolean => isTrue(expandGraves(expandDollars(condition, frame.args, workspace), workspace));
    if (word === "ELIF") {
      if (whenFalse !== "") throw syntaxError("ELIF cannot have ELSE on the same line");
      blocks.next("ELIF", holds);
      return this.runLine(whenTrue, frame);
    }
    if (whenTrue === "" && whenFalse === "") blocks.open(holds);
    else if (!blocks.skipping) await this.runLine(holds() ? whenTrue : whenFalse, frame);
  }
}
