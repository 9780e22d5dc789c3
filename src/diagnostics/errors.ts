/** A stretch of text that an error points at. */
export interface TextSpan {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

export interface ErrorDetails {
  /** Further lines: what was found, and the likely fix. */
  readonly details?: readonly string[];
  readonly place?: TextSpan;
}

/** A fault in the user's command or file. The message starts with Ferret's own wording, such as "illegal limits:". */
export class FerretError extends Error {
  readonly details: string[];
  place?: TextSpan;
  /** The commands that were running, innermost first. The interpreter fills this in. */
  readonly trace: TraceEntry[] = [];

  constructor(message: string, { details = [], place }: ErrorDetails = {}) {
    super(message);
    this.name = "FerretError";
    this.details = [...details];
    this.place = place;
  }
}

export interface TraceEntry {
  /** The path of a GO file, or nothing for the cell or prompt. */
  readonly file?: string;
  readonly line: number;
  readonly command: string;
}

/** The user asked to stop. Unlike other errors, it is not passed over in mode IGNORE_ERROR. */
export class Interrupted extends FerretError {
  constructor() {
    super("interrupted");
    this.name = "Interrupted";
  }
}

export function syntaxError(what: string, ...details: string[]): FerretError {
  return new FerretError(`command syntax: ${what}`, { details });
}

export function invalidCommand(what: string, ...details: string[]): FerretError {
  return new FerretError(`invalid command: ${what}`, { details });
}

export function illegalLimits(what: string, ...details: string[]): FerretError {
  return new FerretError(`illegal limits: ${what}`, { details });
}

export function notSupported(what: string, ...details: string[]): FerretError {
  return new FerretError(`not supported: ${what}`, { details });
}

export function improperAxis(what: string, ...details: string[]): FerretError {
  return new FerretError(`improper grid or axis definition: ${what}`, { details });
}
