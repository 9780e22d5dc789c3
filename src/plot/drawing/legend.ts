// What a legend says of each line, and of a field that is drawn over another plot.
import type { ModeStore } from "../../language/modes.js";
import { fullTitle, titleOf } from "../../report/labels.js";
import type { Graph } from "../data/graph.js";
import type { LineOptions, PlotOptions } from "../options.js";
import type { PlotStores } from "../stores.js";
import {
  type ContextLabel,
  contextLabels,
  distinction,
  isLabelled,
  isShownOn,
  quantityOf,
  sharedUnits,
} from "./labels.js";
import { underlay } from "./panels.js";
import type { Subject } from "./prepare.js";

/** The legend as scripts see it in symbols, or as the figure shows it, which says more. */
export function graphLegend(
  graph: Graph,
  reader: "script" | "figure",
  options: LineOptions,
  { plots, modes }: PlotStores,
): string[] {
  const base = underlay(options, plots);
  const { series, along } = graph;
  const title = base && series.length === 1 ? options.title : undefined;
  const isWanted = (isLabelled(options, modes) || title !== undefined) && !options.noKey;
  if (!isWanted || graph.ribbon || (series.length === 1 && !base)) return [];
  if (title !== undefined) return [title];

  const plans = series.map(({ plan }) => plan);
  const isTitled = (options.versus && reader === "figure") || options.titledLegend;
  const showsUnits = sharedUnits(plans, modes) === undefined && (isTitled || reader === "figure");
  const names = plans.map((plan) => {
    const { title, units } = quantityOf(plan, modes);
    const name = isTitled ? title : plan.provenance.name.toUpperCase() || title;
    return showsUnits && units !== "" ? `${name} (${units})` : name;
  });
  // A title that is the only one of its kind needs no position to tell it from the others.
  const entries = [...names, ...(base?.legend ?? []).map(({ text }) => text)];
  const isClear = isTitled && new Set(entries).size === entries.length;
  const common = contextLabels(plans, along, modes);
  const isSaid = (label: ContextLabel): boolean =>
    base ? isShownOn(base, label) : common.some(({ text }) => text === label.text);
  return series.map(({ plan, name }, n) => {
    if (name !== undefined) return reader === "script" && options.along !== undefined ? `${names[n]}[${name}]` : name;
    return isClear ? names[n] : names[n] + distinction(contextLabels([plan], along, modes), isSaid);
  });
}

/** The titles of several variables that the user has titled, each differently. They say more than names do. */
export function ownTitles({ series }: Graph, options: LineOptions, modes: ModeStore): string[] | undefined {
  const plans = series.map(({ plan }) => plan);
  const titles = new Set(plans.map(({ provenance }) => provenance.definition?.title).filter(Boolean));
  if (plans.length < 2 || titles.size < plans.length || options.key) return undefined;
  const titled = sharedUnits(plans, modes) === undefined ? fullTitle : titleOf;
  return plans.map((plan) => titled(plan, modes));
}

/** An overlaid field's title, and how its position differs from that of the plot beneath. */
export function fieldLegend(
  { title, plans, along }: Pick<Subject, "title" | "plans" | "along">,
  options: PlotOptions,
  { plots, modes }: PlotStores,
): string[] {
  const base = underlay(options, plots);
  if (!base) return [];
  let text = options.title;
  if (text === undefined && isLabelled(options, modes)) {
    const labels = contextLabels([plans[0]], along, modes);
    text = `${title} ${distinction(labels, (label) => isShownOn(base, label))}`.trim();
  }
  return text ? [text] : [];
}
