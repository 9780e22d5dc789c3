// What every part of a panel's specification is made from.
import type { Monitor } from "../../diagnostics/monitor.js";
import { css } from "../colour/colour.js";
import { numberedColour } from "../colour/pens.js";
import type { Panel, TextGroup, TextStyle } from "../figure.js";
import type { Frame, Ruler } from "../geometry/frame.js";
import type { Pen } from "../layers.js";
import type { Page } from "../page.js";
import { FONT } from "../text.js";
import type { ExprRef, MarkEncoding, MarkLook, MarkSpec } from "./vega-lite.js";

export interface SceneDetail {
  /** Pixels of a picture layer for each pixel of the figure. */
  readonly density: number;
  /** A factor for how many points and tooltips a layer may send. It is less than 1 if the figure must be smaller. */
  readonly share: number;
  /** With tooltips, zoom and a legend that can be clicked. */
  readonly interactive: boolean;
}

export interface Scene extends SceneDetail {
  readonly panel: Panel;
  readonly page: Page;
  /** The start of the names of its parameters. */
  readonly name: string;
  readonly frame: Frame;
  /** The distance in pixels of its frame from the left and top of the page. */
  readonly left: number;
  readonly top: number;
  readonly monitor: Monitor;
}

export interface Lettering {
  readonly size: number;
  readonly colour: string;
  readonly font: string;
  readonly bold: boolean;
  readonly italic: boolean;
}

const STANDARD_PIXELS_PER_INCH = 80;
/** A font's size over the height of its capitals. */
const SIZE_PER_CAPITAL = 1.4;
/** Points are brought to within this many pixels of the axes, beyond which renderers lose their way. */
const FARTHEST = 1e6;
export const INK = css(numberedColour(1, new Map()));

export function pixelsPerInch({ panel, page }: Pick<Scene, "panel" | "page">): number {
  return panel.scale * page.pixelsPerInch;
}

/** How much text and lines shrink in a small viewport: less than the viewport does, so that they stay legible. */
export function magnification(scene: Pick<Scene, "panel" | "page">): number {
  const factor = pixelsPerInch(scene) / STANDARD_PIXELS_PER_INCH;
  return factor < 1 ? factor ** 0.6 : factor;
}

function hundredths(value: number): number {
  return Math.round(value * 100) / 100;
}

export function lineWidth(scene: Scene, { thickness }: Pick<Pen, "thickness">): number {
  return hundredths(thickness * magnification(scene) * (scene.page.thickening ?? 1));
}

export function dashPattern(scene: Scene, { dashes = [] }: Pen): number[] {
  return dashes.map((inches) => hundredths(inches * pixelsPerInch(scene)));
}

/** The look of a group of text: `size` pixels in ink, unless the user has said otherwise. */
export function letteringOf(scene: Scene, group: TextGroup, size: number, own: TextStyle = {}): Lettering {
  const style = { ...scene.panel.styles.default, ...scene.panel.styles[group] };
  const inches = own.size ?? style.size;
  const pixels = inches === undefined ? size * magnification(scene) : inches * SIZE_PER_CAPITAL * pixelsPerInch(scene);
  const [colour, font] = [own.colour ?? style.colour, own.font ?? style.font];
  return {
    size: hundredths(pixels * 1.1 ** (style.enlargement ?? 0) * (scene.page.prominence ?? 1)),
    colour: colour ? css(colour) : INK,
    font: font ? `${font}, ${FONT}` : FONT,
    bold: own.bold ?? style.bold ?? false,
    italic: own.italic ?? style.italic ?? false,
  };
}

/** Coordinates with only the digits that matter at `1 / fineness` of a pixel, and null for a missing one. */
export function rounded(values: ArrayLike<number>, ruler: Ruler, fineness = 1000): (number | null)[] {
  const { axis, length } = ruler;
  const decimals = -Math.floor(Math.log10(Math.abs(axis.end - axis.start) / length / fineness));
  const power = 10 ** Math.abs(decimals);
  return Array.from(values).map((given) => {
    const pixel = ruler.pixel(given);
    if (!Number.isFinite(given) || Number.isNaN(pixel)) return null;
    const value = Math.abs(pixel) > FARTHEST ? ruler.value(Math.sign(pixel) * FARTHEST) : given;
    if (!Number.isFinite(value)) return null;
    if (axis.log || Math.abs(decimals) > 20) return Number(value.toPrecision(7));
    return decimals >= 0 ? Math.round(value * power) / power : Math.round(value / power) * power;
  });
}

/** Data that travel as columns, which is several times smaller than as rows. Each array of a group becomes a field. */
export function columns(groups: object[], fields: string[]): Required<Pick<MarkSpec, "data" | "transform">> {
  return { data: { values: groups }, transform: [{ flatten: fields }] };
}

export function fromField(name: string): ExprRef {
  return { expr: `datum.${name}` };
}

/** Mark properties that each datum supplies in a field of the same name. */
export function fromData(...properties: readonly (keyof MarkLook)[]): MarkLook {
  return Object.fromEntries(properties.map((property) => [property, fromField(property)]));
}

export const AT_POINTS: MarkEncoding = {
  x: { field: "x", type: "quantitative" },
  y: { field: "y", type: "quantitative" },
};
export const OVER_BOXES: MarkEncoding = { ...AT_POINTS, x2: { field: "x2" }, y2: { field: "y2" } };

/** Text as a literal in a Vega expression, where it can be nothing but text. */
export function literal(value: unknown): string {
  return JSON.stringify(value).replace(/[\u2028\u2029]/g, " ");
}
