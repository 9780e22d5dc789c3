/** One page of help, before it is laid out as text, HTML or Markdown. */
export interface Topic {
  /** The name with what it takes: "LIST[/qualifiers] expression, ...". */
  readonly signature: string;
  readonly summary: string;
  /** Qualifiers, arguments or facts, each with a line about it. */
  readonly entries: readonly (readonly [string, string])[];
  readonly example?: string;
}

export function topicText({ signature, summary, entries, example }: Topic): string[] {
  const width = Math.max(0, ...entries.map(([name]) => name.length));
  const rows = entries.map(([name, meaning]) => `  ${name.padEnd(width)}  ${meaning}`.trimEnd());
  const sections = [
    [signature],
    summary === "" ? [] : summary.split("\n"),
    rows,
    example ? [`Example: ${example}`] : [],
  ];
  return sections.filter((lines) => lines.length > 0).flatMap((lines, n) => (n === 0 ? lines : ["", ...lines]));
}
