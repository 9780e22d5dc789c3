// The horizontal position of a variable, from its file. The first of these that it has holds:
//
//   1. the nodes or faces of a mesh
//   2. the longitude and latitude that it names in `coordinates`
//   3. axes of longitude and latitude, for which nothing is needed here, unless the file has MOM's geolon and geolat on them
//   4. the file's only longitude and latitude on its axes
//   5. the rotated pole or the projection that it names in `grid_mapping`
import type { Dataset, DataVariable } from "../../datasets/dataset.js";
import { FerretError } from "../../diagnostics/errors.js";
import { COORDINATE_DATASET_ATTRIBUTE, textAttribute } from "../../grid/attributes.js";
import { isLatitude, isLongitude } from "../../grid/axis.js";
import { DIMENSIONS, X, Y } from "../../grid/dimensions.js";
import { extentOver, type Extents, NO_EXTENTS } from "../../grid/extent.js";
import { makeField, type NumberField } from "../../grid/field.js";
import { unitNamed } from "../../grid/units.js";
import { CurvilinearPlace, type GivenCorners } from "../../place/curvilinear.js";
import { facesOfCorners } from "../../place/faces.js";
import { Mesh } from "../../place/mesh.js";
import type { Place, PlaceKind, Points } from "../../place/place.js";
import { ScatteredPlace } from "../../place/scattered.js";
import { FacePlace, NodePlace } from "../../place/unstructured.js";
import { formulaPlan } from "../formula.js";
import { load } from "../load.js";
import { extentsKey, keyOf, type Plan } from "../plan.js";
import { provenanceOf } from "../provenance.js";
import type { Environment } from "../scope.js";
import { lazyPlan } from "./aligned.js";
import {
  areAmong,
  attributeOf,
  axesOf,
  fileVariable,
  fileVariables,
  homeOfCoordinates,
  inDegrees,
  namedCoordinates,
  onAxesOf,
  onlyPairOn,
  pairAmong,
  type PlacedVariable,
} from "./file-coordinates.js";
import { mappedGrid } from "./file-mapping.js";
import { directionOn, meshesIn, readFaces } from "./file-mesh.js";
import { directionsOf, type Horizontal, once } from "./position.js";

/** About what a place takes for each cell, with its corners and indexes. */
const BYTES_PER_CELL = 64;

type CoordinatePair = readonly [Plan, Plan];

function cachedPlace(key: string, extents: Extents, make: () => Place, { scope }: Environment): () => Place {
  const size = extents.reduce((product, extent) => product * (extent?.axis.size ?? 1), 1);
  return once(() => scope.cache.keep(key, make, () => size * BYTES_PER_CELL));
}

/** A coordinate at every cell, though it may vary in only one of the directions. */
function spread(plan: Plan, extents: Extents, { scope }: Environment): Float64Array {
  const { values, strides } = load(plan, scope.monitor) as NumberField;
  const [first, second = first] = directionsOf({ extents });
  const shape = makeField(extents, values).shape;
  const [width, height] = [shape[first], second === first ? 1 : shape[second]];
  if (values.length === width * height) return values.slice();
  return Float64Array.from(
    { length: width * height },
    (_, n) => values[(n % width) * strides[first] + Math.floor(n / width) * strides[second]],
  );
}

/** A latitude past a pole is a flag that the file has not declared. */
function readPoints(coordinates: CoordinatePair, extents: Extents, env: Environment): Points {
  const [lons, lats] = coordinates.map((plan) => spread(plan, extents, env));
  for (let n = 0; n < lons.length; n++)
    if (!(Math.abs(lats[n]) <= 90.001 && Math.abs(lons[n]) < 1e4)) lons[n] = lats[n] = NaN;
  return { lons, lats };
}

/** Models leave one position in all the points of a patch of land that no processor worked on. */
function withoutPatches({ lons, lats }: Points, width: number): void {
  const isAt = (a: number, b: number): boolean => lons[a] === lons[b] && lats[a] === lats[b];
  const patched: number[] = [];
  for (let n = 0; n < lons.length; n++)
    if ((isAt(n, n - 1) || isAt(n, n + 1)) && (isAt(n, n - width) || isAt(n, n + width))) patched.push(n);
  for (const n of patched) lons[n] = lats[n] = NaN;
}

