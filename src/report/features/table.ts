// A listing of a collection: a row for each observation or feature, led by its feature's name and its coordinates.
import {
  type FeatureCollection,
  type FeatureCoordinate,
  featureKind,
  ownersOf,
  type Tier,
} from "../../datasets/features/collection.js";
import { rangeOfRows, slabAlong, valuesAt } from "../../datasets/features/rows.js";
import type { DatasetStore } from "../../datasets/store.js";
import { type Alignment, operandAt } from "../../evaluate/features/combine.js";
import { endsOn } from "../../evaluate/features/selection.js";
import type { Plan } from "../../evaluate/plan.js";
import { T, X, Y, Z } from "../../grid/dimensions.js";
import type { Region } from "../../grid/region.js";
import type { Values } from "../../grid/values.js";
import {
  axisTitle,
  formatCoordinate,
  formatLatitude,
  formatLongitude,
  notationOf,
  unusualCalendar,
} from "../coordinates.js";
import type { Fact } from "../facts.js";
import type { LabelModes } from "../label-modes.js";
import { transformAlong, transformLabel } from "../labels.js";
import { noticeOf } from "../list/cut.js";
import type { ListContext } from "../list/request.js";
import { withDigits } from "../numbers.js";
import { featureTitle, numbersText, rangeText, selectedRange } from "./ranges.js";

/** A column of words, by the row of the table. It is empty where the value is missing. */
export type Labels = (n: number) => string;

export interface NameColumn {
  readonly tier: Tier;
  /** The variable's name. Empty if the features have only numbers. */
  readonly name: string;
  /** "Profile-id". */
  readonly role: string;
  readonly isText: boolean;
  readonly labels: Labels;
}

export interface CoordinateColumn {
  readonly coordinate: FeatureCoordinate;
  readonly name: string;
  readonly labels: Labels;
}

export interface ValueColumn {
  readonly name: string;
  readonly title: string;
  readonly missing: number;
  readonly values: Values;
}

export interface FeatureTable {
  readonly collection: FeatureCollection;
  readonly tier: Tier;
  readonly path: string;
  readonly title: string;
  readonly subset: readonly Fact[];
  readonly length: number;
  /** The number of each row's station, or of its feature if there are no stations. */
  readonly numbers: Int32Array;
  /** Each row's feature, if the rows are observations. */
  readonly features?: Int32Array;
  readonly names: readonly NameColumn[];
  readonly coordinates: readonly CoordinateColumn[];
  readonly columns: readonly ValueColumn[];
  /** Says that rows were left out. */
  readonly notice?: string;
}

/** Significant digits of a longitude, a latitude and a depth. */
const DIGITS = [7, 5, 6];

/** What some features or stations are called. With no names of their own, they have their numbers. */
export function namesOf({ id, axis }: Tier, rows: Int32Array, datasets: DatasetStore): string[] {
  if (!id || rows.length === 0) return Array.from(rows, (row) => String(row + 1));
  const range = rangeOfRows(rows);
  const values = valuesAt(datasets.read(id, slabAlong(axis.direction, range)), rows, range.lo - 1);
  const digits = id.storedType === "float" ? 7 : 16;
  return Array.isArray(values) ? values : Array.from(values, (value) => withDigits(value, digits));
}

function coordinateText({ scale }: FeatureCoordinate, value: number, modes: LabelModes): string {
  if (Number.isNaN(value)) return "";
  const [notation, digits] = [notationOf(scale, modes), DIGITS[scale.direction] ?? 12];
  if (notation === "date") return formatCoordinate(scale, value, modes);
  if (notation === "longitude") return formatLongitude(value, 4);
  return notation === "latitude" ? formatLatitude(value, -digits) : withDigits(value, digits);
}

function coordinateName({ scale }: FeatureCoordinate): string {
  return { [X]: "LONGITUDE", [Y]: "LATITUDE", [Z]: scale.positiveDown ? "DEPTH" : "HEIGHT", [T]: "TIME" }[
    scale.direction as 0
  ];
}

