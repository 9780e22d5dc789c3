// What the pictures of a collection share.
import type { FeatureCoordinate } from "../../datasets/features/collection.js";
import type { Alignment } from "../../evaluate/features/combine.js";
import { endsOn } from "../../evaluate/features/selection.js";
import type { Provenance } from "../../evaluate/provenance.js";
import { DIMENSIONS } from "../../grid/dimensions.js";
import type { Extent } from "../../grid/extent.js";
import { SINGLE } from "../../grid/slab.js";
import type { Extremes } from "../../plot/round-numbers.js";
import { selectedRange } from "../../report/features/ranges.js";
import type { Labelled } from "../../report/labels.js";
import { contextOf } from "../context.js";
import { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";

/** The same command with more qualifiers. Those that the user gave stay as they are. */
export function implying(call: Invocation, implied: Readonly<Record<string, string | undefined>>): Invocation {
  const given = call.qualifierNames.filter((name) => name !== "ALONG").map((name) => ({ name, value: call.raw(name) }));
  const added = Object.entries(implied).map(([name, value]) => ({ name, value }));
  return new Invocation(call.command, [...added, ...given], call.argument);
}

/** For the labels above a plot: the range of each coordinate, as if it had been reduced to a point. */
export function placed(provenance: Provenance, { dataset, selection }: Alignment): Labelled {
  const extents = DIMENSIONS.map((d): Extent | undefined => {
    const coordinate = dataset.features.coordinates.at(d);
    const isOwn = coordinate && coordinate.tier.level <= selection.tier.level;
    const world = isOwn ? selectedRange(dataset.features, selection, coordinate) : undefined;
    return coordinate && world && { axis: coordinate.scale, ...SINGLE, world, reach: SINGLE, collapsed: SINGLE };
  });
  return { provenance: { ...provenance, dataset, transforms: [] }, extents };
}

/** The command's limits on a coordinate, if they are a range. */
export function limitsOn(coordinate: FeatureCoordinate, call: Invocation, workspace: Workspace): Extremes | undefined {
  const limits = contextOf(call, workspace).region[coordinate.scale.direction];
  const [least, greatest] = limits?.by === "world" ? endsOn(coordinate, limits) : [0, 0];
  return least < greatest ? { least, greatest } : undefined;
}
