// The expected names, attributes and orders are those of files that PyFerret 7.65 wrote.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { assertClose, sessionAfter } from "../support/ferret.js";
import { savedFile } from "./saved-file.js";

const COADS = "USE coads_climatology; SET REGION/X=180:170W/Y=0:4N/L=1:2";

async function savedBy(commands: string) {
  return savedFile(await sessionAfter(commands));
}

describe("SAVE", () => {
  it("names part of an axis by its indices, and makes time the record axis", async () => {
    const file = await savedBy(`${COADS}; SAVE/FILE=a.nc sst`);
    assert.deepEqual(file.declarations, [
      "double COADSX81_85(COADSX81_85)",
      "double COADSY46_47(COADSY46_47)",
      "double TIME(TIME)",
      "float SST(TIME, COADSY46_47, COADSX81_85)",
    ]);
    assert.equal(file.record, "TIME");
    assertClose(file.variable("SST").values.slice(0, 2), [28.28389, 28.41474], 1e-5);
    assert.deepEqual(Object.entries(file.variable("TIME").attributes), [
      ["units", "hour since 0000-01-01 00:00:00"],
      ["time_origin", "01-JAN-0000 00:00:00"],
      ["modulo", " "],
      ["axis", "T"],
      ["standard_name", "time"],
    ]);
    const names = Object.keys(file.variable("SST").attributes);
    assert.deepEqual(names, ["missing_value", "_FillValue", "long_name", "history", "units"]);
    assert.equal(file.attributes.Conventions, "CF-1.6");
  });

  it("writes N for the minus of an index, and keeps names when asked", async () => {
    assert.ok((await savedBy(`${COADS}; SAVE/FILE=a.nc/X=-10:10 sst`)).variable("COADSXN14_N5"));
    const kept = await savedBy(`${COADS}; SAVE/FILE=a.nc/KEEP_AXISNAMES/RIGID sst`);
    assert.equal(kept.declarations.at(-1), "float SST(TIME, COADSY, COADSX)");
    assert.equal(kept.record, undefined);
  });

  it("drops a direction that a transform reduced, and says so in long_name_mod", async () => {
    const file = await savedBy(`${COADS}; SAVE/FILE=a.nc airt[x=@ave]`);
    assert.equal(file.declarations.at(-1), "float AIRT(TIME, COADSY46_47)");
    assert.equal(file.variable("AIRT").attributes.long_name_mod, "X=180E:170W@AVE");
    assertClose(file.variable("AIRT").values, [27.37714, 27.34954, 27.37098, 27.50098], 1e-5);
  });

  it("writes definitions in double precision, in upper case unless the mode is cancelled", async () => {
    const ferret = await sessionAfter('LET/UNITS=m/TITLE="hi" myVar = {1,,3}; SAVE/FILE=a.nc myVar');
    const { declaration, attributes, values } = (await savedFile(ferret)).variable("MYVAR");
    assert.equal(declaration, "double MYVAR(XAX1_3)");
    assert.deepEqual(attributes, { missing_value: -1e34, _FillValue: -1e34, long_name: "hi", units: "m" });
    assert.deepEqual(values, [1, -1e34, 3]);
    await ferret.run("CANCEL MODE UPCASE_OUTPUT; SAVE/CLOBBER/FILE=a.nc myVar");
    assert.ok((await savedFile(ferret)).variable("myVar"));
  });

  it("gives uneven axes bounds, and others as the qualifiers say", async () => {
    const axes = "DEFINE AXIS/Z/DEPTH/UNITS=m zz={1,2,5}; DEFINE AXIS/X=1:2:1 xx; LET v = x[gx=xx] + z[gz=zz]";
    const cells = async (qualifier: string) => {
      const { declarations } = await savedBy(`${axes}; SAVE/FILE=a.nc${qualifier} v`);
      return declarations.filter((each) => /_bnds|edges/.test(each));
    };
    assert.deepEqual(await cells(""), ["double ZZ_bnds(ZZ, bnds)"]);
    assert.deepEqual(await cells("/BOUNDS"), ["double XX_bnds(XX, bnds)", "double ZZ_bnds(ZZ, bnds)"]);
    assert.deepEqual(await cells("/EDGES"), ["double XXedges(XXedges)", "double ZZedges(ZZedges)"]);
    assert.deepEqual(await cells("/NOBOUNDS"), []);
    const file = await savedBy(`${axes}; SAVE/FILE=a.nc v`);
    assert.deepEqual(file.variable("ZZ_bnds").values, [0.5, 1.5, 1.5, 3.5, 3.5, 6.5]);
    assert.deepEqual((await savedBy(`${axes}; SAVE/FILE=a.nc/NOCOORDS v`)).declarations, ["double V(ZZ, XX)"]);
  });

  it("writes strings as characters, with room for the longest or for /STRLEN", async () => {
    const ferret = await sessionAfter('LET s = {"a","bcd"}; SAVE/FILE=a.nc s; SAVE/FILE=b.nc/STRLEN=7 s');
    assert.equal((await savedFile(ferret)).declarations.at(-1), "char S(XAX1_2, STRING1_3)");
    assert.equal((await savedFile(ferret, "b.nc")).declarations.at(-1), "char S(XAX1_2, STRING1_7)");
    assert.match(await ferret.error("SAVE/FILE=c.nc/STRLEN=2 s"), /Strings are length 3/);
  });

  it("cuts fractions for an integer type, and refuses what the type cannot hold", async () => {
    const ferret = await sessionAfter("LET v = {1.4,1.6,-1.6,3e10}; LET/BAD=-9 w = v");
    assert.match(
      await ferret.error("SAVE/FILE=a.nc/OUTTYPE=INT v"),
      /missing_value not representable in output type INT/,
    );
    assert.match(await ferret.error("SAVE/FILE=a.nc/OUTTYPE=INT w"), /variable W not representable/);
    assert.ok(!existsSync(join(ferret.folder, "a.nc")));
    await ferret.run("SET LIST/OUTTYPE=INT; SAVE/FILE=a.nc/I=1:3 w");
    assert.deepEqual((await savedFile(ferret)).variable("W").values, [1, 1, -1]);
  });

  it("packs with scale_factor and add_offset, and keeps a packed variable packed", async () => {
    const ferret = await sessionAfter(`LET/BAD=-99 v = {10.2,,11.3}
      DEFINE ATTRIBUTE/OUTPUT v.scale_factor = 0.5; DEFINE ATTRIBUTE/OUTPUT v.add_offset = 10
      SAVE/FILE=a.nc/OUTTYPE=SHORT v; CANCEL VARIABLE v; USE a.nc; SAVE/FILE=b.nc v`);
    assertClose(ferret.values("v"), [10, NaN, 11.5]);
    assert.deepEqual((await savedFile(ferret, "b.nc")).variable("V").values, [0, -99, 3]);
    await ferret.run("CANCEL ATT/OUTPUT v.scale_factor; CANCEL ATT/OUTPUT v.add_offset; SAVE/FILE=c.nc v; USE c.nc");
    assertClose(ferret.values("v"), [10, NaN, 11.5]);
  });

  it("does not cut the fractions off an average of a file's integers", async () => {
    const ferret = await sessionAfter(`LET/BAD=-9 v = {1,2}; SAVE/FILE=b.nc/OUTTYPE=INT v
      CANCEL VARIABLE v; USE b.nc; SAVE/FILE=a.nc v[i=@ave]`);
    assert.deepEqual((await savedFile(ferret)).variable("V").values, [1.5]);
  });

  it("follows the output flags of attributes", async () => {
    const file =
      await savedBy(`${COADS}; CANCEL ATTRIBUTE/OUTPUT sst.units; DEFINE ATTRIBUTE sst.quiet = 1; CANCEL ATTRIBUTE/OUTPUT sst.quiet
      DEFINE ATTRIBUTE/OUTPUT sst.source = "ships"; DEFINE ATTRIBUTE/OUTPUT (coadsx).note = "east"
      SAVE/FILE=a.nc/TITLE="Tropics" sst`);
    const names = Object.keys(file.variable("SST").attributes);
    assert.deepEqual(names, ["missing_value", "_FillValue", "long_name", "history", "source"]);
    assert.equal(file.variable("COADSX81_85").attributes.note, "east");
    assert.equal(file.attributes.title, "Tropics");
  });

  it("writes values as global attributes", async () => {
    const ferret = await sessionAfter(`LET who = "us"; LET levels = {1,2.5}
      SAVE/FILE=a.nc/ASGLOBAL who; SAVE/FILE=a.nc/APPEND/ASGLOBAL levels`);
    const { attributes, declarations } = await savedFile(ferret);
    assert.deepEqual([attributes.WHO, attributes.LEVELS, declarations], ["us", [1, 2.5], []]);
    assert.match(await ferret.error('SAVE/FILE=a.nc/APPEND/ASGLOBAL {"a","b"}'), /one string/);
  });

  it("writes curvilinear coordinates and layer depths along with a variable", async () => {
    const file = await savedBy(`LET lon = x[i=1:3] + y[j=1:2]; LET lat = 2*lon; LET d = 3*lon; LET v = 4*lon
      SET VARIABLE/CURVILINEAR v, lon, lat; SET VARIABLE/LAYERZ v, d; SAVE/FILE=a.nc/CURVILINEAR/LAYERZ v[i=2:3]`);
    assert.equal(file.variable("V").attributes.coordinates, "lon lat");
    assert.deepEqual(file.variable("LAT").values, [6, 8, 8, 10]);
    assert.deepEqual(file.variable("D").values, [9, 12, 12, 15]);
  });

  it("describes the whole grid with /HEADING=ENHANCED", async () => {
    const ferret = await sessionAfter(`${COADS}; SAVE/FILE=a.nc/HEADING=ENHANCED sst; CANCEL DATA/ALL; USE a.nc`);
    assertClose(ferret.values("sst[i=82,j=46,l=1]"), [28.41474], 1e-5);
    const file = await savedFile(ferret);
    const { parent_grid, slab_min_index, slab_max_index } = file.variable("SST").attributes;
    assert.deepEqual(slab_min_index, [81, 46, 1, 0]);
    assert.deepEqual(slab_max_index, [85, 47, 1, 0]);
    assert.equal(file.variable(String(parent_grid)).attributes.axes, "COADSX COADSY NORMAL TIME NORMAL NORMAL");
    assert.equal(file.variable("COADSX").values.length, 180);
    assert.equal(file.variable("COADSX81_85").attributes.child_axis, " ");
  });

  it("keeps the dates of an axis whose origin is in year 1, and the width of a lone cell", async () => {
    const ferret = await sessionAfter(`DEFINE AXIS/T=1-JAN-1990:2-JAN-1990:1/UNITS=days/T0=1-JAN-0001 old
      DEFINE AXIS/Z/BOUNDS lone = 1, 0, 2; LET v = t[gt=old] + z[gz=lone]`);
    const listed = await ferret.run("LIST/NOHEAD v");
    await ferret.run("SAVE/FILE=a.nc/L=1 v; SAVE/FILE=a.nc/APPEND/L=2 v; CANCEL VARIABLE v; USE a.nc");
    await ferret.run("SAVE/FILE=b.nc v; USE b.nc");
    assert.equal(await ferret.run("LIST/NOHEAD v"), listed);
    assert.deepEqual(ferret.values("zbox[gz=v]"), [2]);
  });

  it("describes an axis defined by dates, and the months behind a climatology", async () => {
    const file = await savedBy(`DEFINE AXIS/T=1-FEB-1980:1-MAR-1983:1/UNITS=days/T0=01-JAN-1900 myDays
      LET v = t[gt=myDays]; LET climate = 2*v[gt=month_reg@mod]; CANCEL MODE UPCASE_OUTPUT; SAVE/FILE=a.nc v, climate`);
    assert.deepEqual(Object.entries(file.variable("myDays").attributes), [
      ["units", "days since 1900-01-01"],
      ["axis", "T"],
      ["calendar", "GREGORIAN"],
      ["time_origin", "1-JAN-1900"],
      ["standard_name", "time"],
    ]);
    assert.equal(file.variable("climate").attributes.climatology_time_range, "FEB-1980:MAR-1983");
  });

  it("names an axis apart from a variable of the same name", async () => {
    const file = await savedBy("DEFINE AXIS/Z=0:10:10 depth; LET depth = 2*z[gz=depth]; SAVE/FILE=a.nc depth");
    assert.deepEqual(file.declarations, ["double DEPTH1(DEPTH1)", "double DEPTH(DEPTH1)"]);
  });

  it("refuses two different expressions under one name", async () => {
    const ferret = await sessionAfter(COADS);
    assert.match(await ferret.error("SAVE/FILE=a.nc sst, sst[l=@shf]"), /both be written as SST/);
  });

  it("chooses the format, and makes a name when none is given", async () => {
    const ferret = await sessionAfter(
      "LET v = 1; SAVE v; SAVE/FILE=b.nc/NCFORMAT=64BIT v; SAVE/FILE=c.nc/NCFORMAT=4 v",
    );
    const start = (name: string) => readFileSync(join(ferret.folder, name)).toString("latin1", 0, 4);
    assert.deepEqual(["FV.nc", "b.nc", "c.nc"].map(start), ["CDF\x01", "CDF\x02", "\x89HDF"]);
    assert.match(await ferret.error("SAVE/FILE=d.nc/NCFORMAT=7 v"), /NCFORMAT may take/);
    assert.match(await ferret.error('SAVE/FILE="nowhere/d.nc" v'), /error writing file: .*d.nc: no such file/);
  });
});
