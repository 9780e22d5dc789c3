// The qualifiers that the commands on variables share.
import type { Dataset } from "../../datasets/dataset.js";
import type { DatasetStore } from "../../datasets/store.js";
import type { Scope } from "../../evaluate/scope.js";
import { COORDINATE_LINKS, type CoordinateLink } from "../../evaluate/variables/coordinate-links.js";
import { headerOfVariable, type NamedVariable, namedVariable } from "../../evaluate/variables/names.js";
import { textAttribute } from "../../grid/attributes.js";
import { parseItems } from "../../language/parse.js";
import type { Invocation } from "../invocation.js";

/** The value of /BAD=, which may be NAN. */
export function flagOf(call: Invocation): number | undefined {
  return call.text("BAD")?.toUpperCase() === "NAN" ? NaN : call.number("BAD");
}

/** The data set of /DATASET=, or else the current one. */
export function chosenDataset(call: Invocation, datasets: DatasetStore): Dataset | undefined {
  const named = call.text("DATASET");
  return named === undefined ? datasets.current : datasets.require(named);
}

/** /CURVILINEAR or /LAYERZ. */
export function linkOf(call: Invocation): CoordinateLink | undefined {
  return COORDINATE_LINKS.find(({ qualifier }) => call.has(qualifier));
}

export function variablesNamed(call: Invocation, scope: Scope): NamedVariable[] {
  const dataset = chosenDataset(call, scope.datasets);
  const names = parseItems(call.argument).filter(Boolean);
  return names.map((name) => namedVariable(name, dataset, scope));
}

export function linkLines({ attribute, description }: CoordinateLink, call: Invocation, scope: Scope): string[] {
  return variablesNamed(call, scope)
    .map(headerOfVariable)
    .map(({ name, attributes }) => {
      const linked = textAttribute(attributes, attribute)?.toUpperCase();
      return `  ${linked ? `${linked} holds the designated` : "No variable holds"} ${description} coordinates of ${name}`;
    });
}
