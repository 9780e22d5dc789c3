// Plots in true position. The expected values come from the formula of the made-up ocean.
import assert from "node:assert/strict";
import { classicFile, type FileSpec } from "../datasets/netcdf/builder.js";
import { curvilinear, ocean, on, range, REGIONAL, SCATTERED } from "../evaluate/place/grids.js";
import { BLUE, type Chart, GREEN, Notebook, RED, WHITE } from "./chart.js";

const GREY = "#a0a0a0";

function chartOn(spec: FileSpec, source: string) {
  const notebook = new Notebook();
  notebook.write("a.nc", classicFile(spec));
  return notebook.chart(`use a.nc; ${source}`);
}

const endsOf = (chart: Chart, channel: "x" | "y") =>
  (chart.view.scale(channel) as { domain(): number[] }).domain().map((end) => Number(end.toFixed(6)) + 0);
const degrees = (text: string) => parseFloat(text) * (/[WS]/.test(text) ? -1 : 1);

const KINDS = {
  curvilinear: REGIONAL.curvilinear,
  "a mesh's nodes": REGIONAL["a mesh's nodes"],
  "a mesh's faces": REGIONAL["a mesh's faces"],
  "scattered points": SCATTERED,
};

for (const [kind, spec] of Object.entries(KINDS)) {
  describe(`plots in true position, on ${kind}`, function () {
    this.timeout(60_000);

    it("draws a map to the limits that were asked for, with true tooltips", async () => {
      const chart = await chartOn(spec, "shade/lon=-5:20/lat=20:40/levels=(0,15,5)/palette=rgb sst-3");
      assert.deepEqual([...endsOf(chart, "x"), ...endsOf(chart, "y")], [-5, 20, 20, 40]);
      assert.deepEqual([chart.colourAt(-4, 21), chart.colourAt(8, 30), chart.colourAt(19, 39)], [RED, GREEN, BLUE]);
      assert.doesNotMatch(chart.texts.join(), /regrid/);
      assert.ok(chart.tooltips.length > 100);
      for (const { Longitude, Latitude, Value } of chart.tooltips)
        assert.ok(Math.abs(ocean([degrees(Longitude), degrees(Latitude)]) - 3 - Number(Value)) < 0.4);
    });

    it("draws a section against depth, over the floor", async () => {
      const chart = await chartOn(spec, "fill/lat=30/lon=0:20/levels=(6,12,2)/palette=rgb temp");
      assert.ok(chart.texts.includes("Depth (m)"));
      assert.deepEqual(endsOf(chart, "y"), [0, 280]);
      assert.ok(chart.view.scale("y")(0) < chart.view.scale("y")(280));
      const places = [
        [2, 20],
        [2, 200],
        [12, 50],
        [2, 270],
      ];
      assert.deepEqual(
        places.map(([lon, depth]) => chart.colourAt(lon, depth)),
        [GREEN, RED, BLUE, GREY],
      );
    });
  });
}

