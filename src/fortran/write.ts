// Writes values under a Fortran format, by the rules of the Fortran standard.
import { type FerretError, invalidCommand } from "../diagnostics/errors.js";
import type { DataEdit, EditDescriptor, FortranFormat } from "./format.js";
import { exponentText, fixedText, leadingDigits } from "./numbers.js";

/** What gfortran gives a descriptor with no width, as in (2F): room for all the digits of a double. */
const DEFAULT_REAL = { width: 25, digits: 16 };
const DEFAULT_INTEGER_WIDTH = 12;

/** The state that kP and SP leave for the descriptors after them. */
interface EditModes {
  scale: number;
  plus: boolean;
}

/** A number that does not fit loses the zero before its point, and then becomes stars. A width of 0 fits any. */
function fitted(size: string, isNegative: boolean, width: number, { plus }: EditModes): string {
  const sign = isNegative ? "-" : plus ? "+" : "";
  const text = sign + (sign.length + size.length > width ? size.replace(/^0\.(?=\d)/, ".") : size);
  return width === 0 || text.length <= width ? text.padStart(width) : "*".repeat(width);
}

function fixedSize(value: number, decimals: number): string {
  return fixedText(Math.abs(value), decimals) + (decimals === 0 ? "." : "");
}

function powerText(power: number, { letter, exponentDigits }: DataEdit): string {
  const mark = letter === "D" ? "D" : "E";
  if (exponentDigits === undefined) return exponentText(power, mark);
  return `${mark}${power < 0 ? "-" : "+"}${String(Math.abs(power)).padStart(exponentDigits, "0")}`;
}

/** How many digits stand before the point. Less than none means zeros after it. */
function digitsBeforePoint(value: number, { letter }: DataEdit, decimals: number, scale: number): number {
  if (letter === "ES") return 1;
  if (letter !== "EN") return scale;
  const before = (count: number): number => (((leadingDigits(value, count).exponent % 3) + 3) % 3) + 1;
  return before(before(17) + decimals);
}

function exponentialSize(value: number, edit: DataEdit, decimals: number, scale: number): string {
  const before = digitsBeforePoint(value, edit, decimals, scale);
  const count = edit.letter === "EN" || before <= 0 ? decimals + before : decimals + 1;
  const { digits, exponent } = leadingDigits(value, Math.max(1, count));
  const mantissa =
    before > 0 ? `${digits.slice(0, before)}.${digits.slice(before)}` : `0.${"0".repeat(-before)}${digits}`;
  return mantissa + powerText(value === 0 ? 0 : exponent + 1 - before, edit);
}

function realField(value: number, edit: DataEdit, modes: EditModes): string {
  const { width, digits = 0 } = edit.width === undefined ? DEFAULT_REAL : { width: edit.width, digits: edit.digits };
  if (!Number.isFinite(value)) return fitted(Number.isNaN(value) ? "NaN" : "Inf", value < 0, width, modes);
  const exponential = (): string => fitted(exponentialSize(value, edit, digits, modes.scale), value < 0, width, modes);
  if (edit.letter === "F") {
    // With no width given, a number keeps its digits and a space before it, so that the file reads back.
    const isUnsuited = value !== 0 && (Math.abs(value) < 0.1 || Math.abs(value) >= 1e6);
    if (edit.width === undefined && isUnsuited) return exponential();
    return fitted(fixedSize(value * 10 ** modes.scale, digits), value < 0, width, modes);
  }
  if (edit.letter !== "G") return exponential();

  const wholeDigits = leadingDigits(value, Math.max(1, digits)).exponent + 1;
  if (wholeDigits < 0 || wholeDigits > digits) return exponential();
  const blanks = Math.min(Math.max(0, width - 1), (edit.exponentDigits ?? 2) + 2);
  const text = fitted(fixedSize(value, digits - wholeDigits), value < 0, width - blanks, modes);
  return text.padEnd(width, text.startsWith("*") ? "*" : " ");
}

function mismatch(edit: DataEdit, what: string): FerretError {
  const hint = "Give each string an A descriptor, and each number an F, E, G or I.";
  return invalidCommand(`the format's ${edit.letter}${edit.width ?? ""} cannot write ${what}`, hint);
}

function field(value: number | string, edit: DataEdit, modes: EditModes): string {
  const { letter, width } = edit;
  if (typeof value === "string") {
    if (letter !== "A" && letter !== "G") throw mismatch(edit, `the string "${value}"`);
    return width ? value.slice(0, width).padStart(width) : value;
  }
  if (letter === "A" || letter === "L") throw mismatch(edit, "a number");
  if (letter !== "I") return realField(value, edit, modes);
  const fieldWidth = width ?? DEFAULT_INTEGER_WIDTH;
  if (!Number.isFinite(value)) return "*".repeat(Math.max(1, fieldWidth));
  return fitted(
    fixedText(Math.trunc(Math.abs(value)), 0).padStart(edit.digits ?? 1, "0"),
    value <= -1,
    fieldWidth,
    modes,
  );
}

/** The text of one WRITE statement, as it is put together. */
class Writer implements EditModes {
  scale = 0;
  plus = false;
  endsLine = true;
  private finished = "";
  private record = "";
  private column = 0;

  get text(): string {
    return this.finished + this.record + (this.endsLine ? "\n" : "");
  }

  put(text: string): void {
    const { record, column } = this;
    if (column === record.length) this.record += text;
    else this.record = record.slice(0, column).padEnd(column) + text + record.slice(column + text.length);
    this.column += text.length;
  }

  apply(edit: Exclude<EditDescriptor, DataEdit>): void {
    if (edit.kind === "text") this.put(edit.text);
    else if (edit.kind === "move") this.column = Math.max(0, this.column + edit.by);
    else if (edit.kind === "tab") this.column = edit.column - 1;
    else if (edit.kind === "scale") this.scale = edit.power;
    else if (edit.kind === "newRecord")
      [this.finished, this.record, this.column] = [`${this.finished}${this.record}\n`, "", 0];
    else if (edit.kind === "mode" && edit.mode === "$") this.endsLine = false;
    else if (edit.kind === "mode" && edit.mode.startsWith("S")) this.plus = edit.mode === "SP";
  }
}

/** What one WRITE of these values gives, with its line ends. The format starts again on a new line as it runs out. */
export function writeFormatted({ edits, reversion }: FortranFormat, values: ArrayLike<number | string>): string {
  const writer = new Writer();
  let next = 0;
  for (let start = 0; ; start = reversion) {
    const first = next;
    for (let at = start; at < edits.length; at++) {
      const edit = edits[at];
      if (next === values.length && (edit.kind === "data" || edit.kind === "stop")) return writer.text;
      if (edit.kind === "data") writer.put(field(values[next++], edit, writer));
      else writer.apply(edit);
    }
    if (next === values.length) return writer.text;
    if (next === first) throw invalidCommand("the format has no descriptor, such as F8.2, to write a value with");
    writer.apply({ kind: "newRecord" });
  }
}
