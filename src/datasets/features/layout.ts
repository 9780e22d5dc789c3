// Which of a file's stored values belong to which feature, for each of the layouts in chapter 9 of CF.
import { FerretError } from "../../diagnostics/errors.js";
import { X } from "../../grid/dimensions.js";
import type { Numbers } from "../../grid/values.js";
import { packingOf, unpack } from "../cf/packing.js";
import { axisDimensions } from "../cf/variable.js";
import { isText, type RawDimension, type RawFile, type RawNumbers, type RawVariable, readWhole } from "../raw-file.js";
import { featureKind, type FeatureType, isNested, orderingDirection } from "./collection.js";
import { attributeText, COORDINATE_NAMES } from "./coordinates.js";

export interface FeatureLayout {
  /** Nothing where the file holds one feature, and describes it with scalars. */
  readonly features?: RawDimension;
  readonly observations?: RawDimension;
  /** Each feature's first observation, and then the number of all. */
  readonly starts: Int32Array;
  /** Where each observation lies along its dimension, unless they are stored feature after feature. */
  readonly places?: Int32Array;
  readonly counts?: RawVariable;
  readonly stations?: { readonly dimension: RawDimension; readonly index: RawVariable; readonly owners: Int32Array };
}

/** The file cannot be read as a collection of the type. It may still be read as plain arrays. */
export class NotACollection extends FerretError {}

export function withAttribute({ variables }: RawFile, name: string): RawVariable | undefined {
  return variables.find((variable) => attributeText(variable, name) !== "");
}

/** The variable that names each feature of a kind. */
export function idVariable({ variables }: RawFile, kind: string): RawVariable | undefined {
  return variables.find((variable) => attributeText(variable, "cf_role").toLowerCase() === `${kind.toLowerCase()}_id`);
}

export function readNumbers(file: RawFile, variable: RawVariable): Numbers {
  return unpack(readWhole(file, variable) as RawNumbers, packingOf(variable));
}

/** The dimension that a count or index variable points at. */
function linkedDimension(file: RawFile, variable: RawVariable, attribute: string): RawDimension {
  const name = attributeText(variable, attribute);
  const dimension = file.dimensions.find((each) => each.name === name);
  if (isText(variable) || variable.dimensions.length !== 1)
    throw new NotACollection(`${variable.name} has a ${attribute}, but is not a list of numbers`);
  if (!dimension || dimension === variable.dimensions[0])
    throw new NotACollection(
      `the ${attribute} of ${variable.name} is ${name}, which is no other dimension of the file`,
    );
  return dimension;
}

function startsOf(counts: ArrayLike<number>): Int32Array {
  const starts = new Int32Array(counts.length + 1);
  for (let n = 0; n < counts.length; n++) starts[n + 1] = starts[n] + counts[n];
  return starts;
}

/** A missing count is that of a feature which has not been written yet. */
function contiguousLayout(file: RawFile, counts: RawVariable): FeatureLayout {
  const observations = linkedDimension(file, counts, "sample_dimension");
  const sizes = Float64Array.from(readNumbers(file, counts), (size) => size || 0);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  if (sizes.some((size) => size < 0 || !Number.isInteger(size)))
    throw new NotACollection(`${counts.name} has a value that is not a count`);
  if (total > observations.size)
    throw new NotACollection(`${counts.name} adds up to ${total}, but ${observations.name} has ${observations.size}`);
  return { features: counts.dimensions[0], observations, starts: startsOf(sizes), counts };
}

/** The row that each value of an index variable points at, or -1 where it is missing. */
function readIndex(file: RawFile, index: RawVariable): { dimension: RawDimension; owners: Int32Array } {
  const dimension = linkedDimension(file, index, "instance_dimension");
  const values = readNumbers(file, index);
  const stray = values.find((value) => value < 0 || value >= dimension.size || value % 1 > 0);
  if (stray !== undefined)
    throw new NotACollection(`${index.name} has the value ${stray}, outside 0 to ${dimension.size - 1}`);
  return { dimension, owners: Int32Array.from(values, (value) => (Number.isNaN(value) ? -1 : value)) };
}