/** In each direction that the region limits, the range of the rows that it holds. If it holds none, its own. */
function subsetOf({ dataset, selection, operands }: Alignment, region: Region, modes: LabelModes): Fact[] {
  const { features: collection } = dataset;
  // Ferret names the transform of the last variable alone: "(box smoothed by 3 pts)" for `sst, sst[t=@sbx]`.
  const last = operands[operands.length - 1];
  const places = collection.coordinates.flatMap((coordinate): Fact[] => {
    const limits = coordinate && region[coordinate.scale.direction];
    if (!limits || coordinate.tier.level > selection.tier.level) return [];
    const { scale } = coordinate;
    const asked = endsOn(coordinate, limits);
    const stored = selectedRange(collection, selection, coordinate) ?? asked;
    const isSplit = stored[1] - stored[0] > asked[1] - asked[0] + 1;
    const ends = (isSplit ? selectedRange(collection, selection, coordinate, asked[0] - 1e-3) : stored) ?? asked;
    const transform = transformAlong(last, scale.direction);
    const done = transform && `(${transformLabel(last, transform)})`;
    const text = [rangeText(scale, ends, modes), done, unusualCalendar(scale)].filter(Boolean).join(" ");
    return [[axisTitle(scale, scale.direction, modes), text]];
  });
  const numbered = collection.tiers.filter((tier) => tier !== collection.observations && region[tier.axis.direction]);
  const numbers = numbered.map((tier): Fact => [
    axisTitle(tier.axis, tier.axis.direction, modes),
    numbersText(collection, selection, tier),
  ]);
  return [...places, ...numbers.reverse()];
}

function isSampled({ provenance, extents }: Plan): boolean {
  return provenance.kind === "file" && !provenance.dataset?.features && extents.some(Boolean);
}

/** It has at most `most` rows. */
export function featureTable(
  alignment: Alignment,
  region: Region,
  most: number,
  { modes, paths, monitor, datasets }: ListContext,
): FeatureTable {
  const { dataset, selection, operands } = alignment;
  const { features: collection } = dataset;
  const { tier } = selection;
  const rows = selection.rows.subarray(0, Math.min(most, selection.rows.length));
  const ownersIn = (outer: Tier): Int32Array => ownersOf(collection, rows, tier, outer);

  const named = collection.tiers
    .slice(0, tier.level + 1)
    .filter((each) => each !== collection.observations && collection.type !== "Point");
  const names = named.map((each): NameColumn => {
    const kind = each === collection.features ? featureKind(collection.type) : collection.type.replace(/profile$/, "");
    const texts = namesOf(each, ownersIn(each), datasets);
    return {
      tier: each,
      name: each.id?.name.toUpperCase() ?? "",
      role: `${kind}-id`,
      isText: each.id?.type === "string",
      labels: (n) => texts[n],
    };
  });
  const coordinates = collection.coordinates.flatMap((coordinate): CoordinateColumn[] => {
    if (!coordinate || coordinate.tier.level > tier.level) return [];
    const values = valuesAt(coordinate.values, ownersIn(coordinate.tier));
    return [
      { coordinate, name: coordinateName(coordinate), labels: (n) => coordinateText(coordinate, values[n], modes) },
    ];
  });
  const columns = operands.map((operand, n) => ({
    name: operand.provenance.name.toUpperCase() || `EX#${n + 1}`,
    title:
      featureTitle(operand, collection.type, modes) +
      (isSampled(operand) ? ` (regrid: to ${collection.type} DSG grid)` : ""),
    missing: operand.provenance.missing,
    values: operandAt(operand, tier, rows, monitor),
  }));
  return {
    collection,
    tier,
    path: paths.display(dataset.location),
    title: dataset.title,
    subset: subsetOf(alignment, region, modes),
    length: rows.length,
    numbers: ownersIn(collection.tiers[0]).map((row) => row + 1),
    features: tier === collection.observations ? ownersIn(collection.features) : undefined,
    names,
    coordinates,
    columns,
    notice: noticeOf([rows.length, selection.rows.length, "rows"]),
  };
}
