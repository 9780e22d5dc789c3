import { type Colour, withOpacity } from "./colour.js";
import { colourAt, type Palette } from "./palette.js";

/** Bands of colour between increasing boundaries. Values outside them all are left blank. */
export interface ColourScale {
  /** One more than there are colours. An open end is infinite. */
  readonly boundaries: readonly number[];
  readonly colours: readonly Colour[];
}

function bandColour(palette: Palette, boundaries: readonly number[], band: number): Colour {
  const bands = boundaries.length - 1;
  if (palette.by === "level") return palette.stops[band % palette.stops.length].colour;
  if (palette.by === "percent") return colourAt(palette, bands === 1 ? 50 : (100 * band) / (bands - 1));
  const ends = [boundaries[band], boundaries[band + 1]].filter(Number.isFinite);
  return colourAt(palette, (ends[0] + ends[ends.length - 1]) / 2);
}

/** A band's number must fit in a byte. */
export const MOST_BANDS = 252;

/** Every second of too many levels, and the two at each end, so that an open end keeps its place. */
function thinned(levels: readonly number[]): readonly number[] {
  if (levels.length <= MOST_BANDS + 1) return levels;
  return thinned(levels.filter((_, i) => i % 2 === 1 || i === 0 || i >= levels.length - 2));
}

/** A single level makes one band that holds just its value. */
export function colourScale(levels: readonly number[], palette: Palette, opacity?: number): ColourScale {
  const boundaries = levels.length === 1 ? [levels[0], levels[0]] : thinned(levels);
  const colours = boundaries.slice(1).map((_, band) => withOpacity(bandColour(palette, boundaries, band), opacity));
  return { boundaries, colours };
}

/** Single-precision data miss a boundary such as 0.1 by a little, which must not change their colour. */
function bandEdges({ boundaries }: ColourScale): Float64Array {
  const last = boundaries.length - 1;
  const slack = (i: number): number => {
    const width = Math.min(...[i - 1, i + 1].map((j) => Math.abs(boundaries[j] - boundaries[i]) || Infinity));
    return Number.isFinite(boundaries[i]) ? Math.min(1e-7 * Math.abs(boundaries[i]), 1e-3 * width) : 0;
  };
  return Float64Array.from(boundaries, (value, i) => (i === last ? value + slack(i) : value - slack(i)));
}

/** Neighbouring values are alike, so a band that is known is tried first. */
function bandNear(edges: Float64Array, value: number, known: number): number {
  if (known > 0 && value >= edges[known - 1] && value < edges[known]) return known;
  let below = 1;
  let above = edges.length - 1;
  if (!(value >= edges[0] && value <= edges[above])) return 0;
  while (below < above) {
    const middle = (below + above) >>> 1;
    if (value < edges[middle]) above = middle;
    else below = middle + 1;
  }
  return below;
}

/** Gives the band of a value, counted from 1, or 0 if it has none. A value on a boundary takes the band above. */
export function bandFinder(scale: ColourScale): (value: number) => number {
  const edges = bandEdges(scale);
  let band = 1;
  return (value) => (band = bandNear(edges, value, band));
}

/** The same for a row of values at once. */
export function rowBandFinder(scale: ColourScale): (values: Float64Array, bands: Uint8Array) => void {
  const edges = bandEdges(scale);
  return (values, bands) => {
    for (let n = 0, band = 1; n < values.length; n++) bands[n] = band = bandNear(edges, values[n], band);
  };
}
