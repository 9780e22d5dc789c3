// All that dist/cli.cjs and dist/session-worker.cjs hold: each starts the bundle of its own name through the code cache.
import { createRequire } from "node:module";
import { basename, dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { runCached } from "../system/code-cache.js";

const launcher = fileURLToPath(import.meta.url);
const bundle = join(dirname(launcher), "chunks", basename(launcher));
const load = createRequire(launcher);

/** Together these take longer to load than a short script takes to run, and few scripts use them. */
const DEFERRED = ["node:crypto", "node:child_process"];

/** The bundle looks up an imported name each time that it uses it, so a stand-in can put off the loading until then. */
function requireLazily(name: string): unknown {
  return DEFERRED.includes(name) ? new Proxy({}, { get: (_, key) => load(name)[key] }) : load(name);
}

/** Only a module can ask where another is, so the build leaves one beside the bundle. */
async function resolveModule(specifier: string): Promise<string> {
  const finder = await import(pathToFileURL(join(dirname(bundle), "finder.js")).href);
  return finder.resolve(specifier);
}

runCached(bundle, {
  require: requireLazily,
  importMeta: { url: pathToFileURL(bundle).href, resolve: resolveModule },
  importModule: (specifier: string) => import(specifier),
});
