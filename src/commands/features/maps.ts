// Maps of tracks and points, and PLOT/VS, whose lines stop at the end of each feature.
import type { FeatureCoordinate } from "../../datasets/features/collection.js";
import { slabAlong } from "../../datasets/features/rows.js";
import type { Alignment } from "../../evaluate/features/combine.js";
import { NOWHERE_WHOLE, type Plan } from "../../evaluate/plan.js";
import { titleOrText } from "../../evaluate/provenance.js";
import { ABSTRACT_AXIS } from "../../grid/axis.js";
import { X, Y } from "../../grid/dimensions.js";
import { extentOver, NO_EXTENTS } from "../../grid/extent.js";
import { reframe } from "../../grid/values.js";
import type { PlotAxis } from "../../plot/figure.js";
import { joined } from "../../plot/geometry/polyline.js";
import { extremesOf } from "../../plot/round-numbers.js";
import { featureTitle } from "../../report/features/ranges.js";
import type { Invocation } from "../invocation.js";
import { valueAxis } from "../plot/draw/axes.js";
import { graphAgainst } from "../plot/draw/graph.js";
import { drawGraph } from "../plot/draw/lines.js";
import type { Workspace } from "../workspace.js";
import { implying, limitsOn, placed } from "./graphs.js";
import { continuous, coordinateTracks, groupsOf, type Tracks, valueTracks } from "./tracks.js";

function planOf({ provenance, lines }: Tracks): Plan {
  const list = joined(lines);
  const values = list.length > 0 ? list : Float64Array.of(NaN);
  const range = { lo: 1, hi: values.length };
  return {
    extents: NO_EXTENTS.with(X, extentOver(ABSTRACT_AXIS, range)),
    type: "number",
    provenance: { ...provenance, transforms: [] },
    key: "tracks",
    whole: NOWHERE_WHOLE,
    read: (slab) => reframe(values, slabAlong(X, range), slab),
  };
}

export function drawAgainst(alignment: Alignment, call: Invocation, workspace: Workspace): Promise<void> {
  const { dataset, selection, operands } = alignment;
  const groups = groupsOf(selection.tier, selection.rows);
  const plans = operands.map((operand) => {
    const { variable, transforms } = operand.provenance;
    const coordinate = dataset.features.coordinates.find((each) => each && each.variable === variable);
    if (!coordinate || transforms.length > 0) return planOf(valueTracks(operand, alignment, groups, workspace));
    const tracks = coordinateTracks(coordinate, alignment, groups, workspace);
    return planOf(coordinate.scale.direction === X ? continuous(tracks, call.has("LINE")) : tracks);
  });
  return drawGraph(graphAgainst(plans, call, workspace), call, workspace);
}

/** Tracks are lines, and all else is dots. The values colour them. */
export function drawMap(alignment: Alignment, given: Invocation, workspace: Workspace): Promise<void> {
  const { dataset, selection, operands } = alignment;
  const { type, coordinates } = dataset.features;
  const isTrack = type.startsWith("Trajectory") && !given.has("SYMBOL");
  const style = isTrack || given.has("LINE") ? { LINE: undefined } : { SYMBOL: "circfill" };
  const call = implying(given, { VS: undefined, RIBBON: undefined, ...style });
  const groups = groupsOf(selection.tier, selection.rows);
  const [east, north] = [X, Y].map((d) => coordinates[d] as FeatureCoordinate);
  const [eastLimits, northLimits] = [east, north].map((coordinate) => limitsOn(coordinate, given, workspace));
  const plans = [
    continuous(coordinateTracks(east, alignment, groups, workspace), call.has("LINE"), eastLimits?.least),
    coordinateTracks(north, alignment, groups, workspace),
    valueTracks(operands[0], alignment, groups, workspace),
  ].map(planOf);
  const graph = graphAgainst(plans, call, workspace);

  const [{ x, y }] = graph.series;
  const axisOf = (n: number, values: typeof x): PlotAxis => {
    const limits = [eastLimits, northLimits][n];
    return valueAxis(plans[n], limits ?? extremesOf(values), limits || isTrack ? "exact" : "near", workspace.modes);
  };
  const axes = call.has("TRANSPOSE") ? {} : { horizontal: axisOf(0, x), vertical: axisOf(1, y) };
  const title = featureTitle(
    { provenance: { ...operands[0].provenance, title: titleOrText(plans[2].provenance) }, extents: NO_EXTENTS },
    type,
    workspace.modes,
  );
  return drawGraph(
    { ...graph, ...axes, title, plans: [placed(operands[0].provenance, alignment)], along: [X, Y] },
    call,
    workspace,
  );
}
