// Looks into files that SAVE wrote, without the decoding that USE applies.
import assert from "node:assert/strict";
import { join } from "node:path";
import { openRawFile } from "../../src/datasets/formats.js";
import { readWhole } from "../../src/datasets/raw-file.js";
import type { Attribute } from "../../src/grid/attributes.js";

function byName(attributes: readonly Attribute[]) {
  return Object.fromEntries(attributes.map(({ name, value }) => [name, value.length === 1 ? value[0] : value]));
}

export async function savedFile({ folder }: { folder: string }, name = "a.nc") {
  const file = await openRawFile(join(folder, name));
  const variables = file.variables.map((variable) => ({
    name: variable.name,
    declaration: `${variable.type} ${variable.name}(${variable.dimensions.map((each) => each.name).join(", ")})`,
    attributes: byName(variable.attributes),
    values: Array.from<number | string>(readWhole(file, variable)),
  }));
  file.close();
  return {
    declarations: variables.map(({ declaration }) => declaration),
    record: file.dimensions.find(({ unlimited }) => unlimited)?.name,
    attributes: byName(file.attributes),
    variable: (wanted: string) => variables.find((each) => each.name === wanted) ?? assert.fail(`no ${wanted}`),
  };
}
