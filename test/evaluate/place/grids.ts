// Made-up grids of every kind, which all hold one ocean.
import type { Attributes, FileSpec, VariableSpec } from "../../datasets/netcdf/builder.js";

export type Position = readonly [lon: number, lat: number];

export const EARTH = 4 * Math.PI * 6_371_000 ** 2;
export const FLOOR = 200;
const RADIANS = Math.PI / 180;
const EAST = { units: "degrees_east" };
const NORTH = { units: "degrees_north" };

export const range = (length: number) => Array.from({ length }, (_, n) => n);

/** It is linear over the regional grids, which lie across the seam, from about 10W to 30E and from 10N to 50N. */
export function ocean([lon, lat]: Position, depth = 0) {
  return 2 + 0.3 * (lon > 180 ? lon - 360 : lon) + 0.2 * lat - 0.01 * depth;
}

export function on(dimensions: string, values: number[], attributes: Attributes = {}): VariableSpec {
  return { dimensions: dimensions.split(" ").filter(Boolean), values, attributes };
}

function coordinates(dimensions: string, points: readonly Position[], suffix = "") {
  return {
    [`lon${suffix}`]: on(
      dimensions,
      points.map(([lon]) => lon),
      EAST,
    ),
    [`lat${suffix}`]: on(
      dimensions,
      points.map(([, lat]) => lat),
      NORTH,
    ),
  };
}

const SIGMAS = range(10).map((k) => (k + 0.5) / 10 - 1);
const floorAt = ([lon, lat]: Position) => FLOOR + 2 * lat + (lon > 180 ? lon - 360 : lon);

/** `sst` at the surface, `one`, and `temp` on sigma levels over a sloping floor, under a surface 1 m high. */
function seaOn(dimensions: string, points: readonly Position[], attributes: Attributes) {
  const depths = SIGMAS.flatMap((sigma) =>
    points.map((point) => [point, -(1 + sigma * (floorAt(point) + 1))] as const),
  );
  const terms = "sigma: level eta: zeta depth: h";
  return {
    level: on("level", SIGMAS, { standard_name: "ocean_sigma_coordinate", formula_terms: terms, positive: "up" }),
    h: on(dimensions, points.map(floorAt), attributes),
    zeta: on(
      dimensions,
      points.map(() => 1),
      attributes,
    ),
    one: on(
      dimensions,
      points.map(() => 1),
      attributes,
    ),
    sst: on(
      dimensions,
      points.map((point) => ocean(point)),
      attributes,
    ),
    temp: on(
      `level ${dimensions}`,
      depths.map(([point, depth]) => ocean(point, depth)),
      attributes,
    ),
  };
}

export function curvilinear(
  width: number,
  height: number,
  at: (i: number, j: number) => Position,
  hasBounds = false,
): FileSpec {
  const cells = range(height).flatMap((j) => range(width).map((i) => [i, j]));
  const points = cells.map(([i, j]) => at(i, j));
  const variables: FileSpec["variables"] = {
    ...coordinates("j i", points),
    ...seaOn("j i", points, { coordinates: "lon lat" }),
  };
  if (hasBounds) {
    const corners = cells.flatMap(([i, j]) => [
      at(i - 0.5, j - 0.5),
      at(i + 0.5, j - 0.5),
      at(i + 0.5, j + 0.5),
      at(i - 0.5, j + 0.5),
    ]);
    Object.assign(variables, coordinates("j i corner", corners, "_bounds"));
    for (const name of ["lon", "lat"])
      variables[name].attributes = { ...variables[name].attributes, bounds: `${name}_bounds` };
  }
  return { dimensions: { level: 10, j: height, i: width, corner: 4 }, variables };
}

export function mesh(nodes: readonly Position[], faces: readonly number[][], location: "node" | "face"): FileSpec {
  const width = Math.max(...faces.map((face) => face.length));
  const signed = (lon: number) => (lon > 180 ? lon - 360 : lon);
  const middle = (face: number[]): Position => [
    face.reduce((sum, node) => sum + signed(nodes[node][0]), 0) / face.length,
    face.reduce((sum, node) => sum + nodes[node][1], 0) / face.length,
  ];
  const table = faces.flatMap((face) => range(width).map((corner) => face[corner] ?? -9));
  const topology = { cf_role: "mesh_topology", node_coordinates: "lon lat", face_node_connectivity: "corners" };
  return {
    dimensions: { level: 10, node: nodes.length, face: faces.length, corner: width },
    variables: {
      mesh: { ...on("", [0], topology), type: "int" },
      corners: {
        ...on("face corner", table, { start_index: 0, _FillValue: { type: "int", values: [-9] } }),
        type: "int",
      },
      ...coordinates("node", nodes),
      ...seaOn(location, location === "node" ? nodes : faces.map(middle), { mesh: "mesh", location }),
    },
  };
}

