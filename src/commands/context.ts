// The region and data set that a command's qualifiers give, and the plans of its expressions there.
import { invalidCommand, syntaxError } from "../diagnostics/errors.js";
import { limitsOf, truePositionOf } from "../evaluate/limits.js";
import type { Plan } from "../evaluate/plan.js";
import { resolveExpression } from "../evaluate/resolve.js";
import type { Context } from "../evaluate/scope.js";
import { DIMENSIONS, INDEX_LETTERS, WORLD_LETTERS, Z } from "../grid/dimensions.js";
import { PLACE_NAMES } from "../grid/place-limits.js";
import { type Limits, overlayRegion, type Region } from "../grid/region.js";
import { parseExpressions, parseLimits } from "../language/parse.js";
import type { SpanSyntax } from "../language/syntax.js";
import type { Qualifiers } from "./command.js";
import type { Invocation } from "./invocation.js";
import type { ExpressionStores, Workspace } from "./workspace.js";

export const REGION_QUALIFIERS: Qualifiers = Object.fromEntries([
  ...DIMENSIONS.map((d) => [INDEX_LETTERS[d], `Indices along ${WORLD_LETTERS[d]}: n or lo:hi`]),
  ...DIMENSIONS.map((d) => [WORLD_LETTERS[d], `Coordinates along ${WORLD_LETTERS[d]}: one, or lo:hi`]),
]);

/** The qualifiers of every command that evaluates expressions. */
export const CONTEXT_QUALIFIERS: Qualifiers = { ...REGION_QUALIFIERS, DATASET: "The data set, by name or number" };

/** They come last among a command's qualifiers, so that /L, /LO and /D keep their meanings. */
export const PLACE_QUALIFIERS: Qualifiers = {
  LON: "True longitude, on any kind of grid: one, or west:east",
  LAT: "True latitude: one, or south:north",
  DEPTH: "True depth in metres, positive down: one, or top:bottom",
};

/** The limits in a qualifier's value, such as that of /X= or /XLIMITS=. */
export function qualifierLimits(text: string, by: Limits["by"]): Limits {
  return limitsOf(qualifierSpan(text), by);
}

function qualifierSpan(text: string): SpanSyntax {
  const { span, transform } = parseLimits(text);
  if (transform || !span)
    throw invalidCommand(
      "transformations may only modify variable names",
      `Put ${text} in the variable's square brackets.`,
    );
  if (span.delta !== undefined) throw invalidCommand("delta values may only modify variable names");
  return span;
}

/** The limits that /X=, /I= and their kin give. */
export function regionOf(call: Invocation): Region {
  return DIMENSIONS.map((d) => {
    const [world, index] = [call.raw(WORLD_LETTERS[d]), call.raw(INDEX_LETTERS[d])];
    const place = d <= Z ? call.raw(PLACE_NAMES[d]) : undefined;
    if ([world, index, place].filter((text) => text !== undefined).length > 1)
      throw syntaxError(`multiple specifications on ${WORLD_LETTERS[d]} axis`);
    if (place !== undefined) return truePositionOf(qualifierSpan(place), d);
    if (world !== undefined) return qualifierLimits(world, "world");
    return index === undefined ? undefined : qualifierLimits(index, "index");
  });
}

type DefaultStores = Pick<Workspace, "datasets" | "regions" | "modes">;

export function defaultContext({ datasets, regions, modes }: DefaultStores): Context {
  return { dataset: datasets.current, region: regions.current, interpolate: modes.isSet("INTERPOLATE") };
}

export function contextOf(call: Invocation, workspace: DefaultStores): Context {
  const context = defaultContext(workspace);
  const named = call.text("DATASET");
  const dataset = named === undefined ? context.dataset : workspace.datasets.require(named);
  const layers = [...call.namedRegions.map((name) => workspace.regions.require(name)), regionOf(call)];
  const commandRegion = layers.reduce(overlayRegion);
  return { ...context, dataset, region: overlayRegion(context.region, commandRegion), commandRegion };
}

/** The plans of a command's expressions. With none given, the last ones serve again. */
export function plansOf(
  call: Invocation,
  workspace: ExpressionStores,
  context: Context = contextOf(call, workspace),
): Plan[] {
  const text = call.argument || workspace.lastExpression.text;
  if (text === undefined) throw invalidCommand("no expression has been given", `For example: ${call.command.example}`);
  const expressions = parseExpressions(text);
  workspace.lastExpression.text = text;
  return expressions.map((expression) => resolveExpression(expression, context, workspace));
}
