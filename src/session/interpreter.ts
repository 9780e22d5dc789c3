// Runs a cell or a script. Text is taken apart only as it is reached, since a command may define the symbols and
// aliases of the next:
//
//   runLines       joins continued lines, and echoes them in mode VERIFY
//    └ runLine     splits a line at its semicolons
//       └ runStatement
//           ( ... )            a group: back to runLine
//           IF, ELSE, ENDIF    moves the frame's open blocks. In a branch that is passed over, nothing else happens
//           $1, ($symbol)      replaced once. The result may be several statements: back to runStatement
//           alias, `graves`    replaced, and then the command runs
//
// GO and REPEAT come back in through `Control`, and each gets a frame of its own. Two things are thrown up through the
// frames: an `Exit`, which is caught by the group, loop or script that it names, and an error, to which `guarded` adds
// the place in each frame.
import type { Control, LoopRequest, Workspace } from "../commands/workspace.js";
import { FerretError, Interrupted, syntaxError } from "../diagnostics/errors.js";
import { LIMITS } from "../diagnostics/limits.js";
import { type BlockWord, blockWordOf, OpenBlocks } from "../language/blocks.js";
import { isTrue } from "../language/condition.js";
import { Exit } from "../language/exit.js";
import { logicalLines, type SourceLine } from "../language/lines.js";
import { parseCommand, parseConditional, parseGroup, splitStatements, splitSubstituted } from "../language/parse.js";
import type { ScriptArguments } from "../language/substitution.js";
import { readScript } from "../system/scripts.js";
import type { Activity } from "./activity.js";
import { brokenLineHints } from "./broken-lines.js";
import { asFerretError, errorReport } from "./error-report.js";
import { expandAliases, expandDollars, expandGraves, expandStatement, invocationOf } from "./expand.js";
import { runLoop } from "./loop.js";

const UNCLOSED_IF = "Unclosed IF statement ... assuming ENDIF";

/** A cell, a script or the body of a loop, while it runs. */
interface ScriptFrame {
  readonly file?: string;
  readonly args?: ScriptArguments;
  readonly inLoop?: boolean;
  readonly blocks: OpenBlocks;
  lines?: readonly SourceLine[];
  line: number;
}

/**
 * Whether an alias has put a group, an IF or several commands in place of a statement's first word, as in
 * `ALIAS twice (SAY a; SAY a)`.
 */
