import { FerretError, type TextSpan, type TraceEntry } from "../diagnostics/errors.js";
import type { ErrorOutput } from "../report/outputs.js";

const INDENT = " ".repeat(10);
const LONGEST_QUOTE = 160;
const LONGEST_TRACE = 8;

/** Whatever was thrown, as an error that a user can read. No JavaScript stack gets through. */
export function asFerretError(thrown: unknown): FerretError {
  if (thrown instanceof FerretError) return thrown;
  const { message = String(thrown), code, syscall } = Object(thrown) as Partial<NodeJS.ErrnoException>;
  if (code !== undefined && syscall !== undefined)
    return new FerretError(`file error: ${message.replace(`${code}: `, "")}`);
  if (/call stack/i.test(message))
    return new FerretError("a program limit has been reached: the command is nested too deeply");
  if (/allocation failed|invalid (typed )?array length|invalid string length/i.test(message)) {
    return new FerretError("insufficient memory: ask for a smaller region, or reduce it first");
  }
  const debugging = process.env.FERRET_KERNEL_DEBUG && thrown instanceof Error ? (thrown.stack ?? "").split("\n") : [];
  return new FerretError(`internal error: ${message}`, {
    details: ["This is a fault in ferret-kernel, not in your command.", ...debugging],
  });
}

/** A line of text with marks under a part of it. A long line is cut around that part. */
function quote(text: string, start?: number, end = 0): string[] {
  const from = Math.max(0, Math.min((start ?? 0) - LONGEST_QUOTE / 2, text.length - LONGEST_QUOTE));
  const line = `    ${text.slice(from, from + LONGEST_QUOTE)}`;
  if (start === undefined) return [line];
  return [
    line,
    `    ${" ".repeat(start - from)}${"^".repeat(Math.max(1, Math.min(end, from + LONGEST_QUOTE) - start))}`,
  ];
}

function where({ file, line }: TraceEntry): string {
  return file === undefined ? `line ${line}` : `${file}, line ${line}`;
}

function placeLines(place: TextSpan | undefined, [innermost, ...callers]: readonly TraceEntry[]): string[] {
  if (!innermost) return [];
  const offset = place ? innermost.command.lastIndexOf(place.text) : -1;
  const inCommand =
    place && offset >= 0
      ? quote(innermost.command, offset + place.start, offset + place.end)
      : quote(innermost.command);
  const elsewhere = place && offset < 0 ? [" In:", ...quote(place.text, place.start, place.end)] : [];
  const called = callers
    .slice(0, LONGEST_TRACE)
    .map((entry) => ` From ${where(entry)}: ${entry.command.slice(0, LONGEST_QUOTE)}`);
  return [...elsewhere, ` At ${where(innermost)}:`, ...inCommand, ...called];
}

export function errorReport({ name, message, details, place, trace }: FerretError): ErrorOutput {
  const lines = [` **ERROR: ${message}`, ...details.map((detail) => INDENT + detail), ...placeLines(place, trace)];
  return { type: "error", name, message, lines };
}
