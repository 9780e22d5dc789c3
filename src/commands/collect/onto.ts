// COLLECT/ONTO: how each direction is blended.
import type { Technique } from "../../datasets/collect/blend.js";
import { COLLECTED_DIRECTIONS } from "../../datasets/collect/member.js";
import { invalidCommand } from "../../diagnostics/errors.js";
import { regridder } from "../../evaluate/datasets/collect-regrid.js";
import type { Scope } from "../../evaluate/scope.js";
import { requireAxis } from "../../grid/axes/lookup.js";
import { type Axis, makeAxis } from "../../grid/axis.js";
import type { Dimension } from "../../grid/dimensions.js";
import type { Invocation } from "../invocation.js";

export interface Onto {
  readonly given: Map<Dimension, Technique>;
  readonly axes: Axis[];
  otherwise: Technique;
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
    onto.given.set(axis.direction, { axis, regrid: regridder(method, scope) });
    onto.axes.push(axis);
  }
  return onto;
}
