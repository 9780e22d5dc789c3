// How the values of one variable are written in a table.
import type { Provenance } from "../../evaluate/provenance.js";
import { SECONDS_PER_DAY } from "../../grid/calendar.js";
import { dateAt, originSeconds, secondsPerUnit } from "../../grid/time.js";
import type { Numbers } from "../../grid/values.js";
import { DATE_WIDTHS, dateStyleOf, formatDate } from "../dates.js";
import type { LabelModes } from "../label-modes.js";
import { columnFormat, MISSING_TEXT } from "../numbers.js";
import type { ListedColumn } from "./listing.js";

export interface CellFormat {
  readonly isText: boolean;
  readonly width: number;
  /** Not padded. */
  text(value: number | string): string;
}

/** Writes the values of a variable that holds times as dates: with a time of day only if some value has one. */
export function dateFormat(provenance: Provenance, values: Numbers, modes: LabelModes): CellFormat | undefined {
  // A count or a variance of times is no time.
  const keepsTimes = ({ code }: { code: string }): boolean => ["MIN", "MAX", "AVE", "SHF", "ITP"].includes(code);
  if (!provenance.time || !provenance.transforms.every(keepsTimes)) return undefined;
  const scale = { units: provenance.units, time: provenance.time };
  const [origin, unit] = [originSeconds(scale), secondsPerUnit(scale)];
  const hasClock = values.some((value) => Math.abs(Math.round(origin + value * unit) % SECONDS_PER_DAY) > 0);
  const style = { ...dateStyleOf(modes), precision: hasClock ? "seconds" : "days" } as const;
  return {
    isText: false,
    width: DATE_WIDTHS[style.precision] + 2,
    text: (value) => (Number.isFinite(value) ? formatDate(dateAt(scale, value as number), style) : MISSING_TEXT),
  };
}

export function cellFormat({ plan, values }: ListedColumn, precision: number, modes: LabelModes): CellFormat {
  if (Array.isArray(values)) {
    const longest = values.reduce((length, value) => Math.max(length, value.length), 0);
    return { isText: true, width: longest + 2, text: (value) => `"${value}"` };
  }
  return dateFormat(plan.provenance, values, modes) ?? { isText: false, ...columnFormat(values, precision) };
}

export function paddedCell(format: CellFormat, value: number | string, width = format.width): string {
  return format.isText ? format.text(value).padEnd(width) : format.text(value).padStart(width);
}
