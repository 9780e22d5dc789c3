// Semantic actions for expressions.
import type { Node as OhmNode } from "ohm-js";
import { type Builder, builderOf, each, optional, spanOf, text } from "./builder.js";
import type { FerretActionDict } from "./ferret.ohm-bundle.js";
import { unquote } from "./quotes.js";
import type { Expression, Immediate, Modifier, Node, Operator, Reference, Span } from "./syntax.js";

type Name = { name: string; quoted: boolean };
type Constant = number | string | undefined;
type Element = Constant | { command: string };

const PRECEDENCE: Readonly<Record<Operator, number>> = {
  OR: 1,
  AND: 2,
  GT: 3,
  GE: 3,
  LT: 3,
  LE: 3,
  EQ: 3,
  NE: 3,
  "+": 4,
  "-": 4,
  "*": 5,
  "/": 5,
  "^": 6,
};

/** Groups a flat run of operands and operators by precedence. Only `^` groups from the right. */
function groupOperations(operands: readonly Node[], operators: readonly Operator[]): Node {
  const values = [operands[0]];
  const pending: Operator[] = [];
  const reduce = (): void => {
    const right = values.pop() as Node;
    const left = values.pop() as Node;
    const operator = pending.pop() as Operator;
    // A sign before a name applies to the whole power, as in -a^2. Ferret reads -2 as one number.
    const base = operator === "^" && left.kind === "negation" && left.operand.end === left.end ? left.operand : left;
    const node: Node = { kind: "operation", operator, left: base, right, start: base.start, end: right.end };
    values.push(base === left ? node : { kind: "negation", operand: node, start: left.start, end: right.end });
  };
  operators.forEach((operator, i) => {
    while (operator !== "^" && pending.length > 0 && PRECEDENCE[pending[pending.length - 1]] >= PRECEDENCE[operator]) {
      reduce();
    }
    pending.push(operator);
    values.push(operands[i + 1]);
  });
  while (pending.length > 0) reduce();
  return values[0];
}

/** A list in braces. One that holds the output of shell commands is its parts, joined end to end. */
function listOf(elements: readonly Element[], span: Span): Node {
  const at = elements.findIndex((element) => typeof element === "object");
  if (at < 0) return { kind: "array", elements: elements as Constant[], ...span };
  if (elements.length === 1) return { kind: "spawn", ...(elements[0] as { command: string }), ...span };
  const parts = [elements.slice(0, at || 1), elements.slice(at || 1)];
  return { kind: "call", name: "XCAT", args: parts.map((part) => listOf(part, span)), ...span };
}

function insideSingleQuotes(node: OhmNode): Builder<string> {
  const { start, end } = spanOf(node);
  const mark = node.sourceString.startsWith("'") ? "'" : "_SQ_";
  return (source) => source.slice(start + mark.length, end - mark.length);
}

