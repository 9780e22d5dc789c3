import assert from "node:assert/strict";
import { savedFile } from "../../save/saved-file.js";
import { sessionAfter } from "../../support/ferret.js";
import { needProgram } from "../../support/needs.js";
import { outputOf } from "../../support/programs.js";

const _ = -1e34;
const AXES = `DEFINE AXIS/E=1:4:1 ea; DEFINE AXIS/F=1:4:1 fa; DEFINE AXIS/T=1:4:1 ta; DEFINE AXIS/Y=1:4:1 ya
  LET v = _e[ge=ea] + 10*_f[gf=fa]; LET w = t[gt=ta]; SET LIST/FILE=a.nc`;

describe("SAVE's rarer qualifiers", () => {
  for (const room of ["/MLIMITS=1:3/NLIMITS=2:3", "/ELIMITS=1:3/FLIMITS=2:3"]) {
    it(`${room} make room along E and F`, async () => {
      const { declaration, values } = (await savedFile(await sessionAfter(`${AXES}; SAVE${room}/M=2/N=2 v`))).variable(
        "V",
      );
      assert.deepEqual([declaration, values], ["double V(FA2_3, EA1_3)", [_, 22, _, _, _, _]]);
    });
  }

  it("/TLIMITS makes room along a rigid time axis", async () => {
    const file = await savedFile(await sessionAfter(`${AXES}; SAVE/RIGID/TLIMITS=1:3/L=2 w`));
    assert.deepEqual(file.variable("W").values, [_, 2, _]);
  });

  it("/YCHUNK, /ECHUNK, /FCHUNK and /SHUFFLE say how NetCDF-4 stores a variable", async function () {
    const ncdump = needProgram(this, "ncdump");
    const { folder } = await sessionAfter(
      `${AXES}; LET u = v + y[gy=ya]; SAVE/NCFORMAT=4/YCHUNK=1/ECHUNK=2/FCHUNK=3/SHUFFLE u`,
    );
    const header = await outputOf(ncdump, ["-hs", "a.nc"], { cwd: folder });
    assert.match(header, /U:_ChunkSizes = 3, 2, 1 ;\s+U:_Shuffle = "true"/);
  });

  it("/KEEP_AXISNAMES gives the abstract axis no range of indices", async () => {
    const file = await savedFile(await sessionAfter("LET a = i[i=1:3]; SAVE/KEEP_AXISNAMES/FILE=a.nc a"));
    assert.equal(file.variable("A").declaration, "double A(XAX)");
  });
});
