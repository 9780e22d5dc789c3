import type { Dataset } from "../datasets/dataset.js";
import type { Attribute, StoredType } from "../grid/attributes.js";
import type { Call, Expression } from "../language/syntax.js";

/** A variable made by LET. It holds an expression, and no values. */
export interface Definition {
  /** In the letter case that the user typed. */
  name: string;
  readonly expression: Expression;
  /** LET/D=name ties it to one data set. A bare LET/D ("any") yields to a file's variable of the same name. */
  readonly owner?: Dataset | "any";
  title?: string;
  units?: string;
  missing?: number;
  /** The type that SAVE writes. */
  storedType?: StoredType;
  attributes: Attribute[];
  /** The attributes that it had from the start. Those that it inherits or gains later follow, in their own order. */
  firstAttributes?: readonly string[];
  /** The names of the axes that LOAD found it on. They are in use, and cannot be cancelled. */
  loadedOn?: readonly string[];
  /** The variable that REPEAT/NAME counts with. */
  readonly isCounter?: boolean;
  /** The numbers of its calls of functions that vary. */
  callIds?: Map<Call, number>;
}

export class DefinitionStore {
  private readonly byName = new Map<string, Definition[]>();
  private readonly inOrder = new Set<Definition>();

  /** Oldest first. */
  get all(): Definition[] {
    return [...this.inOrder];
  }

  named(name: string): readonly Definition[] {
    return this.byName.get(name.toUpperCase()) ?? [];
  }

  find(name: string, owner?: Definition["owner"]): Definition | undefined {
    return this.named(name).find((definition) => definition.owner === owner);
  }

  /** Replaces any definition of the same name and owner. */
  define(definition: Definition): void {
    const previous = this.find(definition.name, definition.owner);
    if (previous) this.remove(previous);
    this.byName.set(definition.name.toUpperCase(), [...this.named(definition.name), definition]);
    this.inOrder.add(definition);
  }

  remove(definition: Definition): void {
    const others = this.named(definition.name).filter((each) => each !== definition);
    if (others.length > 0) this.byName.set(definition.name.toUpperCase(), others);
    else this.byName.delete(definition.name.toUpperCase());
    this.inOrder.delete(definition);
  }
}
