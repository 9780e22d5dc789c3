import js from "@eslint/js";
import globals from "globals";
import tseslint from "typescript-eslint";

// Imports point one way. Each folder of src/ may import only the folders listed for it.
const BASE = ["diagnostics", "system", "fortran", "wasm"];
const METHODS = [...BASE, "grid", "language", "place", "datasets", "functions", "transforms"];
const LAYERS = {
  diagnostics: [],
  wasm: [],
  system: ["diagnostics"],
  fortran: ["diagnostics"],
  language: ["diagnostics"],
  grid: ["diagnostics", "wasm"],
  place: ["diagnostics", "grid"],
  datasets: [...BASE, "grid"],
  functions: [...BASE, "grid", "place"],
  transforms: [...BASE, "grid"],
  evaluate: METHODS,
  report: [...METHODS, "evaluate"],
  plot: [...METHODS, "evaluate", "report"],
  save: [...METHODS, "evaluate", "report"],
  commands: [...METHODS, "evaluate", "report", "plot", "save"],
  assist: [...METHODS, "evaluate", "report", "plot", "commands"],
};
const FOLDERS = [...Object.keys(LAYERS), "session", "cli"];

function layerRule([folder, allowed]) {
  const forbidden = FOLDERS.filter((other) => other !== folder && !allowed.includes(other));
  const pattern = { regex: `^(\\.\\./)+(${[...forbidden, "kernel"].join("|")})/`, message: "Imports point one way." };
  return { files: [`src/${folder}/**`], rules: { "no-restricted-imports": ["error", { patterns: [pattern] }] } };
}

export default tseslint.config(
  { ignores: ["dist", "output", ".venv", "src/language/ferret.ohm-bundle.*", "src/wasm/kernels.bundle.ts"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: { "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }] },
  },
  {
    files: ["src/**/*.ts", "kernel/**/*.ts"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  ...Object.entries(LAYERS).map(layerRule),
  {
    files: ["kernel/**"],
    rules: {
      "no-restricted-imports": ["error", { patterns: [{ regex: "/src/", message: "The kernel knows no Ferret." }] }],
    },
  },
);
