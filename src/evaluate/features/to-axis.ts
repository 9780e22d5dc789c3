// Regrids each profile or time series to one axis. The result is an ordinary field, with the features along E.
import { orderingDirection } from "../../datasets/features/collection.js";
import { rangeOfRows, rowsBetween } from "../../datasets/features/rows.js";
import { FerretError } from "../../diagnostics/errors.js";
import { makeAxis, regularSpacing } from "../../grid/axis.js";
import { E, WORLD_LETTERS } from "../../grid/dimensions.js";
import { extentOver } from "../../grid/extent.js";
import { NO_REGION } from "../../grid/region.js";
import { lengthOf, SINGLE, sizeOf } from "../../grid/slab.js";
import { missingValues, type Values } from "../../grid/values.js";
import type { RegridTarget } from "../grid-targets.js";
import { readPadded } from "../load.js";
import { keyOf, NOWHERE_WHOLE, type Plan } from "../plan.js";
import { regridPlan } from "../regrid.js";
import { type Environment, inContext } from "../scope.js";
import { select } from "../select.js";
import type { FeaturePlan } from "./feature-plan.js";
import { type FeatureLine, forEachFeature, forgetful, linePlanOf, rulerAlong, sortedLine } from "./lines.js";

function targetAlong(
  { features: { dataset, selection } }: FeaturePlan,
  targets: readonly RegridTarget[],
): RegridTarget {
  const direction = orderingDirection(dataset.features.type);
  const wanted = targets.filter(({ dimension, requested }) => dimension === direction || requested.by !== "grid");
  const [target] = wanted;
  const isPlain = wanted.length === 1 && target.dimension === direction && !target.auxiliary && !target.stride;
  if (isPlain && selection.tier === dataset.features.observations) return target;
  const letter = WORLD_LETTERS[direction];
  throw new FerretError(
    `regridding: only the observations of a collection can be regridded, and only along ${letter}`,
    {
      details: [`Give an axis with G${letter}=. The SCAT2GRID functions put observations on a whole grid.`],
    },
  );
}

export function regriddedFeatures(source: FeaturePlan, targets: readonly RegridTarget[], env: Environment): Plan {
  const { dataset, selection, all } = source.features;
  const { starts, features, observations } = dataset.features;
  const { monitor, cache } = env.scope;
  const asked = targetAlong(source, targets);
  const { dimension } = asked;
  const ruler = rulerAlong(dataset.features, dimension);
  const axis = asked.axis(ruler.scale);
  const lineEnv = { ...inContext(env, { region: NO_REGION }), scope: forgetful(env.scope) };
  const regridded = (line: FeatureLine, values: Values, first: number): Plan =>
    regridPlan(() => linePlanOf(line, values, first), [{ ...asked, axis: () => axis }], lineEnv);

  const token = { rows: rowsBetween(0, 2), axis: makeAxis({ ...ruler.scale, spacing: regularSpacing(0.3, 0.7, 2) }) };
  const trial = regridded(token, missingValues(source.type, 2), 0);
  const ends = [selection.rows[0], selection.rows[selection.rows.length - 1]];
  const range =
    selection.rows.length > 0 ? rangeOfRows(Int32Array.from(ends, (row) => observations?.owners[row] ?? 0)) : SINGLE;
  const key = keyOf("each", JSON.stringify(asked.method), axis.id, all.key, selection.key);

  const compute: Plan["read"] = (slab) => {
    const results = missingValues(trial.type, sizeOf(slab));
    forEachFeature(source.features, slab[E].lo - 1, slab[E].hi - 1, monitor, (feature, selected, values, first) => {
      const line = sortedLine(ruler, selected, starts[feature], starts[feature + 1]);
      if (line.rows.length === 0) return;
      const own = readPadded(regridded(line, values, first), slab.with(E, SINGLE), monitor);
      const at = (feature + 1 - slab[E].lo) * lengthOf(slab[dimension]);
      for (let n = 0; n < own.length; n++) results[at + n] = own[n];
    });
    return results;
  };
  const plan: Plan = {
    extents: trial.extents.with(E, extentOver(features.axis, range)),
    type: trial.type,
    provenance: { ...source.provenance, gridName: "", regriddings: trial.provenance.regriddings },
    key,
    whole: NOWHERE_WHOLE.with(dimension, true),
    read: (slab) => cache.read(key, slab, () => compute(slab)),
  };
  return select(plan, NO_REGION.with(dimension, env.context.region[dimension]));
}
