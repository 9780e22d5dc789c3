// Expected text is PyFerret's.
import assert from "node:assert/strict";
import { sessionAfter, type TestSession } from "../../support/ferret.js";

const ANSWERS: Record<string, string> = {
  "3/7": "0.4285714285714285",
  "1e10": "10000000000",
  "1e16": "1.E+16",
  "1e-5": "0.00001",
  "1e-5,p=3": "1.E-05",
  "0.000123456789,p=5": "1.2346E-04",
  "0.00123456,p=3": "0.00123",
  "1234.5,p=2": "1.2E+03",
  "99999.9,p=5": "1.E+05",
  "0.5,p=0": "0",
  "-94.99,p=-3": "-94.990",
  "95,p=-16": "95",
  "1/0": "bad",
  "1/0,b=-999": "-999",
  "1/3,p=3,zw=7": "000.333",
  "1/3,w=5": "0.333",
  '"a" + "b"': "ab",
  "sst,return=size": "194400",
  "sst,r=size,p=3": "194400",
  "sst,r=iend,p=1": "180",
  "sst,r=isize,zw=5": "00180",
  "x[gx=sst],r=title": "X[GX=SST]",
  "{1,2},r=grid": "XABSTRACT",
  "-1e34": "bad",
  "sst,r=shape": "XYT",
  "sst[i=1,j=1,l=1],r=shape": "POINT",
  "sst[x=170:180],r=xstart": "171E",
  "sst[x=170:180],r=iend": "80",
  "sst,r=kstart": "0",
  "sst,r=ksize": "1",
  "sst,r=zstart": "*",
  "sst,r=tstart": "16-JAN 06:00:00",
  "sst,r=bad": "-9.999999790214768E+33",
  "sst+1,r=bad": "-1.E+34",
  "sst+1,r=title": "SST+1",
  "sst,r=t0": "01-JAN-0000 00:00:00",
  "sst,r=tmod": "8765.82",
  "sst,r=zaxis": "NORMAL",
  "sst,r=dtype": "FLOAT",
  "temp[d=1],r=isdepth": "1",
  "temp[d=1],r=dset": "levitus_climatology",
  "sst,r=dsetnum": "2",
  "sst,r=isready": "1",
  "sst,later,r=status": "UNKNOWN VARIABLE: NOPE",
  "sst[d=5],r=status": "UNKNOWN DATASET: SST[D=5]",
  "sst[gx=foo],r=status": "UNKNOWN GRID: FOO",
  "circle,r=status": "ILLEGAL RECURSIVE VARIABLES: CIRCLE",
};

describe("grave accents", () => {
  let ferret: TestSession;
  before(
    async () =>
      (ferret = await sessionAfter(
        "use levitus_climatology, coads_climatology; let later = nope; let circle = circle",
      )),
  );

  for (const [text, expected] of Object.entries(ANSWERS)) {
    it(`give ${expected} for ${text}`, async () => assert.deepEqual(await ferret.lines(`say \`${text}\``), [expected]));
  }

  it("name an expression's axis and grid, so that later commands can use them", async () => {
    await ferret.run("let thirds = sst[i=1:10:3]; let halves = sst[i=1:4:2]");
    await ferret.run("let a = x[gx=`thirds,r=xaxis`]; let b = x[gx=`halves,r=xaxis`]; let c = x[g=`thirds,r=grid`]");
    assert.deepEqual(ferret.values("a"), [21, 27, 33, 39]);
    assert.deepEqual(ferret.values("b"), [21, 25]);
    assert.deepEqual(ferret.values("c"), [21, 27, 33, 39]);
  });

  it("give an axis's name as it was typed, without mode UPCASE_OUTPUT", async () => {
    const source = "define axis/x=1:3:1 MyAx; cancel mode upcase; say `x[gx=myax],r=xaxis`; set mode upcase";
    assert.deepEqual(await ferret.lines(source), ["MyAx"]);
  });

  it("need a single value", async () => assert.match(await ferret.error("say `{1,2}`"), /doesnt evaluate to scalar/));
});
