// The rows of a collection that a region and the masks select.
import {
  type FeatureCollection,
  type FeatureCoordinate,
  orderingDirection,
  type Tier,
} from "../../datasets/features/collection.js";
import { FerretError, illegalLimits } from "../../diagnostics/errors.js";
import { type Dimension, INDEX_LETTERS, WORLD_LETTERS, X } from "../../grid/dimensions.js";
import { selectWithin, wholeAxis } from "../../grid/extent.js";
import { type Limits, positionOn, type Region } from "../../grid/region.js";
import { keyOf } from "../plan.js";
import type { FeatureDataset, Selection } from "./feature-plan.js";

/** One flag for each row of a tier. */
type Marks = Uint8Array;

const SELECTIONS_KEPT = 8;
const SINGLE_PRECISION = 2 ** -23;

const recent = new WeakMap<FeatureCollection, Map<string, Selection>>();

/** Each variable of an expression asks for the same rows. */
function remembered(collection: FeatureCollection, tier: Tier, key: string, mark: () => Marks): Selection {
  const known = recent.get(collection) ?? new Map<string, Selection>();
  recent.set(collection, known);
  const selection = known.get(key) ?? { tier, key, rows: markedRows(mark()) };
  known.delete(key);
  known.set(key, selection);
  if (known.size > SELECTIONS_KEPT) known.delete([...known.keys()][0]);
  return selection;
}

function markedRows(marks: Marks): Int32Array {
  const rows = new Int32Array(marks.reduce((count, mark) => count + mark, 0));
  for (let row = 0, n = 0; row < marks.length; row++) if (marks[row]) rows[n++] = row;
  return rows;
}

function marksOf({ tier, rows }: Selection): Marks {
  const marks = new Uint8Array(tier.axis.size);
  for (let n = 0; n < rows.length; n++) marks[rows[n]] = 1;
  return marks;
}

/** A row inherits the mark of its owner, and an owner is marked if any of its rows is. */
function carried({ tiers }: FeatureCollection, marks: Marks, from: number, to: number): Marks {
  let result = marks;
  for (let level = from; level !== to; level += Math.sign(to - from)) {
    const { owners } = tiers[to > from ? level + 1 : level];
    const next = new Uint8Array(to > from ? owners.length : tiers[level - 1].axis.size);
    if (to > from) for (let row = 0; row < owners.length; row++) next[row] = result[owners[row]];
    else for (let row = 0; row < owners.length; row++) next[owners[row]] |= result[row];
    result = next;
  }
  return result;
}

function keepBoth(marks: Marks, others: Marks): Marks {
  for (let row = 0; row < marks.length; row++) marks[row] &= others[row];
  return marks;
}

/** The ends of limits as values of a coordinate, least first. */
export function endsOn({ scale }: FeatureCoordinate, limits: Limits): [number, number] {
  const ends = [positionOn(scale, limits.lo), positionOn(scale, limits.hi)];
  return [Math.min(...ends), Math.max(...ends)];
}

/** Limits are met by a value that was rounded when it was stored. Longitudes meet them in any period. */
function keepWithin(marks: Marks, coordinate: FeatureCoordinate, ends: readonly number[]): void {
  const values = coordinate.values;
  const rounding = coordinate.variable.storedType === "float" ? SINGLE_PRECISION / 2 : 8 * Number.EPSILON;
  const wraps = coordinate.scale.direction === X;
  const slack = (end: number): number => rounding * (wraps ? 360 : Math.abs(end));
  const [lo, hi] = [ends[0] - slack(ends[0]), ends[1] + slack(ends[1])];
  for (let row = 0; row < marks.length; row++) {
    const value = wraps ? values[row] - 360 * Math.floor((values[row] - lo) / 360) : values[row];
    if (!(value >= lo && value <= hi)) marks[row] = 0;
  }
}

