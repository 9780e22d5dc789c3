import { FerretError } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { slabOf } from "../../grid/extent.js";
import { lengthOf } from "../../grid/slab.js";
import { parseExpressions } from "../../language/parse.js";
import { type Wording, wordingOf } from "../../report/grid-changing.js";
import type { LayoutOptions } from "../../report/list/aligned.js";
import { streamBytes, unformattedBytes } from "../../report/list/binary.js";
import { cutNotice, firstPart, MOST_WIDTH } from "../../report/list/cut.js";
import { listingHtml } from "../../report/list/html.js";
import { type Listing, makeListing, readColumns } from "../../report/list/listing.js";
import { tableOf } from "../../report/list/table.js";
import { listingText, readPage, type TextFormat } from "../../report/list/text.js";
import { textContext } from "../../report/report-context.js";
import type { Command } from "../command.js";
import { CONTEXT_QUALIFIERS, contextOf, plansOf } from "../context.js";
import { listFeatures } from "../features/list.js";
import type { Invocation } from "../invocation.js";
import { save, SAVE_QUALIFIERS } from "../save/save.js";
import type { Workspace } from "../workspace.js";
import { listFileName, writeListFile } from "./list-file.js";
import { encodingOf, formatOf, layoutOf, type ListFormat, orderOf } from "./list-options.js";

const BATCH_LENGTH = 1 << 16;
/** The most values in one line or record. */
const LONGEST_ROW = 5_000_000;

