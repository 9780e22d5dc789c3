// Which directions of a variable take their limits from the region, and which have limits of their own.
//
// A region is only a default. After `let s = sst[l=1:12]` and `set region/l=1`, `s` still has twelve values, and so do
// `s[l=@rsum]` in a definition and `s[gt=axis]`. Ferret decides this from the text of the definitions, before it reads
// anything, and so does this file. One operand that needs the region is enough to let it in: `s - sst` gets `l=1`.
import type { Dataset } from "../datasets/dataset.js";
import { LIMITS } from "../diagnostics/limits.js";
import type { ResultAxis } from "../functions/declaration.js";
import { dimensionOfLetter, DIMENSIONS, WORLD_LETTERS, X, Y } from "../grid/dimensions.js";
import { isUnlimited, type Region } from "../grid/region.js";
import { type Call, childrenOf, type Modifier, type Node, type Reference } from "../language/syntax.js";
import { MOD } from "../transforms/regrid/cell-methods.js";
import type { Definition } from "./definitions.js";
import type { Environment } from "./scope.js";
import { meaningOf } from "./variable.js";

/** How one direction is limited. Where operands differ, the greatest holds. */
const NO_AXIS = 0;
const OWN_LIMITS = 1;
const BY_REGION = 2;
/** It takes the region, and has a pseudo-variable of this direction in it. */
const BY_POSITION = 3;
/** The rows of a collection of features obey the region and square brackets together. */
const ALWAYS_BY_REGION = 4;

/** One of the above for each direction. */
export type Limiting = readonly number[];

interface LimitsWalk {
  readonly env: Environment;
  readonly dataset: Dataset | undefined;
  readonly depth: number;
}

const NO_AXES: Limiting = DIMENSIONS.map(() => NO_AXIS);
const LIST: Limiting = NO_AXES.with(X, OWN_LIMITS);
const ROWS: Limiting = DIMENSIONS.map(() => ALWAYS_BY_REGION);

function merged(operands: readonly Limiting[]): Limiting {
  return DIMENSIONS.map((d) => operands.reduce((most, operand) => Math.max(most, operand[d]), NO_AXIS));
}

function ofDefinition(definition: Definition, walk: LimitsWalk): Limiting {
  const { env, dataset, depth } = walk;
  const key = `${definition.name.toUpperCase()} ${dataset ? env.scope.datasets.numberOf(dataset) : 0}`;
  const known = env.limitings.get(key);
  if (known) return known;
  // A definition that leads back to itself, or too far, is refused when it is resolved.
  if (depth >= LIMITS.definitionDepth) return NO_AXES;
  env.limitings.set(key, NO_AXES);
  const limiting = ofNode(definition.expression.tree, { ...walk, depth: depth + 1 });
  env.limitings.set(key, limiting);
  return limiting;
}

function ofName(reference: Reference, walk: LimitsWalk): Limiting {
  if (reference.attribute) return LIST;
  const { scope } = walk.env;
  const named = reference.modifiers.find((modifier) => modifier.kind === "dataset");
  const dataset = named ? scope.datasets.find(named.name) : walk.dataset;
  const meaning = meaningOf(reference, dataset, scope);
  if (!meaning) return NO_AXES;
  if (meaning.kind === "defined") return ofDefinition(meaning.definition, { ...walk, dataset });
  if (meaning.kind === "pseudo") return NO_AXES.with(meaning.pseudo.dimension, BY_POSITION);
  return meaning.dataset.features ? ROWS : meaning.variable.grid.axes.map((axis) => (axis ? BY_REGION : NO_AXIS));
}

function givesLimits(modifier: Modifier, dimension: number, { scope }: Environment): boolean {
  if (modifier.kind === "limits")
    return modifier.span !== undefined && dimensionOfLetter(modifier.letter)?.dimension === dimension;
  if (modifier.kind === "grid")
    return modifier.target?.kind === "span" && dimensionOfLetter(modifier.letters)?.dimension === dimension;
  return modifier.kind === "region" && !!scope.regions.named.get(modifier.name.toUpperCase())?.region[dimension];
}

