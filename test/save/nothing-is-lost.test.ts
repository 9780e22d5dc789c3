import assert from "node:assert/strict";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Interrupted } from "../../src/diagnostics/errors.js";
import { sessionAfter, type TestSession } from "../support/ferret.js";
import { needPosix } from "../support/needs.js";
import { CLI, isolatedEnvironment, runProgram } from "../support/programs.js";
import { savedFile } from "./saved-file.js";

const DEFINITIONS = `DEFINE AXIS/X=1:50000:1 xa; DEFINE AXIS/T=1:9:1 ta
  LET v = x[gx=xa] + 100000*t[gt=ta]; LET w = -1*v; SET LIST/FILE=a.nc`;
const CHANGES = {
  "more records": "SAVE/APPEND/L=3:9 v",
  "a new variable": "SAVE/APPEND/L=1:9 w",
  "a replacement": "SAVE/CLOBBER/L=1:9 v",
};
const STORED = Array.from({ length: 100000 }, (_, n) => (n % 50000) + 1 + 100000 * (n < 50000 ? 1 : 2));

/** Makes the program kill itself halfway through its nth write to a file. */
const KILLER = `import fs from "node:fs"; import { syncBuiltinESMExports } from "node:module";
  const write = fs.writeSync; let left = Number(process.env.WRITES);
  fs.writeSync = (descriptor, bytes, offset, length, position) => {
    if (typeof position !== "number" || --left > 0) return write(descriptor, bytes, offset, length, position);
    if (length > 8) write(descriptor, bytes, offset, length >> 1, position);
    process.kill(process.pid, "SIGKILL");
  };
  syncBuiltinESMExports();`;

const contentsOf = ({ folder }: TestSession) => fs.readFileSync(join(folder, "a.nc"));
const strayFiles = ({ folder }: TestSession) => fs.readdirSync(folder).filter((name) => name.endsWith(".part"));

function script(ferret: TestSession, change: string) {
  return [CLI, "-nojnl", "-script", ferret.write("change.jnl", `${DEFINITIONS}\n${change}\n`)];
}

/** The bytes that some commands read from and write to files. */
async function bytesMoved(ferret: TestSession, commands: string) {
  const { readSync, writeSync } = fs;
  let total = 0;
  const counting =
    (move: (...args: never[]) => number) =>
    (...args: never[]) => {
      const moved = move(...args);
      total += moved;
      return moved;
    };
  Object.assign(fs, { readSync: counting(readSync), writeSync: counting(writeSync) });
  syncBuiltinESMExports();
  try {
    await ferret.run(commands);
  } finally {
    Object.assign(fs, { readSync, writeSync });
    syncBuiltinESMExports();
  }
  return total;
}

