/** Sizes past which input is refused. docs/limits.md states each one. */
export const LIMITS = {
  /** Parentheses, brackets and braces open at once in one command. */
  nesting: 100,
  /** Characters in one command, after substitution. */
  commandLength: 200_000,
  /** LET definitions that lead to one another. */
  definitionDepth: 200,
  /** GO files and REPEAT loops open at once. */
  scriptDepth: 100,
  /** Bytes in a GO file. */
  scriptBytes: 50_000_000,
  /** Values held in one array. Reductions and STAT stream, so their input may be larger. */
  fieldSize: 500_000_000,
  /** Values that stream through one calculation. */
  streamSize: 200_000_000_000,
} as const;
