// Sorts out what stands in a variable's square brackets.
import type { Dataset } from "../datasets/dataset.js";
import { syntaxError } from "../diagnostics/errors.js";
import { type Dimension, dimensionOfLetter, WORLD_LETTERS, Y, Z } from "../grid/dimensions.js";
import {
  asTruePosition,
  intervalOf,
  PLACE_DIRECTIONS,
  PLACE_NAMES,
  placeLimitsIn,
  withoutPlace,
} from "../grid/place-limits.js";
import { type Limits, NO_REGION, type Region } from "../grid/region.js";
import { checkModifiers } from "../language/parse.js";
import type { GridModifier, Node, Reference, SpanSyntax, TransformSyntax } from "../language/syntax.js";
import { limitsOf, truePositionOf } from "./limits.js";
import type { CoordinateRequest, PlaceRequest } from "./place/request.js";
import type { Environment } from "./scope.js";

/** `x=lo:hi:delta` or `i=lo:hi:stride`, which ask for a new axis. */
export interface DeltaRequest {
  readonly dimension: Dimension;
  readonly by: Limits["by"];
  readonly span: SpanSyntax;
  readonly method?: TransformSyntax;
}

export interface TransformRequest extends TransformSyntax {
  readonly dimension: Dimension;
}

export interface Brackets {
  readonly dataset?: Dataset;
  readonly region: Region;
  readonly transforms: readonly TransformRequest[];
  readonly grids: readonly GridModifier[];
  readonly deltas: readonly DeltaRequest[];
  /** LON=, LAT= and DEPTH=, if there is any. */
  readonly place?: PlaceRequest;
}

const NO_BRACKETS: Brackets = { dataset: undefined, region: NO_REGION, transforms: [], grids: [], deltas: [] };
const HEMISPHERES = ["EW", "NS"];

function checkHemispheres({ lo, hi }: SpanSyntax, dimension: Dimension, written: string): void {
  for (const position of [lo, hi]) {
    const letter = position?.kind === "coordinate" ? position.hemisphere : undefined;
    if (letter && HEMISPHERES[dimension]?.includes(letter) === false)
      throw syntaxError(written, "E and W go with longitudes (X), and N and S with latitudes (Y).");
  }
}

export function readBrackets(
  reference: Reference,
  { scope, expression }: Pick<Environment, "scope" | "expression">,
): Brackets {
  if (reference.modifiers.length === 0) return NO_BRACKETS;
  checkModifiers(reference, expression.source);
  let dataset: Dataset | undefined;
  const region = [...NO_REGION];
  const transforms: TransformRequest[] = [];
  const grids: GridModifier[] = [];
  const deltas: DeltaRequest[] = [];
  const seen = new Set<Dimension>();
  const place: (CoordinateRequest | undefined)[] = [];

  for (const modifier of reference.modifiers) {
    if (modifier.kind === "dataset") dataset = scope.datasets.require(modifier.name);
    else if (modifier.kind === "grid") grids.push(modifier);
    else if (modifier.kind === "region")
      scope.regions.require(modifier.name).forEach((limits, d) => (region[d] = limits ?? region[d]));
    else if (modifier.kind === "place") {
      const d = PLACE_NAMES.indexOf(modifier.coordinate) as Dimension;
      if (place[d]) throw syntaxError(`multiple specifications of ${modifier.coordinate}`);
      const { span, transform } = modifier;
      place[d] = {
        limits: span && intervalOf(truePositionOf(span, d)),
        transform,
        delta: span?.delta,
        isWritten: true,
      };
    } else if (modifier.kind === "limits") {
      const written = expression.source.slice(modifier.start, modifier.end).toUpperCase();
      const named = dimensionOfLetter(modifier.letter);
      if (!named) throw syntaxError(written, "Square brackets take X Y Z T E F, I J K L M N, LON LAT DEPTH, D and G.");
      const { dimension, by } = named;
      if (seen.has(dimension))
        throw syntaxError(`multiple specifications on ${WORLD_LETTERS[dimension]} axis`, written);
      seen.add(dimension);

      const { span, transform } = modifier;
      if (span) checkHemispheres(span, dimension, written);
      if (span?.delta !== undefined) deltas.push({ dimension, by, span, method: transform });
      else {
        if (span) region[dimension] = limitsOf(span, by);
        if (transform) transforms.push({ dimension, name: transform.name, argument: transform.argument });
      }
    }
  }
  if (place[Z] && seen.has(Z) && region[Z])
    throw syntaxError("multiple specifications on Z axis", "Give DEPTH=, or else Z= or K=.");
  return withPlaceApart({ dataset, region, transforms, grids, deltas, place: place.length > 0 ? place : undefined });
}

/** Moves limits in true position, as a named region may have them, from the region to the request. */
function withPlaceApart(brackets: Brackets): Brackets {
  const limits = placeLimitsIn(brackets.region);
  if (!limits) return brackets;
  const place = limits.map((own, d) => {
    const written = brackets.place?.[d];
    return own ? { ...written, limits: written?.limits ?? own, isWritten: true } : written;
  });
  return { ...brackets, region: withoutPlace(brackets.region), place };
}

/** X= and Y= taken as LON= and LAT=, with their transforms. */
export function inTruePosition(brackets: Brackets): Brackets {
  const moves = ({ dimension }: TransformRequest): boolean =>
    dimension <= Y && brackets.region[dimension]?.by !== "index";
  const place = PLACE_DIRECTIONS.map((d) => {
    const transform = brackets.transforms.find((each) => each.dimension === d && moves(each));
    return brackets.place?.[d] ?? (transform && { transform, isWritten: true });
  });
  const transforms = brackets.transforms.filter((each) => !moves(each));
  return withPlaceApart({ ...brackets, region: asTruePosition(brackets.region), transforms, place });
}

/** Whether a node is a variable with limits written in its square brackets in this direction. */
export function hasLimitsInBrackets(node: Node, dimension: number): boolean {
  return (
    node.kind === "reference" &&
    node.modifiers.some(
      (each) => each.kind === "limits" && each.span && dimensionOfLetter(each.letter)?.dimension === dimension,
    )
  );
}
