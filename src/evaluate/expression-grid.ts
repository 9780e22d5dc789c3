// The grid of an expression, whatever the region. It has one even where its values cannot be computed.
import { FerretError } from "../diagnostics/errors.js";
import type { Axes, Grid } from "../grid/axis.js";
import { DIMENSIONS } from "../grid/dimensions.js";
import type { Extents } from "../grid/extent.js";
import { NO_REGION } from "../grid/region.js";
import { parseExpression } from "../language/parse.js";
import { childrenOf, type Expression } from "../language/syntax.js";
import { axesNamed } from "./grid-targets.js";
import type { Plan } from "./plan.js";
import { environmentFor, resolveExpression } from "./resolve.js";
import type { Context, Scope } from "./scope.js";
import { isVariable, meaningOf } from "./variable.js";

export interface ExpressionGrid {
  readonly extents: Extents;
  /** Absent if the expression's parts differ in size. */
  readonly plan?: Plan;
}

function wholeContext({ datasets }: Scope): Context {
  return { dataset: datasets.current, region: NO_REGION, interpolate: false };
}

/** The operands of an expression, or the definition that a bare name stands for. */
function partsOf({ source, tree }: Expression, context: Context, scope: Scope): Expression[] {
  if (tree.kind === "call") return [];
  if (tree.kind !== "reference") return childrenOf(tree).map((child) => ({ source, tree: child }));
  const meaning = tree.modifiers.length === 0 ? meaningOf(tree, context.dataset, scope) : undefined;
  return meaning?.kind === "defined" ? [meaning.definition.expression] : [];
}

/** Parts that differ in size still lie on a grid: `sst[i=1:5] + sst[i=1:7]` is on that of its first. */
export function gridOfExpression(expression: Expression, scope: Scope): ExpressionGrid {
  const context = wholeContext(scope);
  try {
    const plan = resolveExpression(expression, context, scope);
    return { plan, extents: plan.extents };
  } catch (error) {
    const isMismatch = error instanceof FerretError && error.message.startsWith("inconsistent sizes");
    const parts = isMismatch ? partsOf(expression, context, scope) : [];
    if (parts.length === 0) throw error;
    const grids = parts.map((part) => gridOfExpression(part, scope));
    return {
      extents: DIMENSIONS.map((d) => {
        const along = grids.flatMap(({ extents }) => extents[d] ?? []);
        return along.find(({ lo, hi }) => lo < hi) ?? along.at(0);
      }),
    };
  }
}

/** The axes of a grid, an axis or an expression, as /GRID= and /LIKE= name them. `sst[x=@ave]` keeps its X axis. */
export function axesOfName(text: string, scope: Scope, preferAxis = false): Axes {
  const expression = parseExpression(text);
  const { tree } = expression;
  const env = environmentFor(expression, wholeContext(scope), scope);
  if (tree.kind === "reference" && tree.modifiers.length === 0) {
    const isNamed = scope.grids.grid(tree.name) ?? (preferAxis && scope.grids.axis(tree.name));
    if (isNamed || !isVariable(tree, env)) return axesNamed(tree, env, preferAxis);
  }
  return gridOfExpression(expression, scope).extents.map((extent) => extent?.axis);
}

/** A named grid, or that of an expression, which keeps the name of a file's grid if it is one. */
export function gridOfName(text: string, scope: Scope): Grid {
  const named = scope.grids.grid(text);
  if (named) return named;
  const axes = axesOfName(text, scope);
  const ofFiles = scope.datasets.all.flatMap(({ variables }) => variables.map(({ grid }) => grid));
  const same = ofFiles.find((grid) => DIMENSIONS.every((d) => grid.axes[d] === axes[d]));
  return { name: same?.name ?? "", axes };
}
