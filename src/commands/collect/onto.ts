// COLLECT/ONTO: how each direction is blended.
import type { Regrid, Technique } from "../../datasets/collect/blend.js";
import { COLLECTED_DIRECTIONS } from "../../datasets/collect/member.js";
import { invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import { readSlab } from "../../evaluate/load.js";
import { cellPlan, pointPlan } from "../../evaluate/move.js";
import { keyOf, NOWHERE_WHOLE, type Plan } from "../../evaluate/plan.js";
import { provenanceOf } from "../../evaluate/provenance.js";
import type { Scope } from "../../evaluate/scope.js";
import { requireAxis } from "../../grid/axes/lookup.js";
import { ABSTRACT_AXIS, type Axis, makeAxis } from "../../grid/axis.js";
import type { Dimension } from "../../grid/dimensions.js";
import { extentOver, slabOf } from "../../grid/extent.js";
import { reframe, typeOf } from "../../grid/values.js";
import type { CellMethod, PointMethod } from "../../transforms/regrid/declaration.js";
import { findRegridMethod } from "../../transforms/regrid/methods.js";
import type { Invocation } from "../invocation.js";

export interface Onto {
  readonly given: Map<Dimension, Technique>;
  readonly axes: Axis[];
  otherwise: Technique;
}

let plansMade = 0;

function methodNamed(name: string): PointMethod | CellMethod {
  const method = findRegridMethod(name);
  if (method && method.kind !== "integral") return method;
  throw syntaxError(`COLLECT cannot regrid by @${name}`, "It takes @LIN, @AVE, @XACT, @NRST and their like.");
}

/** Text cannot be averaged or interpolated, so it comes from the nearest point. */
function regridder(chosen: PointMethod | CellMethod, scope: Scope): Regrid {
  return (values, shape, from, to) => {
    const extents = shape.map((hi, d) => extentOver(d === to.direction ? from : ABSTRACT_AXIS, { lo: 1, hi }));
    const source: Plan = {
      extents,
      type: typeOf(values),
      provenance: provenanceOf("expression"),
      key: keyOf("collected", ++plansMade),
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

export function ontoOf(call: Invocation, scope: Scope): Onto {
  const onto: Onto = { given: new Map(), axes: [], otherwise: "UNION" };
  for (const item of call.value("ONTO")?.match(/[^\s,()]+/g) ?? []) {
    const upper = item.toUpperCase();
    if (upper === "UNION" || upper === "INDEX") {
      onto.otherwise = upper;
      continue;
    }
    const [name, method = "LIN"] = item.split("@");
    // A copy, as the values are worked out now, and would not follow a later DEFINE AXIS of the same name.
    const axis = makeAxis(requireAxis(name, scope.grids));
    if (!COLLECTED_DIRECTIONS.includes(axis.direction) || onto.given.has(axis.direction))
      throw invalidCommand(`/ONTO takes one Z axis, one T axis, or one of each, and cannot take ${axis.name}`);
    onto.given.set(axis.direction, { axis, regrid: regridder(methodNamed(method), scope) });
    onto.axes.push(axis);
  }
  return onto;
}
