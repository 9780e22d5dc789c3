// Coordinates that lie in another file, as MOM6's and FESOM's do. Expected values are the made-up ocean's formula.
import assert from "node:assert/strict";
import { classicFile, type FileSpec, sessionOn } from "../../datasets/netcdf/builder.js";
import { savedFile } from "../../save/saved-file.js";
import { assertClose } from "../../support/ferret.js";
import { ocean, on, range, REGIONAL } from "./grids.js";

const { lon, lat, sst } = REGIONAL.curvilinear.variables;
const NOMINAL = {
  xh: on("xh", range(40), { units: "degrees_east" }),
  yh: on("yh", range(40), { units: "degrees_north" }),
};
const onCells = { dimensions: ["yh", "xh"] };
const STATIC: FileSpec = {
  dimensions: { yh: 40, xh: 40 },
  variables: {
    ...NOMINAL,
    geolon: { ...lon, ...onCells },
    geolat: { ...lat, ...onCells },
    areacello: on(
      "yh xh",
      range(1600).map(() => 3),
      { units: "m2" },
    ),
  },
};
const OUTPUT: FileSpec = {
  dimensions: STATIC.dimensions,
  variables: {
    ...NOMINAL,
    thetao: { ...sst, ...onCells, attributes: {} },
    one: on(
      "yh xh",
      range(1600).map(() => 1),
      { cell_measures: "area: areacello" },
    ),
  },
};

async function linked(output: FileSpec, grid: FileSpec, names: string[], variable: string) {
  const ferret = await sessionOn(output);
  ferret.write("static.nc", classicFile(grid));
  await ferret.run(`USE static.nc; SET DATA 1`);
  await ferret.run(`SET VARIABLE/CURVILINEAR=${names.map((name) => `${name}[d=static]`).join()} ${variable}`);
  return ferret;
}

const mom6 = (variable = "thetao") => linked(OUTPUT, STATIC, ["geolon", "geolat"], variable);

describe("MOM's geolon and geolat", () => {
  it("replace the nominal axes of a variable in their own file", async () => {
    const ferret = await sessionOn({ ...STATIC, variables: { ...STATIC.variables, ...OUTPUT.variables } });
    assertClose(ferret.values("thetao[lon=5w,lat=30n]"), [ocean([355, 30])], 1e-6);
    assert.deepEqual(ferret.values("thetao[x=3e,y=2n]"), ferret.values("thetao[i=4,j=3]"));
  });
});

describe("coordinates in another file", () => {
  it("replace nominal axes, until they are cancelled", async () => {
    const ferret = await mom6();
    await ferret.run('DEFINE ATTRIBUTE thetao.remark = "kept"');
    assertClose(ferret.values("thetao[lon=5w,lat=30n]"), [ocean([355, 30])], 1e-6);
    await ferret.run("CANCEL VARIABLE/CURVILINEAR thetao");
    assert.deepEqual(ferret.values("thetao[lon=3,lat=2]"), ferret.values("thetao[i=4,j=3]"));
  });

  it("bring the cells' areas", async () => {
    assertClose((await mom6("one")).values("one[lon=@din,lat=@din]"), [4800], 1e-6);
  });

  it("serve a definition", async () => {
    const ferret = await mom6("one");
    await ferret.run("LET t2 = 2 * thetao[d=1]; SET DATA 2; SET VARIABLE/CURVILINEAR=geolon[d=2],geolat[d=2] t2");
    assertClose(ferret.values("t2[lon=5w,lat=30n]"), [2 * ocean([355, 30])], 1e-6);
  });

  it("are saved and told, and the note of their file is not", async () => {
    const ferret = await mom6();
    const shown = await ferret.lines(`SHOW ATTRIBUTE/ALL thetao; SHOW DATA/ATTRIBUTES 1; SHOW DATA/XML/VARIABLES 1
      SHOW DATA/FULL 1; SET ATTRIBUTE/OUTPUT=all thetao; SAVE/FILE=b.nc thetao`);
    assert.match(shown.join("\n"), /on a curvilinear grid of 40 by 40: LON=.*, LAT=10N:5[01].*\nfor THETAO/);
    const { attributes } = (await savedFile(ferret, "b.nc")).variable("THETAO");
    assert.doesNotMatch(JSON.stringify([shown, attributes]), /CoordinatesIn/i);
    await ferret.run("CANCEL DATA/ALL; USE b.nc");
    assertClose(ferret.values("thetao[lon=5w,lat=30n]"), [ocean([355, 30])], 1e-6);
  });

  it("are told beside the plain SHOW DATA, whose listing stays Ferret's", async () => {
    const ferret = await mom6();
    assert.doesNotMatch(await ferret.run("SHOW DATA 1"), /curvilinear/);
    assert.match(ferret.notes, /on a curvilinear grid of 40 by 40/);
  });

  it("are told by Shift-Tab", async () => {
    const { text = "" } = (await mom6()).session.inspect("list thetao", 8) ?? {};
    assert.match(text, /Position +on a curvilinear grid of 40 by 40: LON=10W:33.2E, LAT=10N:51N/);
  });

  it("give an error once their file is closed", async () => {
    const ferret = await mom6();
    const message = await ferret.error("CANCEL DATA static; LIST thetao[d=1,lon=5w,lat=30n]");
    assert.match(message, /coordinates of THETAO lie in a data set that is not open/);
  });

  it("give an error if they are of another grid", async () => {
    const ferret = await linked(OUTPUT, REGIONAL["a mesh's nodes"], ["lon", "lat"], "thetao");
    assert.match(await ferret.error("LIST thetao[lon=5w,lat=30n]"), /coordinates of THETAO do not fit/);
  });

  for (const kind of ["a mesh's nodes", "a mesh's faces"]) {
    it(`bring the faces for values on ${kind}`, async () => {
      const { dimensions, variables } = REGIONAL[kind];
      const grid = { dimensions, variables: { lon: variables.lon, lat: variables.lat, face_nodes: variables.corners } };
      const values = variables.sst.values as number[];
      const output = { dimensions: { nod2: values.length }, variables: { temp: on("nod2", values) } };
      const ferret = await linked(output, grid, ["lon", "lat"], "temp");
      assertClose(ferret.values("temp[lon=5w,lat=30n]"), [ocean([355, 30])], 1e-3);
    });
  }
});
