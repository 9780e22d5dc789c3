// Semantic actions for lines, commands and their arguments.
import type { Node as OhmNode } from "ohm-js";
import { type Builder, builderOf, each, optional, spanOf, text } from "./builder.js";
import type { FerretActionDict } from "./ferret.ohm-bundle.js";
import { unquote } from "./quotes.js";
import type { CommandSyntax, Conditional, QualifierSyntax, VariablePattern, WrittenLine } from "./syntax.js";

type Clauses = Omit<Conditional, "condition">;

function trimmed(build: Builder<string | undefined>): Builder<string> {
  return (source) => build(source)?.trim() ?? "";
}

function assignment(name: OhmNode, value: OhmNode): Builder<{ name: string; value: string }> {
  const [buildName, buildValue] = [text(name), trimmed(text(value))];
  return (source) => ({ name: buildName(source), value: buildValue(source) });
}

export const COMMAND_ACTIONS: FerretActionDict<Builder<unknown>> = {
  writtenLine(pieces, comment): Builder<WrittenLine> {
    const marks = (rule: string): string[] =>
      pieces.children.filter((piece) => piece.child(0).ctorName === rule).map((piece) => piece.sourceString);
    const opened = marks("parenthesis").reduce((sum, mark) => sum + (mark === "(" ? 1 : -1), 0);
    const [openQuote, start] = [marks("openQuote").at(0), comment.children.at(0)?.source.startIdx];
    return (source) => ({ code: source.slice(0, start), opened, openQuote });
  },
  holdsCommands: (_word, _rest) => () => true,
  takesText: (_before, _word, _rest) => () => true,

  line(statements, _comment): Builder<{ text: string; start: number }[]> {
    const spans = statements.asIteration().children.map(spanOf);
    return (source) =>
      spans.map(({ start, end }: { start: number; end: number }) => ({ text: source.slice(start, end), start }));
  },
  substitutedLine: (statements) => each<string>(statements),
  substitutedStatement(_pieces) {
    return text(this);
  },

  command(_before, word, qualifiers, _slashes, _after, rest): Builder<CommandSyntax> {
    const [buildWord, buildQualifiers, buildRest] = [
      text(word),
      each<QualifierSyntax>(qualifiers),
      trimmed(text(rest)),
    ];
    return (source) => ({ word: buildWord(source), qualifiers: buildQualifiers(source), rest: buildRest(source) });
  },
  qualifier(_before, _slash, _after, name, value): Builder<QualifierSyntax> {
    const [buildName, buildValue] = [text(name), optional<string>(value)];
    return (source) => ({ name: buildName(source), value: buildValue(source) });
  },
  qualifierValue: (_before, _equals, _after, value) => builderOf(value),
  valueText(opening, pieces): Builder<string> {
    const builders = [...opening.children, ...pieces.children].map((piece: OhmNode) =>
      piece.ctorName === "valueJoint" ? trimmed(text(piece)) : text(piece),
    );
    return (source) => builders.map((build) => build(source)).join("");
  },

  conditional(_spaces, condition, clauses): Builder<Conditional> {
    const [buildCondition, buildClauses] = [trimmed(text(condition)), optional<Clauses>(clauses)];
    return (source) => ({
      condition: buildCondition(source),
      whenTrue: "",
      whenFalse: "",
      opensBlock: true,
      ...buildClauses(source),
    });
  },
  thenPart(_then, _before, whenTrue, whenFalse, endifs, _after): Builder<Clauses> {
    const [buildTrue, buildFalse] = [trimmed(text(whenTrue)), trimmed(optional<string>(whenFalse))];
    const opensBlock = whenTrue.sourceString === "" && whenFalse.numChildren === 0 && endifs.numChildren === 0;
    return (source) => ({ whenTrue: buildTrue(source), whenFalse: buildFalse(source), opensBlock });
  },
  elsePart: (_else, _spaces, clause) => text(clause),

  group: (_before, _open, inside, _close, _after) => text(inside),
  assignment: (_start, name, _before, _equals, _after, value) => assignment(name, value),
  looseAssignment: (_start, name, _spaces, value) => assignment(name, value),
  words(_spaces, leading, _separators, last): Builder<string[]> {
    const builders = [...leading.children, ...last.children].map(text);
    return (source) => builders.map((build) => build(source));
  },
  items: (list) => each<string>(list),
  item(_pieces) {
    return trimmed(text(this));
  },
  modeSetting: (name, _before, _separator, _after, value) => assignment(name, value),
  variablePatterns: (_gaps, patterns, _end) => each<VariablePattern>(patterns),
  variablePattern(name, brackets): Builder<VariablePattern> {
    const [buildName, buildDataset] = [text(name), optional<string>(brackets)];
    return (source) => ({ name: buildName(source).replace(/^'|'$/g, ""), dataset: buildDataset(source) });
  },
  datasetBrackets(_before, _open, _inside, _d, _key, _beforeEquals, _equals, _after, name, _close): Builder<string> {
    const build = trimmed(text(name));
    return (source) => unquote(build(source));
  },
  lonePosition: (_before, position, _after) => builderOf(position),
};
