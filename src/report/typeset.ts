// Labels as a figure shows them, where a listing has only capitals and plain letters.
import type { Dimension } from "../grid/dimensions.js";
import type { Extent } from "../grid/extent.js";
import { axisTitle, notationOf } from "./coordinates.js";
import type { LabelModes } from "./label-modes.js";
import { type Labelled, rangeLabel } from "./labels.js";

/** The names of axes that Ferret writes in capitals. */
const AXIS_WORD = /^(LONGITUDE|LATITUDE|DEPTH|TIME|FORECAST|CALENDAR|DATA SET)(?=$| ?:| \(m\))/;

/** Any title, whether an axis's or a file's own: "DEPTH (m)" is shown as "Depth (m)". */
export function typesetTitle(title: string): string {
  return title.replace(AXIS_WORD, (word) => word[0] + word.slice(1).toLowerCase()).replace(" : ", ": ");
}

/** Where a result lies in one direction, in parts. */
export interface PositionLabel {
  /** "LONGITUDE". */
  readonly title: string;
  /** "20E(380) to 140W (averaged)". */
  readonly range: string;
  /** "Longitude: 20°E to 140°W (averaged)". */
  readonly typeset: string;
}

/** The plan must have the direction. */
export function positionLabel(plan: Labelled, dimension: Dimension, modes: LabelModes): PositionLabel {
  const { axis } = plan.extents[dimension] as Extent;
  const title = axisTitle(axis, dimension, modes);
  const range = rangeLabel(plan, dimension, modes);
  const isAngle = ["longitude", "latitude"].includes(notationOf(axis, modes));
  const shown = isAngle ? range.replace(/(\d)([EWNS])\b(\(-?[\d.]+\))?/g, "$1°$2") : range;
  return { title, range, typeset: `${typesetTitle(title)}: ${shown}` };
}
