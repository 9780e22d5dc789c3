// Looks up the transforms that square brackets name, and refuses those that cannot apply.
import { FerretError, invalidCommand, syntaxError } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { type Dimension, WORLD_LETTERS } from "../grid/dimensions.js";
import type { Extent } from "../grid/extent.js";
import type { Limits, Region } from "../grid/region.js";
import type { Transform } from "../transforms/declaration.js";
import { ITP } from "../transforms/locating.js";
import { findTransform, TRANSFORMS } from "../transforms/table.js";
import type { TransformRequest } from "./modifiers.js";
import type { Plan } from "./plan.js";

/** The most points that a smoother's window, or a search beyond the region, may have. */
const WIDEST_WINDOW = 10_000_000;

export interface Requested {
  readonly transform: Transform;
  readonly dimension: Dimension;
  readonly argument?: number;
}

function checkedArgument(
  { code, label, points, defaultArgument }: Transform,
  given = defaultArgument,
): number | undefined {
  if (!points || given === undefined) return given;
  const count = Math.trunc(given);
  if (count < 1 || count > WIDEST_WINDOW) {
    const details = [`It takes a number of points from 1 to ${WIDEST_WINDOW.toLocaleString("en-US")}.`];
    throw new FerretError(`value out of legal range: @${code}:${given}`, { details });
  }
  if (points === "odd" && count % 2 === 0) {
    throw new FerretError(`value out of legal range: ${label.replace(/ed$/, "er")} length must be odd`);
  }
  return count;
}

export function lookUp({ name, dimension, argument }: TransformRequest): Requested {
  const transform = findTransform(name);
  if (transform) return { transform, dimension, argument: checkedArgument(transform, argument) };
  const codes = TRANSFORMS.map(({ code }) => `@${code}`);
  throw syntaxError(`Unknown transformation: @${name}`, ...didYouMean(`@${name}`, codes), "SHOW TRANSFORM lists them.");
}

export function collapses(transform: Transform): boolean {
  return transform.kind === "reduction" || (transform.kind === "line" && transform.collapses === true);
}

export function illegalUse(what: string, ...details: string[]): FerretError {
  return new FerretError(`illegal use of transformation: ${what}`, { details });
}

function namesOnePlace(limits: Limits | undefined, extent: Extent | undefined): boolean {
  if (!limits) return false;
  if (!extent || limits.lo === limits.hi || extent.world[0] === extent.world[1]) return true;
  return limits.by === "index" && extent.lo === extent.hi;
}

export function checkUse({ transform, dimension }: Requested, source: Plan, brackets: Region): void {
  const extent = source.extents[dimension];
  const letter = WORLD_LETTERS[dimension];
  if (transform === ITP) {
    if (namesOnePlace(brackets[dimension], extent)) return;
    throw invalidCommand("@ITP must be accompanied by explicit coord", `Give one coordinate, as in ${letter}=57@ITP.`);
  }
  const isPoint = extent ? extent.collapsed : source.extents.every((each) => !each);
  if (!isPoint || (transform.kind === "reduction" && transform.appliesToPoint)) return;
  throw illegalUse(`${source.provenance.name.toUpperCase()}[${letter}=@${transform.code}] applied to point`);
}
