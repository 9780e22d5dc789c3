// What a format gives when it opens a file: a header, and functions that read. They stay out of a session's state.
import type { Attribute } from "../grid/attributes.js";
import type { Scratch } from "../grid/scratch.js";
import type { Slab } from "../grid/slab.js";
import type { Values } from "../grid/values.js";
import type { Dataset, DatasetHeader, DataVariable, Storage, VariableHeader } from "./dataset.js";
import { withVariables } from "./features/collection.js";
import type { Origin } from "./origin.js";
import type { StrideSteps } from "./strided-slab.js";

/** How a variable's values are read. Only `read` is needed: the others let a format do better. */
export interface VariableAccess {
  /** The values over a slab that lies within the variable. The caller does not write to them. */
  read(slab: Slab, scratch?: Scratch): Values;
  /** The values at the indices from each `lo` to each `hi`, `steps` apart. */
  readStrided?(slab: Slab, steps: StrideSteps): Values;
  /** Takes the slabs that are about to be read, in their order. */
  expect?(slabs: readonly Slab[], steps?: StrideSteps): void;
  /** For each direction, the length of the pieces that are stored together. A reversed axis has its short one first. */
  readonly chunkShape?: readonly number[];
  /** Where each file of a series is packed in its own way: the attributes in the file that was read last. */
  latestAttributes?(): readonly Attribute[];
}

export interface StoredVariable extends VariableHeader, VariableAccess {}

export interface StoredDataset extends DatasetHeader<StoredVariable> {
  /**
   * Changes whenever reading could give other values, so that cached results follow. The evaluator asks once
   * per command, and a reader may throw here if its file has changed in a way that it cannot follow.
   */
  version(): string;
  /** Whether opening it again might find other variables or longer axes. */
  hasChanged?(): boolean;
  /** Lets go of its files. A later read opens them again. */
  close(): void;
}

function headerOf(variable: StoredVariable): VariableHeader {
  const {
    read: _read,
    readStrided: _strided,
    expect: _expect,
    chunkShape: _chunks,
    latestAttributes: _latest,
    ...header
  } = variable;
  return header;
}

/** A variable like another whose values lie at other indices, so that none of the other's ways of reading holds. */
export function readingBy(variable: StoredVariable, read: VariableAccess["read"]): StoredVariable {
  return { ...headerOf(variable), read };
}

/** The plain data of what was opened. The session may change it, and the readers never see that. */
export function datasetOf(stored: StoredDataset, origin: Origin): Dataset {
  const { version: _version, hasChanged: _hasChanged, close: _close, variables, features, ...header } = stored;
  const plain = variables.map((variable, index): DataVariable => {
    const storage: Storage = { kind: "file", origin, index, name: variable.name };
    return { ...headerOf(variable), storage };
  });
  const counterpart = (variable: StoredVariable): DataVariable => plain[variables.indexOf(variable)];
  return { ...header, origin, variables: plain, features: features && withVariables(features, counterpart) };
}
