import { appendFileSync } from "node:fs";
import type { FigureOutput, Output } from "./outputs.js";

/** Where SET REDIRECT sends a stream. */
export interface Redirection {
  /** With none, the text goes to the journal, as comments. */
  readonly path?: string;
  /** The user sees the text too. */
  readonly tee: boolean;
}

function joinLines(lines: string | readonly string[]): string {
  return typeof lines === "string" ? `${lines}\n` : lines.map((line) => `${line}\n`).join("");
}

/** What commands write to. */
export class Printer {
  readonly redirections: { stdout?: Redirection; stderr?: Redirection } = {};
  private drawing: { place?: number } | undefined;
  private places = 0;

  constructor(
    private readonly emit: (output: Output) => void,
    private readonly richFrontEnd: boolean,
    private readonly journal?: (text: string) => void,
  ) {}

  /** Whether listings go to a notebook, where they are shown as HTML and cut if long. */
  get rich(): boolean {
    return this.richFrontEnd && this.redirections.stdout === undefined;
  }

  get showsFigures(): boolean {
    return this.richFrontEnd;
  }

  print(lines: string | readonly string[]): void {
    const text = joinLines(lines);
    if (text !== "" && this.redirect(text, this.redirections.stdout)) this.send({ type: "text", text });
  }

  printError(lines: string | readonly string[]): void {
    const text = joinLines(lines);
    if (text !== "" && this.redirect(text, this.redirections.stderr)) this.send({ type: "note", text });
  }

  /** A word on what a command has done. Ferret puts it on standard error, which a notebook would colour as a fault. */
  inform(line: string): void {
    if (this.rich) this.print(line);
    else this.printError(line);
  }

  /** A listing. Its HTML is made only if someone will see it. */
  table(lines: readonly string[], html: () => string): void {
    if (this.rich) this.send({ type: "table", text: lines.join("\n"), html: html() });
    else this.print(lines);
  }

  /** A figure has been started. Text that comes before `figure` is called will stand after it. */
  beginFigure(): void {
    if (this.showsFigures) this.drawing ??= {};
  }

  figure(figure: Omit<FigureOutput, "type" | "place">): void {
    const place = this.drawing?.place;
    this.drawing = undefined;
    this.emit({ type: "figure", place, ...figure });
  }

  /** Answers whether the user is still to see the text. */
  private redirect(text: string, redirection: Redirection | undefined): boolean {
    if (!redirection) return true;
    if (redirection.path === undefined) this.journal?.(text.trimEnd().replace(/^/gm, "! "));
    else appendFileSync(redirection.path, text);
    return redirection.tee;
  }

  private send(output: Output): void {
    if (this.drawing && this.drawing.place === undefined && output.type !== "note") {
      this.drawing.place = ++this.places;
      this.emit({ type: "place", place: this.drawing.place });
    }
    this.emit(output);
  }
}
