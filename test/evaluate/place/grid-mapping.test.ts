// Rotated poles and projections. Expected positions are those that CDO, and through it PROJ, finds in the same files.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { ownHorizontal } from "../../../src/evaluate/place/position.js";
import { type Attributes, type FileSpec, sessionOn } from "../../datasets/netcdf/builder.js";
import { assertClose } from "../../support/ferret.js";
import { needProgram } from "../../support/needs.js";
import { on, range } from "./grids.js";

function mapped(mapping: Attributes, units: string, xs: number[], ys: number[]): FileSpec {
  const names =
    units === "degrees" ? ["grid_longitude", "grid_latitude"] : ["projection_x_coordinate", "projection_y_coordinate"];
  const cells = range(xs.length * ys.length);
  return {
    dimensions: { y: ys.length, x: xs.length },
    variables: {
      x: on("x", xs, { units, standard_name: names[0], axis: "X" }),
      y: on("y", ys, { units, standard_name: names[1], axis: "Y" }),
      crs: { ...on("", [0], mapping), type: "int" },
      cell: on("y x", cells, { grid_mapping: "crs" }),
    },
  };
}

async function centres(spec: FileSpec) {
  const ferret = await sessionOn(spec);
  const { lons, lats } = (ownHorizontal(ferret.plan("cell")) ?? assert.fail("no position")).place().centres;
  return { ferret, lons: [...lons], lats: [...lats] };
}

const [XS, YS] = [
  [-3e5, 1e5, 5e5],
  [2e5, 6e5],
];
const EARTH = { semi_major_axis: 6378137, inverse_flattening: 298.257223563 };
const ORIGIN = { longitude_of_projection_origin: 10, latitude_of_projection_origin: 52 };
const CONE = {
  longitude_of_central_meridian: -96,
  latitude_of_projection_origin: 23,
  standard_parallel: { type: "double" as const, values: [29.5, 45.5] },
};
const AT_ORIGIN = "+lon_0=10 +lat_0=52";
const AT_CONE = "+lon_0=-96 +lat_0=23 +lat_1=29.5 +lat_2=45.5";
const SPHERE = { earth_radius: 6371000 };

const PROJECTIONS: [name: string, attributes: Attributes, proj: string][] = [
  ["albers_conical_equal_area", CONE, `aea ${AT_CONE}`],
  ["lambert_conformal_conic", CONE, `lcc ${AT_CONE}`],
  ["lambert_conformal_conic", { ...CONE, standard_parallel: 25 }, "lcc +lon_0=-96 +lat_0=23 +lat_1=25"],
  ["azimuthal_equidistant", ORIGIN, `aeqd ${AT_ORIGIN}`],
  [
    "lambert_azimuthal_equal_area",
    { ...ORIGIN, false_easting: 4e5, false_northing: 1e5 },
    `laea ${AT_ORIGIN} +x_0=4e5 +y_0=1e5`,
  ],
  [
    "lambert_cylindrical_equal_area",
    { longitude_of_central_meridian: 10, standard_parallel: 30 },
    "cea +lon_0=10 +lat_ts=30",
  ],
  ["mercator", { longitude_of_projection_origin: 10, standard_parallel: 30 }, "merc +lon_0=10 +lat_ts=30"],
  [
    "oblique_mercator",
    { ...ORIGIN, azimuth_of_central_line: 30, scale_factor_at_projection_origin: 0.99 },
    "omerc +lonc=10 +lat_0=52 +alpha=30 +k_0=0.99",
  ],
  ["orthographic", { ...ORIGIN, ...SPHERE }, `ortho ${AT_ORIGIN}`],
  [
    "polar_stereographic",
    { straight_vertical_longitude_from_pole: -45, latitude_of_projection_origin: 90, standard_parallel: 70 },
    "stere +lon_0=-45 +lat_0=90 +lat_ts=70",
  ],
  [
    "polar_stereographic",
    { straight_vertical_longitude_from_pole: 0, latitude_of_projection_origin: -90, standard_parallel: -71 },
    "stere +lat_0=-90 +lat_ts=-71",
  ],
  [
    "polar_stereographic",
    { straight_vertical_longitude_from_pole: 58, latitude_of_projection_origin: 90, standard_parallel: 60, ...SPHERE },
    "stere +lon_0=58 +lat_0=90 +lat_ts=60",
  ],
  ["sinusoidal", { longitude_of_projection_origin: 10, ...SPHERE }, "sinu +lon_0=10"],
  ["stereographic", { ...ORIGIN, scale_factor_at_projection_origin: 0.99 }, `stere ${AT_ORIGIN} +k_0=0.99`],
  [
    "transverse_mercator",
    { longitude_of_central_meridian: 10, latitude_of_projection_origin: 52, scale_factor_at_central_meridian: 0.9996 },
    `tmerc ${AT_ORIGIN} +k_0=0.9996`,
  ],
  ["transverse_mercator", { ...ORIGIN, ...SPHERE }, `tmerc ${AT_ORIGIN}`],
  ["vertical_perspective", { ...ORIGIN, ...SPHERE, perspective_point_height: 3e6 }, `nsper ${AT_ORIGIN} +h=3e6`],
  [
    "geostationary",
    { longitude_of_projection_origin: -75, perspective_point_height: 35786023, sweep_angle_axis: "x" },
    "geos +lon_0=-75 +h=35786023 +sweep=x",
  ],
];

