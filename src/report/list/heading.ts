// The lines above a listing, which say what it is and where it lies.
//
// One variable gets a line for each fact. Of several, the facts that all share go in the heading, and the rest in
// brackets after each name: `list sst[l=1], sst[l=2]` names the data set once, and the times in "Column 1: SST[T=...]".
import { dirname, sep } from "node:path";
import type { Dataset } from "../../datasets/dataset.js";
import { fileNameOf, shortNameOf } from "../../datasets/store.js";
import type { Plan } from "../../evaluate/plan.js";
import { type AppliedTransform, titleOrText } from "../../evaluate/provenance.js";
import { type Dimension, DIMENSIONS, F, T, WORLD_LETTERS } from "../../grid/dimensions.js";
import { collapseExtent, type Extent, extentOver } from "../../grid/extent.js";
import { lengthOf } from "../../grid/slab.js";
import { axisTitle, formatExtent, isElapsedTime, unusualCalendar } from "../coordinates.js";
import type { Fact } from "../facts.js";
import type { LabelModes } from "../label-modes.js";
import {
  fullTitle,
  isNumber,
  jointDirections,
  labelledDataset,
  labelledExtent,
  limitsLabel,
  LONGEST_TITLE,
  rangeLabel,
  regriddingLabel,
  subtitleOf,
  transformAlong,
  unitsOf,
} from "../labels.js";
import type { ReportContext } from "../report-context.js";
import { type Listing, varyingDimensions } from "./listing.js";

export interface HeadingOptions {
  /** The text of the missing-value flag, for a format that writes it as a number. */
  readonly flag?: (plan: Plan) => string;
  /** Nothing labels the rows and columns, so the heading gives their limits. */
  readonly unlabelled?: boolean;
}

/** The heading of one variable. */
export function variableHeading(listing: Listing, context: ReportContext, options: HeadingOptions = {}): Fact[] {
  const { modes, paths } = context;
  const { plan } = listing.variables[0];
  const dataset = labelledDataset(plan.provenance);
  const varying = varyingDimensions(listing);
  const extentOf = (d: Dimension): Extent => plan.extents[d] as Extent;
  const title = (d: Dimension): string => axisTitle(extentOf(d).axis, d, modes);

  const facts: Fact[] = [["VARIABLE", fullTitle(plan, modes).slice(0, LONGEST_TITLE)]];
  if (subtitleOf(plan) !== "") facts.push(["", subtitleOf(plan)]);
  if (dataset) {
    if (dataset.title.trim() !== "") facts.push(["DATA SET", dataset.title]);
    facts.push(["FILENAME", fileNameOf(dataset)]);
    const folder = dirname(paths.display(dataset.location));
    if (folder !== ".") facts.push(["FILEPATH", folder + sep]);
  }
  if (options.flag) facts.push(["BAD FLAG", options.flag(plan).padEnd(14)]);
  if (varying.length > 0) {
    const lengths = varying.map((d) => lengthOf(extentOf(d))).join(" by ");
    facts.push(["SUBSET", `${lengths} points (${varying.map(title).join("-")})`]);
  }
  const calendar = varying.map((d) => unusualCalendar(extentOf(d).axis)).find(Boolean);
  if (calendar && !options.unlabelled) facts.push(["CALENDAR", calendar]);
  const placed = listing.order.filter((d) => options.unlabelled || !varying.includes(d));
  return [...facts, ...placed.filter((d) => plan.extents[d]).map((d): Fact => [title(d), rangeLabel(plan, d, modes)])];
}

/** In a table of forecasts both directions are times, so Ferret says which is which. */
export function forecastKey(listing: Listing): Fact[] {
  const varying = varyingDimensions(listing);
  const ways = ["across row", "down page"];
  const sentences = listing.order.slice(0, 2).flatMap((d, n) => {
    const time = d === T ? "Verification" : "Initialization";
    return (d === T || d === F) && varying.includes(d) ? [`${time} time increases ${ways[n]}.`] : [];
  });
  return isElapsedTime(listing.extents[T]?.axis) && sentences.length > 0 ? [["", sentences.join("  ")]] : [];
}

function hasName({ provenance }: Plan): boolean {
  return provenance.name !== "" && provenance.kind !== "attribute";
}

function isList({ provenance }: Plan): boolean {
  const kind = provenance.written?.expression.tree.kind;
  return provenance.name === "" && (kind === "array" || kind === "spawn");
}

/** The name over a variable's column. Ferret numbers the expressions of a command. */
export function columnName({ variables }: Listing, place: number): string {
  const { plan } = variables[place];
  const { provenance } = plan;
  if (isNumber(plan)) return "cnst";
  if (isList(plan)) return titleOrText(provenance);
  if (provenance.kind === "constant") return "str";
  if (provenance.kind === "attribute" && plan.type === "string") return "attr";
  return hasName(plan) ? provenance.name.toUpperCase() : `EX#${place + 1}`;
}

function transformCode(plan: Plan, transform: AppliedTransform | undefined): string {
  if (!transform) return "";
  const { code, argument } = transform;
  if (jointDirections(plan, transform)) return `@${code === "DIN" ? "IN" : code.slice(0, 2)}4`;
  if (argument === undefined || code === "ITP") return `@${code}`;
  return Number.isInteger(argument) ? `@${code}:${argument}` : `@${code}: ${argument.toPrecision(4)}`;
}