export function rectilinear(lons: number[], lats: number[]): FileSpec {
  const points = lats.flatMap((lat) => lons.map((lon): Position => [lon, lat]));
  const depths = range(30).map((k) => 5 + 10 * k);
  return {
    dimensions: { depth: 30, lat: lats.length, lon: lons.length },
    variables: {
      lon: on("lon", lons, EAST),
      lat: on("lat", lats, NORTH),
      depth: on("depth", depths, { units: "m", positive: "down" }),
      one: on(
        "lat lon",
        points.map(() => 1),
      ),
      sst: on(
        "lat lon",
        points.map((point) => ocean(point)),
      ),
      temp: on(
        "depth lat lon",
        depths.flatMap((depth) => points.map((point) => ocean(point, depth))),
      ),
    },
  };
}

const sheared = (i: number, j: number): Position => [
  (350 + i + 0.1 * j + 0.3 * Math.sin(j / 5)) % 360,
  10 + j + 0.05 * i,
];
const NODES = range(40).flatMap((j) => range(40).map((i) => sheared(i, j)));
/** Squares, and pairs of triangles. */
const FACES = range(39 * 39).flatMap((n) => {
  const first = n + Math.floor(n / 39);
  const [a, b, c, d] = [first, first + 1, first + 41, first + 40];
  return n % 3 === 0
    ? [[a, b, c, d]]
    : [
        [a, b, c],
        [a, c, d],
      ];
});

export const REGIONAL: Record<string, FileSpec> = {
  rectilinear: rectilinear(
    range(40).map((i) => i - 9.5),
    range(40).map((j) => j + 10.5),
  ),
  curvilinear: curvilinear(40, 40, sheared),
  "curvilinear with bounds": curvilinear(40, 40, sheared, true),
  "a mesh's nodes": mesh(NODES, FACES, "node"),
  "a mesh's faces": mesh(NODES, FACES, "face"),
};

export const SCATTERED: FileSpec = {
  dimensions: { level: 10, station: NODES.length },
  variables: { ...coordinates("station", NODES), ...seaOn("station", NODES, { coordinates: "lon lat" }) },
};

function positionOf([x, y, z]: readonly number[]): Position {
  return [Math.atan2(y, x) / RADIANS, Math.atan2(z, Math.hypot(x, y)) / RADIANS];
}

/** Ten-degree cells about a pole that is tilted by 33 degrees. */
function tilted(i: number, j: number): Position {
  const [lon, lat, tilt] = [10 * i * RADIANS, (10 * j - 85) * RADIANS, 33 * RADIANS];
  const [x, y, z] = [Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)];
  return positionOf([x * Math.cos(tilt) + z * Math.sin(tilt), y, z * Math.cos(tilt) - x * Math.sin(tilt)]);
}

/** Ellipses that close on a line between two poles. The last row repeats the one before, backwards, as NEMO's does. */
function tripolar(i: number, j: number): Position {
  const [bearing, radius] = [(10 * i - 5) * RADIANS, Math.tan((175 - 10 * j) * (RADIANS / 2))];
  if (j === -0.5) return [0, -90];
  const [x, y] = [Math.hypot(radius, 0.3) * Math.cos(bearing), radius * Math.sin(bearing)];
  return [Math.atan2(y, x) / RADIANS, 90 - (2 * Math.atan(Math.hypot(x, y))) / RADIANS];
}

/** An octahedron whose faces are each cut into 64. It has a node on each pole. */
function globeOfTriangles(location: "node" | "face") {
  const numbers = new Map<string, number>();
  const nodes: Position[] = [];
  const node = (point: number[]) => {
    const name = point.map((value) => value + 0).join();
    if (!numbers.has(name)) numbers.set(name, nodes.push(positionOf(point)) - 1);
    return numbers.get(name) as number;
  };
  const faces = range(8).flatMap((octant) => {
    const at = (a: number, b: number) =>
      node([a, b, 8 - a - b].map((value, axis) => (octant & (1 << axis) ? -value : value)));
    return range(8).flatMap((a) =>
      range(8 - a).flatMap((b) => [
        [at(a, b), at(a + 1, b), at(a, b + 1)],
        ...(a + b < 7 ? [[at(a + 1, b), at(a + 1, b + 1), at(a, b + 1)]] : []),
      ]),
    );
  });
  return mesh(nodes, faces, location);
}

export const GLOBAL: Record<string, FileSpec> = {
  "rectilinear with rows on the poles": rectilinear(
    range(36).map((i) => 10 * i),
    range(19).map((j) => 10 * j - 90),
  ),
  "curvilinear with halo columns": curvilinear(38, 18, (i, j) => [10 * i - 5, 10 * j - 85]),
  "a tilted pole": curvilinear(36, 18, tilted, true),
  "tripolar with a fold": curvilinear(38, 19, tripolar, true),
  "a mesh's nodes": globeOfTriangles("node"),
  "a mesh's faces": globeOfTriangles("face"),
};
