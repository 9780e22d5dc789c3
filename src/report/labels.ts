// What a result is called: its title and units, and words for the transforms and regridding that made it.
import type { Dataset, DataVariable } from "../datasets/dataset.js";
import { shortNameOf } from "../datasets/store.js";
import type { Plan } from "../evaluate/plan.js";
import {
  type AppliedRegridding,
  type AppliedTransform,
  type KnownGrid,
  type Provenance,
  titleOrText,
} from "../evaluate/provenance.js";
import { textAttribute } from "../grid/attributes.js";
import { ABSTRACT_AXIS } from "../grid/axis.js";
import { type Dimension, WORLD_LETTERS, X, Y } from "../grid/dimensions.js";
import type { Extent } from "../grid/extent.js";
import { lengthOf } from "../grid/slab.js";
import { unitNamed } from "../grid/units.js";
import type { Transform } from "../transforms/declaration.js";
import { findTransform } from "../transforms/table.js";
import { axisName, axisTitle, formatExtent, unusualCalendar } from "./coordinates.js";
import type { LabelModes } from "./label-modes.js";
import { withDigits } from "./numbers.js";

/** All that labels need of a plan. */
export type Labelled = Pick<Plan, "provenance" | "extents">;

/** Listings cut a title at this length. */
export const LONGEST_TITLE = 180;

/** Transforms that are done in several directions at once, with their words then. */
const JOINT_LABELS: Readonly<Record<string, string>> = {
  AVE: "ave",
  DIN: "integ.",
  SUM: "summed",
  VAR: "variance",
  STD: "stddev",
  NGD: "# valid",
  NBD: "# bad",
};
/** Transforms whose argument is a value to look for, and not a number of points. */
const SEARCHES = ["LOC", "WEQ", "EVN"];
const DISTANCES = ["CDA", "CDB", "CIA", "CIB"];

/** The directions in which a transform was done at once, if there are several. */
export function jointDirections({ provenance }: Labelled, { code }: AppliedTransform): Dimension[] | undefined {
  const directions = provenance.transforms.filter((each) => each.code === code).map(({ dimension }) => dimension);
  return code in JOINT_LABELS && directions.length > 1 ? directions.sort() : undefined;
}

function loneTransform(plan: Labelled, ...codes: string[]): AppliedTransform | undefined {
  return plan.provenance.transforms.find((each) => codes.includes(each.code) && !jointDirections(plan, each));
}

/** Whether a transform or a regridding has one of these codes, with or without MOD before it. */
function isMadeBy(plan: Labelled, ...codes: string[]): boolean {
  const byRegridding = plan.provenance.regriddings.some(({ code }) => codes.includes(code.replace(/^MOD/, "")));
  return byRegridding || loneTransform(plan, ...codes) !== undefined;
}

/** What a file says under a variable's title, such as the transforms that made it. */
export function remarkOf({ warning, remark, attributes }: DataVariable): string | undefined {
  return warning ?? remark ?? textAttribute(attributes, "long_name_mod")?.trim();
}

/** The data set that labels name. Ferret names none for `sst[d=1] - sst[d=2]`, whose variables all have their own D=. */
export function labelledDataset({ kind, dataset, datasetIsNamed, datasetIsInner }: Provenance): Dataset | undefined {
  return datasetIsInner || (kind === "expression" && datasetIsNamed) ? undefined : dataset;
}

/** Whether it is a number that stands alone in its command. */
export function isNumber({ provenance }: Labelled): boolean {
  const tree = provenance.written?.expression.tree;
  const unsigned = tree?.kind === "negation" ? tree.operand : tree;
  return provenance.kind === "constant" && unsigned?.kind === "number";
}

/** The title without units: "SEA SURFACE TEMPERATURE", "Variance of TEMPERATURE", "SST - AIRT". */
export function titleOf(plan: Labelled, modes: LabelModes): string {
  const { provenance, extents } = plan;
  const title = isNumber(plan)
    ? "constant"
    : (titleOrText(provenance) || provenance.name.toUpperCase()).replaceAll("\r", "").trimEnd();
  const located = loneTransform(plan, "LOC");
  if (located) {
    const axis = axisTitle(extents[located.dimension]?.axis, located.dimension, modes);
    return `${axis} of ${withDigits(located.argument ?? 0, 4)} in ${title}`;
  }
  return isMadeBy(plan, "VAR") ? `Variance of ${title}` : title;
}

/** The units of the values, as far as transforms are known to change them. */
export function unitsOf(plan: Labelled): string {
  const { provenance, extents } = plan;
  const located = loneTransform(plan, "LOC");
  if (located) return extents[located.dimension]?.axis.units ?? "";
  if (isMadeBy(plan, "NGD", "NBD")) return "# of points";
  return isMadeBy(plan, "VAR") && provenance.units !== "" ? `(${provenance.units})^2` : provenance.units;
}

/** "SEA SURFACE TEMPERATURE (Deg C)". */
export function fullTitle(plan: Labelled, modes: LabelModes): string {
  const units = unitsOf(plan).trim();
  return titleOf(plan, modes) + (units === "" ? "" : ` (${units})`);
}

function wordsFor({ code }: AppliedTransform): string {
  return (findTransform(code) as Transform).label;
}

