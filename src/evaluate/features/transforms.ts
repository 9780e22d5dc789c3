// Transforms on a collection. Along the observations, each feature is transformed by itself.
import { orderingDirection } from "../../datasets/features/collection.js";
import { rowsBetween } from "../../datasets/features/rows.js";
import { FerretError } from "../../diagnostics/errors.js";
import { makeAxis, regularSpacing } from "../../grid/axis.js";
import { coordinate as coordinateAt } from "../../grid/cells.js";
import { E, WORLD_LETTERS, X } from "../../grid/dimensions.js";
import { slabOf } from "../../grid/extent.js";
import { NO_REGION, type Region } from "../../grid/region.js";
import { lengthOf, type Slab } from "../../grid/slab.js";
import { missingValues, type Values } from "../../grid/values.js";
import type { Transform } from "../../transforms/declaration.js";
import { findTransform } from "../../transforms/table.js";
import type { TransformRequest } from "../modifiers.js";
import { keyOf, NOWHERE_WHOLE, type Plan } from "../plan.js";
import type { Scope } from "../scope.js";
import { select } from "../select.js";
import { transformedPlan } from "../transform.js";
import { type FeaturePlan, featurePlan, hasFeatures, tierExtents, withoutFeatures } from "./feature-plan.js";
import {
  type FeatureLine,
  forEachFeature,
  forgetful,
  type LineCoordinates,
  linePlanOf,
  rulerAlong,
  sortedLine,
  storedLine,
  unsortedLine,
} from "./lines.js";
import { endsOn, sharedRows } from "./selection.js";

/** These use the coordinates themselves. The others take the observations in the file's order. */
const BY_COORDINATE = ["DDC", "DDF", "DDB", "LOC", "WEQ", "ITP"];
const INTEGRALS = ["DIN", "IIN", "WGT"];

function lineFor(
  { code }: Transform,
  ruler: LineCoordinates,
  rows: Int32Array,
  start: number,
  end: number,
): FeatureLine {
  if (BY_COORDINATE.includes(code)) return sortedLine(ruler, rows, start, end);
  if (code === "FLN") return unsortedLine(ruler, rows, start, end);
  return storedLine(ruler, rows, start, end, !INTEGRALS.includes(code));
}

function applied(source: Plan, request: TransformRequest, limits: Region, scope: Scope): Plan {
  return transformedPlan(
    { resolve: () => source, dependsOnRegion: false },
    [request],
    limits,
    { region: limits, interpolate: false },
    scope,
  );
}

function illegalUse(what: string): FerretError {
  return new FerretError(`illegal use of transformation: ${what}`);
}

/** How a transform treats one feature. */
interface Treatment {
  /** The transform on a token line, which checks the request and describes the result. */
  readonly trial: Plan;
  readonly collapses: boolean;
  /** The observations that took part, and the results. */
  apply(feature: number, selected: Int32Array, values: Values, first: number): { rows: Int32Array; results: Values };
}

function treatmentOf(source: FeaturePlan, request: TransformRequest, brackets: Region, given: Scope): Treatment {
  const { dimension } = request;
  const { features: collection } = source.features.dataset;
  const [ruler, scope] = [rulerAlong(collection, dimension), forgetful(given)];
  const interpolates = findTransform(request.name)?.code === "ITP";
  if (interpolates && dimension === X) throw illegalUse("a trajectory is interpolated along T, not X");
  const limits = NO_REGION.map((_, d) => (interpolates && d === dimension ? brackets[d] : undefined));
  const [coordinate, point] = [collection.coordinates[dimension], limits[dimension]];
  const position = coordinate && point ? endsOn(coordinate, point)[0] : 0;
  const run = (line: FeatureLine, values: Values, first: number): Plan =>
    applied(select(linePlanOf(line, values, first), limits), request, limits, scope);

  const token = {
    rows: rowsBetween(0, 3),
    axis: makeAxis({ ...ruler.scale, spacing: regularSpacing(position - 1, 1, 3) }),
  };
  const trial = run(token, missingValues(source.type, 3), 0);
  const transform = findTransform(request.name) as Transform;
  const collapses = trial.extents[dimension]?.collapsed !== undefined || interpolates;
  return {
    trial,
    collapses,
    apply(feature, selected, values, first) {
      const [start, end] = [collection.starts[feature], collection.starts[feature + 1]];
      // As in Ferret, a smoother or a running sum sees the whole feature, whatever the region.
      const rows = collapses && !interpolates ? selected : rowsBetween(start, end);
      const line = lineFor(transform, ruler, rows, start, end);
      if (line.rows.length === 0 || (interpolates && !spans(line, position)))
        return { rows: line.rows, results: missingValues(trial.type, line.rows.length + 1) };
      const plan = run(line, values, first);
      const results = plan.read(slabOf(plan.extents));
      // No line can be drawn between two values at one depth.
      if (transform.code === "FLN")
        for (let n = 0; n < results.length; n++)
          if (Math.abs(results[n] as number) === Infinity) results[n] = values[line.rows[n] - first];
      return { rows: line.rows, results };
    },
  };
}

