import { type CompleterResult, createInterface, type Interface } from "node:readline";
import type { ExecutionReply } from "../../kernel/interpreter.js";
import type { InterpreterThread } from "../../kernel/thread/interpreter-thread.js";
import type { Output } from "../report/outputs.js";
import type { Flags } from "./flags.js";
import { startSessionThread } from "./session-thread.js";
import { Terminal } from "./terminal.js";
import { banner } from "./version.js";

const PROMPT = "yes? ";
const CONTINUATION_PROMPT = "...? ";

/** Reads commands from a keyboard or a pipe. The session has its own thread, so that Ctrl-C is heard while it works. */
class Prompt {
  private readonly terminal = new Terminal();
  private readonly thread: InterpreterThread<Output>;
  private readonly reader: Interface;
  private readonly interactive = process.stdin.isTTY === true;
  /** The lines of a command or block that is not finished yet. */
  private typed: string[] = [];
  private failed = false;
  private inputEnded = false;

  constructor(private readonly flags: Flags) {
    this.thread = startSessionThread(flags.session);
    this.reader = createInterface({
      input: process.stdin,
      // Standard output is kept for listings, so that it can be redirected.
      output: this.interactive ? process.stderr : undefined,
      historySize: 1000,
      crlfDelay: Infinity,
      completer: (line: string, done: (error: null, result: CompleterResult) => void) =>
        void this.complete(line).then((result) => done(null, result)),
    });
    this.reader.on("SIGINT", () => this.interrupt());
    this.reader.on("close", () => (this.inputEnded = true));
    if (this.interactive) process.on("SIGINT", () => this.interrupt());
  }

  /** Gives the exit status. */
  async run(): Promise<number> {
    // Lines that arrive before there is an iterator would be lost.
    const lines = this.reader[Symbol.asyncIterator]();
    if (this.interactive && !this.flags.quiet) console.error(`${banner()}\nType HELP for help, and EXIT to leave.`);
    // This shows what the start-up file printed.
    let outcome = await this.execute();
    while (outcome.status !== "exit") {
      this.showPrompt();
      const line = await lines.next();
      if (line.done) break;
      this.typed.push(line.value);
      if (!(await this.needsMoreLines())) outcome = await this.execute();
    }
    if (this.typed.length > 0) await this.execute();
    if (this.interactive && outcome.status !== "exit") console.error();
    this.reader.close();
    process.stdin.destroy();
    await this.thread.stop();
    return this.failed && !this.interactive ? 1 : 0;
  }

  /** If the thread has died, running the text is what reports that and starts another. */
  private async needsMoreLines(): Promise<boolean> {
    const completeness = await this.thread.ask("isComplete", this.typed.join("\n")).catch(() => undefined);
    return completeness?.status === "incomplete";
  }

  private showPrompt(): void {
    if (!this.interactive || this.inputEnded) return;
    this.reader.setPrompt(this.typed.length > 0 ? CONTINUATION_PROMPT : PROMPT);
    this.reader.prompt();
  }

  private async execute(): Promise<ExecutionReply> {
    const code = this.typed.splice(0).join("\n");
    const outcome = await this.withSignals(() => this.thread.execute(code, (output) => this.terminal.show(output)));
    if (outcome.status === "error") {
      this.terminal.show({ type: "error", ...outcome.error });
      this.failed = true;
    }
    return outcome;
  }

  /** Out of raw mode, Ctrl-C is a signal, which also reaches a program that SPAWN has started. */
  private async withSignals(work: () => Promise<ExecutionReply>): Promise<ExecutionReply> {
    if (!this.reader.terminal || this.inputEnded) return work();
    this.reader.pause();
    process.stdin.setRawMode(false);
    const outcome = await work();
    process.stdin.setRawMode(true);
    return outcome;
  }

  /** Stops the running command or, if there is none, drops what has been typed. */
  private interrupt(): void {
    if (this.thread.executing) return this.thread.interrupt();
    this.typed = [];
    if (this.reader.terminal) {
      this.reader.write(null, { ctrl: true, name: "e" });
      this.reader.write(null, { ctrl: true, name: "u" });
    }
    console.error("^C");
    this.showPrompt();
  }

  private async complete(line: string): Promise<CompleterResult> {
    const found = await this.thread.ask("complete", line, line.length).catch(() => undefined);
    return found ? [found.matches.map(({ text }) => text), line.slice(found.start)] : [[], line];
  }
}

export function runPrompt(flags: Flags): Promise<number> {
  return new Prompt(flags).run();
}
