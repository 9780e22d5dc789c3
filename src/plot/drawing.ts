import type { Palette } from "./colour/palette.js";
import type { Annotation, Panel, Sides } from "./figure.js";
import type { Marker, Pen } from "./layers.js";
import type { Level, ValueRange } from "./levels.js";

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

/** A plot that is ready to be drawn. After /SET_UP, PPL commands change it first. */
export interface Drawing {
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
  readonly additions: ((panel: Panel) => void)[];
  /** Adds its layers, keys and legend entries to a panel. `verb` is the PPL command that draws it, if one does. */
  paint(panel: Panel, verb?: string): void;
}