function allSame<T>(values: readonly T[]): boolean {
  return values.every((value) => value === values[0]);
}

/** What the variables of a listing have in common goes in its heading, and the rest in brackets after each name. */
interface Shared {
  readonly dataset?: Dataset;
  readonly limits: readonly boolean[];
  readonly transforms: readonly boolean[];
}

/** To Ferret, a cell that a command picks by a coordinate is not the same place as one that a definition fixes. */
function placeKey(plan: Plan, dimension: Dimension, isFixed: boolean, modes: LabelModes): string {
  const extent = labelledExtent(plan, dimension);
  if (extent.world[0] !== extent.world[1]) return formatExtent({ ...extent, collapsed: extent }, modes);
  return isFixed ? formatExtent(collapseExtent(extentOver(extent.axis, extent)), modes) : formatExtent(extent, modes);
}

function sharedBy({ variables, wordings }: Listing, { modes }: ReportContext): Shared {
  const plans = variables.map(({ plan }) => plan);
  const datasets = plans.map(({ provenance }) => labelledDataset(provenance)).filter(Boolean);
  const along = (describe: (plan: Plan, d: Dimension, place: number) => string): boolean[] =>
    DIMENSIONS.map((d) => allSame(plans.flatMap((plan, place) => (plan.extents[d] ? describe(plan, d, place) : []))));
  return {
    dataset: allSame(datasets) ? datasets[0] : undefined,
    limits: along((plan, d, place) => placeKey(plan, d, wordings?.[place].isFixed[d] ?? false, modes)),
    transforms: along((plan, d) => transformCode(plan, transformAlong(plan, d))),
  };
}

function modifiersOf(plan: Plan, shared: Shared, { modes }: ReportContext): string {
  const { dataset, regriddings } = plan.provenance;
  const modifiers = dataset && !shared.dataset ? [`D=${shortNameOf(dataset)}`] : [];
  if (regriddings.length > 0) modifiers.push(`G=${regriddingLabel(plan)}`);
  for (const d of DIMENSIONS) {
    const extent = plan.extents[d];
    if (!extent || (shared.limits[d] && shared.transforms[d])) continue;
    const text =
      (shared.limits[d] ? "" : formatExtent(labelledExtent(plan, d), modes, ":")) +
      transformCode(plan, transformAlong(plan, d));
    if (text !== "") modifiers.push(`${WORLD_LETTERS[d]}=${text}`);
  }
  return modifiers.length > 0 ? `[${modifiers.join(",")}]` : "";
}

function columnDescription(listing: Listing, place: number, shared: Shared, context: ReportContext): string {
  const { plan } = listing.variables[place];
  const title = fullTitle(plan, context.modes);
  if (listing.wordings?.[place].isBareCall) {
    const modifiers = modifiersOf(plan, shared, context);
    return modifiers === "" ? title : `${title}${modifiers} is ${title}`;
  }
  const name = columnName(listing, place) + (hasName(plan) ? modifiersOf(plan, shared, context) : "");
  const subtitle = subtitleOf(plan);
  const meaning = subtitle === "" ? title : `${title}${unitsOf(plan) === "" ? " " : ""}(${subtitle})`;
  const isLiteral = plan.provenance.kind === "constant" || isList(plan);
  // Ferret does not say "A is A", or "{1,2} is {1,2}".
  return meaning === name || (isLiteral && name.startsWith(title)) ? name : `${name} is ${meaning}`;
}

export function ambiguityWarning({ ambiguous }: Listing): string[] {
  const letters = ambiguous.map((d) => WORLD_LETTERS[d]).join();
  return letters === "" ? [] : [`WARNING: Listed variables have ambiguous coordinates on axes: ${letters}`];
}

export interface ColumnsHeading {
  readonly facts: readonly Fact[];
  /** One for each variable. */
  readonly columns: readonly string[];
}

/** The heading of several variables side by side. */
export function columnsHeading(
  listing: Listing,
  context: ReportContext,
  flag?: HeadingOptions["flag"],
): ColumnsHeading {
  const { modes, paths } = context;
  const plans = listing.variables.map(({ plan }) => plan);
  const shared = sharedBy(listing, context);
  const facts: Fact[] = shared.dataset ? [["DATA SET", paths.display(shared.dataset.location)]] : [];
  if (shared.dataset?.title.trim()) facts.push(["", shared.dataset.title]);
  for (const d of listing.order) {
    const plan = plans.find(({ extents }) => extents[d]);
    if (!plan || !shared.limits[d] || listing.ambiguous.includes(d)) continue;
    const extent = labelledExtent(plan, d);
    const range = shared.transforms[d] ? rangeLabel(plan, d, modes) : limitsLabel(extent, modes);
    facts.push([axisTitle(extent.axis, d, modes), range]);
  }
  const columns = plans.map((plan, place) => {
    const gap = unitsOf(plan) === "" && plan.provenance.kind !== "constant" ? " " : "";
    const flagged = flag && plan.type === "number" ? `${gap}   BAD FLAG : ${flag(plan)}` : "";
    return columnDescription(listing, place, shared, context) + flagged;
  });
  return { facts, columns };
}
