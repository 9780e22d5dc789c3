// Whether a vector's components point east and north already, or along the rows and columns of their grid.
import { type Attribute, textAttribute } from "../../grid/attributes.js";
import { type Plan, withPositions } from "../plan.js";
import { ownHorizontal, type PlanPosition } from "./position.js";

/** It travels with a result as its position does, so that nothing is turned twice. */
const TRUE_DIRECTIONS: PlanPosition = {
  owner: { name: "eastward or northward" },
  horizontal: () => undefined,
  vertical: () => undefined,
};

function descriptionOf({ owner }: PlanPosition): string {
  const { name = "", attributes = [] } = owner as { name?: string; attributes?: readonly Attribute[] };
  return textAttribute(attributes, "standard_name") ?? `${name} ${textAttribute(attributes, "long_name") ?? ""}`;
}

/** Only a curvilinear grid has directions of its own. On one, the variables that a plan is made from must say so. */
export function pointsTrue(plan: Plan): boolean {
  if (ownHorizontal(plan)?.kind !== "curvilinear") return true;
  const descriptions = (plan.positions ?? []).map(descriptionOf).join(" ");
  return (
    /(?<!grid_)(east|north)ward/i.test(descriptions) &&
    !/(\b|_)[xy]_(\w+_)?(velocity|wind|stress|transport)/.test(descriptions)
  );
}

export function withTrueDirections(plan: Plan): Plan {
  return withPositions(plan, [...(plan.positions ?? []), TRUE_DIRECTIONS]);
}