/** The region applies to a climatology, whatever limits the series had that it is made of. */
function folds(modifier: Modifier, dimension: number): boolean {
  if (modifier.kind !== "grid" || !modifier.transform?.name.startsWith(MOD.code)) return false;
  return modifier.letters === "" || modifier.letters.includes(WORLD_LETTERS[dimension]);
}

function ofReference(reference: Reference, walk: LimitsWalk): Limiting {
  const { modifiers } = reference;
  const limiting = ofName(reference, walk);
  if (modifiers.length === 0) return limiting;
  return limiting.map((source, d) => {
    const isClimatology = modifiers.some((modifier) => folds(modifier, d));
    if (isClimatology) return source === OWN_LIMITS ? BY_REGION : source;
    const takesLimits = source === BY_REGION || source === BY_POSITION;
    return takesLimits && modifiers.some((modifier) => givesLimits(modifier, d, walk.env)) ? OWN_LIMITS : source;
  });
}

function ofCall({ name, args }: Call, walk: LimitsWalk): Limiting {
  const declaration = walk.env.scope.functions.find(name);
  const operands = args.map((node) => ofNode(node, walk));
  if (declaration?.kind === "source") return LIST;
  if (declaration?.kind === "place")
    return merged(operands.slice(0, declaration.variables)).map((state, d) => (d <= Y ? BY_REGION : state));
  if (declaration?.kind !== "field" || operands.length !== declaration.parameters.length) return merged(operands);
  const ofAxis = (axis: ResultAxis, d: number): number => {
    if (axis.kind === "none") return NO_AXIS;
    if (axis.kind === "chosen" || (axis.kind === "whole" && axis.ignoresRegion)) return BY_REGION;
    if ("from" in axis) return merged(axis.from.map((n) => operands[n]))[d];
    return declaration.followsRegion ? BY_REGION : OWN_LIMITS;
  };
  return declaration.axes.map(ofAxis);
}

function ofNode(node: Node, walk: LimitsWalk): Limiting {
  if (node.kind === "reference") return ofReference(node, walk);
  if (node.kind === "call") return ofCall(node, walk);
  if (node.kind === "array" || node.kind === "spawn") return LIST;
  return merged(childrenOf(node).map((child) => ofNode(child, walk)));
}

function unlessOwn(region: Region, limiting: Limiting): Region {
  const isOwn = (d: number): boolean => limiting[d] === OWN_LIMITS && region[d] !== undefined;
  return DIMENSIONS.some(isOwn) ? region.map((limits, d) => (isOwn(d) ? undefined : limits)) : region;
}

/** The part of the region around a variable that applies to it. */
export function inheritedRegion(reference: Reference, env: Environment): Region {
  const { region, dataset } = env.context;
  return isUnlimited(region) ? region : unlessOwn(region, ofReference(reference, { env, dataset, depth: 0 }));
}

/** The part of a region that reaches a definition's expression. With `let s = a[i=@rsum]`, `s[i=4]` is the fourth sum. */
export function regionWithin(definition: Definition, env: Environment): Region {
  const { region, dataset } = env.context;
  return isUnlimited(region) ? region : unlessOwn(region, ofDefinition(definition, { env, dataset, depth: 0 }));
}

/**
 * The part of a region that cuts a definition in spite of its limits, because it is a climatology.
 * After `let m = v[gt=month_reg@mod,l=2:6]` and `set region/l=3:4`, `m` has two values.
 */
export function regionOfClimatology({ expression: { tree } }: Definition, region: Region): Region {
  const modifiers = tree.kind === "reference" ? tree.modifiers : [];
  return region.map((limits, d) => (modifiers.some((modifier) => folds(modifier, d)) ? limits : undefined));
}

/**
 * The directions in which a variable is a formula of position, which is worked out wherever it is asked for and does
 * not repeat. With `let mask = x[gx=lon] lt 30`, `mask` is 1 at X=-10 and 0 at X=350.
 */
export function formulaDirections(reference: Reference, env: Environment): boolean[] {
  const limiting = ofName(reference, { env, dataset: env.context.dataset, depth: 0 });
  return limiting.map((state) => state === BY_POSITION);
}
