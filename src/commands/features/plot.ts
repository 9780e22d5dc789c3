// PLOT on a collection draws the picture that fits its type: profiles, time series, or a map of tracks or points.
import { type FeatureCollection, orderingDirection } from "../../datasets/features/collection.js";
import { invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import { aligned, type Alignment } from "../../evaluate/features/combine.js";
import { featurePlan, hasFeatures, spreadTo } from "../../evaluate/features/feature-plan.js";
import { selectRows, sharedRows } from "../../evaluate/features/selection.js";
import { transformedFeatures } from "../../evaluate/features/transforms.js";
import type { Plan } from "../../evaluate/plan.js";
import { type Dimension, dimensionOfLetter, E, X, Y } from "../../grid/dimensions.js";
import { NO_REGION } from "../../grid/region.js";
import { AVE } from "../../transforms/reductions.js";
import { contextOf, plansOf } from "../context.js";
import type { Invocation } from "../invocation.js";
import { plotLines } from "../plot/draw/lines.js";
import type { Workspace } from "../workspace.js";
import { drawLines } from "./lines.js";
import { drawAgainst, drawMap } from "./maps.js";

/** The direction of the lines, or a map. */
type Picture = Dimension | "map";

function pictureOf({ dataset, selection }: Alignment, call: Invocation): Picture {
  const { type, observations, coordinates } = dataset.features;
  const named = call.value("ALONG")?.toUpperCase();
  if (named === "XY" || call.has("VS")) return "map";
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
function atLevel(plan: Plan, level: number, call: Invocation, workspace: Workspace): Plan {
  if (!hasFeatures(plan)) return plan;
  const { dataset, selection } = plan.features;
  const { features: collection } = dataset;
  const { monitor } = workspace;
  if (selection.tier.level < level) {
    const tier = collection.tiers[level];
    const inRegion = selectRows(dataset, tier, contextOf(call, workspace).region);
    const all = spreadTo(plan.features, tier, monitor);
    return featurePlan(
      { dataset, all, selection: sharedRows(collection, tier, [selection, inRegion]) },
      monitor,
      plan.provenance,
    );
  }
  if (selection.tier.level === level || selection.tier !== collection.observations) return plan;
  monitor.note("Each feature is drawn with the average of its observations in the region");
  return transformedFeatures(
    plan,
    [{ name: AVE.code, dimension: selection.tier.axis.direction }],
    NO_REGION,
    workspace,
  );
}

export function plotFeatures(call: Invocation, workspace: Workspace): Promise<void> {
  const plans = plansOf(call, workspace);
  const given = aligned(plans, workspace.monitor);
  if (!given || call.has("GAPLOC")) return plotLines(call, workspace);
  if (call.has("STEP")) throw invalidCommand("/STEP needs cells, which a collection of features does not have");
  if (call.has("VS") && plans.length > 1) return drawAgainst(given, call, workspace);

  const picture = pictureOf(given, call);
  const level = levelOf(picture, given.dataset.features);
  const alignment =
    aligned(
      plans.map((plan) => atLevel(plan, level, call, workspace)),
      workspace.monitor,
    ) ?? given;
  if (picture !== "map") return drawLines(alignment, picture, call, workspace);
  if (plans.length > 1)
    throw invalidCommand("a map of features is coloured by one expression", "PLOT/ALONG=T draws several against time.");
  return drawMap(alignment, call, workspace);
}
