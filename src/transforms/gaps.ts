// Transforms that fill the gaps in a line, or measure them.
import { coordinatesOf, hasVoid } from "../grid/cells.js";
import type { Extent } from "../grid/extent.js";
import { lengthOf, type Range } from "../grid/slab.js";
import { type LineTransform, windowAround } from "./declaration.js";
import { meanOfValid } from "./smoothers.js";

function exampleOf(code: string): string {
  return `USE coads_climatology; LIST/X=125W:109W/Y=55S/L=1 sst, sst[X=@${code}]`;
}

/**
 * The result at position `at` of a gap, given the positions of the valid values on either side.
 * Where there is none, its position lies just outside the line.
 */
type GapRule = (line: Float64Array, coordinates: Float64Array, at: number, below: number, above: number) => number;

function searchRange(_output: Range, { lo, hi }: Extent, beyond: number): Range {
  return { lo: lo - beyond, hi: hi + beyond };
}

/** A search that covers a whole period of a modulo axis goes on round it, so that a gap across the seam is filled. */
function searchRound(output: Range, extent: Extent, beyond: number): Range {
  const { axis } = extent;
  const range = searchRange(output, extent, beyond);
  const closes = axis.period !== undefined && !hasVoid(axis) && lengthOf(range) >= axis.period.cells;
  return closes ? searchRange(output, extent, axis.size) : range;
}

/** Looks for valid values over the whole extent, and n points beyond each end of it. */
function acrossGaps(
  code: string,
  label: string,
  summary: string,
  kind: "fill" | "distance",
  rule: GapRule,
): LineTransform {
  return {
    kind: "line",
    code,
    label,
    summary: `${summary}. It looks n points beyond the region`,
    example: exampleOf(code),
    defaultArgument: 1,
    points: "any",
    bounded: true,
    needs: searchRange,
    prepare({ extent, input: range, output: wanted }) {
      const coordinates = coordinatesOf(extent.axis, range);
      const skipped = wanted.lo - range.lo;
      return (input, output) => {
        let below = -1;
        let above = -1;
        for (let at = 0; at < skipped + output.length; at++) {
          if (!Number.isNaN(input[at])) below = at;
          while (above < at || (above < input.length && Number.isNaN(input[above]))) above++;
          if (at < skipped) continue;
          if (below === at) output[at - skipped] = kind === "fill" ? input[at] : 0;
          else output[at - skipped] = rule(input, coordinates, at, below, above);
        }
      };
    },
  };
}

const linear: GapRule = (line, coordinates, at, below, above) => {
  if (below < 0 || above === line.length) return NaN;
  const fraction = (coordinates[at] - coordinates[below]) / (coordinates[above] - coordinates[below]);
  return line[below] + fraction * (line[above] - line[below]);
};

/** Nearness is counted in points, and a tie takes the mean. */
const nearest: GapRule = (line, _coordinates, at, below, above) => {
  if (above === line.length) return below < 0 ? NaN : line[below];
  if (below < 0 || above - at < at - below) return line[above];
  return above - at === at - below ? (line[below] + line[above]) / 2 : line[below];
};

export const FLN: LineTransform = {
  ...acrossGaps("FLN", "linear-filled", "Fills gaps by linear interpolation", "fill", linear),
  needs: searchRound,
};
export const FNR = acrossGaps("FNR", "nearest-filled", "Fills gaps with the nearest valid value", "fill", nearest);

export const CDA = acrossGaps(
  "CDA",
  "closest dist above",
  "How far ahead the next valid value lies, in the axis's units",
  "distance",
  (line, coordinates, at, _below, above) => (above < line.length ? coordinates[above] - coordinates[at] : NaN),
);
export const CDB = acrossGaps(
  "CDB",
  "closest dist below",
  "How far back the last valid value lies, in the axis's units",
  "distance",
  (_line, coordinates, at, below) => (below >= 0 ? coordinates[at] - coordinates[below] : NaN),
);
export const CIA = acrossGaps(
  "CIA",
  "closest index above",
  "How many points ahead the next valid value lies",
  "distance",
  (line, _coordinates, at, _below, above) => (above < line.length ? above - at : NaN),
);
export const CIB = acrossGaps(
  "CIB",
  "closest index below",
  "How many points back the last valid value lies",
  "distance",
  (_line, _coordinates, at, below) => (below >= 0 ? at - below : NaN),
);

export const FAV: LineTransform = {
  kind: "line",
  code: "FAV",
  label: "ave-filled",
  summary: "Fills each missing point with the mean of the valid values among the n around it",
  example: exampleOf("FAV"),
  defaultArgument: 3,
  points: "any",
  needs: windowAround,
  prepare({ argument, poll }) {
    const weights = new Float64Array(argument | 1).fill(1);
    return (input, output) => {
      for (let i = 0; i < output.length; i++) {
        if (i % 256 === 255) poll();
        const value = input[i + (argument >> 1)];
        output[i] = Number.isNaN(value) ? meanOfValid(input, i, weights) : value;
      }
    };
  },
};
