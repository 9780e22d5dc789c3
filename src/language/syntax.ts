// The syntax trees of expressions and of the limits in square brackets and qualifiers.

/** Where a node lies in the text that was parsed. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export type Operator = "+" | "-" | "*" | "/" | "^" | "AND" | "OR" | "GT" | "GE" | "LT" | "LE" | "EQ" | "NE";

export type Node = Span &
  (
    | { readonly kind: "number"; readonly value: number }
    | { readonly kind: "string"; readonly value: string }
    | { readonly kind: "array"; readonly elements: readonly (number | string | undefined)[] }
    | { readonly kind: "spawn"; readonly command: string }
    | { readonly kind: "negation"; readonly operand: Node }
    | { readonly kind: "operation"; readonly operator: Operator; readonly left: Node; readonly right: Node }
    | Choice
    | Call
    | Reference
  );

/** IF ... THEN ... ELSE. With IFV, any valid value counts as true, zero included. */
export interface Choice extends Span {
  readonly kind: "choice";
  readonly test: "IF" | "IFV";
  readonly condition: Node;
  readonly whenTrue: Node;
  readonly whenFalse?: Node;
}

export interface Call extends Span {
  readonly kind: "call";
  readonly name: string;
  readonly args: readonly Node[];
}

/** A variable, or an attribute: `sst.units`, `(time).units`, or `..history` with the name ".". */
export interface Reference extends Span {
  readonly kind: "reference";
  readonly name: string;
  /** A name in single quotes matches in its exact letter case. */
  readonly quoted: boolean;
  /** The name is in parentheses, so it is that of a coordinate variable. */
  readonly ofAxis?: boolean;
  readonly attribute?: { readonly name: string; readonly quoted: boolean };
  readonly modifiers: readonly Modifier[];
}

export type Modifier =
  | DatasetModifier
  | GridModifier
  | LimitsModifier
  | PlaceModifier
  | RegionModifier
  | LayersModifier
  | MalformedModifiers;

/** Square brackets that make no sense, which only a definition can hold. */
export interface MalformedModifiers extends Span {
  readonly kind: "malformed";
}

/** `@name`: the limits of a named region. */
export interface RegionModifier extends Span {
  readonly kind: "region";
  readonly name: string;
}

/** The word `layerz`: Z is a depth in the variable that SET VARIABLE/LAYERZ has named. */
export interface LayersModifier extends Span {
  readonly kind: "layers";
}

export interface DatasetModifier extends Span {
  readonly kind: "dataset";
  readonly name: string;
}

/** `g=`, `gx=`, `gxy=` or `gz(depth)=`. */
export interface GridModifier extends Span {
  readonly kind: "grid";
  /** The letters after the G, in capitals. None means every direction. */
  readonly letters: string;
  readonly auxiliary: readonly Reference[];
  readonly target?: Reference | SpanSyntax;
  readonly transform?: TransformSyntax;
}

export interface LimitsModifier extends Span, LimitsSyntax {
  readonly kind: "limits";
  /** X to F, or I to N. */
  readonly letter: string;
}

/** Limits in true position. */
export interface PlaceModifier extends Span, LimitsSyntax {
  readonly kind: "place";
  /** LON, LAT or DEPTH. */
  readonly coordinate: string;
}

export interface LimitsSyntax {
  readonly span?: SpanSyntax;
  readonly transform?: TransformSyntax;
}

/** `lo`, `lo:hi` or `lo:hi:delta`. */
export interface SpanSyntax {
  readonly kind: "span";
  readonly lo: PositionSyntax;
  readonly hi?: PositionSyntax;
  readonly delta?: number;
}

export interface TransformSyntax {
  readonly name: string;
  readonly argument?: number;
}

export type PositionSyntax = CoordinateSyntax | DateSyntax;

export interface CoordinateSyntax {
  readonly kind: "coordinate";
  readonly value: number;
  /** E, W, N or S. */
  readonly hemisphere?: string;
}

export interface DateSyntax {
  readonly kind: "date";
  readonly text: string;
  readonly year?: number;
  /** A number, or a name not yet checked. */
  readonly month: number | string;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
}

/** An expression with the text that its nodes' spans refer to. */
export interface Expression {
  readonly source: string;
  readonly tree: Node;
}

/** What stands between grave accents. */
export interface Immediate {
  readonly expressions: readonly Expression[];
  readonly options: readonly { readonly name: string; readonly value: string }[];
}

/** One line of a file or cell, before it is joined to others. */
export interface WrittenLine {
  /** All but its comment. */
  readonly code: string;
  /** How many more parentheses it opens than it closes. */
  readonly opened: number;
  /** The first quotation mark that has no partner. */
  readonly openQuote?: string;
}

export interface QualifierSyntax {
  readonly name: string;
  readonly value?: string;
}

export interface CommandSyntax {
  readonly word: string;
  readonly qualifiers: readonly QualifierSyntax[];
  readonly rest: string;
}

/** A name that may have wildcards, as in `temp*[d=2]`. */
export interface VariablePattern {
  readonly name: string;
  readonly dataset?: string;
}

/** What follows the word IF. */
export interface Conditional {
  readonly condition: string;
  readonly whenTrue: string;
  readonly whenFalse: string;
  /** Nothing follows THEN, so the clauses are on the next lines. */
  readonly opensBlock: boolean;
}

export function textOf({ source, tree }: Expression, node: Span = tree): string {
  return source.slice(node.start, node.end);
}

export function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "negation":
      return [node.operand];
    case "operation":
      return [node.left, node.right];
    case "choice":
      return node.whenFalse ? [node.condition, node.whenTrue, node.whenFalse] : [node.condition, node.whenTrue];
    case "call":
      return node.args;
    default:
      return [];
  }
}

/** The variables of an expression, leaving out those inside square brackets. */
export function referencesIn(tree: Node): Reference[] {
  const found: Reference[] = [];
  const visit = (node: Node): void =>
    node.kind === "reference" ? void found.push(node) : childrenOf(node).forEach(visit);
  visit(tree);
  return found;
}

/** What stands in a variable's square brackets, and in those of the variables inside them. */
export function nestedModifiers({ modifiers }: Reference): readonly Modifier[] {
  if (!modifiers.some(({ kind }) => kind === "grid")) return modifiers;
  return modifiers.flatMap((modifier) => {
    if (modifier.kind !== "grid") return [modifier];
    const targets = modifier.target?.kind === "reference" ? [modifier.target] : [];
    return [modifier, ...[...modifier.auxiliary, ...targets].flatMap(nestedModifiers)];
  });
}
