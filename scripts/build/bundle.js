// Bundles the program into dist/. One file loads several times faster than hundreds of modules, and
// what is imported with `import()` does no work until its first use.
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));

// Needed at every start or made of many small modules, so they go into the bundle. The rest load from node_modules.
const BUNDLED = [
  "ohm-js",
  "netcdfjs",
  "fastest-levenshtein",
  "kdbush",
  "flatbush",
  "delaunator",
  "fft.js",
  "d3-array",
  "d3-scale-chromatic",
];

const SHEBANG = "#!/usr/bin/env node\n";

const COMMON = {
  bundle: true,
  platform: "node",
  target: "node20",
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  logLevel: "warning",
};

/**
 * V8 can cache the bytecode of a script but not of a module, so a program is a script and a launcher.
 * The launcher is CommonJS, which spares Node the loading of its module loader.
 */
async function buildProgram(name, entry, banner = "") {
  const { outputFiles } = await build({
    ...COMMON,
    entryPoints: [entry],
    format: "cjs",
    minifyWhitespace: true,
    lineLimit: 200,
    define: { "import.meta": "importMeta" },
    banner: { js: '"use strict";' },
    write: false,
  });
  const script = outputFiles[0].text
    // A cached script cannot use import(), so the launcher lends it its own.
    .replaceAll(/\bimport\(/g, "importModule(")
    // Where each part of an Ohm grammar stood in its source serves only Ohm's tracer, and is slow to rebuild.
    .replaceAll(/\{\s*"sourceInterval":\s*\[[\d\s,]+\]\s*\}/g, "{}")
    // esbuild escapes all but regular expressions. Text that is pure ASCII needs no decoding.
    .replaceAll(/[\u0080-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
  writeFileSync(`dist/chunks/${name}.cjs`, script);
  await build({
    ...COMMON,
    entryPoints: ["src/cli/launch.ts"],
    outfile: `dist/${name}.cjs`,
    format: "cjs",
    define: { "import.meta.url": "ownUrl" },
    banner: { js: `${banner}"use strict";\nconst ownUrl = require("node:url").pathToFileURL(__filename).href;` },
  });
}

rmSync("dist/chunks", { recursive: true, force: true });
mkdirSync("dist/chunks", { recursive: true });
writeFileSync("dist/chunks/finder.js", "export const resolve = (specifier) => import.meta.resolve(specifier);\n");
await Promise.all([
  buildProgram("cli", "src/cli/main.ts", SHEBANG),
  buildProgram("session-worker", "src/cli/session-worker.ts"),
  build({
    ...COMMON,
    entryPoints: { index: "src/index.ts", kernel: "src/cli/jupyter/main.ts" },
    outdir: "dist",
    chunkNames: "chunks/[name]-[hash]",
    splitting: true,
    format: "esm",
  }),
]);
// The manual gives this name for running the program from a clone.
writeFileSync("dist/cli.js", `${SHEBANG}import "./cli.cjs";\n`);
for (const program of ["dist/cli.cjs", "dist/cli.js"]) chmodSync(program, 0o755);