describe("SAVE loses nothing", () => {
  for (const format of ["3", "4"]) {
    describe(`in /NCFORMAT=${format}`, () => {
      const stored = () => sessionAfter(`${DEFINITIONS}; SAVE/L=1:2/NCFORMAT=${format} v`);

      it("when it is refused", async () => {
        const ferret = await stored();
        await ferret.run(
          "LET/BAD=-1 small = v/30; SAVE/APPEND/L=1:2/OUTTYPE=SHORT small; LET v = 0*x[gx=xa] + t[gt=ta]",
        );
        await ferret.run("LET/BAD=-1 small = 4000*v");
        const before = contentsOf(ferret);
        assert.match(await ferret.error("SAVE v"), /CLOBBER not specified and file exists/);
        assert.match(await ferret.error("SAVE/APPEND v, small"), /not representable/);
        assert.match(await ferret.error("SAVE/CLOBBER/OUTTYPE=SHORT small"), /not representable/);
        assert.ok(contentsOf(ferret).equals(before));
        assert.deepEqual(strayFiles(ferret), []);
      });

      for (const [what, change] of Object.entries(CHANGES)) {
        it(`when ${what} is interrupted`, async () => {
          const ferret = await stored();
          const before = contentsOf(ferret);
          ferret.workspace.monitor.progress = (label, fraction) => {
            if (label.length === 1 && fraction > 0.5) throw new Interrupted();
          };
          assert.match(await ferret.error(change), /interrupted/);
          assert.ok(contentsOf(ferret).equals(before));
          assert.deepEqual(strayFiles(ferret), []);
        });

        it(`when ${what} runs out of space`, async function () {
          needPosix(this);
          const ferret = await stored();
          const before = contentsOf(ferret);
          const limited = ['ulimit -f 3000; exec "$@"', "sh", process.execPath, ...script(ferret, change)];
          const options = { cwd: ferret.folder, env: isolatedEnvironment(ferret.folder) };
          const { stderr } = await runProgram("/bin/sh", ["-c", ...limited], options);
          assert.match(stderr, /error writing file: .*a\.nc/);
          assert.ok(contentsOf(ferret).equals(before));
          assert.deepEqual(strayFiles(ferret), []);
        });

        it(`when ${what} is killed`, async function () {
          needPosix(this);
          const ferret = await stored();
          const killer = pathToFileURL(ferret.write("killer.mjs", KILLER)).href;
          for (const writes of [1, 3, 6]) {
            const env = { ...isolatedEnvironment(ferret.folder), WRITES: String(writes) };
            const args = ["--import", killer, ...script(ferret, change)];
            assert.equal((await runProgram(process.execPath, args, { cwd: ferret.folder, env })).status, null);
            assert.deepEqual((await savedFile(ferret)).variable("V").values, STORED);
          }
          await ferret.run("SAVE/APPEND/L=3/I=2 v");
          const { values } = (await savedFile(ferret)).variable("V");
          assert.deepEqual(values.slice(99999, 100003), [250000, -1e34, 300002, -1e34]);
        });
      }
    });
  }

  it("replaces the file behind a link, and keeps its permissions", async function () {
    needPosix(this);
    const ferret = await sessionAfter("LET v = 1; SAVE/FILE=a.nc v; SPAWN chmod 640 a.nc && ln -s a.nc link.nc");
    await ferret.run("LET v = 2; SAVE/CLOBBER/FILE=link.nc v");
    assert.deepEqual((await savedFile(ferret)).variable("V").values, [2]);
    assert.equal(fs.statSync(join(ferret.folder, "a.nc")).mode & 0o777, 0o640);
  });

  it("refuses at once a file that is larger than the disk", async () => {
    const ferret = await sessionAfter("LET v = i + j + k");
    const room = "/ILIMITS=1:100000/JLIMITS=1:100000/KLIMITS=1:100000";
    assert.match(await ferret.error(`SAVE/FILE=a.nc/I=1/J=1/K=1${room} v`), /it needs 8,000,000,00.* bytes/);
  });

  it("does not append to a file that is not NetCDF", async () => {
    const ferret = await sessionAfter("LET v = 1");
    ferret.write("a.nc", "my notes");
    assert.match(await ferret.error("SAVE/APPEND/FILE=a.nc v"), /not a NetCDF file/);
    assert.equal(contentsOf(ferret).toString(), "my notes");
  });

  for (const [along, index] of ["XI", "TL"]) {
    it(`moves no more bytes for the 500th cast along ${along} than for an early one`, async () => {
      const ferret = await sessionAfter(`DEFINE AXIS/${along}=1:500:1 casts; DEFINE AXIS/Z=1:100:1 levels
        LET v = ${along}[g${along}=casts] + z[gz=levels]; SET LIST/FILE=a.nc
        SAVE/TITLE=Casts/${index}=1/${index}LIMITS=1:500 v; SAVE/APPEND/${index}=2:30 v`);
      const early = await bytesMoved(ferret, `SAVE/APPEND/${index}=31 v`);
      await ferret.run(`SAVE/APPEND/${index}=32:499 v`);
      const late = await bytesMoved(ferret, `SAVE/APPEND/TITLE=Casts/${index}=500 v`);
      // Finding a position by halving takes a few coordinates more or less.
      assert.ok(early >= 800 && late <= early + 100, `${early} bytes, then ${late}`);
      assert.equal((await savedFile(ferret)).variable("V").values.at(-1), 600);
    });
  }
});
