// The errors and notes that several kinds of plot give.
import { FerretError } from "../diagnostics/errors.js";
import type { PlotStores } from "./stores.js";

export function outOfRange(what: string, ...details: string[]): FerretError {
  return new FerretError(`value out of legal range: ${what}`, { details });
}

export function noteOnce(text: string, { plots, monitor }: Pick<PlotStores, "plots" | "monitor">): void {
  if (!plots.noted.has(text)) monitor.note(text);
  plots.noted.add(text);
}

export function noGraphics(): FerretError {
  return new FerretError("required program command has not been given: no graphical output", {
    details: ["Draw a plot first."],
  });
}

export function badDimensions(what: string, ...details: string[]): FerretError {
  return new FerretError(`dimensions improperly specified: ${what}`, { details });
}
