import assert from "node:assert/strict";
import type { Panel } from "../../../src/plot/figure.js";
import { MOORINGS, POINTS, PROFILES, TRACKS } from "../../datasets/features/files.js";
import { classicFile, type FileSpec, sessionOn } from "../../datasets/netcdf/builder.js";
import { TestSession } from "../../support/ferret.js";

async function drawn(spec: FileSpec, commands: string) {
  const ferret = new TestSession();
  ferret.write("a.nc", classicFile(spec));
  await ferret.run(`USE a.nc; ${commands}`);
  const panel = ferret.workspace.plots.window.panel as Panel;
  const layers = panel.layers.filter((layer) => layer.kind === "series");
  const points = layers.map(({ x, y }) => Array.from(x, (value, n) => `${value} ${y[n]}`).join(", "));
  return { panel, layers, points, legend: panel.legend.map(({ text }) => text) };
}

describe("PLOT of features", () => {
  it("draws a named line down each profile", async () => {
    const { panel, points, legend } = await drawn(PROFILES, "PLOT/Z=0:10 temp");
    assert.deepEqual(points, ["20 0, 18 10", "15 10, 17 0"]);
    assert.deepEqual(legend, ["a1", "b2"]);
    assert.equal(panel.vertical.downward, true);
  });

  it("draws time series against dates, with one colour for each of several expressions", async () => {
    const { panel, points } = await drawn(TRACKS, "USE/FEATURE=timeseries 1; PLOT/T=0:1.5 temp, 2*temp");
    assert.deepEqual(points, ["0 1, 1 2, NaN NaN, 0 10", "0 2, 1 4, NaN NaN, 0 20"]);
    assert.equal(panel.horizontal.notation.kind, "time");
  });

  it("maps tracks as coloured lines, unbroken across the date line and broken between features", async () => {
    const { layers, points } = await drawn(TRACKS, "PLOT id");
    assert.deepEqual(points, ["179 0, 180 0, 183 0, NaN NaN, 170 5, 170 6, 170 7"]);
    assert.deepEqual([...(layers[0].colouring?.values ?? [])], [7, 7, 7, NaN, 8, 8, 8]);
  });

  it("maps points as dots, in the narrowest band of longitude or else in the region", async () => {
    const { layers, points } = await drawn(POINTS, "PLOT temp");
    assert.deepEqual(points, ["-5 1, 5 2, 90 3"]);
    assert.ok(layers[0].marker && !layers[0].pen);
    const { panel } = await drawn(POINTS, "PLOT/X=-20:20/Y=0:10 temp");
    assert.deepEqual([panel.horizontal.start, panel.horizontal.end, panel.vertical.end], [-20, 20, 10]);
  });

  it("averages each profile for a map or for a station's series", async () => {
    const { layers } = await drawn(PROFILES, "PLOT/ALONG=xy/M=2:3 temp");
    assert.deepEqual([...(layers[0].colouring?.values ?? [])], [14, 5]);
    const { points, legend } = await drawn(MOORINGS, "PLOT/ALONG=t temp");
    assert.deepEqual(points, ["0 1.5, 1 5.5", "0 3.5, 1 7.5"]);
    assert.deepEqual(legend, ["100", "200"]);
  });

  it("draws a value of each profile against its number", async () => {
    assert.deepEqual((await drawn(PROFILES, "PLOT/Y=15:40 temp[Z=@MAX]")).points, ["2 17, 3 5"]);
  });

  it("breaks PLOT/VS between features", async () => {
    assert.deepEqual((await drawn(PROFILES, "PLOT/VS/LINE/Z=25:35 lat, temp")).points, ["10 10, NaN NaN, 20 11"]);
  });

  it("draws empty axes where the region holds nothing", async () => {
    for (const spec of [PROFILES, TRACKS, POINTS]) {
      const { layers } = await drawn(spec, "PLOT/Y=80:90 temp; FRAME/FILE=a.svg");
      assert.ok(layers.every(({ x }) => x.every(Number.isNaN)));
    }
  });

  it("refuses what it cannot draw", async () => {
    const ferret = await sessionOn(TRACKS);
    assert.match(await ferret.error("PLOT temp, id"), /one expression/);
    assert.match(await ferret.error("PLOT/ALONG=z temp"), /ALONG=Z/);
    assert.match(await ferret.error("PLOT/ALONG=t/LEVELS=5 temp"), /needs \/RIBBON/);
  });
});
