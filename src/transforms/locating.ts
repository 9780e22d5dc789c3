// Transforms that find where a line takes a value, or what value it takes at a place.
import { coordinate, coordinatesOf, pointAtOrBelow } from "../grid/cells.js";
import type { Extent } from "../grid/extent.js";
import type { Range } from "../grid/slab.js";
import type { Numbers } from "../grid/values.js";
import { fromStart, type LineTransform, monthlyExample } from "./declaration.js";
import { pointAt } from "./regrid/stencil.js";

function wholeExtent(_output: Range, { lo, hi }: Extent): Range {
  return { lo, hi };
}

/** Where a line first meets a level: between two valid points, which are the same if it meets it on one. */
class Crossing {
  before = 0;
  after = 0;
  /** The part of the way from `before` to `after`. */
  fraction = 0;

  constructor(private readonly level: number) {}

  /** Gaps in the line are bridged. */
  find(values: Numbers, from = 0, step = 1, count = values.length): boolean {
    const { level } = this;
    let before = 0;
    let previous = NaN;
    for (let at = 0; at < count; at++) {
      const excess = values[from + at * step] - level;
      if (excess !== excess) continue;
      if (excess === 0 || (excess < 0 ? previous > 0 : previous < 0)) {
        this.before = excess === 0 ? at : before;
        this.after = at;
        this.fraction = excess === 0 ? 1 : previous / (previous - excess);
        return true;
      }
      before = at;
      previous = excess;
    }
    return false;
  }
}

export const LOC: LineTransform = {
  kind: "line",
  code: "LOC",
  label: "location",
  summary: "The first coordinate at which the variable has the given value, by linear interpolation",
  example: "USE levitus_climatology; LIST/X=140W/Y=0 temp[Z=@LOC:20]",
  defaultArgument: 0,
  collapses: true,
  needs: wholeExtent,
  prepare({ extent, argument: level }) {
    const positions = coordinatesOf(extent.axis, extent);
    const crossing = new Crossing(level);
    return {
      search(values, from, step, count, skipped) {
        if (!crossing.find(values, from, step, count)) return NaN;
        const start = positions[skipped + crossing.before];
        return start + crossing.fraction * (positions[skipped + crossing.after] - start);
      },
    };
  },
};

export const WEQ: LineTransform = {
  kind: "line",
  code: "WEQ",
  label: "weighted equal",
  summary: "Weights that interpolate any field to the place that @LOC finds: multiply by them, then take @SUM",
  example: "USE levitus_climatology; LET part = salt * temp[Z=@WEQ:20]; LIST/X=140W/Y=0 part[Z=@SUM]",
  defaultArgument: 0,
  bounded: true,
  needs: wholeExtent,
  prepare({ input: range, output: wanted, argument: level }) {
    const crossing = new Crossing(level);
    const skipped = wanted.lo - range.lo;
    const put = (output: Float64Array, at: number, weight: number): void => {
      if (at >= skipped && at - skipped < output.length) output[at - skipped] = weight;
    };
    return (input, output) => {
      if (!crossing.find(input)) return;
      put(output, crossing.before, 1 - crossing.fraction);
      put(output, crossing.after, crossing.fraction);
    };
  },
};

export const EVN: LineTransform = {
  kind: "line",
  code: "EVN",
  label: "event mask",
  summary: "How many times the variable has met or crossed the given value so far",
  example: monthlyExample("EVN:22"),
  defaultArgument: 0,
  bounded: true,
  needs: fromStart,
  prepare({ input: range, output: wanted, argument: level }) {
    const skipped = wanted.lo - range.lo;
    return (input, output) => {
      let events = 0;
      let previous = NaN;
      for (let at = 0; at < input.length; at++) {
        const excess = input[at] - level;
        if (excess === 0 || Math.sign(excess) === -Math.sign(previous)) events++;
        if (at >= skipped) output[at - skipped] = events;
        previous = excess;
      }
    };
  },
};

/** The points on either side of the coordinate that an extent names, or the one that lies on it. */
function neighbours({ axis, lo, world }: Extent): Range {
  const exact = world[0] === world[1] ? pointAt(axis, world[0]) : lo;
  if (exact !== undefined) return { lo: exact, hi: exact };
  const below = pointAtOrBelow(axis, world[0]);
  return { lo: below, hi: below + 1 };
}

export const ITP: LineTransform = {
  kind: "line",
  code: "ITP",
  label: "interpolated",
  summary: "The value at one coordinate, by linear interpolation",
  example: "USE coads_climatology; LIST/Y=0/L=1 sst[X=180@ITP]",
  collapses: true,
  needs: (_output, extent) => neighbours(extent),
  prepare({ extent: { axis, world, reach, lo: cell }, input: { lo, hi } }) {
    // In the outer half of an end cell there is only that cell's value.
    if (lo === hi || lo < reach.lo || hi > reach.hi)
      return (input, output) => void (output[0] = input[lo === hi ? 0 : cell - lo]);
    const fraction = (world[0] - coordinate(axis, lo)) / (coordinate(axis, hi) - coordinate(axis, lo));
    return (input, output) => void (output[0] = input[0] + fraction * (input[1] - input[0]));
  },
};
