import { coordinatesOf, edgesOf } from "../../grid/cells.js";
import { X, Y } from "../../grid/dimensions.js";
import type { Extent } from "../../grid/extent.js";
import { bracketsOn, lastAtOrBelow } from "../../place/brackets.js";
import { sheetOf } from "../../place/mesh.js";
import { closedCoordinates, closesPeriod, intoPeriod, periodLengthOf } from "../../place/periods.js";
import { extentAlong, singleValue } from "../arguments.js";
import { along, ArgumentError, type FieldFunction, numbers, resultAxes } from "../declaration.js";
import { layerStarts } from "../vertical/layers.js";
import { MESH_EXAMPLE, MESH_PARAMETERS, meshShape } from "./mesh-arguments.js";
import { weightedMean } from "./sampling.js";

const SHIFT_NOTE =
  "As in Ferret, RECT_TO_CURV samples half a source cell east and north of each point. " +
  "For values at the points themselves, use RESHAPE(SAMPLEXY(v, XSEQUENCE(lon), XSEQUENCE(lat)), lon).";

/** Ferret takes a cell's value to lie at its lower edge. This gives the true positions that have the same effect. */
function halfCellOn(extent: Extent, positions: Float64Array): Float64Array {
  const { axis, lo, hi } = extent;
  const [edges, period] = [edgesOf(axis, extent), periodLengthOf(extent)];
  const points =
    period !== undefined && closesPeriod(extent) ? closedCoordinates(extent, period) : coordinatesOf(axis, extent);
  return positions.map((given) => {
    const position = period === undefined ? given : intoPeriod(given, edges[0], period);
    if (!(position >= edges[0] && position <= edges[edges.length - 1])) return NaN;
    const cell = Math.min(hi - lo, lastAtOrBelow(edges, position));
    const step = (points[cell + 1] ?? points[cell]) - points[cell];
    return points[cell] + (step * (position - edges[cell])) / (edges[cell + 1] - edges[cell]);
  });
}

export const RECT_TO_CURV: FieldFunction = {
  kind: "field",
  name: "RECT_TO_CURV",
  summary:
    "A rectilinear variable on a curvilinear grid, by bilinear interpolation half a cell east and north of each point",
  example: `${MESH_EXAMPLE}; USE coads_climatology; LIST/I=1:3/J=1:3 RECT_TO_CURV(sst[L=1], lon, lat, 2)`,
  parameters: [
    { name: "V", description: "A variable on X and Y axes" },
    ...MESH_PARAMETERS,
    { name: "MISSING_ALLOWED", description: "How many of the four points around a place may be missing: 0 to 3" },
  ],
  axes: resultAxes(along(0), { [X]: along(1, 2), [Y]: along(1, 2) }),
  check(args) {
    meshShape(args, 1);
    for (const dimension of [X, Y] as const) extentAlong(args, 0, dimension);
  },
  compute({ fields, result, monitor }) {
    const allowed = singleValue(fields[3], "MISSING_ALLOWED");
    if (allowed < 0 || allowed > 3) throw new ArgumentError(`MISSING_ALLOWED must be from 0 to 3, and is ${allowed}`);
    monitor.note(SHIFT_NOTE);
    const { values, shape } = numbers(fields[0]);
    const [across, up] = ([X, Y] as const).map((d) => {
      const positions = sheetOf(numbers(fields[1 + d]), result.shape[X], result.shape[Y]);
      const extent = extentAlong(fields, 0, d);
      return bracketsOn(extent, halfCellOn(extent, positions), "linear");
    });
    const [sourceStarts, resultStarts] = [fields[0], result].map((field) => layerStarts(field, result, [X, Y]));
    for (let n = 0; n < across.weight.length; n++) {
      if (n % 4096 === 0) monitor.poll();
      const [s, t] = [across.weight[n], up.weight[n]];
      const rows = [up.lower[n] * shape[X], up.upper[n] * shape[X]];
      const points = rows.flatMap((row) => [row + across.lower[n], row + across.upper[n]]);
      const stencil = { points, weights: [(1 - s) * (1 - t), s * (1 - t), (1 - s) * t, s * t] };
      sourceStarts.forEach((start, layer) => {
        const missing = points.filter(
          (point, corner) => stencil.weights[corner] > 0 && Number.isNaN(values[start + point]),
        );
        if (missing.length <= allowed)
          result.values[resultStarts[layer] + n] = weightedMean(stencil, values, start, true);
      });
    }
  },
};
