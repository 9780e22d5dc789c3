import assert from "node:assert/strict";
import { coordinatesOf, edgesOf } from "../../../src/grid/cells.js";
import { dateAt, type TimeAxis } from "../../../src/grid/time.js";
import { assertClose, sessionAfter, type TestSession } from "../../support/ferret.js";
import { type Attributes, type FileSpec, lineFile, sessionOn, type VariableSpec } from "../netcdf/builder.js";

const axisOf = (ferret: TestSession) => ferret.plan("v").extents.find((extent) => extent)!.axis;
const lineAxis = async (...spec: Parameters<typeof lineFile>) => axisOf(await sessionOn(lineFile(...spec)));

/** The name of the axis in each direction, X to F. */
const layoutOf = (ferret: TestSession, name: string) =>
  ferret
    .plan(name)
    .extents.map((extent) => extent?.axis.name ?? "-")
    .join(" ");

describe("the direction of an axis", () => {
  const cases: [string, Attributes, string][] = [
    ["a", { units: "degree_N" }, "Y"],
    ["a", { units: "degrees_east", axis: "Y" }, "X"],
    ["a", { units: "m", positive: "up" }, "Z"],
    ["a", { units: "dbar" }, "Z down"],
    ["a", { units: "dbar", axis: "Z" }, "Z"],
    ["a", { units: "m", long_name: "Depth of sea" }, "Z down"],
    ["a", { units: "hours" }, "T"],
    ["a", { standard_name: "realization" }, "E"],
    ["a", { units: "days since 2000-01-01", axis: "F" }, "F"],
    ["yt", { units: "degrees" }, "Y"],
    ["deptht", {}, "Z down"],
    ["depth", { units: "m" }, "X"],
    ["time_counter", {}, "T"],
  ];
  for (const [name, attributes, expected] of cases) {
    it(`is ${expected} for ${name} ${JSON.stringify(attributes)}`, async () => {
      const { direction, positiveDown } = await lineAxis(name, [1, 2, 3], attributes);
      assert.equal("XYZTEF"[direction] + (positiveDown ? " down" : ""), expected);
    });
  }

  const shaped = (...shapes: string[]): FileSpec => ({
    dimensions: { lon: 2, lat: 3, time: 2, p: 2, q: 2 },
    variables: Object.fromEntries(shapes.map((shape, n) => [`v${n}`, { dimensions: shape.split(" ") }])),
  });

  it("follows from its place where nothing else tells", async () => {
    assert.equal(layoutOf(await sessionOn(shaped("p time q lat lon")), "v0"), "lon lat q time p -");
    assert.equal(layoutOf(await sessionOn(shaped("time p")), "v0"), "p - - time - -");
    assert.equal(layoutOf(await sessionOn(shaped("lon p", "lat p")), "v0"), "lon - p - - -");
  });

  it("puts values in Ferret's order whatever the file's", async () => {
    const ferret = await sessionOn(shaped("lon lat"));
    assert.deepEqual(ferret.values("v0"), [1, 4, 2, 5, 3, 6]);
    assert.deepEqual(ferret.values("v0[j=2:3,i=2]"), [5, 6]);
  });

  it("gives a dimension that a variable has twice a second axis", async () => {
    assert.equal(layoutOf(await sessionOn(shaped("p p")), "v0"), "p p1 - - - -");
  });

  it("obeys USE/ORDER, where a minus sign turns the values round", async () => {
    const ferret = await sessionOn(shaped("q p"), "/ORDER=T-Z");
    assert.equal(layoutOf(ferret, "v0"), "- - q p - -");
    assert.deepEqual(ferret.values("v0"), [3, 1, 4, 2]);
    assert.match(await ferret.error("USE/ORDER=XX a.nc"), /at most once/);
  });
});