function boundsOf(coordinates: CoordinatePair, env: Environment): Plan[] {
  const bounds = coordinates.flatMap((plan) => {
    const found = fileVariable(plan.provenance.dataset, attributeOf(plan, "bounds"), env);
    const ranks = [found, plan].map((each) => each?.provenance.variable?.dimensions?.length ?? NaN);
    const corners = found?.provenance.variable?.dimensions?.at(-1)?.size ?? 0;
    return found && ranks[0] === ranks[1] + 1 && corners >= 3 ? [found] : [];
  });
  return bounds.length === 2 ? bounds : [];
}

/** The corners are the last dimension in the file, and may lie in any direction here. */
function readCorners(coordinates: CoordinatePair, bounds: readonly Plan[], env: Environment): GivenCorners | undefined {
  if (bounds.length === 0) return undefined;
  const dimensions = bounds[0].provenance.variable?.dimensions ?? [];
  const count = dimensions[dimensions.length - 1].size;
  const cellAxes = axesOf(
    coordinates[0].provenance.variable ? { extents: ownExtents(coordinates[0]) } : coordinates[0],
  ).filter((axis) => axis !== undefined);
  const [lons, lats] = bounds.map((plan, n) => {
    const { values, strides, extents } = load(inDegrees(plan, env, coordinates[n]), env.scope.monitor) as NumberField;
    const free = directionsOf({ extents });
    const take = (name: string, size: number): number => {
      const named = free.findIndex((d) => extents[d]?.axis.name === name);
      const at = named >= 0 ? named : free.findIndex((d) => extents[d]?.axis.size === size);
      return strides[free.splice(at, 1)[0]];
    };
    const [across, up = 0] = cellAxes.map(({ name, size }) => take(name, size));
    const [round, width] = [strides[free[0]], cellAxes[0].size];
    const corners = new Float64Array(values.length);
    for (let cell = 0; cell * count < corners.length; cell++) {
      const first = (cell % width) * across + Math.floor(cell / width) * up;
      for (let corner = 0; corner < count; corner++) corners[cell * count + corner] = values[first + corner * round];
    }
    return corners;
  });
  return { lons, lats, count };
}

/** A file's variable on the axes that it has in its own file. */
function ownExtents({ provenance }: Plan): Extents {
  return provenance.variable?.grid.axes.map((axis) => axis && extentOver(axis, { lo: 1, hi: axis.size })) ?? NO_EXTENTS;
}

function curvilinearPlace(points: Points, extents: Extents, corners: () => GivenCorners | undefined): Place {
  const [across, up] = directionsOf({ extents }).map((d) => extents[d]);
  const sheet = NO_EXTENTS.with(X, across).with(Y, up);
  const [lon, lat] = [makeField(sheet, points.lons), makeField(sheet, points.lats)];
  withoutPatches(points, lon.shape[X]);
  return new CurvilinearPlace(new Mesh(lon, lat), corners);
}

export class BlankCoordinates extends FerretError {}

function checked(place: Place, coordinates: CoordinatePair): Place {
  if (!place.centres.lons.every(Number.isNaN)) return place;
  const names = coordinates.map(({ provenance }) => provenance.name.toUpperCase()).join(" and ");
  throw new BlankCoordinates(`${names} hold no positions: all their values are missing or the same`);
}

/** The position that two coordinates give, over the one or two directions in which they vary. */
export function horizontalOfCoordinates(given: CoordinatePair, env: Environment): Horizontal | undefined {
  const coordinates = [inDegrees(given[0], env), inDegrees(given[1], env)] as const;
  const extents = DIMENSIONS.map((d) => {
    const extent = given[0].extents[d] ?? given[1].extents[d];
    return extent && extent.lo < extent.hi ? extentOver(extent.axis, extent) : undefined;
  });
  const rank = directionsOf({ extents }).length;
  if (rank === 0 || rank > 2) return undefined;
  const bounds = boundsOf(given, env);
  const kind: PlaceKind = rank === 2 ? "curvilinear" : bounds.length > 0 ? "mesh" : "scattered";
  const key = keyOf(kind, extentsKey(extents), ...[...coordinates, ...bounds].map((plan) => plan.key));
  function make(): Place {
    const points = readPoints(coordinates, extents, env);
    if (rank === 2)
      return checked(
        curvilinearPlace(points, extents, () => readCorners(given, bounds, env)),
        given,
      );
    const corners = readCorners(given, bounds, env);
    return corners ? new FacePlace(facesOfCorners(corners, corners.count), points) : new ScatteredPlace(points);
  }
  return { kind, key, extents, coordinates, place: cachedPlace(key, extents, make, env) };
}

