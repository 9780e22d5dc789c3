// A calculation while it is being made: the axes of its latest variable, and random limits on them.
import { bisectRight } from "d3-array";
import type { PythonRandom } from "./python-random.js";
import { type Axes, type Axis, type Direction, INDEX, type Sources } from "./sources.js";

/** Where a calculation looks. Its limits all lie near one place, so that they overlap. */
export type Focus = Readonly<Record<Direction, { readonly centre: number; readonly reach: number }>>;

export interface Draft {
  readonly random: PythonRandom;
  readonly sources: Sources;
  readonly focus: Focus;
  readonly axes: Map<Direction, Axis>;
  /** The directions that still have a range. */
  readonly free: Set<Direction>;
}

const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
/** Open sea, coasts, and the longitudes at which the axes have their seams. */
const PLACES = [
  [180, 0],
  [20, -36],
  [0, 2],
  [360, 42],
  [205, 20],
  [-80, 8],
  [122, -10],
  [-25, 62],
];

export function randomFocus(random: PythonRandom): Focus {
  const [x, y] = random.choice(PLACES);
  return {
    x: { centre: x, reach: 9 },
    y: { centre: y, reach: 6 },
    z: { centre: random.choice([60, 150]), reach: 60 },
    t: { centre: random.choice([4, 7, 12]), reach: 3 },
  };
}

export function axisOf(axes: Axes, direction: Direction): Axis {
  const axis = axes.get(direction);
  if (axis === undefined) throw new Error(`no ${direction} axis`);
  return axis;
}

function indexNear(place: number, { points, period }: Axis): number {
  const turns = period ? Math.floor((place - points[0]) / period) : 0;
  return bisectRight(points, place - turns * period) + turns * points.length;
}

function dateOf(months: number, withYear: boolean): string {
  const day = `${1 + Math.floor((months % 1) * 28)}-${MONTHS[Math.floor(months) % 12]}`;
  return withYear ? `${day}-${1985 + Math.floor(months / 12)}` : day;
}

function longitudeOf(degrees: number): string {
  const east = ((degrees % 360) + 360) % 360;
  return east < 180 ? `${east.toFixed(0)}e` : `${(360 - east).toFixed(0)}w`;
}

/** Limits near the focus, such as `x=171:186.5` or `l=11:14`. Unless `index` says which kind, chance does. */
export function span(draft: Draft, d: Direction, kind: { point?: boolean; index?: boolean } = {}): string {
  const { random } = draft;
  const { centre, reach } = draft.focus[d];
  const axis = axisOf(draft.axes, d);
  const offsets = kind.point ? [random.uniform(-0.3, 0.3)] : [random.uniform(-1, -0.4), random.uniform(0.4, 1)];
  const ends = offsets.map((offset) => centre + reach * offset);
  const limits = (name: string, write: (end: number) => string | number) => `${name}=${ends.map(write).join(":")}`;

  if (kind.index ?? random.chance(0.3)) return limits(INDEX[d], (end) => indexNear(end, axis));
  if (d === "t") return limits(d, (end) => dateOf(end, axis.period === 0 || Math.max(...ends) >= 12));
  if (d === "x" && random.chance(0.25)) return limits(d, longitudeOf);
  return limits(d, (end) => (random.choice([false, false, true]) ? end.toFixed(1) : Math.round(end)));
}
