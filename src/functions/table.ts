import { BUILT_IN_FUNCTIONS } from "./built-in.js";
import type { FunctionDeclaration } from "./declaration.js";

/** The functions that a session knows: ours, and those that the user has added. */
export class FunctionTable {
  private readonly byName = new Map<string, FunctionDeclaration>();

  constructor() {
    for (const declaration of BUILT_IN_FUNCTIONS) this.add(declaration);
  }

  add(declaration: FunctionDeclaration): void {
    for (const name of [declaration.name, ...(declaration.aliases ?? [])])
      this.byName.set(name.toUpperCase(), declaration);
  }

  find(name: string): FunctionDeclaration | undefined {
    return this.byName.get(name.toUpperCase());
  }

  get names(): string[] {
    return [...this.byName.keys()];
  }

  get all(): FunctionDeclaration[] {
    return [...new Set(this.byName.values())];
  }
}
