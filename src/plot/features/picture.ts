// PLOT on a collection draws the picture that fits its type: profiles, time series, or a map of tracks or points.
// Each is a graph like those of gridded data, and marks/line.ts draws it.
import { type FeatureCollection, orderingDirection } from "../../datasets/features/collection.js";
import { invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import { aligned, type Alignment } from "../../evaluate/features/combine.js";
import { featurePlan, hasFeatures, spreadTo } from "../../evaluate/features/feature-plan.js";
import { selectRows, sharedRows } from "../../evaluate/features/selection.js";
import { transformedFeatures } from "../../evaluate/features/transforms.js";
import type { Plan } from "../../evaluate/plan.js";
import type { Scope } from "../../evaluate/scope.js";
import { type Dimension, dimensionOfLetter, E, X, Y } from "../../grid/dimensions.js";
import { NO_REGION, type Region } from "../../grid/region.js";
import { AVE } from "../../transforms/reductions.js";
import type { Drawing } from "../drawing/drawing.js";
import type { LineOptions } from "../options.js";
import type { PlotScope } from "../stores.js";
import { prepareFeatureLines } from "./lines.js";
import { prepareFeatureMap, prepareFeaturesAgainst } from "./maps.js";

/** The direction of the lines, or a map. */
type Picture = Dimension | "map";

function pictureOf({ dataset, selection }: Alignment, { along, versus }: LineOptions): Picture {
  const { type, observations, coordinates } = dataset.features;
  const named = along?.toUpperCase();
  if (named === "XY" || versus) return "map";
  if (named !== undefined) {
    const direction = dimensionOfLetter(named)?.dimension;
    if (direction !== undefined && (direction === E || coordinates.at(direction))) return direction;
    throw syntaxError(`/ALONG=${named}`, "It takes XY, E, or the direction of one of the collection's coordinates.");
  }
  if (type === "Trajectory" || type === "Point") return "map";
  return selection.tier === observations ? orderingDirection(type) : selection.tier.axis.direction;
}

/** The level of the tier that has one row for each point of the picture. */
function levelOf(picture: Picture, { coordinates, tiers }: FeatureCollection): number {
  const directions = picture === "map" ? [X, Y] : [picture];
  const tierOf = (d: number): number =>
    (coordinates.at(d)?.tier ?? tiers.find(({ axis }) => axis.direction === d))?.level ?? 0;
  return Math.max(...directions.map(tierOf));
}

/** Observations are averaged over their feature, and a feature's value is spread along it, as the picture needs. */
function atLevel(plan: Plan, level: number, region: Region, scope: Scope): Plan {
  if (!hasFeatures(plan)) return plan;
  const { dataset, selection } = plan.features;
  const { features: collection } = dataset;
  const { monitor } = scope;
  if (selection.tier.level < level) {
    const tier = collection.tiers[level];
    const inRegion = selectRows(dataset, tier, region);
    const all = spreadTo(plan.features, tier, monitor);
    return featurePlan(
      { dataset, all, selection: sharedRows(collection, tier, [selection, inRegion]) },
      monitor,
      plan.provenance,
    );
  }
  if (selection.tier.level === level || selection.tier !== collection.observations) return plan;
  monitor.note("Each feature is drawn with the average of its observations in the region");
  return transformedFeatures(plan, [{ name: AVE.code, dimension: selection.tier.axis.direction }], NO_REGION, scope);
}

/** `given` is the alignment of the plans, and `region` that of the command. */
export function prepareFeatures(
  plans: readonly Plan[],
  given: Alignment,
  region: Region,
  options: LineOptions,
  scope: PlotScope,
): Drawing {
  if (options.step) throw invalidCommand("/STEP needs cells, which a collection of features does not have");
  if (options.versus && plans.length > 1) return prepareFeaturesAgainst(given, options, scope);

  const picture = pictureOf(given, options);
  const level = levelOf(picture, given.dataset.features);
  const levelled = plans.map((plan) => atLevel(plan, level, region, scope));
  const alignment = aligned(levelled, scope.monitor) ?? given;
  if (picture !== "map") return prepareFeatureLines(alignment, picture, options, scope);
  if (plans.length > 1)
    throw invalidCommand("a map of features is coloured by one expression", "PLOT/ALONG=T draws several against time.");
  return prepareFeatureMap(alignment, region, options, scope);
}
