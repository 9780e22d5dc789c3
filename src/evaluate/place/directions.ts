// Whether a vector's components point east and north already, or along the rows and columns of their grid.
import { type Attribute, textAttribute } from "../../grid/attributes.js";
import { type Plan, withPositions } from "../plan.js";
import { ownHorizontal, type PlanPosition } from "./position.js";

/** SAVE writes it on a curvilinear variable that is made of true components. */
export const DIRECTIONS_ATTRIBUTE = "component_directions";

/** It travels with a result as its position does, so that nothing is turned twice. */
const TRUE_DIRECTIONS: PlanPosition = {
  owner: { name: "eastward or northward" },
  horizontal: () => undefined,
  vertical: () => undefined,
};

function descriptionOf({ owner }: PlanPosition): string {
  const { name = "", attributes = [] } = owner as { name?: string; attributes?: readonly Attribute[] };
  const [saved, standard, title = ""] = [DIRECTIONS_ATTRIBUTE, "standard_name", "long_name"].map((each) =>
    textAttribute(attributes, each),
  );
  return saved ?? standard ?? `${name} ${title}`;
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
