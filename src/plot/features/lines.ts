// A line for each profile or time series.
import { invalidCommand } from "../../diagnostics/errors.js";
import type { Alignment } from "../../evaluate/features/combine.js";
import { provenanceOf } from "../../evaluate/provenance.js";
import { type Dimension, Z } from "../../grid/dimensions.js";
import { NO_EXTENTS } from "../../grid/extent.js";
import { axisTitle } from "../../report/coordinates.js";
import { featureTitle } from "../../report/features/ranges.js";
import { namesOf } from "../../report/features/table.js";
import { valueAxis } from "../axes/fit.js";
import { LINE_COLOUR_COUNT } from "../colour/pens.js";
import { type Graph, type GraphSeries, transposed } from "../data/graph.js";
import { stringsError } from "../data/plans.js";
import type { Drawing } from "../drawing/drawing.js";
import { sharedUnits } from "../drawing/labels.js";
import type { PlotAxis } from "../figure.js";
import { joined } from "../geometry/polyline.js";
import { prepareLines } from "../marks/line.js";
import type { LineOptions } from "../options.js";
import { extremesOf } from "../round-numbers.js";
import type { PlotScope } from "../stores.js";
import { coordinateTracks, type Group, groupsOf, placed, type Tracks, valueTracks } from "./tracks.js";

/** More lines than this share a few colours, and have no legend. */
const MOST_NAMED_LINES = 20;

/** The places of the points along the lines: a coordinate, or else the numbers of the features. */
function placesAlong(
  direction: Dimension,
  alignment: Alignment,
  groups: readonly Group[],
  scope: PlotScope,
): { places: Tracks; axis: PlotAxis } {
  const { modes } = scope;
  const coordinate = alignment.dataset.features.coordinates.at(direction);
  const places = coordinate
    ? coordinateTracks(coordinate, alignment, groups, scope)
    : {
        provenance: provenanceOf("expression"),
        lines: groups.map(({ rows }) => Float64Array.from(rows, (row) => row + 1)),
      };
  const scale = coordinate?.scale ?? alignment.selection.tier.axis;
  const axis = valueAxis(
    { provenance: places.provenance, extents: NO_EXTENTS },
    extremesOf(joined(places.lines)),
    "exact",
    modes,
  );
  const title = scale.time ? "" : axisTitle(scale, direction, modes);
  return { places, axis: { ...axis, title, direction, downward: scale.positiveDown === true, fitted: undefined } };
}

/** `count` series, among which the lines are dealt like cards. */
function dealt(places: Tracks, { provenance, lines }: Tracks, count: number): GraphSeries[] {
  return Array.from({ length: count }, (_, n) => {
    const own = (all: Tracks["lines"]): Float64Array => joined(all.filter((_line, place) => place % count === n));
    return { x: own(places.lines), y: own(lines), plan: { provenance, extents: NO_EXTENTS } };
  });
}

function checkRequest({ operands }: Alignment, { ribbon, ribbonQualifiers }: LineOptions): void {
  const strings = operands.find(({ type }, n) => type === "string" && !(ribbon && n === 1));
  if (strings) throw stringsError(strings);
  if (ribbon && operands.length !== 2) throw invalidCommand("this ribbon takes 2 expressions: values, colours");
  if (!ribbon && ribbonQualifiers.length > 0)
    throw invalidCommand(`PLOT/${ribbonQualifiers[0]} needs /RIBBON, or /ALONG=XY for a map`);
}

/** One expression has a colour for each feature. Several have a colour each. */
export function prepareFeatureLines(
  alignment: Alignment,
  direction: Dimension,
  options: LineOptions,
  scope: PlotScope,
): Drawing {
  checkRequest(alignment, options);
  const { modes } = scope;
  const { dataset, selection, operands } = alignment;
  const { tier, rows } = selection;
  const groups =
    direction === tier.axis.direction && tier !== dataset.features.observations
      ? [{ owner: 0, rows }]
      : groupsOf(tier, rows);
  const { places, axis } = placesAlong(direction, alignment, groups, scope);
  const tracks = operands.map((operand) => valueTracks(operand, alignment, groups, scope.monitor));
  const colours = options.ribbon ? tracks.pop() : undefined;

  const isFamily = operands.length === 1 && groups.length > 1;
  const isCrowd = isFamily && groups.length > MOST_NAMED_LINES;
  const crowdColours = options.pen.colour ? 1 : LINE_COLOUR_COUNT;
  const count = isCrowd ? crowdColours : isFamily ? groups.length : 1;
  const owners = Int32Array.from(groups, ({ owner }) => owner);
  const names = isFamily && !isCrowd ? namesOf(dataset.features.tiers[tier.level - 1], owners, scope.datasets) : [];
  const series = tracks
    .flatMap((each) => dealt(places, each, count))
    .map((each, n) => ({ ...each, name: names.at(n) }));

  const described = tracks.map(({ provenance }) => ({ provenance, extents: NO_EXTENTS }));
  const values = valueAxis(described[0], extremesOf(...series.map(({ y }) => y)), "round", modes);
  if (tracks.length > 1) values.title = sharedUnits(described, modes) ?? "";
  const graph: Graph = {
    horizontal: axis,
    vertical: values,
    series,
    ribbon: colours && { plan: { provenance: colours.provenance, extents: NO_EXTENTS }, values: joined(colours.lines) },
    valuesAlong: "y",
    along: [direction],
    plans: [placed(operands[0].provenance, alignment)],
    title: tracks.length > 1 ? "" : featureTitle(described[0], dataset.features.type, modes),
  };
  // Here /XLIMITS is always for the horizontal axis, so an upright graph does not count as transposed.
  const isUpright = (direction === Z) !== options.transpose;
  const oriented = isUpright ? { ...transposed(graph), isTransposed: false } : graph;
  return prepareLines(oriented, isCrowd ? { ...options, noKey: true } : options, scope);
}
