// A drawing is a plot that has been read and not yet painted. Every plotting command takes the same steps:
//
//   plans, options --data/--> values --prepare--> Drawing --[PPL commands]--> draw --marks/--> layers of a Panel
//
// 1. data/ reads the plans into lines, meshes or polygons, and fits axes to them.
// 2. `prepare` adjusts the axes, numbers the labels, and sets the symbols that scripts read.
// 3. After /SET_UP the drawing waits in the session's state, where PPL commands change it.
// 4. `draw` finds it a panel, and calls the painter that its mark's `kind` selects. PPL PLOT may do so again.
//
// A drawing is plain data, so that a session can be copied with one waiting. It holds values, and never a plan.
import type { Palette } from "../colour/palette.js";
import type { Annotation, Panel, Sides } from "../figure.js";
import type { Marker, Pen } from "../layers.js";
import type { Level, ValueRange } from "../levels.js";
import type { ArrowMark } from "../marks/arrow.js";
import type { FieldMark } from "../marks/field.js";
import type { FlowMark } from "../marks/flow.js";
import type { LineMark } from "../marks/line.js";
import type { PolygonMark } from "../marks/polygon.js";
import type { RuleMark } from "../marks/rule.js";
import type { SurfaceMark } from "../marks/surface.js";
import type { PlotOptions } from "../options.js";

/** How one series is drawn. `pen` also colours its markers, so it is there even when they are not joined. */
export interface LineStyle {
  pen: Pen;
  joined: boolean;
  marker?: Pick<Marker, "path" | "filled" | "size" | "outline">;
}

/** One of Ferret's numbered labels, which scripts remove and move by number. */
export type Label =
  | {
      readonly role: "position" | "source" | "legend";
      /** As Ferret words it, for scripts. */
      readonly text: string;
      /** What the figure says, where that is something else. */
      readonly shown?: string;
    }
  | ({ readonly role: "free" } & Annotation);

/** What a drawing shows: its values, and the options of its kind. */
export type Mark = LineMark | FieldMark | ArrowMark | FlowMark | PolygonMark | SurfaceMark;

/** A plot that is ready to be drawn. All that is not read-only is for PPL commands to change. */
export interface Drawing {
  readonly mark: Mark;
  readonly options: PlotOptions;
  isDrawn?: boolean;
  /** Its own axes and title. An overlay goes on the current panel, and does not use them. */
  readonly panel: Panel;
  overlay: boolean;
  /** From /AXES or /NOAXES, for this plot alone. */
  sides?: Sides;
  readonly labels: Map<number, Label>;
  lines: LineStyle[];
  levels?: readonly Level[];
  /** What its levels are for: the data, how many an automatic choice gives, and whether they centre their bands. */
  levelled?: { readonly spread: ValueRange; readonly count: number; readonly centred: boolean };
  palette?: Palette;
  showsKey?: boolean;
  /** Every how many vectors one is drawn, across and up. */
  vectorSkip?: readonly [number, number];
  /** The size of vector that has the standard length. */
  vectorSize?: number;
  /** Draws the first two lines as the components of vectors that stand on zero, turned by degrees anticlockwise. */
  sticks?: { readonly rotation: number; readonly interval: number };
  /** For a surface: where it is seen from, and the length along y that a unit of its height takes. */
  viewpoint?: readonly number[];
  heightScale?: number;
  /** What PPL commands have asked to be drawn with it. */
  readonly rules: RuleMark[];
}

/** The texts of a drawing's legend, in order. One that a script has removed is empty. */
export function legendTexts({ labels }: Drawing): string[] {
  return [...labels.values()].flatMap((label) => (label.role === "legend" ? [label.shown ?? label.text] : []));
}
