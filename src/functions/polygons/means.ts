// The mean of a variable in each polygon, for grids, curvilinear grids and scattered points.
import type { Monitor } from "../../diagnostics/monitor.js";
import { ABSTRACT_AXIS, isLongitude } from "../../grid/axis.js";
import { DIMENSIONS, X, Y } from "../../grid/dimensions.js";
import { Coverage } from "../../place/coverage.js";
import { Mesh } from "../../place/mesh.js";
import { periodLengthOf } from "../../place/periods.js";
import type { PolygonIndex } from "../../place/polygon-index.js";
import { checkEqualCounts, countOf, extentAlong, lengthsOf } from "../arguments.js";
import { checkOnMesh, MESH_EXAMPLE, MESH_PARAMETERS } from "../curvilinear/mesh-arguments.js";
import {
  along,
  type Argument,
  ArgumentError,
  type Computation,
  type FieldFunction,
  type KnownAxis,
  NONE,
  numbers,
} from "../declaration.js";
import { layerStarts } from "../vertical/layers.js";
import { checkVertices, indexOf, mayBeDegrees, TWO_BOXES, VERTICES } from "./membership.js";
import { polygonDirection, polygonsOf } from "./vertices.js";

/** The points of one XY layer of a variable. */
interface Points {
  readonly count: number;
  x(point: number): number;
  y(point: number): number;
  weight(point: number): number;
}

/** Gives a point, or its cell, a weight in a polygon's mean. */
type Enrol = (point: number, polygon: number, weight: number) => void;

/** Each point that counts in a polygon, once for each such polygon. */
interface Members {
  readonly count: number;
  readonly points: number[];
  readonly polygons: number[];
  readonly weights: number[];
}

interface Mean extends Pick<FieldFunction, "name" | "summary" | "example" | "parameters"> {
  check(args: readonly Argument[]): void;
  isOnSphere(computation: Computation): boolean;
  findMembers(computation: Computation, index: PolygonIndex, enrol: Enrol): void;
}

function enrolPoints(points: Points, index: PolygonIndex, monitor: Monitor, enrol: Enrol): void {
  for (let point = 0; point < points.count; point++) {
    if (point % 4096 === 0) monitor.poll();
    for (const polygon of index.holding(points.x(point), points.y(point))) enrol(point, polygon, points.weight(point));
  }
}

function membersOf({ name, findMembers }: Mean, computation: Computation, index: PolygonIndex): Members {
  const count = index.polygons.length;
  const members: Members = { count, points: [], polygons: [], weights: [] };
  findMembers(computation, index, (point, polygon, weight) => {
    members.points.push(point);
    members.polygons.push(polygon);
    members.weights.push(weight);
  });
  const empty = count - new Set(members.polygons).size;
  if (empty > 0) computation.monitor.note(`${name} is missing for ${empty} of ${count} polygons, which hold no data`);
  return members;
}

function meansOf({ count, points, polygons, weights }: Members, values: Float64Array, start: number): Float64Array {
  const [sums, totals] = [new Float64Array(count), new Float64Array(count)];
  for (let n = 0; n < points.length; n++) {
    const share = weights[n] * values[start + points[n]];
    if (Number.isNaN(share)) continue;
    sums[polygons[n]] += share;
    totals[polygons[n]] += weights[n];
  }
  return sums.map((sum, polygon) => sum / totals[polygon]);
}

/** Polygons along Y keep their axis, so that the result lines up with their names. Others are listed along X. */
function polygonAxis([xPoly, yPoly]: readonly Argument[], dimension: typeof X | typeof Y): KnownAxis {
  const direction = polygonDirection(xPoly.extents);
  if (direction === Y) return dimension === Y ? { kind: "extent", extent: extentAlong([xPoly], 0, Y) } : NONE;
  if (dimension === Y) return NONE;
  const count = polygonsOf(xPoly.load(), yPoly.load()).length;
  if (count === 0) throw new ArgumentError("the polygons have no valid vertices");
  return { kind: "abstract", size: () => count };
}

const MEMBERS = new WeakMap<Argument, Members>();

/** The variable is the first argument, and the vertices are the last two. */
function meanFunction(mean: Mean): FieldFunction {
  const { name, summary, example, parameters, check, isOnSphere } = mean;
  return {
    kind: "field",
    name,
    summary,
    example,
    parameters,
    axes: DIMENSIONS.map((d) =>
      d === X || d === Y ? { kind: "chosen", choose: (args) => polygonAxis(args.slice(-2), d) } : along(0),
    ),
    check(args) {
      checkVertices(args, args.length - 2);
      check(args);
    },
    compute(computation) {
      const { fields, args, result, monitor } = computation;
      const [xPoly, yPoly] = fields.slice(-2);
      const index = indexOf(xPoly, yPoly, isOnSphere(computation), monitor);
      const members = MEMBERS.get(args[0]) ?? membersOf(mean, computation, index);
      MEMBERS.set(args[0], members);
      layerStarts(fields[0], result, [X, Y]).forEach((start, layer) => {
        numbers(result).values.set(meansOf(members, numbers(fields[0]).values, start), layer * members.count);
      });
    },
  };
}

