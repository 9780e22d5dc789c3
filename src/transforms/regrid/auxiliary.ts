// Regridding by an auxiliary variable, as in temp[GZ(density)=axis]: a second field gives each point's coordinate.
import { type Axis, midpointEdges } from "../../grid/axis.js";
import { coordinatesOf, edgesOf } from "../../grid/cells.js";
import type { Range } from "../../grid/slab.js";
import type { TransformHelp } from "../declaration.js";
import { pointAt } from "./stencil.js";

/** The output starts as all missing. */
export type AuxiliaryKernel = (values: Float64Array, coordinates: Float64Array, output: Float64Array) => void;

export interface AuxiliaryMethod extends TransformHelp {
  prepare(destination: Axis, wanted: Range): AuxiliaryKernel;
}

function exampleOf(code: string): string {
  return `USE levitus_climatology; LIST/X=140W/Y=0 salt[GZ(temp)=5:25:5@${code}]`;
}

function firstAtOrAbove(sorted: Float64Array, value: number): number {
  let below = 0;
  for (let above = sorted.length; below < above;) {
    const middle = (below + above) >>> 1;
    if (sorted[middle] < value) below = middle + 1;
    else above = middle;
  }
  return below;
}

const LIN: AuxiliaryMethod = {
  code: "LIN",
  label: "lin. interp.",
  summary: "Linear interpolation in the auxiliary variable. Missing where that takes the value more than once",
  example: exampleOf("LIN"),
  prepare(destination, wanted) {
    const points = coordinatesOf(destination, wanted);
    const meetings = new Int32Array(points.length);
    return (values, coordinates, output) => {
      meetings.fill(0);
      for (let i = 0; i < values.length; i++) {
        const here = coordinates[i];
        if (Number.isNaN(here)) continue;
        const next = i + 1 < values.length && !Number.isNaN(coordinates[i + 1]) ? coordinates[i + 1] : here;
        const last = Math.max(here, next);
        for (let n = firstAtOrAbove(points, Math.min(here, next)); n < points.length && points[n] <= last; n++) {
          if (points[n] === next && next !== here) continue;
          const step = points[n] === here ? 0 : ((points[n] - here) / (next - here)) * (values[i + 1] - values[i]);
          output[n] = meetings[n]++ === 0 ? values[i] + step : NaN;
        }
      }
    };
  },
};

const PLAVE: AuxiliaryMethod = {
  code: "PLAVE",
  label: "pc-wise linear ave",
  summary: "The mean over each cell of the line through the points. Missing unless that covers the cell exactly once",
  example: exampleOf("PLAVE"),
  prepare(destination, wanted) {
    const edges = edgesOf(destination, wanted);
    const [areas, covered] = [new Float64Array(edges.length - 1), new Float64Array(edges.length - 1)];
    return (values, coordinates, output) => {
      areas.fill(0);
      covered.fill(0);
      for (let i = 0; i + 1 < values.length; i++) {
        const start = Math.min(coordinates[i], coordinates[i + 1]);
        const end = Math.max(coordinates[i], coordinates[i + 1]);
        if (!(start < end)) continue;
        const slope = (values[i + 1] - values[i]) / (coordinates[i + 1] - coordinates[i]);
        for (let n = Math.max(0, firstAtOrAbove(edges, start) - 1); n < output.length && edges[n] < end; n++) {
          const lo = Math.max(start, edges[n]);
          const hi = Math.min(end, edges[n + 1]);
          if (hi <= lo) continue;
          areas[n] += (hi - lo) * (values[i] + slope * ((lo + hi) / 2 - coordinates[i]));
          covered[n] += hi - lo;
        }
      }
      for (let n = 0; n < output.length; n++) {
        if (Math.abs(covered[n] / (edges[n + 1] - edges[n]) - 1) < 1e-9) output[n] = areas[n] / covered[n];
      }
    };
  },
};

/** Each point stands for a layer that reaches halfway to its neighbours. Nothing if the coordinates are not monotonic. */
function layersOf(coordinates: Float64Array): { first: number; edges: Float64Array } | undefined {
  const first = coordinates.findIndex((value) => !Number.isNaN(value));
  const valid = coordinates.subarray(first, coordinates.findLastIndex((value) => !Number.isNaN(value)) + 1);
  const direction = Math.sign(valid[1] - valid[0]);
  const isOrdered = valid.every((value, n) => n === 0 || Math.sign(value - valid[n - 1]) === direction);
  return valid.length > 1 && direction !== 0 && isOrdered ? { first, edges: midpointEdges(valid) } : undefined;
}

const AVE: AuxiliaryMethod = {
  ...PLAVE,
  code: "AVE",
  summary: "As @PLAVE, but a cell that the line does not cover, at the top or bottom, is the mean of the layers in it",
  example: exampleOf("AVE"),
  prepare(destination, wanted) {
    const underLine = PLAVE.prepare(destination, wanted);
    const cells = edgesOf(destination, wanted);
    const [sums, totals] = [new Float64Array(cells.length - 1), new Float64Array(cells.length - 1)];
    return (values, coordinates, output) => {
      underLine(values, coordinates, output);
      const layers = output.some(Number.isNaN) && layersOf(coordinates);
      if (!layers) return;
      const { first, edges } = layers;
      sums.fill(0);
      totals.fill(0);
      for (let i = 0; i + 1 < edges.length; i++) {
        if (Number.isNaN(values[first + i])) continue;
        const [start, end] = [Math.min(edges[i], edges[i + 1]), Math.max(edges[i], edges[i + 1])];
        for (let n = Math.max(0, firstAtOrAbove(cells, start) - 1); n < output.length && cells[n] < end; n++) {
          const shared = Math.min(end, cells[n + 1]) - Math.max(start, cells[n]);
          if (shared <= 1e-9 * (end - start)) continue;
          sums[n] += shared * values[first + i];
          totals[n] += shared;
        }
      }
      for (let n = 0; n < output.length; n++) if (Number.isNaN(output[n])) output[n] = sums[n] / totals[n];
    };
  },
};

/** Ferret does not list this one. */
export const FMRC: AuxiliaryMethod = {
  code: "FMRC",
  label: "forecast",
  summary: "Puts each step of a collection of forecasts at the time that it forecasts",
  example: "LET step = T[T=0:2:1] + _F[F=0:2:1]; LIST step[GT(step)=0:4:1@FMRC]",
  prepare: (destination, wanted) => (values, times, output) => {
    for (let i = 0; i < values.length; i++) {
      const index = Number.isNaN(times[i]) ? undefined : pointAt(destination, times[i]);
      if (index !== undefined && index >= wanted.lo && index <= wanted.hi) output[index - wanted.lo] = values[i];
    }
  },
};

export const AUXILIARY_METHODS: readonly AuxiliaryMethod[] = [LIN, PLAVE];

export function findAuxiliaryMethod(name: string): AuxiliaryMethod | undefined {
  return [...AUXILIARY_METHODS, AVE, FMRC].find(({ code }) => code.slice(0, 3) === name.slice(0, 3));
}