function spans({ axis }: FeatureLine, position: number): boolean {
  return coordinateAt(axis, 1) <= position && position <= coordinateAt(axis, axis.size);
}

/** One value for each feature, made from its selected observations. */
export function perFeaturePlan(
  source: FeaturePlan,
  result: Pick<Plan, "type" | "provenance" | "key">,
  valueOf: (feature: number, selected: Int32Array, values: Values, first: number) => number | string,
  { cache, monitor }: Scope,
): FeaturePlan {
  const { dataset, selection } = source.features;
  const { features } = dataset.features;
  function compute({ [E]: range }: Slab): Values {
    const results = missingValues(result.type, lengthOf(range));
    forEachFeature(source.features, range.lo - 1, range.hi - 1, monitor, (feature, ...observations) => {
      results[feature + 1 - range.lo] = valueOf(feature, ...observations);
    });
    return results;
  }
  const read: Plan["read"] = (slab) => cache.read(result.key, slab, () => compute(slab));
  const all = { ...result, extents: tierExtents(features), whole: NOWHERE_WHOLE, read };
  return featurePlan({ dataset, all, selection: sharedRows(dataset.features, features, [selection]) }, monitor);
}

function alongFeatures(source: FeaturePlan, request: TransformRequest, brackets: Region, scope: Scope): FeaturePlan {
  const { dataset, all, selection } = source.features;
  const { trial, collapses, apply } = treatmentOf(source, request, brackets, scope);
  const result = {
    type: trial.type,
    provenance: { ...source.provenance, transforms: [...source.provenance.transforms, ...trial.provenance.transforms] },
    key: keyOf(
      "each",
      JSON.stringify([request.name, request.dimension, request.argument, brackets]),
      all.key,
      selection.key,
    ),
  };
  if (collapses) return perFeaturePlan(source, result, (...feature) => apply(...feature).results[0], scope);

  const { axis, owners } = selection.tier;
  const read: Plan["read"] = ({ [axis.direction]: { lo, hi } }) => {
    const values = missingValues(result.type, hi - lo + 1);
    forEachFeature(source.features, owners[lo - 1], owners[hi - 1], scope.monitor, (...feature) => {
      const { rows, results } = apply(...feature);
      for (let n = 0; n < rows.length; n++)
        if (rows[n] + 1 >= lo && rows[n] < hi) values[rows[n] + 1 - lo] = results[n];
    });
    return values;
  };
  const transformed = { ...result, extents: all.extents, whole: NOWHERE_WHOLE.with(axis.direction, true), read };
  return featurePlan({ dataset, all: transformed, selection }, scope.monitor);
}

function applyOne(source: Plan, request: TransformRequest, brackets: Region, scope: Scope): Plan {
  if (!hasFeatures(source)) return applied(source, request, NO_REGION, scope);
  const { features: collection } = source.features.dataset;
  const { tier } = source.features.selection;
  const { direction } = tier.axis;
  if (tier !== collection.observations && request.dimension === direction)
    return applied(withoutFeatures(source), request, NO_REGION, scope);
  if (tier === collection.observations && [direction, orderingDirection(collection.type)].includes(request.dimension))
    return alongFeatures(source, request, brackets, scope);
  throw illegalUse(
    `Can only transform the ${WORLD_LETTERS[direction]} axis of DSG variable ${source.provenance.name.toUpperCase()}`,
  );
}

/** From X to F, so that `sal[Z=@AVE,E=@MAX]` is the greatest of the profiles' means. */
export function transformedFeatures(
  source: Plan,
  requests: readonly TransformRequest[],
  brackets: Region,
  scope: Scope,
): Plan {
  const ordered = requests.toSorted((a, b) => a.dimension - b.dimension);
  return ordered.reduce((plan, request) => applyOne(plan, request, brackets, scope), source);
}
