import assert from "node:assert/strict";
import fc from "fast-check";
import { TestSession } from "../../support/ferret.js";
import { classicFile, lineFile } from "../netcdf/builder.js";

/** A session whose folder has files with v = 10 * time. */
function withFiles(files: Record<string, number[]>) {
  const ferret = new TestSession();
  for (const [name, times] of Object.entries(files)) {
    const variables = { v: { dimensions: ["time"], values: times.map((time) => 10 * time) } };
    ferret.write(
      name,
      classicFile(
        lineFile("time", times, { units: "days since 2000-01-01" }, { variables, attributes: { model: name } }),
      ),
    );
  }
  return ferret;
}

describe("TSERIES", () => {
  it("orders its files by time, across origins", async () => {
    const ferret = withFiles({ "a.nc": [1, 2], "b.nc": [5] });
    ferret.write("c.nc", classicFile(lineFile("t", [0, 24], { units: "hours since 2000-01-04" })));
    await ferret.run("TSERIES all = b.nc, c.nc, a.nc");
    assert.deepEqual(
      [ferret.values("t[gt=v]"), ferret.values("v[l=2:5]")],
      [
        [1, 2, 3, 4, 5],
        [20, 1, 2, 50],
      ],
    );
  });

  it("has the time origin of the file that is listed first, and a name whose letter case counts", async () => {
    const ferret = withFiles({ "a.nc": [1, 2] });
    ferret.write("c.nc", classicFile(lineFile("t", [0, 24], { units: "hours since 2000-01-04" })));
    await ferret.run("TSERIES all = a.nc; TSERIES All = c.nc, a.nc");
    assert.deepEqual(ferret.values("t[gt=v]"), [-48, -24, 0, 24]);
    assert.deepEqual(ferret.values("v[d=all]"), [10, 20]);
  });

  it("tells the packing of the file that was read last", async () => {
    const ferret = new TestSession();
    for (const scale of [2, 5]) {
      const variables = { v: { dimensions: ["time"], values: [1], attributes: { scale_factor: scale } } };
      ferret.write(
        `${scale}.nc`,
        classicFile(lineFile("time", [scale], { units: "days since 2000-01-01" }, { variables })),
      );
    }
    await ferret.run("TSERIES all = 2.nc, 5.nc");
    const { datasets } = ferret.workspace;
    const scale = (): number => datasets.packingOf(datasets.require("all").variables[0]).scale;
    assert.deepEqual([scale(), ferret.values("v[l=2]"), scale()], [2, [5], 5]);
  });

  it("takes a glob of more files than it holds open, or a list of strings, and can be defined again", async () => {
    const times = Array.from({ length: 40 }, (_, n) => n + 1);
    const ferret = withFiles(Object.fromEntries(times.map((time) => [`day_${time}.nc`, [time]])));
    await ferret.run("TSERIES all = day_*.nc");
    assert.deepEqual(ferret.values("v / 10"), times);
    await ferret.run('LET names = {"day_2.nc", "day_1.nc"}; TSERIES all = names');
    assert.deepEqual([ferret.values("v"), ferret.workspace.datasets.all.length], [[10, 20], 1]);
    assert.match(await ferret.error("TSERIES none = week_*.nc"), /no file matches/);
  });

  it("refuses files that overlap, unless /TOVERLAP", async () => {
    const ferret = withFiles({ "a.nc": [1, 2, 3], "b.nc": [3, 4] });
    assert.match(await ferret.error("TSERIES all = a.nc, b.nc"), /overlaps in time axes for a.nc and b.nc/);
    await ferret.run("TSERIES/TOVERLAP all = a.nc, b.nc");
    assert.deepEqual(ferret.values("v"), [10, 20, 30, 40]);
  });

  it("leaves gaps on a given axis missing", async () => {
    const ferret = withFiles({ "a.nc": [2], "b.nc": [4, 5] });
    await ferret.run("DEFINE AXIS/T=1:6:1/UNITS=days/T0=1-JAN-2000 days; TSERIES/TAXIS=days all = a.nc, b.nc");
    assert.deepEqual(ferret.values("v"), [NaN, 20, NaN, 40, 50, NaN]);
  });
});

