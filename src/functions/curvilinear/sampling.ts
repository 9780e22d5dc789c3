import { X, Y } from "../../grid/dimensions.js";
import { Mesh, type MeshStencil } from "../../place/mesh.js";
import { shorterWay } from "../../place/sphere.js";
import { builtOnce, perPoint } from "../arguments.js";
import { along, type FieldFunction, NONE, numbers, resultAxes } from "../declaration.js";
import { positionsParameter } from "../sampling/points.js";
import { layerStarts } from "../vertical/layers.js";
import { checkOnMesh, MESH_EXAMPLE, MESH_PARAMETERS } from "./mesh-arguments.js";

interface Sampler extends Pick<FieldFunction, "name" | "summary"> {
  /** Whether the valid points of a stencil serve when others are missing. */
  readonly skipsMissing: boolean;
  stencilAt(mesh: Mesh, x: number, y: number): MeshStencil | undefined;
}

const meshOf = builtOnce((lon, lat) => new Mesh(numbers(lon), numbers(lat)));

export function weightedMean(
  { points, weights }: MeshStencil,
  values: Float64Array,
  start: number,
  skipsMissing: boolean,
): number {
  let [sum, total] = [0, 0];
  for (let n = 0; n < points.length; n++) {
    const value = values[start + points[n]];
    if (weights[n] === 0 || (skipsMissing && Number.isNaN(value))) continue;
    sum += weights[n] * value;
    total += weights[n];
  }
  return sum / total;
}

function curvilinearSampler({ name, summary, skipsMissing, stencilAt }: Sampler): FieldFunction {
  return {
    kind: "field",
    name,
    summary,
    example: `${MESH_EXAMPLE}; LIST ${name}(temp, lon, lat, {185.2, 190.4}, {8.1, 12.3})`,
    parameters: [
      { name: "DAT_TO_SAMPLE", description: "A variable on a curvilinear grid" },
      ...MESH_PARAMETERS,
      positionsParameter(X),
      positionsParameter(Y),
    ],
    axes: resultAxes(along(0), { [X]: perPoint([3, 4]), [Y]: NONE }),
    check: checkOnMesh,
    compute({ fields, result, monitor }) {
      const mesh = meshOf(fields[1], fields[2]);
      const [values, , , xs, ys] = fields.map((field) => numbers(field).values);
      const [sourceStarts, resultStarts] = [fields[0], result].map((field) => layerStarts(field, result, [X, Y]));
      for (let n = 0; n < xs.length; n++) {
        if (n % 1024 === 0) monitor.poll();
        const stencil = stencilAt(mesh, xs[n], ys[n]);
        for (let layer = 0; stencil && layer < sourceStarts.length; layer++) {
          result.values[resultStarts[layer] + n] = weightedMean(stencil, values, sourceStarts[layer], skipsMissing);
        }
      }
    },
  };
}

const SAMPLERS: readonly Sampler[] = [
  {
    name: "SAMPLEXY_CURV",
    summary: "A curvilinear variable at a list of (X, Y) points, by bilinear interpolation in the cell that holds each",
    skipsMissing: false,
    stencilAt: (mesh, x, y) => mesh.stencilAt(x, y),
  },
  {
    name: "SAMPLEXY_CURV_AVG",
    summary:
      "A curvilinear variable at a list of (X, Y) points, as the plain mean of the corners of a cell at the nearest grid point",
    skipsMissing: true,
    stencilAt(mesh, x, y) {
      const point = mesh.nearestPoint(x, y);
      if (point < 0) return undefined;
      const { width, height } = mesh;
      // Ferret takes the cell to the west for a place west of the point, but always the cell above it in J.
      const isWest = shorterWay(x * mesh.scale - mesh.lons[point]) < 0;
      const [west, east] = [mesh.beside(point, -1), mesh.beside(point, 1)];
      const start = west >= 0 && (isWest || east < 0) ? west : point;
      if (width === 1 || height === 1) return { points: [point], weights: [1] };
      const isTopRow = start >= width * (height - 1);
      return { points: mesh.cornersOf(isTopRow ? start - width : start), weights: [1, 1, 1, 1] };
    },
  },
  {
    name: "SAMPLEXY_CURV_NRST",
    summary: "A curvilinear variable at the grid point nearest to each of a list of (X, Y) points, by great circle",
    skipsMissing: false,
    stencilAt(mesh, x, y) {
      const point = mesh.nearestPoint(x, y);
      return point < 0 ? undefined : { points: [point], weights: [1] };
    },
  },
];

export const CURVILINEAR_SAMPLING_FUNCTIONS: readonly FieldFunction[] = SAMPLERS.map(curvilinearSampler);
