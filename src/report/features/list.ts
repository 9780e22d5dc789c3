// The contents of a listing of a collection: each value with its feature and coordinates.
import { aligned } from "../../evaluate/features/combine.js";
import type { Plan } from "../../evaluate/plan.js";
import { MOST_ROWS } from "../list/cut.js";
import { makeListing } from "../list/listing.js";
import type { ListContents, ListContext, ListRequest } from "../list/request.js";
import type { TextFormat } from "../list/text.js";
import { MOST_DIGITS } from "../numbers.js";
import { featureListHtml } from "./list-html.js";
import { alignedFeatureLines, delimitedFeatureLines } from "./list-text.js";
import { type FeatureTable, featureTable } from "./table.js";

type FeatureFormat = Exclude<TextFormat, { kind: "fortran" }>;

function linesOf(table: FeatureTable, format: FeatureFormat, { layout, hasPrecision }: ListRequest): Iterable<string> {
  if (format.kind === "aligned") return alignedFeatureLines(table, layout);
  return delimitedFeatureLines(table, format.delimiter, hasPrecision ? layout : { ...layout, precision: MOST_DIGITS });
}

/**
 * One for each group of variables. Nothing unless every group belongs to one collection, or if the format holds only
 * values: they are then listed as gridded ones are.
 */
export function featureContents(
  groups: readonly (readonly Plan[])[],
  request: ListRequest,
  context: ListContext,
): ListContents[] | undefined {
  const { format, region, layout } = request;
  if (format.kind !== "aligned" && format.kind !== "delimited") return undefined;
  const alignments = groups.flatMap((plans) => aligned(plans, context.monitor) ?? []);
  if (alignments.length < groups.length) return undefined;
  return alignments.map((alignment) => ({
    naming: () => makeListing(groups[0].slice(0, 1), [], context.monitor),
    *whole() {
      const table = featureTable(alignment, region, Infinity, context);
      for (const line of linesOf(table, format, request)) yield `${line}\n`;
    },
    start() {
      const table = featureTable(alignment, region, MOST_ROWS, context);
      const lines = [...linesOf(table, format, request)];
      return { lines, notice: table.notice, html: () => featureListHtml(table, layout) };
    },
  }));
}
