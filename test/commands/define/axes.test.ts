// Expected values are PyFerret's.
import assert from "node:assert/strict";
import { assertClose, sessionAfter, TestSession } from "../../support/ferret.js";

describe("DEFINE AXIS", () => {
  const points: [string, string, number[]][] = [
    ["/x=0:10:4 a", "x[gx=a]", [0, 4, 8, 12]],
    ["/x=0:9.9:4 a", "x[gx=a]", [0, 4, 8]],
    ["/t=1-jan-2001:2-jan-2001:20/t0=1-jan-2001 a", "t[gt=a]", [0, 20, 40]],
    ["/x=0:9:4/edges a", "x[gx=a]", [2, 6, 10]],
    ["/x=0:10/npoints=5/edges a", "x[gx=a]", [1, 3, 5, 7, 9]],
    ["/x=1:5/npoints=1/edges a", "xbox[gx=a]", [4]],
    ["/z/depth a = {0, 2, 5}", "zboxlo[gz=a]", [-1, 1, 3.5]],
    ["/z/bounds a = {0, 20, 50}, {0, 10, 30, 60}", "zbox[gz=a]", [10, 20, 30]],
    ["/x/bounds a = {1, 2}, {0.5, 1.5, 1.5, 4}", "xboxhi[gx=a]", [1.5, 4]],
    ["/x/from/name=a {5, 6, 6, 6, 7}", "x[gx=a]", [5, 6, 6.000002, 6.000004, 7]],
    ["/x a = {6, 6, 6.000001, 7}", "x[gx=a]", [6, 6.000001, 6.000004, 7]],
    ["/t=1-jan-2010:31-mar-2010:1/t0=1-jan-2000/monthly a", "tboxlo[gt=a]", [3653, 3684, 3712]],
    ["/t=28-feb-2000:1-mar-2000:1/units=days/t0=1-jan-2000/calendar=noleap a", "t[gt=a]", [58, 59]],
    ["/t=5-mar-1850:6-mar-1850:1/units=days a", "t[gt=a]", [18325, 18326]],
    ["/t=14-jan-1901:15-jan-1901:1/units=days a", "t[gt=a]", [378, 379]],
    ["/t=15-jan-1901:16-jan-1901:1/units=days a", "t[gt=a]", [0, 1]],
    ["/x=0:3:0.99999/edges a", "i[gx=a]", [1, 2, 3]],
    ["/x=0:3:0.9999/edges a", "i[gx=a]", [1, 2, 3, 4]],
    ["/x/npoints=2 a = {4, 5, 7}", "x[gx=a]", [4, 5]],
    ["/x/modulo=360 a = {10, 50, 350}", "xboxlo[gx=a]", [0, 30, 200]],
    ["/x/modulo/units=degrees a = {10, 50, 350}", "xbox[gx=a]", [30, 170, 160]],
    ["/t=1-mar-2011:30-jun-2011:1/monthly/edges a", "tbox[gt=a]", [31, 30, 31, 30]],
    ["/t=1-jun-2011:1-mar-2011:1/monthly a", "tbox[gt=a]", [31, 30, 31, 30]],
  ];
  for (const [command, expression, expected] of points) {
    it(`places the points of ${command}`, async () =>
      assertClose((await sessionAfter(`define axis${command}`)).values(expression), expected));
  }

  const refusals: [string, RegExp][] = [
    ["/x a = {3, 2, 1}", /not monotonically increasing at index 2/],
    ["/x a = {6, 6}", /unrepairable/],
    ["/x=1:5 a", /error in start,end,delta/],
    ["/x=0:100:10/modulo=50 a", /exceeds modulo length/],
    ["/x/bounds a = {1, 5}, {0, 2, 3}", /do not correctly enclose/],
    ["/t=1:2:1/calendar=lunar a", /invalid calendar/],
    ["/x/modulo=300 a = {10, 50, 350}", /exceeds modulo length/],
    ["/x/npoints=4 a = {1, 2}", /only 2 values/],
    ["/x=1:3:1 abstract", /protected axis/],
  ];
  for (const [command, message] of refusals) {
    it(`refuses ${command}`, async () => assert.match(await new TestSession().error(`define axis${command}`), message));
  }

  it("makes longitudes and dates with no year repeat", async () => {
    const ferret = await sessionAfter("define axis/x=10e:20e:5 a; define axis/t=1-jan:1-jun:1/units=months b");
    assert.deepEqual(await ferret.lines("say `x[gx=a],r=xmod` `t[gt=b],r=tmod`"), ["360 12"]);
  });

  it("gives every month of a year, where PyFerret's count by mean months loses December", async () => {
    const ferret = await sessionAfter("define axis/monthly/t=1-jan-2011:1-dec-2011:1 a");
    assert.deepEqual(ferret.values("tbox[gt=a]"), [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]);
  });

  const spans: [string, string][] = [
    ["/x=1:3:1/like=gapped", "3 (modulo length = 10)"],
    ["/x=1:3:1/like=closed", "3 (modulo length = axis span)"],
    ["/x=1:3:1/modulo=0", "3 (modulo length = axis span)"],
    ["/x=1:3:1/modulo=-20", "3 (modulo length = 20)"],
  ];
  for (const [qualifiers, span] of spans) {
    it(`finds the period of ${qualifiers}`, async () => {
      const ferret = await sessionAfter("define axis/x=1:5:1/modulo=10 gapped; define axis/x=1:5:1/modulo closed");
      const lines = await ferret.lines(`define axis${qualifiers} a; show axis a`);
      assert.equal(lines.at(-1), `Axis span (to cell edges) = ${span}`);
    });
  }

  it("shows units in capitals, unless their case matters", async () => {
    const ferret = await sessionAfter('define axis/x=1:2:1/units="meters" a; define axis/z=1:2:1/units="hPa" b');
    assert.deepEqual(await ferret.lines("say `x[gx=a],r=xunits` `z[gz=b],r=zunits`"), ["METERS hPa"]);
  });

  it("changes the grids and results that use an axis when it is defined again", async () => {
    const ferret = await sessionAfter("define axis/x=1:3:1 a; define grid/x=a g; let v = x[g=g]; say `v[i=@sum]`");
    assert.deepEqual(await ferret.lines("define axis/x=10:30:10 a; say `v[i=@sum]`"), ["60"]);
  });
});