/** The observation whose cell holds a position. The outer cells reach half a step beyond the feature's ends. */
function nearestRow(values: Float64Array, first: number, end: number, position: number): number | undefined {
  let [nearest, next] = [-1, -1];
  let [isAbove, isBelow] = [false, false];
  const distance = (row: number): number => (row < 0 ? Infinity : Math.abs(values[row] - position));
  for (let row = first; row < end; row++) {
    isAbove ||= values[row] >= position;
    isBelow ||= values[row] <= position;
    if (distance(row) < distance(nearest)) [nearest, next] = [row, nearest];
    else if (distance(row) < distance(next) && values[row] !== values[nearest]) next = row;
  }
  const reach = next < 0 ? SINGLE_PRECISION * Math.abs(position) : Math.abs(values[next] - values[nearest]) / 2;
  return (isAbove && isBelow) || distance(nearest) <= reach ? nearest : undefined;
}

function keepNearest(marks: Marks, { starts }: FeatureCollection, values: Float64Array, position: number): void {
  const nearest = new Uint8Array(marks.length);
  for (let feature = 0; feature + 1 < starts.length; feature++) {
    const row = nearestRow(values, starts[feature], starts[feature + 1], position);
    if (row !== undefined) nearest[row] = 1;
  }
  keepBoth(marks, nearest);
}

function keepNumbered(marks: Marks, { axis }: Tier, limits: Limits): void {
  const range = selectWithin(wholeAxis(axis), limits);
  if (!range) {
    const letter = (limits.by === "index" ? INDEX_LETTERS : WORLD_LETTERS)[axis.direction];
    throw illegalLimits(`no feature exists at ${letter}=${limits.lo}`, `Axis extremes are ${letter}=1:${axis.size}`);
  }
  marks.fill(0, 0, range.lo - 1).fill(0, range.hi);
}

/** Indices were given in a direction where a collection has coordinates, and no axis to count along. */
export class IndexOnFeatures extends FerretError {
  constructor(readonly direction: Dimension) {
    const [index, world] = [INDEX_LETTERS[direction], WORLD_LETTERS[direction]];
    super(
      `command syntax: Limits by subscript /${index}= invalid for DSG data. Use /${world}= limits or select by feature`,
    );
  }
}

/** What the region and the mask say of one tier. Nothing if they leave it alone. */
function ownMarks(collection: FeatureCollection, tier: Tier, region: Region): Marks | undefined {
  let marks: Marks | undefined = collection.masks.get(tier)?.keep.slice();
  const current = (): Marks => (marks ??= new Uint8Array(tier.axis.size).fill(1));
  const numbers = tier === collection.observations ? undefined : region[tier.axis.direction];
  if (numbers) keepNumbered(current(), tier, numbers);
  for (const coordinate of collection.coordinates) {
    const limits = coordinate?.tier === tier && region[coordinate.scale.direction];
    if (!limits) continue;
    if (limits.by === "index") throw new IndexOnFeatures(coordinate.scale.direction);
    const [lo, hi] = endsOn(coordinate, limits);
    const orders =
      tier === collection.observations && coordinate.scale.direction === orderingDirection(collection.type);
    if (orders && lo === hi) keepNearest(current(), collection, coordinate.values, lo);
    else keepWithin(current(), coordinate, [lo, hi]);
  }
  return marks;
}

/** A feature or station is in a region if any of its observations is. */
export function selectRows(dataset: FeatureDataset, tier: Tier, region: Region): Selection {
  const { features: collection } = dataset;
  const masks = [...collection.masks].map(([{ level }, { key }]) => `${level}${key}`);
  const key = keyOf(tier.axis.id, dataset.features.version, JSON.stringify(region), ...masks);
  return remembered(collection, tier, key, () => {
    let marks: Marks = new Uint8Array(collection.tiers[0].axis.size).fill(1);
    let level = 0;
    for (const each of collection.tiers) {
      const own = ownMarks(collection, each, region);
      if (own) [marks, level] = [keepBoth(own, carried(collection, marks, level, each.level)), each.level];
    }
    return carried(collection, marks, level, tier.level);
  });
}

/** The rows of a tier that all the selections have, or that go with rows which they have. */
export function sharedRows(collection: FeatureCollection, tier: Tier, selections: readonly Selection[]): Selection {
  const keys = new Set(selections.map(({ key }) => key));
  if (keys.size === 1 && selections[0].tier === tier) return selections[0];
  return remembered(collection, tier, keyOf("shared", tier.axis.id, ...keys), () =>
    selections.map((each) => carried(collection, marksOf(each), each.tier.level, tier.level)).reduce(keepBoth),
  );
}
