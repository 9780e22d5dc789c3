// Output for a shell: listings on standard output, and all else on standard error.
import { writeSync } from "node:fs";
import type { Output, ProgressOutput } from "../report/outputs.js";

const STDOUT = 1;
const STDERR = 2;
/** The status of a program that SIGPIPE has ended. */
const BROKEN_PIPE_STATUS = 141;
const BAR_WIDTH = 20;
const ERASE_LINE = "\r\x1b[K";

/** Writes all of the text before it returns, because the interpreter may not yield for minutes. */
function write(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // The reader, such as `head`, has had enough.
      if (code === "EPIPE" || code === "ECONNRESET") process.exit(BROKEN_PIPE_STATUS);
      if (code !== "EAGAIN") throw error;
      // A non-blocking pipe is full. Sleep for a millisecond while the reader catches up.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

type Progress = Pick<ProgressOutput, "label" | "fraction" | "seconds">;

/** Where the fraction is unknown, a mark runs along the bar. */
function barOf({ fraction, seconds }: Progress): string {
  const [bar, amount] =
    seconds === undefined
      ? ["#".repeat(Math.floor(BAR_WIDTH * Math.min(1, fraction))), `${Math.floor(100 * fraction)}%`]
      : [`${" ".repeat(Math.floor(5 * seconds) % BAR_WIDTH)}#`, `${Math.floor(seconds)} s`];
  return `[${bar.padEnd(BAR_WIDTH)}] ${amount.padStart(4)}`;
}

export function progressLine(progress: Progress, columns: number): string {
  const line = `${barOf(progress)} ${progress.label.replace(/\s+/g, " ")}`;
  // A line that wraps cannot be erased.
  return line.slice(0, columns - 1);
}

export class Terminal {
  private showsProgress = false;

  show(output: Output): void {
    if (output.type === "text") this.print(STDOUT, output.text);
    else if (output.type === "note") this.print(STDERR, output.text);
    else if (output.type === "error") this.print(STDERR, `${output.lines.join("\n")}\n`);
    else if (output.type === "progress") this.showProgress(output);
  }

  private print(descriptor: number, text: string): void {
    this.eraseProgress();
    write(descriptor, text);
  }

  private showProgress(progress: ProgressOutput): void {
    if (progress.done || !process.stderr.isTTY) return this.eraseProgress();
    write(STDERR, ERASE_LINE + progressLine(progress, process.stderr.columns || 80));
    this.showsProgress = true;
  }

  private eraseProgress(): void {
    if (this.showsProgress) write(STDERR, ERASE_LINE);
    this.showsProgress = false;
  }
}
