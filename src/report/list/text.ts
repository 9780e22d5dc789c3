// A whole listing as text, heading and all, in any of LIST's text formats.
import type { Plan } from "../../evaluate/plan.js";
import type { Slab } from "../../grid/slab.js";
import { alignedFacts, legendLines, plainFacts } from "../facts.js";
import { withDigits } from "../numbers.js";
import type { ReportContext } from "../report-context.js";
import { columnLines, gridLines, type LayoutOptions, type ListingPage } from "./aligned.js";
import { cellFormat } from "./cells.js";
import { delimitedLines, type Delimiter, inertText } from "./delimited.js";
import { enhancedHeading, formattedText } from "./formatted.js";
import { ambiguityWarning, columnsHeading, forecastKey, type HeadingOptions, variableHeading } from "./heading.js";
import { type Listing, readColumns } from "./listing.js";
import type { ListedTable } from "./table.js";

export type TextFormat =
  | { readonly kind: "aligned" }
  | { readonly kind: "delimited"; readonly delimiter: Delimiter }
  | { readonly kind: "fortran"; readonly text: string; readonly enhanced: boolean };

export function readPage(
  table: ListedTable,
  slab: Slab,
  precision: number,
  { modes, monitor }: ReportContext,
): ListingPage {
  const columns = readColumns(table.listing, monitor, slab);
  return { table, slab, columns, formats: columns.map((column) => cellFormat(column, precision, modes)) };
}

function headingLines(listing: Listing, context: ReportContext, options: HeadingOptions): string[] {
  if (listing.variables.length === 1) {
    return [...alignedFacts(variableHeading(listing, context, options)), ...plainFacts(forecastKey(listing))];
  }
  const { facts, columns } = columnsHeading(listing, context, options.unlabelled ? undefined : options.flag);
  return [...ambiguityWarning(listing).map((line) => ` ${line}`), ...plainFacts(facts), ...legendLines(columns)];
}

function headingOf(listing: Listing, format: TextFormat, precision: number, context: ReportContext): string[] {
  const flag = ({ type, provenance }: Plan): string =>
    type === "string" ? "" : withDigits(provenance.missing, Math.max(4, precision));
  if (format.kind === "aligned") return headingLines(listing, context, {});
  if (format.kind === "delimited") {
    return headingLines(listing, context, { flag }).map((line) => inertText(line, format.delimiter));
  }
  if (!format.enhanced || listing.variables.length > 1)
    return headingLines(listing, context, { flag, unlabelled: true });
  const facts = variableHeading(listing, context, { unlabelled: true }).filter(([label]) => label !== "SUBSET");
  return [...alignedFacts(facts), ...enhancedHeading(listing, format.text)];
}

/** Pieces of text, with their line ends. */
export function* listingText(
  page: ListingPage,
  format: TextFormat,
  options: LayoutOptions,
  context: ReportContext,
): Generator<string> {
  const { listing } = page.table;
  if (options.heading) for (const line of headingOf(listing, format, options.precision, context)) yield `${line}\n`;
  if (format.kind === "fortran") return yield* formattedText(listing, page.columns, page.slab, format.text);
  const lines =
    format.kind === "delimited"
      ? delimitedLines(page, format.delimiter, options, context.modes)
      : (page.columns.length === 1 ? gridLines : columnLines)(page, options, context.modes);
  for (const line of lines) yield `${line}\n`;
}
