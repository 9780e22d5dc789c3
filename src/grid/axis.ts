import type { Attribute, StoredType } from "./attributes.js";
import { type Calendar, type DateTime, secondsOfDate } from "./calendar.js";
import { type Dimension, X, Y, Z } from "./dimensions.js";
import { hashOf } from "./hash.js";
import { unitNamed } from "./units.js";

/** Where the points of an axis lie. Coordinates always increase; `edges` has one more entry than `coordinates`. */
export type Spacing =
  | { readonly regular: true; readonly size: number; readonly start: number; readonly step: number }
  | {
      readonly regular: false;
      readonly size: number;
      readonly coordinates: Float64Array;
      readonly edges: Float64Array;
    };

/** How the coordinates of a time axis become dates. The unit is the axis's own. */
export interface TimeEncoding {
  readonly calendar: Calendar;
  readonly origin: DateTime;
  /** The origin as the user or the file wrote it, in Ferret's date layout. */
  readonly originText: string;
}

export interface AxisDefinition {
  /** Empty for an axis that an expression makes. */
  readonly name: string;
  readonly direction: Dimension;
  readonly spacing: Spacing;
  readonly units?: string;
  readonly positiveDown?: boolean;
  /** The length after which the axis repeats. It may exceed the span of the cells. */
  readonly modulo?: number;
  /** The user or the file said that it does not repeat, though it may look as if it does. */
  readonly neverRepeats?: boolean;
  /** What CANCEL AXIS/STRIDE brings back. A stride that does not divide the axis ends its repeating. */
  readonly unstrided?: { readonly spacing: Spacing; readonly lostModulo?: number };
  readonly time?: TimeEncoding;
  /** Its cells are calendar months, from DEFINE AXIS/MONTHLY. Its coordinates are days. */
  readonly trueMonths?: boolean;
  /** The name in the letter case that the user typed, which SAVE writes when mode UPCASE_OUTPUT is cancelled. */
  readonly spelling?: string;
  /** Its limits were given as dates. SAVE then names its calendar even if that is the usual one. */
  readonly definedByDates?: boolean;
  readonly attributes?: readonly Attribute[];
  readonly storedType?: StoredType;
}

/** An axis never changes. SET AXIS makes another, which `GridStore.replaceAxis` puts in its place. */
export interface Axis extends AxisDefinition {
  /** A hash of its name, cells and meaning, for the keys of cached results. It is the same in every session. */
  readonly id: number;
  readonly size: number;
  readonly units: string;
  /** Set when indices run on past both ends. */
  readonly period?: Period;
}

/** One repeat of an axis. */
export interface Period {
  /** In the axis's units. */
  readonly length: number;
  /** How many indices it takes: one more than the axis has if there is a void, and fewer if the ends overlap. */
  readonly cells: number;
}

/** Six axes, X to F. A missing one is "normal" to the grid. */
export type Axes = readonly (Axis | undefined)[];

export interface Grid {
  /** Empty for a grid that an expression makes. */
  readonly name: string;
  readonly axes: Axes;
  /** It came with a data set, and goes when no data set uses it. */
  readonly isFromFile?: boolean;
}

/** Files repeat a column at the seam for drawing, and models a few as a halo. */
const MOST_REPEATED_COLUMNS = 4;

/** The distance from the first cell's lower edge to the last cell's upper edge. */
export function spanOf({ spacing }: Pick<Axis, "spacing">): number {
  return spacing.regular ? spacing.size * spacing.step : spacing.edges[spacing.size] - spacing.edges[0];
}

/** How many longitudes come before the first one comes again, as 0 does in 0:360:10. */
function longitudesBeforeRepeat(definition: AxisDefinition): number | undefined {
  const { spacing } = definition;
  const slack = (1e-3 * spanOf(definition)) / spacing.size;
  if (!isLongitude(definition) || spanOf(definition) <= 360 + slack) return undefined;
  const at = (n: number): number => (spacing.regular ? spacing.start + n * spacing.step : spacing.coordinates[n]);
  const count = spacing.regular
    ? Math.round(360 / spacing.step)
    : spacing.coordinates.findIndex((value) => value >= at(0) + 360 - slack);
  const repeats = count > 1 && count < spacing.size && Math.abs(at(count) - at(0) - 360) <= slack;
  // Longitudes that go on and on, as along a track, are not the same places again.
  return repeats && spacing.size - count <= MOST_REPEATED_COLUMNS ? count : undefined;
}

function periodFor(definition: AxisDefinition): Period | undefined {
  const { modulo, spacing, neverRepeats } = definition;
  const cells = neverRepeats && modulo === undefined ? undefined : longitudesBeforeRepeat(definition);
  if (cells !== undefined) return { length: 360, cells };
  if (modulo === undefined) return undefined;
  const span = spanOf(definition);
  const hasVoid = modulo - span > (1e-3 * span) / spacing.size;
  return { length: modulo, cells: hasVoid ? spacing.size + 1 : spacing.size };
}

