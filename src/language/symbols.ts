const SIGNIFICANT_LETTERS = 120;

function keyOf(name: string): string {
  return name.slice(0, SIGNIFICANT_LETTERS).toUpperCase();
}

/** Named pieces of text, which `($name)` puts into a command. Names have no letter case. */
export class SymbolStore {
  /** Nothing for one that is computed at each use. */
  private readonly values = new Map<string, string | undefined>();
  readonly #computed = new Map<string, () => string>();
  private readonly permanent = new Set<string>();

  get(name: string): string | undefined {
    const key = keyOf(name);
    return this.values.has(key) ? (this.values.get(key) ?? this.#computed.get(key)?.()) : undefined;
  }

  /** A function gives the value afresh at each use, as the clock's symbols need. */
  set(name: string, value: string | (() => string)): void {
    if (typeof value === "function") this.#computed.set(keyOf(name), value);
    this.values.set(keyOf(name), typeof value === "function" ? undefined : value);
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
