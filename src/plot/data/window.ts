// The part of the Earth, or of the water column, that a plot in true position shows.
import type { Plan } from "../../evaluate/plan.js";
import { type Dimension, Z } from "../../grid/dimensions.js";
import type { Interval } from "../../grid/place-limits.js";
import { rangeOf } from "../axes/ticks.js";
import { underlay } from "../drawing/panels.js";
import type { PlotOptions } from "../options.js";
import type { PlotState } from "../state.js";

/** The range that LON=, LAT= or DEPTH= asked for. */
export function askedRange({ positions }: Plan, d: Dimension): Interval | undefined {
  return positions?.map(({ window }) => window?.[d]).find((range) => range && range.lo < range.hi);
}

/** The range of /HLIMITS or /VLIMITS, or of the plot beneath, on the side that shows a longitude, latitude or depth. */
function viewedRange(d: Dimension, options: PlotOptions, plots: PlotState): Interval | undefined {
  const base = underlay(options, plots);
  if (base) {
    const axis = [base.horizontal, base.vertical].find(({ notation, direction }) =>
      d === Z ? direction === Z : notation.kind === ["longitude", "latitude"][d],
    );
    return axis && { lo: rangeOf(axis)[0], hi: rangeOf(axis)[1] };
  }
  const { lo, hi } = options.axes?.[d > 0 !== options.transpose ? "vertical" : "horizontal"].limits ?? {};
  if (typeof lo !== "number" || typeof hi !== "number" || lo === hi) return undefined;
  return { lo: Math.min(lo, hi), hi: Math.max(lo, hi) };
}

/** What is worth sampling: the range that was asked for, or all of the data's, as far as it is in view. */
export function sampledRange(
  plan: Plan,
  d: Dimension,
  whole: Interval,
  options: PlotOptions,
  plots: PlotState,
): Interval {
  const [range, view] = [askedRange(plan, d) ?? whole, viewedRange(d, options, plots)];
  return view && view.hi - view.lo < range.hi - range.lo ? view : range;
}
