// What a plot says about its data: titles, fixed coordinates and the data set.
import { shortNameOf } from "../../datasets/store.js";
import { type Dimension, DIMENSIONS, WORLD_LETTERS } from "../../grid/dimensions.js";
import type { Extent } from "../../grid/extent.js";
import type { ModeStore } from "../../language/modes.js";
import { unusualCalendar } from "../../report/coordinates.js";
import { type Labelled, subtitleOf, titleOf, unitsOf } from "../../report/labels.js";
import { positionLabel, typesetTitle } from "../../report/typeset.js";
import { valueNotation, yearOfDays } from "../axes/fit.js";
import type { Panel } from "../figure.js";
import type { PlottedQuantity } from "../layers.js";
import type { PlotOptions } from "../options.js";

/** A label that says where a plot's data lie or come from. */
export interface ContextLabel {
  readonly role: "position" | "source";
  /** As Ferret words it, and as the figure shows it. */
  readonly text: string;
  readonly shown: string;
  /** The symbol that holds its number. */
  readonly symbol: string;
  /** Its short form in a legend, if it can tell one line from another: "Y=9N". */
  readonly brief?: string;
}

/** The value that all share, if they do. */
function shared<T>(values: readonly T[]): T | undefined {
  return values.every((value) => value === values[0]) ? values[0] : undefined;
}

/** The units that all the results have, in any letter case. */
export function sharedUnits(plans: readonly Labelled[], modes: ModeStore): string | undefined {
  const all = plans.map((plan) => quantityOf(plan, modes).units);
  return shared(all.map((units) => units.toLowerCase())) === undefined ? undefined : all[0];
}

export function quantityOf(plan: Labelled, modes: ModeStore): PlottedQuantity {
  const notation = valueNotation(plan, modes);
  return { title: titleOf(plan, modes), units: notation.kind === "number" ? unitsOf(plan).trim() : "", notation };
}

/** A title, followed by what was done to the data along the plot's axes. */
export function withSubtitle(title: string, plan: Labelled): string {
  const subtitle = subtitleOf(plan);
  return subtitle === "" ? title : `${title} (${subtitle})`;
}

/** What to show for a direction that only counts points, as the rows of a table do. Nothing for any other. */
function countLabel(plan: Labelled, dimension: Dimension): string | undefined {
  const { axis, lo, hi } = plan.extents[dimension] as Extent;
  const { spacing, units } = axis;
  const counts = units === "" && spacing.regular && spacing.start === 1 && spacing.step === 1;
  if (!counts || (lo === hi && plan.provenance.kind !== "constant")) return undefined;
  return lo > 1 ? `Points ${lo} to ${hi}` : "";
}

/** What Ferret says of a plot's time axis, such as "YEAR : 1990". That only takes a number, as our axis shows it. */
function timeLabels(extent: Extent): ContextLabel[] {
  const [year, calendar] = [yearOfDays(extent), unusualCalendar(extent.axis)];
  const labels: ContextLabel[] = [];
  if (year !== undefined) labels.push({ role: "position", text: `YEAR : ${year}`, shown: "", symbol: "LABNUM_YEAR" });
  if (calendar) {
    const wording = { text: `CALENDAR: ${calendar}`, shown: `Calendar: ${calendar}` };
    labels.push({ role: "position", ...wording, symbol: "LABNUM_CALEND" });
  }
  return labels;
}

/** The label for a direction that some results have, if they all lie at the same place in it. */
function placeLabels(plans: readonly Labelled[], dimension: Dimension, modes: ModeStore): ContextLabel[] {
  const places = plans.map((plan) => positionLabel(plan, dimension, modes));
  if (shared(places.map(({ range }) => range)) === undefined) return [];
  const [{ title, range, typeset }] = places;
  const letter = WORLD_LETTERS[dimension];
  const count = countLabel(plans[0], dimension);
  const wording = count === undefined ? { shown: typeset, brief: `${letter}=${range}` } : { shown: count };
  return [{ role: "position", text: `${title} : ${range}`, ...wording, symbol: `LABNUM_${letter}` }];
}

function sourceLabels(plans: readonly Labelled[]): ContextLabel[] {
  const dataset = shared(plans.map(({ provenance }) => provenance.dataset).filter(Boolean));
  if (!dataset) return [];
  const [name, title] = [shortNameOf(dataset), dataset.title.trim()];
  const wording = { text: `DATA SET: ${name}`, shown: `Data set: ${name}`, brief: `D=${name}` };
  const labels: ContextLabel[] = [{ role: "source", ...wording, symbol: "LABNUM_DSET" }];
  if (title) labels.push({ role: "source", text: title, shown: typesetTitle(title), symbol: "LABNUM_DATITL" });
  return labels;
}

/** The labels for what all of a plot's expressions share, in the directions other than those of its axes. */
export function contextLabels(
  plans: readonly Labelled[],
  along: readonly Dimension[],
  modes: ModeStore,
): ContextLabel[] {
  const positions = DIMENSIONS.flatMap((d) => {
    const having = plans.filter(({ extents }) => extents[d]);
    const extent = having.at(0)?.extents[d];
    if (!extent) return [];
    if (!along.includes(d)) return placeLabels(having, d, modes);
    return modes.isSet("CALENDAR") ? timeLabels(extent) : [];
  });
  return [...positions, ...sourceLabels(plans)];
}

export function isShownOn({ position, source }: Panel, { shown }: ContextLabel): boolean {
  return position.includes(shown) || source.includes(shown);
}

/** What sets a result apart from the labels that a plot already has: "[Y=9N]". */
export function distinction(labels: readonly ContextLabel[], isSaid: (label: ContextLabel) => boolean): string {
  const parts = labels.flatMap((label) => (label.brief && !isSaid(label) ? [label.brief] : []));
  return parts.length > 0 ? `[${parts.join(", ")}]` : "";
}

export function isLabelled({ noLabels }: PlotOptions, modes: ModeStore): boolean {
  return !noLabels && modes.isSet("LABELS");
}
