// The grid of an expression, whatever the region. It has one even where its values cannot be computed.
import { FerretError } from "../../diagnostics/errors.js";
import { axesNamed } from "../../evaluate/grid-targets.js";
import type { Plan } from "../../evaluate/plan.js";
import { environmentFor, resolveExpression } from "../../evaluate/resolve.js";
import type { Context } from "../../evaluate/scope.js";
import { isVariable, meaningOf } from "../../evaluate/variable.js";
import type { Axes } from "../../grid/axis.js";
import { DIMENSIONS } from "../../grid/dimensions.js";
import type { Extents } from "../../grid/extent.js";
import { NO_REGION } from "../../grid/region.js";
import { parseExpression } from "../../language/parse.js";
import { childrenOf, type Expression } from "../../language/syntax.js";
import { defaultContext } from "../context.js";
import type { Workspace } from "../workspace.js";

export interface ExpressionGrid {
  readonly extents: Extents;
  /** Absent if the expression's parts differ in size. */
  readonly plan?: Plan;
}

/** The operands of an expression, or the definition that a bare name stands for. */
function partsOf({ source, tree }: Expression, context: Context, workspace: Workspace): Expression[] {
  if (tree.kind === "call") return [];
  if (tree.kind !== "reference") return childrenOf(tree).map((child) => ({ source, tree: child }));
  const meaning = tree.modifiers.length === 0 ? meaningOf(tree, context.dataset, workspace) : undefined;
  return meaning?.kind === "defined" ? [meaning.definition.expression] : [];
}

/** Parts that differ in size still lie on a grid: `sst[i=1:5] + sst[i=1:7]` is on that of its first. */
export function gridOfExpression(expression: Expression, workspace: Workspace): ExpressionGrid {
  const context = { ...defaultContext(workspace), region: NO_REGION, interpolate: false };
  try {
    const plan = resolveExpression(expression, context, workspace);
    return { plan, extents: plan.extents };
  } catch (error) {
    const isMismatch = error instanceof FerretError && error.message.startsWith("inconsistent sizes");
    const parts = isMismatch ? partsOf(expression, context, workspace) : [];
    if (parts.length === 0) throw error;
    const grids = parts.map((part) => gridOfExpression(part, workspace));
    return {
      extents: DIMENSIONS.map((d) => {
        const along = grids.flatMap(({ extents }) => extents[d] ?? []);
        return along.find(({ lo, hi }) => lo < hi) ?? along.at(0);
      }),
    };
  }
}

/** The axes of a grid, an axis or an expression, as /GRID= and /LIKE= name them. `sst[x=@ave]` keeps its X axis. */
export function axesOfName(text: string, workspace: Workspace, preferAxis = false): Axes {
  const expression = parseExpression(text);
  const { tree } = expression;
  const env = environmentFor(expression, defaultContext(workspace), workspace);
  if (tree.kind === "reference" && tree.modifiers.length === 0) {
    const isNamed = workspace.grids.grid(tree.name) ?? (preferAxis && workspace.grids.axis(tree.name));
    if (isNamed || !isVariable(tree, env)) return axesNamed(tree, env, preferAxis);
  }
  return gridOfExpression(expression, workspace).extents.map((extent) => extent?.axis);
}
