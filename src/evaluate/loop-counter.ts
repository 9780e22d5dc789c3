// The values that a REPEAT steps through, and where it puts each: in a variable, or in the region.
import { illegalLimits, syntaxError } from "../diagnostics/errors.js";
import { dateOfSeconds, secondsOfDate } from "../grid/calendar.js";
import { dimensionOfLetter } from "../grid/dimensions.js";
import type { RegionStore } from "../grid/region-store.js";
import type { Limits, Position } from "../grid/region.js";
import type { SpanSyntax } from "../language/syntax.js";
import type { Definition, DefinitionStore } from "./definitions.js";
import { limitsOf, positionOf } from "./limits.js";
import type { Scope } from "./scope.js";
import { checkedName } from "./variables/names.js";

/** What a loop steps through. */
export type LoopTarget =
  | { readonly kind: "variable"; readonly name: string }
  /** X to F, or I to N. */
  | { readonly kind: "region"; readonly letter: string };

export interface LoopValues {
  readonly count: number;
  /** Counting from 0. */
  at(iteration: number): Position;
}

/** What a loop sets before each iteration, and puts back at its end. */
export interface LoopCounter {
  set(value: Position): void;
  restore(): void;
}

/** The step between dates is in hours: /T=1-JAN-2000:3-JAN-2000:24 has three values. */
function numberOf(position: Position): number {
  return typeof position === "number" ? position : secondsOfDate("GREGORIAN", position) / 3600;
}

/** Limits of a region may be in either order. A variable has no values if they run against its step: /RANGE=1:0. */
export function loopValues(span: SpanSyntax, target: LoopTarget): LoopValues {
  const step = span.delta ?? 1;
  if (step === 0) throw illegalLimits("the step of a REPEAT cannot be 0");
  const first = positionOf(span.lo);
  const last = step > 0 ? limitsOf(span, "world").hi : positionOf(span.hi ?? span.lo);
  const [from, to] = [numberOf(first), numberOf(last)];
  if (target.kind === "variable" && (to - from) * step < 0) return { count: 0, at: () => first };
  const start = step > 0 ? Math.min(from, to) : Math.max(from, to);
  const isIndex = target.kind === "region" && dimensionOfLetter(target.letter)?.by === "index";
  return {
    count: Math.floor(Math.abs((to - from) / step) + 1e-7) + 1,
    at(iteration) {
      const value = start + iteration * step;
      if (typeof first !== "number") return dateOfSeconds("GREGORIAN", value * 3600);
      // /L=1:2:0.5 gives 1, 1 and 2.
      return isIndex ? Math.trunc(value) : value;
    },
  };
}

function namedCounter(name: string, definitions: DefinitionStore): LoopCounter {
  const hidden = definitions.find(name);
  let counter: Definition | undefined;
  return {
    set(value) {
      if (typeof value !== "number") throw syntaxError("/RANGE takes numbers, not dates");
      const source = String(value);
      const expression = { source, tree: { kind: "number", value, start: 0, end: source.length } } as const;
      counter = { name, expression, attributes: [], isCounter: true };
      definitions.define(counter);
    },
    restore() {
      if (counter) definitions.remove(counter);
      if (hidden) definitions.define(hidden);
    },
  };
}

function regionCounter(letter: string, regions: RegionStore): LoopCounter {
  const { dimension, by } = dimensionOfLetter(letter) as NonNullable<ReturnType<typeof dimensionOfLetter>>;
  const before = regions.current[dimension];
  return {
    set(value) {
      regions.current = regions.current.with(dimension, { by, lo: value, hi: value } as Limits);
    },
    restore() {
      regions.current = regions.current.with(dimension, before);
    },
  };
}

export function loopCounter(target: LoopTarget, scope: Pick<Scope, "definitions" | "regions">): LoopCounter {
  if (target.kind === "region") return regionCounter(target.letter, scope.regions);
  return namedCounter(checkedName(target.name), scope.definitions);
}
