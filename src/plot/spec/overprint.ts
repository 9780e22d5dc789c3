// What stands around the axes: text, patches, rules and symbols, placed in pixels from the axes' top left corner.
import { AT_POINTS, fromData, fromField, type Lettering, type Scene } from "./scene.js";
import type { MarkDefinition, MarkEncoding, MarkLook, MarkSpec } from "./vega-lite.js";

/** One line of text. `y` is its middle. */
export interface Caption extends Lettering {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  readonly align: "left" | "center" | "right";
  /** Degrees clockwise. */
  readonly angle?: number;
}

export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly x2: number;
  readonly y2: number;
}

export interface StraightLine extends Rectangle {
  readonly stroke: string;
  readonly strokeWidth: number;
  readonly strokeDash?: readonly number[];
}

export class Overprint {
  readonly patches: (Rectangle & { readonly fill: string })[] = [];
  readonly rules: StraightLine[] = [];
  /** The properties of Vega's symbol mark. */
  readonly symbols: MarkLook[] = [];
  readonly captions: Caption[] = [];
  /** Captions that move with the data. */
  readonly pinned: Caption[] = [];
  /** Where a click picks out the layer of this number. */
  readonly buttons: (Rectangle & { readonly series: number })[] = [];
}

const CORNERS = ["x", "y", "x2", "y2"] as const;
/** Vega-Lite draws a rule only if its position is an encoding. */
const RULE_ENDS: MarkEncoding = Object.fromEntries(CORNERS.map((corner) => [corner, { value: fromField(corner) }]));

function inPixels(
  type: MarkDefinition["type"],
  values: object[],
  properties: readonly (keyof MarkLook)[],
  fixed: MarkLook = {},
): MarkSpec {
  return {
    data: { values },
    mark: { type, clip: false, opacity: 1, ...fixed, ...fromData(...properties) },
    encoding: {},
  };
}

/** With a scene, the captions are tied to its data coordinates. They start inside its frame. */
export function captionsSpec(captions: readonly Caption[], scene?: Scene): MarkSpec {
  const frame = scene?.frame;
  const tenths = (value: number): number => Math.round(value * 10) / 10;
  const values = captions.map(({ text, x, y, align, angle = 0, size, colour, font, bold, italic }) => ({
    text,
    x: frame ? frame.x.value(x) : tenths(x),
    y: frame ? frame.y.value(y) : tenths(y),
    align,
    angle: tenths(angle),
    font,
    fontSize: size,
    fill: colour,
    fontWeight: bold ? "bold" : "normal",
    fontStyle: italic ? "italic" : "normal",
  }));
  const properties = ["text", "align", "angle", "font", "fontSize", "fill", "fontWeight", "fontStyle"] as const;
  if (!scene) return inPixels("text", values, ["x", "y", ...properties], { baseline: "middle" });
  return {
    ...inPixels("text", values, properties, { baseline: "middle", clip: scene.interactive }),
    encoding: AT_POINTS,
  };
}

export function overprintSpecs(overprint: Overprint, scene: Scene): MarkSpec[] {
  const rules = overprint.rules.map((rule) => ({ strokeDash: [], ...rule }));
  const symbols = overprint.symbols.map((symbol) => ({ stroke: null, strokeWidth: 0, angle: 0, ...symbol }));
  return [
    inPixels("rect", overprint.patches, [...CORNERS, "fill"]),
    { ...inPixels("rule", rules, ["stroke", "strokeWidth", "strokeDash"]), encoding: RULE_ENDS },
    inPixels("point", symbols, ["x", "y", "shape", "size", "angle", "fill", "stroke", "strokeWidth"]),
    captionsSpec(overprint.pinned, scene),
    captionsSpec(overprint.captions),
  ];
}

/** Invisible buttons that set a parameter to the number of a layer. */
export function buttonsSpec({ buttons }: Overprint, parameter: string): MarkSpec {
  return {
    ...inPixels("rect", buttons, CORNERS, { opacity: 0, cursor: "pointer" }),
    params: [{ name: parameter, select: { type: "point", fields: ["series"] } }],
  };
}
