// A collection's listing in a notebook.
import type { Fact } from "../facts.js";
import { type Content, element, factsLine, line, quiet, table, unbroken } from "../html.js";
import type { LayoutOptions } from "../list/aligned.js";
import { listingFrame } from "../list/html.js";
import { cellsOf } from "./list-text.js";
import type { FeatureTable, Labels, ValueColumn } from "./table.js";

function valueCell({ values }: ValueColumn, precision: number): (n: number) => Content {
  if (Array.isArray(values)) return (n) => values[n];
  const { text } = cellsOf(values, precision);
  return (n) => (Number.isNaN(values[n]) ? quiet("…") : text(n));
}

/** What all the observations of a feature share is shown once, beside the first of them. */
export function featureListHtml(listing: FeatureTable, options: LayoutOptions): string {
  const { collection, tier, names, coordinates, columns, features, numbers, notice } = listing;
  const shared = (level: number, labels: Labels): Labels =>
    level < tier.level && features ? (n) => (features[n] === features[n - 1] ? "" : labels(n)) : labels;
  const labels = [
    { name: "#", text: shared(0, (n) => String(numbers[n])) },
    ...names
      .filter(({ name }) => name)
      .map((each) => ({ name: each.name, text: shared(each.tier.level, each.labels) })),
    ...coordinates.map((each) => ({ name: each.name, text: shared(each.coordinate.tier.level, each.labels) })),
  ].filter(() => options.rowLabels);
  const cells = columns.map((column) => valueCell(column, options.precision));
  const head = [
    ...labels.map(({ name }) => element("th", quiet(name.toLowerCase()))),
    ...columns.map(({ name, title }) => element("th", [line(name), quiet(title)])),
  ];
  const body = Array.from({ length: listing.length }, (_, n) => [
    ...labels.map(({ text }) => element("td", quiet(unbroken(text(n))))),
    ...cells.map((cell) => element("td", cell(n))),
  ]);
  const masks = [...collection.masks.values()].map(({ title }): Fact => ["MASK", title]);
  const heading = options.heading ? factsLine([["DATA SET", listing.path], ...listing.subset, ...masks]) : "";
  const rows = listing.length > 0 ? table([head], body) : line("No feature lies in the region.");
  return listingFrame(options.title, [heading, rows], notice);
}
