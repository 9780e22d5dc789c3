// What a session keeps of its plots, from one command to the next.
import type { Colour } from "./colour/colour.js";
import type { Palette } from "./colour/palette.js";
import type { Drawing } from "./drawing/drawing.js";
import {
  ALL_SIDES,
  type Animation,
  type Figure,
  type KeyStyle,
  type Panel,
  type PlotAxis,
  type Sides,
  type TextStyles,
} from "./figure.js";
import type { ContourLayer } from "./layers.js";
import type { Level } from "./levels.js";
import {
  type Box,
  DEFAULT_PAGE,
  layoutOf,
  type PageLayout,
  STANDARD_VIEWPORTS,
  type Viewport,
  WHOLE_PAGE,
} from "./page.js";

type AxisSettings = Partial<Pick<PlotAxis, "minorTicks" | "labelInterval" | "labelSide" | "tickLength">>;

/** What PPL commands set that lasts from one plot to the next. */
export class PplusSettings {
  sides: Sides = ALL_SIDES;
  horizontal: AxisSettings = {};
  vertical: AxisSettings = {};
  /** From ORIGIN and AXLEN, until the viewport or the window changes. */
  axes: Partial<Box> = {};
  key: KeyStyle = {};
  contours: Pick<ContourLayer, "labelSize" | "labelSpacing" | "labelPrefix" | "labelSuffix"> = {};
  /** Lines through the origin. */
  cross = false;
  clipped = true;
  /** The length in inches of the arrow in a vector key. */
  arrowLength = 0.5;
  /** Pens whose colours have been changed, by number. */
  readonly colours = new Map<number, Colour>();
  /** The default unless set. */
  palette?: Palette;
}

/** One of Ferret's windows: a page, and what is on it. */
export class PlotWindow {
  figure: Figure = { page: DEFAULT_PAGE, panels: [] };
  /** The panel that an overlay goes on. */
  panel?: Panel;
  /** Panels that have changed since the figure was last shown. */
  readonly unshown = new Set<Panel>();
  /** The animation whose last frame the figure is, until something more is drawn. */
  animation?: Animation;
  /** Where mode METAFILE saves the figure once it is finished. */
  metafile?: string;
}

/** The figure being drawn, and the settings that outlast it. Its fields are plain data, all the way down. */
export class PlotState {
  readonly windows = new Map<number, PlotWindow>();
  windowNumber = 1;
  readonly viewports = new Map<string, Viewport>(STANDARD_VIEWPORTS.map((viewport) => [viewport.name, viewport]));
  viewport?: Viewport;
  settings = new PplusSettings();
  textStyles: TextStyles = {};
  /** The latest drawing, which PPL commands change and draw. */
  drawing?: Drawing;
  /** For /LEVELS and /LENGTH with no value. */
  lastLevels?: readonly Level[];
  lastVectorSize?: number;
  /** The height of the axes, as the symbol PPL$YLEN gives it. */
  reportedHeight = "";
  /** While it is set, finished figures wait for the end of the animation. */
  animating = false;
  /** Notes that are given once. */
  readonly noted = new Set<string>();

  /** The active window, which opens when it is first needed. */
  get window(): PlotWindow {
    const window = this.windows.get(this.windowNumber) ?? new PlotWindow();
    this.windows.set(this.windowNumber, window);
    return window;
  }

  get layout(): PageLayout {
    const layout = layoutOf(this.viewport ?? WHOLE_PAGE, this.window.figure.page);
    return { ...layout, axes: { ...layout.axes, ...this.settings.axes } };
  }
}
