// Reads a variable as the session has it. From the inside out: its storage, then the strides of SET AXIS, then the
// flags, scale and offset of SET VARIABLE. Each setting is a field of the variable, so one never undoes another.
import { DIMENSIONS } from "../grid/dimensions.js";
import { wholeSlab } from "../grid/extent.js";
import type { Scratch } from "../grid/scratch.js";
import { SINGLE, sizeOf, type Slab, withRange } from "../grid/slab.js";
import { missingValues, type Numbers, reframe, type Values } from "../grid/values.js";
import { readJoined } from "./aggregate/joining.js";
import { readCollected } from "./collect/storage.js";
import type { Adjustment, DataVariable, DefinedStorage, Storage, Stride, VariableHeader } from "./dataset.js";
import type { StoredVariable } from "./stored.js";
import { readIndexByIndex, type StrideSteps } from "./strided-slab.js";

const AS_STORED: Adjustment = { flags: [], scale: 1, offset: 0 };

export function adjustmentOf(variable: DataVariable | undefined): Adjustment {
  return variable?.adjustment ?? AS_STORED;
}

function adjusted(stored: Numbers, { flags, scale, offset }: Adjustment): Float64Array {
  const asStored = stored instanceof Float32Array ? flags.map(Math.fround) : flags;
  const values = new Float64Array(stored.length);
  for (let i = 0; i < values.length; i++) values[i] = asStored.includes(stored[i]) ? NaN : stored[i] * scale + offset;
  return values;
}

export function storedIndex({ step, offset }: Stride, index: number): number {
  return offset + 1 + (index - 1) * step;
}

/** What reads the kinds of storage that lie outside a session's state. */
export interface StorageReaders {
  file(storage: Extract<Storage, { kind: "file" }>): StoredVariable;
  defined(storage: DefinedStorage, slab: Slab): Values;
}

/** The indices that a variable fills. */
export function filledSlab({ grid, ranges }: VariableHeader): Slab {
  return wholeSlab(grid.axes, ranges);
}

/** The nearest slab that a variable fills. */
function within(variable: DataVariable, slab: Slab): Slab {
  const whole = filledSlab(variable);
  return slab.map(({ lo, hi }, d) => {
    const clamp = (index: number): number => Math.max(whole[d].lo, Math.min(whole[d].hi, index));
    return { lo: clamp(lo), hi: clamp(hi) };
  });
}

/** A member's values, missing beyond its own ends. */
function readMember(variable: DataVariable, slab: Slab, readers: StorageReaders): Values {
  const inside = within(variable, slab);
  return reframe(readVariable(variable, inside, readers), inside, slab);
}

/** What the source does not fill is missing. */
function readReshaped(source: DataVariable, onto: DataVariable, slab: Slab, readers: StorageReaders): Values {
  const whole = wholeSlab(onto.grid.axes);
  const stored = readVariable(source, filledSlab(source), readers);
  const values = missingValues(source.type, sizeOf(whole));
  for (let i = 0; i < Math.min(values.length, stored.length); i++) values[i] = stored[i];
  return reframe(values, whole, slab);
}

function readStorage(variable: DataVariable, slab: Slab, readers: StorageReaders, scratch?: Scratch): Values {
  const { storage, type } = variable;
  switch (storage.kind) {
    case "file":
      return readers.file(storage).read(slab, scratch);
    case "memory":
      return reframe(storage.values, storage.slab, slab);
    case "absent":
      return missingValues(type, sizeOf(slab));
    case "view":
      return readVariable(storage.of, slab, readers);
    case "reshaped":
      return readReshaped(storage.of, variable, slab, readers);
    case "defined":
      return readers.defined(storage, slab);
    case "collected":
      return readCollected(storage, type, slab);
    case "stacked": {
      const { members, along } = storage;
      const { lo, hi } = slab[along];
      const parts = members.slice(lo - 1, hi).map((member, n) => ({
        range: { lo: lo + n, hi: lo + n },
        read: () => readMember(member, withRange(slab, along, SINGLE), readers),
      }));
      return readJoined(type, slab, along, parts);
    }
  }
}

/** The stored indices of a slab's corners. */
function storedSlab({ strides }: DataVariable, slab: Slab): Slab {
  return slab.map((range, d) => {
    const stride = strides?.[d];
    return stride ? { lo: storedIndex(stride, range.lo), hi: storedIndex(stride, range.hi) } : range;
  });
}

function stepsOf({ strides }: DataVariable): StrideSteps | undefined {
  return strides?.some(Boolean) ? DIMENSIONS.map((d) => strides[d]?.step ?? 1) : undefined;
}

function readStrided(variable: DataVariable, slab: Slab, steps: StrideSteps, readers: StorageReaders): Values {
  const { storage, type } = variable;
  const native = storage.kind === "file" ? readers.file(storage).readStrided?.(slab, steps) : undefined;
  return native ?? readIndexByIndex(type, slab, steps, (part) => readStorage(variable, part, readers));
}

/** The values over a slab of the variable's grid as it is now. The caller does not write to them. */
export function readVariable(variable: DataVariable, slab: Slab, readers: StorageReaders, scratch?: Scratch): Values {
  const { adjustment } = variable;
  const steps = stepsOf(variable);
  const values = steps
    ? readStrided(variable, storedSlab(variable, slab), steps, readers)
    : readStorage(variable, slab, readers, scratch);
  return adjustment ? adjusted(values as Numbers, adjustment) : values;
}

/** Passes the slabs that `readVariable` is about to be asked for on to the files that hold them. */
export function expectReads(variable: DataVariable, slabs: readonly Slab[], readers: StorageReaders): void {
  const { storage } = variable;
  const steps = stepsOf(variable);
  if (storage.kind === "file") {
    readers.file(storage).expect?.(
      slabs.map((slab) => storedSlab(variable, slab)),
      steps,
    );
    return;
  }
  // With strides, the other kinds are read index by index, and not in these slabs.
  if (steps) return;
  if (storage.kind === "view") expectReads(storage.of, slabs, readers);
  if (storage.kind !== "stacked") return;
  const { members, along } = storage;
  const shares = members.map((): Slab[] => []);
  for (const slab of slabs) {
    const layer = withRange(slab, along, SINGLE);
    for (let n = slab[along].lo - 1; n < slab[along].hi; n++) shares[n].push(within(members[n], layer));
  }
  members.forEach((member, n) => shares[n].length > 0 && expectReads(member, shares[n], readers));
}

/** A variable like another, with its values elsewhere and no settings of its own. */
export function withStorage(variable: DataVariable, storage: Storage): DataVariable {
  const { adjustment: _adjustment, strides: _strides, outputType: _outputType, ...header } = variable;
  return { ...header, attributes: [...variable.attributes], storage };
}

/** A variable, and all those that it reads through. */
export function underlying(variable: DataVariable): DataVariable[] {
  const { storage } = variable;
  const sources = "of" in storage ? [storage.of] : storage.kind === "stacked" ? storage.members : [];
  return [variable, ...sources.flatMap(underlying)];
}
