// What SHOW DATA, SHOW GRID and STAT say of a collection.
import type { Dataset, DataVariable } from "../../datasets/dataset.js";
import { type FeatureCollection, featureKind, tierOf } from "../../datasets/features/collection.js";
import { COORDINATE_NAMES } from "../../datasets/features/coordinates.js";
import type { FeatureView } from "../../evaluate/features/feature-plan.js";
import type { Plan } from "../../evaluate/plan.js";
import { findAttribute } from "../../grid/attributes.js";
import { type Axis, makeAxis, regularSpacing } from "../../grid/axis.js";
import { type Dimension, DIMENSIONS, E, WORLD_LETTERS } from "../../grid/dimensions.js";
import { axisTitle } from "../coordinates.js";
import type { Fact } from "../facts.js";
import { type Content, element, factsLine, line, page, textTable } from "../html.js";
import type { LabelModes } from "../label-modes.js";
import { transformAlong, transformLabel } from "../labels.js";
import type { Report } from "../report.js";
import { AXIS_HEADING, axisLine } from "../show/axis.js";
import { endText, numbersText, rangeText, selectedRange, wholeRange } from "./ranges.js";

export function featureTypeLines({ features }: Dataset): string[] {
  const mask = features?.masks.get(features.features);
  return features
    ? [`       DSG Feature type ${features.type}`, ...(mask ? [`Mask on features has been set: ${mask.title}`] : [])]
    : [];
}

/** Observations show their total, and the features that they belong to. Nothing where the indices are as usual. */
export function featureIndices(
  { features }: Dataset,
  variable: DataVariable,
  dimension: Dimension,
): string | undefined {
  const tier = tierOf(features, variable);
  if (!features || !tier || tier !== features.tiers.at(-1)) return undefined;
  if (dimension === tier.axis.direction) return `tot ${tier.axis.size}`;
  return dimension === E ? `1:${features.features.axis.size}` : undefined;
}

/** Ferret shows two flags for a variable that has none, and NaN first for those that give the collection its shape. */
export function impliedFlags({ features }: Dataset, variable: DataVariable): string | undefined {
  if (!features || ["missing_value", "_FillValue"].some((name) => findAttribute(variable.attributes, name)))
    return undefined;
  const shaping = [features.observations?.link, ...features.coordinates.map((coordinate) => coordinate?.variable)];
  return shaping.includes(variable) ? "NaN & -1.E+34" : "-1.E+34 & NaN";
}

function rangeFacts({ coordinates }: FeatureCollection, modes: LabelModes): Fact[] {
  return coordinates.flatMap((coordinate, d): Fact[] => {
    const ends = coordinate && wholeRange(coordinate);
    return ends ? [[COORDINATE_NAMES[d], ends.map((end) => endText(coordinate.scale, end, modes)).join(" to ")]] : [];
  });
}

export function coordinateRangeLines(collection: FeatureCollection, modes: LabelModes): string[] {
  return [...rangeFacts(collection, modes).map(([name, range]) => `  ${name} range: ${range}`), " "];
}

function tierFacts({ type, tiers, features, observations, masks }: FeatureCollection): Fact[] {
  const counts = tiers.map((tier): Fact => {
    const name =
      tier === features
        ? "features"
        : tier === observations
          ? "observations"
          : type.replace(/profile$/, "").toLowerCase();
    return [name, tier.axis.size.toLocaleString("en-US")];
  });
  return [["type", type], ...counts, ...[...masks.values()].map(({ title }): Fact => ["mask", title])];
}

export function collectionHtml({ features }: Dataset, modes: LabelModes): Content {
  return features ? [factsLine(tierFacts(features)), factsLine(rangeFacts(features, modes))] : "";
}

/** As if the observations were evenly spread over the range of their coordinate. */
function nominalAxis({ coordinates }: FeatureCollection, { name, direction, size }: Axis): Axis | undefined {
  const coordinate = coordinates[direction];
  const ends = coordinate && wholeRange(coordinate);
  return (
    ends &&
    makeAxis({
      ...coordinate.scale,
      name,
      spacing: regularSpacing(ends[0], (ends[1] - ends[0]) / Math.max(1, size - 1), size),
    })
  );
}

export function featureGridReport(
  { provenance }: Plan,
  { dataset, selection }: FeatureView,
  modes: LabelModes,
): Report {
  const { features: collection } = dataset;
  const isObserved = selection.tier === collection.observations;
  const tiers = isObserved ? [collection.features, selection.tier] : [selection.tier];
  const axisLines = DIMENSIONS.map((d) => {
    const tier = tiers.find(({ axis }) => axis.direction === d);
    if (!tier) return ` normal    ${WORLD_LETTERS[d]}`;
    const nominal = tier === collection.observations ? nominalAxis(collection, tier.axis) : undefined;
    return `${axisLine(nominal ?? tier.axis, d, modes).padEnd(78)} ${nominal ? "Variable lengths" : "full"}`;
  });
  return {
    lines: [
      `    GRID ${(!isObserved && provenance.gridName) || "(G###)"}`,
      ...(isObserved ? [` DSG Feature type ${collection.type}`] : []),
      `${AXIS_HEADING.padEnd(79)}subset`,
      ...axisLines,
      " ",
      "Dataset coordinates:",
      ...coordinateRangeLines(collection, modes),
    ],
    html: () =>
      page([
        line(
          element(
            "b",
            `One value for each ${isObserved ? "observation" : selection.tier === collection.features ? "feature" : selection.tier.name}`,
          ),
        ),
        textTable([], [...tierFacts(collection), ...rangeFacts(collection, modes)]),
      ]),
  };
}

/** Where the selected rows lie, in each of the six directions. */
export function featurePlaces(plan: Plan, { dataset, selection }: FeatureView, modes: LabelModes): Fact[] {
  const { features: collection } = dataset;
  return DIMENSIONS.map((d): Fact => {
    const [letter, coordinate] = [WORLD_LETTERS[d], collection.coordinates.at(d)];
    const tier = collection.tiers.find(({ axis }) => axis.direction === d);
    if (!coordinate)
      return tier ? [axisTitle(tier.axis, d, modes), numbersText(collection, selection, tier)] : [letter, " N/A"];
    const transform = transformAlong(plan, d);
    const done = transform ? ` (${transformLabel(plan, transform)})` : "";
    if (transform && coordinate.tier.level > selection.tier.level)
      return [letter, `each ${featureKind(collection.type)}${done}`];
    const ends = selectedRange(collection, selection, coordinate);
    return [
      tier === selection.tier ? axisTitle(coordinate.scale, d, modes) : letter,
      ends ? rangeText(coordinate.scale, ends, modes) + done : " N/A",
    ];
  });
}