/** A position that is worked out, with coordinates that are read from its place. */
export function horizontalOfPlace(
  kind: PlaceKind,
  key: string,
  extents: Extents,
  make: () => Place,
  env: Environment,
): Horizontal {
  const place = cachedPlace(key, extents, make, env);
  const coordinate = (name: string, units: string, values: () => Float64Array): Plan =>
    lazyPlan(keyOf(name, key), extents, values, provenanceOf("expression", { name, title: name, units }));
  const coordinates = [
    coordinate("longitude", "degrees_east", () => place().centres.lons),
    coordinate("latitude", "degrees_north", () => place().centres.lats),
  ] as const;
  return { kind, key, extents, coordinates, place };
}

function meshHorizontal(
  variable: PlacedVariable,
  home: Dataset | undefined,
  named: CoordinatePair | undefined,
): Horizontal | undefined {
  const { axes, env } = variable;
  for (const mesh of meshesIn(home, env)) {
    const [onNodes, onFaces] = [mesh.nodeAxis, mesh.faceAxis].map((axis) =>
      directionOn(axes, axis, home === variable.dataset),
    );
    const direction = onNodes >= 0 ? onNodes : onFaces;
    const axis = axes[direction];
    if (!axis) continue;
    const extents = NO_EXTENTS.with(direction, extentOver(axis, { lo: 1, hi: axis.size }));
    const meshKey = keyOf("faces", mesh.table.key, ...mesh.nodes.map(({ key }) => key));
    const middles =
      onNodes < 0 && named?.every((plan) => areAmong(axesOf(plan), axesOf({ extents }))) ? named : undefined;
    function make(): Place {
      const faces = env.scope.cache.keep(
        meshKey,
        () => readFaces(mesh, env),
        ({ count }) => count * BYTES_PER_CELL,
      );
      if (onNodes >= 0) return new NodePlace(faces);
      return new FacePlace(
        faces,
        middles && readPoints([inDegrees(middles[0], env), inDegrees(middles[1], env)], extents, env),
      );
    }
    return horizontalOfPlace(
      "mesh",
      keyOf(meshKey, extentsKey(extents), onNodes, middles?.[0].key),
      extents,
      make,
      env,
    );
  }
  return undefined;
}

/** ROMS has `mask_u` beside `lon_u`. CF's masks have standard names. */
function maskOf(
  { coordinates, extents }: Horizontal,
  variable: PlacedVariable,
  home: Dataset | undefined,
): Plan | undefined {
  const { env } = variable;
  const suffix = /_(rho|u|v|psi)$/i.exec(coordinates?.[0].provenance.name ?? "")?.[0];
  const ofKind = (kind: string): Plan[] =>
    fileVariables(home, env, ({ attributes }) => textAttribute(attributes, "standard_name") === `${kind}_binary_mask`);
  const fits = (plan: Plan): boolean =>
    plan.provenance.name !== variable.name && areAmong(axesOf(plan), axesOf({ extents }));
  const placed = (plan: Plan): Plan => (home === variable.dataset ? plan : onAxesOf(plan, variable.axes));
  const sea = [fileVariable(home, suffix && `mask${suffix}`, env) ?? [], ofKind("sea")].flat().map(placed).find(fits);
  const land = sea ? undefined : ofKind("land").map(placed).find(fits);
  return sea ?? (land && formulaPlan({ name: "sea", code: ([isLand]) => `1 - ${isLand}` }, [land], env.scope.monitor));
}