function indexedLayout(file: RawFile, index: RawVariable): FeatureLayout {
  const { dimension, owners } = readIndex(file, index);
  const sizes = new Int32Array(dimension.size);
  for (const owner of owners) if (owner >= 0) sizes[owner]++;
  const starts = startsOf(sizes);
  const [next, places] = [starts.slice(), new Int32Array(starts[dimension.size])];
  owners.forEach((owner, place) => {
    if (owner >= 0) places[next[owner]++] = place;
  });
  return { features: dimension, observations: index.dimensions[0], starts, places };
}

/** The dimension of the features' names or positions, or else the one that goes with that of the observations. */
function featureDimension(
  file: RawFile,
  ordering: RawVariable,
  hints: readonly RawVariable[],
): RawDimension | undefined {
  const own = ordering.dimensions;
  const pairs = own.length === 2 ? [own] : file.variables.map(axisDimensions).filter(({ length }) => length === 2);
  const partners = pairs.flatMap((pair) => (pair.some((each) => own.includes(each)) ? pair : []));
  const hinted = hints.map(axisDimensions).flatMap((dimensions) => (dimensions.length === 1 ? dimensions : []));
  const fits = (dimension: RawDimension): boolean => own.length === 2 || dimension !== own[0];
  return (
    hinted.find((dimension) => fits(dimension) && (partners.includes(dimension) || dimension.size === 1)) ??
    (own.length === 2 ? own[0] : undefined)
  );
}

/** Rows padded to one length. An observation exists wherever its depth or time does. */
function arrayLayout(file: RawFile, ordering: RawVariable, hints: readonly RawVariable[]): FeatureLayout {
  const own = ordering.dimensions;
  if (own.length !== 1 && own.length !== 2) throw new NotACollection(`${ordering.name} has ${own.length} dimensions`);
  const features = featureDimension(file, ordering, hints);
  const observations = own.find((dimension) => dimension !== features) ?? own[0];
  const stepOf = (dimension: RawDimension | undefined): number =>
    dimension === own.at(-1) ? 1 : dimension === own[0] ? own[1].size : 0;
  const [featureStep, step] = [stepOf(features), stepOf(observations)];
  const values = readNumbers(file, ordering);
  const sizes = new Int32Array(features?.size ?? 1);
  const places: number[] = [];
  for (let feature = 0; feature < sizes.length; feature++) {
    for (let place = 0; place < observations.size; place++) {
      if (Number.isNaN(values[feature * featureStep + place * step])) continue;
      places.push(place);
      sizes[feature]++;
    }
  }
  return { features, observations, starts: startsOf(sizes), places: Int32Array.from(places) };
}

function withStations(file: RawFile, layout: FeatureLayout, index: RawVariable): FeatureLayout {
  const { dimension, owners } = readIndex(file, index);
  if (index.dimensions[0] !== layout.features || owners.includes(-1))
    throw new NotACollection(`${index.name} does not give the ${dimension.name} of every profile`);
  return { ...layout, stations: { dimension, index, owners } };
}

export function layoutOf(
  file: RawFile,
  type: FeatureType,
  coordinates: readonly (RawVariable | undefined)[],
): FeatureLayout {
  const required = (direction: number): RawVariable => {
    const variable = coordinates[direction];
    if (!variable) throw new NotACollection(`no variable gives the ${COORDINATE_NAMES[direction]}`);
    return variable;
  };
  if (type === "Point") return { features: required(X).dimensions.at(0), starts: new Int32Array(1) };
  const [counts, index] = [withAttribute(file, "sample_dimension"), withAttribute(file, "instance_dimension")];
  if (counts) {
    const layout = contiguousLayout(file, counts);
    return isNested(type) && index ? withStations(file, layout, index) : layout;
  }
  if (index) return indexedLayout(file, index);
  const hints = [idVariable(file, featureKind(type)), required(X)].filter((variable) => variable !== undefined);
  return arrayLayout(file, required(orderingDirection(type)), hints);
}
