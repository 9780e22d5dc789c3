import { renameSync, rmSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { FerretError, notSupported } from "../../diagnostics/errors.js";
import type { Animation, Figure } from "../../plot/figure.js";
import type { FigureFormat, FileOptions } from "../../plot/output.js";
import type { Workspace } from "../workspace.js";
import { noteOnce } from "./options.js";

/** As in PyFerret, a GIF is written as a PNG and a metafile as a PDF, each with the extension of what it is. */
const FORMATS: Readonly<Record<string, FigureFormat>> = {
  png: "png",
  gif: "png",
  svg: "svg",
  pdf: "pdf",
  plt: "pdf",
  ps: "ps",
  eps: "eps",
  json: "json",
};

export function formatOf(fileName: string, named?: string): FigureFormat {
  const written = (named ?? extname(fileName).slice(1)).toLowerCase() || "png";
  if (Object.hasOwn(FORMATS, written)) return FORMATS[written];
  throw notSupported(`saving a figure as ${written.toUpperCase()}`, "The formats are PNG, SVG, PDF, PS, EPS and JSON.");
}

/** Writes a figure. A file of the same name is replaced only once the new one is whole. */
export async function saveFigure(
  subject: Figure | Animation,
  fileName: string,
  options: Partial<FileOptions>,
  workspace: Workspace,
): Promise<void> {
  const { paths, monitor } = workspace;
  const format = options.format ?? formatOf(fileName);
  if (format === "ps" || format === "eps")
    noteOnce("PostScript holds the figure as a picture. PDF and SVG keep lines and text as vectors", workspace);
  const { fileContent } = await import("../../plot/output.js");
  const content = await fileContent(subject, { ...options, format }, monitor);
  const path = paths.resolve(fileName.replace(/\.(gif|plt)$/i, `.${format}`));
  const draft = `${path}.${process.pid}.part`;
  try {
    writeFileSync(draft, content);
    renameSync(draft, path);
  } catch (error) {
    rmSync(draft, { force: true });
    const reason = (error as Error).message.replace(/^\w+: ([^,]*).*/s, "$1");
    throw new FerretError(`unable to write ${fileName}: ${reason}`);
  }
}