const OTHER_MEANS = "POLY_AVE_CURV and POLY_AVE_SCAT take the positions of curvilinear and scattered data.";

const ON_AXES: Mean = {
  name: "POLY_AVE",
  summary: "The mean of a variable in each polygon: each cell is weighted by the area of it that lies inside",
  example: `USE coads_climatology; LIST POLY_AVE(sst[L=1:3], ${TWO_BOXES})`,
  parameters: [{ name: "VAR", description: "A variable on X and Y axes" }, ...VERTICES],
  check([{ extents }]) {
    if ([X, Y].some((d) => (extents[d]?.axis ?? ABSTRACT_AXIS) === ABSTRACT_AXIS))
      throw new ArgumentError("argument 1 must be on X and Y axes that give its positions", OTHER_MEANS);
  },
  isOnSphere: ({ args }) => periodLengthOf(extentAlong(args, 0, X)) === 360,
  findMembers({ args, monitor }, index, enrol) {
    const extents = [extentAlong(args, 0, X), extentAlong(args, 0, Y)];
    if (args[1].units !== "" && !isLongitude(extents[0].axis) && args[1].units !== extents[0].axis.units)
      monitor.note(`POLY_AVE takes the X and Y axes as positions in ${args[1].units}. ${OTHER_MEANS}`);
    const coverage = new Coverage(extents[0], extents[1], index.onSphere);
    index.polygons.forEach((rings, polygon) => {
      coverage.forEachCell(rings, monitor, (cell, area) => enrol(cell, polygon, area));
    });
  },
};

function givenInDegrees({ args, fields }: Computation): boolean {
  return mayBeDegrees(args.slice(1), fields[3], fields[4]);
}

const ON_MESH: Mean = {
  name: "POLY_AVE_CURV",
  summary:
    "The mean of a curvilinear variable in each polygon: the points that lie inside, weighted by the areas of their cells",
  example: `${MESH_EXAMPLE}; LIST POLY_AVE_CURV(temp, lon, lat, {182, 190, 190, 182}, {5, 5, 15, 15})`,
  parameters: [{ name: "VAR", description: "A variable on a curvilinear grid" }, ...MESH_PARAMETERS, ...VERTICES],
  check(args) {
    checkOnMesh(args);
    if (lengthsOf(args[0]).slice(0, 2).includes(1))
      throw new ArgumentError("one row of points has no area", "POLY_AVE_SCAT takes a list of points.");
  },
  isOnSphere: givenInDegrees,
  findMembers(computation, index, enrol) {
    const mesh = new Mesh(numbers(computation.fields[1]), numbers(computation.fields[2]), givenInDegrees(computation));
    const points: Points = {
      count: mesh.lons.length,
      x: (point) => mesh.lons[point] / mesh.scale,
      y: (point) => mesh.lats[point] / mesh.scale,
      weight: (point) => (mesh.isRepeat(point) ? 0 : mesh.areaAround(point)),
    };
    enrolPoints(points, index, computation.monitor, enrol);
  },
};

const AT_POINTS: Mean = {
  name: "POLY_AVE_SCAT",
  summary: "The plain mean of the scattered values that lie in each polygon",
  example: `LIST POLY_AVE_SCAT({27, 28, 24}, {175, 185, 250}, {0, 2, -1}, ${TWO_BOXES})`,
  parameters: [
    { name: "VAR", description: "Values along X, such as a column of a table or a collection of profiles" },
    { name: "LON", description: "The longitude of each point" },
    { name: "LAT", description: "The latitude of each point" },
    ...VERTICES,
  ],
  check(args) {
    checkEqualCounts(args, [1, 2]);
    const [columns, rows] = lengthsOf(args[0]);
    if (columns * rows === countOf(args[1])) return;
    throw new ArgumentError(
      `the variable has ${columns * rows} points in X and Y, and there are ${countOf(args[1])} positions`,
      "XSEQUENCE puts a series along X.",
    );
  },
  isOnSphere: givenInDegrees,
  findMembers({ fields, monitor }, index, enrol) {
    const [lons, lats] = fields.slice(1).map((field) => numbers(field).values);
    const points: Points = {
      count: lons.length,
      x: (point) => lons[point],
      y: (point) => lats[point],
      weight: () => 1,
    };
    enrolPoints(points, index, monitor, enrol);
  },
};

export const POLYGON_MEANS: readonly FieldFunction[] = [ON_AXES, ON_MESH, AT_POINTS].map(meanFunction);
