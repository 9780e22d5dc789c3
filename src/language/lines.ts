export interface SourceLine {
  readonly text: string;
  /** Where it starts in the file or cell, counting from 1. */
  readonly number: number;
  /** It goes on, and the rest has not come. */
  readonly unfinished: boolean;
}

/** An open parenthesis is looked for this many lines ahead. One that is never closed is a slip on its own line. */
const LONGEST_GROUP = 200;

/** These hold commands, so a line break inside their parentheses stands for a semicolon. */
const HOLDS_COMMANDS = /^\s*(\(|rep(e|ea|eat)?\b|anim\w*\b|if\b|else\b)/i;

/** These take free text, in which a parenthesis need not be closed. */
const TAKES_TEXT = /^[\s\\]*(\*|(say|mess\w*|pause|sp|spa|spawn|ppl\w*|label|anno\w*|go|def\w*\s+sym\w*)\b)/i;

/** Parentheses and the mark of a comment, and all that hides them: an escape, and each kind of quotes. */
const TOKENS = /\\.|"[^"]*"|(_[DS]Q_).*?\1|(?<!\w)'[^'!]*'|[()!]/g;

/** A line without its comment, and how many more parentheses it opens than it closes. */
function scan(line: string): { code: string; opened: number } {
  let opened = 0;
  for (const { 0: token, index } of line.matchAll(TOKENS)) {
    if (token === "!") return { code: line.slice(0, index), opened };
    if (token === "(") opened++;
    else if (token === ")") opened--;
  }
  return { code: line, opened };
}

/** What stands before the backslash that continues a line. A comment may follow that backslash, but not hold it. */
function continuedPart(line: string): string | undefined {
  if (!line.includes("\\")) return undefined;
  const { code } = scan(line);
  const hasOpenQuote = code.replace(TOKENS, "").includes('"');
  const command = hasOpenQuote ? line : code.trimEnd();
  return command.endsWith("\\") ? command.slice(0, -1) : undefined;
}

function joinBackslashes(source: string): SourceLine[] {
  const lines: SourceLine[] = [];
  source
    .replace(/(\r\n|\r|\n)$/, "")
    .split(/\r\n|\r|\n/)
    .forEach((raw, index) => {
      const open = lines.at(-1)?.unfinished ? lines.pop() : undefined;
      const text = (open?.text ?? "") + raw.replace(/^\s*(yes|\.\.\.)\? ?/, "").trimEnd();
      const continued = continuedPart(text);
      lines.push({ text: continued ?? text, number: open?.number ?? index + 1, unfinished: continued !== undefined });
    });
  return lines;
}

/** The code of the lines from `first` to the one that closes its parentheses, if one does. */
function untilClosed(lines: readonly SourceLine[], first: number): string[] | undefined {
  const pieces: string[] = [];
  let depth = 0;
  for (const { text } of lines.slice(first, first + LONGEST_GROUP)) {
    const { code, opened } = scan(text);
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
    const isOpen = scan(line.text).opened > 0 && !TAKES_TEXT.test(line.text);
    const pieces = isOpen ? untilClosed(written, at) : undefined;
    if (pieces) at += pieces.length - 1;
    const text = pieces?.join(HOLDS_COMMANDS.test(line.text) ? ";" : " ") ?? line.text;
    lines.push({ text, number: line.number, unfinished: written[at].unfinished || (isOpen && !pieces) });
  }
  return lines;
}
