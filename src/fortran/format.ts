// Fortran format specifications, such as (2F8.2,3X,I4), which FILE, LIST and FLOATSTR share.
import { type FerretError, syntaxError } from "../diagnostics/errors.js";

export type DataLetter = "F" | "E" | "ES" | "EN" | "D" | "G" | "I" | "A" | "L";

/** A descriptor that reads or writes one value. */
export interface DataEdit {
  readonly kind: "data";
  readonly letter: DataLetter;
  /** Absent in `(2F)` and `(A)`. */
  readonly width?: number;
  /** Digits after the point; for I, the least number of digits. */
  readonly digits?: number;
  readonly exponentDigits?: number;
}

export type EditDescriptor =
  | DataEdit
  | { readonly kind: "text"; readonly text: string }
  /** nX and TRn move right, and TLn moves by a negative count. */
  | { readonly kind: "move"; readonly by: number }
  /** Tn, counted from 1. */
  | { readonly kind: "tab"; readonly column: number }
  /** A slash. */
  | { readonly kind: "newRecord" }
  /** A colon: stop here if no values are left. */
  | { readonly kind: "stop" }
  /** kP. */
  | { readonly kind: "scale"; readonly power: number }
  | { readonly kind: "mode"; readonly mode: "S" | "SP" | "SS" | "BN" | "BZ" | "$" };

export interface FortranFormat {
  /** With repeat counts and groups written out. */
  readonly edits: readonly EditDescriptor[];
  /** Where `edits` starts again, on a new record, if values are left at its end: at the last outermost group. */
  readonly reversion: number;
}

const MOST_EDITS = 1_000_000;
const MOST_WIDTH = 100_000;
const MOST_NESTING = 100;

class FormatReader {
  private at = 0;
  reversion = 0;

  constructor(private readonly text: string) {}

  fault(what: string): FerretError {
    return syntaxError(`error in the format ${this.text}: ${what}`, "A Fortran format looks like (2F8.2,3X,I4).");
  }

  /** Consumes a sticky pattern, after any blanks. */
  take(pattern: RegExp): RegExpExecArray | null {
    while (this.text[this.at] === " " || this.text[this.at] === "\t") this.at++;
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (match) this.at = pattern.lastIndex;
    return match;
  }

  /** The edits up to the parenthesis that closes a group. */
  group(depth: number): EditDescriptor[] {
    if (depth > MOST_NESTING) throw this.fault(`more than ${MOST_NESTING} groups are open at once`);
    const edits: EditDescriptor[] = [];
    while (!this.take(/\)/y)) {
      if (this.take(/,/y)) continue;
      const count = this.take(/[-+]?\d+/y)?.[0];
      const counted = this.countedEdit(count === undefined ? undefined : Number(count));
      const isGroup = !counted && this.take(/\(/y) !== null;
      if (isGroup && depth === 0) this.reversion = edits.length;
      const unit = isGroup ? this.group(depth + 1) : [counted ?? this.repeatableEdit()];
      const repeats = counted ? 1 : Number(count ?? 1);
      if (repeats < 1) throw this.fault(`${count} is not a repeat count`);
      if (edits.length + repeats * Math.max(1, unit.length) > MOST_EDITS)
        throw this.fault(`it has more than ${MOST_EDITS} fields`);
      for (let i = 0; i < repeats; i++) for (const edit of unit) edits.push(edit);
    }
    return edits;
  }

  private width(value: number): number {
    if (value < 0 || value > MOST_WIDTH) throw this.fault(`the width ${value} is not within 0:${MOST_WIDTH}`);
    return value;
  }

  /** The descriptors whose leading number is not a repeat count. */
  private countedEdit(count: number | undefined): EditDescriptor | undefined {
    if (this.take(/X/iy)) return { kind: "move", by: this.width(count ?? 1) };
    if (count === undefined) return undefined;
    if (this.take(/P/iy)) return { kind: "scale", power: count };
    if (!this.take(/H/iy)) return undefined;
    this.at += this.width(count);
    return { kind: "text", text: this.text.slice(this.at - count, this.at) };
  }

  private repeatableEdit(): EditDescriptor {
    if (this.take(/\//y)) return { kind: "newRecord" };
    if (this.take(/:/y)) return { kind: "stop" };
    const quoted = this.take(/'(?:[^']|'')*'|"(?:[^"]|"")*"/y)?.[0];
    if (quoted) return { kind: "text", text: quoted.slice(1, -1).replaceAll(quoted[0].repeat(2), quoted[0]) };

    const tab = this.take(/T([LR]?) *(\d+)/iy);
    if (tab) {
      const count = this.width(Number(tab[2]));
      if (tab[1] === "") return { kind: "tab", column: Math.max(1, count) };
      return { kind: "move", by: tab[1].toUpperCase() === "L" ? -count : count };
    }
    const mode = this.take(/SP|SS|S|BN|BZ|\$/iy)?.[0].toUpperCase();
    if (mode) return { kind: "mode", mode: mode as "S" | "SP" | "SS" | "BN" | "BZ" | "$" };

    const data = this.take(/(ES|EN|[FEDGIAL]) *(\d+)?(?: *\. *(\d+)(?:E(\d+))?)?/iy);
    if (!data) {
      const rest = this.text.slice(this.at);
      throw this.fault(rest === "" ? "a parenthesis is not closed" : `nothing is known that starts ${rest}`);
    }
    const [width, digits, exponentDigits] = data.slice(2).map((part) => (part ? this.width(Number(part)) : undefined));
    return { kind: "data", letter: data[1].toUpperCase() as DataLetter, width, digits, exponentDigits };
  }
}

/** Parses a format, with its outer parentheses. */
export function parseFortranFormat(text: string): FortranFormat {
  const reader = new FormatReader(text);
  if (!reader.take(/\(/y)) throw reader.fault("it must be in parentheses");
  const edits = reader.group(0);
  if (!reader.take(/$/y)) throw reader.fault("there is text after its last parenthesis");
  return { edits, reversion: reader.reversion };
}
