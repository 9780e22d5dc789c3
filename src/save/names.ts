// The names that SAVE makes up, for expressions and for files.
import { nameCode } from "../datasets/cf/name-code.js";
import { shortNameOf } from "../datasets/store.js";
import { type Draft, legalName } from "../datasets/write/draft.js";
import type { Plan } from "../evaluate/plan.js";
import { titleOrText } from "../evaluate/provenance.js";
import { textAttribute } from "../grid/attributes.js";
import type { SaveOptions } from "./options.js";

/** E001, E002 ... */
export function expressionName(number: number): string {
  return `E${String(number).padStart(3, "0")}`;
}

/** An expression gets a number that follows from its text, or the next one if another expression has that: 2*sst is E302. */
export function outputName({ provenance }: Plan, taken: readonly string[], draft: Draft, options: SaveOptions): string {
  if (provenance.kind === "pseudo") return `${provenance.name.toUpperCase()}_`;
  if (provenance.kind === "file" || provenance.kind === "defined")
    return legalName(options.upperCase ? provenance.name.toUpperCase() : provenance.name);
  for (let n = nameCode(titleOrText(provenance)); ; n++) {
    const name = expressionName(n);
    const stored = draft.variable(name);
    if (!taken.includes(name) && (!stored || textAttribute(stored.attributes, "long_name") === titleOrText(provenance)))
      return name;
  }
}

/** As Fcoads_climatologySST.nc. */
export function automaticFileName({ provenance }: Plan): string {
  const variable = (provenance.name || "EXPR").toUpperCase().replace(/\W/g, "_");
  return `F${provenance.dataset ? shortNameOf(provenance.dataset) : ""}${variable}.nc`;
}
