import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { launchKernel } from "../../kernel/notebook/launch.js";
import { kernelspec } from "../../src/cli/jupyter/description.js";
import { ENDLESS_LOOP, streamOf, TestKernel } from "../support/kernel.js";
import { needPosix } from "../support/needs.js";
import { runProgram, until } from "../support/programs.js";

const FAILING_THREAD = new URL("failing-thread.js", import.meta.url);

describe("the kernel's process", () => {
  let kernel: TestKernel;
  beforeEach(() => (kernel = new TestKernel()));
  afterEach(() => kernel.stop());

  it("serves over ipc", async function () {
    needPosix(this);
    await kernel.start({ transport: "ipc" });
    assert.equal(streamOf(await kernel.execute("say hello")), "hello\n");
  });

  it("runs .ferret first, and shows its output and its error with the first cell", async () => {
    writeFileSync(join(kernel.folder, ".ferret"), "let depth = 20\nsay welcome\nlist nosuch\n");
    await kernel.start();
    const first = await kernel.execute("say `depth`");
    assert.equal(streamOf(first), "welcome\n20\n");
    assert.match(streamOf(first, "stderr"), /NOSUCH[^]*\.ferret, line 3/);
    assert.equal(first.reply.content.status, "ok");
  });

  it("heeds an interrupt that comes before the interpreter has started", async () => {
    await kernel.start();
    const { finished } = await kernel.executeUntil("execute_input", ENDLESS_LOOP);
    await kernel.control("interrupt_request");
    assert.equal((await finished).reply.content.ename, "Interrupted");
  });

  it("refuses SPAWN if the kernelspec says -secure", async () => {
    await kernel.start({ flags: ["-secure"] });
    assert.match(String((await kernel.execute("spawn echo a")).reply.content.evalue), /-secure/);
  });

  it("fails the cell if the interpreter's thread stops, and starts a new session", async () => {
    await kernel.start({ env: { NODE_OPTIONS: `--max-old-space-size=64 --import=${FAILING_THREAD}` } });
    for (const [line, cause] of [
      ["exit now", /status 7/],
      ["fill the heap", /out of memory/],
    ] as const) {
      const { content } = (await kernel.execute(`define symbol old = yes; say ${line}`)).reply;
      assert.equal(content.status, "error");
      assert.match(String(content.evalue), cause);
      assert.equal(streamOf(await kernel.execute('say ($old"gone")')), "gone\n");
    }
  });

  it("replies to a shutdown in the middle of a cell, and exits cleanly", async () => {
    await kernel.start();
    await kernel.executeUntil("stream", `say started; ${ENDLESS_LOOP}`);
    const { reply } = await kernel.control("shutdown_request", { restart: true });
    assert.deepEqual(reply.content, { status: "ok", restart: true });
    await kernel.running.ended;
    assert.equal(kernel.running.process.exitCode, 0);
  });

  it("exits when its parent does", async () => {
    const parent = 'child_process.spawn(process.argv[1], process.argv.slice(2), { stdio: "inherit" })';
    const argv = [process.execPath, "--eval", parent, ...kernelspec().argv];
    const { client, process: child } = await launchKernel({ argv }, { stdio: "pipe" });
    await client.ready();
    // The kernel holds the same pipe, which therefore ends only when the kernel has gone too.
    const pipe = child.stdout?.resume();
    child.kill("SIGKILL");
    await until(() => pipe?.readableEnded);
  });

  it("names what is wrong with a connection file", async () => {
    const file = join(kernel.folder, "connection.json");
    writeFileSync(file, "{}");
    const { status, stderr } = await runProgram(process.execPath, [kernelspec().argv[1], file]);
    assert.equal(status, 1);
    assert.match(stderr, /connection\.json gives no shell_port\n$/);
  });
});
