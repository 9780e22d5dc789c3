// The expected names and remarks are those of files that PyFerret 7.65 wrote.
import assert from "node:assert/strict";
import { sessionAfter } from "../support/ferret.js";
import { savedFile } from "./saved-file.js";

describe("what SAVE calls things", () => {
  it("numbers an expression by its text, whatever its blanks and letter case", async () => {
    const file = await savedFile(await sessionAfter("LET var = {1, 2}; SAVE/FILE=a.nc cos(var), SIN(var), var + 1"));
    const titles = ["E054", "E355", "E003"].map((name) => file.variable(name).attributes.long_name);
    assert.deepEqual(titles, ["COS(VAR)", "SIN(VAR)", "VAR + 1"]);
  });

  it("keeps apart two expressions whose texts give one number", async () => {
    const file = await savedFile(await sessionAfter("LET v = {1, 2}; SAVE/FILE=a.nc v+12; SAVE/APPEND/FILE=a.nc v+21"));
    assert.deepEqual([...file.variable("E506").values, ...file.variable("E507").values], [13, 14, 22, 23]);
  });

  it("records the limits that a reduction in a definition took from outside it", async () => {
    const ferret = await sessionAfter("USE coads_climatology; LET mean = sst[x=@ave]; LET anomaly = sst - mean");
    await ferret.run("LET fixed = mean[x=151:155]; SAVE/FILE=a.nc/X=150:160/Y=0/L=1 mean, anomaly, fixed");
    const file = await savedFile(ferret);
    const remarks = ["MEAN", "ANOMALY", "FIXED"].map((name) => file.variable(name).attributes.long_name_mod);
    assert.deepEqual(remarks, ["X=150E:160E", "X=150E:160E", undefined]);
  });

  it("gives no history to a definition that names its own data set", async () => {
    const ferret = await sessionAfter("USE etopo60; LET named = rose[d=1]; LET plain = rose");
    await ferret.run("SAVE/FILE=a.nc/I=1/J=1 named, plain");
    const file = await savedFile(ferret);
    assert.equal(file.variable("NAMED").attributes.history, undefined);
    assert.match(String(file.variable("PLAIN").attributes.history), /^From .*etopo60/);
  });

  it("writes metres as m, and kelvins as K", async () => {
    const ferret = await sessionAfter("DEFINE AXIS/Z=1:2:1/UNITS=m zm; DEFINE AXIS/X=1:2:1/UNITS=K xk");
    await ferret.run("LET v = z[gz=zm] + x[gx=xk]; SAVE/FILE=a.nc v");
    const file = await savedFile(ferret);
    assert.deepEqual([file.variable("ZM").attributes.units, file.variable("XK").attributes.units], ["m", "K"]);
  });
});

describe("a saved expression", () => {
  it("records the limits that its reductions took from outside, as PyFerret does", async () => {
    const ferret = await sessionAfter("USE coads_climatology; SAVE/FILE=a.nc/X=300/Y=0/L=1:3 2*sst[l=@ave]");
    const { attributes } = (await savedFile(ferret)).variable("E270");
    assert.equal(attributes.long_name_mod, "T=01-JAN 00:45:01-APR 08:12");
  });
});
