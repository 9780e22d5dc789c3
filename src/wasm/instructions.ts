// The few WebAssembly instructions that a formula's loop needs, as bytes. The numbers are the opcodes
// of the specification's binary format.

export type Bytes = readonly number[];

export const INTEGER_TYPE = 0x7f;
export const VECTOR_TYPE = 0x7b;

const LOCAL_GET = 0x20;
const LOCAL_SET = 0x21;
const INTEGER_CONSTANT = 0x41;
const INTEGER_ADD = 0x6a;
const VECTOR_PREFIX = 0xfd;
const VECTOR_CONSTANT = 0x0c;

/** In seven-bit groups, the lowest first. */
export function unsigned(value: number): Bytes {
  return value < 0x80 ? [value] : [0x80 | (value & 0x7f), ...unsigned(value >> 7)];
}

/** The bytes, after their count. */
export function sized(bytes: Bytes): Bytes {
  return [...unsigned(bytes.length), ...bytes];
}

export function vectorInstruction(opcode: number): Bytes {
  return [VECTOR_PREFIX, ...unsigned(opcode)];
}

/** With no promise of alignment, and no offset. */
function memoryAccess(opcode: number): Bytes {
  return [...vectorInstruction(opcode), 0, 0];
}

export const LOAD_TWO_DOUBLES = memoryAccess(0x00);
export const LOAD_ONE_DOUBLE_TWICE = memoryAccess(0x0a);
export const LOAD_TWO_SINGLES = memoryAccess(0x5d);
export const LOAD_ONE_SINGLE_TWICE = memoryAccess(0x09);
export const WIDEN_SINGLES = vectorInstruction(0x5f);
export const STORE_TWO_DOUBLES = memoryAccess(0x0b);

export const LOOP: Bytes = [0x03, 0x40];
export const REPEAT_IF_NOT_ZERO: Bytes = [0x0d, 0];
export const END: Bytes = [0x0b];

/** The opcodes of operations on two doubles at once. */
export const PAIR_OPERATIONS: Readonly<Record<string, number>> = {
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

/** Pushes a vector that has this double twice. */
export function pairOf(value: number): Bytes {
  const bytes = new Uint8Array(Float64Array.of(value, value).buffer);
  return [...vectorInstruction(VECTOR_CONSTANT), ...bytes];
}

export function getLocal(local: number): Bytes {
  return [LOCAL_GET, ...unsigned(local)];
}

export function setLocal(local: number): Bytes {
  return [LOCAL_SET, ...unsigned(local)];
}

/** Adds a number from -64 to 63 to an integer. */
export function addToLocal(local: number, step: number): Bytes {
  return [...getLocal(local), INTEGER_CONSTANT, step & 0x7f, INTEGER_ADD, ...setLocal(local)];
}

const SECTIONS = { type: 1, import: 2, function: 3, export: 7, code: 10 };
const FUNCTION_TYPE = 0x60;
const FUNCTION_KIND = 0;
const MEMORY_KIND = 2;

function nameBytes(text: string): Bytes {
  return sized([...Buffer.from(text)]);
}

function sectionOfOne(id: number, entry: Bytes): Bytes {
  return [id, ...sized([1, ...entry])];
}

/** A module that imports the heap, and exports one function of integers that gives no result. */
export function moduleOfOne(name: string, parameterCount: number, body: Bytes): Uint8Array<ArrayBuffer> {
  const parameters = new Array<number>(parameterCount).fill(INTEGER_TYPE);
  const anySize = [0, 0];
  return Uint8Array.from([
    ...Buffer.from("\0asm\x01\0\0\0"),
    ...sectionOfOne(SECTIONS.type, [FUNCTION_TYPE, ...sized(parameters), 0]),
    ...sectionOfOne(SECTIONS.import, [...nameBytes("heap"), ...nameBytes("memory"), MEMORY_KIND, ...anySize]),
    ...sectionOfOne(SECTIONS.function, [0]),
    ...sectionOfOne(SECTIONS.export, [...nameBytes(name), FUNCTION_KIND, 0]),
    ...sectionOfOne(SECTIONS.code, sized(body)),
  ]);
}
