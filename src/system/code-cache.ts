// Compiling the program takes longer than most scripts do, so V8's bytecode is kept in dist/cache after the first run.
import { isAscii } from "node:buffer";
import { accessSync, constants, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import type * as V8 from "node:v8";
import { Script } from "node:vm";
import { PACKAGE_ROOT } from "./package-root.js";

/** Names that a file may use besides `module` and `exports`, such as `require`. */
export type Bindings = Readonly<Record<string, unknown>>;

const CACHE_FOLDER = join(PACKAGE_ROOT, "dist", "cache");

/** V8 checks its own version and flags, but only the length of the source. So an entry starts with the source itself. */
function storedEntry(entry: string, parts: readonly Buffer[]): { source: Buffer; bytecode: Buffer } | undefined {
  try {
    const stored = readFileSync(entry);
    let end = 0;
    const isCurrent = parts.every((part) => part.equals(stored.subarray(end, (end += part.length))));
    return isCurrent ? { source: stored.subarray(0, end), bytecode: stored.subarray(end) } : undefined;
  } catch {
    return undefined;
  }
}

function canWrite(folder: string): boolean {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Several programs may start at once, and none may see half an entry. A full disk costs only speed. */
function store(entry: string, source: Buffer, bytecode: Buffer): void {
  const draft = `${entry}.${Math.random().toString(36).slice(2)}`;
  try {
    writeFileSync(draft, Buffer.concat([source, bytecode]));
    renameSync(draft, entry);
  } catch {
    rmSync(draft, { force: true });
  }
}

/** V8 usually compiles a function when it is first called, which would leave most of them out of the cache. */
function compileEverything(text: string, filename: string): Script {
  const { setFlagsFromString } = createRequire(filename)("node:v8") as typeof V8;
  setFlagsFromString("--no-lazy");
  try {
    // With the same origin as a script whose cache was refused, V8 would hand back that one, which is lazy.
    return new Script(text, { filename, columnOffset: 1 });
  } finally {
    setFlagsFromString("--lazy");
  }
}

function compile(parts: readonly Buffer[], filename: string, entry: string): Script {
  const stored = storedEntry(entry, parts);
  const source = stored?.source ?? Buffer.concat(parts);
  const text = source.toString(isAscii(source) ? "latin1" : "utf8");
  const cached = stored && new Script(text, { filename, cachedData: stored.bytecode });
  if (cached && !cached.cachedDataRejected) return cached;
  if (!canWrite(dirname(entry))) return cached ?? new Script(text, { filename });
  const script = compileEverything(text, filename);
  store(entry, source, script.createCachedData());
  return script;
}

/** Runs a CommonJS file and gives its exports. Where the cache cannot be written, it is compiled each time. */
export function runCached(path: string, bindings: Bindings, cacheFolder = CACHE_FOLDER): unknown {
  const opening = `(function (${["module", "exports", ...Object.keys(bindings)].join(", ")}) {`;
  const parts = [Buffer.from(opening), readFileSync(path), Buffer.from("\n})")];
  const entry = join(cacheFolder, `${basename(path)}-${process.version}-${process.arch}`);
  const module = { exports: {} };
  const body = compile(parts, path, entry).runInThisContext() as (...values: unknown[]) => void;
  body(module, module.exports, ...Object.values(bindings));
  return module.exports;
}
