// Semantic actions for what stands in square brackets: limits, dates, transforms and regridding.
import type { Node as OhmNode } from "ohm-js";
import { type Builder, builderOf, each, optional, spanOf, text } from "./builder.js";
import type { FerretActionDict } from "./ferret.ohm-bundle.js";
import { unquote } from "./quotes.js";
import type {
  CoordinateSyntax,
  DateSyntax,
  GridModifier,
  LimitsSyntax,
  Modifier,
  PositionSyntax,
  Reference,
  SpanSyntax,
  TransformSyntax,
} from "./syntax.js";

type ClockSyntax = Pick<DateSyntax, "hour" | "minute" | "second">;

function numberIn(node: OhmNode): Builder<number> {
  const build = text(node);
  return (source) => Number(build(source));
}

function date(
  whole: OhmNode,
  year: Builder<number | undefined>,
  month: Builder<number | string>,
  day: Builder<number>,
): Builder<DateSyntax> {
  const buildText = text(whole);
  return (source) => ({
    kind: "date",
    text: buildText(source),
    year: year(source),
    month: month(source),
    day: day(source),
    hour: 0,
    minute: 0,
    second: 0,
  });
}

export const LIMITS_ACTIONS: FerretActionDict<Builder<unknown>> = {
  WellFormedModifiers: (_open, list, _close) => each<Modifier>(list),
  malformedModifiers(_open, _inside, _close): Builder<Modifier[]> {
    const span = spanOf(this);
    return () => [{ kind: "malformed", ...span }];
  },
  Modifier_dataset(_key, _equals, name): Builder<Modifier> {
    const [span, buildName] = [spanOf(name), text(name)];
    return (source) => ({ kind: "dataset", name: unquote(buildName(source).trim()), ...span });
  },
  Modifier_grid(key, auxiliary, _equals, target, transform): Builder<Modifier> {
    const span = spanOf(this);
    const letters = key.sourceString.slice(1).toUpperCase();
    const buildAuxiliary = optional<Reference[]>(auxiliary);
    const buildTarget = optional<GridModifier["target"]>(target);
    const buildTransform = optional<TransformSyntax>(transform);
    return (source) => ({
      kind: "grid",
      letters: letters === "RID" ? "" : letters,
      auxiliary: buildAuxiliary(source) ?? [],
      target: buildTarget(source),
      transform: buildTransform(source),
      ...span,
    });
  },
  Modifier_limits(key, _equals, limits): Builder<Modifier> {
    const [{ start, end }, build] = [spanOf(this), builderOf<LimitsSyntax>(limits)];
    const letter = key.sourceString.toUpperCase();
    return (source) => {
      const { span, transform } = build(source);
      return { kind: "limits", letter, span, transform, start, end };
    };
  },
  Modifier_place(key, _equals, limits): Builder<Modifier> {
    const [span, build] = [spanOf(this), builderOf<LimitsSyntax>(limits)];
    const coordinate = key.sourceString.toUpperCase();
    return (source) => ({ kind: "place", coordinate, ...build(source), ...span });
  },
  Modifier_region(_at, name): Builder<Modifier> {
    const [span, buildName] = [spanOf(this), text(name)];
    return (source) => ({ kind: "region", name: buildName(source), ...span });
  },
  Modifier_layers(_word): Builder<Modifier> {
    const span = spanOf(this);
    return () => ({ kind: "layers", ...span });
  },
  Auxiliary: (_open, list, _close) => each<Reference>(list),
  gridNumberName(_open, _name, _close): Builder<Reference> {
    const [span, buildName] = [spanOf(this), text(this)];
    return (source) => ({ kind: "reference", name: buildName(source), quoted: false, modifiers: [], ...span });
  },

  Limits_span(span, transform): Builder<LimitsSyntax> {
    const [buildSpan, buildTransform] = [builderOf<SpanSyntax>(span), optional<TransformSyntax>(transform)];
    return (source) => ({ span: buildSpan(source), transform: buildTransform(source) });
  },
  Limits_transform(transform): Builder<LimitsSyntax> {
    const build = builderOf<TransformSyntax>(transform);
    return (source) => ({ transform: build(source) });
  },
  Span(lo, _colon, hi, _secondColon, delta): Builder<SpanSyntax> {
    const [buildLo, buildHi] = [builderOf<PositionSyntax>(lo), optional<PositionSyntax>(hi)];
    const buildDelta = optional<number>(delta);
    return (source) => ({ kind: "span", lo: buildLo(source), hi: buildHi(source), delta: buildDelta(source) });
  },
  Transform(_at, name, argument): Builder<TransformSyntax> {
    const [buildName, buildArgument] = [text(name), optional<number>(argument)];
    return (source) => ({ name: buildName(source).toUpperCase(), argument: buildArgument(source) });
  },

  TransformArgument: (_separator, value) => builderOf(value),

  quotedPosition: (_open, _before, position, _after, _close) => builderOf(position),
  coordinate(value, hemisphere): Builder<CoordinateSyntax> {
    const [build, letter] = [builderOf<number>(value), hemisphere.children.at(0)?.sourceString.toUpperCase()];
    return (source) => ({ kind: "coordinate", value: build(source), hemisphere: letter });
  },
  date_dayFirst(day, _dash, month, _secondDash, year) {
    return date(this, optional<number>(year), text(month), numberIn(day));
  },
  date_yearFirst(year, _dash, month, _secondDash, day) {
    return date(this, numberIn(year), numberIn(month), numberIn(day));
  },
  date_monthFirst(month, _dash, year) {
    return date(this, numberIn(year), text(month), () => 1);
  },
  dateAndTime(day, clock): Builder<DateSyntax> {
    const [buildDay, buildClock, buildText] = [builderOf<DateSyntax>(day), optional<ClockSyntax>(clock), text(this)];
    return (source) => ({ ...buildDay(source), ...buildClock(source), text: buildText(source) });
  },
  clock(_separator, hour, _colon, minute, _secondColon, second, _zone): Builder<ClockSyntax> {
    const [buildHour, buildMinute, buildSecond] = [numberIn(hour), optional<number>(minute), optional<number>(second)];
    return (source) => ({
      hour: buildHour(source),
      minute: buildMinute(source) ?? 0,
      second: buildSecond(source) ?? 0,
    });
  },
  digits(_digits) {
    return numberIn(this);
  },
  unsigned(_number) {
    return numberIn(this);
  },
};
