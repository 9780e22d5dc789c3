// LIST, from plans to where the listing goes.
//
//   plans ──▶ contents ──▶ whole ──▶ a file, or standard output
//   (gridded.ts or    └──▶ start ──▶ a notebook: text and HTML
//    features/list.ts)
import type { Monitor } from "../../diagnostics/monitor.js";
import type { Plan } from "../../evaluate/plan.js";
import { featureContents } from "../features/list.js";
import type { Printer } from "../printer.js";
import type { ReportContext } from "../report-context.js";
import { showReport } from "../report.js";
import { type ListFile, listFileName, writeListFile } from "./file.js";
import { griddedContents } from "./gridded.js";
import type { ListContents, ListContext, ListRequest } from "./request.js";
import type { TextFormat } from "./text.js";

const BATCH_LENGTH = 1 << 16;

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

function* joined(contents: ListContents, monitor: Monitor): Generator<string | Buffer> {
  for (const batch of batches<string | Buffer>(contents.whole(), monitor)) {
    yield typeof batch[0] === "string" ? batch.join("") : Buffer.concat(batch as Buffer[]);
  }
}

/** Each group of variables stands side by side in a listing of its own. */
export function listContents(
  groups: readonly (readonly Plan[])[],
  request: ListRequest,
  context: ListContext,
): ListContents[] {
  return featureContents(groups, request, context) ?? groups.map((plans) => griddedContents(plans, request, context));
}

/** `written` is told the name of each file. Automatic names give each of several listings a file of its own. */
export function writeListings(
  listings: readonly ListContents[],
  file: ListFile,
  request: ListRequest,
  { modes, paths, monitor }: ReportContext,
  written: (name: string) => void,
): void {
  const names = listings.map((contents) => listFileName(file.name, contents.naming(), request, modes));
  for (const name of new Set(names)) {
    writeListFile({ ...file, name }, paths, (write) => {
      for (const contents of listings.filter((_, n) => names[n] === name)) {
        for (const data of joined(contents, monitor)) write(data);
      }
    });
    written(name);
  }
}

export function printListing(contents: ListContents, format: TextFormat, printer: Printer, monitor: Monitor): void {
  if (!printer.rich) {
    for (const text of joined(contents, monitor)) printer.print(String(text).replace(/\n$/, ""));
    return;
  }
  const { lines, html, notice } = contents.start(format);
  showReport(
    {
      lines: notice === undefined ? lines : [...lines, ` ... ${notice}`],
      html: format.kind === "aligned" ? html : undefined,
    },
    printer,
  );
}