function spellsControl(expanded: string, statement: string): boolean {
  const meaning = expanded.slice(0, expanded.length - statement.length + parseCommand(statement).word.length);
  return /^\(|^if\b|;/i.test(meaning);
}

/** Runs text, command by command: control flow, substitution, dispatch, and what an error does. */
export class CommandInterpreter implements Control {
  private readonly frames: ScriptFrame[] = [];
  private runningCommands = 0;

  constructor(
    private readonly workspace: () => Workspace,
    private readonly activity: Activity,
  ) {}

  get currentScript(): string | undefined {
    return this.frames.at(-1)?.file;
  }

  get inLoop(): boolean {
    return this.frames.some((frame) => frame.inLoop);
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
      if (!(thrown instanceof Exit && (thrown.from === "script" || thrown.from === "innermost"))) throw thrown;
    }
  }

  runCommands(text: string, inLoop = this.inLoop): Promise<void> {
    const frame = { line: 1, ...this.frames.at(-1), inLoop, blocks: new OpenBlocks() };
    return this.inFrame(frame, () => this.runLine(text, frame));
  }

  runLoop(loop: LoopRequest): Promise<void> {
    return runLoop(loop, () => this.runCommands(loop.body, true), this.workspace());
  }

  /** An IF block that a group opens ends with the group: `(IF 1 THEN; SAY a)` needs no ENDIF. */
  private async runGroup(text: string, frame: ScriptFrame): Promise<void> {
    const depth = frame.blocks.depth;
    await this.runLine(text, frame);
    if (frame.blocks.depth > depth) this.activity.note(UNCLOSED_IF);
    frame.blocks.closeTo(depth);
  }

  private async inFrame(frame: ScriptFrame, run: (frame: ScriptFrame) => Promise<void>): Promise<void> {
    if (this.frames.length >= LIMITS.scriptDepth) {
      throw new FerretError(`a program limit has been reached: scripts and loops may nest ${LIMITS.scriptDepth} deep`, {
        details: ["Does a script call itself?"],
      });
    }
    this.frames.push(frame);
    try {
      await run(frame);
      if (frame.blocks.depth > 0) this.activity.note(UNCLOSED_IF);
    } finally {
      this.frames.pop();
    }
  }

  private async runLines(source: string, frame: ScriptFrame): Promise<void> {
    const { modes, printer } = this.workspace();
    frame.lines = logicalLines(source);
    for (const { text, number } of frame.lines) {
      frame.line = number;
      // A backslash before a command keeps it from being echoed: `\CANCEL MODE VERIFY`.
      const quiet = text.trimStart().startsWith("\\");
      if (frame.file !== undefined && modes.isSet("VERIFY") && !quiet && !frame.blocks.skipping) printer.print(text);
      await this.runLine(quiet ? text.trimStart().slice(1) : text, frame);
    }
  }

  private async runLine(line: string, frame: ScriptFrame): Promise<void> {
    let statements: string[] = [];
    await this.guarded(line, frame, () => {
      statements = splitStatements(line);
    });
    const depth = frame.blocks.depth;
    try {
      for (const statement of statements) {
        if (statements.length > 1 && !frame.blocks.skipping) this.echoPart(statement);
        await this.guarded(statement, frame, () => this.runStatement(statement, frame));
      }
    } catch (thrown) {
      if (!(thrown instanceof Exit && thrown.from === "innermost" && statements.length > 1)) throw thrown;
      frame.blocks.closeTo(depth);
      if (!frame.inLoop)
        this.activity.note("EXIT left only the commands that share its semicolons. EXIT/SCRIPT leaves the script");
    }
  }

  /** MODE VERIFY:ALL echoes each command of a group. */
  private echoPart(statement: string): void {
    const { modes, printer } = this.workspace();
    if (modes.isSet("VERIFY") && modes.argument("VERIFY") !== "DEFAULT") printer.print(` !-> ${statement}`);
  }

  /** Runs a step, and records where it was if it fails. In mode IGNORE_ERROR the failure is reported and passed over. */
  private async guarded(command: string, frame: ScriptFrame, step: () => void | Promise<void>): Promise<void> {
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

  private async runStatement(text: string, frame: ScriptFrame, substituted = false): Promise<void> {
    this.activity.poll();
    const group = parseGroup(text);
    if (group !== undefined && !text.startsWith("($")) return this.runGroup(group, frame);
    const { word } = parseCommand(text);
    const blockWord = blockWordOf(word);
    if (blockWord) return this.branch(blockWord, text.slice(word.length).trim(), frame);
    if (/^ELSEIF$/i.test(word)) throw syntaxError("ELSEIF", "Ferret's word is ELIF.");
    if (frame.blocks.skipping) return;

    const workspace = this.workspace();
    if (!substituted && (text.includes("$") || text.startsWith("`"))) {
      const expanded = expandStatement(text, frame.args, workspace);
      if (expanded !== text) {
        for (const statement of splitSubstituted(expanded)) await this.runStatement(statement, frame, true);
        return;
      }
    }
    const aliased = expandAliases(text, workspace);
    if (aliased !== text && spellsControl(aliased, text)) return this.runCommands(aliased);
    if (this.runningCommands++ === 0) this.activity.begin(word.toUpperCase());
    try {
      const { call, expanded } = invocationOf(aliased, workspace);
      const changed = !call.command.defersArgument && (substituted || text.includes("`"));
      if (changed && workspace.modes.isSet("VERIFY")) workspace.printer.print(` !-> ${expanded()}`);
      await call.command.run(call, workspace);
    } finally {
      if (--this.runningCommands === 0) this.activity.end();
    }
  }

  private async branch(word: BlockWord, rest: string, frame: ScriptFrame): Promise<void> {
    const { blocks } = frame;
    if (word === "ENDIF") return blocks.close();
    if (word === "ELSE") {
      blocks.next("ELSE");
      return this.runLine(rest, frame);
    }
    const { condition, whenTrue, whenFalse, opensBlock } = parseConditional(rest);
    const workspace = this.workspace();
    const holds = (): boolean => isTrue(expandGraves(expandDollars(condition, frame.args, workspace), workspace));
    if (word === "ELIF") {
      if (whenFalse !== "") throw syntaxError("ELIF cannot have ELSE on the same line");
      blocks.next("ELIF", holds);
      return this.runLine(whenTrue, frame);
    }
    if (opensBlock) blocks.open(holds);
    else if (!blocks.skipping) await this.runLine(holds() ? whenTrue : whenFalse, frame);
  }
}