describe("SET AXIS and CANCEL AXIS", () => {
  it("strides a file's axis until that is cancelled", async () => {
    const ferret = await sessionAfter("use coads_climatology; set region/x=180/y=0; set axis/stride=5/offset=1 time");
    assertClose(ferret.values("sst"), [28.36, 28.6, 28.64], 0.005);
    await ferret.run("cancel axis/stride time");
    assert.equal(ferret.values("sst").length, 12);
  });

  it("says when a stride ends an axis's repeating", async () => {
    const ferret = await sessionAfter("use coads_climatology; set axis/stride=4 coadsx");
    assert.equal(ferret.notes, "");
    await ferret.run("set axis/stride=7 coadsx");
    assert.match(ferret.notes, /not an integer factor of axis length: Axis loses modulo property/);
  });

  it("takes any offset with a stride above 1", async () => {
    const ferret = await sessionAfter("use coads_climatology; set axis/stride=1/offset=1 coadsy");
    assert.match(ferret.notes, /OFFSET has no effect/);
    assert.equal(ferret.values("y[gy=coadsy]").length, 90);
    // The fifth latitude of -89, -87 and so on, and each second one from there. PyFerret refuses such an offset.
    await ferret.run("set axis/stride=2/offset=4 coadsy");
    assert.deepEqual(ferret.values("y[gy=coadsy,j=1:2]"), [-81, -77]);
  });

  const changes: [string, string, string][] = [
    [
      "/x=1:5:1 a",
      "set axis/units=degrees",
      "A LONGITUDE 5mr 1E 5E|Axis span (to cell edges) = 5 (modulo length = 360)",
    ],
    ["/x a = {1, 2, 4, 7}", "set axis/regular", "A X 4 r 1 7|Axis span (to cell edges) = 8"],
    [
      "/x a = {10, 50, 350}",
      "set axis/modulo=360",
      "A X 3mi 10 350|Axis span (to cell edges) = 360 (modulo length = axis span)",
    ],
    ["/z=1:5:1/units=m a", "set axis/depth", "A DEPTH (m) 5 r- 1 5|Axis span (to cell edges) = 5"],
    ["/z=1:5:1/depth a", "cancel axis/depth", "A Z 5 r 1 5|Axis span (to cell edges) = 5"],
    ["/x=1:5:1/modulo a", "cancel axis/modulo", "A X 5 r 1 5|Axis span (to cell edges) = 5"],
    ["/t=1:5:1/t0=1-jan-2000 a", "set axis/units=m", "A T (m) 5 r 1 5|Axis span (to cell edges) = 5"],
    [
      "/t=1:5:1/calendar=noleap/units=days a",
      "set axis/t0=1-jan-2000",
      "A TIME 5 r 02-JAN-2000 00:00 06-JAN-2000 00:00|T0 = 1-JAN-2000|CALENDAR = NOLEAP|Axis span (to cell edges) = 5",
    ],
  ];
  for (const [definition, command, shown] of changes) {
    it(`${command} changes ${definition}`, async () => {
      const lines = await new TestSession().lines(`define axis${definition}; ${command} a; show axis a`);
      assert.equal(lines.slice(1).join("|"), shown);
    });
  }

  for (const qualifier of ["/t0=1-jan-2000", "/calendar=noleap", "/depth", "/offset=1"]) {
    it(`passes over ${qualifier} on an X axis, with a note`, async () => {
      const ferret = await sessionAfter("define axis/x=1:5:1 a");
      assert.equal((await ferret.lines(`set axis${qualifier} a; show axis a`))[1], "A X 5 r 1 5");
      assert.match(ferret.notes, /has no effect/);
    });
  }

  it("renames an axis, in its data set's attributes too", async () => {
    const ferret = await sessionAfter("use coads_climatology; set axis/name=east coadsx");
    assert.deepEqual(await ferret.lines("say `sst,r=xaxis`"), ["EAST"]);
    assert.match(await ferret.run("show data/attributes"), /^\(east\)/m);
    assert.match(await ferret.error("set axis/name=45 east"), /illegal new name/);
  });

  it("refuses an origin among the units, and to remove a built-in axis", async () => {
    const ferret = await sessionAfter("define axis/t=1:5:1/t0=1-jan-2000 a");
    assert.match(await ferret.error('set axis/units="days since 1990-01-01" a'), /T0 separately/);
    assert.match(await ferret.error("cancel axis month_reg"), /protected axis/);
  });

  it("keeps coordinates when the calendar changes", async () => {
    const ferret = await sessionAfter("define axis/t=0:100:1/t0=1-jan-2004/units=days a; set axis/calendar=noleap a");
    assert.deepEqual(ferret.values("t[gt=a,t=1-mar-2004]"), [59]);
  });

  it("does not remove an axis that a loaded variable lies on", async () => {
    const ferret = await sessionAfter("define axis/x=1:3:1 ax; let v = 2*x[gx=ax]; load v; cancel axis ax");
    assert.match(ferret.notes, /AX is in use by variable V/);
    assert.deepEqual(ferret.values("v"), [2, 4, 6]);
    assert.match(await ferret.error("cancel memory/all; cancel axis ax; list v"), /unknown defining grid/);
  });

  it("does not remove an axis that a grid uses", async () => {
    const ferret = await sessionAfter("define axis/x=1:2:1 a; define grid/x=a g; cancel axis a");
    assert.match(ferret.notes, /in use by grid G/);
    await ferret.run("cancel grid g; cancel axis a");
    assert.match(await ferret.error("list x[gx=a]"), /unknown defining grid/);
  });
});