describe("coordinates and cells", () => {
  const bounded = (values: number[], bounds: number[]) =>
    lineFile(
      "x",
      values,
      { bounds: "b" },
      { dimensions: { n: 2 }, variables: { b: { dimensions: ["x", "n"], values: bounds } } },
    );

  it("reverses decreasing coordinates with their bounds and data", async () => {
    const ferret = await sessionOn(bounded([3, 2, 1], [5, 2.5, 2.5, 1.5, 1.5, 0]));
    assert.deepEqual([...edgesOf(axisOf(ferret))], [0, 1.5, 2.5, 5]);
    assert.deepEqual(ferret.values("v[x=1:2]"), [3, 2]);
    assert.deepEqual(ferret.values("..varnames"), ["v"]);
  });

  it("gives a gap to the cell above, and takes midpoints for cells that overlap", async () => {
    assert.deepEqual([...edgesOf(axisOf(await sessionOn(bounded([1, 2], [0.8, 1.2, 1.8, 2.2]))))], [0.8, 1.2, 2.2]);
    const ferret = await sessionOn(bounded([1, 2], [0, 2, 1, 3]));
    assert.match(ferret.notes, /overlap/);
    assert.deepEqual([...edgesOf(axisOf(ferret))], [0.5, 1.5, 2.5]);
  });

  it("counts points where coordinates are out of order, and keeps those as a variable", async () => {
    const ferret = await sessionOn(lineFile("a", [1, 3, 2]));
    assert.deepEqual([...coordinatesOf(axisOf(ferret))], [1, 2, 3]);
    assert.deepEqual(ferret.values("a"), [1, 3, 2]);
  });

  it("moves repeated coordinates apart, unless /STRICT", async () => {
    const spec = lineFile("a", [10, 20, 20, 30]);
    assertClose(coordinatesOf(await lineAxis("a", [10, 20, 20, 30])), [10, 20, 20.000002, 30]);
    assert.deepEqual([...coordinatesOf(axisOf(await sessionOn(spec, "/STRICT")))], [1, 2, 3, 4]);
  });

  it("calls coordinates even only to within the rounding of their type", async () => {
    const values = [100.1, 100.2, 100.3, 100.4].map(Math.fround);
    const single = await lineAxis("a", values, {}, { variables: { a: { dimensions: ["a"], type: "float", values } } });
    assert.equal(single.spacing.regular, true);
    assert.equal((await lineAxis("a", values)).spacing.regular, false);
  });

  it("makes longitudes and climatologies modulo", async () => {
    const east = { units: "degrees_east" };
    assert.equal((await lineAxis("a", [1, 2, 3], east)).modulo, 360);
    assert.equal((await lineAxis("a", [0, 120, 240, 360], east)).modulo, undefined);
    assert.deepEqual([...edgesOf(await lineAxis("a", [0, 100, 350], east))], [-5, 50, 225, 355]);
    assert.equal((await lineAxis("a", [15, 45], { units: "days since 0000-01-01" })).modulo, 365.2425);
    assert.equal((await lineAxis("a", [1, 2, 3], { modulo: " " })).modulo, 3);
    assert.equal((await lineAxis("a", [1, 2, 3], { modulo: 2 })).modulo, undefined);
  });

  it("gives a variable on part of a parent grid the parent's indices", async () => {
    const ferret = await sessionOn({
      dimensions: { grid_definition: 1, full: 5, part: 2 },
      variables: {
        model: {
          dimensions: ["grid_definition"],
          type: "char",
          values: " ",
          attributes: { axes: "NORMAL full NORMAL NORMAL" },
        },
        full: { dimensions: ["full"], values: [10, 20, 30, 40, 50] },
        v: {
          dimensions: ["part"],
          attributes: { parent_grid: "model", slab_min_index: { type: "short", values: [1, 3, 1, 0] } },
        },
      },
    });
    assert.deepEqual(
      [ferret.values("v[j=4]"), ferret.values("v[y=30]"), ferret.plan("v").provenance.gridName],
      [[2], [1], "model"],
    );
    assert.deepEqual(ferret.values("samplej(v, {3, 9})"), [1, NaN]);
    assert.match(await ferret.error("LIST samplej(v, {3, 5})"), /V does not contain J=5[^]*J = 3:4/);
  });

  it("names grids as PyFerret does, and forgets them with their data set", async () => {
    const ferret = await sessionAfter("USE coads_climatology, levitus_climatology, etopo60");
    assert.deepEqual(
      ["sst[d=1]", "temp[d=2]", "rose"].map((name) => ferret.plan(name).provenance.gridName),
      ["GSQ1", "GMS1", "GQW1"],
    );
    await ferret.run("CANCEL DATA 1");
    assert.deepEqual(
      [ferret.workspace.grids.grid("GSQ1"), ferret.workspace.grids.axis("COADSX")],
      [undefined, undefined],
    );
  });
});

