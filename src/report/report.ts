import type { Printer } from "./printer.js";

/** What a command has to show, in Ferret's layout and, where a table helps, as HTML. */
export interface Report {
  readonly lines: readonly string[];
  readonly html?: () => string;
}

export function showReport({ lines, html }: Report, printer: Printer): void {
  if (html) printer.table(lines, html);
  else printer.print(lines);
}
