import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { scratchFolder } from "../support/ferret.js";
import { CLI, isolatedEnvironment, runCli } from "../support/programs.js";

const LONG_OUTPUT = `repeat/range=1:3000 say ${"x".repeat(999)}`;

function folderWith(script: string) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "job.jnl"), script);
  return folder;
}

function startScript(script: string, nodeFlags: string[] = []) {
  const cwd = folderWith(script);
  return spawn(process.execPath, [...nodeFlags, CLI, "-script", "job"], { cwd, env: isolatedEnvironment(cwd) });
}

describe("ferret-kernel -script", () => {
  it("takes Ferret's flags, and keeps listings apart from notes", async () => {
    const flags = ["-nojnl", "-nodisplay", "-server", "-noverify", "-memsize", "25.6", "-script", "job.jnl"];
    const result = await runCli(folderWith("say out\nmessage/error note"), flags);
    assert.deepEqual(result, { status: 0, stdout: "out\n", stderr: "note\n" });
  });

  it("gives the script all that follows its name, with or without inner quotes", async () => {
    const args = ["-script", "job", "-secure", "two words", '"The Title"'];
    assert.equal((await runCli(folderWith("say $1|$2|$3"), args)).stdout, "-secure|two words|The Title\n");
  });

  it("saves the figure in the file that -batch names", async () => {
    const folder = folderWith("plot/i=1:5 i");
    assert.equal((await runCli(folder, ["-batch", "line.svg", "-script", "job"])).status, 0);
    assert.match(readFileSync(join(folder, "line.svg"), "utf8"), /<svg/);
  });

  it("implies -noverify and -nojnl", async () => {
    const folder = folderWith("let a = 1");
    assert.equal((await runCli(folder, ["-script", "job"])).stdout, "");
    assert.ok(!existsSync(join(folder, "ferret.jnl")));
  });

  it("stops at an error, says where, and exits with 1", async () => {
    const { status, stdout, stderr } = await runCli(folderWith("say a\nlist nosuch\nsay b"), ["-script", "job"]);
    assert.deepEqual([status, stdout], [1, "a\n"]);
    assert.match(stderr, /\*\*ERROR: variable unknown[^]*job\.jnl, line 2/);
  });

  it("runs .ferret first", async () => {
    const folder = folderWith("say `depth`");
    writeFileSync(join(folder, ".ferret"), "let depth = 20");
    assert.equal((await runCli(folder, ["-script", "job"])).stdout, "20\n");
  });

  it("refuses SPAWN under -secure", async () => {
    const { status, stderr } = await runCli(folderWith("spawn echo a"), ["-secure", "-script", "job"]);
    assert.equal(status, 1);
    assert.match(stderr, /SPAWN is not allowed/);
  });

  it("ends quietly when its reader has had enough", async () => {
    const child = startScript(LONG_OUTPUT);
    child.stdout.once("data", () => child.stdout.destroy());
    assert.deepEqual(await Promise.all([text(child.stderr), once(child, "exit")]), ["", [141, null]]);
  });

  it("loses nothing in a non-blocking pipe to a slow reader", async () => {
    // Node makes a pipe non-blocking when process.stdout is first touched.
    const child = startScript(LONG_OUTPUT, ["--import=data:text/javascript,process.stdout"]);
    await once(child.stdout, "readable");
    await new Promise((resolve) => setTimeout(resolve, 500));
    assert.equal((await text(child.stdout)).length, 3000 * 1000);
  });

  it("loads no native library and starts no thread", async () => {
    const report = "const { workers, sharedObjects } = process.report.getReport()";
    const found = "[workers.length, sharedObjects.filter((name) => name.endsWith('.node'))]";
    const probe = `process.on('exit', () => { ${report}; console.error(JSON.stringify(${found})) })`;
    assert.equal(await text(startScript("say a", [`--import=data:text/javascript,${probe}`]).stderr), "[0,[]]\n");
  });
});

describe("ferret-kernel's arguments", () => {
  it("shows the version and the help", async () => {
    const { version } = JSON.parse(readFileSync("package.json", "utf8"));
    assert.ok((await runCli(scratchFolder(), ["-version"])).stdout.startsWith(`ferret-kernel ${version}`));
    for (const args of [["-help"], ["--help"], ["run", "--help"]]) {
      assert.match((await runCli(scratchFolder(), args)).stdout, /^Usage:/);
    }
  });

  const MISUSES: [string, RegExp][] = [
    ["-nosuch", /unknown flag: -nosuch/],
    ["job.jnl", /put -script before/],
    ["-script", /needs the name of a file/],
    ["-memsize lots", /needs a number of megawords above 0, not lots/],
    ["install --user --prefix a", /only one of/],
    ["install --everywhere", /--everywhere/],
    ["run", /the name of one notebook/],
    ["run a.ipynb -p depth 20", /needs NAME=VALUE/],
    ["run a.ipynb -o a.html", /ends in \.ipynb/],
  ];
  for (const [line, message] of MISUSES) {
    it(`refuses ${line}`, async () => {
      const { status, stdout, stderr } = await runCli(scratchFolder(), line.split(" "));
      assert.deepEqual([status, stdout], [2, ""]);
      assert.match(stderr, message);
    });
  }
});
