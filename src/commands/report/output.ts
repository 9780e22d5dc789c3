// Where a report goes: to the user, or to the file of /OUTFILE.
import { matchesWildcard } from "../../language/wildcard.js";
import { type Report, showReport } from "../../report/report.js";
import type { Qualifiers } from "../command.js";
import type { Invocation } from "../invocation.js";
import { openTextFile } from "../script/text-file.js";
import type { Workspace } from "../workspace.js";

export const OUTFILE_QUALIFIERS: Qualifiers = {
  OUTFILE: "Write to this file",
  APPEND: "Add to the file",
  CLOBBER: "Replace the file",
};

export function deliver(
  reports: readonly Report[],
  call: Invocation,
  { paths, printer }: Pick<Workspace, "paths" | "printer">,
): void {
  const name = call.value("OUTFILE");
  if (name === undefined) return reports.forEach((report) => showReport(report, printer));
  const text = reports.flatMap(({ lines }) => lines.map((line) => `${line}\n`)).join("");
  openTextFile(name, call, paths)(text);
}

/** The items that each name or pattern of a command's argument fits. With none, or with /ALL, all of them. */
export function chosen<Item>(call: Invocation, items: readonly Item[], nameOf: (item: Item) => string): Item[] {
  const patterns = call.has("ALL") || call.words.length === 0 ? ["*"] : call.words;
  return patterns.flatMap((pattern) => items.filter((item) => matchesWildcard(pattern, nameOf(item))));
}