describe("plots in true position", function () {
  this.timeout(60_000);
  const [grid, nodes] = [REGIONAL.curvilinear, REGIONAL["a mesh's nodes"]];

  it("contours a mesh where the field has the level", async () => {
    const points = (await chartOn(nodes, "contour/levels=(10) sst")).lines.flatMap((line) => line.points);
    assert.ok(points.length > 1);
    for (const point of points) assert.ok(Math.abs(ocean(point) - 10) < 0.02, point.join());
  });

  it("draws vectors on a mesh", async () => {
    const chart = await chartOn(nodes, "vector/lon=0:20/lat=20:40 3*one, 4*one");
    assert.deepEqual(endsOf(chart, "x"), [0, 20]);
    assert.deepEqual([...new Set(chart.tooltips.map(({ Value }) => Value))], ["5"]);
  });

  it("points a grid's own components along its rows, and true ones east", async () => {
    const { dimensions, variables } = curvilinear(4, 4, (i, j) => [10 + i - j, i + j - 3]);
    const all = (value: number, name: string) =>
      on("j i", Array<number>(16).fill(value), { coordinates: "lon lat", standard_name: name });
    const [u, v] = [all(1, "sea_water_x_velocity"), all(0, "sea_water_y_velocity")];
    const [east, north] = [all(1, "eastward_sea_water_velocity"), all(0, "northward_sea_water_velocity")];
    for (const [pair, slope] of [
      ["u, v", 1],
      ["east, north", 0],
      ["eastward(u,v), northward(u,v)", 1],
    ] as const) {
      const notebook = new Notebook();
      notebook.write("a.nc", classicFile({ dimensions, variables: { ...variables, u, v, east, north } }));
      await notebook.run(`use a.nc; vector ${pair}`);
      const arrows = notebook.workspace.plots.window.panel?.layers.find((layer) => layer.kind === "arrows");
      assert.ok(arrows && Math.abs(arrows.v[5] / arrows.u[5] - slope) < 0.01, pair);
    }
  });

  it("ends a section at the limits of DEPTH", async () => {
    for (const field of ["temp[lat=30]", "temp[lon=@ave]", "temp[j=10]", "transect(temp,{0,10},{20,30})"])
      assert.deepEqual(endsOf(await chartOn(grid, `fill/depth=20:100 ${field}`), "y"), [20, 100], field);
  });

  it("keeps the levels of a section that is asked for by index", async () => {
    assert.deepEqual(endsOf(await chartOn(grid, "shade/j=10 temp"), "y"), [-1, 0]);
  });

  it("plots a profile against depth", async () => {
    const chart = await chartOn(grid, "plot/lon=10/lat=30 temp");
    const [{ points }] = chart.lines;
    assert.deepEqual(endsOf(chart, "y"), [12.55, 256.45]);
    for (const [value, depth] of points) assert.ok(Math.abs(value - ocean([10, 30], depth)) < 0.01);
  });

  it("does not take the box of a mean for its window", async () => {
    const [south, north] = endsOf(await chartOn(grid, "shade sst - sst[lon=0:5@ave,lat=20:25@ave]"), "y");
    assert.ok(south <= 10 && north >= 50);
  });

  it("leaves out masked land, and labels plain degrees as angles", async () => {
    const { dimensions, variables } = curvilinear(4, 4, (i, j) => [10 + i, 20 + j]);
    const mask = on(
      "j i",
      range(16).map((n) => Number(n !== 5)),
      { standard_name: "sea_binary_mask" },
    );
    const [lon, lat] = [variables.lon, variables.lat].map((each) => ({ ...each, attributes: { units: "degrees" } }));
    const spec = { dimensions, variables: { ...variables, lon, lat, mask } };
    const chart = await chartOn(spec, "shade/levels=(0,20,20)/palette=rgb sst");
    assert.deepEqual([chart.colourAt(11, 21), chart.colourAt(12, 21)], [WHITE, RED]);
    assert.ok(chart.labels("x").includes("11°E") && chart.labels("y").includes("21°N"));
  });

  it("says why a frame is empty", async () => {
    const reasons = {
      "shade sst + 0*y[y=1:1], lon, lat": "The coordinates give the cells no area",
      "shade/lat=80 temp": "No valid data",
    };
    for (const [source, reason] of Object.entries(reasons)) {
      const chart = await chartOn(nodes, source);
      assert.ok(chart.texts.includes(reason), source);
    }
    assert.ok((await chartOn(grid, "shade/vlimits=-60:-40 sst")).texts.includes("No data within these axes"));
  });
});

describe("the coordinates that a variable names", () => {
  const MODEL = `
    define axis/x=1:3:1 xi; define axis/y=1:2:1 eta; define axis/z=1:2:1 sigma
    let/units=degrees_east lon = 100 + x[gx=xi] + 10*y[gy=eta]
    let/units=degrees_north lat = x[gx=xi] - y[gy=eta]
    let/units=m depth = 50*z[gz=sigma] + lat
    let v = lon + depth
    define attribute/output depth.positive = "down"
    define attribute/output v.coordinates = "lat absent depth lon"
    save/quiet/file=model.nc v, lon, lat, depth; cancel variable/all; use model.nc`;
  const chartAfter = (source: string) => new Notebook().chart(`${MODEL}; ${source}`);

  it("place a map of it, or of an expression, over its own points", async () => {
    for (const field of ["v", "v + 0"]) {
      const chart = await chartAfter(`shade/i=2:3/k=1 ${field}`);
      assert.deepEqual([...endsOf(chart, "x"), ...endsOf(chart, "y")], [112, 123, 0, 2]);
    }
  });

  it("give a section the one that has a positive direction", async () => {
    assert.deepEqual(endsOf(await chartAfter("shade/j=1 v"), "y"), [50, 102]);
  });

  it("do not place a regridded variable", async () => {
    assert.deepEqual(endsOf(await chartAfter("fill/k=1 v[gx=1:3:0.5]"), "x"), [1, 3]);
  });
});
