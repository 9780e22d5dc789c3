import type { Dataset } from "../datasets/dataset.js";
import type { DatasetStore } from "../datasets/store.js";
import type { Monitor } from "../diagnostics/monitor.js";
import type { RandomState } from "../functions/statistics/random-state.js";
import type { FunctionTable } from "../functions/table.js";
import type { Axes } from "../grid/axis.js";
import type { PlaceLimits } from "../grid/place-limits.js";
import type { RegionStore } from "../grid/region-store.js";
import type { Region } from "../grid/region.js";
import type { GridStore } from "../grid/store.js";
import type { Call, Expression, Node } from "../language/syntax.js";
import type { SearchPath } from "../system/search-path.js";
import type { ResultCache } from "./cache.js";
import type { DefinitionStore } from "./definitions.js";
import type { Limiting } from "./own-limits.js";
import type { Plan } from "./plan.js";

/** The stores that evaluation reads. */
export interface Scope {
  readonly datasets: DatasetStore;
  readonly definitions: DefinitionStore;
  readonly grids: GridStore;
  readonly regions: RegionStore;
  readonly functions: FunctionTable;
  readonly random: RandomState;
  readonly cache: ResultCache;
  readonly monitor: Monitor;
  readonly paths: SearchPath;
  /** Runs a shell command for `{SPAWN:"..."}`, and gives the lines that it prints. */
  readonly spawn: (command: string) => string[];
}

/** What a command supplies, and what flows down the tree. Limits in square brackets override it on the way. */
export interface Context {
  readonly dataset?: Dataset;
  readonly region: Region;
  /**
   * The limits that the command's own qualifiers give. They cut a result that has limits of its own, which SET REGION
   * does not: `list/i=3:4 x[i=1:9]` has two values.
   */
  readonly commandRegion?: Region;
  /** MODE INTERPOLATE: a single coordinate means the value there, and not that of the cell that holds it. */
  readonly interpolate: boolean;
  /** The limits in true position. A command gives them within `region`, and the resolver moves them here. */
  readonly place?: PlaceLimits;
  /** Set outside all definitions and functions, where each operand is taken at `place`. */
  readonly placesOperands?: boolean;
}

/** Where a node is being resolved: in which expression, in what context, and on behalf of which definitions. */
export interface Environment {
  readonly scope: Scope;
  readonly expression: Expression;
  readonly context: Context;
  /** The definitions that are being expanded, outermost first. */
  readonly expanding: readonly string[];
  /** The axes of the expression's other variables, on which a bare pseudo-variable lies. */
  readonly impliedAxes: Axes | undefined;
  /** The plans of this command's definitions, so that one used many times is resolved once. */
  readonly resolved: Map<string, Plan>;
  /** How the definitions met so far are limited. */
  readonly limitings: Map<string, Limiting>;
  /** The numbers of this command's own calls of functions that vary. */
  readonly callIds: Map<Call, number>;
  /** Resolves a node. It is passed along so that the modules for each kind of node need not import one another. */
  readonly resolve: (node: Node, env: Environment) => Plan;
}

/** A copy that names every field, for the reason given in plan.ts. */
export function movedEnvironment(
  { scope, resolved, limitings, callIds, resolve }: Environment,
  expression: Expression,
  context: Context,
  expanding: Environment["expanding"],
  impliedAxes: Environment["impliedAxes"],
): Environment {
  return { scope, expression, context, expanding, impliedAxes, resolved, limitings, callIds, resolve };
}

export function withImpliedAxes(env: Environment, impliedAxes: Environment["impliedAxes"]): Environment {
  return movedEnvironment(env, env.expression, env.context, env.expanding, impliedAxes);
}

export function inContext(env: Environment, changes: Partial<Context>): Environment {
  const { region = env.context.region, interpolate = env.context.interpolate, placesOperands } = changes;
  const place = "place" in changes ? changes.place : env.context.place;
  const dataset = "dataset" in changes ? changes.dataset : env.context.dataset;
  return movedEnvironment(
    env,
    env.expression,
    { dataset, region, interpolate, place, placesOperands },
    env.expanding,
    env.impliedAxes,
  );
}
