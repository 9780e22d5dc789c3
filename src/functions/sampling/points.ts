import type { Monitor } from "../../diagnostics/monitor.js";
import { coordinate, upperEdge } from "../../grid/cells.js";
import { type Dimension, T, WORLD_LETTERS, X, Y, Z } from "../../grid/dimensions.js";
import type { Extent } from "../../grid/extent.js";
import { type BracketRule, bracketsOn } from "../../place/brackets.js";
import { closesPeriod, intoPeriod } from "../../place/periods.js";
import { extentAlong, perPoint, positionsOn, runOf } from "../arguments.js";
import { along, type FieldFunction, NONE, type Parameter, resultAxes } from "../declaration.js";
import { interpolate } from "./interpolate.js";

export const SAMPLED: Parameter = { name: "DAT_TO_SAMPLE", description: "A gridded variable", onDemand: true };

export function positionsParameter(dimension: Dimension): Parameter {
  const letter = WORLD_LETTERS[dimension];
  const description =
    dimension === T
      ? "The time of each point: a date column of a table, or numbers in the units of the time axis"
      : `The ${letter} coordinate of each point`;
  return { name: `${letter}PTS`, description };
}

/**
 * Ferret holds the last column's value to that cell's edge for a position that it has to wrap. On longitudes from 21
 * to 379, 19.5 takes the value at 379, though 379.5 is interpolated across the seam.
 */
function heldAtSeam(positions: Float64Array, { axis, lo, hi }: Extent, monitor: Monitor): Float64Array {
  const [first, last, edge] = [coordinate(axis, lo), coordinate(axis, hi), upperEdge(axis, hi)];
  const period = axis.period?.length ?? Infinity;
  let held = positions;
  for (let n = 0; n < positions.length; n++) {
    if (positions[n] >= first && positions[n] <= first + period) continue;
    const position = intoPeriod(positions[n], first, period);
    if (!(position > last && position < edge)) continue;
    if (held === positions) held = positions.slice();
    held[n] = last;
  }
  if (held !== positions)
    monitor.note(`As in Ferret, points that wrap to just past ${last} take the value there. LON= and LAT= interpolate`);
  return held;
}

function pointSampler(
  described: Pick<FieldFunction, "name" | "aliases" | "summary" | "example">,
  rules: readonly (readonly [Dimension, BracketRule])[],
): FieldFunction {
  const dimensions = rules.map(([dimension]) => dimension);
  const sampled = Object.fromEntries(dimensions.map((d, n) => [d, n === 0 ? perPoint(runOf(1, rules.length)) : NONE]));
  return {
    kind: "field",
    ...described,
    parameters: [SAMPLED, ...dimensions.map(positionsParameter)],
    axes: resultAxes(along(0), sampled),
    check(args) {
      for (const dimension of dimensions) extentAlong(args, 0, dimension);
    },
    compute(computation) {
      const { fields, args } = computation;
      const brackets = rules.map(([dimension, rule], n) => {
        const extent = extentAlong(fields, 0, dimension);
        const positions = positionsOn(extent.axis, args[n + 1], fields[n + 1]);
        const holds = rule === "linear to edges" && extent.axis.modulo !== undefined && closesPeriod(extent);
        return bracketsOn(extent, holds ? heldAtSeam(positions, extent, computation.monitor) : positions, rule);
      });
      interpolate(computation, dimensions, brackets);
    },
  };
}

function everyDirection(rule: BracketRule, ...dimensions: Dimension[]): [Dimension, BracketRule][] {
  return dimensions.map((dimension) => [dimension, rule]);
}

const COADS = "USE coads_climatology; LIST";
const LEVITUS = "USE levitus_climatology; LIST";

// Ferret's functions differ in which directions reach the outer half cells, and these rules follow them.
export const POINT_SAMPLING_FUNCTIONS: readonly FieldFunction[] = [
  pointSampler(
    {
      name: "SAMPLEXY",
      summary: "A variable at a list of (X, Y) points, by linear interpolation",
      example: `${COADS} SAMPLEXY(sst[L=1], {180, -140}, {0, 10})`,
    },
    everyDirection("linear to edges", X, Y),
  ),
  pointSampler(
    {
      name: "SAMPLEXY_NRST",
      aliases: ["SAMPLEXY_CLOSEST"],
      summary: "A variable at the grid point nearest to each of a list of (X, Y) points",
      example: `${COADS} SAMPLEXY_NRST(sst[L=1], {180.5, -140.5}, {0.5, 10.5})`,
    },
    everyDirection("nearest", X, Y),
  ),
  pointSampler(
    {
      name: "SAMPLEIJ",
      summary: "A variable at a list of its own grid points, given by their coordinates. It is missing anywhere else",
      example: `${COADS} SAMPLEIJ(sst[L=1], {181, 201}, {1, 11})`,
    },
    everyDirection("exact", X, Y),
  ),
  pointSampler(
    {
      name: "SAMPLEXZ",
      summary: "A variable at a list of (X, Z) points, by linear interpolation",
      example: `${LEVITUS} SAMPLEXZ(temp[Y=0], {180, 220}, {25, 110})`,
    },
    everyDirection("linear", X, Z),
  ),
  pointSampler(
    {
      name: "SAMPLEYZ",
      summary: "A variable at a list of (Y, Z) points, by linear interpolation",
      example: `${LEVITUS} SAMPLEYZ(temp[X=180], {0, 10}, {25, 110})`,
    },
    everyDirection("linear", Y, Z),
  ),
  pointSampler(
    {
      name: "SAMPLEXYZ",
      summary: "A variable at a list of (X, Y, Z) points, by linear interpolation",
      example: `${LEVITUS} SAMPLEXYZ(temp, {180, 220}, {0, 10}, {25, 110})`,
    },
    [...everyDirection("linear to edges", X), [Y, "linear"], [Z, "linear to edges"]],
  ),
  pointSampler(
    {
      name: "SAMPLEXYT",
      summary: "A variable at a list of (X, Y, T) points: linear in X and Y, at the time step whose cell holds T",
      example: `${COADS} SAMPLEXYT(sst, {180, 220}, {0, 10}, {366, 4000})`,
    },
    [...everyDirection("linear to edges", X), [Y, "linear"], [T, "cell"]],
  ),
  pointSampler(
    {
      name: "SAMPLEXYT_NRST",
      summary: "A variable at the grid point nearest to each of a list of (X, Y, T) points",
      example: `${COADS} SAMPLEXYT_NRST(sst, {180.5, 220.5}, {0.5, 10.5}, {366, 4000})`,
    },
    everyDirection("nearest", X, Y, T),
  ),
  pointSampler(
    {
      name: "SAMPLEXYZT",
      summary: "A variable at a list of (X, Y, Z, T) points: linear in space, at the time step whose cell holds T",
      example: `${LEVITUS} SAMPLEXYZT(temp + T[T=1:3:1], {180, 220}, {0, 10}, {25, 110}, {1, 3})`,
    },
    [[X, "linear to edges"], ...everyDirection("linear", Y, Z), [T, "cell"]],
  ),
];
