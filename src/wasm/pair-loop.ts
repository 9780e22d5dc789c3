// Assembles a WebAssembly loop for a formula, which takes two points at a time. The numbers here are the opcodes of the
// WebAssembly specification's binary format.
import { instantiate } from "./heap.js";

/** Sets an even number of results. All but the count are byte addresses in the heap. */
export type PairLoop = (result: number, count: number, ...inputs: number[]) => void;

export interface PairInput {
  readonly isSingle: boolean;
  /** Whether it has a value for each point, or one for them all. */
  readonly varies: boolean;
}

/** In seven-bit groups, the lowest first. */
function unsigned(value: number): number[] {
  return value < 0x80 ? [value] : [0x80 | (value & 0x7f), ...unsigned(value >> 7)];
}

const simd = (opcode: number): number[] => [0xfd, ...unsigned(opcode)];
const access = (opcode: number): number[] => [...simd(opcode), 0, 0];
const both = (value: number): number[] => [...simd(0x0c), ...new Uint8Array(Float64Array.of(value, value).buffer)];
const get = (local: number): number[] => [0x20, ...unsigned(local)];
const set = (local: number): number[] => [0x21, ...unsigned(local)];
/** Adds a number from -64 to 63 to an integer. */
const advance = (local: number, step: number): number[] => [...get(local), 0x41, step & 0x7f, 0x6a, ...set(local)];
const sized = (bytes: readonly number[]): number[] => [...unsigned(bytes.length), ...bytes];

const OPERATIONS: Readonly<Record<string, number>> = {
  eq: 0x47,
  ne: 0x48,
  lt: 0x49,
  gt: 0x4a,
  le: 0x4b,
  ge: 0x4c,
  and: 0x4e,
  or: 0x50,
  select: 0x52,
  add: 0xf0,
  sub: 0xf1,
  mul: 0xf2,
  div: 0xf3,
};
const CONSTANTS = [0, 1, NaN];
const CONSTANT_NAMES = ["zero", "one", "missing"];

const [LOAD, LOAD_SPLAT_32, LOAD_SPLAT_64, STORE, LOAD_LOW_64, WIDEN] = [0x00, 0x09, 0x0a, 0x0b, 0x5d, 0x5f];
const [LOOP, REPEAT_IF_NOT_ZERO, END] = [[0x03, 0x40], [0x0d, 0], 0x0b];
const [INTEGER, VECTOR] = [0x7f, 0x7b];
const [RESULT, COUNT, FIRST_ADDRESS] = [0, 1, 2];

function loadOf({ isSingle, varies }: PairInput): number[] {
  if (!isSingle) return access(varies ? LOAD : LOAD_SPLAT_64);
  return [...access(varies ? LOAD_LOW_64 : LOAD_SPLAT_32), ...simd(WIDEN)];
}

function bodyOf(inputs: readonly PairInput[], steps: readonly string[]): number[] {
  const names = [...CONSTANT_NAMES, ...inputs.map((_, n) => `v${n}`), ...steps.map((_, n) => `t${n}`)];
  const local = (name: string): number => FIRST_ADDRESS + inputs.length + names.indexOf(name);
  const word = (name: string): number[] => (name in OPERATIONS ? simd(OPERATIONS[name]) : get(local(name)));
  const fetch = (varying: boolean): number[] =>
    inputs.flatMap((input, n) =>
      input.varies === varying ? [...get(FIRST_ADDRESS + n), ...loadOf(input), ...set(local(`v${n}`))] : [],
    );
  return [
    ...[1, ...unsigned(names.length), VECTOR],
    ...CONSTANTS.flatMap((value, n) => [...both(value), ...set(local(CONSTANT_NAMES[n]))]),
    ...fetch(false),
    ...LOOP,
    ...fetch(true),
    ...steps.flatMap((step, n) => [...step.split(" ").flatMap(word), ...set(local(`t${n}`))]),
    ...[...get(RESULT), ...word(`t${steps.length - 1}`), ...access(STORE), ...advance(RESULT, 16)],
    ...inputs.flatMap(({ isSingle, varies }, n) => (varies ? advance(FIRST_ADDRESS + n, isSingle ? 8 : 16) : [])),
    ...[...advance(COUNT, -2), ...get(COUNT), ...REPEAT_IF_NOT_ZERO, END],
    END,
  ];
}

/**
 * Each step is in postfix order, over the inputs v0, v1 ..., earlier steps t0, t1 ..., `zero`, `one` and `missing`.
 * A comparison sets every bit or none, and a double with every bit set is missing. The last step is the result.
 */
export function pairLoop(inputs: readonly PairInput[], steps: readonly string[]): PairLoop {
  const name = (text: string): number[] => sized([...Buffer.from(text)]);
  const sectionOfOne = (id: number, entry: readonly number[]): number[] => [id, ...sized([1, ...entry])];
  const parameters = new Array<number>(FIRST_ADDRESS + inputs.length).fill(INTEGER);
  const module = Uint8Array.from([
    ...Buffer.from("\0asm\x01\0\0\0"),
    ...sectionOfOne(1, [0x60, ...sized(parameters), 0]), // The function's type.
    ...sectionOfOne(2, [...name("heap"), ...name("memory"), 2, 0, 0]), // The memory that it imports.
    ...sectionOfOne(3, [0]), // The function.
    ...sectionOfOne(7, [...name("loop"), 0, 0]), // Its export.
    ...sectionOfOne(10, sized(bodyOf(inputs, steps))),
  ]);
  return (instantiate(module) as { loop: PairLoop }).loop;
}
