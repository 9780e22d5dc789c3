// What an expression's text says about its limits: which are its own, and which come from a function.
import type { Dataset } from "../datasets/dataset.js";
import type { DefinitionStore } from "../evaluate/definitions.js";
import { meaningOf } from "../evaluate/variable.js";
import { type Dimension, dimensionOfLetter, DIMENSIONS } from "../grid/dimensions.js";
import { type Call, childrenOf, type Node, type Reference, referencesIn } from "../language/syntax.js";

/** To Ferret all other functions change the grid, even those that leave it as it is. */
const POINTWISE_FUNCTIONS =
  /^(EXP|LOG|LN|MAX|MIN|INT|ABS|MOD|A?(SIN|COS|TAN)|ATAN2|MISSING|IGNORE0|RAND[UN]2?|RHO_UN|THETA_FO|DAYS1900)$/i;

function isGridChanging(node: Node): node is Call {
  return node.kind === "call" && !POINTWISE_FUNCTIONS.test(node.name);
}

function hasOwnLimits({ modifiers }: Reference, dimension: Dimension): boolean {
  return modifiers.some((each) => each.kind === "limits" && dimensionOfLetter(each.letter)?.dimension === dimension);
}

/** The function that gave an expression its points in a direction, unless square brackets have limited them since. */
export function functionBehind(
  tree: Node,
  dimension: Dimension,
  dataset: Dataset | undefined,
  definitions: DefinitionStore,
): string | undefined {
  const seen = new Set<Node>();
  const search = (node: Node): string | undefined => {
    if (seen.has(node)) return undefined;
    seen.add(node);
    if (isGridChanging(node)) return node.name.toUpperCase();
    if (node.kind !== "reference") return childrenOf(node).map(search).find(Boolean);
    const meaning = hasOwnLimits(node, dimension) ? undefined : meaningOf(node, dataset, { definitions });
    return meaning?.kind === "defined" ? search(meaning.definition.expression.tree) : undefined;
  };
  return search(tree);
}

/** What the heading of a listing takes from the way that a column's expression is written. */
export interface Wording {
  /** It is one such call, of something computed, as XSEQUENCE(a+1) is. Its text alone describes it. */
  readonly isBareCall: boolean;
  /** For each direction, whether limits inside it fix its place, as in `2*sst[x=180]` and not `sst[x=180]`. */
  readonly isFixed: readonly boolean[];
}

function isComputed(argument: Node): boolean {
  if (argument.kind === "reference") return argument.modifiers.length > 0;
  return !["string", "array", "spawn"].includes(argument.kind);
}

export function wordingOf(tree: Node, dataset: Dataset | undefined, definitions: DefinitionStore): Wording {
  const isFixed = (dimension: Dimension): boolean => {
    const seen = new Set<Node>();
    for (let first = referencesIn(tree).at(0); first && !seen.has(first);) {
      if (first !== tree && hasOwnLimits(first, dimension)) return true;
      seen.add(first);
      const meaning = meaningOf(first, dataset, { definitions });
      first = meaning?.kind === "defined" ? referencesIn(meaning.definition.expression.tree).at(0) : undefined;
    }
    return false;
  };
  return { isBareCall: isGridChanging(tree) && tree.args.some(isComputed), isFixed: DIMENSIONS.map(isFixed) };
}
