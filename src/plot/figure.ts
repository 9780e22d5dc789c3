// The figure model. marks/ builds it in data coordinates, and spec/ turns it into Vega-Lite.
import type { Dimension } from "../grid/dimensions.js";
import type { TimeScale } from "../grid/time.js";
import type { Colour } from "./colour/colour.js";
import type { ColourScale } from "./colour/scale.js";
import type { Layer, Marker, Pen } from "./layers.js";
import type { Box, Page } from "./page.js";

export interface Figure {
  readonly page: Page;
  panels: Panel[];
}

/** Figures that a slider shows one at a time. */
export interface Animation {
  readonly frames: readonly { readonly label: string; readonly figure: Figure }[];
}

/** One pair of axes, with all that is drawn on and around them. */
export interface Panel {
  /** The viewport that it stands in, or nothing if it has the page to itself. */
  readonly viewport?: string;
  /** Where the axes lie on the page. */
  box: Box;
  /** The size on the page of an inch of text, symbols or margins. It is less than 1 in a small viewport. */
  scale: number;
  /** No script has measured or set its box, so it may take its true proportions as a map, or fill spare margins. */
  isFree: boolean;
  readonly horizontal: PlotAxis;
  readonly vertical: PlotAxis;
  sides: Sides;
  title: string;
  /** Lines of text above the title. */
  readonly preface?: readonly string[];
  /** It has no plot, and is there to hold annotations. */
  readonly isBlank?: boolean;
  /** It lies on another panel, to give later overlays a second scale. That one shows their legend. */
  readonly isCompanion?: boolean;
  /** The fixed coordinates, such as "Time: 16-JAN". */
  readonly position: string[];
  /** Where the data come from. */
  readonly source: string[];
  /** Said in the middle of a panel that has little or nothing to show. */
  message?: string;
  readonly layers: Layer[];
  readonly legend: LegendEntry[];
  readonly keys: ColourKey[];
  readonly annotations: Annotation[];
  styles: TextStyles;
}

export type Side = "top" | "bottom" | "left" | "right";
export type Sides = Readonly<Record<Side, boolean>>;

/** How positions along an axis are written. */
export type TickNotation =
  | { readonly kind: "number"; readonly decimals?: number }
  | { readonly kind: "longitude" | "latitude"; readonly parts?: "minutes" | "seconds"; readonly spaced?: boolean }
  | { readonly kind: "time"; readonly scale: TimeScale; readonly climatological: boolean };

export interface PlotAxis {
  /** The values at the left or bottom end, and at the other. For depth, `start` is the greater. */
  start: number;
  end: number;
  log: boolean;
  notation: TickNotation;
  title: string;
  /** The direction of the grid that it follows, if it follows one. Overlays line up by this. */
  readonly direction?: Dimension;
  /** What its values count if they are times, even where they are not written as dates. */
  readonly timeScale?: TimeScale;
  /** It is a depth, which increases downward if the axis is vertical. */
  downward?: boolean;
  /** The extremes of the values that it was fitted to, unless it follows a grid or the user has given its ends. */
  fitted?: { readonly least: number; readonly greatest: number; readonly isRounded: boolean };
  isLimited?: boolean;
  /** Data are drawn at every multiple of this from where they lie, as on a longitude axis. */
  period?: number;
  /** The distance between ticks. Chosen to fit unless given. */
  step?: number;
  minorTicks?: number;
  /** Every how many ticks there is a label. As many as fit unless given. */
  labelInterval?: number;
  /** The side of the panel that has the labels: -1 bottom or left, 1 top or right, 0 neither. */
  labelSide: number;
  /** In inches. Negative ticks point inward. */
  tickLength?: number;
  /** How far outside the frame it is drawn, in inches. */
  displacement?: number;
  /** Added to the numbers that label it. */
  labelOffset?: number;
  graticule?: Pen;
}

export interface LegendEntry {
  readonly text: string;
  readonly pen?: Pen;
  readonly marker?: Marker;
  /** The length in inches of a sample arrow. */
  readonly arrow?: number;
  /** The layer that a click on the entry picks out. */
  readonly layer?: Layer;
  /** The title says as much, so it is shown only once there are other lines to tell it from. */
  readonly implied?: boolean;
}

export interface KeyStyle {
  readonly horizontal?: boolean;
  /** No lines between the colours. */
  readonly continuous?: boolean;
  /** Labels name the colours, and not the boundaries between them. */
  readonly centred?: boolean;
  /** Every how many levels there is a label. Negative for none. */
  readonly labelInterval?: number;
  /** Significant digits if positive, and decimal places if negative. */
  readonly digits?: number;
  /** In inches. Negative puts the labels on the other side. */
  readonly labelSize?: number;
  /** Inches from the corner of the axes. */
  readonly place?: Partial<Record<Side, number>>;
  readonly showsExtremes?: boolean;
}

export interface ColourKey extends KeyStyle {
  readonly scale: ColourScale;
  readonly title: string;
  readonly extremes: readonly [number, number];
  readonly notation: TickNotation;
}

export interface TextStyle {
  readonly colour?: Colour;
  readonly font?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  /** The height of capitals, in inches. */
  readonly size?: number;
  /** Steps of a tenth by which it is larger than usual. */
  readonly enlargement?: number;
}

export const TEXT_GROUPS = ["HTICS", "VTICS", "TITLE", "HLAB", "VLAB", "CONTOUR", "LOGO", "CBAR", "MOVEABLE"] as const;
export type TextGroup = (typeof TEXT_GROUPS)[number];
export type TextStyles = Readonly<Partial<Record<TextGroup | "default", TextStyle>>>;

export interface Annotation extends TextStyle {
  readonly text: string;
  readonly x: number;
  readonly y: number;
  /** Data coordinates, inches from the axes' corner, or fractions of the axes. */
  readonly units: "data" | "inches" | "fraction";
  /** -1 starts the text at the point, 0 centres it and 1 ends it there. Each unit more is half a character away. */
  readonly horizontalAlignment: number;
  /** Likewise: -1 stands the text on the point. */
  readonly verticalAlignment: number;
  /** Degrees anticlockwise. */
  readonly angle: number;
}

export const ALL_SIDES: Sides = { top: true, bottom: true, left: true, right: true };
export const NO_SIDES: Sides = { top: false, bottom: false, left: false, right: false };
export const PLAIN_NUMBERS: TickNotation = { kind: "number" };

export function plotAxis(start: number, end: number, details: Partial<PlotAxis> = {}): PlotAxis {
  const period = details.notation?.kind === "longitude" ? 360 : undefined;
  return { start, end, log: false, notation: PLAIN_NUMBERS, title: "", labelSide: -1, period, ...details };
}