function areasOf({ extents }: Horizontal, variable: PlacedVariable, home: Dataset | undefined): Plan | undefined {
  const name = /\barea:\s*(\S+)/.exec(textAttribute(variable.attributes, "cell_measures") ?? "")?.[1];
  const found = fileVariable(home, name, variable.env);
  const areas = found && (home === variable.dataset ? found : onAxesOf(found, variable.axes));
  if (!areas || !DIMENSIONS.every((d) => areas.extents[d]?.axis.id === extents[d]?.axis.id)) return undefined;
  const metres = unitNamed(areas.provenance.units.replace(/\s*(\^|\*\*)?2$/, ""))?.size ?? 1;
  return formulaPlan(
    { name: `area ${metres}`, code: ([area]) => `${area} * ${metres ** 2}` },
    [areas],
    variable.env.scope.monitor,
  );
}

/** Rotated longitudes are in degrees too, and say so by their standard name. */
function hasOwnAngles({ axes, dataset }: PlacedVariable): boolean {
  const [x, y] = axes;
  const attributes = dataset?.coordinates.find(({ axis }) => axis === x)?.attributes ?? [];
  const isRotated = textAttribute(attributes, "standard_name") === "grid_longitude";
  return !isRotated && ((x !== undefined && isLongitude(x)) || (y !== undefined && isLatitude(y)));
}

/** MOM's axes are in degrees, but only nominally. Its true positions are `geolon` and `geolat`, or `geolon_u` and so on. */
function geographicPair({ axes, dataset, env }: PlacedVariable): CoordinatePair | undefined {
  const fits = ({ name, grid }: DataVariable): boolean =>
    /^geo(lon|lat)/i.test(name) && !!grid.axes[X] && !!grid.axes[Y] && areAmong(grid.axes, axes);
  return pairAmong(fileVariables(dataset, env, fits));
}

function mappedHorizontal(variable: PlacedVariable): Horizontal | undefined {
  const grid = mappedGrid(variable);
  if (!grid) return undefined;
  const { key, extents, centres, corners } = grid;
  const make = (): Place => curvilinearPlace(centres(), extents, corners);
  return horizontalOfPlace("curvilinear", key, extents, make, variable.env);
}

/** Coordinates that the user has named in another data set are never passed over for the variable's own axes. */
function unusableCoordinates({ name, attributes }: PlacedVariable, location: string, isOpen: boolean): FerretError {
  const names = textAttribute(attributes, "coordinates")?.replace(" ", " and ");
  const problem = isOpen ? "do not fit it" : "lie in a data set that is not open";
  const remedy = isOpen
    ? "They must be a longitude and a latitude, with the sizes of its own axes or of a mesh in that file."
    : "USE it again, or forget them with CANCEL VARIABLE/CURVILINEAR.";
  return new FerretError(`the coordinates of ${name.toUpperCase()} ${problem}`, {
    details: [`SET VARIABLE/CURVILINEAR named ${names} of ${location}.`, remedy],
  });
}

export function fileHorizontal(variable: PlacedVariable): Horizontal | undefined {
  const { axes, env, isDefined } = variable;
  const home = homeOfCoordinates(variable);
  const elsewhere = textAttribute(variable.attributes, COORDINATE_DATASET_ATTRIBUTE);
  if (elsewhere && !home) throw unusableCoordinates(variable, elsewhere, false);
  if (home?.features) return undefined;
  const named = pairAmong(namedCoordinates(variable, "coordinates"), true);
  if (!named && !elsewhere && isDefined) return undefined;
  const isOnAngles = !named && !elsewhere && hasOwnAngles(variable);
  const pair = named ?? (elsewhere ? undefined : isOnAngles ? geographicPair(variable) : onlyPairOn(axes, home, env));
  if (isOnAngles && !pair) return mappedHorizontal(variable);
  const horizontal =
    meshHorizontal(variable, home, pair) ??
    (pair && horizontalOfCoordinates(pair, env)) ??
    (elsewhere ? undefined : mappedHorizontal(variable));
  if (!horizontal && !named && elsewhere) throw unusableCoordinates(variable, elsewhere, true);
  if (!horizontal) return undefined;
  const isCoordinate = horizontal.coordinates?.some(({ provenance }) => provenance.name === variable.name);
  const mask = isCoordinate ? undefined : maskOf(horizontal, variable, home);
  return { ...horizontal, mask, areas: areasOf(horizontal, variable, home) };
}