describe("grid_mapping", () => {
  for (const [name, attributes, proj] of PROJECTIONS) {
    it(`${name} agrees with +proj=${proj}`, async function () {
      const cdo = needProgram(this, "cdo");
      const isSphere = "earth_radius" in attributes;
      const mapping = { grid_mapping_name: name, ...attributes, ...(isSphere ? {} : EARTH) };
      const { ferret, lons, lats } = await centres(mapped(mapping, "m", XS, YS));
      ferret.write(
        "grid.txt",
        `gridtype = projection\nxsize = 3\nysize = 2\nxunits = "m"\nyunits = "m"\nxvals = ${XS.join(" ")}\nyvals = ${YS.join(" ")}
grid_mapping = crs\nproj_params = "+proj=${proj} ${isSphere ? "+R=6371000" : "+ellps=WGS84"}"\n`,
      );
      const command = ["-s", "outputtab,nohead,lon:14,lat:14", "-setgridtype,curvilinear", "-const,1,grid.txt"];
      const found = execFileSync(cdo, command, { cwd: ferret.folder, encoding: "utf8" })
        .trim()
        .split(/\s+/)
        .map(Number);
      const apart = lons.flatMap((lon, n) => [((lon - found[2 * n] + 540) % 360) - 180, lats[n] - found[2 * n + 1]]);
      assert.ok(
        apart.every((each) => Math.abs(each) < 1e-3),
        `${lons} ${lats} against ${found}`,
      );
    });
  }

  const POLE = {
    grid_mapping_name: "rotated_latitude_longitude",
    grid_north_pole_longitude: -162,
    grid_north_pole_latitude: 39.25,
  };

  it("puts a rotated grid's origin a quarter turn from its pole", async () => {
    const { ferret, lons, lats } = await centres(mapped(POLE, "degrees", [0, 90], [0, 10]));
    assertClose([...lons.slice(0, 3), ...lats.slice(0, 3)], [18, 108, 18, 50.75, 0, 60.75], 1e-9);
    assert.deepEqual(ferret.values("cell[i=2,j=2]"), [3]);
  });

  it("takes corners from the edges of the axes, in their units", async () => {
    const mapping = { grid_mapping_name: "lambert_azimuthal_equal_area", ...ORIGIN, ...SPHERE };
    const ferret = await sessionOn(mapped(mapping, "km", [-10, 0, 10], [-10, 0, 10]));
    await ferret.run("LET one = 0 * cell + 1");
    assertClose(ferret.values("one[lon=@din,lat=@din] / 9e8"), [1], 1e-4);
    assertClose(ferret.values("cell[lon=10e,lat=52n]"), [4], 1e-6);
  });

  it("names an attribute that is lacking", async () => {
    const ferret = await sessionOn(mapped({ grid_mapping_name: "mercator" }, "m", XS, YS));
    assert.match(await ferret.error("LIST cell[lon=0,lat=0]"), /mercator lacks the attribute longitude_of/);
  });
});
