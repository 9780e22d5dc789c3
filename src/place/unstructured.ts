// Values on the nodes or on the faces of a mesh.
//
//        o-------o        A node's cell runs from the middles of its sides to those of its faces. So a triangle
//       / \  .  / \       gives each node a third of its area, and the integral of a field that is linear on
//      / . +-*-+ . \      each triangle comes out exactly.
//     o---*--N--*---o
import type { Faces } from "./faces.js";
import { type CellVisitor, emptyPoints, type Place, type PointRule, type Points, typicalSize } from "./place.js";
import { planeFit } from "./plane-fit.js";
import { arcBetween, seenFrom } from "./sphere.js";
import { type Weights, WeightsBuilder } from "./weights.js";

/** Barycentric weights, or the nearest node of the face that holds each point. */
export function nodeWeights(faces: Faces, { lons, lats }: Points, rule: PointRule): Weights {
  const builder = new WeightsBuilder(lons.length);
  for (let n = 0; n < lons.length; n++) {
    const stencil = faces.stencilAt(lons[n], lats[n]);
    if (!stencil) continue;
    if (rule === "linear") {
      stencil.nodes.forEach((node, corner) => builder.add(n, node, stencil.weights[corner]));
      continue;
    }
    const nodes = faces.nodesOf(stencil.face);
    const distances = nodes.map((node) => arcBetween(lons[n], lats[n], faces.nodes.lons[node], faces.nodes.lats[node]));
    builder.add(n, nodes[distances.indexOf(Math.min(...distances))], 1);
  }
  return builder.build();
}

export class NodePlace implements Place {
  readonly kind = "mesh";
  readonly size: number;
  readonly centres: Points;
  readonly spacing: number;

  constructor(readonly faces: Faces) {
    this.centres = faces.nodes;
    this.size = faces.nodes.lons.length;
    this.spacing = typicalSize(faces.count, (face) => faces.sideOf(face));
  }

  weightsAt(points: Points, rule: PointRule): Weights {
    return nodeWeights(this.faces, points, rule);
  }

  readonly forEachCell = (visit: CellVisitor): void => {
    const { faces, centres } = this;
    const corners = emptyPoints(4);
    const { lons, lats } = corners;
    for (let node = 0; node < this.size; node++) {
      [lons[0], lats[0]] = [centres.lons[node], centres.lats[node]];
      for (const face of faces.facesAround(node)) {
        const nodes = faces.nodesOf(face);
        const at = nodes.indexOf(node);
        [lons[1], lats[1]] = faces.middleOf([node, nodes[(at + 1) % nodes.length]]);
        [lons[2], lats[2]] = faces.middleOf(nodes);
        [lons[3], lats[3]] = faces.middleOf([node, nodes.at(at - 1) as number]);
        visit(node, corners, 4);
      }
    }
  };
}

export class FacePlace implements Place {
  readonly kind = "mesh";
  readonly size: number;
  readonly centres: Points;
  readonly spacing: number;

  /** Unless a file gives them, the centres are the means of the nodes. */
  constructor(
    readonly faces: Faces,
    centres?: Points,
  ) {
    this.size = faces.count;
    this.centres = centres ?? emptyPoints(faces.count);
    const { lons, lats } = this.centres;
    for (let face = 0; !centres && face < faces.count; face++)
      [lons[face], lats[face]] = faces.middleOf(faces.nodesOf(face));
    this.spacing = typicalSize(faces.count, (face) => faces.sideOf(face));
  }

  /** Within a face, the field has the slope that best fits the faces beside it. */
  weightsAt({ lons, lats }: Points, rule: PointRule): Weights {
    const builder = new WeightsBuilder(lons.length);
    for (let n = 0; n < lons.length; n++) {
      const face = this.faces.stencilAt(lons[n], lats[n])?.face;
      if (face === undefined) continue;
      const fit =
        rule === "linear"
          ? (this.fitAt(face, lons[n], lats[n], 2) ?? this.fitAt(face, lons[n], lats[n], 1))
          : undefined;
      if (fit) fit.near.forEach((each, at) => builder.add(n, each, fit.weights[at]));
      else builder.add(n, face, 1);
    }
    return builder.build();
  }

  readonly forEachCell = (visit: CellVisitor): void => {
    const { faces } = this;
    const corners = emptyPoints(faces.width);
    for (let face = 0; face < this.size; face++) {
      const nodes = faces.nodesOf(face);
      nodes.forEach((node, n) => {
        corners.lons[n] = faces.nodes.lons[node];
        corners.lats[n] = faces.nodes.lats[node];
      });
      visit(face, corners, nodes.length);
    }
  };

  /** A fit to the faces that have at least `shared` nodes of this one. */
  private fitAt(
    face: number,
    lon: number,
    lat: number,
    shared: number,
  ): { near: number[]; weights: number[] } | undefined {
    const meetings = this.faces.nodesOf(face).flatMap((node) => [...this.faces.facesAround(node)]);
    const isBeside = (other: number): boolean => meetings.filter((each) => each === other).length >= shared;
    const near = [...new Set([face, ...meetings.filter(isBeside)])];
    const weights = planeFit(seenFrom(lon, lat, this.centres, near));
    return weights && { near, weights };
  }
}
