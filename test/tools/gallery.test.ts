import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { FIGURES, galleryPage } from "../../scripts/docs/gallery-figures.js";
import { sessionAfter } from "../support/ferret.js";

const DOCS = new URL("../../docs/", import.meta.url);

describe("the gallery", () => {
  it("is up to date, with a picture for each figure", () => {
    assert.equal(readFileSync(new URL("gallery.md", DOCS), "utf8"), galleryPage());
    for (const { name } of FIGURES) assert.ok(existsSync(new URL(`gallery/${name}.png`, DOCS)), name);
  });

  for (const { name, commands } of FIGURES.filter(({ needs }) => !needs))
    it(`draws ${name} from the shipped data with no note`, async () => {
      const ferret = await sessionAfter(commands);
      const { panels } = ferret.workspace.plots.window.figure;
      assert.equal(ferret.notes, "");
      assert.ok(panels.length > 0 && panels.every(({ layers, message }) => layers.length > 0 && !message), name);
    });
});
