// The values along parallels or meridians of a grid that has cells, for a mean or an integral along them.
//
// The line is cut into pieces shorter than the cells. Each piece has the interpolated value, or beside a coast that of
// the cells under it, and counts by the part of its length that lies in cells with values. So a transport through a
// strait has the strait's width.
import { coordinatesOf, edgesOf } from "../../grid/cells.js";
import { type Dimension, X, Y } from "../../grid/dimensions.js";
import type { Extent, Extents } from "../../grid/extent.js";
import { lengthOf } from "../../grid/slab.js";
import { heightOf, UNIT_AREA } from "../../place/equal-area.js";
import { overlapsWithBoxes } from "../../place/overlaps.js";
import { latticeOf } from "../../place/place.js";
import { type Weights, WeightsBuilder } from "../../place/weights.js";
import { formulaPlan, type Operation } from "../formula.js";
import { extentsKey, keyOf, type Plan } from "../plan.js";
import type { Scope } from "../scope.js";
import { type HorizontalTarget, movedHorizontally, pointsTarget } from "./horizontal-move.js";
import type { Horizontal } from "./position.js";

/** Half the width, in degrees, of the strip that stands for a line. */
const HALF_WIDTH = 1e-5;

const PRESENCE: Operation = { name: "presence", code: ([value]) => `1 + 0 * ${value}` };
const EITHER: Operation = { name: "either", code: ([first, second]) => `${first} === ${first} ? ${first} : ${second}` };
const WHOLE: Operation = { name: "whole", code: ([part]) => `${part} > 0.99999 ? 1 : ${part}` };

/** The part of each piece that lies in each cell. The pieces lie along `d`, on a line at each point of the other direction. */
export function piecesTarget(
  horizontal: Horizontal,
  extents: Extents,
  d: Dimension,
  { monitor }: Scope,
): HorizontalTarget {
  const [along, across] = [extents[d] as Extent, extents[1 - d] as Extent];
  function weights(): Weights {
    const lines = [...coordinatesOf(across.axis, across)];
    const strips = Float64Array.from(lines.flatMap((line) => [line - HALF_WIDTH, line + HALF_WIDTH]));
    const [lons, lats] = d === X ? [edgesOf(along.axis, along), strips] : [strips, edgesOf(along.axis, along)];
    const { targets, sources, amounts } = overlapsWithBoxes(horizontal.place(), { lons, lats }, monitor);
    const builder = new WeightsBuilder(lines.length * lengthOf(along));
    targets.forEach((box, n) => {
      const [column, row] = [box % (lons.length - 1), Math.floor(box / (lons.length - 1))];
      // Every other box is the gap between two strips.
      if ((d === X ? row : column) % 2 === 1) return;
      const area = UNIT_AREA * (lons[column + 1] - lons[column]) * (heightOf(lats[row + 1]) - heightOf(lats[row]));
      const piece = d === X ? (row / 2) * lengthOf(along) + column : row * lines.length + column / 2;
      builder.add(piece, sources[n], amounts[n] / area);
    });
    return builder.build();
  }
  return { extents, key: keyOf("pieces", d, extentsKey(extents)), weights };
}

/** The value of each piece, and the part of it that counts. */
export function piecesOfLine(
  source: Plan,
  horizontal: Horizontal,
  pieces: HorizontalTarget,
  scope: Scope,
): { values: Plan; parts: Plan } {
  const { extents } = pieces;
  const formula = (step: Operation, ...plans: Plan[]): Plan => formulaPlan(step, plans, scope.monitor);
  const [lons, lats] = [X, Y].map((d) => coordinatesOf((extents[d] as Extent).axis, extents[d]));
  const middles = pointsTarget(horizontal, extents, extentsKey(extents), () => latticeOf(lons, lats), "linear");
  const interpolated = movedHorizontally(source, horizontal, middles, "ITP", scope);
  const values = formula(EITHER, interpolated, movedHorizontally(source, horizontal, pieces, "AVE", scope));
  const present = { ...formula(PRESENCE, source), extents: source.extents };
  return {
    values: { ...values, extents: interpolated.extents, provenance: interpolated.provenance },
    parts: formula(WHOLE, movedHorizontally(present, horizontal, pieces, "DIN", scope)),
  };
}