function idOf({ name, direction, spacing, units, modulo, neverRepeats, positiveDown, time }: AxisDefinition): number {
  const origin = time ? secondsOfDate(time.calendar, time.origin) : 0;
  const meaning = `${name} ${direction} ${units} ${modulo} ${neverRepeats} ${positiveDown} ${time?.calendar} ${origin}`;
  const cells = spacing.regular
    ? [Float64Array.of(spacing.start, spacing.step, spacing.size)]
    : [spacing.coordinates, spacing.edges];
  return hashOf(meaning, cells);
}

export function makeAxis(definition: AxisDefinition): Axis {
  const { spacing, units = "" } = definition;
  return { ...definition, id: idOf(definition), size: spacing.size, units, period: periodFor(definition) };
}

/** The same axis, never to repeat. */
export function withoutModulo<Definition extends AxisDefinition>(axis: Definition): Definition {
  const unstrided = axis.unstrided && { spacing: axis.unstrided.spacing };
  return { ...axis, modulo: undefined, neverRepeats: true, unstrided };
}

export function regularSpacing(start: number, step: number, size: number): Spacing {
  return { regular: true, size, start, step };
}

/** Cell edges halfway between points, with the outer cells centred on theirs. */
export function midpointEdges(coordinates: ArrayLike<number>): Float64Array {
  const size = coordinates.length;
  if (size === 1) return Float64Array.of(coordinates[0] - 0.5, coordinates[0] + 0.5);
  const edges = new Float64Array(size + 1);
  for (let i = 1; i < size; i++) edges[i] = (coordinates[i - 1] + coordinates[i]) / 2;
  edges[0] = 2 * coordinates[0] - edges[1];
  edges[size] = 2 * coordinates[size - 1] - edges[size - 1];
  return edges;
}

/** The spacing of increasing coordinates: regular if they and their edges are even, to within `tolerance` steps. */
export function spacingOf(coordinates: ArrayLike<number>, edges?: ArrayLike<number>, tolerance = 1e-7): Spacing {
  const size = coordinates.length;
  const cellEdges = edges ? Float64Array.from(edges) : midpointEdges(coordinates);
  const start = coordinates[0];
  const step = size > 1 ? (coordinates[size - 1] - start) / (size - 1) : cellEdges[1] - cellEdges[0];
  const near = (value: number, steps: number): boolean => Math.abs(value - start - steps * step) <= tolerance * step;
  let even = step > 0 && near(cellEdges[size], size - 0.5);
  for (let i = 0; even && i < size; i++) even = near(coordinates[i], i) && near(cellEdges[i], i - 0.5);
  if (even) return regularSpacing(start, step, size);
  return { regular: false, size, coordinates: Float64Array.from(coordinates), edges: cellEdges };
}

/** The axis 1, 2, 3 ... that pseudo-variables, constant arrays and many functions' results lie on. */
export const ABSTRACT_AXIS: Axis = makeAxis({
  name: "ABSTRACT",
  direction: X,
  spacing: regularSpacing(1, 1, 99_999_999),
});

function isInDegrees(axis: Pick<AxisDefinition, "units">): boolean {
  return unitNamed(axis.units ?? "")?.quantity === "angle";
}

export function isLongitude(axis: Pick<AxisDefinition, "direction" | "units">): boolean {
  return axis.direction === X && isInDegrees(axis);
}

export function isLatitude(axis: Pick<AxisDefinition, "direction" | "units">): boolean {
  return axis.direction === Y && isInDegrees(axis);
}

export function isDepth(axis: Axis): boolean {
  return axis.direction === Z && axis.positiveDown === true;
}

function sameSpacing(a: Spacing, b: Spacing): boolean {
  if (a.size !== b.size) return false;
  const close = (p: number, q: number): boolean => Math.abs(p - q) <= 1e-12 * Math.max(Math.abs(p), Math.abs(q));
  if (a.regular && b.regular) return close(a.start, b.start) && close(a.step, b.step);
  if (a.regular || b.regular) return false;
  return a.coordinates.every((c, i) => close(c, b.coordinates[i])) && a.edges.every((e, i) => close(e, b.edges[i]));
}

/** Whether two axes have the same cells with the same meaning, whatever their names. */
export function sameAxis(a: Axis, b: Axis): boolean {
  if (a === b) return true;
  const unitOf = (axis: Axis): string => unitNamed(axis.units)?.symbol ?? axis.units.toUpperCase();
  const originOf = (axis: Axis): string => JSON.stringify([axis.time?.calendar, axis.time?.origin]);
  return (
    sameSpacing(a.spacing, b.spacing) &&
    a.modulo === b.modulo &&
    Boolean(a.positiveDown) === Boolean(b.positiveDown) &&
    unitOf(a) === unitOf(b) &&
    originOf(a) === originOf(b)
  );
}
