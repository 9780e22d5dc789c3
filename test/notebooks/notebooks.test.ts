// Runs each shipped notebook twice in one session of the real kernel, from a folder that has none of its data.
import assert from "node:assert/strict";
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import type { ICodeCell, IOutput, MultilineString } from "@jupyterlab/nbformat";
import { isCode, joined, readNotebook } from "../../kernel/notebook/notebook.js";
import { PACKAGE_ROOT } from "../../src/system/package-root.js";
import { scratchFolder } from "../support/ferret.js";
import { FIGURE_TYPES, JANUARY_SST, OCEAN_CELLS, readCodeCells, writeNotebook } from "../support/notebooks.js";
import { runCli } from "../support/programs.js";

const FOLDER = join(PACKAGE_ROOT, "notebooks");

interface Expected {
  readonly figures: number;
  /** Parts of its tables. Each number is PyFerret's, or is worked out from the rows of a file. */
  readonly shows: readonly RegExp[];
  readonly notes?: readonly RegExp[];
  readonly writes?: readonly string[];
}

const EXPECTED: Readonly<Record<string, Expected>> = {
  tour: { figures: 6, shows: [new RegExp(`16-JAN +/ +1: +${JANUARY_SST}`)] },
  points: {
    figures: 4,
    shows: [/"S002" +02-JAN-2021 +-107.6 +-9.99 +24.80/, /data points: 390/, /1: +28.42\n.*2: +28.35/],
    notes: [/Axis has repeated values/],
  },
  profiles: {
    figures: 4,
    shows: [/"cast_13.csv" +2.000 +07-JAN-2022 +-24.46 +-12.88/, /^0 +\/ 1: +26.69/m],
    notes: [/LISTing to file made_up_section.nc/],
    writes: ["made_up_section.nc"],
  },
  "time-series": { figures: 4, shows: [/"mooring_4.csv" +-110.0 +730.0/, /03-MAR-2021 12:00 .*\.{4} +25.91 +\.{4}/] },
  tracks: { figures: 4, shows: [/averaged\)\s+15.5[34]/] },
  sigma: {
    figures: 4,
    shows: [/5: +36.35 +82.80 +19.96/, /500 \(interpolated\)\s+10.[12]\d/, /20W +\/ 2: +13.10/, /20W +\/ 2: +473.0/],
  },
  curvilinear: { figures: 5, shows: [/40N \(interpolated\)\s+21.\d\d/, /180.0 +40.00 +21.\d\d +21.33/] },
  polygons: { figures: 3, shows: [/"Niño 3" +25.71/, /"Niño 3" +6.712/] },
};

function textOf({ data, text }: IOutput): string {
  return joined(((data as Record<string, unknown> | undefined)?.["text/plain"] ?? text) as MultilineString);
}

function displaysOf(cells: readonly ICodeCell[]): IOutput[] {
  return cells.flatMap(({ outputs }) => outputs).filter(({ output_type }) => output_type !== "stream");
}

function isFigure({ data }: IOutput): boolean {
  return FIGURE_TYPES.every((type) => type in (data as object));
}

function sourcesOf(name: string): string[] {
  return readCodeCells(join(FOLDER, `${name}.ipynb`)).map(({ source }) => joined(source));
}

describe("the shipped notebooks", function () {
  this.timeout(300_000);

  it("are all tested, hold no outputs, and link only to one another", () => {
    const files = readdirSync(FOLDER).filter((file) => file.endsWith(".ipynb"));
    assert.deepEqual(files.map((file) => file.replace(".ipynb", "")).sort(), Object.keys(EXPECTED).sort());
    for (const file of files) {
      const { cells } = readNotebook(join(FOLDER, file));
      for (const cell of cells.filter(isCode)) assert.deepEqual([cell.outputs, cell.execution_count], [[], null], file);
      const prose = cells.map(({ source }) => joined(source)).join("\n");
      for (const [, link] of prose.matchAll(/\]\(([^)]+\.ipynb)\)/g)) assert.ok(existsSync(join(FOLDER, link)), link);
    }
  });

  it("include a tour with the commands that the other tests run", () => {
    const tour = sourcesOf("tour").join("\n").split("\n");
    for (const line of OCEAN_CELLS.join("\n").split("\n")) assert.ok(tour.includes(line), line);
  });

  for (const [name, { figures, shows, notes = [], writes = [] }] of Object.entries(EXPECTED)) {
    it(`${name} gives its tables and figures, and the same again`, async () => {
      const [folder, results, sources] = [scratchFolder(), scratchFolder(), sourcesOf(name)];
      const input = writeNotebook(join(folder, "twice.ipynb"), [...sources, ...sources]);
      const { status, stderr } = await runCli(results, ["run", input, "--output", "done.ipynb"]);
      assert.equal(status, 0, stderr);
      assert.deepEqual(readdirSync(folder).sort(), [...writes, "twice.ipynb"]);

      const cells = readCodeCells(join(results, "done.ipynb"));
      const [first, second] = [cells.slice(0, sources.length), cells.slice(sources.length)].map(displaysOf);
      assert.equal(first.filter(isFigure).length, figures);
      for (const pattern of shows) assert.match(first.map(textOf).join("\n"), pattern);
      assert.deepEqual(second.map(textOf), first.map(textOf));
      first.forEach((output, n) => assert.ok(JSON.stringify(output) === JSON.stringify(second[n]), textOf(output)));

      const streams = cells.flatMap(({ outputs }) => outputs).filter(({ output_type }) => output_type === "stream");
      const lines = streams.flatMap((output) => textOf(output).trimEnd().split("\n"));
      const isExpected = (line: string) => [...notes, /^Replacing definition of axis/].some((note) => note.test(line));
      assert.deepEqual(
        lines.filter((line) => !isExpected(line)),
        [],
      );
    });
  }
});