describe("times", () => {
  const dateOf = (axis: unknown) => {
    const { year, month, day, hour, minute } = dateAt(axis as TimeAxis, coordinatesOf(axis as TimeAxis)[0]);
    return `${year}-${month}-${day} ${hour}:${minute}`;
  };
  const cases: [number, Attributes, string][] = [
    [1, { units: "days since 1970-01-01T06:30:00Z" }, "1970-1-2 6:30"],
    [1, { units: "hours since 1990-1-1 0:0:0 -6:00" }, "1990-1-1 7:0"],
    [1, { units: "hours since 1990-01-01T12:00:00+05:30" }, "1990-1-1 7:30"],
    [1, { units: "Days Since 15-JAN-1982 12" }, "1982-1-16 12:0"],
    [1, { units: "days since 19700101" }, "1970-1-2 0:0"],
    [1, { units: "days since 2000-03" }, "2000-3-2 0:0"],
    [1, { units: "days", time_origin: "15-JAN-1901" }, "1901-1-16 0:0"],
    [60000, { units: "milliseconds since 1970-01-01 00:00:00 UTC" }, "1970-1-1 0:1"],
    [59, { units: "days since 2000-01-01", calendar: "360_day" }, "2000-2-30 0:0"],
    [59, { units: "days since 2000-01-01", calendar: "noleap" }, "2000-3-1 0:0"],
    [59, { units: "days since 1900-01-01", calendar: "julian" }, "1900-2-29 0:0"],
    [730000, { units: "days since 1-1-1 00:00:0.0" }, "1999-9-2 0:0"],
    [730000, { units: "days since 0001-01-01", calendar: "proleptic_gregorian" }, "1999-9-4 0:0"],
  ];
  for (const [value, attributes, expected] of cases) {
    it(`reads ${value} ${JSON.stringify(attributes)}`, async () => {
      assert.equal(dateOf(await lineAxis("a", [value], attributes)), expected);
    });
  }

  it("reads EPIC's Julian days and milliseconds", async () => {
    const variables = { time2: { dimensions: ["time"], values: [18120000] } };
    assert.equal(
      dateOf(await lineAxis("time", [2454225], { units: "True Julian Day" }, { variables })),
      "2007-5-4 5:2",
    );
  });

  it("gives no dates, and says why, when the origin or the unit is not understood", async () => {
    for (const units of ["days since 2000-02-30", "fortnights since 2000-01-01"]) {
      const ferret = await sessionOn(lineFile("a", [1], { units }));
      assert.equal(axisOf(ferret).time, undefined);
      assert.match(ferret.notes, /numbers, not dates/);
    }
  });
});

describe("values", () => {
  const valuesOf = async (variable: Omit<VariableSpec, "dimensions">) =>
    (await sessionOn({ dimensions: { x: 3 }, variables: { v: { dimensions: ["x"], ...variable } } })).values("v");

  it("finds both flags before unpacking", async () => {
    const attributes = { scale_factor: 0.5, add_offset: 10, missing_value: -5, _FillValue: 11 };
    assert.deepEqual(await valuesOf({ type: "short", values: [2, -5, 11], attributes }), [11, NaN, NaN]);
  });

  it("matches a double flag to single values, and a flag written as text", async () => {
    assert.deepEqual(await valuesOf({ type: "float", values: [1, -99.9, NaN], attributes: { missing_value: -99.9 } }), [
      1,
      NaN,
      NaN,
    ]);
    assert.deepEqual(await valuesOf({ attributes: { missing_value: "2.f" } }), [1, NaN, 3]);
  });

  it("takes values never written as missing, but not the extreme of a short", async () => {
    assert.deepEqual(await valuesOf({ type: "float", values: [1, 9.969209968386869e36, 3] }), [1, NaN, 3]);
    assert.deepEqual(await valuesOf({ type: "short", values: [1, -32767, 3] }), [1, -32767, 3]);
  });

  it("obeys _Unsigned", async () => {
    const attributes = { _Unsigned: "true", _FillValue: -1 };
    assert.deepEqual(await valuesOf({ type: "byte", values: [1, -5, -1], attributes }), [1, 251, NaN]);
  });

  it("reads strings, scalars and names that need quotes", async () => {
    const ferret = await sessionOn({
      dimensions: { station: 2, length: 3 },
      variables: {
        id: { dimensions: ["station", "length"], type: "char", values: "ab\0cde" },
        "sea-level": { dimensions: [], values: [7] },
      },
    });
    assert.deepEqual([ferret.values("id"), ferret.values("'sea-level'")], [["ab", "cde"], [7]]);
  });
});