function nameIn(node: OhmNode): Builder<Name> {
  const quoted = /^('|_SQ_).*\1$/s.test(node.sourceString);
  const build = quoted ? insideSingleQuotes(node) : text(node);
  return (source) => ({ name: build(source), quoted });
}

function axisNameIn(node: OhmNode): Builder<Name & { ofAxis: true }> {
  const build = nameIn(node);
  return (source) => ({ ...build(source), ofAxis: true });
}

function reference(
  whole: OhmNode,
  buildName: Builder<Name & { ofAxis?: boolean }>,
  attribute: Builder<Name | undefined>,
  modifiers: OhmNode,
): Builder<Reference> {
  const { start, end } = spanOf(whole);
  const buildModifiers = modifiers.isIteration() ? optional<Modifier[]>(modifiers) : builderOf<Modifier[]>(modifiers);
  return (source) => {
    const { name, quoted, ofAxis } = buildName(source);
    const modifiers = buildModifiers(source) ?? [];
    return { kind: "reference", name, quoted, ofAxis, attribute: attribute(source), modifiers, start, end };
  };
}

function expressionsIn(list: OhmNode): Builder<Expression[]> {
  const build = each<Node>(list);
  return (source) => build(source).map((tree) => ({ source, tree }));
}

export const EXPRESSION_ACTIONS: FerretActionDict<Builder<unknown>> = {
  Expressions: (list) => expressionsIn(list),
  Immediate(list, options): Builder<Immediate> {
    const [buildExpressions, buildOptions] = [expressionsIn(list), each<Immediate["options"][number]>(options)];
    return (source) => ({ expressions: buildExpressions(source), options: buildOptions(source) });
  },
  ImmediateOption(_comma, name, _equals, value): Builder<Immediate["options"][number]> {
    const [buildName, buildValue] = [text(name), builderOf<string>(value)];
    return (source) => ({ name: buildName(source).toUpperCase(), value: buildValue(source) });
  },

  Choice(word, condition, _then, whenTrue, _else, whenFalse): Builder<Node> {
    const [span, test] = [spanOf(this), word.sourceString.length === 3 ? ("IFV" as const) : ("IF" as const)];
    const [buildCondition, buildTrue] = [builderOf<Node>(condition), builderOf<Node>(whenTrue)];
    const buildFalse = optional<Node>(whenFalse);
    return (source) => ({
      kind: "choice",
      test,
      condition: buildCondition(source),
      whenTrue: buildTrue(source),
      whenFalse: buildFalse(source),
      ...span,
    });
  },
  Operation(first, operators, others): Builder<Node> {
    const [buildFirst, buildOthers] = [builderOf<Node>(first), each<Node>(others)];
    if (operators.numChildren === 0) return buildFirst;
    const words = operators.children.map((operator) => operator.sourceString.toUpperCase() as Operator);
    return (source) => groupOperations([buildFirst(source), ...buildOthers(source)], words);
  },

  Operand_number(number): Builder<Node> {
    const [{ start, end }, build] = [spanOf(this), builderOf<number>(number)];
    return (source) => ({ kind: "number", value: build(source), start, end });
  },
  Operand_string(string): Builder<Node> {
    const [span, build] = [spanOf(this), builderOf<string>(string)];
    return (source) => ({ kind: "string", value: build(source), ...span });
  },
  Operand_group(_open, inner, _close): Builder<Node> {
    const [span, build] = [spanOf(this), builderOf<Node>(inner)];
    return (source) => ({ ...build(source), ...span });
  },
  Operand_array(_open, elements, _close): Builder<Node> {
    const [span, build] = [spanOf(this), builderOf<Element[]>(elements)];
    return (source) => listOf(build(source), span);
  },
  Operand_call(name, _open, args, _close): Builder<Node> {
    const [{ start, end }, buildName, buildArguments] = [spanOf(this), text(name), each<Node>(args)];
    return (source) => ({ kind: "call", name: buildName(source), args: buildArguments(source), start, end });
  },
  Operand_signed(sign, operand): Builder<Node> {
    const [span, build, negative] = [spanOf(this), builderOf<Node>(operand), sign.sourceString === "-"];
    return (source) => (negative ? { kind: "negation", operand: build(source), ...span } : build(source));
  },
  Operand_axisAttribute(_open, name, _close, attribute, modifiers) {
    return reference(this, axisNameIn(name), builderOf<Name>(attribute), modifiers);
  },
  Operand_axisAttributeLast(_open, name, _close, modifiers, attribute) {
    return reference(this, axisNameIn(name), builderOf<Name>(attribute), modifiers);
  },
  Operand_globalAttribute(_dot, attribute, modifiers) {
    return reference(this, () => ({ name: ".", quoted: false }), builderOf<Name>(attribute), modifiers);
  },
  Reference(name, before, modifiers, after) {
    const [buildBefore, buildAfter] = [optional<Name>(before), optional<Name>(after)];
    return reference(this, nameIn(name), (source) => buildBefore(source) ?? buildAfter(source), modifiers);
  },
  attribute: (_dot, name) => nameIn(name),

  elements: (list) => each<Element>(list),
  element: (_before, value, _after) => optional<Element>(value),
  notANumber: (_word) => () => undefined,
  spawned(_spawn, _before, _colon, _after, command): Builder<Element> {
    const build = builderOf<string>(command);
    return (source) => ({ command: build(source) });
  },
  number(_sign, _digits, _exponent): Builder<number> {
    const build = text(this);
    if (!/d/i.test(this.sourceString)) return (source) => Number(build(source));
    return (source) => Number(build(source).replace(/d/i, "e"));
  },
  string(_quoted): Builder<string> {
    const build = text(this);
    return (source) => unquote(build(source)).replace(/\\([!;/`])/g, "$1");
  },
  singleQuoted: (quoted) => insideSingleQuotes(quoted),
};
