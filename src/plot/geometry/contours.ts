// Contour lines by marching squares. A cell with a missing corner has none, so lines stop at the edge of the data.
import type { Monitor } from "../../diagnostics/monitor.js";
import type { CellMesh } from "../layers.js";
import { nearestCopy } from "./frame.js";

export interface Contour {
  readonly x: number[];
  readonly y: number[];
}

/** From the side at which a line enters a cell to that at which it leaves. Side 2n runs across from value n, and 2n + 1 up. */
type Links = Map<number, number>;

/**
 * For each pattern of corners at or above the level (1 lower left, 2 lower right, 4 upper right, 8 upper left), the
 * sides (0 bottom, 1 right, 2 top, 3 left) at which lines enter and leave. Higher values lie to their left.
 */
const CROSSINGS = ["", "03", "10", "13", "21", "0321", "20", "23", "32", "02", "1032", "12", "31", "01", "30", ""].map(
  (sides) => [...sides].map(Number),
);
/** The two saddles, when their middles are high. */
const HIGH_SADDLES: Readonly<Record<number, number[]>> = { 5: [0, 1, 2, 3], 10: [3, 0, 1, 2] };

function linkCells({ columns, rows, values }: CellMesh, levels: readonly number[], monitor: Monitor): Links[] {
  const links = levels.map((): Links => new Map());
  const sideOffsets = [0, 3, 2 * columns, 1];
  let first = 0;
  for (let row = 0; row < rows - 1; row++) {
    monitor.poll();
    for (let at = row * columns; at < (row + 1) * columns - 1; at++) {
      const a = values[at];
      const b = values[at + 1];
      const c = values[at + columns + 1];
      const d = values[at + columns];
      if (!Number.isFinite(a + b + c + d)) continue;
      const least = Math.min(a, b, c, d);
      const greatest = Math.max(a, b, c, d);
      while (first > 0 && levels[first - 1] > least) first--;
      while (levels[first] <= least) first++;
      for (let n = first; levels[n] <= greatest; n++) {
        const level = levels[n];
        const pattern = +(a >= level) + 2 * +(b >= level) + 4 * +(c >= level) + 8 * +(d >= level);
        const sides = (a + b + c + d >= 4 * level && HIGH_SADDLES[pattern]) || CROSSINGS[pattern];
        for (let s = 0; s < sides.length; s += 2)
          links[n].set(2 * at + sideOffsets[sides[s]], 2 * at + sideOffsets[sides[s + 1]]);
      }
    }
  }
  return links;
}

/** Follows links into chains of sides: first those with loose ends, and then the loops. */
function chainsOf(links: Links): number[][] {
  const reached = new Set(links.values());
  const starts = [...links.keys()];
  const chains: number[][] = [];
  for (const start of [...starts.filter((side) => !reached.has(side)), ...starts]) {
    if (!links.has(start)) continue;
    const chain = [start];
    for (let next = links.get(start); next !== undefined; next = links.get(next)) {
      links.delete(chain[chain.length - 1]);
      chain.push(next);
    }
    chains.push(chain);
  }
  return chains;
}

/** The position of a value, by its index. */
export function positionsOf(mesh: CellMesh): { xOf(index: number): number; yOf(index: number): number } {
  const { x, y, columns } = mesh;
  if (mesh.kind === "curvilinear") return { xOf: (index) => x[index], yOf: (index) => y[index] };
  return { xOf: (index) => x[index % columns], yOf: (index) => y[Math.floor(index / columns)] };
}

/** The lines at each of some increasing levels. With a period, they run on across the seam of a curvilinear mesh. */
export function contoursOf(mesh: CellMesh, levels: readonly number[], monitor: Monitor, period?: number): Contour[][] {
  const { xOf, yOf } = positionsOf(mesh);
  const seamPeriod = mesh.kind === "curvilinear" ? period : undefined;
  const trace = (chain: readonly number[], level: number): Contour => {
    const contour: Contour = { x: [], y: [] };
    for (const side of chain) {
      const from = side >> 1;
      const to = from + (side % 2 === 0 ? 1 : mesh.columns);
      const fraction = (level - mesh.values[from]) / (mesh.values[to] - mesh.values[from]);
      const start = nearestCopy(xOf(from), contour.x.at(-1) ?? xOf(from), seamPeriod);
      contour.x.push(start + fraction * (nearestCopy(xOf(to), start, seamPeriod) - start));
      contour.y.push(yOf(from) + fraction * (yOf(to) - yOf(from)));
    }
    return contour;
  };
  return linkCells(mesh, levels, monitor).map((links, n) => {
    monitor.poll();
    return chainsOf(links).map((chain) => trace(chain, levels[n]));
  });
}
