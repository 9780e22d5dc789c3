import assert from "node:assert/strict";
import { closeSync, openSync, readFileSync, writeFileSync, writeSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { openRawFile } from "../../../src/datasets/formats.js";
import { loadHdf5 } from "../../../src/datasets/netcdf/hdf5-library.js";
import { FIXED_TYPES } from "../../../src/datasets/netcdf/stored-types.js";
import { readWhole } from "../../../src/datasets/raw-file.js";
import { FerretError } from "../../../src/diagnostics/errors.js";
import { scratchFolder, TestSession } from "../../support/ferret.js";
import { classicFile, classicParts, type FileSpec, lineFile, sessionOn } from "./builder.js";

const SEEDED = { seed: 5, numRuns: 150 };

const blockOf = (...longest: number[]) =>
  fc.tuple(
    ...longest.map((most) =>
      fc.tuple(fc.integer({ min: 1, max: most }), fc.nat(), fc.nat()).map(([size, a, b]) => {
        const start = a % size;
        return { size, start, count: 1 + (b % (size - start)) };
      }),
    ),
  );

/** The positions in the whole array of a block's values. */
function positionsOf(block: readonly { size: number; start: number; count: number }[]) {
  return block.reduce(
    (outer, { size, start, count }) =>
      outer.flatMap((at) => Array.from({ length: count }, (_, i) => at * size + start + i)),
    [0],
  );
}

async function readBlock(path: string, block: readonly { start: number; count: number }[]) {
  const file = await openRawFile(path);
  const variable = file.variables.find(({ name }) => name === "v")!;
  const values = file.read(
    variable,
    block.map(({ start }) => start),
    block.map(({ count }) => count),
  );
  file.close();
  return [...values];
}

describe("the classic reader", () => {
  it("reads any block of any type, in every version and layout", async () => {
    const path = join(scratchFolder(), "a.nc");
    const layout = fc.record({
      version: fc.constantFrom(1 as const, 2 as const, 5 as const),
      typeNumber: fc.nat(),
      unlimited: fc.constantFrom(undefined, "c"),
      hasNeighbour: fc.boolean(),
      block: fc.oneof(blockOf(5, 5, 5), blockOf(3, 3, 1500)),
    });
    const property = fc.asyncProperty(layout, async ({ version, typeNumber, unlimited, hasNeighbour, block }) => {
      const type = FIXED_TYPES[typeNumber % (version === 5 ? 11 : 6)];
      const [c, b, a] = block.map(({ size }) => size);
      const values = Array.from({ length: a * b * c }, (_, i) => i % 127);
      const variables: FileSpec["variables"] = { v: { dimensions: ["c", "b", "a"], type, values } };
      if (hasNeighbour) variables.w = { dimensions: ["c"], type: "short" };
      writeFileSync(path, classicFile({ version, dimensions: { a, b, c }, unlimited, variables }));
      assert.deepEqual(
        await readBlock(path, block),
        positionsOf(block).map((at) => values[at]),
      );
    });
    await fc.assert(property, SEEDED);
  });

  it("reads a column that spans many read windows", async () => {
    const ferret = await sessionOn({ dimensions: { y: 900, x: 101 }, variables: { v: { dimensions: ["y", "x"] } } });
    assert.deepEqual(
      ferret.values("v[i=7]"),
      Array.from({ length: 900 }, (_, j) => 7 + 101 * j),
    );
  });

  it("reads data that lie past 4 GB", async () => {
    const gap = 5 * 2 ** 30;
    const { header, data } = classicParts({ ...lineFile("x", [10, 20, 30]), version: 2, gap });
    const ferret = new TestSession();
    const descriptor = openSync(ferret.write("far.nc", header), "r+");
    writeSync(descriptor, data, 0, data.length, header.length + gap);
    closeSync(descriptor);
    await ferret.run("USE far");
    assert.deepEqual(ferret.values("v[x=20:30]"), [2, 3]);
  });

  for (const version of [1, 5] as const) {
    it(`reads UTF-8 text and signed byte attributes in CDF-${version}`, async () => {
      const attributes = { title: "Température °C", offsets: { type: "byte" as const, values: [-3, 4] } };
      const ferret = await sessionOn(lineFile("x", [1], {}, { version, attributes }));
      assert.deepEqual(ferret.values("..title"), ["Température °C"]);
      assert.deepEqual(ferret.values("..offsets"), [-3, 4]);
    });

    it(`meets damage to a CDF-${version} file with Ferret errors only`, async () => {
      const time = { units: "days since 2000-01-01", bounds: "edges", modulo: " " };
      const variables = {
        edges: { dimensions: ["t", "n"] },
        names: { dimensions: ["t", "n"], type: "char" as const, values: "abcdef" },
      };
      const sound = classicFile(
        lineFile("t", [1, 3, 5], time, { version, unlimited: "t", dimensions: { n: 2 }, variables }),
      );
      const damage = fc.array(fc.tuple(fc.nat(sound.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
      const ferret = new TestSession();
      const property = fc.asyncProperty(damage, async (changes) => {
        const bytes = Buffer.from(sound);
        for (const [at, byte] of changes) bytes[at] = byte;
        ferret.write("a.nc", bytes);
        const outcome = await ferret.session.execute("CANCEL DATA/ALL; USE a.nc; SHOW DATA; LOAD v, names");
        if (outcome.status === "error") assert.doesNotMatch(outcome.error.message, /^internal error/);
      });
      await fc.assert(property, { ...SEEDED, numRuns: 400 });
    });
  }
});

describe("the NetCDF-4 reader", () => {
  async function written(fill: (file: InstanceType<Awaited<ReturnType<typeof loadHdf5>>["File"]>) => void) {
    const path = join(scratchFolder(), "a.nc");
    const file = new (await loadHdf5()).File(path, "w");
    fill(file);
    file.close();
    return path;
  }

  it("reads any block, whatever the chunks", async () => {
    const property = fc.asyncProperty(blockOf(4, 300, 400), fc.nat(), fc.boolean(), async (block, seed, compressed) => {
      const shape = block.map(({ size }) => size);
      const data = Int32Array.from({ length: shape[0] * shape[1] * shape[2] }, (_, i) => i);
      const storage = compressed
        ? { chunks: shape.map((size) => Math.ceil(size / (1 + (seed % 7)))), compression: 1 }
        : {};
      const path = await written((file) => file.create_dataset({ name: "v", data, shape, ...storage }));
      assert.deepEqual(await readBlock(path, block), positionsOf(block));
    });
    await fc.assert(property, { ...SEEDED, numRuns: 15 });
  });

  it("finds axes, strings, and unsigned and 64-bit integers, and says what it leaves out", async () => {
    const path = await written((file) => {
      const latitude = file.create_dataset({ name: "lat", data: Float64Array.of(10, -10) });
      latitude.make_scale("lat");
      latitude.create_attribute("units", "degrees_north");
      const arrays = {
        big: BigInt64Array.of(-(2n ** 40n), 1n),
        count: Uint16Array.of(60000, 1),
        place: ["Sète", "Perth"],
      };
      for (const [name, data] of Object.entries(arrays)) file.create_dataset({ name, data }).attach_scale(0, "/lat");
      file.create_group("inner");
    });
    const ferret = new TestSession();
    await ferret.run(`USE "${path}"`);
    assert.match(ferret.notes, /group inner/);
    assert.deepEqual(
      ["big", "count", "place"].flatMap((name) => ferret.values(`${name}[y=10N]`)),
      [-(2 ** 40), 60000, "Sète"],
    );
  });

  it("reads afresh a file that is rewritten in place while another opening holds it", async () => {
    const [first, second] = [
      await written((file) => file.create_dataset({ name: "u", data: Float64Array.of(1) })),
      await written((file) => file.create_dataset({ name: "v", data: Float64Array.of(7, 8) })),
    ];
    const held = await openRawFile(first);
    writeFileSync(first, readFileSync(second));
    assert.deepEqual(await readBlock(first, [{ start: 0, count: 2 }]), [7, 8]);
    held.close();
  });

  it("meets damage with Ferret errors only, and reads a sound file afterwards", async () => {
    const data = Float32Array.from({ length: 500 }, (_, i) => i);
    const path = await written((file) => file.create_dataset({ name: "v", data, chunks: [100], compression: 4 }));
    const sound = readFileSync(path);
    const damaged = `${path}.damaged`;
    writeFileSync(damaged, sound.subarray(0, sound.length - 100));
    await assert.rejects(openRawFile(damaged), /is cut short/);
    const property = fc.asyncProperty(fc.array(fc.tuple(fc.nat(sound.length - 1), fc.nat(255))), async (changes) => {
      const bytes = Buffer.from(sound);
      for (const [at, byte] of changes) bytes[at] = byte;
      const copy = join(scratchFolder(), "a.nc");
      writeFileSync(copy, bytes);
      try {
        const file = await openRawFile(copy);
        for (const variable of file.variables) readWhole(file, variable);
        file.close();
      } catch (error) {
        assert.ok(error instanceof FerretError, String(error));
      }
    });
    await fc.assert(property, SEEDED);
    assert.deepEqual(await readBlock(path, [{ start: 498, count: 2 }]), [498, 499]);
  });
});
