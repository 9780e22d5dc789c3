// How much of each cell of a grid a polygon covers. Each row is cut into strips, and each strip is measured at its middle.
import { bisectLeft, bisectRight } from "d3-array";
import type { Monitor } from "../diagnostics/monitor.js";
import { isLatitude, isLongitude } from "../grid/axis.js";
import { coveredPart, type Extent } from "../grid/extent.js";
import { meanCosine } from "../grid/metric.js";
import { lengthOf } from "../grid/slab.js";
import { lastAtOrBelow } from "./brackets.js";
import { intoPeriod } from "./periods.js";
import type { Ring } from "./ring.js";

/** A row is cut into equal strips, and also at its vertices unless they are many. That makes a box exact. */
const STRIPS = { equal: 16, mostVertices: 48 };

/** Less than this part of a cell's width is rounding. */
const SLIVER = 1e-9;

function edgesWithin(extent: Extent): Float64Array {
  const size = lengthOf(extent);
  return Float64Array.from({ length: size + 1 }, (_, n) =>
    n < size ? coveredPart(extent, extent.lo + n)[0] : coveredPart(extent, extent.hi)[1],
  );
}

function stripEdges(south: number, north: number, vertices: Float64Array): Float64Array {
  const inside = vertices.subarray(bisectRight(vertices, south), bisectLeft(vertices, north));
  const equal = Array.from({ length: STRIPS.equal + 1 }, (_, n) => south + ((north - south) * n) / STRIPS.equal);
  return Float64Array.of(...equal, ...(inside.length <= STRIPS.mostVertices ? inside : [])).sort();
}

export class Coverage {
  private readonly xEdges: Float64Array;
  private readonly yEdges: Float64Array;
  private readonly narrows: boolean;
  /** The areas in the row that is being measured. */
  private readonly areas: Float64Array;

  constructor(
    across: Extent,
    up: Extent,
    private readonly onSphere: boolean,
  ) {
    [this.xEdges, this.yEdges] = [across, up].map(edgesWithin);
    this.narrows = isLongitude(across.axis) && isLatitude(up.axis);
    if (this.narrows) this.yEdges = this.yEdges.map((y) => Math.max(-90, Math.min(90, y)));
    this.areas = new Float64Array(lengthOf(across));
  }

  /** Visits the cells that the rings of one polygon cover, numbered with X fastest. */
  forEachCell(rings: readonly Ring[], monitor: Monitor, visit: (cell: number, area: number) => void): void {
    const { yEdges, areas } = this;
    const vertices = Float64Array.from(new Set(rings.flatMap(({ ys }) => ys))).sort();
    const [south, north] = [vertices[0], vertices[vertices.length - 1]];
    for (let row = Math.max(0, lastAtOrBelow(yEdges, south)); row < yEdges.length - 1 && yEdges[row] < north; row++) {
      monitor.poll();
      const cuts = stripEdges(Math.max(south, yEdges[row]), Math.min(north, yEdges[row + 1]), vertices);
      areas.fill(0);
      for (let n = 1; n < cuts.length; n++) if (cuts[n] > cuts[n - 1]) this.addStrip(rings, cuts[n - 1], cuts[n]);
      for (let i = 0; i < areas.length; i++) if (areas[i] > 0) visit(row * areas.length + i, areas[i]);
    }
  }

  private addStrip(rings: readonly Ring[], south: number, north: number): void {
    const { xEdges, areas } = this;
    const height = (north - south) * (this.narrows ? meanCosine(south, north) : 1);
    const ends = this.stretchesAt(rings, (south + north) / 2);
    for (let n = 0; n < ends.length; n += 2) {
      const [west, east] = [ends[n], ends[n + 1]];
      for (let i = Math.max(0, lastAtOrBelow(xEdges, west)); i < areas.length && xEdges[i] < east; i++) {
        const width = Math.min(east, xEdges[i + 1]) - Math.max(west, xEdges[i]);
        if (width > SLIVER * (xEdges[i + 1] - xEdges[i])) areas[i] += width * height;
      }
    }
  }

  /** The ends, in pairs, of what lies inside an odd number of rings. Longitudes are those of the grid's own period. */
  private stretchesAt(rings: readonly Ring[], y: number): Float64Array {
    const crossings = rings.flatMap((ring) => ring.crossingsAt(y));
    if (!this.onSphere) return Float64Array.from(crossings).sort();
    const [start] = this.xEdges;
    const ends: number[] = [];
    for (let n = 0; n < crossings.length; n += 2) {
      const west = intoPeriod(crossings[n], start, 360);
      const east = west + Math.min(360, crossings[n + 1] - crossings[n]);
      ends.push(west, Math.min(east, start + 360));
      if (east > start + 360) ends.push(start, east - 360);
    }
    return Float64Array.from(ends).sort();
  }
}
