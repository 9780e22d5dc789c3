// From a specification to SVG, and from that to PNG and PDF. No browser, canvas or system font is needed.
import { createRequire } from "node:module";
import type * as Rasteriser from "@resvg/resvg-js";
import type PdfDocument from "pdfkit";
import type addSvg from "svg-to-pdfkit";
import type * as Vega from "vega";
import type * as VegaLite from "vega-lite";
import { FerretError } from "../diagnostics/errors.js";
import type { Monitor } from "../diagnostics/monitor.js";
import { runCached } from "../system/code-cache.js";
import { callLibrary, type LibraryCall } from "../system/side-thread.js";
import type { Pixels } from "./raster/postscript.js";
import { FONT, textWidth } from "./text.js";

const load = createRequire(import.meta.url);

const MOST_PIXELS = 120e6;

export interface Drawn {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

interface TextMetrics {
  width(item: { fontSize?: number; fontWeight?: string }, text: unknown): number;
}

function faceFiles(): string[] {
  const faces = ["400Regular", "400Regular_Italic", "700Bold", "700Bold_Italic"];
  return faces.map((face) => load.resolve(`@expo-google-fonts/arimo/${face}/Arimo_${face}.ttf`));
}

let libraries: { vega: typeof Vega; vegaLite: typeof VegaLite } | undefined;

/** The builds for browsers are single files, which load through the code cache in a fraction of the time. */
function loadLibraries(): NonNullable<typeof libraries> {
  const vega = runCached(load.resolve("vega/build/vega.min.js"), {}) as typeof Vega;
  const vegaLite = runCached(load.resolve("vega-lite/build/vega-lite.min.js"), { require: () => vega });
  return { vega, vegaLite: vegaLite as typeof VegaLite };
}

/** A Vega view of a specification, which has not been run. */
export function viewOf(spec: VegaLite.TopLevelSpec): Vega.View {
  const { vega, vegaLite } = (libraries ??= loadLibraries());
  // With no canvas, Vega would guess that every character is wide, and pad the figure to suit.
  (vega as unknown as { textMetrics: TextMetrics }).textMetrics.width = ({ fontSize = 11, fontWeight }, text) =>
    textWidth(String(text ?? ""), fontSize, fontWeight === "bold");
  return new vega.View(vega.parse(vegaLite.compile(spec).spec), {
    renderer: "none",
  });
}

export async function toSvg(spec: VegaLite.TopLevelSpec): Promise<Drawn> {
  const view = viewOf(spec);
  const svg = await view.toSVG().finally(() => view.finalize());
  const size = (name: string): number => Number(new RegExp(` ${name}="([\\d.]+)"`).exec(svg)?.[1]);
  return { svg, width: size("width"), height: size("height") };
}

/** The same drawing, for a page of another size. */
export function resized({ svg, width, height }: Drawn, factor: number): Drawn {
  const size = { width: width * factor, height: height * factor };
  return {
    ...size,
    svg: svg.replace(/ width="[\d.]+" height="[\d.]+"/, ` width="${size.width}" height="${size.height}"`),
  };
}

interface Rasterising {
  readonly svg: string;
  readonly options: Rasteriser.ResvgRenderOptions;
}

const PNG: LibraryCall<[typeof Rasteriser], Rasterising, Uint8Array> = {
  label: "Drawing",
  libraries: ["@resvg/resvg-js"],
  work: ([{ Resvg }], { svg, options }) => new Resvg(svg, options).render().asPng(),
};

const PIXELS: LibraryCall<[typeof Rasteriser], Rasterising, Pixels> = {
  ...PNG,
  work: ([{ Resvg }], { svg, options }) => {
    const { width, height, pixels } = new Resvg(svg, options).render();
    return { width, height, data: pixels };
  },
};

export function toPng(drawn: Drawn, factor: number, monitor: Monitor): Uint8Array {
  return rasterise(PNG, drawn, factor, monitor);
}

export function toPixels(drawn: Drawn, factor: number, monitor: Monitor): Pixels {
  return rasterise(PIXELS, drawn, factor, monitor);
}

function rasterise<Result>(
  call: LibraryCall<[typeof Rasteriser], Rasterising, Result>,
  { svg, width, height }: Drawn,
  factor: number,
  monitor: Monitor,
): Result {
  const pixels = width * height * factor ** 2;
  if (!(pixels <= MOST_PIXELS))
    throw new FerretError(`a program limit has been reached: a picture may have ${MOST_PIXELS / 1e6} million pixels`);
  const fallback = load.resolve("dejavu-fonts-ttf/ttf/DejaVuSans.ttf");
  const namesOtherFont = svg.includes(`, ${FONT}"`);
  // resvg aborts the process if all of a clipped group lies far off the page, so each gets a clear speck on it.
  const anchored = svg.replace(
    /<g [^>]*clip-path="[^>]*[^/>]>/g,
    '$&<rect width="1" height="1" fill="#fff" fill-opacity="0.001"/>',
  );
  const options: Rasteriser.ResvgRenderOptions = {
    fitTo: { mode: "width", value: Math.round(width * factor) },
    font: { fontFiles: [...faceFiles(), fallback], loadSystemFonts: namesOtherFont, defaultFontFamily: "Arimo" },
    logLevel: "off",
  };
  return callLibrary(call, { svg: anchored, options }, 6e-8 * pixels + 2e-7 * svg.length, monitor);
}

const PRINTING: LibraryCall<[typeof PdfDocument, typeof addSvg], Drawn & { faces: string[] }, Promise<Uint8Array>> = {
  label: "Writing PDF",
  libraries: ["pdfkit", "svg-to-pdfkit"],
  work: async ([Document, add], { svg, width, height, faces }) => {
    const document = new Document({ size: [width, height], margin: 0, font: faces[0] });
    add(document, svg, 0, 0, {
      assumePt: true,
      fontCallback(_family, bold, italic) {
        return faces[(bold ? 2 : 0) + (italic ? 1 : 0)];
      },
    });
    document.end();
    const chunks: Buffer[] = [];
    for await (const chunk of document) chunks.push(chunk as Buffer);
    return Buffer.concat(chunks);
  },
};

/** One page of the drawing's size, at a point for each pixel. */
export async function toPdf(drawn: Drawn, monitor: Monitor): Promise<Uint8Array> {
  const seconds = 1e-6 * drawn.svg.replace(/base64,[^"]*/g, "").length;
  return callLibrary(PRINTING, { ...drawn, faces: faceFiles() }, seconds, monitor);
}
