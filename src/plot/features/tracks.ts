// The values of a collection as lists that a plot can draw, with a break between one line and the next.
import { type FeatureCoordinate, ownersOf, type Tier } from "../../datasets/features/collection.js";
import { valuesAt } from "../../datasets/features/rows.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { type Alignment, operandAt } from "../../evaluate/features/combine.js";
import { fileVariablePlan } from "../../evaluate/file-variable.js";
import type { Plan } from "../../evaluate/plan.js";
import { type Provenance, titleOrText } from "../../evaluate/provenance.js";
import type { Scope } from "../../evaluate/scope.js";
import { intoPeriod } from "../../place/periods.js";
import { DIMENSIONS } from "../../grid/dimensions.js";
import type { Extent } from "../../grid/extent.js";
import { SINGLE } from "../../grid/slab.js";
import { type Numbers, toDoubles } from "../../grid/values.js";
import { shorterWay } from "../../place/sphere.js";
import { selectedRange } from "../../report/features/ranges.js";
import type { Labelled } from "../../report/labels.js";

/** One quantity, line by line. */
export interface Tracks {
  readonly provenance: Provenance;
  readonly lines: readonly Float64Array[];
}

/** The selected rows that make one line, and the row of the tier above that they belong to. */
export interface Group {
  readonly owner: number;
  readonly rows: Int32Array;
}

const MOST_NAMED_STRINGS = 6;

export function groupsOf(tier: Tier, rows: Int32Array): Group[] {
  if (tier.level === 0) return [{ owner: 0, rows }];
  const { owners } = tier;
  const isInOrder = rows.every((row, n) => n === 0 || owners[row] >= owners[rows[n - 1]]);
  const ordered = isInOrder ? rows : rows.toSorted((a, b) => owners[a] - owners[b] || a - b);
  const groups: Group[] = [];
  for (let first = 0, end = 1; end <= ordered.length; end++) {
    if (end < ordered.length && owners[ordered[end]] === owners[ordered[first]]) continue;
    groups.push({ owner: owners[ordered[first]], rows: ordered.subarray(first, end) });
    first = end;
  }
  return groups;
}

function cutInto(values: Float64Array, groups: readonly Group[]): Float64Array[] {
  let end = 0;
  return groups.map(({ rows }) => {
    end += rows.length;
    return values.subarray(end - rows.length, end);
  });
}

function rowsOf(groups: readonly Group[]): Int32Array {
  const all = new Int32Array(groups.reduce((count, { rows }) => count + rows.length, 0));
  let end = 0;
  for (const { rows } of groups) {
    all.set(rows, end);
    end += rows.length;
  }
  return all;
}

/** Strings are numbered in the order in which they first come, and the title says how. */
export function valueTracks(
  operand: Plan,
  { selection }: Alignment,
  groups: readonly Group[],
  monitor: Monitor,
): Tracks {
  const { provenance } = operand;
  const values = operandAt(operand, selection.tier, rowsOf(groups), monitor);
  if (!Array.isArray(values)) return { provenance, lines: cutInto(toDoubles(values as Numbers), groups) };
  const numbers = new Map([...new Set(values)].map((text, n) => [text, n + 1]));
  const key =
    numbers.size > MOST_NAMED_STRINGS
      ? "numbered in order"
      : [...numbers].map(([text, n]) => `${n} ${text}`).join(", ");
  return {
    provenance: { ...provenance, title: `${titleOrText(provenance) || provenance.name}: ${key}` },
    lines: cutInto(
      Float64Array.from(values, (text) => numbers.get(text) ?? NaN),
      groups,
    ),
  };
}

/** Times are marked as such, so that their axis shows dates. */
export function coordinateTracks(
  coordinate: FeatureCoordinate,
  { dataset, selection }: Alignment,
  groups: readonly Group[],
  scope: Scope,
): Tracks {
  const { variable, tier, scale } = coordinate;
  const rows = ownersOf(dataset.features, rowsOf(groups), selection.tier, tier);
  const provenance = {
    ...fileVariablePlan(dataset, variable, scope).provenance,
    units: scale.units,
    time: scale.time,
  };
  return { provenance, lines: cutInto(valuesAt(coordinate.values, rows), groups) };
}

/** The west end of the narrowest band that holds some longitudes: just after the widest gap between them. */
function westEnd(lines: readonly Float64Array[]): number {
  const occupied = new Array<boolean>(360).fill(false);
  for (const line of lines)
    for (const value of line) if (Number.isFinite(value)) occupied[Math.floor(intoPeriod(value, 0, 360)) % 360] = true;
  const degrees = [...occupied.keys()].filter((degree) => occupied[degree]);
  const gaps = degrees.map((degree, n) => intoPeriod(degree - (degrees.at(n - 1) as number), 1, 360));
  const west = degrees[gaps.indexOf(Math.max(...gaps))] ?? 0;
  return west >= 180 && lines.some((line) => line.some((value) => value < west)) ? west - 360 : west;
}

/** Longitudes that do not jump at the date line or at Greenwich. A line that is `joined` takes the shorter way. */
export function continuous({ provenance, lines }: Tracks, joined: boolean, west = westEnd(lines)): Tracks {
  const unwrapped = lines.map((line) => {
    let last = NaN;
    return line.map((value) => {
      if (Number.isNaN(value)) return value;
      last = joined && !Number.isNaN(last) ? last + shorterWay(value - last) : intoPeriod(value, west, 360);
      return last;
    });
  });
  return { provenance, lines: unwrapped };
}

/** For the labels above a plot: the range of each coordinate, as if it had been reduced to a point. */
export function placed(provenance: Provenance, { dataset, selection }: Alignment): Labelled {
  const extents = DIMENSIONS.map((d): Extent | undefined => {
    const coordinate = dataset.features.coordinates.at(d);
    const isOwn = coordinate && coordinate.tier.level <= selection.tier.level;
    const world = isOwn ? selectedRange(dataset.features, selection, coordinate) : undefined;
    return coordinate && world && { axis: coordinate.scale, ...SINGLE, world, reach: SINGLE, collapsed: SINGLE };
  });
  return { provenance: { ...provenance, dataset, transforms: [] }, extents };
}
