// Writes docs/reference/ from the tables that declare commands, functions and transforms. Run it with `npm run docs`.
import { writeFileSync } from "node:fs";
import { referencePages } from "./reference-pages.js";

for (const [name, text] of Object.entries(referencePages())) {
  writeFileSync(new URL(`../../docs/reference/${name}`, import.meta.url), text);
}
