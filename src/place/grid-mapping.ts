// The grid mappings of CF's appendix F: from a grid's own X and Y to longitude and latitude.
import { createRequire } from "node:module";
import type Proj4 from "proj4";
import { FerretError } from "../diagnostics/errors.js";
import { type Attribute, findAttribute, textAttribute } from "../grid/attributes.js";
import { RADIANS } from "./sphere.js";

/** X and Y are in metres, in degrees about a rotated pole, or in radians as a satellite scans. Off the Earth is NaN. */
export type Unprojection = (x: number, y: number) => readonly [lon: number, lat: number];

export const ROTATED_POLE = "rotated_latitude_longitude";

/** PROJ's parameters, and the attributes that give them. Of several, the first that is present holds. */
type Parameters = Readonly<Record<string, readonly string[]>>;

const MERIDIAN = [
  "longitude_of_central_meridian",
  "longitude_of_projection_origin",
  "straight_vertical_longitude_from_pole",
];
const ORIGIN: Parameters = { lon_0: MERIDIAN, lat_0: ["latitude_of_projection_origin"] };
const SCALE = ["scale_factor_at_projection_origin", "scale_factor_at_central_meridian"];
const CONE: Parameters = { ...ORIGIN, lat_1: ["standard_parallel"] };
const VIEW: Parameters = { h: ["perspective_point_height"] };

const PROJECTIONS: Readonly<Record<string, readonly [proj: string, needed: Parameters]>> = {
  albers_conical_equal_area: ["aea", CONE],
  azimuthal_equidistant: ["aeqd", ORIGIN],
  geostationary: ["geos", { lon_0: MERIDIAN, ...VIEW }],
  lambert_azimuthal_equal_area: ["laea", ORIGIN],
  lambert_conformal_conic: ["lcc", CONE],
  lambert_cylindrical_equal_area: ["cea", { lon_0: MERIDIAN, lat_ts: ["standard_parallel"] }],
  mercator: ["merc", { lon_0: MERIDIAN }],
  oblique_mercator: ["omerc", { lonc: MERIDIAN, lat_0: ORIGIN.lat_0, alpha: ["azimuth_of_central_line"] }],
  orthographic: ["ortho", ORIGIN],
  polar_stereographic: ["stere", ORIGIN],
  sinusoidal: ["sinu", { lon_0: MERIDIAN }],
  stereographic: ["stere", ORIGIN],
  transverse_mercator: ["tmerc", ORIGIN],
  vertical_perspective: ["tpers", { ...ORIGIN, ...VIEW }],
};

export function mappingName(attributes: readonly Attribute[]): string {
  return textAttribute(attributes, "grid_mapping_name")?.trim().toLowerCase() ?? "";
}

export function isKnownMapping(name: string): boolean {
  return name === ROTATED_POLE || Object.hasOwn(PROJECTIONS, name);
}

/** Some files give numbers as text. */
export function mappingNumbers(attributes: readonly Attribute[], ...names: readonly string[]): number[] {
  const value = names.map((name) => findAttribute(attributes, name)).find(Boolean)?.value ?? [];
  return (typeof value === "string" ? value.split(/[\s,]+/).map(parseFloat) : [...value]).filter(Number.isFinite);
}

function needed(attributes: readonly Attribute[], ...names: readonly string[]): number {
  const [value] = mappingNumbers(attributes, ...names);
  if (value !== undefined) return value;
  throw new FerretError(`the grid mapping ${mappingName(attributes)} lacks the attribute ${names.join(" or ")}`, {
    details: ["DEFINE ATTRIBUTE can give it to the variable that grid_mapping names."],
  });
}

function rotatedPole(attributes: readonly Attribute[]): Unprojection {
  const poleLon = needed(attributes, "grid_north_pole_longitude");
  const tilt = needed(attributes, "grid_north_pole_latitude") * RADIANS;
  const [turn = 0] = mappingNumbers(attributes, "north_pole_grid_longitude");
  return (gridLon, gridLat) => {
    const [lon, lat] = [(gridLon - turn) * RADIANS, gridLat * RADIANS];
    const [x, y, z] = [Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)];
    const [out, up] = [x * Math.sin(tilt) - z * Math.cos(tilt), x * Math.cos(tilt) + z * Math.sin(tilt)];
    const east = poleLon + 180 + Math.atan2(y, out) / RADIANS;
    return [east - 360 * Math.round(east / 360), Math.atan2(up, Math.hypot(out, y)) / RADIANS];
  };
}

/** Where a file gives no figure of the Earth, it is that of WGS 84, as in PROJ. */
function figureOf(attributes: readonly Attribute[]): string {
  const [major] = mappingNumbers(attributes, "semi_major_axis", "earth_radius");
  if (major === undefined) return "+ellps=WGS84";
  const [inverse] = mappingNumbers(attributes, "inverse_flattening");
  const [minor = inverse ? major * (1 - 1 / inverse) : major] = mappingNumbers(attributes, "semi_minor_axis");
  return `+a=${major} +b=${minor}`;
}

function projDefinition(attributes: readonly Attribute[]): string {
  const [proj, parameters] = PROJECTIONS[mappingName(attributes)];
  const terms: Record<string, string | number | undefined> = { proj, x_0: 0, y_0: 0 };
  for (const [term, names] of Object.entries(parameters)) terms[term] = needed(attributes, ...names);
  const parallels = mappingNumbers(attributes, "standard_parallel");
  if (parameters === CONE) terms.lat_2 = parallels.at(-1);
  else terms.lat_ts = parallels[0];
  if (parallels.length === 0) terms.k_0 = mappingNumbers(attributes, ...SCALE)[0];
  if (proj === "geos") {
    const isFixedInY = textAttribute(attributes, "fixed_angle_axis")?.toLowerCase() === "y";
    terms.sweep = textAttribute(attributes, "sweep_angle_axis")?.toLowerCase() === "x" || isFixedInY ? "x" : "y";
  }
  const given = Object.entries(terms).filter(([, value]) => value !== undefined);
  return `${given.map(([term, value]) => `+${term}=${value}`).join(" ")} ${figureOf(attributes)}`;
}

/** The caller takes off the false easting and northing, which are in the units of the axes. */
export function unprojection(attributes: readonly Attribute[]): Unprojection {
  if (mappingName(attributes) === ROTATED_POLE) return rotatedPole(attributes);
  const proj4 = createRequire(import.meta.url)("proj4") as typeof Proj4;
  const converter = proj4(projDefinition(attributes), `+proj=longlat ${figureOf(attributes)}`);
  const isScan = mappingName(attributes) === "geostationary";
  const scale = isScan ? needed(attributes, ...VIEW.h) : 1;
  const [meridian = 0] = mappingNumbers(attributes, "longitude_of_prime_meridian");
  return (x, y) => {
    try {
      const [lon, lat] = converter.forward([x * scale, y * scale]);
      return Number.isFinite(lon) && Math.abs(lat) <= 90 ? [lon + meridian, lat] : [NaN, NaN];
    } catch {
      // The library throws for some points that are off the Earth.
      return [NaN, NaN];
    }
  };
}
