// Makes a loop of a formula's code and runs it: in the vector kernels' memory where it can, and else in JavaScript.
import { fastestDimension, forEachLine, mergedShape, stridesOf } from "../grid/slab.js";
import type { Numbers } from "../grid/values.js";
import { heapDoubles, kernelsAt, staged } from "../wasm/heap.js";
import { pairLoop } from "../wasm/pair-loop.js";

export type Apply = (...operands: number[]) => number;

/** Straight-line code over the inputs v0, v1 ... and the functions f0, f1 ... Line n sets tn, and the last is the result. */
export interface Code {
  readonly functions: Apply[];
  readonly lines: string[];
  /** Each line for two points at a time, where it has such a form. */
  readonly pairs: (string | undefined)[];
}

type Loop = (
  result: Float64Array,
  at: number,
  count: number,
  inputs: readonly Numbers[],
  offsets: readonly number[],
) => void;

const LONGEST_UNROLLED = 20;
const SHORTEST_VECTOR_RUN = 16;
const MOST_LOOPS = 2000;

const loops = new Map<string, Loop>();
const functionIds = new WeakMap<object, number>();
let functionCount = 0;

function remembered(key: string, make: () => Loop): Loop {
  const known = loops.get(key);
  if (known) return known;
  if (loops.size > MOST_LOOPS) loops.clear();
  const loop = make();
  loops.set(key, loop);
  return loop;
}

function functionId(apply: object): number {
  if (!functionIds.has(apply)) functionIds.set(apply, ++functionCount);
  return functionIds.get(apply) as number;
}

function loopSource(lines: readonly string[], count: number, varies: readonly boolean[]): string {
  const inputs = [...Array(count).keys()];
  const fetch = (moving: boolean, index: string): string[] =>
    inputs.flatMap((n) => (varies[n] === moving ? [`const v${n} = in${n}[at${n} + ${index}];`] : []));
  const point = (index: string): string =>
    ["{", ...fetch(true, index), ...lines, `result[at + ${index}] = t${lines.length - 1};`, "}"].join("\n");
  // V8 checks each array afresh on every iteration, so a short formula takes four points in each.
  const byFours = `for (; i + 3 < count; i += 4) {${[0, 1, 2, 3].map((n) => point(`i + ${n}`)).join("")}}`;
  return [
    "return (result, at, count, inputs, offsets) => {",
    ...inputs.map((n) => `const in${n} = inputs[${n}], at${n} = offsets[${n}];`),
    ...fetch(false, "0"),
    "let i = 0;",
    lines.length <= LONGEST_UNROLLED ? byFours : "",
    `for (; i < count; i++) ${point("i")}`,
    "}",
  ].join("\n");
}

function kindsOf(inputs: readonly Numbers[], varies: readonly boolean[]): string {
  return inputs.reduce((kinds, input, n) => `${kinds} ${input.BYTES_PER_ELEMENT}${varies[n] ? "v" : "c"}`, "");
}

/** Compiles a loop for these inputs. Each mix of element types gets its own, so that V8 sees one type per access. */
function plainLoop({ functions, lines }: Code, inputs: readonly Numbers[], varies: readonly boolean[]): Loop {
  const kinds = `//${kindsOf(inputs, varies)} ${functions.map(functionId).join()}`;
  return remembered(kinds + lines.join(""), () => {
    const source = `${kinds}\n${loopSource(lines, inputs.length, varies)}`;
    return new Function(...functions.map((_, n) => `f${n}`), source)(...functions) as Loop;
  });
}

function vectorLoop(steps: readonly string[], given: readonly Numbers[], varies: readonly boolean[]): Loop {
  return remembered(`${kindsOf(given, varies)}:${steps.join()}`, () => {
    const kinds = given.map((input, n) => ({ isSingle: input.BYTES_PER_ELEMENT === 4, varies: varies[n] }));
    const loop = pairLoop(kinds, steps);
    return (result, at, count, inputs, offsets) => {
      const addressesFrom = (skipped: number): number[] =>
        inputs.map((input, n) => input.byteOffset + input.BYTES_PER_ELEMENT * (offsets[n] + (varies[n] ? skipped : 0)));
      loop(result.byteOffset + 8 * at, count & ~1, ...addressesFrom(0));
      // An odd point at the end goes with the one before it, which is set again.
      if (count % 2 === 1) loop(result.byteOffset + 8 * (at + count - 2), 2, ...addressesFrom(count - 2));
    };
  });
}

/** Fills a result. `shapes` are those of the inputs and then its own. It takes space from the heap, if that is open. */
export function runCode(
  code: Code,
  shapes: readonly (readonly number[])[],
  given: readonly Numbers[],
  result: Float64Array,
): void {
  const shape = shapes[given.length];
  const strides = shapes.map(stridesOf);
  const along = fastestDimension(shape);
  const varies = strides.map((steps) => steps[along] !== 0);
  const runs = mergedShape(shape, along, strides);
  const run = (loop: Loop, inputs: readonly Numbers[], target: Float64Array): void =>
    forEachLine(runs, along, strides, (offsets) => loop(target, offsets[inputs.length], runs[along], inputs, offsets));

  const { pairs } = code;
  if (runs[along] >= SHORTEST_VECTOR_RUN && pairs.every((step) => step !== undefined)) {
    const inputs = given.map((input) => (kernelsAt(input) ? input : staged(input)));
    const target = kernelsAt(result) ? result : heapDoubles(result.length);
    if (target && inputs.every(kernelsAt)) {
      run(vectorLoop(pairs, inputs, varies), inputs, target);
      if (target !== result) result.set(target);
      return;
    }
  }
  run(plainLoop(code, given, varies), given, result);
}