describe("ENSEMBLE, FMRC and UNION", () => {
  it("an ensemble has its members along E, with their names and global attributes", async () => {
    const ferret = withFiles({ "a.nc": [1, 2] });
    ferret.write(
      "b.nc",
      classicFile(lineFile("time", [1, 2], { units: "days since 2000-01-01" }, { attributes: { model: "B" } })),
    );
    await ferret.run("ENSEMBLE/HIDE runs = a.nc, b.nc");
    assert.deepEqual(
      ["v[m=@ave]", "member_dset", "model"].map((text) => ferret.values(text)),
      [
        [5.5, 11],
        ["a", "b"],
        ["a.nc", "B"],
      ],
    );
    await ferret.run("CANCEL DATA runs");
    assert.equal(ferret.workspace.datasets.all.length, 0);
  });

  it("names are in capitals, and the type is FLOAT only if no member has more digits", async () => {
    const ferret = new TestSession();
    await ferret.run(`CANCEL MODE UPCASE_OUTPUT; LET v = i[i=1:2]
      SAVE/FILE=a.nc/OUTTYPE=float v; SAVE/FILE=b.nc/OUTTYPE=float v; SAVE/FILE=c.nc/OUTTYPE=double v
      CANCEL VARIABLE v; ENSEMBLE singles = a, b; ENSEMBLE mixed = a, c`);
    const firsts = ["singles", "mixed"].map((name) => ferret.workspace.datasets.require(name).variables[0]);
    assert.deepEqual(
      firsts.map(({ name, storedType }) => `${name} ${storedType}`),
      ["V float", "V double"],
    );
  });

  it("members on different grids are refused, and not left open", async () => {
    const ferret = withFiles({ "a.nc": [1, 2], "b.nc": [3, 4] });
    assert.match(await ferret.error("ENSEMBLE runs = a.nc, b.nc"), /no variable is in all members/);
    assert.match(ferret.notes, /T axis differs/);
    assert.equal(ferret.workspace.datasets.all.length, 0);
  });

  it("a forecast collection keeps the true times of uneven runs, and goes with a member", async () => {
    const ferret = withFiles({ "a.nc": [1, 2], "b.nc": [2, 3], "c.nc": [5] });
    await ferret.run("FMRC runs = c.nc, a.nc, b.nc");
    assert.deepEqual(
      [ferret.values("tf_times"), ferret.values("v[l=2]")],
      [
        [1, 2, 2, 3, 5, NaN],
        [20, 30, NaN],
      ],
    );
    await ferret.run("CANCEL DATA a");
    assert.equal(ferret.workspace.datasets.find("runs"), undefined);
  });

  it("a union has the variables of all", async () => {
    const ferret = withFiles({ "a.nc": [1, 2] });
    await ferret.run("UNION both = a.nc, etopo60");
    assert.deepEqual(ferret.values("..varnames"), ["v", "ROSE"]);
  });
});

describe("a descriptor file", () => {
  const DESCRIPTOR = `* Two records, of which the first stands for two files
 $FORMAT_RECORD  D_TYPE = '  MC', $END
 &BACKGROUND_RECORD
   D_TITLE = 'A run''s / output', D_T0TIME = '01-JAN-2000', D_TIME_UNIT = 8.64D4, D_ADD_PARM = 15*' ',
 /
 $STEPFILE_RECORD S_FILENAME = 'run.009', S_START = 1, S_END = 4, S_DELTA = 1, S_NUM_OF_FILES = 2 $END
 $STEPFILE_RECORD s_filename = 'last.nc', S_START = 8, S_END = 8, S_DELTA = 1 $END
 $STEPFILE_RECORD S_FILENAME = '**END OF STEPFILES**' $END
`;
  const FILES = { "run.009": [1, 2], "run.010": [3, 4], "last.nc": [7, 8] };

  it("joins the steps that it lists, however it was saved", async () => {
    const windows = `\uFEFF${DESCRIPTOR.replaceAll("\n", "\r\n")}`;
    for (const content of [DESCRIPTOR, windows, Buffer.from(windows, "utf16le")]) {
      const ferret = withFiles(FILES);
      ferret.write("run.des", content);
      await ferret.run("USE run");
      assert.deepEqual(ferret.values("v"), [10, 20, 30, 40, 80]);
      assert.equal(ferret.workspace.datasets.current?.title, "A run's / output");
    }
  });

  it("needs a file only when its steps are read", async () => {
    const ferret = withFiles({ "run.009": [1, 2] });
    ferret.write("run.des", DESCRIPTOR);
    await ferret.run("USE run");
    assert.deepEqual(ferret.values("v[l=1:2]"), [10, 20]);
    assert.match(await ferret.error("LIST v"), /non-existent.*run\.010/);
  });

  it("names the line of a fault", async () => {
    const ferret = withFiles(FILES);
    ferret.write("run.des", DESCRIPTOR.replace("S_END = 4", "S_END = 4,5"));
    assert.match(await ferret.error("USE run"), /line 6: S_END has more than one value/);
    ferret.write("run.des", DESCRIPTOR.replaceAll("= 8,", "= 3,"));
    assert.match(await ferret.error("USE run"), /line 7: the steps of last.nc do not come after/);
  });

  it("meets damage with Ferret errors only", async () => {
    const ferret = withFiles(FILES);
    const edit = fc.tuple(
      fc.nat(DESCRIPTOR.length),
      fc.nat(6),
      fc.constantFrom("", "'", "=", "$", "/", "-", "0", "1e9", "\n"),
    );
    const property = fc.asyncProperty(fc.array(edit, { maxLength: 3 }), async (edits) => {
      ferret.write(
        "run.des",
        edits.reduce((text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut), DESCRIPTOR),
      );
      const outcome = await ferret.session.execute("CANCEL DATA/ALL; USE run.des; LOAD v");
      if (outcome.status === "error") assert.doesNotMatch(outcome.error.message, /^internal error/);
    });
    await fc.assert(property, { seed: 5, numRuns: 300 });
  });
});

