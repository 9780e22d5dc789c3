/** What a Session emits. Each front end (kernel, script, prompt) shows these in its own way. */
export type Output = TextOutput | NoteOutput | TableOutput | FigureOutput | PlaceOutput | ProgressOutput | ErrorOutput;

/** Whole lines for standard output, with their line ends. */
export interface TextOutput {
  readonly type: "text";
  readonly text: string;
}

/** Whole lines for standard error, with their line ends. */
export interface NoteOutput {
  readonly type: "note";
  readonly text: string;
}

/** A listing in two forms. Only a rich session emits it; others emit the text alone. */
export interface TableOutput {
  readonly type: "table";
  readonly text: string;
  readonly html: string;
}

/** A finished figure. Only a rich session emits it. */
export interface FigureOutput {
  readonly type: "figure";
  /** Set if a place was kept for it. It then replaces that place. */
  readonly place?: number;
  /** A self-contained Vega-Lite 5 specification. */
  readonly spec: Record<string, unknown>;
  readonly png: Uint8Array;
  /** The size at which to show the PNG, in CSS pixels. */
  readonly width: number;
  readonly height: number;
  readonly text: string;
}

/** Keeps a place for a figure that is still being drawn, because text that belongs after it is about to come. */
export interface PlaceOutput {
  readonly type: "place";
  readonly place: number;
}

/** The state of a slow command. The last one for each command has `done` set. */
export interface ProgressOutput {
  readonly type: "progress";
  readonly label: string;
  readonly fraction: number;
  /** Set where the work cannot tell how far it is: how long the command has run. The fraction is then 0. */
  readonly seconds?: number;
  readonly done: boolean;
}

/** An error that stopped the text being run. */
export interface ErrorOutput {
  readonly type: "error";
  readonly name: string;
  readonly message: string;
  /** The whole report: the message, its details and the place. */
  readonly lines: readonly string[];
}
