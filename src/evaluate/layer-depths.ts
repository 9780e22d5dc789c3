// The word `layerz` in square brackets, an old shorthand for regridding by an auxiliary variable.
import { textAttribute } from "../grid/attributes.js";
import type { Modifier, Reference } from "../language/syntax.js";
import { readBrackets } from "./modifiers.js";
import type { Environment } from "./scope.js";
import { meaningOf } from "./variable.js";

/** The attribute in which SET VARIABLE/LAYERZ names the variable that holds the depths. */
export const LAYER_DEPTHS_ATTRIBUTE = "__LayerzRef_";

/**
 * After `SET VARIABLE/LAYERZ=depth temp`, `temp[z=6,layerz]` is `temp[gz(depth)=6]`.
 * Where no depths have been named, the word is passed over with a note.
 */
export function withLayerDepths(reference: Reference, env: Environment): Reference {
  const word = reference.modifiers.find(({ kind }) => kind === "layers");
  if (!word) return reference;
  const dataset = readBrackets(reference, env).dataset ?? env.context.dataset;
  const meaning = meaningOf(reference, dataset, env.scope);
  if (!meaning || meaning.kind === "pseudo") return reference;
  const { attributes } = meaning.kind === "file" ? meaning.variable : meaning.definition;
  const name = textAttribute(attributes, LAYER_DEPTHS_ATTRIBUTE);
  if (name === undefined) {
    env.scope.monitor.note(`LAYERZ has no effect: SET VARIABLE/LAYERZ has named no depths for ${reference.name}`);
    return reference;
  }

  const { start, end } = word;
  const auxiliary: Reference[] = [{ kind: "reference", name, quoted: false, modifiers: [], start, end }];
  const byDepths = (modifier: Modifier): Modifier => {
    if (modifier.kind === "grid" && modifier.letters === "Z") return { ...modifier, auxiliary };
    if (modifier.kind !== "limits" || modifier.letter !== "Z" || !modifier.span) return modifier;
    const { span: target, transform } = modifier;
    return { kind: "grid", letters: "Z", auxiliary, target, transform, start: modifier.start, end: modifier.end };
  };
  return { ...reference, modifiers: reference.modifiers.map(byDepths) };
}
