// Gives a variable the position that its file, or the coordinates that it names, will yield when they are asked.
import { textAttribute } from "../../grid/attributes.js";
import { LAYER_DEPTHS_ATTRIBUTE } from "../layer-depths.js";
import { type Plan, withPositions } from "../plan.js";
import type { Environment } from "../scope.js";
import { axesOf, type PlacedVariable } from "./file-coordinates.js";
import { fileHorizontal } from "./file-horizontal.js";
import { fileVertical } from "./file-vertical.js";
import type { Horizontal, PlanPosition, Vertical } from "./position.js";

/** One is made for every use of a variable, so it does nothing until it is asked. */
class NamedPosition implements PlanPosition {
  private foundHorizontal?: { readonly value: Horizontal | undefined };
  private foundVertical?: { readonly value: Vertical | undefined };

  constructor(
    readonly owner: Pick<PlacedVariable, "name" | "attributes">,
    private readonly plan: Plan,
    private readonly env: Environment,
  ) {}

  horizontal(): Horizontal | undefined {
    return (this.foundHorizontal ??= { value: fileHorizontal(this.variable) }).value;
  }

  vertical(): Vertical | undefined {
    return (this.foundVertical ??= { value: fileVertical(this.variable, () => this.horizontal()) }).value;
  }

  private get variable(): PlacedVariable {
    const { owner, plan, env } = this;
    const { dataset = env.context.dataset, definition } = plan.provenance;
    return {
      name: owner.name,
      attributes: owner.attributes,
      dataset,
      axes: axesOf(plan),
      isDefined: !!definition,
      env,
    };
  }
}

/** `plan` is that of a file's variable or of a definition. */
export function withOwnPosition(plan: Plan, env: Environment): Plan {
  const { variable, definition } = plan.provenance;
  const namesAny = (attribute: string): boolean => textAttribute(definition?.attributes ?? [], attribute) !== undefined;
  const isLinked =
    definition && definition.attributes.length > 0 && ["coordinates", LAYER_DEPTHS_ATTRIBUTE].some(namesAny);
  const owner = isLinked ? definition : variable;
  return owner ? withPositions(plan, [new NamedPosition(owner, plan, env), ...(plan.positions ?? [])]) : plan;
}
