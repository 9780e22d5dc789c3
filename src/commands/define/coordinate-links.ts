// /CURVILINEAR and /LAYERZ of SET, SHOW and CANCEL VARIABLE: attributes that name a variable's coordinates.
import type { DataVariable } from "../../datasets/dataset.js";
import type { Definition } from "../../evaluate/definitions.js";
import { textAttribute } from "../../grid/attributes.js";
import { parseItems } from "../../language/parse.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";
import { namedVariable } from "./named-variable.js";

interface CoordinateLink {
  readonly qualifier: string;
  readonly attribute: string;
  /** How many variables it names. */
  readonly count: number;
  readonly description: string;
}

type LinkedVariable = DataVariable | Definition;

const COORDINATE_LINKS: readonly CoordinateLink[] = [
  { qualifier: "CURVILINEAR", attribute: "coordinates", count: 2, description: "curvilinear" },
  { qualifier: "LAYERZ", attribute: "__LayerzRef_", count: 1, description: "vertical (layerz)" },
];

export function linkOf(call: Invocation): CoordinateLink | undefined {
  return COORDINATE_LINKS.find(({ qualifier }) => call.has(qualifier));
}

export function holderOf(meaning: ReturnType<typeof namedVariable>): LinkedVariable {
  return meaning.kind === "file" ? meaning.variable : meaning.definition;
}

function holdersNamed(call: Invocation, workspace: Workspace): LinkedVariable[] {
  const named = call.text("DATASET");
  const dataset = named === undefined ? workspace.datasets.current : workspace.datasets.require(named);
  return parseItems(call.argument)
    .filter(Boolean)
    .map((name) => holderOf(namedVariable(name, dataset, workspace)));
}

export function linkLines(
  { attribute, description }: CoordinateLink,
  call: Invocation,
  workspace: Workspace,
): string[] {
  return holdersNamed(call, workspace).map(({ name, attributes }) => {
    const linked = textAttribute(attributes, attribute)?.toUpperCase();
    return `  ${linked ? `${linked} holds the designated` : "No variable holds"} ${description} coordinates of ${name}`;
  });
}

export function cancelLinks({ attribute }: CoordinateLink, call: Invocation, workspace: Workspace): void {
  for (const holder of holdersNamed(call, workspace))
    holder.attributes = holder.attributes.filter(({ name }) => name !== attribute);
}
