// How true position is asked for, and what keeps its old meaning. Expected values are the made-up ocean's formula.
import assert from "node:assert/strict";
import { classicFile, type FileSpec, sessionOn } from "../../datasets/netcdf/builder.js";
import { sessionAfter, type TestSession } from "../../support/ferret.js";
import { curvilinear, ocean, on, range, REGIONAL } from "./grids.js";

const MODEL = REGIONAL.curvilinear;
const rounded = (values: unknown[]) => values.map((value) => Number(Number(value).toFixed(6)));
const said = async (ferret: TestSession, source: string) => rounded(await ferret.lines(source));
const withVariables = (variables: FileSpec["variables"], dimensions = {}): FileSpec => ({
  dimensions: { ...MODEL.dimensions, ...dimensions },
  variables: { ...MODEL.variables, ...variables },
});

describe("LON=, LAT= and DEPTH=", () => {
  const wanted = rounded([ocean([355, 30], 50)]);
  const ways = [
    "list/nohead/precision=9/lon=5w/lat=30n/depth=50 temp",
    "list/nohead/precision=9/lon=355/lat=30/depth=50 (2*temp + h - h)/2",
    "set region/lon=5w/lat=30n/depth=50; list/nohead/precision=9 temp",
    "define region/lon=5w/lat=30n here; list/nohead/precision=9 temp[@here,depth=50]",
    "set region/x=1:3/k=1; list/nohead/precision=9 temp[lon=5w,lat=30n,depth=50]",
    "let column = temp[lon=5w,lat=30n]; list/nohead/precision=9 column[depth=50]",
    "let line = temp[lat=30n]; list/nohead/precision=9/lon=5w/depth=50 line",
    "let kept = missing(temp, 0); list/nohead/precision=9/x=5w/y=30 kept[depth=50]",
    "list/nohead/precision=9 temp[x=5w,y=30n,depth=50]",
    "let thin = temp[i=1:40:2,j=2:40:3]; list/nohead/precision=9 thin[lon=5w,lat=30n,depth=50]",
  ];
  for (const way of ways) it(way, async () => assert.deepEqual(await said(await sessionOn(MODEL), way), wanted));

  it("leave plain limits and abbreviations on the variable's own axes", async () => {
    const ferret = await sessionOn(MODEL);
    assert.deepEqual(ferret.values("sst[x=3,y=2]"), ferret.values("sst[i=3,j=2]"));
    assert.deepEqual(await said(ferret, "list/nohead/d=1/l=1/i=1/j=1 one"), [1]);
    await ferret.run("list sst[i=@ave,j=@ave]");
    assert.equal(ferret.notes.match(/LON=@AVE,LAT=@AVE is by true area/g)?.length, 1);
  });

  it("take a model and a climatology at one place, though their grids differ", async () => {
    const ferret = await sessionOn(MODEL);
    ferret.write("b.nc", classicFile(REGIONAL.rectilinear));
    assert.deepEqual(await said(ferret, "use b.nc; list/nohead/lon=3.3/lat=22.1 1 + sst[d=1] - sst[d=2]"), [1]);
  });

  it("show in a region, and give way to X=", async () => {
    const ferret = await sessionAfter(
      "set region/lon=80w:10w/lat=10n:60n/depth=5; set region/y=3; cancel region/depth",
    );
    assert.deepEqual((await ferret.lines("show region")).slice(1, 4), ["LON=80W:10W", "Y=3", "Z/K is unspecified"]);
  });

  it("keep only the cells that a box touches", async () => {
    const ferret = await sessionOn(MODEL);
    const lons = ferret.values("lon[lon=2w:2e,lat=20:22]").map(Number).filter(Number.isFinite);
    assert.ok(lons.length >= 12 && lons.every((lon) => lon > 357.3 || lon < 2.7), String(lons));
  });

  it("count along a line only the part that has values", async () => {
    const ferret = await sessionOn(curvilinear(12, 6, (i, j) => [10 * i + 5, 10 * j + 5]));
    // The sea is 20 degrees of the 60, at 25N.
    await ferret.run("let sea = if lon lt 20 or lon gt 60 then one");
    const degree = (6_371_000 * Math.PI * Math.cos((25 * Math.PI) / 180)) / 180;
    assert.deepEqual(rounded(ferret.values(`sea[lon=10:70@din,lat=25] / ${degree}`)), [20]);
  });

  it("do not turn saved components again", async () => {
    const ferret = await sessionOn(MODEL);
    await ferret.run("let e2 = 2 * eastward(one, 0*one); let n2 = 2 * northward(one, 0*one)");
    const before = rounded(ferret.values("n2[i=5,j=5]"));
    await ferret.run("save/file=b.nc e2, n2; cancel variable/all; use b.nc; let again = northward(e2, n2)");
    assert.deepEqual(rounded(ferret.values("again[i=5,j=5]")), before);
  });

  it("honour a land mask and the file's own areas", async () => {
    const isSea = range(1600).map((n) => Number(n % 40 >= 20));
    const ferret = await sessionOn(
      withVariables({
        sea: on("j i", isSea, { standard_name: "sea_binary_mask" }),
        area: on(
          "j i",
          isSea.map(() => 2),
          { units: "km2" },
        ),
        one: on(
          "j i",
          isSea.map(() => 1),
          { coordinates: "lon lat", cell_measures: "area: area" },
        ),
      }),
    );
    assert.deepEqual(ferret.values("one[lon=0,lat=30]"), [NaN]);
    assert.deepEqual(rounded(ferret.values("one[lon=@din,lat=@din] / 1e6")), [1600]);
  });

  it("pick the rows of a table", async () => {
    const ferret = await sessionAfter("");
    ferret.write("a.csv", "lon,lat,depth,temp\n-10,0,5,1\n355,1,50,2\n5,2,5,4\n50,0,5,8\n");
    await ferret.run("use a.csv");
    assert.deepEqual(ferret.values("temp[lon=20w:10e@ave,lat=@ave,depth=0:10]"), [2.5]);
    assert.deepEqual(ferret.values("temp[depth=20:60]"), [NaN, 2, NaN, NaN]);
  });

  it("pick a collection's rows, and give the model's value at each", async () => {
    const ferret = await sessionOn(MODEL);
    const variables = {
      id: on("cast", [1, 2], { cf_role: "profile_id" }),
      count: on("cast", [2, 1], { sample_dimension: "obs" }),
      lon: on("cast", [-2.5, 100], { units: "degrees_east", axis: "X" }),
      lat: on("cast", [31, 30], { units: "degrees_north", axis: "Y" }),
      height: on("obs", [-40, -90, -10], { units: "m", axis: "Z", positive: "up" }),
      seen: on("obs", [7, 8, 9]),
    };
    ferret.write(
      "b.nc",
      classicFile({ dimensions: { cast: 2, obs: 3 }, attributes: { featureType: "profile" }, variables }),
    );
    await ferret.run("use b.nc");
    assert.deepEqual(ferret.values("seen[lon=10w:10e,depth=50:100]"), [8]);
    assert.deepEqual(ferret.values("seen[lon=10w:10e,depth=65]"), [7.5]);
    assert.deepEqual(ferret.values("seen[lon=@ave,lat=@ave]"), [8]);
    const expected = [ocean([-2.5, 31], 40), ocean([-2.5, 31], 90), NaN];
    assert.deepEqual(rounded(ferret.values("temp[d=1,g=seen[d=2]@lin]")), rounded(expected));
  });

  const refusals: Record<string, RegExp> = {
    "list bare[lon=5,lat=30]": /BARE has no known position for LON= and LAT=[^]*Looked for/,
    "list bare[depth=5]": /no known position for DEPTH=/,
    "list sst[lon=100:120,lat=20:30]": /does not exist at LON=100:120[^]*grid covers/,
    "list sst[lon=5n]": /E and W go with LON/,
    "list sst[lat=95]": /90S to 90N/,
    "list/x=3/lon=5 sst": /multiple specifications/,
    "list sst[lon=@ddc]": /not supported: LON=@DDC on a curvilinear grid/,
  };
  for (const [command, message] of Object.entries(refusals)) {
    it(`refuse ${command}`, async () => {
      const ferret = await sessionOn(withVariables({ bare: on("c b a", range(8)) }, { a: 2, b: 2, c: 2 }));
      assert.match(await ferret.error(command), message);
    });
  }
});

