// The package as others get it. These tests need the npm registry, as `npm install` does.
import assert from "node:assert/strict";
import { cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PACKAGE_ROOT } from "../src/system/package-root.js";
import { scratchFolder } from "./support/ferret.js";
import { needProgram, needPython, PYTHON } from "./support/needs.js";
import { assertOceanOutputs, OCEAN_CELLS, writeNotebook } from "./support/notebooks.js";
import { isolatedEnvironment, outputOf } from "./support/programs.js";

const USE_OF_THE_API = `
import { type Output, Session } from "ferret-kernel";
const outputs: Output[] = [];
const outcome = await new Session({ onOutput: (output) => outputs.push(output) }).execute("say hello");
// @ts-expect-error The types are real, so they know that there is no such status.
if (outcome.status === "unheard of") outputs.pop();
console.log(JSON.stringify(outputs));
`;

function npm(cwd: string, ...args: string[]) {
  // Under `npm test` this names npm's own script, which runs with no shell on every system.
  const script = process.env.npm_execpath;
  return script?.endsWith("npm-cli.js")
    ? outputOf(process.execPath, [script, ...args], { cwd })
    : outputOf("npm", args, { cwd });
}

/** A repository of the files as they stand, so that what is not committed yet is tested too. */
async function repositoryOfWorkingTree(git: string) {
  const cwd = scratchFolder();
  const listing = await outputOf(git, ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
    cwd: PACKAGE_ROOT,
  });
  const files = listing.split("\0").filter((file) => file !== "" && existsSync(join(PACKAGE_ROOT, file)));
  for (const file of files) cpSync(join(PACKAGE_ROOT, file), join(cwd, file));
  const env = {
    ...isolatedEnvironment(scratchFolder()),
    GIT_AUTHOR_NAME: "test",
    GIT_COMMITTER_NAME: "test",
    EMAIL: "test@localhost",
  };
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Test"]]) await outputOf(git, args, { cwd, env });
  return `git+${pathToFileURL(cwd)}`;
}

async function tarball() {
  const folder = scratchFolder();
  await npm(PACKAGE_ROOT, "pack", "--pack-destination", folder);
  return join(folder, readdirSync(folder)[0]);
}

const SOURCES: Record<string, (test: Mocha.Context) => Promise<string>> = {
  "npm pack": tarball,
  "a git URL": (test) => repositoryOfWorkingTree(needProgram(test, "git")),
};

for (const [name, makeSource] of Object.entries(SOURCES)) {
  describe(`the package, installed in an empty folder from ${name}`, function () {
    this.timeout(900_000);
    const cwd = scratchFolder();

    before(async function () {
      writeFileSync(join(cwd, "package.json"), '{ "type": "module" }');
      await npm(cwd, "install", "--prefer-offline", "--no-audit", "--no-fund", await makeSource(this));
      writeNotebook(join(cwd, "ocean.ipynb"), OCEAN_CELLS);
    });

    it("runs a notebook with Node alone", async () => {
      await npm(cwd, "exec", "--no", "--", "ferret-kernel", "run", "ocean.ipynb");
      assertOceanOutputs(join(cwd, "output", "ocean.ipynb"));
    });

    it("registers a kernel that Jupyter runs", async function () {
      needPython(this);
      await npm(cwd, "exec", "--no", "--", "ferret-kernel", "install", "--prefix", cwd);
      const env = { ...isolatedEnvironment(cwd), JUPYTER_PATH: join(cwd, "share", "jupyter") };
      await outputOf(PYTHON, "-m nbconvert --execute --to notebook --output executed ocean.ipynb".split(" "), {
        cwd,
        env,
      });
      assertOceanOutputs(join(cwd, "executed.ipynb"));
    });

    it("exports the Session with its types", async () => {
      writeFileSync(join(cwd, "use.ts"), USE_OF_THE_API);
      const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
      await outputOf(process.execPath, [tsc, "--strict", "--module", "nodenext", "use.ts"], { cwd });
      assert.deepEqual(JSON.parse(await outputOf(process.execPath, ["use.js"], { cwd })), [
        { type: "text", text: "hello\n" },
      ]);
    });
  });
}
