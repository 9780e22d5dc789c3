// SHOW DATA, as text and as HTML.
import type { Dataset } from "../../datasets/dataset.js";
import { line, page } from "../html.js";
import { textContext } from "../report-context.js";
import type { Report } from "../report.js";
import { datasetHtml } from "./data-html.js";
import { type DataContext, type DataListingOptions, datasetLines } from "./data.js";

export function datasetsReport(
  datasets: readonly Dataset[],
  options: DataListingOptions,
  context: DataContext,
): Report {
  const lines = datasets.flatMap((dataset) => datasetLines(dataset, options, textContext(context)));
  const html = (): string =>
    page(
      datasets.length > 0
        ? datasets.map((dataset) => datasetHtml(dataset, options, context))
        : line("No data set is open. USE opens one."),
    );
  return { lines: ["     currently SET data sets:", ...lines], html };
}
