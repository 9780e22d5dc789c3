// An axis or a grid that an expression makes has no name until RETURN= asks for it. It then gets one that later
// commands can use: after `let a = sst[i=1:10:3]`, `a,return=xaxis` is (AX001), and airt[gx=(AX001)] is on that axis.
import { type Axes, type Axis, makeAxis, sameAxis } from "./axis.js";
import type { GridStore } from "./store.js";

/** The first of (AX001), (AX002) ... that suits. */
function firstName(prefix: string, suits: (name: string) => boolean): string {
  for (let number = 1; ; number++) {
    const name = `(${prefix}${String(number).padStart(3, "0")})`;
    if (suits(name)) return name;
  }
}

function isAlike(one: Axis | undefined, other: Axis | undefined): boolean {
  return one && other ? one.direction === other.direction && sameAxis(one, other) : one === other;
}

export function numberedAxisName(axis: Axis, grids: GridStore): string {
  const name = firstName("AX", (each) => !grids.axis(each) || isAlike(grids.axis(each), axis));
  return grids.adoptAxis(makeAxis({ ...axis, name })).name;
}

export function numberedGridName(axes: Axes, grids: GridStore): string {
  const name = firstName("G", (each) => grids.grid(each)?.axes.every((axis, d) => isAlike(axis, axes[d])) ?? true);
  // It holds copies, so that it keeps no data set's axis from being cancelled.
  const copies = axes.map((axis) => (axis && !grids.isBuiltIn(axis) ? makeAxis(axis) : axis));
  grids.defineGrid({ name, axes: copies });
  return name;
}
