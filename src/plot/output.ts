// A figure in each form that leaves the program: for a notebook, or for a file.
import type { Monitor } from "../diagnostics/monitor.js";
import type { FigureOutput } from "../report/outputs.js";
import type { Animation, Figure } from "./figure.js";
import { postscriptPage } from "./raster/postscript.js";
import { resized, toPdf, toPixels, toPng, toSvg } from "./render.js";
import { describeFigure, figuresOf, figureSpec } from "./spec/figure.js";
import type { TopLevelSpec } from "./spec/vega-lite.js";

export type FigureFormat = "png" | "svg" | "pdf" | "ps" | "eps" | "json";

export interface FileOptions {
  readonly format: FigureFormat;
  /** In pixels for PNG and SVG, and points for PDF and PostScript. The other follows from the figure's shape. */
  readonly width?: number;
  readonly height?: number;
}

/** A notebook output stays under this many bytes, the specification and its PNG in base 64 together. */
const OUTPUT_BYTES = 1_900_000;
const SPEC_BYTES = 1_300_000;
/** Each try at a small enough specification has less detail than the last. */
const DETAILS = [
  { density: 2, share: 1 },
  { density: 1.5, share: 0.4 },
  { density: 1, share: 0.15 },
  { density: 0.7, share: 0.04 },
  { density: 0.5, share: 0.01 },
];
const PNG_FACTORS = [2, 1, 0.7];
/** For print: about 300 dots to the inch. */
const PRINT_DENSITY = 4;
const PRINT_SHARE = 4;

/** The most detailed interactive specification that fits, and its size. */
function fittedSpec(
  subject: Figure | Animation,
  monitor: Monitor,
): { spec: TopLevelSpec; bytes: number; density: number } {
  const frames = figuresOf(subject).length;
  for (let level = frames > 40 ? 2 : frames > 1 ? 1 : 0; ; level++) {
    const spec = figureSpec(subject, { ...DETAILS[level], interactive: true, monitor });
    const bytes = Buffer.byteLength(JSON.stringify(spec));
    if (bytes <= SPEC_BYTES || level === DETAILS.length - 1) return { spec, bytes, density: DETAILS[level].density };
  }
}

export async function notebookOutput(
  subject: Figure | Animation,
  monitor: Monitor,
): Promise<Omit<FigureOutput, "type" | "place">> {
  const { spec, bytes, density } = fittedSpec(subject, monitor);
  const [still] = figuresOf(subject);
  const drawn = await toSvg(
    figureSpec(still, { density: Math.max(1, density), share: 1, interactive: false, monitor }),
  );
  let png: Uint8Array = new Uint8Array();
  for (const factor of PNG_FACTORS) {
    png = toPng(drawn, factor, monitor);
    if (bytes + (png.length * 4) / 3 <= OUTPUT_BYTES) break;
  }
  return { spec: { ...spec }, png, width: drawn.width, height: drawn.height, text: describeFigure(subject) };
}

export async function fileContent(
  subject: Figure | Animation,
  { format, width, height }: FileOptions,
  monitor: Monitor,
): Promise<Uint8Array | string> {
  if (format === "json") return JSON.stringify(fittedSpec(subject, monitor).spec);
  const [figure] = figuresOf(subject);
  const { page } = figure;
  const usualFactor = format === "png" && !page.exact ? 2 : 1;
  const roughFactor = width
    ? width / page.width / page.pixelsPerInch
    : height && height / page.height / page.pixelsPerInch;
  const density = format === "png" ? Math.min(8, roughFactor ? 1.5 * roughFactor : usualFactor) : PRINT_DENSITY;
  const share = format === "png" ? 1 : PRINT_SHARE;
  const drawn = await toSvg(figureSpec(figure, { density, share, interactive: false, monitor }));
  const factor = width ? width / drawn.width : height ? height / drawn.height : usualFactor;
  if (format === "png") return toPng(drawn, factor, monitor);
  if (format === "ps" || format === "eps") {
    const sized = resized(drawn, factor);
    return postscriptPage(toPixels(sized, PRINT_DENSITY, monitor), sized.width, sized.height, format === "eps");
  }
  return format === "svg" ? resized(drawn, factor).svg : toPdf(resized(drawn, factor), monitor);
}
