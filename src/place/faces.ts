// The faces of an unstructured mesh: polygons of nodes, with an index to find the one that holds a place.
import Flatbush from "flatbush";
import { intoPeriod } from "./periods.js";
import type { Points } from "./place.js";
import { inFan } from "./plane-fit.js";
import { arcBetween, boxOfCorners, meanPosition, RADIANS, seenFrom } from "./sphere.js";

/** A place in a face: the three nodes around it, and their weights. */
export interface FaceStencil {
  readonly face: number;
  readonly nodes: readonly number[];
  readonly weights: readonly number[];
}

/** Lists for each node: those of node n run from `starts[n]` to `starts[n + 1]`. */
interface NodeLists {
  readonly starts: Int32Array;
  readonly faces: Int32Array;
}

export class Faces {
  readonly count: number;
  private index?: Flatbush;
  private lists?: NodeLists;
  /** The face that held the last place. The next is usually in it too. */
  private latest = 0;

  /** `connectivity` has `width` nodes for each face, counted from 0. A face with fewer ends in negative numbers. */
  constructor(
    readonly nodes: Points,
    readonly connectivity: Int32Array,
    readonly width: number,
  ) {
    this.count = connectivity.length / width;
  }

  nodesOf(face: number): number[] {
    const nodes: number[] = [];
    for (let at = face * this.width; nodes.length < this.width && this.connectivity[at] >= 0; at++)
      nodes.push(this.connectivity[at]);
    return nodes;
  }

  facesAround(node: number): Int32Array {
    const { starts, faces } = (this.lists ??= this.listFaces());
    return faces.subarray(starts[node], starts[node + 1]);
  }

  /** The mean position of some nodes. */
  middleOf(nodes: readonly number[]): [number, number] {
    const { lons, lats } = this.nodes;
    return meanPosition(
      nodes.map((node) => lons[node]),
      nodes.map((node) => lats[node]),
    );
  }

  /** The length of a face's first side, in degrees of arc. */
  sideOf(face: number): number {
    const [{ lons, lats }, [a, b]] = [this.nodes, this.nodesOf(face)];
    return arcBetween(lons[a], lats[a], lons[b], lats[b]) / RADIANS;
  }

  stencilAt(given: number, lat: number): FaceStencil | undefined {
    if (this.count === 0 || Number.isNaN(given + lat)) return undefined;
    const lon = intoPeriod(given, 0, 360);
    const again = this.stencilIn(this.latest, lon, lat);
    // On a side, the face that is found must not depend on what was asked before.
    if (again?.weights.every((weight) => weight > 0)) return again;
    const index = (this.index ??= this.indexFaces());
    for (let x = lon; x <= index.maxX; x += 360) {
      for (const face of index.search(x, lat, x, lat)) {
        const stencil = this.stencilIn(face, lon, lat);
        if (!stencil) continue;
        this.latest = face;
        return stencil;
      }
    }
    return undefined;
  }

  private stencilIn(face: number, lon: number, lat: number): FaceStencil | undefined {
    const nodes = this.nodesOf(face);
    const seen = seenFrom(lon, lat, this.nodes, nodes);
    // Seen from the far side of the Earth, a face spans all longitudes.
    const isFar =
      Math.max(...seen[0]) - Math.min(...seen[0]) >= 180 || !(Math.abs(this.nodes.lats[nodes[0]] - lat) < 90);
    const found = isFar ? undefined : inFan(seen);
    return found && { face, nodes: found.corners.map((corner) => nodes[corner]), weights: found.weights };
  }

  private indexFaces(): Flatbush {
    const index = new Flatbush(this.count);
    for (let face = 0; face < this.count; face++) {
      const box = boxOfCorners(this.nodes, this.nodesOf(face));
      if (Number.isFinite(box[0] + box[1])) index.add(box[0], box[1], box[2], box[3]);
      else index.add(0, 100, 0, 100);
    }
    index.finish();
    return index;
  }

  private listFaces(): NodeLists {
    const { connectivity, width } = this;
    const starts = new Int32Array(this.nodes.lons.length + 1);
    for (const node of connectivity) if (node >= 0) starts[node + 1]++;
    for (let node = 1; node < starts.length; node++) starts[node] += starts[node - 1];
    const [next, faces] = [starts.slice(), new Int32Array(starts[starts.length - 1])];
    connectivity.forEach((node, at) => {
      if (node >= 0) faces[next[node]++] = Math.floor(at / width);
    });
    return { starts, faces };
  }
}

/** The faces whose corners a file gives one by one. Corners at one place become one node, so that faces have neighbours. */
export function facesOfCorners({ lons, lats }: Points, width: number): Faces {
  const known = new Map<string, number>();
  const connectivity = Int32Array.from(lons, (lon, at) => {
    if (Number.isNaN(lon + lats[at])) return -1;
    const place = `${Math.round(intoPeriod(lon, 0, 360) * 1e6) % 360e6} ${Math.round(lats[at] * 1e6)}`;
    if (!known.has(place)) known.set(place, at);
    return known.get(place) as number;
  });
  return new Faces({ lons, lats }, connectivity, width);
}
