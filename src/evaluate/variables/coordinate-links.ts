// The attributes by which a variable names the variables that hold its coordinates.
import type { Dataset } from "../../datasets/dataset.js";
import { invalidCommand } from "../../diagnostics/errors.js";
import { COORDINATE_DATASET_ATTRIBUTE } from "../../grid/attributes.js";
import { LAYER_DEPTHS_ATTRIBUTE } from "../layer-depths.js";
import type { Scope } from "../scope.js";
import { meaningOf } from "../variable.js";
import { headerOfVariable, type NamedVariable, namedVariable, setAttribute } from "./names.js";

export interface CoordinateLink {
  readonly qualifier: string;
  readonly attribute: string;
  /** The attribute that notes their data set, if they may lie in another. */
  readonly homeAttribute?: string;
  /** How many variables it names. */
  readonly count: number;
  /** They need not exist yet: `SET VARIABLE/LAYERZ=later temp` is accepted. */
  readonly mayBeUnknown?: boolean;
  readonly description: string;
}

export const COORDINATE_LINKS: readonly CoordinateLink[] = [
  {
    qualifier: "CURVILINEAR",
    attribute: "coordinates",
    homeAttribute: COORDINATE_DATASET_ATTRIBUTE,
    count: 2,
    description: "curvilinear",
  },
  {
    qualifier: "LAYERZ",
    attribute: LAYER_DEPTHS_ATTRIBUTE,
    count: 1,
    mayBeUnknown: true,
    description: "vertical (layerz)",
  },
];

/** The other data set in which some coordinates lie, as in `/CURVILINEAR=geolon[d=static],geolat[d=static]`. */
function otherHome(
  variable: NamedVariable,
  names: readonly string[],
  dataset: Dataset | undefined,
  scope: Scope,
): Dataset | undefined {
  const own = variable.kind === "file" ? variable.dataset : undefined;
  const homes = names.flatMap((name) => {
    const coordinate = namedVariable(name, dataset, scope);
    // A definition serves in any data set, and so do the bare names of its coordinates.
    return coordinate.kind === "file" && (own || name.includes("[")) ? coordinate.dataset : [];
  });
  if (new Set(homes).size > 1)
    throw invalidCommand(`${names.join(" and ")} lie in different data sets`, "Give both the same [d=...].");
  return homes[0] === own ? undefined : homes[0];
}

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
  const { attribute, homeAttribute } = link;
  const home = homeAttribute === undefined ? undefined : otherHome(variable, names, dataset, scope);
  const header = headerOfVariable(variable);
  header.attributes = header.attributes.filter(({ name }) => name !== homeAttribute);
  setAttribute(header, { name: attribute, type: "char", value: spelled.join(" ") });
  if (home && homeAttribute) setAttribute(header, { name: homeAttribute, type: "char", value: home.location });
}

export function cancelLink({ attribute, homeAttribute }: CoordinateLink, variable: NamedVariable): void {
  const header = headerOfVariable(variable);
  header.attributes = header.attributes.filter(({ name }) => name !== attribute && name !== homeAttribute);
}
