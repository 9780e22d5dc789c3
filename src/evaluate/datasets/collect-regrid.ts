// Puts the values of one of COLLECT's files on the axis that /ONTO names.
import { randomUUID } from "node:crypto";
import type { Regrid } from "../../datasets/collect/blend.js";
import { syntaxError } from "../../diagnostics/errors.js";
import { ABSTRACT_AXIS } from "../../grid/axis.js";
import { extentOver, slabOf } from "../../grid/extent.js";
import { reframe, typeOf } from "../../grid/values.js";
import type { CellMethod, PointMethod } from "../../transforms/regrid/declaration.js";
import { findRegridMethod } from "../../transforms/regrid/methods.js";
import { readSlab } from "../load.js";
import { cellPlan, pointPlan } from "../move.js";
import { keyOf, NOWHERE_WHOLE, type Plan } from "../plan.js";
import { provenanceOf } from "../provenance.js";
import type { Scope } from "../scope.js";

function methodNamed(name: string): PointMethod | CellMethod {
  const method = findRegridMethod(name);
  if (method && method.kind !== "integral") return method;
  throw syntaxError(`COLLECT cannot regrid by @${name}`, "It takes @LIN, @AVE, @XACT, @NRST and their like.");
}

/** Text cannot be averaged or interpolated, so it comes from the nearest point. */
export function regridder(methodName: string, scope: Scope): Regrid {
  const chosen = methodNamed(methodName);
  return (values, shape, from, to) => {
    const extents = shape.map((hi, d) => extentOver(d === to.direction ? from : ABSTRACT_AXIS, { lo: 1, hi }));
    const source: Plan = {
      extents,
      type: typeOf(values),
      provenance: provenanceOf("expression"),
      key: keyOf("collected", randomUUID()),
      whole: NOWHERE_WHOLE,
      read: (slab) => reframe(values, slabOf(extents), slab),
    };
    const copies = chosen.kind === "point" && chosen.copies;
    const method = source.type === "string" && !copies ? methodNamed("NRST") : chosen;
    const move = { dimension: to.direction, to };
    const plan =
      method.kind === "cell"
        ? cellPlan(source, method, [move], scope)
        : pointPlan(source, method, method.code, move, scope.monitor);
    return readSlab(plan, slabOf(plan.extents), scope.monitor);
  };
}
