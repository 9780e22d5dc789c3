// Joins the lines of a script or cell that belong together: first those that end in a backslash, and then those that
// leave a parenthesis open. The grammar's rule `writtenLine` says where quotes and comments hide these marks.
import { limitReachedBy, parse, tryParse } from "./match.js";
import type { WrittenLine } from "./syntax.js";

export interface SourceLine {
  readonly text: string;
  /** Where it starts in the file or cell, counting from 1. */
  readonly number: number;
  /** It goes on, and the rest has not come. */
  readonly unfinished: boolean;
}

/** An open parenthesis is looked for this many lines ahead. One that is never closed is a slip on its own line. */
const LONGEST_GROUP = 200;

/** No command's first words are longer than this. */
const LONGEST_OPENING = 40;

/** A prompt that was pasted along with a command. */
const PROMPT = /^\s*(yes|\.\.\.)\? ?/;

/** The characters and words that have a meaning in `writtenLine`. */
const MARK = /([()"'\\!]|_[DS]Q_)/;

/**
 * A line with each stretch between its marks cut to one character: `let a = f(x) ! why` becomes ` ( ) ! `. Many lines
 * then share one short parse. A letter is kept where it makes an apostrophe of a quote, as in "it's".
 */
function outlineOf(line: string): string {
  const parts = line.split(MARK);
  const shortened = parts.map((part, at) => {
    if (at % 2 === 1 || part === "") return part;
    return parts[at + 1] === "'" && /\w$/.test(part) ? "a" : " ";
  });
  return shortened.join("");
}

function writtenLineOf(line: string): WrittenLine {
  const outline = outlineOf(line);
  // A line that is past a limit is refused when it runs, where its place is known.
  if (limitReachedBy(outline)) return { code: line, opened: 0 };
  const written = parse<WrittenLine>("writtenLine", outline);
  // The outline has all of the line's exclamation marks, so the comment starts at the same one of them.
  const stretches = written.code.split("!").length;
  return { ...written, code: line.split("!", stretches).join("!") };
}

function isComment(line: string): boolean {
  return line.trimStart().startsWith("!");
}

function opensAs(rule: "holdsCommands" | "takesText", line: string): boolean {
  return tryParse<boolean>(rule, line.trimStart().slice(0, LONGEST_OPENING)) ?? false;
}

/**
 * What stands before the backslash that continues a line. A comment may follow that backslash, as in `list \ ! why`,
 * but not hold it. Inside quotes, which an earlier line may have opened, there is no comment.
 */
function continuationOf(line: string, quoteBefore = ""): { part: string; openQuote?: string } | undefined {
  if (!line.includes("\\")) return undefined;
  const { code, openQuote } = writtenLineOf(quoteBefore + line);
  const command = openQuote === undefined ? code.slice(quoteBefore.length).trimEnd() : line;
  return command.endsWith("\\") ? { part: command.slice(0, -1), openQuote } : undefined;
}

function joinBackslashes(source: string): SourceLine[] {
  const written = source.split(/\r\n|\r|\n/);
  if (written.length > 1 && written.at(-1) === "") written.pop();
  const lines: SourceLine[] = [];
  let openQuote: string | undefined;
  for (const [index, raw] of written.entries()) {
    const open = lines.at(-1)?.unfinished ? lines.pop() : undefined;
    const line = raw.replace(PROMPT, "").trimEnd();
    const continuation = continuationOf(line, openQuote);
    openQuote = continuation?.openQuote;
    lines.push({
      text: (open?.text ?? "") + (continuation?.part ?? line),
      number: open?.number ?? index + 1,
      unfinished: continuation !== undefined,
    });
  }
  return lines;
}

function leavesParenthesisOpen(line: string): boolean {
  if (!line.includes("(") || isComment(line)) return false;
  return writtenLineOf(line).opened > 0 && !opensAs("takesText", line);
}

/** The code of the lines from `first` to the one that closes its parentheses, if one does. */
function untilClosed(lines: readonly SourceLine[], first: number): string[] | undefined {
  const pieces: string[] = [];
  let depth = 0;
  for (const { text } of lines.slice(first, first + LONGEST_GROUP)) {
    const { code, opened } = writtenLineOf(text);
    pieces.push(code);
    depth += opened;
    if (depth <= 0) return pieces;
  }
  return undefined;
}

/**
 * The lines of a script or cell, with pasted prompts removed. A line that ends in a backslash, or leaves a
 * parenthesis open, is joined to those that finish it.
 */
export function logicalLines(source: string): SourceLine[] {
  const written = joinBackslashes(source);
  const lines: SourceLine[] = [];
  for (let at = 0; at < written.length; at++) {
    const line = written[at];
    const isOpen = leavesParenthesisOpen(line.text);
    const pieces = isOpen ? untilClosed(written, at) : undefined;
    if (pieces) at += pieces.length - 1;
    const text = pieces?.join(opensAs("holdsCommands", line.text) ? ";" : " ") ?? line.text;
    lines.push({ text, number: line.number, unfinished: written[at].unfinished || (isOpen && !pieces) });
  }
  return lines;
}
