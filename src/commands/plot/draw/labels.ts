// What a plot says about its data: titles, fixed coordinates and the data set.
import { shortNameOf } from "../../../datasets/store.js";
import { type Dimension, DIMENSIONS, WORLD_LETTERS } from "../../../grid/dimensions.js";
import type { Extent } from "../../../grid/extent.js";
import type { ModeStore } from "../../../language/modes.js";
import type { Label } from "../../../plot/drawing.js";
import type { PlottedQuantity } from "../../../plot/layers.js";
import { axisTitle, unusualCalendar } from "../../../report/coordinates.js";
import { type Labelled, rangeLabel, subtitleOf, titleOf, unitsOf } from "../../../report/labels.js";
import { valueNotation, yearOfDays } from "./axes.js";

/** A label, and the symbol that holds its number. */
export type NamedLabel = Label & { readonly symbol?: string };

/** The value that all share, if they do. */
export function shared<T>(values: readonly T[]): T | undefined {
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

/** What Ferret says of a plot's time axis. The year only takes a number here, as the axis itself shows it. */
function timeLabels(extent: Extent): NamedLabel[] {
  const [year, calendar] = [yearOfDays(extent), unusualCalendar(extent.axis)];
  const labels: NamedLabel[] = [];
  if (year !== undefined) labels.push({ role: "position", text: `YEAR : ${year}`, shown: "", symbol: "LABNUM_YEAR" });
  if (calendar) labels.push({ role: "position", text: `CALENDAR: ${calendar}`, symbol: "LABNUM_CALEND" });
  return labels;
}

/** The labels for what all of a plot's expressions share, in the directions other than those of its axes. */
export function contextLabels(plans: readonly Labelled[], along: readonly Dimension[], modes: ModeStore): NamedLabel[] {
  const labels = DIMENSIONS.flatMap((d): NamedLabel[] => {
    const having = plans.filter(({ extents }) => extents[d]);
    const axis = having[0]?.extents[d]?.axis;
    if (axis && along.includes(d)) return modes.isSet("CALENDAR") ? timeLabels(having[0].extents[d] as Extent) : [];
    const place = shared(having.map((plan) => rangeLabel(plan, d, modes)));
    const text = `${axisTitle(axis, d, modes)} : ${place}`;
    return place === undefined
      ? []
      : [{ role: "position", text, shown: countLabel(having[0], d), symbol: `LABNUM_${WORLD_LETTERS[d]}` }];
  });
  const dataset = shared(plans.map(({ provenance }) => provenance.dataset).filter(Boolean));
  if (dataset) labels.push({ role: "source", text: `DATA SET: ${shortNameOf(dataset)}`, symbol: "LABNUM_DSET" });
  if (dataset?.title.trim()) labels.push({ role: "source", text: dataset.title.trim(), symbol: "LABNUM_DATITL" });
  return labels;
}

/** What sets a result apart from the labels that are already on a plot: "[Y=9N]". */
export function distinction(
  plan: Labelled,
  along: readonly Dimension[],
  said: readonly string[],
  modes: ModeStore,
): string {
  const parts = contextLabels([plan], along, modes).flatMap((label) => {
    const { text, symbol = "" } = label;
    if (label.role !== "free" && label.shown !== undefined) return [];
    const letter = /^LABNUM_([XYZTEF]|D(?=SET))/.exec(symbol)?.[1];
    return letter && !said.includes(forDisplay(text)) ? [`${letter}=${text.slice(text.indexOf(": ") + 2)}`] : [];
  });
  return parts.length > 0 ? `[${parts.join(", ")}]` : "";
}

/** A label of Ferret's, such as "LONGITUDE : 140W", as a figure shows it: "Longitude: 140°W". */
export function forDisplay(text: string): string {
  const angles = /^(LONG|LAT)ITUDE : /.test(text) ? text.replace(/(\d)([EWNS])\b(\(-?[\d.]+\))?/g, "$1°$2") : text;
  const named = /^(LONGITUDE|LATITUDE|DEPTH|TIME|FORECAST|CALENDAR|DATA SET)(?=$| ?:| \(m\))/;
  return angles.replace(named, (word) => word[0] + word.slice(1).toLowerCase()).replace(" : ", ": ");
}
