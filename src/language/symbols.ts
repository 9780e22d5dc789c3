const SIGNIFICANT_LETTERS = 120;

function keyOf(name: string): string {
  return name.slice(0, SIGNIFICANT_LETTERS).toUpperCase();
}

/** Named pieces of text, which `($name)` puts into a command. Names have no letter case. */
export class SymbolStore {
  private readonly values = new Map<string, string | (() => string)>();
  private readonly permanent = new Set<string>();

  get(name: string): string | undefined {
    const value = this.values.get(keyOf(name));
    return typeof value === "function" ? value() : value;
  }

  /** A function gives the value afresh at each use, as the clock's symbols need. */
  set(name: string, value: string | (() => string)): void {
    this.values.set(keyOf(name), value);
  }

  /** Sets one of the program's own symbols, which CANCEL SYMBOL leaves. */
  setPermanent(name: string, value: string | (() => string)): void {
    this.set(name, value);
    this.permanent.add(keyOf(name));
  }

  delete(name: string): void {
    if (!this.permanent.has(keyOf(name))) this.values.delete(keyOf(name));
  }

  get names(): string[] {
    return [...this.values.keys()];
  }
}
