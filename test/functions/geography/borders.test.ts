import assert from "node:assert/strict";
import { bordersWithin } from "../../../src/functions/geography/borders.js";
import { chartOf, RED, WHITE } from "../../plot/chart.js";
import { TestSession } from "../../support/ferret.js";

describe("coastlines", () => {
  it("pass the Cape of Good Hope in whichever longitudes are asked for", () => {
    for (const period of [-360, 0, 360]) {
      const { longitudes, latitudes } = bordersWithin("coast", {
        west: period - 30,
        east: period + 60,
        south: -60,
        north: 0,
      });
      assert.ok(longitudes.some((x, i) => Math.hypot(x - period - 18.47, latitudes[i] + 34.36) < 0.2));
    }
  });

  it("have no long jumps, at the date line or the pole", () => {
    const { longitudes } = bordersWithin("coast", { west: 20, east: 380, south: -90, north: 90 });
    assert.ok(longitudes.slice(1).every((x, i) => !(Math.abs(x - longitudes[i]) > 10)));
  });

  it("enclose the land, Antarctica too, but not the Caspian Sea", async () => {
    const box = '"land", 0, 360, -90, 90';
    const chart = await chartOf(`polygon/palette=rgb border_lon(${box}), border_lat(${box})`);
    const places = [
      [20, 10],
      [260, 40],
      [185, 67],
      [100, -82],
      [270, -85],
      [200, 0],
      [51, 38.5],
    ];
    assert.deepEqual(
      places.map(([x, y]) => chart.colourAt(x, y)),
      [RED, RED, RED, RED, RED, WHITE, WHITE],
    );
  });

  it("are drawn by GO land, which leaves the region and data set alone", async () => {
    const chart = await chartOf("use etopo60; set region/x=-10:5/y=48:60; shade rose; go land red");
    assert.ok(chart.lines.some(({ points }) => points.some(([x, y]) => Math.hypot(x + 5.7, y - 50.07) < 0.1)));
    const ferret = new TestSession();
    assert.deepEqual(
      await ferret.lines("use etopo60; set region/x=0:5; shade rose; go land; say `rose,return=isize`"),
      ["5"],
    );
  });
});
