// Users' own functions: JavaScript modules in the folders of FER_EXTERNAL_FUNCTIONS.
import { pathToFileURL } from "node:url";
import { FerretError } from "../diagnostics/errors.js";
import type { Scope } from "../evaluate/scope.js";
import type { Computation, FunctionDeclaration } from "../functions/declaration.js";
import * as toolkit from "../functions/toolkit.js";

/** What is wrong with something that should be a function's declaration, if anything is. */
function faultOf(candidate: unknown): string | undefined {
  const { kind, name, parameters, apply, compute, axes } = Object(candidate) as Record<string, unknown>;
  if (typeof name !== "string" || !/^[A-Za-z]\w*$/.test(name)) return "its name must be a word";
  if (!Array.isArray(parameters) || parameters.some((each) => typeof each?.name !== "string"))
    return `${name} needs a list of named parameters`;
  if (kind === "elementwise") return typeof apply === "function" ? undefined : `${name} needs an apply function`;
  if (kind !== "field") return `the kind of ${name} must be "elementwise" or "field"`;
  if (!Array.isArray(axes) || axes.length !== 6) return `${name} needs six result axes`;
  return typeof compute === "function" ? undefined : `${name} needs a compute function`;
}

/** An argument may lie in the kernels' memory, and a user's code may well take its `buffer` to start with it. */
function withOwnBuffers(computation: Computation): Computation {
  const fields = computation.fields.map((field) =>
    Array.isArray(field.values) || field.values.byteOffset === 0 ? field : { ...field, values: field.values.slice() },
  );
  return { ...computation, fields };
}

/** What a user's function throws is reported under its name, and not as a fault of ours. */
function guarded(declaration: FunctionDeclaration, path: string): FunctionDeclaration {
  const guard =
    <A extends unknown[], R>(run: (...args: A) => R) =>
    (...args: A): R => {
      try {
        return run(...args);
      } catch (error) {
        if (error instanceof FerretError) throw error;
        throw new FerretError(`error in external function ${declaration.name}: ${(error as Error)?.message ?? error}`, {
          details: [`It is in ${path}`],
        });
      }
    };
  const described = {
    name: declaration.name.toUpperCase(),
    summary: declaration.summary ?? "",
    example: declaration.example ?? "",
  };
  if (declaration.kind === "elementwise") return { ...declaration, ...described, apply: guard(declaration.apply) };
  return declaration.kind === "field"
    ? { ...declaration, ...described, compute: guard((given) => declaration.compute(withOwnBuffers(given))) }
    : declaration;
}

async function declarationsIn(path: string): Promise<FunctionDeclaration[]> {
  const { default: exported } = (await import(pathToFileURL(path).href)) as { default: unknown };
  const declarations = [typeof exported === "function" ? await exported(toolkit) : exported].flat();
  const fault = declarations.map(faultOf).find((each) => each !== undefined);
  if (fault !== undefined) throw new Error(`its default export is not a function's declaration: ${fault}`);
  return (declarations as FunctionDeclaration[]).map((declaration) => guarded(declaration, path));
}

/** A module that cannot be used gets a note, and the session goes on without it. */
export async function loadExternalFunctions({
  paths,
  functions,
  monitor,
}: Pick<Scope, "paths" | "functions" | "monitor">): Promise<void> {
  for (const path of paths.entries("FER_EXTERNAL_FUNCTIONS").filter((entry) => /\.[cm]?js$/.test(entry))) {
    try {
      for (const declaration of await declarationsIn(path)) {
        if (functions.find(declaration.name))
          monitor.note(`${declaration.name} in ${path} is not used: there is already a function of that name`);
        else functions.add(declaration);
      }
    } catch (error) {
      monitor.note(`${path} is not used: ${(error as Error)?.message ?? error}`);
    }
  }
}
