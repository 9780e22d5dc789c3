// What Tab and Shift-Tab give. These types are exported, so this file imports nothing.

export interface Completion {
  readonly text: string;
  /** The label that JupyterLab shows beside it. */
  readonly type:
    | "keyword"
    | "property"
    | "function"
    | "variable"
    | "transform"
    | "axis"
    | "grid"
    | "dataset"
    | "symbol"
    | "palette"
    | "script"
    | "path";
}

/** What may replace the text from `start` to `end`. */
export interface Completions {
  readonly start: number;
  readonly end: number;
  readonly matches: readonly Completion[];
}

export interface Inspection {
  readonly text: string;
  readonly html?: string;
}
