import { T, X, Y, Z } from "../../grid/dimensions.js";
import { fieldCoordinates, type NumberField } from "../../grid/field.js";
import { Mesh, type MeshStencil } from "../../place/mesh.js";
import { intoPeriod } from "../../place/periods.js";
import { type Neighbour, OrderedIndex, RADIANS } from "../../place/sphere.js";
import { extentAlong, lengthsOf, positiveValue, singleValue } from "../arguments.js";
import { along, ArgumentError, type FieldFunction, NONE, numbers, resultAxes, whole } from "../declaration.js";
import { layerStarts } from "../vertical/layers.js";
import { MESH_EXAMPLE, MESH_PARAMETERS, meshShape } from "./mesh-arguments.js";
import { weightedMean } from "./sampling.js";

// A map has Ferret's layout, so that one saved by either program serves the other. Along K it has the four nearest
// points, and along L their weight, column and row. All three are 0 where there are fewer points within the radius.
const NEIGHBOURS = 4;
const PARTS = 3;

/** The weight of a point at no distance. */
const COINCIDENT = 1e20;

const MAP_EXAMPLE = `${MESH_EXAMPLE}; LET map = CURV_TO_RECT_MAP(lon, lat, X[X=182:190:4] + Y[Y=8:12:4], 2)`;

/**
 * Ferret counts a neighbour twice, in place of the farthest, if it is one more column than rows on from the grid's
 * first point within the radius. The mean is as good either way, and this gives Ferret's numbers.
 */
function neighboursOf(
  { index, width }: Mesh,
  inOrder: OrderedIndex,
  lon: number,
  lat: number,
  radius: number,
): Neighbour[] {
  const nearest = index.nearest(lon, lat, NEIGHBOURS, radius);
  // Three are enough, as they are for Ferret. The fourth place is filled by one that has no weight.
  if (nearest.length === NEIGHBOURS - 1) return [...nearest, { ...nearest[0], distance: Infinity }];
  if (nearest.length < NEIGHBOURS) return nearest;
  const diagonalOf = (point: number): number => (point % width) - Math.floor(point / width);
  const doubled = diagonalOf(inOrder.firstWithin(lon, lat, radius)) + 1;
  return nearest.flatMap((each) => (diagonalOf(each.point) === doubled ? [each, each] : [each])).slice(0, NEIGHBOURS);
}

const CURV_TO_RECT_MAP: FieldFunction = {
  kind: "field",
  name: "CURV_TO_RECT_MAP",
  summary:
    "For CURV_TO_RECT: the four points of a curvilinear grid that are nearest to each point of a rectilinear one",
  example: `${MAP_EXAMPLE}; LIST/K=1 map`,
  parameters: [
    ...MESH_PARAMETERS,
    { name: "GRID_OUT", description: "Any variable on the new X and Y axes", gridOnly: true },
    {
      name: "RADIUS",
      description: "Points farther than this, in degrees of arc, are not used. A place needs three within it",
    },
  ],
  axes: resultAxes(NONE, {
    [X]: whole(2),
    [Y]: whole(2),
    [Z]: { kind: "abstract", size: () => NEIGHBOURS },
    [T]: { kind: "abstract", size: () => PARTS },
  }),
  check(args) {
    meshShape(args, 0);
    for (const dimension of [X, Y] as const) extentAlong(args, 2, dimension);
  },
  compute({ fields, result, monitor }) {
    const mesh = new Mesh(numbers(fields[0]), numbers(fields[1]));
    const inOrder = new OrderedIndex(mesh.lons, mesh.lats);
    const { scale, width } = mesh;
    const radius = positiveValue(fields[3], "RADIUS") * scale * RADIANS;
    const [xs, ys] = [fieldCoordinates(result, X), fieldCoordinates(result, Y)];
    const map = numbers(result).values.fill(0);
    const { [Z]: nextNeighbour, [T]: nextPart } = result.strides;
    ys.forEach((y, j) => {
      monitor.progress("Finding neighbours", j / ys.length);
      xs.forEach((x, i) => {
        neighboursOf(mesh, inOrder, x * scale, y * scale, radius).forEach(({ point, distance }, k) => {
          const at = j * xs.length + i + k * nextNeighbour;
          map[at] = Math.min(COINCIDENT, 1 / distance);
          map[at + nextPart] = (point % width) + 1;
          map[at + 2 * nextPart] = Math.floor(point / width) + 1;
        });
      });
    });
  },
};

const CORNERS_NOTE =
  "The map has a column or a row more than the variable, as a map of the cells' corners has. " +
  "Each value is taken to lie at its cell's first corner. For the centres, make the map from their coordinates.";

