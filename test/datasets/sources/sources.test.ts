import assert from "node:assert/strict";
import { renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { ensemble } from "../../../src/datasets/aggregate/ensemble.js";
import type { Dataset } from "../../../src/datasets/dataset.js";
import { openArrays, prepareFor } from "../../../src/datasets/formats.js";
import { ChunkCache } from "../../../src/datasets/netcdf/chunk-cache.js";
import { openOrigin, type Origin } from "../../../src/datasets/origin.js";
import { openSource } from "../../../src/datasets/sources/open.js";
import { readAll, type SourceOpener } from "../../../src/datasets/sources/source.js";
import { DatasetStore } from "../../../src/datasets/store.js";
import { SILENT_MONITOR } from "../../../src/diagnostics/monitor.js";
import { fileVariablePlan } from "../../../src/evaluate/file-variable.js";
import { readSlab, withChunkSize } from "../../../src/evaluate/load.js";
import { T, X } from "../../../src/grid/dimensions.js";
import { slabOf } from "../../../src/grid/extent.js";
import type { Slab } from "../../../src/grid/slab.js";
import { GridStore } from "../../../src/grid/store.js";
import { scratchFolder } from "../../support/ferret.js";
import { classicFile } from "../netcdf/builder.js";
import { MemorySource, totalLength } from "./memory-source.js";

const counting = (length: number, first = 0): number[] => Array.from({ length }, (_, i) => first + i);

/** Four longitudes round the globe, with v = 4 * time + (0 to 3). */
function mapsAt(location: string, times: number[]): MemorySource {
  const variables = {
    lon: { dimensions: ["lon"], values: [0, 90, 180, 270], attributes: { units: "degrees_east" } },
    time: { dimensions: ["time"], values: times, attributes: { units: "days since 2000-01-01" } },
    v: { dimensions: ["time", "lon"], values: times.flatMap((time) => counting(4, 4 * time)) },
  };
  return new MemorySource(
    location,
    classicFile({ dimensions: { time: times.length, lon: 4 }, unlimited: "time", variables }),
  );
}

function openerOf(sources: readonly MemorySource[]): SourceOpener {
  return (location) => sources.find((source) => source.location === location)!;
}

/** A store whose locations are those of some sources in memory. */
function storeOn(...sources: MemorySource[]) {
  const grids = new GridStore();
  const datasets = new DatasetStore(grids, { read: () => assert.fail(), version: () => "" }, openerOf(sources));
  const open = (origin: Origin): Dataset => datasets.open(origin, SILENT_MONITOR);
  /** Reads the first variable in chunks of four values. */
  function read(dataset: Dataset, part = (whole: Slab) => whole) {
    const plan = fileVariablePlan(dataset, dataset.variables[0], { datasets });
    for (const source of sources) source.forget();
    return [...withChunkSize(4, () => readSlab(plan, part(slabOf(plan.extents)), SILENT_MONITOR))];
  }
  return { grids, open, read };
}

const netcdf = (location: string): Origin => ({ kind: "netcdf", location, decoding: {} });
const series = (...locations: string[]): Origin => ({
  kind: "time series",
  name: "all",
  locations,
  overlap: 0,
  quiet: true,
});

function assertForeseen(source: MemorySource): void {
  assert.notDeepEqual(source.reads, []);
  assert.deepEqual(source.surprises, []);
  assert.equal(totalLength(source.expected), totalLength(source.reads));
}

describe("a local file as a source", () => {
  it("reads what it has open until it is closed, and gives the version of what is there now", () => {
    const path = join(scratchFolder(), "a");
    writeFileSync(path, "first");
    const source = openSource(path);
    const before = source.version()?.tag;
    const target = Buffer.from("......");
    assert.deepEqual([source.read(target, 1, 5, 2), target.toString()], [3, ".rst.."]);

    writeFileSync(`${path}.new`, "second");
    renameSync(`${path}.new`, path);
    assert.notEqual(source.version()?.tag, before);
    assert.equal(readAll(source).toString(), "first");
    source.close();
    assert.equal(readAll(source).toString(), "second");

    source.close();
    rmSync(path);
    assert.equal(source.version(), undefined);
    assert.throws(() => source.size(), /non-existent or not on line/);
  });
});

describe("formats on a source in memory", () => {
  it("a classic file gives any strided selection, from just the ranges that it announced", () => {
    const along = (most: number) =>
      fc
        .tuple(fc.integer({ min: 1, max: most }), fc.nat(), fc.nat(), fc.integer({ min: 1, max: 4 }))
        .map(([size, a, b, stride]) => {
          const start = a % size;
          return { size, start, stride, count: 1 + (b % Math.ceil((size - start) / stride)) };
        });
    const lattices = fc.oneof(fc.tuple(along(6), along(6), along(6)), fc.tuple(along(4), along(4), along(3000)));
    const property = fc.property(lattices, fc.constantFrom(undefined, "c"), (lattice, unlimited) => {
      const [c, b, a] = lattice.map(({ size }) => size);
      const variables = { v: { dimensions: ["c", "b", "a"], type: "int" as const, values: counting(a * b * c) } };
      const source = new MemorySource("v", classicFile({ dimensions: { c, b, a }, unlimited, variables }));
      const file = openArrays(source, new ChunkCache());
      const [variable] = file.variables;
      assert.deepEqual(variable.chunkShape, unlimited ? [1, b, a] : [1, 1, a]);

      const [start, count, stride] = (["start", "count", "stride"] as const).map((key) =>
        lattice.map((each) => each[key]),
      );
      source.forget();
      file.expect?.(variable, [{ start, count, stride }]);
      const positions = lattice.reduce(
        (outer, each) =>
          outer.flatMap((at) => counting(each.count).map((i) => at * each.size + each.start + i * each.stride)),
        [0],
      );
      assert.deepEqual([...file.read(variable, start, count, undefined, stride)], positions);
      assertForeseen(source);
    });
    fc.assert(property, { seed: 13, numRuns: 150 });
  });

  it("a variable tells its chunk shape by direction", () => {
    const opening = { grids: new GridStore(), cache: new ChunkCache(), monitor: SILENT_MONITOR };
    const { variables } = openOrigin(netcdf("a"), { ...opening, openSource: () => mapsAt("a", [0, 1]) });
    assert.deepEqual(variables[0].chunkShape, [4, 1, 1, 1, 1, 1]);
  });

  it("tables, GeoJSON and binary values are read, and the source is not left open", () => {
    const point = '{"type": "MultiPoint", "coordinates": [[1, 5], [2, 6]]}';
    const cases = [
      ["CDF", Buffer.from("depth,temp\n1,5\n2,6\n")],
      ["CDF", Buffer.from(point)],
      ["FREE", Buffer.from("1\n2\n")],
      ["STREAM", Buffer.from(Float64Array.of(1, 2).buffer)],
    ] as const;
    for (const [format, bytes] of cases) {
      const source = new MemorySource("a", bytes);
      const { open, read } = storeOn(source);
      assert.deepEqual(read(open({ kind: "table", location: "a", format, grid: undefined, options: {} })), [1, 2]);
      assert.equal(source.isOpen, false);
    }
  });

  it("a table follows its source's version", () => {
    const source = new MemorySource("a", Buffer.from("1\n2\n"));
    const { open, read } = storeOn(source);
    const table = open({ kind: "table", location: "a", format: "FREE", grid: undefined, options: {} });
    source.rewrite(Buffer.from("3\n4\n"));
    assert.deepEqual(read(table), [3, 4]);
  });

  it("NetCDF-4 is refused where there is no local file, and the source is closed", async () => {
    const source = new MemorySource("a", Buffer.from("\x89HDF\r\n\x1a\n", "latin1"));
    await prepareFor(source);
    assert.throws(() => openArrays(source, new ChunkCache()), /a is NetCDF-4, which is read only from a local file/);
    assert.equal(source.isOpen, false);
  });
});

describe("reads to come", () => {
  it("reach the source from the evaluator's loop over chunks, across a modulo seam too", () => {
    const source = mapsAt("a", counting(6));
    const { open, read } = storeOn(source);
    const dataset = open(netcdf("a"));
    assert.deepEqual(read(dataset), counting(24));
    assertForeseen(source);
    assert.equal(source.reads.length, 6);

    const wrapped = counting(6).flatMap((time) => [4 * time + 3, 4 * time]);
    assert.deepEqual(
      read(dataset, (whole) => whole.with(X, { lo: 4, hi: 5 })),
      wrapped,
    );
    assertForeseen(source);
  });

  it("reach each member of an ensemble", () => {
    const sources = [mapsAt("a", counting(3)), mapsAt("b", counting(3))];
    const { grids, open, read } = storeOn(...sources);
    const both = ensemble("both", [open(netcdf("a")), open(netcdf("b"))], grids, assert.fail);
    assert.deepEqual(read(both), [...counting(12), ...counting(12)]);
    sources.forEach(assertForeseen);
  });

  it("reach each file of a series, with its strides, and a file that they pass over is not opened", () => {
    const sources = [mapsAt("a", [0, 1, 2, 3, 4]), mapsAt("b", [5]), mapsAt("c", [6, 7, 8, 9])];
    const { open, read } = storeOn(...sources);
    const all = open(series("a", "b", "c"));
    all.variables[0].strides = [undefined, undefined, undefined, { step: 3, offset: 0 }];
    const strided = [0, 3, 6, 9].flatMap((time) => counting(4, 4 * time));
    const everyThird = (whole: Slab): Slab => whole.with(T, { lo: 1, hi: 4 });
    assert.deepEqual(read(all, everyThird), strided);
    assert.deepEqual(sources[1].reads, []);

    // The first time, the headers were read as well.
    read(all, everyThird);
    [sources[0], sources[2]].forEach(assertForeseen);
  });
});