// Each column has two levels, with the values 0 and 1. The depths are worked out by hand from CF's appendix D.
describe("a vertical formula", () => {
  const scalars = { eta: 1, h: 100, hc: 10, a: 2, b: 0.5, z1: 30, z2: 30, one: 1, ps: 1000, p0: 500 };
  const stretch = (s: number) =>
    (0.5 * Math.sinh(2 * s)) / Math.sinh(2) + 0.5 * (Math.tanh(2 * s + 1) / (2 * Math.tanh(1)) - 0.5);
  const formulas: Record<string, [terms: string, levels: number[], depths: number[]]> = {
    ocean_sigma_coordinate: ["sigma: s eta: eta depth: h", [-0.75, -0.25], [74.75, 24.25]],
    ocean_s_coordinate: [
      "s: s eta: eta depth: h a: a b: b depth_c: hc",
      [-0.75, -0.25],
      [7.25 - 90 * stretch(-0.75), 1.75 - 90 * stretch(-0.25)],
    ],
    ocean_s_coordinate_g1: ["s: s C: c eta: eta depth: h depth_c: hc", [-0.75, -0.25], [61.5 - 0.385, 11.5 - 0.885]],
    ocean_s_coordinate_g2: [
      "s: s C: c eta: eta depth: h depth_c: hc",
      [-0.75, -0.25],
      [(101 * 67.5) / 110 - 1, (101 * 12.5) / 110 - 1],
    ],
    ocean_sigma_z_coordinate: ["sigma: c eta: eta depth: h depth_c: hc nsigma: one zlev: z", [1, 2], [5.6, 40]],
    ocean_double_sigma_coordinate: ["sigma: s depth: h z1: z1 z2: z2 a: a href: hc k_c: one", [0.5, 1.5], [15, 65]],
    atmosphere_hybrid_sigma_pressure_coordinate: ["a: s b: s ps: ps p0: p0", [0.2, 0.4], [300, 600]],
  };
  for (const [name, [terms, levels, depths]] of Object.entries(formulas)) {
    it(`places the levels of ${name}`, async () => {
      const ferret = await sessionOn({
        dimensions: { s: 2 },
        variables: {
          s: on("s", levels, { standard_name: name, formula_terms: terms, axis: "Z" }),
          c: on("s", [-0.6, -0.1]),
          z: on("s", [-3, -40]),
          v: on("s", [0, 1]),
          ...Object.fromEntries(Object.entries(scalars).map(([scalar, value]) => [scalar, on("", [value])])),
        },
      });
      assert.deepEqual(rounded([0, 1].flatMap((value) => ferret.values(`v[depth=@loc:${value}]`))), rounded(depths));
    });
  }

  it("gives way to layer thicknesses, or to a variable of depths", async () => {
    const levels = on("k", [1, 2, 3], { axis: "Z" });
    const file = (name: string, values: number[], attributes = {}) =>
      sessionOn({
        dimensions: { k: 3 },
        variables: { k: levels, v: on("k", [1, 2, 4], attributes), [name]: on("k", values, { units: "m" }) },
      });
    assert.deepEqual((await file("thkcello", [10, 20, 30])).values("v[depth=5:45@din]"), [5 + 40 + 60]);
    assert.deepEqual((await file("thkcello", [10, 0, 30])).values("v[depth=15]"), [2.5]);
    assert.deepEqual((await file("z", [-5, -20, -40], { coordinates: "z" })).values("v[depth=30]"), [3]);
  });
});
