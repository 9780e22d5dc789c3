// Writes a figure to a file.
import { renameSync, rmSync, writeFileSync } from "node:fs";
import { extname } from "node:path";
import { FerretError, notSupported } from "../../diagnostics/errors.js";
import { CLEAR } from "../colour/colour.js";
import type { Animation, Figure, Panel } from "../figure.js";
import { noteOnce } from "../messages.js";
import type { FigureFormat, FileOptions } from "../output.js";
import type { PlotWindow } from "../state.js";
import type { PlotStores } from "../stores.js";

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
  stores: PlotStores,
): Promise<void> {
  const { paths, monitor } = stores;
  const format = options.format ?? formatOf(fileName);
  if (format === "ps" || format === "eps")
    noteOnce("PostScript holds the figure as a picture. PDF and SVG keep lines and text as vectors", stores);
  const { fileContent } = await import("../output.js");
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

export interface FrameOptions extends FileOptions {
  /** Lines to write above the title of the highest panel. */
  readonly preface?: readonly string[];
  readonly transparent: boolean;
}

function withPreface(panels: readonly Panel[], preface: readonly string[]): Panel[] {
  const topOf = ({ box }: Panel): number => box.bottom + box.height;
  const [highest] = panels.toSorted((a, b) => topOf(b) - topOf(a));
  return panels.map((panel) => (panel === highest ? { ...panel, preface } : panel));
}

/** Saves what a window shows. Only JSON can hold a whole animation, and other formats take its last frame. */
export function saveWindow(
  window: PlotWindow,
  fileName: string,
  options: FrameOptions,
  stores: PlotStores,
): Promise<void> {
  const { preface, transparent, ...file } = options;
  const { page, panels } = window.figure;
  const figure = {
    page: transparent ? { ...page, background: CLEAR } : page,
    panels: preface ? withPreface(panels, preface) : panels,
  };
  const subject = file.format === "json" && window.animation ? window.animation : figure;
  return saveFigure(subject, fileName, file, stores);
}
