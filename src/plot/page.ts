// Ferret's page: its shape, its viewports and their margins, in the inches that scripts lay plots out by.
import type { Colour } from "./colour/colour.js";

/** A rectangle, measured from the page's lower left corner. */
export interface Box {
  readonly left: number;
  readonly bottom: number;
  readonly width: number;
  readonly height: number;
}

export interface Page {
  readonly width: number;
  readonly height: number;
  readonly pixelsPerInch: number;
  /** The user has chosen its shape. */
  readonly shaped?: boolean;
  /** The user has chosen its size in pixels, so its empty margins are kept. */
  readonly exact?: boolean;
  readonly background?: Colour;
  /** Factors for the width of all lines and the size of all text. */
  readonly thickening?: number;
  readonly prominence?: number;
}

export interface Viewport {
  readonly name: string;
  /** Fractions of the page. */
  readonly x: readonly [number, number];
  readonly y: readonly [number, number];
  /** The prominence of text, as an area. It follows the viewport's size unless given. */
  readonly text?: number;
  /** The limits are those of the axes, and the margins lie outside them. */
  readonly boundsAxes?: boolean;
}

/** A viewport on a page. Its lengths are in its own inches, each of which is `scale` inches of the page. */
export interface PageLayout {
  readonly scale: number;
  readonly x: readonly [number, number];
  readonly y: readonly [number, number];
  readonly width: number;
  readonly height: number;
  readonly axes: Box;
}

export const DEFAULT_PAGE: Page = { width: 10.2, height: 8.8, pixelsPerInch: 80.3 };
export const WHOLE_PAGE: Viewport = { name: "NONE", x: [0, 1], y: [0, 1], text: 1 };

export const MARGINS = { left: 1.2, right: 1, bottom: 1.4, top: 1.4 };
const PAGE_AREA = DEFAULT_PAGE.width * DEFAULT_PAGE.height;
/** The least share of a viewport that its axes take, when the margins would leave less. */
const LEAST_AXES_SHARE = 0.2;

export const STANDARD_VIEWPORTS: readonly Viewport[] = [
  { name: "UPPER", x: [0, 1], y: [0.5, 1], text: 1 },
  { name: "LOWER", x: [0, 1], y: [0, 0.5], text: 1 },
  { name: "RIGHT", x: [0.5, 1], y: [0, 1], text: 1 },
  { name: "LEFT", x: [0, 0.5], y: [0, 1], text: 1 },
  { name: "LL", x: [0, 0.5], y: [0, 0.5] },
  { name: "LR", x: [0.5, 1], y: [0, 0.5] },
  { name: "UL", x: [0, 0.5], y: [0.5, 1] },
  { name: "UR", x: [0.5, 1], y: [0.5, 1] },
  { name: "FULL", x: [0, 1], y: [0, 1] },
];

/** The page whose height over width, or whose axes', is `aspect`. Its area stays the same. */
export function pageShape(aspect: number, of: "page" | "axes"): Pick<Page, "width" | "height"> {
  const excess = of === "page" ? 0 : MARGINS.bottom + MARGINS.top - aspect * (MARGINS.left + MARGINS.right);
  const width = (Math.sqrt(excess ** 2 + 4 * aspect * PAGE_AREA) - excess) / (2 * aspect);
  const thousandths = (inches: number): number => Math.round(inches * 1000) / 1000;
  return { width: thousandths(width), height: thousandths(PAGE_AREA / width) };
}

type PageFractions = Pick<Viewport, "x" | "y">;

function scaleFor({ x, y }: PageFractions, text: number | undefined): number {
  return Math.sqrt(text ?? Math.sqrt((x[1] - x[0]) * (y[1] - y[0])));
}

function withMargins({ x, y }: PageFractions, scale: number, page: Page): PageFractions {
  const [across, up] = [scale / page.width, scale / page.height];
  return {
    x: [Math.max(0, x[0] - MARGINS.left * across), Math.min(1, x[1] + MARGINS.right * across)],
    y: [Math.max(0, y[0] - MARGINS.bottom * up), Math.min(1, y[1] + MARGINS.top * up)],
  };
}

/** The start and length of an axis between margins. */
function between(length: number, before: number, after: number): [number, number] {
  const squeeze = Math.min(1, (length * (1 - LEAST_AXES_SHARE)) / (before + after));
  return [before * squeeze, length - (before + after) * squeeze];
}

export function layoutOf(viewport: Viewport, page: Page): PageLayout {
  let limits: PageFractions = viewport;
  // Margins scale with the text, which scales with the area that includes the margins.
  for (let pass = 0; viewport.boundsAxes && pass < 20; pass++)
    limits = withMargins(viewport, scaleFor(limits, viewport.text), page);
  const { x, y } = limits;
  const scale = scaleFor(limits, viewport.text);
  const [across, up] = [page.width / scale, page.height / scale];
  const [width, height] = [(x[1] - x[0]) * across, (y[1] - y[0]) * up];
  const [left, axesWidth] = viewport.boundsAxes
    ? [(viewport.x[0] - x[0]) * across, (viewport.x[1] - viewport.x[0]) * across]
    : between(width, MARGINS.left, MARGINS.right);
  const [bottom, axesHeight] = viewport.boundsAxes
    ? [(viewport.y[0] - y[0]) * up, (viewport.y[1] - viewport.y[0]) * up]
    : between(height, MARGINS.bottom, MARGINS.top);
  return { scale, x, y, width, height, axes: { left, bottom, width: axesWidth, height: axesHeight } };
}

/** Where a layout's axes lie on the page. */
export function axesOnPage({ scale, x, y, axes }: PageLayout, page: Page): Box {
  return {
    left: x[0] * page.width + axes.left * scale,
    bottom: y[0] * page.height + axes.bottom * scale,
    width: axes.width * scale,
    height: axes.height * scale,
  };
}