describe("members that differ", () => {
  const AXES = "DEFINE AXIS/T=1:9:1/UNITS=days/T0=1-JAN-2000 days; LET v = t[gt=days]";

  it("a time series takes what has no T axis from the file listed first", async () => {
    const ferret = new TestSession();
    await ferret.run(`${AXES}; LET mask = {5,6}; LET other = {7}
      SAVE/FILE=a.nc/L=1 v, other; SAVE/FILE=b.nc/L=2 v, mask; CANCEL VARIABLE/ALL; TSERIES all = b.nc, a.nc`);
    assert.deepEqual([...ferret.values("v"), ...ferret.values("mask")], [1, 2, 5, 6]);
    assert.deepEqual(ferret.values("..varnames"), ["V", "MASK"]);
  });

  it("an ensemble has the global attributes of any member, and the variable's attributes of all", async () => {
    const ferret = withFiles({ "a.nc": [1], "b.nc": [1] });
    await ferret.run(`USE a.nc; DEFINE ATTRIBUTE ..list = {3,2,1}; DEFINE ATTRIBUTE v.same = 1; DEFINE ATTRIBUTE v.own = 1
      USE b.nc; DEFINE ATTRIBUTE ..number = 4; DEFINE ATTRIBUTE ..list = 2; DEFINE ATTRIBUTE ..v = "text"
      DEFINE ATTRIBUTE v.same = 1; DEFINE ATTRIBUTE v.own = 2; ENSEMBLE runs = 1, 2`);
    assert.deepEqual(
      ["number", "list", "v_g_", "v.same"].map((text) => ferret.values(text)),
      [[NaN, 4], ["3,2,1", "2"], ["", "text"], [1]],
    );
    assert.match(await ferret.error("LIST v.own"), /attribute undefined/);
  });

  it("a member's definition may lack an axis of one point, or reduce it", async () => {
    const ferret = new TestSession();
    await ferret.run(`DEFINE AXIS/Z=5:5:1 top; LET v = z[gz=top]; SAVE/FILE=a.nc v; SAVE/FILE=b.nc v
      CANCEL VARIABLE/ALL; USE a.nc; USE b.nc; LET/D=2 v = 7; ENSEMBLE runs = 1, 2`);
    assert.deepEqual(ferret.values("v"), [5, 7]);
    await ferret.run("LET deep = z[z=0:100:10]; LET/D=2 v = deep[k=2:4@ave]");
    assert.deepEqual(ferret.values("v"), [5, 20]);
  });

  it("a dash keeps the place of a member that does not exist", async () => {
    const ferret = withFiles({ "a.nc": [1, 2], "b.nc": [1, 2], "d.nc": [7, 8] });
    await ferret.run("ENSEMBLE runs = a.nc, -, b.nc");
    assert.deepEqual(ferret.values("v[l=1]"), [10, NaN, 10]);
    await ferret.run("FMRC forecasts = a.nc, -, -, d.nc");
    assert.deepEqual(ferret.values("v[l=1]"), [10, NaN, NaN, 70]);
    assert.deepEqual(ferret.values("_f[gf=v]"), [0.5, 2.5, 4.5, 6.5]);
    await ferret.run("FMRC again = b.nc, -, -, d.nc; ENSEMBLE both = forecasts, again");
    assert.deepEqual(ferret.values("tf_times[l=1]"), [1, 3, 5, 7]);
    assert.match(await ferret.error("ENSEMBLE bad = -, a.nc"), /1st aggregate member/);
    assert.match(await ferret.error("FMRC bad = a.nc, -"), /last forecast/);
  });

  it("a forecast variable names the axes to regrid it to", async () => {
    const ferret = withFiles({ "a.nc": [1, 2], "b.nc": [2, 3] });
    await ferret.run("FMRC runs = a.nc, b.nc");
    assert.deepEqual(
      ["_ftime2d", "_cal_t_ax", "_lag_f_ax", "_cal_f_ax", "_lag_t_ax"].flatMap((name) => ferret.values(`v.${name}`)),
      ["TF_TIMES", "TF_CAL_T", "TF_LAG_F", "TF_CAL_F", "TF_LAG_T"],
    );
    assert.deepEqual(ferret.values("_f[gf=tf_lag_f]"), [0.5, 1.5]);
  });
});
