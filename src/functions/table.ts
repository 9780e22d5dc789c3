import { BUILT_IN_FUNCTIONS } from "./built-in.js";
import type { KnownFunction } from "./declaration.js";

/** The functions that a session knows: ours, and those that the user has added. */
export class FunctionTable {
  private readonly byName = new Map<string, KnownFunction>();

  constructor() {
    for (const declaration of BUILT_IN_FUNCTIONS) this.add(declaration);
  }

  add(declaration: KnownFunction): void {
    for (const name of [declaration.name, ...(declaration.aliases ?? [])])
      this.byName.set(name.toUpperCase(), declaration);
  }

  find(name: string): KnownFunction | undefined {
    return this.byName.get(name.toUpperCase());
  }

  get names(): string[] {
    return [...this.byName.keys()];
  }

  get all(): KnownFunction[] {
    return [...new Set(this.byName.values())];
  }
}