/** The first `count` neighbours of a point of the map, if it has that many. */
function mappedStencil(
  { values, strides }: NumberField,
  at: number,
  count: number,
  source: NumberField,
  onCorner: () => void,
): MeshStencil | undefined {
  const [points, weights]: number[][] = [[], []];
  for (let k = 0; k < count; k++) {
    const place = at + k * strides[Z];
    const [i, j] = [values[place + strides[T]], values[place + 2 * strides[T]]];
    if (!(i >= 1 && j >= 1)) return undefined;
    if (i > source.shape[X] + 1 || j > source.shape[Y] + 1) {
      throw new ArgumentError(
        `the map refers to point (${i}, ${j}), and the variable has ${source.shape[X]} by ${source.shape[Y]} points`,
        "The variable must be on the grid that the map was made from.",
      );
    }
    if (i > source.shape[X] || j > source.shape[Y]) {
      onCorner();
      continue;
    }
    points.push(i - 1 + (j - 1) * source.shape[X]);
    weights.push(values[place]);
  }
  return { points, weights };
}

function mappingFunction(name: string, summary: string, count: number): FieldFunction {
  return {
    kind: "field",
    name,
    summary,
    example: `${MAP_EXAMPLE}; LIST ${name}(temp, map)`,
    parameters: [
      { name: "V", description: "A variable on the curvilinear grid" },
      { name: "MAPPING", description: "The result of CURV_TO_RECT_MAP" },
    ],
    axes: resultAxes(along(0), { [X]: whole(1), [Y]: whole(1) }),
    check([, map]) {
      if (lengthsOf(map).slice(Z).join() === [NEIGHBOURS, PARTS, 1, 1].join()) return;
      throw new ArgumentError("argument 2 must be a result of CURV_TO_RECT_MAP, with K=1:4 and L=1:3");
    },
    compute({ fields, result, monitor }) {
      const [source, map] = fields.map(numbers);
      const [sourceStarts, resultStarts] = [source, result].map((field) => layerStarts(field, result, [X, Y]));
      let hasCorners = false;
      const onCorner = (): void => void (hasCorners = true);
      for (let at = 0; at < result.shape[X] * result.shape[Y]; at++) {
        if (at % 4096 === 0) monitor.poll();
        const stencil = mappedStencil(map, at, count, source, onCorner);
        for (let layer = 0; stencil && layer < sourceStarts.length; layer++) {
          result.values[resultStarts[layer] + at] = weightedMean(stencil, source.values, sourceStarts[layer], true);
        }
      }
      if (hasCorners) monitor.note(CORNERS_NOTE);
    },
  };
}

/** The rows and columns that CURV_RANGE adds on every side. */
const MARGIN = 2;

const CURV_RANGE: FieldFunction = {
  kind: "field",
  name: "CURV_RANGE",
  summary: "The lowest and highest I, then J, of the part of a curvilinear grid that covers a box, with two to spare",
  example: `${MESH_EXAMPLE}; LIST CURV_RANGE(lon, lat, 185, 188, 10, 13, 1)`,
  parameters: [
    ...MESH_PARAMETERS,
    { name: "XLO", description: "The west of the box" },
    { name: "XHI", description: "The east of the box" },
    { name: "YLO", description: "The south of the box" },
    { name: "YHI", description: "The north of the box" },
    { name: "MODULO", description: "1 if longitudes repeat every 360 degrees, or else 0" },
  ],
  axes: resultAxes(NONE, { [X]: { kind: "abstract", size: () => 4 } }),
  check: (args) => void meshShape(args, 0),
  compute({ fields, result }) {
    const mesh = new Mesh(numbers(fields[0]), numbers(fields[1]));
    const { lons, lats, scale, width, height } = mesh;
    const [west, east, south, north, modulo] = fields
      .slice(2)
      .map((field, n) => singleValue(field, `argument ${n + 3}`));
    const isInBox = (point: number): boolean => {
      const [x, y] = [lons[point] / scale, lats[point] / scale];
      return y >= south && y <= north && (modulo ? intoPeriod(x, west, 360) <= east : x >= west && x <= east);
    };
    const inside = [...lons.keys()].filter(isInBox);
    const middle = (west + east) / 2;
    const around = inside.length > 0 ? [] : (mesh.stencilAt(middle, (south + north) / 2)?.points ?? []);
    const points = [
      ...inside,
      ...around.filter((point) => modulo || scale !== 1 || Math.abs(lons[point] - middle) < 180),
    ];
    if (points.length === 0) return;
    const limitsOf = (indices: number[], size: number): number[] => [
      Math.max(1, indices.reduce((a, b) => Math.min(a, b)) + 1 - MARGIN),
      Math.min(size, indices.reduce((a, b) => Math.max(a, b)) + 1 + MARGIN),
    ];
    const columns = points.map((point) => point % width);
    const rows = points.map((point) => Math.floor(point / width));
    numbers(result).values.set([...limitsOf(columns, width), ...limitsOf(rows, height)]);
  },
};

export const CURVILINEAR_FUNCTIONS: readonly FieldFunction[] = [
  CURV_TO_RECT_MAP,
  mappingFunction(
    "CURV_TO_RECT",
    "A curvilinear variable on a rectilinear grid: the mean of the four nearest points, weighted by inverse distance",
    NEIGHBOURS,
  ),
  mappingFunction("CURV_TO_RECT_FSU", "A curvilinear variable on a rectilinear grid, from the nearest point alone", 1),
  CURV_RANGE,
];
