// Maps of tracks and points, and PLOT/VS, whose lines stop at the end of each feature.
import type { FeatureCoordinate } from "../../datasets/features/collection.js";
import type { Alignment } from "../../evaluate/features/combine.js";
import { endsOn } from "../../evaluate/features/selection.js";
import { ABSTRACT_AXIS } from "../../grid/axis.js";
import { X, Y } from "../../grid/dimensions.js";
import { extentOver, NO_EXTENTS } from "../../grid/extent.js";
import type { Region } from "../../grid/region.js";
import type { Numbers } from "../../grid/values.js";
import type { ModeStore } from "../../language/modes.js";
import { featureTitle } from "../../report/features/ranges.js";
import { valueAxis } from "../axes/fit.js";
import { checkAgainst, graphAgainst } from "../data/against.js";
import type { Graph } from "../data/graph.js";
import type { Drawing } from "../drawing/drawing.js";
import type { PlotAxis } from "../figure.js";
import { joined } from "../geometry/polyline.js";
import { prepareLines } from "../marks/line.js";
import type { LineOptions } from "../options.js";
import { type Extremes, extremesOf } from "../round-numbers.js";
import type { PlotScope } from "../stores.js";
import { continuous, coordinateTracks, groupsOf, placed, type Tracks, valueTracks } from "./tracks.js";

/** The graph of some quantities against the first. Each is labelled as a list on the abstract axis. */
function graphOfTracks(all: readonly Tracks[], options: LineOptions, modes: ModeStore): Graph {
  checkAgainst(all.length, options);
  const lists = all.map(({ lines }) => joined(lines)).map((list) => (list.length > 0 ? list : Float64Array.of(NaN)));
  const plans = all.map(({ provenance }, n) => ({
    provenance: { ...provenance, transforms: [] },
    extents: NO_EXTENTS.with(X, extentOver(ABSTRACT_AXIS, { lo: 1, hi: lists[n].length })),
  }));
  return graphAgainst(plans, lists, options, modes);
}

export function prepareFeaturesAgainst(alignment: Alignment, options: LineOptions, scope: PlotScope): Drawing {
  const { dataset, selection, operands } = alignment;
  const groups = groupsOf(selection.tier, selection.rows);
  const all = operands.map((operand) => {
    const { variable, transforms } = operand.provenance;
    const coordinate = dataset.features.coordinates.find((each) => each && each.variable === variable);
    if (!coordinate || transforms.length > 0) return valueTracks(operand, alignment, groups, scope.monitor);
    const tracks = coordinateTracks(coordinate, alignment, groups, scope);
    return coordinate.scale.direction === X ? continuous(tracks, options.line) : tracks;
  });
  return prepareLines(graphOfTracks(all, options, scope.modes), options, scope);
}

/** A region's limits on a coordinate, if they are a range. */
function limitsOn(coordinate: FeatureCoordinate, region: Region): Extremes | undefined {
  const limits = region[coordinate.scale.direction];
  const [least, greatest] = limits?.by === "world" ? endsOn(coordinate, limits) : [0, 0];
  return least < greatest ? { least, greatest } : undefined;
}

/** A map is a ribbon of latitude against longitude. Tracks are lines, and all else is dots. */
export function prepareFeatureMap(alignment: Alignment, region: Region, given: LineOptions, scope: PlotScope): Drawing {
  const { modes, monitor } = scope;
  const { dataset, selection, operands } = alignment;
  const { type, coordinates } = dataset.features;
  const isTrack = type.startsWith("Trajectory") && !given.symbol;
  const style = isTrack || given.line ? { line: true } : { symbol: given.symbol ?? { name: "circfill" } };
  const options = { ...given, ...style, versus: true, ribbon: true, along: undefined };

  const groups = groupsOf(selection.tier, selection.rows);
  const [east, north] = [X, Y].map((d) => coordinates[d] as FeatureCoordinate);
  const limits = [limitsOn(east, region), limitsOn(north, region)];
  const longitudes = continuous(coordinateTracks(east, alignment, groups, scope), options.line, limits[0]?.least);
  const latitudes = coordinateTracks(north, alignment, groups, scope);
  const values = valueTracks(operands[0], alignment, groups, monitor);
  const graph = graphOfTracks([longitudes, latitudes, values], options, modes);

  const [{ x, y }] = graph.series;
  const axisOf = (n: number, positions: Numbers): PlotAxis =>
    valueAxis(graph.plans[n], limits[n] ?? extremesOf(positions), limits[n] || isTrack ? "exact" : "near", modes);
  const axes = options.transpose ? {} : { horizontal: axisOf(0, x), vertical: axisOf(1, y) };
  const title = featureTitle({ provenance: values.provenance, extents: NO_EXTENTS }, type, modes);
  const plans = [placed(operands[0].provenance, alignment)];
  return prepareLines({ ...graph, ...axes, title, plans, along: [X, Y] }, options, scope);
}
