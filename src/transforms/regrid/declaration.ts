// How a way of moving values to another axis, such as @LIN or @AVE, is declared.
import type { Axis } from "../../grid/axis.js";
import type { Extent } from "../../grid/extent.js";
import type { Range } from "../../grid/slab.js";
import type { Accumulator } from "../accumulators.js";
import type { TransformHelp } from "../declaration.js";
import type { Spread } from "../spread.js";
import type { SourcePosition } from "./stencil.js";

export interface Regridding {
  readonly source: Extent;
  readonly destination: Axis;
  /** Longitude and latitude are averaged together, so latitudes count by their area. */
  readonly byArea: boolean;
}

interface MethodDeclaration extends TransformHelp {
  /** How it joins time axes of different calendars, which by default it refuses. */
  readonly calendars?: "ignored" | "scaled" | "by date";
  /** It changes values even when the destination is the source's own axis. */
  readonly actsOnSameAxis?: boolean;
}

/** Takes each destination point from one place on the source axis. */
export interface PointMethod extends MethodDeclaration {
  readonly kind: "point";
  /** It never mixes two values, so it applies to strings too. */
  readonly copies: boolean;
  locator(regridding: Regridding): (index: number) => SourcePosition;
}

/** Makes a statistic of the source points or cells that fall in each destination cell. */
export interface CellMethod extends MethodDeclaration {
  readonly kind: "cell";
  /** The whole source is folded onto one period of a modulo axis. */
  readonly folds?: boolean;
  /** In several directions it takes all of a box's points at once. */
  readonly joint?: boolean;
  /** Nothing if no source point can contribute to these destination cells. */
  spread(regridding: Regridding, wanted: Range): Spread | undefined;
  accumulator(cells: number, onSameAxis: boolean): Accumulator;
}

/** @IIN, whose result depends on where the selected part of the destination starts. */
export interface IntegralMethod extends MethodDeclaration {
  readonly kind: "integral";
}

export type RegridMethod = PointMethod | CellMethod | IntegralMethod;

export function longitudeExample(code: string): string {
  return `USE coads_climatology; LIST/Y=45S/L=1 sst[GX=161:201:10@${code}]`;
}
