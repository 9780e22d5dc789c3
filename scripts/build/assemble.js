// A step of the build: assembles the .wat files of this folder into a module that holds their bytes.
//
// They are the busiest loops, mostly two doubles or four singles at a time. Arguments named for arrays are byte
// addresses, and a count is a positive whole number of vectors' worth unless it says otherwise. Each kernel has a plain
// loop inWasm its caller that says what it does.
import { readFileSync, writeFileSync } from "node:fs";
import compile from "watr/compile";

const inWasm = (name) => new URL(`../../src/wasm/${name}`, import.meta.url);
const functions = ["decoding", "reducing", "interpolating"].map((name) => readFileSync(inWasm(`${name}.wat`), "utf8"));
const bytes = Buffer.from(compile(`(module (memory (export "memory") 2048 2048)\n${functions.join("\n")})`));
writeFileSync(inWasm("kernels.bundle.ts"), `export const KERNELS_BASE64: string = "${bytes.toString("base64")}";\n`);
