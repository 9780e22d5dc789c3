import assert from "node:assert/strict";
import type * as Matrices from "ml-matrix";
import { Interrupted } from "../../src/diagnostics/errors.js";
import { SILENT_MONITOR } from "../../src/diagnostics/monitor.js";
import { toPdf, toPng } from "../../src/plot/render.js";
import { callLibrary } from "../../src/system/side-thread.js";

const [SHORT, LONG] = [0, 100];
const DETERMINANT = {
  label: "Determinant",
  libraries: ["ml-matrix"],
  work: async ([{ determinant }]: [typeof Matrices], rows: number[][]) => ({
    value: determinant(rows),
    isMain: process.stdout.fd === 1,
  }),
};

describe("a call of a library", () => {
  it("gives the same answer in this thread and, if it is long, in another", async () => {
    const rows = [
      [1, 2],
      [3, 4],
    ];
    assert.deepEqual(await callLibrary(DETERMINANT, rows, SHORT, SILENT_MONITOR), { value: -2, isMain: true });
    assert.deepEqual(await callLibrary(DETERMINANT, rows, LONG, SILENT_MONITOR), { value: -2, isMain: false });
  });

  it("passes on the library's error", () => {
    assert.throws(() => callLibrary(DETERMINANT, [[1, 2]], LONG, SILENT_MONITOR), /square matrix/);
  });

  it("shows its progress, and stops at an interrupt though it would never end", () => {
    const endless = {
      label: "Waiting",
      libraries: [],
      work: () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0),
    };
    const reports: { label: string; fraction: number }[] = [];
    const progress = (label: string, fraction: number) => {
      if (reports.push({ label, fraction }) === 3) throw new Interrupted();
    };
    assert.throws(() => callLibrary(endless, undefined, LONG, { ...SILENT_MONITOR, progress }), Interrupted);
    assert.ok(reports[2].label === "Waiting" && reports[2].fraction > reports[1].fraction);
  });

  it("draws a large PNG and a long PDF", async () => {
    const svg = (inside: string) => `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="30">${inside}</svg>`;
    const png = Buffer.from(toPng({ svg: svg(""), width: 40, height: 30 }, 110, SILENT_MONITOR));
    assert.deepEqual([png.readUInt32BE(16), png.readUInt32BE(20)], [4400, 3300]);
    const wordy = svg(`<!--${" ".repeat(1e6)}--><text y="9" font-weight="bold">sea</text>`);
    assert.match(
      Buffer.from(await toPdf({ svg: wordy, width: 40, height: 30 }, SILENT_MONITOR)).toString(),
      /^%PDF.*Arimo-Bold/s,
    );
  });
});
