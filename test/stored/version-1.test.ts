// The expected values follow from the formulas and tables in version-1/make.jnl.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { TestSession } from "../support/ferret.js";
import { runCli } from "../support/programs.js";

const PACKAGE = fileURLToPath(new URL("../..", import.meta.url));
const STORED = join(PACKAGE, "test", "stored", "version-1");

function withCopyOf(name: string): TestSession {
  const ferret = new TestSession();
  ferret.write(name, readFileSync(join(STORED, name)));
  return ferret;
}

function temperatures(steps: readonly number[]): number[] {
  return steps.flatMap((l) => [1, 2, 3].flatMap((k) => [1, NaN, 3, 4].map((i) => i + 10 * k + 100 * l)));
}

describe("what release 0.1.0 saved", () => {
  for (const name of ["classic.nc", "netcdf4.nc"]) {
    it(`${name} has its values, axes and attributes`, async () => {
      const ferret = withCopyOf(name);
      await ferret.run(`USE ${name}`);
      assert.deepEqual(ferret.values("temp"), temperatures([1, 2]));
      assert.deepEqual(ferret.values("names"), ["one", "three"]);
      assert.deepEqual(ferret.values("temp[x=405,k=1,l=1]"), [111]);
      assert.deepEqual(ferret.values("zboxhi[gz=temp]"), [10, 30, 100]);
      assert.deepEqual(ferret.values('temp[i=1,k=1,t="16-FEB-2000"]'), [211]);
      const attributes = ["temp.long_name", "temp.units", "temp.comment", "temp.missing_value", "..title"];
      assert.deepEqual(
        attributes.flatMap((each) => ferret.values(each)),
        ["Made-up temperature", "degC", "Température", -99, "Stored"],
      );
      assert.deepEqual(await ferret.lines("SAY `temp,RETURN=calendar`"), ["360_DAY"]);
    });

    it(`${name} takes a further time step`, async () => {
      const ferret = withCopyOf(name);
      const definitions = readFileSync(join(STORED, "make.jnl"), "utf8").match(/^(DEFINE AXIS|LET).*/gm) ?? [];
      await ferret.run(definitions.join("\n"));
      await ferret.run(`SAVE/APPEND/FILE=${name}/L=3 temp; CANCEL VARIABLE/ALL; USE ${name}`);
      assert.deepEqual(ferret.values("temp"), temperatures([1, 2, 3]));
      assert.deepEqual(ferret.values("t[gt=temp]"), [15, 45, 75]);
    });
  }

  it("collected casts open, and take a further variable", async () => {
    const ferret = withCopyOf("collected.nc");
    await ferret.run("USE collected.nc; LET twice = 2*salt; SAVE/APPEND/FILE=collected.nc twice");
    await ferret.run("CANCEL VARIABLE/ALL; CANCEL DATA/ALL; USE collected.nc");
    assert.deepEqual(ferret.values("salt"), [34, 33, 35, NaN, NaN, 36]);
    assert.deepEqual(ferret.values("twice[z=20]"), [NaN, 72]);
    assert.deepEqual([...ferret.values("lon"), ...ferret.values("lat")], [-140, -141, 10, 12]);
  });

  it("a collection of profiles opens as one, and takes a further variable", async () => {
    const ferret = withCopyOf("profiles.nc");
    await ferret.run("USE profiles.nc; LET twice = 2*salt; SAVE/APPEND/FILE=profiles.nc twice");
    await ferret.run("CANCEL VARIABLE/ALL; CANCEL DATA/ALL; USE profiles.nc");
    assert.deepEqual(ferret.values("salt[z=@max]"), [35, 36]);
    assert.deepEqual(ferret.values("twice[y=11:13]"), [62, 64, 72]);
    assert.deepEqual([...ferret.values("cast"), ...ferret.values("depth")], [7, 8, 0, 10, 0, 10, 20]);
  });

  it("an executed notebook runs again, with its parameter replaced", async () => {
    const { folder } = withCopyOf("executed.ipynb");
    const { status } = await runCli(folder, ["run", "executed.ipynb", "-p", "n=5", "-o", "again.ipynb"]);
    assert.equal(status, 0);
    const { cells } = JSON.parse(readFileSync(join(folder, "again.ipynb"), "utf8"));
    assert.deepEqual([cells.length, [cells[2].outputs[0].text].flat().join("")], [3, "35\n"]);
  });

  it("a kernelspec names the program that a new one does", async () => {
    const { folder } = new TestSession();
    await runCli(folder, ["install", "--prefix", "."]);
    const [stored, fresh] = [STORED, join(folder, "share", "jupyter", "kernels", "ferret")].map((each) =>
      JSON.parse(readFileSync(join(each, "kernel.json"), "utf8")),
    );
    const program = join(PACKAGE, stored.argv[1].replace("PACKAGE/", ""));
    assert.ok(existsSync(program));
    assert.deepEqual([program, ...stored.argv.slice(2)], fresh.argv.slice(1));
    assert.equal(stored.interrupt_mode, fresh.interrupt_mode);
  });
});
