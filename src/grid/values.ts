// Arrays of values over a slab, X fastest. A missing number is NaN and a missing string is empty.
import { FerretError } from "../diagnostics/errors.js";
import { LIMITS } from "../diagnostics/limits.js";
import { filledWith } from "../wasm/heap.js";
import { doublesToFill, type Scratch } from "./scratch.js";
import { fastestDimension, forEachLine, mergedShape, overlap, shapeOf, sizeOf, type Slab, stridesOf } from "./slab.js";

/** Single-precision input stays so until it is used, which halves the memory that it moves. */
export type Numbers = Float64Array | Float32Array;
export type Values = Numbers | string[];
export type ValueType = "number" | "string";

export function checkSize(size: number): void {
  if (size <= LIMITS.fieldSize) return;
  throw new FerretError(`insufficient memory: ${size.toLocaleString("en-US")} values were requested at once`, {
    details: [
      `The limit is ${LIMITS.fieldSize.toLocaleString("en-US")}. Ask for a smaller region, or reduce it first.`,
    ],
  });
}

export function missingValues(type: "number", size: number): Float64Array;
export function missingValues(type: ValueType, size: number, scratch?: Scratch): Float64Array | string[];
export function missingValues(type: ValueType, size: number, scratch?: Scratch): Float64Array | string[] {
  checkSize(size);
  return type === "string" ? new Array<string>(size).fill("") : filledWith(doublesToFill(size, scratch), NaN);
}

export function typeOf(values: Values): ValueType {
  return Array.isArray(values) ? "string" : "number";
}

export function toDoubles(values: Numbers): Float64Array {
  return values instanceof Float64Array ? values : new Float64Array(values);
}

/** Copies the part that two slabs share from one array to the other. Both hold the same type. */
export function copyShared(source: Values, sourceSlab: Slab, target: Values, targetSlab: Slab): void {
  const ranges = sourceSlab.map((range, d) => overlap(range, targetSlab[d]));
  if (ranges.includes(undefined)) return;
  const shared = ranges as Slab;
  const shape = shapeOf(shared);
  const along = fastestDimension(shape);
  const strides = [sourceSlab, targetSlab].map((slab) => stridesOf(shapeOf(slab)));
  const runs = mergedShape(shape, along, strides);
  const length = runs[along];
  const [sourceStart, targetStart] = [sourceSlab, targetSlab].map((slab, which) =>
    slab.reduce((offset, range, d) => offset + (shared[d].lo - range.lo) * strides[which][d], 0),
  );
  const [sourceStep, targetStep] = [strides[0][along], strides[1][along]];
  const inBulk = length > 32 && sourceStep === 1 && targetStep === 1;
  forEachLine(runs, along, strides, (offsets) => {
    const from = sourceStart + offsets[0];
    const to = targetStart + offsets[1];
    if (inBulk && !Array.isArray(source) && !Array.isArray(target))
      target.set(source.subarray(from, from + length), to);
    else for (let i = 0; i < length; i++) target[to + i * targetStep] = source[from + i * sourceStep];
  });
}

/** The values over another slab, missing wherever the source does not cover it. The source itself if they match. */
export function reframe(source: Values, sourceSlab: Slab, slab: Slab): Values {
  if (slab.every(({ lo, hi }, d) => lo === sourceSlab[d].lo && hi === sourceSlab[d].hi)) return source;
  const target = missingValues(typeOf(source), sizeOf(slab));
  copyShared(source, sourceSlab, target, slab);
  return target;
}

/** Copies `count` values that lie `step` apart into a line. */
export function takeLine(
  values: Numbers,
  from: number,
  step: number,
  line: Float64Array,
  at: number,
  count: number,
): void {
  for (let n = 0; n < count; n++) line[at + n] = values[from + n * step];
}
