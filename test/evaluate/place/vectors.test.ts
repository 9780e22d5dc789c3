// A known flow is written on staggered, turned grids, and must come back. The grids are spheres with a tilted pole.
import assert from "node:assert/strict";
import { withChunkSize } from "../../../src/evaluate/load.js";
import { classicFile, type FileSpec, sessionOn } from "../../datasets/netcdf/builder.js";
import { assertClose, sessionAfter, TestSession } from "../../support/ferret.js";
import { on, range } from "./grids.js";

const RADIANS = Math.PI / 180;
const [WIDTH, HEIGHT] = [8, 6];
const [EASTWARD, NORTHWARD] = [3, -1];

/** The position of a column and row, and the angle from east to the row there. */
function pointAt(i: number, j: number) {
  const position = (column: number) => {
    const [lon, lat, tilt] = [(70 + column / 4) * RADIANS, (20 + j / 4) * RADIANS, 40 * RADIANS];
    const [x, y, z] = [Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)];
    const [turnedX, turnedZ] = [x * Math.cos(tilt) + z * Math.sin(tilt), z * Math.cos(tilt) - x * Math.sin(tilt)];
    return [Math.atan2(y, turnedX), Math.asin(turnedZ)];
  };
  const [[lon, lat], before, after] = [i, i - 1e-4, i + 1e-4].map(position);
  const angle = Math.atan2(after[1] - before[1], (after[0] - before[0]) * Math.cos(lat));
  const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
  const [u, v] = [EASTWARD * cosine + NORTHWARD * sine, NORTHWARD * cosine - EASTWARD * sine];
  return { lon: lon / RADIANS, lat: lat / RADIANS, angle, u, v };
}

function gridOf(suffix: string, [di, dj]: readonly number[], width = WIDTH, height = HEIGHT) {
  const points = range(height).flatMap((j) => range(width).map((i) => pointAt(i + di, j + dj)));
  const field = (of: (point: (typeof points)[0], n: number) => number, attributes = {}) =>
    on(`j${suffix} i${suffix}`, points.map(of), { coordinates: `lon${suffix} lat${suffix}`, ...attributes });
  const variables = {
    [`lon${suffix}`]: field(({ lon }) => lon, { units: "degrees_east" }),
    [`lat${suffix}`]: field(({ lat }) => lat, { units: "degrees_north" }),
  };
  return { field, variables, dimensions: { [`j${suffix}`]: height, [`i${suffix}`]: width } };
}

function roms(more: (rho: ReturnType<typeof gridOf>) => FileSpec["variables"] = () => ({})): FileSpec {
  const [rho, u, v] = [
    gridOf("_rho", [0, 0]),
    gridOf("_u", [0.5, 0], WIDTH - 1),
    gridOf("_v", [0, 0.5], WIDTH, HEIGHT - 1),
  ];
  const deep = ({ dimensions, values, attributes }: ReturnType<typeof on>) =>
    on(
      `level ${dimensions?.join(" ")}`,
      [2, 1].flatMap((factor) => (values as number[]).map((value) => factor * value)),
      attributes,
    );
  const [us, vs] = [u.field((point) => point.u), v.field((point) => point.v)];
  return {
    dimensions: { level: 2, ...rho.dimensions, ...u.dimensions, ...v.dimensions },
    variables: {
      ...rho.variables,
      ...u.variables,
      ...v.variables,
      level: on("level", [-0.75, -0.25], {
        standard_name: "ocean_sigma_coordinate",
        formula_terms: "sigma: level eta: zeta depth: h",
        positive: "up",
      }),
      h: rho.field(() => 100),
      zeta: rho.field(() => 0),
      u: us,
      v: vs,
      u3: deep(us),
      v3: deep(vs),
      ...more(rho),
    },
  };
}

function assertFlow(ferret: TestSession, pair: string, count = WIDTH * HEIGHT) {
  assertClose(ferret.values(`eastward(${pair})`), Array(count).fill(EASTWARD), 0.01);
  assertClose(ferret.values(`northward(${pair})`), Array(count).fill(NORTHWARD), 0.01);
}

