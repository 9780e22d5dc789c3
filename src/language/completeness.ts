import { blockWordOf } from "./blocks.js";
import { logicalLines } from "./lines.js";
import { parseCommand, parseConditional, splitStatements } from "./parse.js";

export type Completeness =
  { readonly status: "complete" | "invalid" } | { readonly status: "incomplete"; readonly indent: string };

/** How many IF blocks a line opens, less those that it closes. */
function blocksOpenedBy(line: string): number {
  return splitStatements(line).reduce((opened, statement) => {
    const { word } = parseCommand(statement);
    if (blockWordOf(word) === "ENDIF") return opened - 1;
    if (blockWordOf(word) !== "IF") return opened;
    return parseConditional(statement.slice(word.length)).opensBlock ? opened + 1 : opened;
  }, 0);
}

/** Whether a console should run what has been typed, or wait for more lines. */
export function completenessOf(source: string): Completeness {
  const lines = logicalLines(source);
  let depth = 0;
  try {
    for (const { text } of lines) {
      depth += blocksOpenedBy(text);
      if (depth < 0) return { status: "invalid" };
    }
  } catch {
    return { status: "invalid" };
  }
  const continues = lines.some(({ unfinished }) => unfinished);
  if (depth === 0 && !continues) return { status: "complete" };
  return { status: "incomplete", indent: "  ".repeat(depth + Number(continues)) };
}
