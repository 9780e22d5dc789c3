// A path along great circles.
import { FerretError } from "../diagnostics/errors.js";
import type { Points } from "./place.js";
import { arcBetween, positionOfVector, RADIANS, shorterWay, unitVector } from "./sphere.js";

export interface Path extends Points {
  /** From the start, in radians. */
  readonly arcs: Float64Array;
}

/** In radians: about six metres on the Earth is too near the far side, and six millimetres is no step. */
const NEARLY_OPPOSITE = Math.PI - 1e-6;
const SAME_PLACE = 1e-9;

/** Passes through every waypoint, in equal steps on each leg. They are `step` degrees at most, unless that takes over `most`. */
export function pathThrough({ lons, lats }: Points, step: number, most: number): Path {
  const legs = lons.slice(1).map((lon, n) => arcBetween(lons[n], lats[n], lon, lats[n + 1]));
  const longest = Math.max(step * RADIANS, legs.reduce((sum, leg) => sum + leg, 0) / most);
  const path = { lons: [lons[0]], lats: [lats[0]], arcs: [0] };
  legs.forEach((leg, n) => {
    if (leg > NEARLY_OPPOSITE)
      throw new FerretError(`illegal limits: points ${n + 1} and ${n + 2} are on opposite sides of the Earth`, {
        details: ["Every great circle through one passes through the other. Add a point between them."],
      });
    if (leg < SAME_PLACE) return;
    const [from, to] = [unitVector(lons[n], lats[n]), unitVector(lons[n + 1], lats[n + 1])];
    const [count, start] = [Math.ceil(leg / longest - 1e-9) || 1, path.arcs[path.arcs.length - 1]];
    for (let done = 1; done <= count; done++) {
      const arc = (leg * done) / count;
      const between = from.map((value, axis) => value * Math.sin(leg - arc) + to[axis] * Math.sin(arc));
      const [lon, lat] = done === count ? [lons[n + 1], lats[n + 1]] : positionOfVector(between);
      // A leg along a meridian stays exactly on it.
      path.lons.push(lons[n] === lons[n + 1] ? lons[n] : lons[n] + shorterWay(lon - lons[n]));
      path.lats.push(lat);
      path.arcs.push(start + arc);
    }
  });
  return { lons: Float64Array.from(path.lons), lats: Float64Array.from(path.lats), arcs: Float64Array.from(path.arcs) };
}
