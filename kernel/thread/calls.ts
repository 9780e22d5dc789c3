// What passes between the main thread and the interpreter's.
import type { Interpreter } from "../interpreter.js";

export type Method = keyof Interpreter;
export type Result<Name extends Method> = Awaited<ReturnType<Interpreter[Name]>>;

export interface ThreadCall {
  readonly method: Method;
  readonly args: readonly unknown[];
}

export type ThreadReport<Output> =
  | { readonly kind: "output"; readonly output: Output }
  /** The end of a call or, the first time, of starting. */
  | { readonly kind: "result"; readonly value?: unknown }
  | { readonly kind: "failure"; readonly message: string };

export interface ThreadData<Settings> {
  readonly settings: Settings;
  readonly interruptFlag: Int32Array;
  /** How many outputs have been sent and not yet taken. */
  readonly backlog: Int32Array;
}