describe("EASTWARD and NORTHWARD", () => {
  const middle = pointAt(3.3, 2.6);

  it("turn ROMS's components by its angle, in radians or degrees, or else by its rows", async () => {
    assertFlow(await sessionOn(roms((rho) => ({ angle: rho.field(({ angle }) => angle) }))), "u,v");
    const inDegrees = roms((rho) => ({ angle: rho.field(({ angle }) => angle / RADIANS, { units: "degrees" }) }));
    assertFlow(await sessionOn(inDegrees), "u,v");
    assertFlow(await sessionOn(roms()), "u,v");
  });

  it("have the centres' position, mask and depths", async () => {
    const ferret = await sessionOn(roms((rho) => ({ mask_rho: rho.field((_, n) => (n === 0 ? 0 : 1)) })));
    await ferret.run("let east = eastward(u3, v3)");
    assertClose(ferret.values(`east[lon=${middle.lon},lat=${middle.lat},depth=50]`), [1.5 * EASTWARD], 1e-3);
    assertClose(ferret.values("east[i=1:2,j=1,k=2]"), [NaN, EASTWARD], 0.01);
  });

  it("turn nothing twice, and do not depend on the size of a chunk", async () => {
    const ferret = await sessionOn(roms());
    assertFlow(ferret, "1*eastward(u,v), 1*northward(u,v)");
    withChunkSize(3, () => assertFlow(ferret, "u,v"));
  });

  for (const [model, uAt, vAt] of [
    ["NEMO", [0.5, 0], [0, 0.5]],
    ["MITgcm", [-0.5, 0], [0, -0.5]],
    ["a B-grid", [0, 0], [0, 0]],
  ] as const) {
    it(`find the centres of ${model} from two files`, async () => {
      const ferret = new TestSession();
      for (const [name, at] of [
        ["u", uAt],
        ["v", vAt],
      ] as const) {
        const { dimensions, variables, field } = gridOf("", at);
        const own = {
          [name]: field((point) => point[name]),
          east: field(({ lon }) => lon, { standard_name: "eastward_wind" }),
        };
        ferret.write(`${name}.nc`, classicFile({ dimensions, variables: { ...variables, ...own } }));
      }
      await ferret.run(
        "use u.nc; use v.nc; let e = eastward(east[d=1], east[d=2]); let n = northward(east[d=1], east[d=2])",
      );
      assertFlow(ferret, "u[d=1],v[d=2]");
      for (const name of ["e", "n"]) {
        assertClose(ferret.values(`${name}[i=4,j=3]`), [pointAt(3, 2).lon], 1e-3);
        assertClose(ferret.values(`${name}[lon=${middle.lon},lat=${middle.lat}]`), [middle.lon], 1e-3);
      }
    });
  }

  it("move a B-grid's corners to the grid of the angle", async () => {
    const [centres, corners] = [gridOf("_t", [0, 0]), gridOf("_c", [0.5, 0.5])];
    const ferret = await sessionOn({
      dimensions: { ...centres.dimensions, ...corners.dimensions },
      variables: {
        ...centres.variables,
        ...corners.variables,
        angle: centres.field(() => 0),
        u: corners.field((_, n) => n),
      },
    });
    await ferret.run("let east = eastward(u, u)");
    assertClose(ferret.values("east[i=2,j=2]"), [(0 + 1 + WIDTH + WIDTH + 1) / 4]);
  });

  const GLOBE = `define axis/x=45:315:90/units=degrees_east/modulo xh; define axis/x=90:360:90/units=degrees_east/modulo xq
    define axis/y=-10:10:10/units=degrees_north yh; define axis/y=-5:15:10/units=degrees_north yq
    let u = i[gx=xq] + 0*y[gy=yh]; let v = 0*x[gx=xh] + j[gy=yq]`;

  it("go round the Earth on axes of longitude and latitude, and take a missing face for a wall", async () => {
    const ferret = await sessionAfter(`${GLOBE}; let east = eastward(u,v); let north = northward(u,v)
      let walled = eastward(if u gt 2 then u, v)`);
    assertClose(ferret.values("east[y=0]"), [2.5, 1.5, 2.5, 3.5]);
    assertClose(ferret.values("north[x=135]"), [1, 1.5, 2.5]);
    assertClose(ferret.values("walled[y=0]"), [2, 0, 1.5, 3.5]);
  });

  it("refuse what they cannot place", async () => {
    const ferret = await sessionOn(roms());
    assert.match(await ferret.error("list eastward({1,2}, {3,4})"), /known longitudes and latitudes/);
    assert.match(await ferret.error("list eastward(u[j=2], v[j=2])"), /limits on the result/);
    await ferret.run(`${GLOBE}; define axis/x=0:300:60/units=degrees_east other`);
    assert.match(await ferret.error("list eastward(u, x[gx=other] + 0*y[gy=yh])"), /not on one model's grid/);
  });
});
