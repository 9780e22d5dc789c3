// SET DATA/FMASK and /SMASK. A mask follows its variable when that is defined again.
import type { Mask, Tier } from "../../datasets/features/collection.js";
import { shortNameOf } from "../../datasets/store.js";
import { FerretError, Interrupted, invalidCommand } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { slabOf } from "../../grid/extent.js";
import { NO_REGION } from "../../grid/region.js";
import { shapeOf, sizeOf } from "../../grid/slab.js";
import { parseExpression } from "../../language/parse.js";
import { load } from "../load.js";
import { extentsKey, keyOf, type Plan } from "../plan.js";
import { titleOrText } from "../provenance.js";
import type { Environment } from "../scope.js";
import type { FeatureDataset } from "./feature-plan.js";

/** All that it takes to resolve an expression afresh. */
export type Evaluator = Pick<Environment, "scope" | "resolve">;

/** A variable of the features need not cover them all: `temp[Z=0:10@MAX]` lacks those with nothing at those depths. */
function flagsOf(plan: Plan, tier: Tier, monitor: Monitor): Uint8Array {
  const [slab, { size }] = [slabOf(plan.extents), tier.axis];
  const rows = plan.features?.selection.tier === tier ? plan.features.selection.rows : undefined;
  if (plan.type !== "number" || (!rows && (sizeOf(slab) !== size || !shapeOf(slab).includes(size))))
    throw invalidCommand(
      `Mask variable must be 1-dimensional, with length num-features = ${size}`,
      "It must hold numbers.",
    );
  const flags = new Uint8Array(size);
  load(plan, monitor).values.forEach((value, n) => {
    if (value) flags[rows ? rows[n] : n] = 1;
  });
  return flags;
}

/** The expression is worked out for every row, whatever masks and region are in force. */
export function maskOf(text: string, dataset: FeatureDataset, tier: Tier, { scope, resolve }: Evaluator): Mask {
  const { features: collection } = dataset;
  const { masks } = collection;
  collection.masks = new Map();
  try {
    const expression = parseExpression(text);
    const context = { dataset, region: NO_REGION, interpolate: false };
    const plan = resolve(expression.tree, {
      scope,
      expression,
      context,
      expanding: [],
      impliedAxes: undefined,
      resolved: new Map(),
      limitings: new Map(),
      callIds: new Map(),
      resolve,
    });
    const key = keyOf(plan.key, extentsKey(plan.extents));
    const known = masks.get(tier);
    const keep = known?.key === key ? known.keep : flagsOf(plan, tier, scope.monitor);
    return { text, title: titleOrText(plan.provenance) || text, key, keep };
  } finally {
    collection.masks = masks;
  }
}

/** A mask outlives its variable. One whose new definition does not fit the data set is dropped. */
export function refreshMasks(dataset: FeatureDataset, evaluator: Evaluator): void {
  const { features: collection } = dataset;
  const { definitions, monitor } = evaluator.scope;
  const current = [...collection.masks].flatMap(([tier, mask]): [Tier, Mask][] => {
    if (definitions.named(mask.text).length === 0) return [[tier, mask]];
    try {
      return [[tier, maskOf(mask.text, dataset, tier, evaluator)]];
    } catch (error) {
      if (!(error instanceof FerretError) || error instanceof Interrupted) throw error;
      monitor.note(
        `The mask on ${shortNameOf(dataset)} is cancelled, as ${mask.text} no longer fits it: ${error.message}`,
      );
      return [];
    }
  });
  collection.masks = new Map(current);
}
