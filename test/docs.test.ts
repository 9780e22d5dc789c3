import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { referencePages } from "../scripts/docs/reference-pages.js";
import { PACKAGE_ROOT } from "../src/system/package-root.js";
import { assertClose, TestSession } from "./support/ferret.js";

const read = (path: string) => readFileSync(join(PACKAGE_ROOT, path), "utf8");

function codeBlocks(path: string, language: string) {
  const blocks = [...read(path).matchAll(/^```(\w*)\n(.*?)^```$/gms)];
  return blocks.filter(([, written]) => written === language).map(([, , code]) => code);
}

describe("the manual", () => {
  it("has reference pages that match the tables; `npm run docs` rewrites them", () => {
    for (const [name, text] of Object.entries(referencePages()))
      assert.ok(read(`docs/reference/${name}`) === text, name);
  });

  it("links only to files that exist", () => {
    const pages = readdirSync(join(PACKAGE_ROOT, "docs")).filter((name) => name.endsWith(".md"));
    for (const page of ["README.md", ...pages.map((name) => `docs/${name}`)]) {
      for (const [, target] of read(page).matchAll(/\]\((?!https?:|#)([^)#\s]+)[^)\s]*\)/g)) {
        assert.ok(existsSync(join(PACKAGE_ROOT, dirname(page), target)), `${page}: ${target}`);
      }
    }
  });

  it("has Ferret examples that run", async () => {
    const examples = [...codeBlocks("docs/language.md", ""), ...codeBlocks("README.md", "")];
    assert.ok(examples.length > 0);
    for (const example of examples) await new TestSession().run(example);
  });

  it("has external functions that work", async () => {
    const ferret = new TestSession({ environment: { FER_EXTERNAL_FUNCTIONS: "." } });
    codeBlocks("docs/external-functions.md", "js").forEach((code, n) => ferret.write(`${n}.mjs`, code));
    await ferret.run("let profile = zsequence({3, , 9, 5})");
    assertClose([...ferret.values("kelvin(20)"), ...ferret.values("zrange(profile)")], [293.15, 6]);
  });
});
