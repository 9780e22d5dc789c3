/** A line of a heading: a label and its value. With no label, it continues the line before. */
export type Fact = readonly [label: string, value: string];

const INDENT = " ".repeat(13);

/** With the colons under one another, as above one variable. */
export function alignedFacts(facts: readonly Fact[]): string[] {
  return facts.map(([label, value]) => `${INDENT}${label.padEnd(9)}${label === "" ? " " : ":"} ${value}`);
}

/** As above several variables, and in STAT. */
export function plainFacts(facts: readonly Fact[]): string[] {
  return facts.map(([label, value]) => INDENT + (label === "" ? value : `${label}: ${value}`));
}

/** What each column of a listing holds: " Column  1: SST is SEA SURFACE TEMPERATURE". */
export function legendLines(columns: readonly string[]): string[] {
  return columns.map((text, n) => ` Column ${String(n + 1).padStart(2)}: ${text}`);
}
