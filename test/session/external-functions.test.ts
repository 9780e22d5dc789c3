import assert from "node:assert/strict";
import { TestSession } from "../support/ferret.js";

const KELVIN = `export default {
  kind: "elementwise", name: "kelvin", summary: "Celsius to kelvin", example: "LIST KELVIN(20)",
  parameters: [{ name: "C", description: "Celsius" }],
  apply(celsius) { if (celsius < -273.15) throw new Error("below absolute zero"); return celsius + 273.15; },
};`;

const SPREAD = `export default ({ along, NONE, resultAxes, forEachLine, Z }) => ({
  kind: "field", name: "ZSPREAD", parameters: [{ name: "VAR", description: "Profiles" }],
  axes: resultAxes(along(0), { [Z]: NONE }),
  compute({ fields: [source], result }) {
    forEachLine(source.shape, Z, [source.strides, result.strides], ([from, to]) => {
      result.values[to] = source.values[from + (source.shape[Z] - 1) * source.strides[Z]] - source.values[from];
    });
  },
});`;

function sessionWith(modules: Record<string, string>, environment = { FER_EXTERNAL_FUNCTIONS: "." }) {
  const ferret = new TestSession({ environment });
  for (const [name, text] of Object.entries(modules)) ferret.write(name, text);
  return ferret;
}

describe("external functions", () => {
  it("registers the declarations of modules on FER_EXTERNAL_FUNCTIONS, with their help", async () => {
    const ferret = sessionWith({ "kelvin.mjs": KELVIN, "spread.mjs": SPREAD });
    assert.match(await ferret.run("let v = i[i=1:2] * k[k=1:4]; help kelvin"), /KELVIN\(C\).*Celsius to kelvin/s);
    assert.deepEqual(ferret.values("kelvin({0, , 10})"), [273.15, NaN, 283.15]);
    assert.deepEqual(ferret.values("zspread(v)"), [3, 6]);
  });

  it("gives each piece of a large argument at the start of its buffer", async () => {
    const copy = `export default ({ along, resultAxes }) => ({
      kind: "field", name: "COPY", parameters: [{ name: "VAR", description: "" }], axes: resultAxes(along(0)),
      compute: ({ fields: [{ values }], result }) => result.values.set(new Float64Array(values.buffer, 0, values.length)),
    });`;
    const ferret = sessionWith({ "copy.mjs": copy });
    const report = await ferret.run("let v = i[i=1:1000] + j[j=1:1000]; stat/brief copy(v) - v");
    assert.match(report, /bad {2}data: 0\n Minimum value: 0\n Maximum value: 0\n/);
  });

  it("reports what a function throws under its name", async () => {
    const ferret = sessionWith({ "kelvin.mjs": KELVIN });
    assert.match(await ferret.error("say `kelvin(-300)`"), /external function kelvin: below absolute zero/);
  });

  it("notes a module that cannot be used, and goes on", async () => {
    const ferret = sessionWith({
      "a.mjs": "syntax error",
      "b.mjs": "export default { name: 'B' }",
      "c.mjs": KELVIN.replace("kelvin", "sin"),
    });
    assert.deepEqual(await ferret.lines("say `sin(0)`"), ["0"]);
    assert.match(ferret.notes, /a\.mjs is not used.*b\.mjs is not used.*named parameters.*already a function/s);
  });

  it("loads nothing from the working folder unless it is named", async () => {
    const ferret = sessionWith({ "kelvin.mjs": KELVIN }, { FER_EXTERNAL_FUNCTIONS: "" });
    assert.match(await ferret.error("say `kelvin(1)`"), /unknown function/);
  });
});
