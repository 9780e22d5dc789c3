// The expected texts are PyFerret 7.65's.
import assert from "node:assert/strict";
import { sessionAfter, TestSession } from "../../support/ferret.js";
import { classicFile, sessionOn } from "../netcdf/builder.js";

describe("the axes of a file", () => {
  it("have attributes that follow SET AXIS", async () => {
    const ferret = await sessionAfter("USE coads_climatology; SET AXIS/T0=1-jan-1950/UNITS=days/CALENDAR=julian time");
    const texts = ["units", "time_origin", "calendar"].flatMap((name) => ferret.values(`(time).${name}`));
    assert.deepEqual(texts, ["days since 1-JAN-1950", "1-JAN-1950", "JULIAN"]);
  });

  it("lose the attributes that CANCEL AXIS makes false, and keep those defined since", async () => {
    const ferret = await sessionAfter("USE levitus_climatology; CANCEL AXIS/DEPTH zaxlevitr");
    await ferret.run('CANCEL AXIS/MODULO xaxlevitr; DEFINE ATTRIBUTE (zaxlevitr).note = "turned"');
    assert.deepEqual(
      [...ferret.values("(zaxlevitr).positive"), ...ferret.values("(zaxlevitr).note")],
      ["up", "turned"],
    );
    assert.ok(!ferret.values("(xaxlevitr).attnames").includes("modulo"));
  });

  it("outlive it if no variable lies on them", async () => {
    const ferret = await sessionOn({
      dimensions: { spare: 3, used: 2 },
      variables: { spare: { dimensions: ["spare"] }, used: { dimensions: ["used"] }, v: { dimensions: ["used"] } },
    });
    await ferret.run("CANCEL DATA/ALL");
    assert.deepEqual(ferret.values("x[gx=spare]"), [1, 2, 3]);
    assert.equal(ferret.workspace.grids.axis("used"), undefined);
  });

  it("do not outlive it if they only give the size of a part", async () => {
    const ferret = await sessionAfter(`USE coads_climatology
      SAVE/FILE=a.nc/HEADING=ENHANCED/I=1:3/J=1/L=1 sst; USE a.nc; CANCEL DATA/ALL`);
    assert.equal(ferret.workspace.grids.axis("COADSX1_3"), undefined);
  });

  it("spell their degrees as CF does", async () => {
    const along = (name: string, axis: string) => ({ dimensions: [name], attributes: { units: "DEG", axis } });
    const ferret = await sessionOn({
      dimensions: { a: 2, b: 2, c: 2 },
      variables: { a: along("a", "X"), b: along("b", "Y"), c: along("c", "Z"), v: { dimensions: ["c", "b", "a"] } },
    });
    const units = ["a", "b", "c"].flatMap((name) => ferret.values(`(${name}).units`));
    assert.deepEqual(units, ["degrees_east", "degrees_north", "DEG"]);
  });

  it("still say so if their degrees run west", async () => {
    const ferret = await sessionOn({
      dimensions: { a: 2 },
      variables: { a: { dimensions: ["a"], attributes: { units: "degrees_west" } }, v: { dimensions: ["a"] } },
    });
    assert.deepEqual(ferret.values("(a).units"), ["degrees_west"]);
  });

  const withBounds = (values: number[]) =>
    sessionOn({
      dimensions: { x: 2, bnds: 2 },
      variables: {
        x: { dimensions: ["x"], values: [1, 5], attributes: { bounds: "cells" } },
        cells: { dimensions: ["x", "bnds"], type: "double", values },
        v: { dimensions: ["x"] },
      },
    });

  it("are shown with the variable that holds their bounds", async () => {
    const ferret = await withBounds([0, 2, 2, 6]);
    assert.match(await ferret.run("SHOW DATA/ATTRIBUTES"), /\n cells +DOUBLE\n/);
  });

  it("take midpoints in place of bounds of which some rise and some fall", async () => {
    assert.deepEqual((await withBounds([0, 2, 6, 2])).values("xboxhi[gx=v]"), [3, 7]);
  });

  it("take their step from the first cell's bounds, if that differs only by rounding", async () => {
    const ferret = await sessionOn({
      dimensions: { x: 2, bnds: 2 },
      variables: {
        x: { dimensions: ["x"], type: "double", values: [1.15, 1.25], attributes: { bounds: "cells" } },
        cells: { dimensions: ["x", "bnds"], type: "double", values: [1.1, 1.2, 1.2, 1.3] },
        v: { dimensions: ["x"] },
      },
    });
    const spacing = ferret.plan("v").extents[0]?.axis.spacing;
    assert.deepEqual(spacing, { regular: true, size: 2, start: 1.15, step: 1.2 - 1.1 });
  });

  it("lie along E if they only count features", async () => {
    const ferret = await sessionOn({
      dimensions: { track: 2, obs: 5 },
      variables: {
        id: { dimensions: ["track"], attributes: { cf_role: "trajectory_id" } },
        v: { dimensions: ["obs"] },
      },
    });
    assert.deepEqual(await ferret.lines("SAY `id,return=shape` `v,return=shape`"), ["E X"]);
  });

  it("have a grid named for the data set, whose name keeps an unusual extension", async () => {
    const ferret = new TestSession();
    ferret.write("ab.x1", classicFile({ dimensions: { x: 2 }, variables: { v: { dimensions: ["x"] } } }));
    assert.deepEqual(await ferret.lines("USE ab.x1; SAY `v,return=dset` `v[d=ab],return=grid`"), ["ab.x1 GQZ1"]);
  });
});
