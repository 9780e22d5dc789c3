// One script's listing on either program.
import { createHash } from "node:crypto";
import { copyFileSync, cpSync, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { tmpdir, userInfo } from "node:os";
import { basename, join } from "node:path";
import { kindOf } from "../../src/system/search-path.js";
import { type Engine, type Engines, type Run, run } from "./engine.js";
import type { Layout } from "./installation.js";
import { resultsOf } from "./listing.js";

export interface Script {
  readonly path: string;
  /** Folders of the scripts that it calls, and of the data that it reads. */
  readonly go: readonly string[];
  readonly data: readonly string[];
  /** A folder to copy to ./data, as NOAA's scripts write there. */
  readonly privateData?: string;
  /** Whether the text alone decides the listing. A user's data may change between runs. */
  readonly cacheable: boolean;
}

export const CACHE = join(tmpdir(), `ferret-conformance-listings-${userInfo().uid}`);
const CALL = /\bgo\s+"?([\w.-]+)/gi;
const SECONDS = 60;

/** The text of a script, and of every script in these folders that it calls. */
export function sourceOf(path: string, folders: readonly string[]): string {
  const texts = new Map<string, string>();
  const pending = [path];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const text = readFileSync(next, "utf8");
    texts.set(next, text);
    for (const [, name] of text.matchAll(CALL)) {
      const places = folders.map((folder) => join(folder, name.includes(".") ? name : `${name}.jnl`));
      const called = places.find((place) => kindOf(place) === "file" && !texts.has(place));
      if (called !== undefined) pending.push(called);
    }
  }
  return [...texts.values()].join("\n");
}

function wholeSource(script: Script, layout: Layout): string {
  return sourceOf(script.path, [...script.go, ...layout.tools, layout.examples]);
}

export async function runScript(script: Script, engine: Engine): Promise<Run & { results: string[] }> {
  const name = basename(script.path);
  const prepare = (folder: string) => {
    if (script.privateData) cpSync(script.privateData, join(folder, "data"), { recursive: true, dereference: true });
    copyFileSync(script.path, join(folder, name));
  };
  const data = script.privateData ? ["data"] : script.data;
  const done = await run(engine, { script: name, prepare, go: script.go, data, seconds: SECONDS });
  return { ...done, results: resultsOf(done.out, wholeSource(script, engine.layout)) };
}

/** PyFerret's results, from an earlier run if there was one. */
export async function expectedResults(script: Script, { pyferret, stamp }: Engines): Promise<string[]> {
  const key = JSON.stringify([stamp, pyferret.layout, script, wholeSource(script, pyferret.layout)]);
  const cached = join(CACHE, `${createHash("sha256").update(key).digest("hex")}.json`);
  if (existsSync(cached)) return JSON.parse(readFileSync(cached, "utf8")) as string[];

  const { status, results } = await runScript(script, pyferret);
  if (script.cacheable && status !== "timeout") {
    mkdirSync(CACHE, { recursive: true, mode: 0o700 });
    writeFileSync(`${cached}.${process.pid}`, JSON.stringify(results));
    renameSync(`${cached}.${process.pid}`, cached);
  }
  return results;
}
