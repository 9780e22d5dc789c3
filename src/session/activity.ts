import { Interrupted } from "../diagnostics/errors.js";
import type { Monitor } from "../diagnostics/monitor.js";
import type { Output } from "../report/outputs.js";
import type { Printer } from "../report/printer.js";

const QUIET_MILLISECONDS = 1000;
const UPDATE_MILLISECONDS = 200;
/** A fraction that is this old gives way to the time that the command has taken. */
const STALE_MILLISECONDS = 2000;
/** Some loops poll for every few values, and then reading the clock each time would cost more than their work. */
const POLLS_BETWEEN_LOOKS = 30;

/** In milliseconds. `performance` would have to be loaded first. */
function now(): number {
  return 1000 * process.uptime();
}

/** A session's monitor: it watches the interrupt flag, and rations progress reports and repeated notes. */
export class Activity implements Monitor {
  private nextReport = Infinity;
  /** When work that only polls is next to show that it goes on. */
  private nextElapsedReport = Infinity;
  private lastLook = -Infinity;
  private pollsToSkip = 0;
  private command = { name: "", started: 0 };
  private shown: string | undefined;
  private readonly noted = new Set<string>();

  constructor(
    private readonly emit: (output: Output) => void,
    private readonly printer: Printer,
    private readonly interruptFlag: Int32Array,
  ) {}

  /** A command of the cell or of the outermost script is starting. */
  begin(name: string): void {
    this.command = { name, started: now() };
    this.nextReport = this.command.started + QUIET_MILLISECONDS;
    this.nextElapsedReport = this.nextReport + UPDATE_MILLISECONDS;
    this.pollsToSkip = 0;
    this.noted.clear();
  }

  end(): void {
    if (this.shown !== undefined) this.emit({ type: "progress", label: this.shown, fraction: 1, done: true });
    this.shown = undefined;
    this.nextReport = this.nextElapsedReport = Infinity;
  }

  clearInterrupt(): void {
    Atomics.store(this.interruptFlag, 0, 0);
  }

  poll(): void {
    this.checkInterrupt();
    if (this.pollsToSkip-- > 0) return;
    const time = now();
    this.pollsToSkip = time - this.lastLook < 1 ? POLLS_BETWEEN_LOOKS : 0;
    this.lastLook = time;
    if (time < this.nextElapsedReport) return;
    const { name, started } = this.command;
    this.nextElapsedReport = time + UPDATE_MILLISECONDS;
    this.shown = name;
    this.emit({ type: "progress", label: name, fraction: 0, seconds: (time - started) / 1000, done: false });
  }

  progress(label: string, fraction: number): void {
    // Work inside other work keeps starting from nothing, which would make the bar jump back.
    if (fraction === 0 || now() < this.nextReport) return this.poll();
    this.checkInterrupt();
    this.nextReport = now() + UPDATE_MILLISECONDS;
    this.nextElapsedReport = now() + STALE_MILLISECONDS;
    this.shown = label;
    this.emit({ type: "progress", label, fraction, done: false });
  }

  note(text: string): void {
    if (this.noted.has(text)) return;
    this.noted.add(text);
    this.printer.printError(`           *** NOTE: ${text}`);
  }

  private checkInterrupt(): void {
    if (Atomics.load(this.interruptFlag, 0) !== 0) throw new Interrupted();
  }
}
