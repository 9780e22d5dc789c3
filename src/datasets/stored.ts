// What a format gives when it opens a file: a header, and functions that read. They stay out of a session's state.
import type { Attribute } from "../grid/attributes.js";
import type { Scratch } from "../grid/scratch.js";
import type { Slab } from "../grid/slab.js";
import type { Values } from "../grid/values.js";
import type { Dataset, DatasetHeader, DataVariable, Storage, VariableHeader } from "./dataset.js";
import { withVariables } from "./features/collection.js";
import type { Origin } from "./origin.js";

export interface StoredVariable extends VariableHeader {
  /** The values over a slab that lies within the variable. The caller does not write to them. */
  read(slab: Slab, scratch?: Scratch): Values;
  /** Where each file of a series is packed in its own way: the attributes in the file that was read last. */
  latestAttributes?(): readonly Attribute[];
}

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

/** The plain data of what was opened. The session may change it, and the readers never see that. */
export function datasetOf(stored: StoredDataset, origin: Origin): Dataset {
  const { version: _version, hasChanged: _hasChanged, close: _close, variables, features, ...header } = stored;
  const plain = variables.map(({ read: _read, latestAttributes: _latest, ...variable }, index): DataVariable => {
    const storage: Storage = { kind: "file", origin, index, name: variable.name };
    return { ...variable, storage };
  });
  const counterpart = (variable: StoredVariable): DataVariable => plain[variables.indexOf(variable)];
  return { ...header, origin, variables: plain, features: features && withVariables(features, counterpart) };
}
