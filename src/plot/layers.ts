// What can be drawn in a panel. `x` is horizontal and `y` vertical, whatever the grid calls them. NaN is missing.
import type { Numbers } from "../grid/values.js";
import type { Colour } from "./colour/colour.js";
import type { ColourScale } from "./colour/scale.js";
import type { TickNotation } from "./figure.js";
import type { Level } from "./levels.js";

export type Layer = SeriesLayer | FieldLayer | ContourLayer | PolygonLayer | ArrowLayer;

export interface Pen {
  readonly colour: Colour;
  /** 1 is Ferret's thin line. */
  readonly thickness: number;
  /** Lengths in inches, alternately drawn and skipped. */
  readonly dashes?: readonly number[];
}

export interface Marker {
  /** An SVG path within -1 to 1, with y downward. */
  readonly path: string;
  /** The corners of the path, for a mark that must keep its shape and size however many there are. */
  readonly vertices?: readonly (readonly [number, number])[];
  readonly filled: boolean;
  /** Its width in inches. */
  readonly size: number;
  readonly pen: Pen;
  readonly outline?: Colour;
}

/** What a tooltip says that values are. */
export interface PlottedQuantity {
  readonly title: string;
  readonly units: string;
  readonly notation?: TickNotation;
  /** Set when the value is one of a point's two coordinates, as on a graph. */
  readonly plottedAs?: "x" | "y";
}

/** Colours that follow values: one value for each point or polygon. */
export interface Colouring {
  readonly values: Numbers;
  readonly scale: ColourScale;
  /** For a missing value. Nothing is drawn for one unless this is given. */
  readonly missing?: Colour;
}

/** Points in order: joined by a line, marked, or both. A missing point breaks the line. */
export interface SeriesLayer {
  readonly kind: "series";
  readonly x: Numbers;
  readonly y: Numbers;
  readonly pen?: Pen;
  readonly marker?: Marker;
  /** Every how many points there is a marker. */
  readonly markerInterval?: number;
  /** Makes it a ribbon. */
  readonly colouring?: Colouring;
  /** Whether a ribbon passes through the colours between one point and the next. */
  readonly blended?: boolean;
  /** There are no tooltips without it. */
  readonly quantity?: PlottedQuantity;
  /** It may run outside the axes. */
  readonly unclipped?: boolean;
}

/** Values on a grid of `columns` by `rows`, a row at a time. */
export type CellMesh = RectilinearMesh | CurvilinearMesh;

interface MeshValues {
  readonly columns: number;
  readonly rows: number;
  readonly values: Numbers;
}

/** Coordinates increase, and there is one edge more than there are points. */
export interface RectilinearMesh extends MeshValues {
  readonly kind: "rectilinear";
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly xEdges: Float64Array;
  readonly yEdges: Float64Array;
}

/** Each value has its own position. Corners, where they are known, have one more row and column. */
export interface CurvilinearMesh extends MeshValues {
  readonly kind: "curvilinear";
  readonly x: Numbers;
  readonly y: Numbers;
  readonly corners?: { readonly x: Numbers; readonly y: Numbers };
}

/** SHADE, or FILL if it is smooth. */
export interface FieldLayer {
  readonly kind: "field";
  readonly mesh: CellMesh;
  readonly smooth: boolean;
  readonly scale: ColourScale;
  readonly quantity: PlottedQuantity;
}

export interface ContourLayer {
  readonly kind: "contours";
  readonly mesh: CellMesh;
  readonly levels: readonly (Level & { readonly pen: Pen })[];
  /** In inches: the height of the labels, and the distance between them along a line. */
  readonly labelSize?: number;
  readonly labelSpacing?: number;
  readonly labelPrefix?: string;
  readonly labelSuffix?: string;
  readonly quantity?: PlottedQuantity;
}

/** Vertices with a missing one between polygons. Later polygons cover earlier ones. */
export interface PolygonLayer {
  readonly kind: "polygons";
  readonly x: Numbers;
  readonly y: Numbers;
  readonly colouring?: Colouring;
  readonly outline?: Pen;
  /** For each run of vertices, the number of the polygon that it is a ring of. Each is its own unless this is given. */
  readonly owners?: readonly number[];
  /** It may lie outside the axes. */
  readonly unclipped?: boolean;
  readonly quantity?: PlottedQuantity;
}

export interface ArrowLayer {
  readonly kind: "arrows";
  readonly x: Numbers;
  readonly y: Numbers;
  /** The components to the right and up the page. */
  readonly u: Numbers;
  readonly v: Numbers;
  /** The length on the page of a vector of size 1. Zero draws only the heads. */
  readonly inchesPerUnit: number;
  /** The components are in the axes' units, and arrows point where a particle would go, however the axes are stretched. */
  readonly followsAxes: boolean;
  readonly pen: Pen;
  readonly quantity?: PlottedQuantity;
}
