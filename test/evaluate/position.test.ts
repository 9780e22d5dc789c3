import assert from "node:assert/strict";
import { load } from "../../src/evaluate/load.js";
import type { Plan } from "../../src/evaluate/plan.js";
import { horizontalPosition, verticalPosition } from "../../src/evaluate/position.js";
import { X } from "../../src/grid/dimensions.js";
import { sessionAfter, type TestSession } from "../support/ferret.js";

const MODEL = `
  define axis/x=1:3:1 xi; define axis/y=1:2:1 eta; define axis/z=1:2:1 sigma
  let/units=degrees_east lon = 100 + x[gx=xi] + 10*y[gy=eta]
  let/units=degrees_north lat = x[gx=xi] - y[gy=eta]
  let/units=m depth = 50*z[gz=sigma] + lat
  let v = lon + depth
  define attribute/output depth.positive = "down"
  define attribute/output v.coordinates = "lat absent depth lon"
  save/quiet/file=model.nc v, lon, lat, depth; cancel variable/all; use model.nc`;

describe("the position of a plan's values", () => {
  let ferret: TestSession;
  before(async () => (ferret = await sessionAfter(MODEL)));
  const valuesOf = (plan?: Plan) => plan && [...load(plan, ferret.workspace.monitor).values];

  it("is the longitude and latitude that its variable names, over its own points", () => {
    const position = horizontalPosition(ferret.plan("v[i=2:3,k=1]"), ferret.workspace);
    assert.deepEqual(valuesOf(position?.longitude), [112, 113, 122, 123]);
    assert.deepEqual(valuesOf(position?.latitude), [1, 2, 0, 1]);
  });

  it("is the coordinate that has a positive direction, in a section", () => {
    const depth = verticalPosition(ferret.plan("v[j=1]"), X, ferret.workspace);
    assert.deepEqual(valuesOf(depth), [50, 51, 52, 100, 101, 102]);
  });

  it("is unknown for an expression, a regridded variable, or a mean across the map", () => {
    for (const expression of ["v + 0", "v[gx=1:3:0.5]", "v[i=@ave]", "lon"])
      assert.equal(horizontalPosition(ferret.plan(expression), ferret.workspace), undefined, expression);
  });
});
