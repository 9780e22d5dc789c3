// The contents of a listing of gridded variables.
import { FerretError } from "../../diagnostics/errors.js";
import type { Plan } from "../../evaluate/plan.js";
import { slabOf } from "../../grid/extent.js";
import { lengthOf } from "../../grid/slab.js";
import { type ReportContext, textContext } from "../report-context.js";
import type { LayoutOptions } from "./aligned.js";
import { streamBytes, unformattedBytes } from "./binary.js";
import { cutNotice, firstPart, MOST_WIDTH } from "./cut.js";
import { listingHtml } from "./html.js";
import { type Listing, makeListing, readColumns } from "./listing.js";
import type { ListContents, ListFormat, ListRequest, ListStart } from "./request.js";
import { tableOf } from "./table.js";
import { listingText, readPage, type TextFormat } from "./text.js";

/** The most values in one line or record. */
const LONGEST_ROW = 5_000_000;

function checkRowLength({ variables, extents, order }: Listing, format: ListFormat): void {
  const length = variables.length === 1 ? lengthOf(slabOf(extents)[order[0]]) : 1;
  if (length <= LONGEST_ROW || format.kind === "stream" || format.kind === "aligned") return;
  throw new FerretError(
    `a program limit has been reached: a row may have ${LONGEST_ROW} values, and this has ${length}`,
    {
      details: ["Run that direction down the page with another /ORDER, or use /FORMAT=STREAM or SAVE."],
    },
  );
}

function whole(
  listing: Listing,
  { format, layout }: ListRequest,
  given: ReportContext,
): Iterable<string> | Iterable<Buffer> {
  const slab = slabOf(listing.extents);
  if ("encoding" in format) {
    const encode = format.kind === "stream" ? streamBytes : unformattedBytes;
    return encode(listing, readColumns(listing, given.monitor), slab, format.encoding);
  }
  const context = textContext(given);
  const table = tableOf(listing, context.modes, format.kind === "aligned");
  return listingText(readPage(table, slab, layout.precision, given), format, layout, context);
}

function start(listing: Listing, format: TextFormat, layout: LayoutOptions, given: ReportContext): ListStart {
  const isAligned = format.kind === "aligned";
  const options = { ...layout, width: Math.min(layout.width, MOST_WIDTH) };
  const context = textContext(given);
  const table = tableOf(listing, context.modes, isAligned);
  const page = readPage(table, firstPart(table, isAligned), options.precision, given);
  const notice = cutNotice(table, page.slab);
  const text = [...listingText(page, format, options, context)].join("").replace(/\n$/, "");
  const html = (): string =>
    listingHtml({ ...page, table: tableOf(listing, given.modes, true) }, options, given, notice);
  return { lines: [text], notice, html };
}

export function griddedContents(plans: readonly Plan[], request: ListRequest, context: ReportContext): ListContents {
  const listing = { ...makeListing(plans, request.order, context.monitor), wordings: request.wordings };
  checkRowLength(listing, request.format);
  return {
    naming: () => listing,
    whole: () => whole(listing, request, context),
    start: (format) => start(listing, format, request.layout, context),
  };
}
