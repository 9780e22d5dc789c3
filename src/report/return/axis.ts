// What RETURN= says of one direction.
import { type Axis, isLatitude, isLongitude } from "../../grid/axis.js";
import { coordinate } from "../../grid/cells.js";
import type { Extent } from "../../grid/extent.js";
import { numberedAxisName } from "../../grid/numbered-names.js";
import { lengthOf } from "../../grid/slab.js";
import { formatCoordinate } from "../coordinates.js";
import { inText } from "../label-modes.js";
import type { Question, ReturnValue } from "./question.js";

function axisNameOf(axis: Axis, { scope }: Question): string {
  if (axis.name === "") return numberedAxisName(axis, scope.grids);
  return scope.modes.isSet("UPCASE_OUTPUT") ? axis.name : (axis.spelling ?? axis.name);
}

function endOf(extent: Extent | undefined, end: "lo" | "hi", by: "world" | "index", { scope }: Question): ReturnValue {
  if (by === "index") return extent && !extent.collapsed ? extent[end] : 0;
  if (!extent) return "*";
  const { axis } = extent;
  const value = extent.collapsed ? extent.world[end === "lo" ? 0 : 1] : coordinate(axis, extent[end]);
  return axis.time || isLongitude(axis) || isLatitude(axis)
    ? formatCoordinate(axis, value, inText(scope.modes), true)
    : value;
}

/** What follows the letter of a direction, as in ISIZE or TSTART. */
export const AXIS_ITEMS: Readonly<
  Record<string, (extent: Extent | undefined, by: "world" | "index", question: Question) => ReturnValue>
> = {
  SIZE: (extent) => (extent ? lengthOf(extent) : 1),
  START: (extent, by, question) => endOf(extent, "lo", by, question),
  END: (extent, by, question) => endOf(extent, "hi", by, question),
  UNITS: (extent) => (extent?.axis.trueMonths ? "TRUMONTH" : extent?.axis.units),
  AXIS: (extent, _by, question) => (extent ? axisNameOf(extent.axis, question) : "NORMAL"),
};