/** Gathers small pieces, so that they are written in few calls, and lets an interrupt in between. */
function* batches<Piece extends string | Buffer>(pieces: Iterable<Piece>, monitor: Monitor): Generator<Piece[]> {
  let [batch, length]: [Piece[], number] = [[], 0];
  for (const piece of pieces) {
    batch.push(piece);
    length += piece.length;
    if (length < BATCH_LENGTH) continue;
    monitor.poll();
    yield batch;
    [batch, length] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

function* wholeText(
  listing: Listing,
  format: TextFormat,
  options: LayoutOptions,
  workspace: Workspace,
): Generator<string> {
  const context = textContext(workspace);
  const table = tableOf(listing, context.modes, format.kind === "aligned");
  const page = readPage(table, slabOf(listing.extents), options.precision, workspace);
  for (const batch of batches(listingText(page, format, options, context), workspace.monitor)) yield batch.join("");
}

function showInNotebook(listing: Listing, format: TextFormat, given: LayoutOptions, workspace: Workspace): void {
  const isAligned = format.kind === "aligned";
  const options = { ...given, width: Math.min(given.width, MOST_WIDTH) };
  const context = textContext(workspace);
  const table = tableOf(listing, context.modes, isAligned);
  const page = readPage(table, firstPart(table, isAligned), options.precision, workspace);
  const notice = cutNotice(table, page.slab);
  const text = [...listingText(page, format, options, context)].join("").replace(/\n$/, "");
  const lines = notice === undefined ? [text] : [text, ` ... ${notice}`];
  if (!isAligned) return workspace.printer.print(lines);
  const plainTable = tableOf(listing, workspace.modes, true);
  workspace.printer.table(lines, () => listingHtml({ ...page, table: plainTable }, options, workspace, notice));
}

type OwnFormat = Exclude<ListFormat, { kind: "netcdf" }>;

function* contentsOf(
  listing: Listing,
  format: OwnFormat,
  call: Invocation,
  workspace: Workspace,
): Generator<string | Buffer> {
  const { listSettings, monitor } = workspace;
  if (format.kind !== "stream" && format.kind !== "unformatted") {
    return yield* wholeText(listing, format, layoutOf(call, listSettings), workspace);
  }
  const encode = format.kind === "stream" ? streamBytes : unformattedBytes;
  const pieces = encode(
    listing,
    readColumns(listing, monitor),
    slabOf(listing.extents),
    encodingOf(call, listSettings),
  );
  for (const batch of batches(pieces, monitor)) yield Buffer.concat(batch);
}

/** Scripts often keep qualifiers of SAVE on a LIST, so they get a note and not an error. */
function noteUnused(call: Invocation, format: OwnFormat, isShown: boolean, monitor: Monitor): void {
  const used = format.kind === "stream" || format.kind === "unformatted" ? ["OUTTYPE", "ENDIAN"] : [];
  if (isShown && format.kind === "aligned") used.push("TITLE");
  for (const name of call.qualifierNames) {
    const isForNetcdf = name in SAVE_QUALIFIERS || name === "TITLE";
    if (isForNetcdf && !used.includes(name)) monitor.note(`/${name} has no effect in this format`);
  }
}

function checkRowLength({ variables, extents, order }: Listing, format: OwnFormat): void {
  const length = variables.length === 1 ? lengthOf(slabOf(extents)[order[0]]) : 1;
  if (length <= LONGEST_ROW || format.kind === "stream" || format.kind === "aligned") return;
  throw new FerretError(
    `a program limit has been reached: a row may have ${LONGEST_ROW} values, and this has ${length}`,
    {
      details: ["Run that direction down the page with another /ORDER, or use /FORMAT=STREAM or SAVE."],
    },
  );
}

function wordingsOf(call: Invocation, workspace: Workspace): Wording[] {
  const { dataset } = contextOf(call, workspace);
  const expressions = parseExpressions(workspace.lastExpression.text ?? "");
  return expressions.map(({ tree }) => wordingOf(tree, dataset, workspace.definitions));
}

function list(call: Invocation, format: OwnFormat, workspace: Workspace): void {
  const { printer, monitor, listSettings } = workspace;
  const plans = plansOf(call, workspace);
  const groups = call.has("SINGLY") ? plans.map((plan) => [plan]) : [plans];
  if (listFeatures(groups, call, format, workspace)) return;
  const listings = groups.map((group): Listing => ({
    ...makeListing(group, orderOf(call), monitor),
    wordings: group.length > 1 ? wordingsOf(call, workspace) : undefined,
  }));
  for (const listing of listings) checkRowLength(listing, format);
  const isBinary = format.kind === "stream" || format.kind === "unformatted";
  noteUnused(call, format, printer.rich && !call.has("FILE"), monitor);

  if (isBinary || call.has("FILE")) {
    // With /SINGLY, automatic names give each variable a file of its own.
    const names = listings.map((listing) => listFileName(call, listing, format, workspace));
    for (const name of new Set(names)) {
      writeListFile(name, call, workspace, (write) => {
        for (const listing of listings.filter((_, n) => names[n] === name))
          for (const data of contentsOf(listing, format, call, workspace)) write(data);
      });
      if (!call.has("QUIET")) printer.inform(` LISTing to file ${name}`);
    }
    return;
  }
  const options = layoutOf(call, listSettings);
  for (const listing of listings) {
    if (printer.rich) showInNotebook(listing, format, options, workspace);
    else for (const text of wholeText(listing, format, options, workspace)) printer.print(text.replace(/\n$/, ""));
  }
}

export const LIST: Command = {
  name: "LIST",
  usage: "expression, ...",
  summary: "Prints values, or writes them to a file",
  example: "USE coads_climatology; LIST/X=180/Y=0 sst",
  qualifiers: {
    ...CONTEXT_QUALIFIERS,
    HEADING: "Write the heading even after CANCEL LIST/HEADING. =ENHANCED adds the shape and the coordinates",
    NOHEAD: "Leave out the heading",
    SINGLY: "List the variables one after another, and not side by side",
    FILE: "Write to this file",
    APPEND: "Add to the file",
    ORDER: "The axes, fastest first: /ORDER=YX runs Y across and X down",
    FORMAT: "COMMA, TAB, a Fortran format such as (3F8.2), STREAM, UNFORMATTED or CDF",
    TITLE: "A title for a NetCDF file, or over a table in a notebook",
    PRECISION: "Significant digits (4). Zero or less counts decimal places",
    CLOBBER: "Replace the file",
    QUIET: "Do not name the file that is written",
    WIDTH: "The longest line (130). A wider table shows only every so many columns",
    NOROWLAB: "Leave out the coordinates and indices at the start of each row",
    ...SAVE_QUALIFIERS,
  },
  run(call, workspace) {
    const format = formatOf(call, workspace.listSettings);
    return format.kind === "netcdf" ? save(call, workspace) : list(call, format, workspace);
  },
};
