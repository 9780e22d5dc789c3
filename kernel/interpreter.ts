// All that the kernel knows of a language.

/** One thing in several forms, by MIME type. */
export type MimeBundle = Record<string, unknown>;

export type CellOutput =
  | { readonly kind: "stream"; readonly name: "stdout" | "stderr"; readonly text: string }
  /** A later display of the same cell with the same `id` replaces this one. */
  | { readonly kind: "display"; readonly data: MimeBundle; readonly metadata?: MimeBundle; readonly id?: string }
  /** Replaces the cell's progress report. Without `data`, it takes the report away. */
  | { readonly kind: "progress"; readonly data?: MimeBundle };

export interface Failure {
  readonly name: string;
  readonly message: string;
  /** The whole report, for a person to read. */
  readonly lines: readonly string[];
}

/** "exit" means that the code asked to leave the program. */
export type ExecutionReply = { readonly status: "ok" | "exit" } | { readonly status: "error"; readonly error: Failure };

export interface CompletenessReply {
  readonly status: "complete" | "incomplete" | "invalid";
  readonly indent?: string;
}

/** What may replace the text from `start` to `end`. */
export interface CompletionReply {
  readonly start: number;
  readonly end: number;
  readonly matches: readonly { readonly text: string; readonly type: string }[];
}

export interface InspectionReply {
  readonly text: string;
  readonly html?: string;
}

/** It runs in a thread of its own, so it may block. Positions in code count UTF-16 units. */
export interface Interpreter {
  execute(code: string): Promise<ExecutionReply>;
  isComplete(code: string): CompletenessReply;
  complete(code: string, cursor: number): CompletionReply;
  inspect(code: string, cursor: number): InspectionReply | undefined;
}

/** What an interpreter is given. */
export interface InterpreterHost<Output> {
  /** Sends an output of the running `execute` at once. */
  readonly emit: (output: Output) => void;
  /** Its first element becomes 1 when the user asks to stop. */
  readonly interruptFlag: Int32Array;
}

/** The language's part of the reply to kernel_info. It is plain data, so the reply need not wait for the interpreter. */
export interface KernelDescription {
  readonly implementation: string;
  readonly implementation_version: string;
  readonly banner: string;
  readonly help_links: { text: string; url: string }[];
  readonly language_info: {
    readonly name: string;
    readonly version: string;
    readonly mimetype: string;
    readonly file_extension: string;
    readonly codemirror_mode: string;
    readonly pygments_lexer: string;
  };
}
