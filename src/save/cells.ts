// The cells of a place that a result covers, with their middles and corners as plans.
import { lazyPlan } from "../evaluate/place/aligned.js";
import { directionsOf, type Horizontal } from "../evaluate/place/position.js";
import { keyOf, type Plan } from "../evaluate/plan.js";
import { wrapIndex } from "../grid/cells.js";
import type { Extent, Extents } from "../grid/extent.js";
import { lengthOf } from "../grid/slab.js";
import { CurvilinearPlace } from "../place/curvilinear.js";
import { emptyPoints, type Place, type Points } from "../place/place.js";
import { FacePlace } from "../place/unstructured.js";

export const ANGLES = [
  { standard_name: "longitude", units: "degrees_east", short: "lon", of: "lons" },
  { standard_name: "latitude", units: "degrees_north", short: "lat", of: "lats" },
] as const;

export interface SavedCells {
  readonly horizontal: Horizontal;
  readonly extents: Extents;
  /** The place's number for each, in the order in which they are stored. It is -1 for one beyond the grid. */
  readonly numbers: Int32Array;
}

export function cellsOf(plan: Plan, horizontal: Horizontal): SavedCells {
  let [numbers, stride] = [Int32Array.of(0), 1];
  for (const d of directionsOf(horizontal)) {
    const [all, part, faster] = [horizontal.extents[d] as Extent, plan.extents[d] as Extent, numbers];
    numbers = new Int32Array(faster.length * lengthOf(part)).fill(-1);
    for (let index = part.lo; index <= part.hi; index++) {
      const own = index >= all.lo && index <= all.hi ? index : wrapIndex(all.axis, index);
      const offset = (own - all.lo) * stride;
      if (own >= all.lo && own <= all.hi)
        numbers.set(
          faster.map((cell) => (cell < 0 ? cell : cell + offset)),
          (index - part.lo) * faster.length,
        );
    }
    stride *= lengthOf(all);
  }
  return { horizontal, numbers, extents: horizontal.extents.map((own, d) => own && plan.extents[d]) };
}

export function gathered(values: Float64Array, numbers: ArrayLike<number>): Float64Array {
  const result = new Float64Array(numbers.length);
  for (let n = 0; n < result.length; n++) result[n] = numbers[n] < 0 ? NaN : values[numbers[n]];
  return result;
}

/** The longitudes and the latitudes of the middles. */
export function middlePlans({ horizontal, extents, numbers }: SavedCells): Plan[] {
  return ANGLES.map(({ of }, n) => {
    const values = gathered(horizontal.place().centres[of], numbers);
    return lazyPlan(horizontal.coordinates?.[n].key ?? keyOf(of, horizontal.key), extents, () => values);
  });
}

/** A face with fewer corners than the others repeats its last, as CDO expects. */
function cornerSource(place: Place): { count: number; put(cell: number, corners: Points): void } | undefined {
  if (place instanceof CurvilinearPlace)
    return { count: place.cornerCount, put: (cell, corners) => place.putCorners(cell, corners) };
  if (!(place instanceof FacePlace)) return undefined;
  const { faces } = place;
  function put(face: number, { lons, lats }: Points): void {
    const nodes = faces.nodesOf(face);
    for (let corner = 0; corner < faces.width; corner++) {
      const node = nodes[Math.min(corner, nodes.length - 1)];
      [lons[corner], lats[corner]] = [faces.nodes.lons[node], faces.nodes.lats[node]];
    }
  }
  return { count: faces.width, put };
}

/** For longitude and for latitude, a plan for each corner. Points and nodes have none. */
export function cornerPlans({ horizontal, extents, numbers }: SavedCells): Plan[][] | undefined {
  const source = cornerSource(horizontal.place());
  if (!source) return undefined;
  const sheets = Array.from({ length: source.count }, () => emptyPoints(numbers.length));
  const corners = emptyPoints(source.count);
  numbers.forEach((cell, n) => {
    if (cell >= 0) source.put(cell, corners);
    sheets.forEach(({ lons, lats }, corner) => {
      lons[n] = cell < 0 ? NaN : corners.lons[corner];
      lats[n] = cell < 0 ? NaN : corners.lats[corner];
    });
  });
  return ANGLES.map(({ of }) =>
    sheets.map((sheet, corner) => lazyPlan(keyOf(of, corner, horizontal.key), extents, () => sheet[of])),
  );
}
