// A line for each profile or time series.
import { FerretError, invalidCommand } from "../../diagnostics/errors.js";
import type { Alignment } from "../../evaluate/features/combine.js";
import { provenanceOf, titleOrText } from "../../evaluate/provenance.js";
import { type Dimension, Z } from "../../grid/dimensions.js";
import { NO_EXTENTS } from "../../grid/extent.js";
import { LINE_COLOUR_COUNT } from "../../plot/colour/pens.js";
import type { PlotAxis } from "../../plot/figure.js";
import { joined } from "../../plot/geometry/polyline.js";
import { extremesOf } from "../../plot/round-numbers.js";
import { axisTitle } from "../../report/coordinates.js";
import { featureTitle } from "../../report/features/ranges.js";
import { namesOf } from "../../report/features/table.js";
import type { Invocation } from "../invocation.js";
import { valueAxis } from "../plot/draw/axes.js";
import type { Graph, GraphSeries } from "../plot/draw/graph.js";
import { sharedUnits } from "../plot/draw/labels.js";
import { drawGraph } from "../plot/draw/lines.js";
import type { Workspace } from "../workspace.js";
import { implying, placed } from "./graphs.js";
import { coordinateTracks, type Group, groupsOf, type Tracks, valueTracks } from "./tracks.js";

/** More lines than this share a few colours, and have no legend. */
const MOST_NAMED_LINES = 20;

/** The places of the points along the lines: a coordinate, or else the numbers of the features. */
function placesAlong(
  direction: Dimension,
  alignment: Alignment,
  groups: readonly Group[],
  workspace: Workspace,
): { places: Tracks; axis: PlotAxis } {
  const { modes } = workspace;
  const coordinate = alignment.dataset.features.coordinates.at(direction);
  const places = coordinate
    ? coordinateTracks(coordinate, alignment, groups, workspace)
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

/** `count` series, among which the lines are dealt in turn. */
function dealt(places: Tracks, { provenance, lines }: Tracks, count: number): GraphSeries[] {
  return Array.from({ length: count }, (_, n) => {
    const own = (all: Tracks["lines"]): Float64Array => joined(all.filter((_line, place) => place % count === n));
    return { x: own(places.lines), y: own(lines), plan: { provenance, extents: NO_EXTENTS } };
  });
}

function checkRequest({ operands }: Alignment, call: Invocation): void {
  const text = operands.find(({ type }, n) => type === "string" && !(call.has("RIBBON") && n === 1));
  if (text)
    throw new FerretError(
      `illegal data type (float,string,...) for operation: ${text.provenance.name || titleOrText(text.provenance)}`,
    );
  if (call.has("RIBBON") && operands.length !== 2)
    throw invalidCommand("this ribbon takes 2 expressions: values, colours");
  const idle = ["LEVELS", "PALETTE", "FAST", "MISSING"].find((name) => call.has(name) && !call.has("RIBBON"));
  if (idle) throw invalidCommand(`PLOT/${idle} needs /RIBBON, or /ALONG=XY for a map`);
}

/** One expression has a colour for each feature. Several have a colour each. */
export function drawLines(
  alignment: Alignment,
  direction: Dimension,
  call: Invocation,
  workspace: Workspace,
): Promise<void> {
  checkRequest(alignment, call);
  const { modes } = workspace;
  const { dataset, selection, operands } = alignment;
  const { tier, rows } = selection;
  const groups =
    direction === tier.axis.direction && tier !== dataset.features.observations
      ? [{ owner: 0, rows }]
      : groupsOf(tier, rows);
  const { places, axis } = placesAlong(direction, alignment, groups, workspace);
  const tracks = operands.map((operand) => valueTracks(operand, alignment, groups, workspace));
  const colours = call.has("RIBBON") ? tracks.pop() : undefined;

  const isFamily = operands.length === 1 && groups.length > 1;
  const isCrowd = isFamily && groups.length > MOST_NAMED_LINES;
  const count = isCrowd ? (call.raw("COLOR") ? 1 : LINE_COLOUR_COUNT) : isFamily ? groups.length : 1;
  const names =
    isFamily && !isCrowd
      ? namesOf(
          dataset.features.tiers[tier.level - 1],
          Int32Array.from(groups, ({ owner }) => owner),
          workspace.datasets,
        )
      : [];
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
  const isUpright = (direction === Z) !== call.has("TRANSPOSE");
  return drawGraph(
    isUpright ? upright(graph) : graph,
    isCrowd ? implying(call, { NOKEY: undefined }) : call,
    workspace,
  );
}

function upright({ horizontal, vertical, series, ...rest }: Graph): Graph {
  return {
    ...rest,
    horizontal: vertical,
    vertical: horizontal,
    series: series.map(({ x, y, ...each }) => ({ ...each, x: y, y: x })),
    valuesAlong: "x",
  };
}
