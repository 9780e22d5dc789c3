import assert from "node:assert/strict";
import { Dealer, Request } from "zeromq";
import { Codec, type MessageType } from "../../kernel/wire/codec.js";
import { addressOf } from "../../kernel/wire/connection.js";
import { contentsOf, ENDLESS_LOOP, streamOf, TestKernel } from "../support/kernel.js";
import { needPosix } from "../support/needs.js";

describe("the kernel's protocol", () => {
  const kernel = new TestKernel();
  before(() => kernel.start({ transport: "tcp" }));
  after(() => kernel.stop());

  it("is busy and then idle around every request", async () => {
    const types = ["kernel_info", "execute", "complete", "inspect", "is_complete", "history", "comm_info", "interrupt"];
    for (const type of types) {
      const content = { code: "say", cursor_pos: 1 };
      const { reply, published } = await kernel.running.client.request(`${type}_request` as MessageType, content);
      assert.equal(reply.header.msg_type, `${type}_reply`);
      assert.notEqual(reply.content.status, "error");
      const states = [published[0], published.at(-1)].map((message) => message?.content.execution_state);
      assert.deepEqual(states, ["busy", "idle"]);
    }
  });

  it("counts and remembers a cell only if it is stored", async () => {
    const count = (await kernel.execute("say stored")).reply.content.execution_count;
    const unstored = await kernel.execute("say passing", { store_history: false });
    assert.equal(streamOf(unstored), "passing\n");
    assert.equal(unstored.reply.content.execution_count, count);
    const { history } = await kernel.reply("history_request", { hist_access_type: "tail", n: 1 });
    assert.deepEqual(history, [[1, count, "say stored"]]);
  });

  it("runs a silent cell, and publishes only its status", async () => {
    const { published } = await kernel.execute("define symbol quiet = yes; say hidden", { silent: true });
    assert.deepEqual(
      published.map(({ header }) => header.msg_type),
      ["status", "status"],
    );
    assert.equal(streamOf(await kernel.execute("say ($quiet)")), "yes\n");
  });

  it("reports an error after the output before it, with no JavaScript stack", async () => {
    const exchange = await kernel.execute("say before\nlist nosuch");
    assert.deepEqual(
      exchange.published.slice(2, -1).map(({ header }) => header.msg_type),
      ["stream", "error"],
    );
    assert.equal(exchange.reply.content.evalue, "variable unknown or not in data set: NOSUCH");
    assert.match(String(exchange.reply.content.traceback), /line 2/);
    assert.doesNotMatch(String(exchange.reply.content.traceback), /\.js/);
  });

  it("aborts the cells queued behind a failure, but not other requests or later cells", async () => {
    const queued = [kernel.execute("list nosuch"), kernel.execute("say a"), kernel.execute("say b")];
    const other = kernel.reply("kernel_info_request");
    assert.deepEqual(
      (await Promise.all(queued)).map(({ reply }) => reply.content.status),
      ["error", "aborted", "aborted"],
    );
    assert.equal((await other).status, "ok");
    assert.equal(streamOf(await kernel.execute("say later")), "later\n");
  });

  it("goes on after a failure if stop_on_error is off", async () => {
    const [, next] = await Promise.all([
      kernel.execute("list nosuch", { stop_on_error: false }),
      kernel.execute("say a"),
    ]);
    assert.equal(streamOf(next), "a\n");
  });

  it("asks a console to close on EXIT, and keeps the session for a notebook", async () => {
    const { reply } = await kernel.execute("let kept = 3; exit");
    assert.deepEqual(reply.content.payload, [{ source: "ask_exit", keepkernel: false }]);
    assert.equal(streamOf(await kernel.execute("say `kept`")), "3\n");
  });

  it("loses no line of a long output", async () => {
    const lines = streamOf(await kernel.execute("repeat/range=1:5000/name=turn say `turn`"))
      .trim()
      .split("\n");
    assert.deepEqual(
      lines.map(Number),
      Array.from({ length: 5000 }, (_, index) => index + 1),
    );
  });

  it("streams output, and answers heartbeat and control, while a cell runs", async () => {
    const { message, finished } = await kernel.executeUntil("stream", `say started; ${ENDLESS_LOOP}`);
    assert.equal(message.content.text, "started\n");
    const heart = new Request();
    heart.connect(addressOf(kernel.running.connection, "hb"));
    await heart.send("beat");
    assert.equal(String(await heart.receive()), "beat");
    heart.close();
    assert.equal((await kernel.control("kernel_info_request")).reply.content.protocol_version, "5.3");
    await kernel.control("interrupt_request");
    await finished;
  });

  const SLOW_WORK = {
    "a loop": ENDLESS_LOOP,
    "a loop that prints": "repeat/range=1:100000 (repeat/range=1:100000 (say again))",
    "a calculation": "let wave = sin(i[i=1:1000] * j[j=1:1000] * k[k=1:100000]); list wave[i=@sum,j=@sum,k=@sum]",
  };
  for (const [what, code] of Object.entries(SLOW_WORK)) {
    it(`interrupts ${what}, and keeps the definitions`, async () => {
      const { finished } = await kernel.executeUntil("stream", `let answer = 42; say started; ${code}`);
      await kernel.control("interrupt_request");
      assert.equal((await finished).reply.content.ename, "Interrupted");
      assert.equal(streamOf(await kernel.execute("say `answer`")), "42\n");
    });
  }

  it("interrupts on SIGINT too", async function () {
    needPosix(this);
    const { finished } = await kernel.executeUntil("stream", `say started; ${ENDLESS_LOOP}`);
    kernel.running.process.kill("SIGINT");
    assert.equal((await finished).reply.content.ename, "Interrupted");
  });

  it("interrupts a program that SPAWN has started", async function () {
    needPosix(this);
    const { finished } = await kernel.executeUntil("stream", "say started; spawn sleep 600; say finished");
    await kernel.control("interrupt_request");
    assert.equal((await finished).reply.content.ename, "Interrupted");
  });

  it("forgets an interrupt that comes between cells", async () => {
    await kernel.control("interrupt_request");
    assert.equal(streamOf(await kernel.execute("say a")), "a\n");
  });

  it("shows a progress bar for slow work, and takes it away", async () => {
    const { message, finished } = await kernel.executeUntil("display_data", ENDLESS_LOOP);
    assert.match(JSON.stringify(message.content.data), /<progress/);
    await kernel.control("interrupt_request");
    assert.equal(contentsOf(await finished, "clear_output").length, 1);
  });

  it("completes at a position counted in code points", async () => {
    const code = 'say "🌊🌊"; repe';
    const reply = await kernel.reply("complete_request", { code, cursor_pos: 14 });
    assert.deepEqual([reply.cursor_start, reply.cursor_end], [10, 14]);
    assert.match(String(reply.matches), /^repeat$/i);
    assert.match(
      JSON.stringify(reply.metadata),
      /"_jupyter_types_experimental":\[\{"start":10,"end":14,.*"type":"\w+"/,
    );
  });

  it("answers a request that lacks its code with an error", async () => {
    assert.equal((await kernel.reply("execute_request", { code: 7 })).evalue, "execute_request needs code");
  });

  it("drops malformed, unsigned, wrongly signed and replayed messages, and goes on", async () => {
    const { connection } = kernel.running;
    const request = (type: string, key = connection.key) => {
      const codec = new Codec({ ...connection, key });
      const content = { code: "define symbol runs = ($runs)+" };
      return codec.encode({ identities: [], header: codec.header(type as MessageType), parent: {}, content });
    };
    const sound = request("execute_request");
    const malformed = [["nonsense"], sound.slice(0, 4), request("constructor"), request("unheard_of_request")];
    const unsigned = [request("execute_request", ""), request("execute_request", "another key")];

    const shell = new Dealer();
    shell.connect(addressOf(connection, "shell"));
    for (const frames of [...malformed, ...unsigned, sound, sound, request("comm_info_request")])
      await shell.send(frames);
    const nextReply = async () => new Codec(connection).decode(await shell.receive()).header.msg_type;
    assert.deepEqual([await nextReply(), await nextReply()], ["execute_reply", "comm_info_reply"]);
    shell.close();
    assert.equal(streamOf(await kernel.execute("say ($runs)")), "+\n");
  });
});
