// What can be asked of a new axis, and of one that is to change.
import type { StoredType } from "../attributes.js";
import type { Axis, TimeEncoding } from "../axis.js";
import type { Calendar } from "../calendar.js";
import type { Dimension } from "../dimensions.js";
import type { Position } from "../region.js";

/** `lo:hi:delta`, as coordinates or as dates. */
export interface AxisSpan {
  readonly lo: Position;
  readonly hi: Position;
  readonly delta?: number;
  /** An end was written with a hemisphere, as in 160E. */
  readonly inDegrees: boolean;
}

/** A date at which the coordinate is 0, before a calendar is chosen. */
export type TimeOrigin = Omit<TimeEncoding, "calendar">;

/** The axis is to repeat: after this length, or else after one that suits it. */
export interface Modulo {
  readonly length?: number;
}

/** Where the points of a new axis lie. */
export interface PointOptions {
  readonly span?: AxisSpan;
  /** The coordinates, then any lists of bounds. They take the place of a span. */
  readonly values?: readonly Float64Array[];
  /** In place of a span's delta, or how many of the values to use. */
  readonly count?: number;
  /** The span or the values give the edges of the cells, and not their centres. */
  readonly byEdges: boolean;
  readonly hasBounds: boolean;
  /** One cell for each calendar month. */
  readonly monthly: boolean;
}

export interface NewAxisOptions extends PointOptions {
  /** In the letter case that the user typed. */
  readonly name: string;
  readonly direction: Dimension;
  readonly units?: string;
  /** Quotes may keep the letter case of the units. */
  readonly unitsAreQuoted: boolean;
  readonly isDepth: boolean;
  readonly origin?: TimeOrigin;
  readonly calendar?: Calendar;
  /** The calendar's name as it was typed. */
  readonly calendarSpelling?: string;
  readonly modulo?: Modulo;
  /** It gives the units, calendar, origin and period that are not stated. */
  readonly model?: Axis;
}

/** What is left out stays as it was. */
export interface AxisChanges {
  readonly name?: string;
  /** The coordinates keep their values. */
  readonly units?: string;
  readonly origin?: TimeOrigin;
  readonly calendar?: Calendar;
  readonly isDepth?: boolean;
  readonly modulo?: Modulo;
  /** Space the points evenly between the first and the last. */
  readonly regular?: boolean;
  /** The type that SAVE writes. With no type in it, SAVE chooses. */
  readonly output?: { readonly type?: StoredType };
}
