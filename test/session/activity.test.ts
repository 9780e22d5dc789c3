import assert from "node:assert/strict";
import { mock } from "node:test";
import { cellOutputOf } from "../../src/cli/jupyter/cell-output.js";
import { progressLine } from "../../src/cli/terminal.js";
import type { Output, ProgressOutput } from "../../src/report/outputs.js";
import { Printer } from "../../src/report/printer.js";
import { Activity } from "../../src/session/activity.js";

describe("the progress of a command", () => {
  let clock = 0;
  let outputs: ProgressOutput[] = [];
  let activity: Activity;

  beforeEach(() => {
    [clock, outputs] = [0, []];
    mock.method(process, "uptime", () => clock);
    const emit = (output: Output) => outputs.push(output as ProgressOutput);
    activity = new Activity(emit, new Printer(emit, false), new Int32Array(1));
    activity.begin("LIST");
  });
  afterEach(() => mock.restoreAll());

  it("is not shown in its first second", () => {
    clock = 0.9;
    activity.poll();
    activity.progress("Sorting", 0.5);
    activity.end();
    assert.deepEqual(outputs, []);
  });

  it("is its time where the work only polls, and is taken away at the end", () => {
    clock = 3;
    activity.poll();
    activity.poll();
    activity.end();
    assert.deepEqual(outputs, [
      { type: "progress", label: "LIST", fraction: 0, seconds: 3, done: false },
      { type: "progress", label: "LIST", fraction: 1, done: true },
    ]);
    assert.match(progressLine(outputs[0], 80), /^\[ +# +\] {2}3 s LIST$/);
    const { data } = cellOutputOf(outputs[0]) as { data: Record<string, string> };
    assert.match(data["text/html"], /^<progress max="100" style[^>]*><\/progress> 3 s LIST$/);
  });

  it("is a fraction for as long as the work keeps giving one", () => {
    for (clock = 1; clock < 5; clock += 0.5) {
      activity.progress("Sorting", clock / 10);
      activity.poll();
    }
    assert.deepEqual(new Set(outputs.map(({ label }) => label)), new Set(["Sorting"]));
    clock = 9;
    for (let n = 0; n < 100; n++) activity.poll();
    assert.equal(outputs.at(-1)?.seconds, 9);
  });
});
