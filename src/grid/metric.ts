import { type Axis, isLatitude, isLongitude } from "./axis.js";
import type { Extent } from "./extent.js";
import { unitNamed } from "./units.js";

/** Ferret takes pi to seven digits, which shows in the seventh digit of an area mean. */
const RADIANS = 3.141592 / 180;

/** Metres or seconds in one unit of an axis. Integrals and derivatives are in these; other units stay as they are. */
export function standardUnitSize(axis: Axis): number {
  const unit = unitNamed(axis.units, axis.time?.calendar);
  return unit === undefined || unit.quantity === "pressure" ? 1 : unit.size;
}

/** The mean cosine over a band of latitude: how much shorter a degree of longitude is there than at the equator. */
export function meanCosine(south: number, north: number): number {
  const [lo, hi] = [Math.max(-90, south) * RADIANS, Math.min(90, north) * RADIANS];
  if (hi - lo < 1e-9) return Math.max(0, Math.cos((lo + hi) / 2));
  return (Math.sin(hi) - Math.sin(lo)) / (hi - lo);
}

/** The area of a band of latitude for each degree of longitude, in square degrees. A row on a pole is half a cell. */
export function bandArea(south: number, north: number): number {
  return Math.max(0, Math.min(90, north) - Math.max(-90, south)) * meanCosine(south, north);
}

/** Whether longitudes draw together towards the poles. With `let a = sst[y=@ave]`, `a` has no latitude, so they do not. */
export function convergesAt(x: Extent | undefined, y: Extent | undefined): boolean {
  return !y?.collapsed && isOnSphere(x?.axis, y?.axis);
}

export function isOnSphere(x: Axis | undefined, y: Axis | undefined): boolean {
  return x !== undefined && y !== undefined && isLongitude(x) && isLatitude(y);
}
