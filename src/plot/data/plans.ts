// What all kinds of plot ask of a plan.
import { FerretError } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import { checkBounded, readSlab } from "../../evaluate/load.js";
import type { Plan } from "../../evaluate/plan.js";
import { titleOrText } from "../../evaluate/provenance.js";
import { type Dimension, DIMENSIONS } from "../../grid/dimensions.js";
import { slabOf } from "../../grid/extent.js";
import type { Numbers } from "../../grid/values.js";
import type { Labelled } from "../../report/labels.js";
import type { ValueRange } from "../levels.js";
import { extremesOf } from "../round-numbers.js";

export function stringsError({ provenance }: Labelled, ...details: string[]): FerretError {
  const name = provenance.name || titleOrText(provenance);
  return new FerretError(`illegal data type (float,string,...) for operation: ${name}`, { details });
}

/** Only numbers can be plotted, and only within limits. */
export function checkPlottable(plans: readonly Plan[]): void {
  for (const plan of plans) {
    if (plan.type === "string") throw stringsError(plan, "Strings cannot be plotted.");
    checkBounded(plan.extents);
  }
}

/** The directions in which a result has several points. */
export function varyingDimensions({ extents }: Labelled): Dimension[] {
  return DIMENSIONS.filter((d) => extents[d] && extents[d].lo < extents[d].hi);
}

export function plottedValues(plan: Plan, monitor: Monitor): Numbers {
  return readSlab(plan, slabOf(plan.extents), monitor) as Numbers;
}

export function valueRangeOf(values: Numbers): ValueRange {
  return { ...extremesOf(values), values };
}
