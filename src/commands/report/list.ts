import type { Dataset } from "../../datasets/dataset.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import type { DefinitionStore } from "../../evaluate/definitions.js";
import { parseExpressions } from "../../language/parse.js";
import { type Wording, wordingOf } from "../../report/grid-changing.js";
import type { ListFormat, ListRequest } from "../../report/list/request.js";
import { listContents, printListing, writeListings } from "../../report/list/write.js";
import type { Command } from "../command.js";
import { CONTEXT_QUALIFIERS, contextOf, PLACE_QUALIFIERS, plansOf } from "../context.js";
import type { Invocation } from "../invocation.js";
import { save, SAVE_QUALIFIERS } from "../save/save.js";
import type { ExpressionStores, Workspace } from "../workspace.js";
import { fileOf, formatOf, layoutOf, orderOf } from "./list-options.js";

/** Scripts often keep qualifiers of SAVE on a LIST, so they get a note and not an error. */
function noteUnused(call: Invocation, format: ListFormat, isShown: boolean, monitor: Monitor): void {
  const used = "encoding" in format ? ["OUTTYPE", "ENDIAN"] : [];
  if (isShown && format.kind === "aligned") used.push("TITLE");
  for (const name of call.qualifierNames) {
    const isForNetcdf = name in SAVE_QUALIFIERS || name === "TITLE";
    if (isForNetcdf && !used.includes(name)) monitor.note(`/${name} has no effect in this format`);
  }
}

function wordingsOf(text: string, dataset: Dataset | undefined, definitions: DefinitionStore): Wording[] {
  return parseExpressions(text).map(({ tree }) => wordingOf(tree, dataset, definitions));
}

function list(
  call: Invocation,
  format: ListFormat,
  workspace: ExpressionStores & Pick<Workspace, "printer" | "listSettings">,
): void {
  const { printer, monitor, listSettings, definitions, lastExpression } = workspace;
  const context = contextOf(call, workspace);
  const plans = plansOf(call, workspace, context);
  const groups = call.has("SINGLY") ? plans.map((plan) => [plan]) : [plans];
  const request: ListRequest = {
    format,
    layout: layoutOf(call, listSettings),
    hasPrecision: call.has("PRECISION") || listSettings.qualifiers.has("PRECISION"),
    order: orderOf(call),
    region: context.region,
    wordings: groups[0].length > 1 ? wordingsOf(lastExpression.text ?? "", context.dataset, definitions) : undefined,
  };
  const listings = listContents(groups, request, workspace);
  noteUnused(call, format, printer.rich && !call.has("FILE"), monitor);
  if ("encoding" in format || call.has("FILE")) {
    writeListings(listings, fileOf(call, listSettings), request, workspace, (name) => {
      if (!call.has("QUIET")) printer.inform(` LISTing to file ${name}`);
    });
  } else {
    for (const contents of listings) printListing(contents, format, printer, monitor);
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
    ...PLACE_QUALIFIERS,
  },
  run(call, workspace) {
    const format = formatOf(call, workspace.listSettings);
    return format === "netcdf" ? save(call, workspace) : list(call, format, workspace);
  },
};
