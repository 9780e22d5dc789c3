// What the plotting commands ask for, as plain data. Each kind of mark adds its own options to these.
import type { Position } from "../grid/region.js";
import type { Colour } from "./colour/colour.js";
import type { KeyStyle, Sides } from "./figure.js";
import type { Pen } from "./layers.js";

/** What every plotting command takes. */
export interface PlotOptions {
  /** The command's name, for hints in errors. */
  readonly command: string;
  readonly overlay: boolean;
  /** The plot is only prepared, for PPL commands to change and draw. */
  readonly setUp: boolean;
  readonly transpose: boolean;
  readonly noLabels: boolean;
  readonly title?: string;
  /** The key or legend was asked for, or declined. With neither, each kind of mark decides. */
  readonly key: boolean;
  readonly noKey: boolean;
  readonly sides?: Sides;
  /** An overlay has none, as it takes the axes of the plot beneath. */
  readonly axes?: AxesOptions;
  readonly pen: PenOptions;
}

export interface AxisLimits {
  readonly lo: Position;
  readonly hi: Position;
  readonly step?: number;
  /** For errors. */
  readonly written: string;
}

export interface PlotAxisOptions {
  readonly limits?: AxisLimits;
  readonly log: boolean;
  /** Its values are longitudes, which repeat. */
  readonly modulo: boolean;
  readonly graticule?: Pen;
}

export interface AxesOptions {
  readonly horizontal: PlotAxisOptions;
  readonly vertical: PlotAxisOptions;
  /** Limits for the first direction or expression and for the second, whichever way they are drawn. */
  readonly firstLimits?: AxisLimits;
  readonly secondLimits?: AxisLimits;
  /** How longitudes and latitudes are written. */
  readonly angles: { readonly parts?: "minutes" | "seconds"; readonly spaced: boolean };
}

/** Changes to the pen that a mark would otherwise have. */
export interface PenOptions {
  readonly number?: number;
  readonly colour?: Colour;
  readonly thickness?: number;
  /** Empty for a solid line. */
  readonly dashes?: readonly number[];
  readonly opacity?: number;
}

/** For marks that colour by value, or have contours. */
export interface ColourOptions {
  /** With no text, the levels are those of the last plot. */
  readonly levels?: { readonly written?: string };
  /** A built-in palette's name, or a file's. */
  readonly palette?: string;
  readonly opacity?: number;
  /** Changes to the key that PPL SHAKEY has set. */
  readonly key: Pick<KeyStyle, "horizontal" | "continuous" | "centred" | "labelInterval">;
}

/** PLOT, of gridded data or of a collection. */
export interface LineOptions extends PlotOptions {
  /** The first expression is the horizontal coordinate of the others. */
  readonly versus: boolean;
  /** The direction of the lines, as written. There is one line for each position in the other directions. */
  readonly along?: string;
  /** Each value is drawn across its cell. */
  readonly step?: "separate" | "connected";
  /** One more expression colours the line. */
  readonly ribbon: boolean;
  /** A last expression marks where the ribbon breaks. */
  readonly gaps: boolean;
  readonly colours: ColourOptions;
  /** The qualifiers given that only a ribbon uses. */
  readonly ribbonQualifiers: readonly string[];
  readonly blended: boolean;
  /** Where a ribbon's colour is missing: BLANK, or the name of a palette. */
  readonly missing?: string;
  /** Points are joined, even if they are marked too. */
  readonly line: boolean;
  /** The first line does not take black. */
  readonly startsInColour: boolean;
  /** Points are marked. With no name, each line takes the next shape. */
  readonly symbol?: { readonly name?: string };
  readonly symbolSize?: number;
  readonly symbolInterval?: number;
  /** The name of a colour for the edges of filled symbols. */
  readonly highlight?: string;
  /** The legend has titles, in place of names. */
  readonly titledLegend: boolean;
  /** The user has given the vertical limits, so depths do not choose the way that an axis runs. */
  readonly fixesVertical: boolean;
}
