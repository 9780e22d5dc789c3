// FILE/FORMAT=(...): numbers in fields of fixed width, as Fortran's formatted input reads them.
import { syntaxError } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { type DataEdit, type FortranFormat, parseFortranFormat } from "../../fortran/format.js";
import type { Source } from "../sources/source.js";
import { type ReadOptions, settingsOf, SKIPPED, type Table } from "./column.js";
import { isMissingWord } from "./numbers.js";
import { namesOf, readRecords, recordLength, type RecordReader } from "./records.js";
import { shown, TextFile } from "./text-file.js";

const FIELD = /^([-+]?)(\d*)(?:(\.)(\d*))?(?:[ED]([-+]?\d+)|([-+]\d+))?$/i;

/** A blank field is zero. With no point, the last digits are decimals; with no exponent, the scale factor applies. */
function fieldValue(field: string, { letter, digits = 0 }: DataEdit, scale: number): number | undefined {
  const match = FIELD.exec(field);
  if (!match) return isMissingWord(field) ? NaN : undefined;
  const [, sign, whole, point, decimals = "", lettered, bare] = match;
  const power = letter === "I" ? 0 : Number(lettered ?? bare ?? -scale) - (point ? 0 : digits);
  return Number(`${sign}0${whole}.${decimals}e${Math.max(-9999, Math.min(9999, power))}`);
}

class FixedReader implements RecordReader {
  private line = "";
  private lineStart = 0;
  private position: number;
  private column = 0;
  private readonly names: readonly string[];

  constructor(
    private readonly file: TextFile,
    private readonly format: FortranFormat,
    options: ReadOptions,
    private readonly monitor: Monitor,
  ) {
    this.position = file.skipLines(0, options.skip ?? 0);
    this.names = namesOf(options);
  }

  get fraction(): number {
    return this.position / this.file.bytes.length;
  }

  next(record: Float64Array): boolean {
    const { edits, reversion } = this.format;
    const start = this.position;
    let [filled, scale, blank] = [0, 0, ""];
    let hasLine = this.nextLine();
    for (let at = 0; hasLine; at++) {
      const edit = edits.at(at);
      if (filled === record.length && (edit === undefined || edit.kind === "data" || edit.kind === "stop")) break;
      if (edit === undefined) at = reversion - 1;
      if (edit === undefined || edit.kind === "newRecord") hasLine = this.nextLine();
      else if (edit.kind === "data") record[filled] = this.readField(edit, scale, blank, filled++);
      else if (edit.kind === "move") this.column = Math.max(0, this.column + edit.by);
      else if (edit.kind === "text") this.column += edit.text.length;
      else if (edit.kind === "tab") this.column = edit.column - 1;
      else if (edit.kind === "scale") scale = edit.power;
      else if (edit.kind === "mode" && edit.mode.startsWith("B")) blank = edit.mode === "BZ" ? "0" : "";
    }
    if (filled > 0 && filled < record.length)
      this.monitor.note(`${this.file.place(start)} starts a last record that is not whole, and is left out`);
    return filled === record.length;
  }

  private nextLine(): boolean {
    if (this.position >= this.file.bytes.length) return false;
    this.lineStart = this.position;
    this.position = this.file.skipLines(this.position);
    this.line = this.file.text(this.lineStart, this.position - 1);
    this.column = 0;
    return true;
  }

  private readField(edit: DataEdit, scale: number, blank: string, place: number): number {
    const { line, column } = this;
    // With no width, a field is the next word.
    const width = edit.width || (/^\s*[^\s,]*,?/.exec(line.slice(column))?.[0].length ?? 0);
    const whole = line.slice(column, column + width);
    // A comma ends a field early.
    const comma = edit.letter === "A" ? -1 : whole.indexOf(",");
    this.column += comma < 0 ? width : comma + 1;
    if (this.names[place % this.names.length] === SKIPPED) return NaN;

    const field = (comma < 0 ? whole : whole.slice(0, comma)).trimStart();
    const value = fieldValue(field.replace(/\s/g, blank), edit, scale);
    if (value !== undefined) return value;
    const what = `${shown(field)} in characters ${column + 1}:${column + width} is not a number`;
    throw this.file.fault(this.lineStart, what, "Check /FORMAT and /SKIP.");
  }
}

export function readFixedFormat(source: Source, formatText: string, options: ReadOptions, monitor: Monitor): Table {
  const { location } = source;
  const format = parseFortranFormat(formatText);
  const fieldsFrom = (start: number): number => format.edits.slice(start).filter(({ kind }) => kind === "data").length;
  if (fieldsFrom(0) < recordLength(options) && fieldsFrom(format.reversion) === 0)
    throw syntaxError(`the format ${formatText} has too few fields for numbers`);
  const columns = readRecords(
    location,
    new FixedReader(new TextFile(source, monitor), format, options, monitor),
    options,
    monitor,
  );
  return { format: "ascii", columns, settings: settingsOf(formatText, options, recordLength(options)) };
}
