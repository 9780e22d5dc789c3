import assert from "node:assert/strict";
import { sessionAfter } from "../../support/ferret.js";

describe("attributes", () => {
  it("are values in expressions, by name or by number", async () => {
    const ferret = await sessionAfter("USE coads_climatology");
    const texts = ["sst.units", "sst.5", "(coadsy).units", "sst.attnames[i=2]"].flatMap((text) => ferret.values(text));
    assert.deepEqual(texts, ["Deg C", "Deg C", "degrees_north", "_FillValue"]);
    assert.deepEqual(ferret.values("sst.dimnames"), ["COADSX", "COADSY", "TIME"]);
    assert.deepEqual(
      ["..nvars", "..ndims", "sst.nattrs", "sst.nctype"].flatMap((text) => ferret.values(text)),
      [7, 3, 5, 5],
    );
  });

  it("of an axis change its units and origin", async () => {
    const ferret = await sessionAfter(`USE coads_climatology; SET ATTRIBUTE (coadsx).units = "meters"
      SET ATTRIBUTE (time).units = "days"; SET ATTRIBUTE (time).time_origin = "1-jan-1990"`);
    assert.deepEqual(ferret.values("sst[i=90:91@din,j=45,l=1]"), ferret.values("2 * sst[i=90:91@sum,j=45,l=1]"));
    assert.match(await ferret.run("SHOW AXIS time"), /02-JAN-1991 00:00/);
    assert.match(await ferret.error('SET ATTRIBUTE (time).units = "days since 2000-01-01"'), /separately/);
  });

  it("of a definition stand in the order in which it gained them", async () => {
    const ferret = await sessionAfter(`USE coads_climatology; LET/LIKE=sst/UNITS=K a = 1
      LET/UNITS=m b = 2; LET c = 3; DEFINE ATTRIBUTE c.note = 1; SET VARIABLE/UNITS=m c`);
    assert.deepEqual(ferret.values("a.attnames"), ["units", "missing_value", "long_name", "history"]);
    assert.deepEqual(ferret.values("b.attnames"), ["long_name", "units", "missing_value"]);
    assert.deepEqual(ferret.values("c.attnames"), ["long_name", "missing_value", "note", "units"]);
  });

  it("of a LET/D variable are shown with the data set's, and when the data set is named", async () => {
    const ferret = await sessionAfter("USE etopo60; LET/D=1/TITLE=own a = 1; LET/TITLE=general a = 2");
    assert.match(await ferret.run("SHOW DATA/ATTRIBUTES"), /-{30}\n a\[D=etopo60\] +long_name +CHAR +3 +T +own/);
    assert.match(await ferret.run("SHOW ATTRIBUTES a"), /user-defined variables\n a.long_name = general/);
    assert.match(await ferret.run("SHOW ATTRIBUTES/D=1 a"), /a.long_name = own/);
  });

  it("need a name in quotes to have the file's letter case", async () => {
    const ferret = await sessionAfter("USE coads_climatology");
    assert.deepEqual(ferret.values("'SST'.units"), ["Deg C"]);
    assert.match(await ferret.error("SHOW ATTRIBUTES 'sst'"), /variable unknown/);
  });

  it("of an ensemble are shown without its members' coordinates", async () => {
    const ferret = await sessionAfter(`USE etopo60; SAVE/FILE=a.nc/I=1/J=1 rose; SAVE/FILE=b.nc/I=1/J=1 rose
      ENSEMBLE both = a.nc, b.nc`);
    const shown = await ferret.run("SHOW DATA/ATTRIBUTES both");
    assert.match(shown, /ROSE/);
    assert.doesNotMatch(shown, /degrees_east/);
  });

  it("count a LET/D variable among the data set's", async () => {
    const ferret = await sessionAfter("USE etopo60; LET/D=1 km = rose/1000; LET other = 1");
    assert.deepEqual([...ferret.values("..varnames"), ...ferret.values("..nvars")], ["ROSE", "km", 2]);
  });

  it("come from the file if a definition of the same name lacks them", async () => {
    const ferret = await sessionAfter("USE coads_climatology; LET/UNITS=K sst = 300");
    assert.deepEqual([...ferret.values("sst.units"), ...ferret.values("sst.history")], ["K", "From coads_climatology"]);
  });

  it("need not exist to be kept out of files", async () => {
    const ferret = await sessionAfter("USE etopo60; CANCEL ATTRIBUTE/OUTPUT rose.none");
    assert.match(ferret.notes, /ROSE has no attribute none/);
    assert.match(await ferret.error("CANCEL ATTRIBUTE rose.none"), /attribute undefined/);
  });

  it("are shown in lines of at most 2047 characters", async () => {
    const ferret = await sessionAfter(`LET a = 1; DEFINE ATTRIBUTE a.b = "${"x".repeat(2045)}"`);
    assert.deepEqual(await ferret.lines("SHOW ATTRIBUTE a.b"), [`a.b = ${"x".repeat(2040)}`, "xxxxx"]);
  });

  it("are named in errors", async () => {
    const ferret = await sessionAfter("USE coads_climatology");
    assert.match(await ferret.error("LIST sst.unit"), /attribute unit not found for variable SST[^]*units/);
    assert.match(await ferret.error("LIST coadsx.units"), /in parentheses/);
    assert.match(await ferret.error("SET ATTRIBUTE sst.new = 1"), /attribute undefined/);
    assert.match(await ferret.error('DEFINE ATTRIBUTE sst.new = {"a", "b"}'), /just one string/);
    assert.match(await ferret.error("DEFINE ATTRIBUTE/TYPE=byte sst.new = 300"), /cannot be stored/);
  });

  it("of a definition start with its title, units and flag", async () => {
    const ferret = await sessionAfter("LET/UNITS=m/TITLE=Height a = 1; DEFINE ATTRIBUTE a.range = {1.5, 2}");
    await ferret.run("CANCEL ATTRIBUTE/OUTPUT a.units");
    assert.deepEqual(await ferret.lines("SHOW ATTRIBUTE/OUTPUT a"), [
      "attributes for user-defined variables",
      "a.long_name = Height 1",
      "a.units = m 0",
      "a.missing_value = -1.E+34 1",
      "a.range = 1.5, 2 1",
    ]);
  });

  it("change the units and the flag that they stand for", async () => {
    const ferret = await sessionAfter(
      'USE etopo60; SET ATTRIBUTE rose.units = "km"; SET ATTRIBUTE rose.missing_value = 5',
    );
    const { units, missing } = ferret.plan("rose").provenance;
    assert.deepEqual([units, missing], ["km", 5]);
  });

  it("are copied by /LIKE, and removed by CANCEL", async () => {
    const ferret = await sessionAfter(
      "USE etopo60; LET b = 2; SET ATTRIBUTE/LIKE=rose b; CANCEL ATTRIBUTE rose.history",
    );
    assert.deepEqual([ferret.values("b.history"), ferret.plan("b").provenance.units], [["From etopo60"], "METERS"]);
    assert.match(await ferret.error("LIST rose.history"), /not found/);
  });

  it("may be given to axes and to the data set", async () => {
    const ferret = await sessionAfter(
      "USE etopo60; DEFINE AXIS/X=1:3:1 xx; DEFINE ATT (xx).note = 1; DEFINE ATT/TYPE=string ..run = 978.43",
    );
    assert.deepEqual([ferret.values("(xx).note"), ferret.values("..run")], [[1], ["978.43"]]);
  });
});