/** "averaged", "XY ave", "box smoothed by 3 pts", "location of 20". */
export function transformLabel(plan: Labelled, transform: AppliedTransform): string {
  const { code, argument } = transform;
  const label = wordsFor(transform);
  const joint = jointDirections(plan, transform);
  if (joint) return `${joint.map((d) => WORLD_LETTERS[d]).join("")} ${JOINT_LABELS[code]}`;
  if (argument === undefined || code === "ITP") return label;
  const amount = withDigits(argument, 4);
  return SEARCHES.includes(code) ? `${label} of ${amount}` : `${label} by ${amount} pts`;
}

function transformAlongLabel(plan: Labelled, transform: AppliedTransform): string {
  const label = DISTANCES.includes(transform.code) ? wordsFor(transform) : transformLabel(plan, transform);
  return `${label.replace("event mask of", "event mask at")} on ${WORLD_LETTERS[transform.dimension]}`;
}

function stepLabel({ to }: AppliedRegridding): string {
  if (!to.spacing.regular) return "";
  const units = unitNamed(to.units)?.symbol ?? (to.units || "delta");
  return `${withDigits(to.spacing.step, 4)} ${units} `;
}

/** "SST", or "SST[D=coads_climatology]" for a result of another data set. */
function knownGridLabel(grid: KnownGrid, own: Dataset | undefined): string {
  if ("name" in grid) return grid.name.toUpperCase();
  return grid.variable.name.toUpperCase() + (grid.dataset === own ? "" : `[D=${shortNameOf(grid.dataset)}]`);
}

/** "10 deg on X@AVE, on T@MOD", or the name of the grid if it has one. Empty if there was no regridding. */
export function regriddingLabel({ provenance }: Labelled): string {
  const { regriddings } = provenance;
  const regriddedTo = provenance.regriddedTo && knownGridLabel(provenance.regriddedTo, provenance.dataset);
  const isAveraged = (d: Dimension): boolean => regriddings.some((each) => each.dimension === d && each.code === "AVE");
  const allLinear = regriddings.every(({ code, auxiliary }) => code === "LIN" && !auxiliary);
  const labels = regriddings.map((each) => {
    const code = each.dimension <= Y && isAveraged(X) && isAveraged(Y) ? "AAV" : each.code;
    const using = each.auxiliary ? ` using ${each.auxiliary.toUpperCase()} field` : "";
    return `${regriddedTo ? "" : stepLabel(each)}on ${WORLD_LETTERS[each.dimension]}${allLinear ? "" : `@${code}`}${using}`;
  });
  if (regriddedTo === undefined) return labels.join(", ");
  return allLinear ? regriddedTo : `${regriddedTo} ${labels.join(", ")}`;
}

/**
 * What was done along the directions that have several points, which no label of a single position can tell:
 * "box smoothed by 3 pts on T - regrid: 10 deg on X". For a pseudo-variable, the axis that it describes.
 */
export function subtitleOf(plan: Labelled): string {
  const { provenance, extents } = plan;
  const varies = ({ dimension }: AppliedTransform): boolean => lengthOf(extents[dimension] ?? { lo: 1, hi: 1 }) > 1;
  const labels = provenance.transforms.filter(varies).map((transform) => transformAlongLabel(plan, transform));
  const remark = provenance.kind === "file" && provenance.variable && remarkOf(provenance.variable);
  if (remark) labels.unshift(remark);
  if (provenance.regriddings.length > 0) labels.push(`regrid: ${regriddingLabel(plan)}`);
  if (provenance.kind === "pseudo") labels.push(`axis ${axisName((extents.find(Boolean) as Extent).axis)}`);
  return labels.join(" - ");
}

export function transformAlong({ provenance }: Labelled, dimension: Dimension): AppliedTransform | undefined {
  return provenance.transforms.find((transform) => transform.dimension === dimension);
}

/** A result's extent as labels give it. A reduction at one coordinate is of the cell there, but an interpolation is not. */
export function labelledExtent(plan: Labelled, dimension: Dimension): Extent {
  const given = plan.extents[dimension] as Extent;
  // The abstract axis serves in all directions, and each direction has its own label mode.
  const extent = given.axis === ABSTRACT_AXIS ? { ...given, axis: { ...given.axis, direction: dimension } } : given;
  const code = transformAlong(plan, dimension)?.code;
  const isOfCell = code !== undefined && code !== "ITP" && extent.world[0] === extent.world[1];
  return isOfCell ? { ...extent, collapsed: undefined } : extent;
}

/** An extent's limits, with any words for a transform, and its calendar if that is unusual. */
export function limitsLabel(extent: Extent, modes: LabelModes, transform?: string): string {
  const parts = [formatExtent(extent, modes), transform && `(${transform})`, unusualCalendar(extent.axis)];
  return parts.filter(Boolean).join(" ");
}

/** Where a result lies in a direction that it has, and what was done there: "160E to 160W (averaged)". */
export function rangeLabel(plan: Labelled, dimension: Dimension, modes: LabelModes): string {
  const transform = transformAlong(plan, dimension);
  return limitsLabel(labelledExtent(plan, dimension), modes, transform && transformLabel(plan, transform));
}
