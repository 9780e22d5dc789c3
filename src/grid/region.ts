import { FerretError } from "../diagnostics/errors.js";
import type { Axis } from "./axis.js";
import { type DateTime, isValidDate, MONTH_NAMES } from "./calendar.js";
import { isTimeAxis, valueAtDate } from "./time.js";

/** A coordinate, or a date that becomes one once the axis and its calendar are known. */
export type Position = number | DateTime;

/** What the user asks for in one direction. A single point has `lo` equal to `hi`. */
export type Limits =
  | { readonly by: "index"; readonly lo: number; readonly hi: number }
  | {
      readonly by: "world";
      readonly lo: Position;
      readonly hi: Position;
      /** They are of LON=, LAT= or DEPTH=; or they were written with E, W, N or S, and so may be meant that way. */
      readonly meaning?: "true" | "hemisphere";
    };

/** Limits for each of the six directions, where there are any. */
export type Region = readonly (Limits | undefined)[];

export const NO_REGION: Region = [undefined, undefined, undefined, undefined, undefined, undefined];

export function isUnlimited(region: Region): boolean {
  return region === NO_REGION || region.every((limits) => limits === undefined);
}

export function positionOn(axis: Axis, position: Position): number {
  if (typeof position === "number") return position;
  const written = `${position.day}-${MONTH_NAMES[position.month - 1]}-${String(position.year).padStart(4, "0")}`;
  if (!isTimeAxis(axis)) {
    throw new FerretError(`illegal limits: ${written} is a date, but axis ${axis.name} has no calendar`);
  }
  if (!isValidDate(axis.time.calendar, position)) {
    throw new FerretError(`illegal limits: there is no ${written} in the ${axis.time.calendar} calendar`);
  }
  return valueAtDate(axis, position);
}

/** `over` where it has limits, and `under` elsewhere. */
export function overlayRegion(under: Region, over: Region): Region {
  return over === NO_REGION ? under : under.map((limits, d) => over[d] ?? limits);
}
