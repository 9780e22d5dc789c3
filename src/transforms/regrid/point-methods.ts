import { coordinate, lowerEdge, pointAtOrBelow, upperEdge, wrapIndex } from "../../grid/cells.js";
import { overlap } from "../../grid/slab.js";
import { longitudeExample, type PointMethod } from "./declaration.js";
import { cellsBetween, converter, dateConverter } from "./geometry.js";
import { pointAt } from "./stencil.js";

function interpolating(converterOf: typeof converter): PointMethod["locator"] {
  return ({ source: { axis }, destination }) => {
    const convert = converterOf(destination, axis);
    return (index) => {
      const position = convert(coordinate(destination, index));
      if (Number.isNaN(position)) return undefined;
      const exact = pointAt(axis, position);
      if (exact !== undefined) return [exact, 0];
      const below = pointAtOrBelow(axis, position);
      if (!axis.period && (below < 1 || below >= axis.size)) return undefined;
      return [below, (position - coordinate(axis, below)) / (coordinate(axis, below + 1) - coordinate(axis, below))];
    };
  };
}

export const LIN: PointMethod = {
  kind: "point",
  code: "LIN",
  label: "lin. interp.",
  summary: "Linear interpolation between the two nearest points",
  example: longitudeExample("LIN"),
  copies: false,
  calendars: "scaled",
  locator: interpolating(converter),
};

export const DATE: PointMethod = {
  kind: "point",
  code: "DATE",
  label: "interp. by date",
  summary: "Linear interpolation to the same date in the source's calendar, and missing where that has no such date",
  example:
    "DEFINE AXIS/T=1-JAN-2000:1-JAN-2001:1/UNITS=days/CALENDAR=NOLEAP model; LET day = L[GT=model]; " +
    "DEFINE AXIS/T=27-FEB-2000:2-MAR-2000:1/UNITS=days real; LIST day[GT=real@DATE]",
  copies: false,
  calendars: "by date",
  locator: interpolating(dateConverter),
};

export const ASN: PointMethod = {
  kind: "point",
  code: "ASN",
  label: "index assn",
  summary: "Point n of the source becomes point n of the destination",
  example: longitudeExample("ASN"),
  copies: true,
  calendars: "ignored",
  locator: () => (index) => [index, 0],
};

/** Coordinates often come from single-precision files, so they need agree only that far. */
const SINGLE_PRECISION = 2 ** -21;

export const XACT: PointMethod = {
  kind: "point",
  code: "XACT",
  label: "exact match",
  summary: "The source point with the same coordinate, and missing where there is none",
  example: longitudeExample("XACT"),
  copies: true,
  locator({ source: { axis }, destination }) {
    const convert = converter(destination, axis);
    return (index) => {
      const exact = pointAt(axis, convert(coordinate(destination, index)), SINGLE_PRECISION);
      return exact === undefined ? undefined : [exact, 0];
    };
  },
};

export const NRST: PointMethod = {
  kind: "point",
  code: "NRST",
  label: "nearst coord",
  summary: "The nearest source point, or the upper of two, for each cell that overlaps the source",
  example: longitudeExample("NRST"),
  copies: true,
  calendars: "scaled",
  locator({ source: { axis, reach }, destination }) {
    const convert = converter(destination, axis);
    const isVoid = (index: number): boolean => wrapIndex(axis, index) > axis.size;
    return (index) => {
      const cells = cellsBetween(axis, convert(lowerEdge(destination, index)), convert(upperEdge(destination, index)));
      if (!cells || !overlap(cells, reach) || (cells.lo === cells.hi && isVoid(cells.lo))) return undefined;
      const position = convert(coordinate(destination, index));
      const below = pointAtOrBelow(axis, position);
      if (below < reach.lo || below >= reach.hi) return [below < reach.lo ? reach.lo : reach.hi, 0];
      const [back, ahead] = [position - coordinate(axis, below), coordinate(axis, below + 1) - position];
      return [ahead <= back * (1 + 1e-9) ? below + 1 : below, 0];
    };
  },
};

/** What `i=lo:hi:step` does when it names no method. Ferret calls it linear interpolation. */
export function striding(first: number, step: number): PointMethod {
  return { ...LIN, copies: true, locator: () => (index) => [first + (index - 1) * step, 0] };
}
