// The attributes by which a variable names the variables that hold its coordinates.
import type { Dataset } from "../../datasets/dataset.js";
import { LAYER_DEPTHS_ATTRIBUTE } from "../layer-depths.js";
import type { Scope } from "../scope.js";
import { meaningOf } from "../variable.js";
import { headerOfVariable, type NamedVariable, namedVariable, setAttribute } from "./names.js";

export interface CoordinateLink {
  readonly qualifier: string;
  readonly attribute: string;
  /** How many variables it names. */
  readonly count: number;
  /** They need not exist yet: `SET VARIABLE/LAYERZ=later temp` is accepted. */
  readonly mayBeUnknown?: boolean;
  readonly description: string;
}

export const COORDINATE_LINKS: readonly CoordinateLink[] = [
  { qualifier: "CURVILINEAR", attribute: "coordinates", count: 2, description: "curvilinear" },
  {
    qualifier: "LAYERZ",
    attribute: LAYER_DEPTHS_ATTRIBUTE,
    count: 1,
    mayBeUnknown: true,
    description: "vertical (layerz)",
  },
];

export function setLink(
  link: CoordinateLink,
  variable: NamedVariable,
  names: readonly string[],
  dataset: Dataset | undefined,
  scope: Scope,
): void {
  const spelled = names.map((name) => {
    const isUnknown = /^\w+$/.test(name) && !meaningOf({ name, quoted: false }, dataset, scope);
    if (isUnknown && link.mayBeUnknown) return name.toUpperCase();
    return headerOfVariable(namedVariable(name, dataset, scope)).name;
  });
  setAttribute(headerOfVariable(variable), { name: link.attribute, type: "char", value: spelled.join(" ") });
}

export function cancelLink({ attribute }: CoordinateLink, variable: NamedVariable): void {
  const header = headerOfVariable(variable);
  header.attributes = header.attributes.filter(({ name }) => name !== attribute);
}
