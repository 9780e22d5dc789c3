// Words for a collection: where its rows lie, what was done to them, and which are masked.
import {
  type FeatureCollection,
  type FeatureCoordinate,
  featureKind,
  type FeatureType,
} from "../../datasets/features/collection.js";
import { valuesAt } from "../../datasets/features/rows.js";
import type { Selection } from "../../evaluate/features/feature-plan.js";
import { sharedRows } from "../../evaluate/features/selection.js";
import { intoPeriod } from "../../place/periods.js";
import type { Axis } from "../../grid/axis.js";
import { X } from "../../grid/dimensions.js";
import { formatCoordinate, formatPosition, notationOf } from "../coordinates.js";
import type { LabelModes } from "../label-modes.js";
import { type Labelled, titleOf, transformLabel, unitsOf } from "../labels.js";

export type Ends = readonly [number, number];

const RANGE_DECIMALS = 5;

/** Nothing if all are missing. */
export function endsOf(values: Float64Array): Ends | undefined {
  let [least, greatest] = [Infinity, -Infinity];
  for (let n = 0; n < values.length; n++) {
    if (values[n] < least) least = values[n];
    if (values[n] > greatest) greatest = values[n];
  }
  return least <= greatest ? [least, greatest] : undefined;
}

/** Over the selected rows, or those that go with them. Longitudes are counted from `west`, if that is given. */
export function selectedRange(
  collection: FeatureCollection,
  selection: Selection,
  coordinate: FeatureCoordinate,
  west?: number,
): Ends | undefined {
  const values = valuesAt(coordinate.values, sharedRows(collection, coordinate.tier, [selection]).rows);
  return endsOf(
    west === undefined || coordinate.scale.direction !== X
      ? values
      : values.map((value) => intoPeriod(value, west, 360)),
  );
}

/** Over the whole collection, with longitudes from 0 to 360. */
export function wholeRange({ scale, values }: FeatureCoordinate): Ends | undefined {
  return endsOf(scale.direction === X ? values.map((value) => intoPeriod(value, 0, 360)) : values);
}

export function endText(scale: Axis, value: number, modes: LabelModes): string {
  const notation = notationOf(scale, modes);
  return notation === "date" ? formatCoordinate(scale, value, modes) : formatPosition(notation, value, RANGE_DECIMALS);
}

/** "2.12 to 17.9293", or the one value. */
export function rangeText(scale: Axis, ends: Ends, modes: LabelModes): string {
  return [...new Set(ends.map((end) => endText(scale, end, modes)))].join(" to ");
}

/** The numbers of the first and last features or stations. */
export function numbersText(collection: FeatureCollection, selection: Selection, tier: Selection["tier"]): string {
  const { rows } = sharedRows(collection, tier, [selection]);
  return rows.length > 0 ? [...new Set([rows[0] + 1, rows[rows.length - 1] + 1])].join(" to ") : "none";
}

/** "Temperature (deg C) (maximum, each Profile)". */
export function featureTitle(plan: Labelled, type: FeatureType, modes: LabelModes): string {
  const units = plan.provenance.transforms.some(({ code }) => code === "NGD" || code === "NBD")
    ? ""
    : unitsOf(plan).trim();
  const transforms = plan.provenance.transforms.map(
    (each) => `${transformLabel(plan, each)}, each ${featureKind(type)}`,
  );
  const remarks = [units, ...transforms].filter((remark) => remark !== "");
  return titleOf(plan, modes) + remarks.map((remark) => ` (${remark})`).join("");
}
