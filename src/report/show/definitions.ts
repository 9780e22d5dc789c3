// SHOW VARIABLE: the definitions that LET has made.
import { shortNameOf } from "../../datasets/store.js";
import type { Definition } from "../../evaluate/definitions.js";
import { expressionText } from "../../evaluate/expression-text.js";
import type { LabelModes } from "../label-modes.js";
import { withDigits } from "../numbers.js";

/** As it was typed, but in capitals: data sets keep their numbers. */
export function definitionText({ expression }: Definition): string {
  return expressionText(expression);
}

/** In capitals, unless mode UPCASE_OUTPUT is cancelled. */
export function shownName(name: string, modes: LabelModes): string {
  return modes.isSet("UPCASE_OUTPUT") ? name.toUpperCase() : name;
}

function nameOf({ name, owner }: Definition, modes: LabelModes): string {
  if (owner === "any") return `${shownName(name, modes)} (/D default)`;
  return shownName(name, modes) + (owner ? `[D=${shortNameOf(owner)}]` : "");
}

export function definitionLines(
  definition: Definition,
  indent: string,
  modes: LabelModes,
  withDetails = true,
): string[] {
  const { title, units, missing } = definition;
  const label = [title, units && `(${units})`].filter(Boolean).join(" ");
  const details = [
    ...(label === "" ? [] : [`         "${label}"`]),
    ...(missing === undefined ? [] : [`          bad value flag = ${withDigits(missing, 7)}`]),
  ];
  return [`${indent}${nameOf(definition, modes)} = ${definitionText(definition)}`, ...(withDetails ? details : [])];
}

/** All of them, grouped by what they take precedence over. */
export function allDefinitionLines(definitions: readonly Definition[], modes: LabelModes): string[] {
  const group = (belongs: (definition: Definition) => boolean, ...heading: string[]): string[] => {
    const lines = definitions.filter(belongs).flatMap((definition) => definitionLines(definition, "     ", modes));
    return lines.length > 0 ? [...heading, ...lines] : [];
  };
  return [
    " Created by DEFINE VARIABLE:",
    ...group(({ owner }) => typeof owner === "object"),
    ...group(({ owner }) => owner === undefined, " >>> Definitions that replace any file variable of same name:"),
    ...group(({ owner }) => owner === "any", " >>> Definitions used if no file variable of this name exists:"),
  ];
}
