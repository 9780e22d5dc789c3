// Reads a file as a collection of features. Every layout comes out as rows that run feature after feature.
import type { Monitor } from "../../diagnostics/monitor.js";
import { type Axis, makeAxis, regularSpacing } from "../../grid/axis.js";
import { type Dimension, DIMENSIONS, E, F, T, WORLD_LETTERS, X, Y, Z } from "../../grid/dimensions.js";
import { lengthOf, SINGLE, type Slab } from "../../grid/slab.js";
import type { GridStore } from "../../grid/store.js";
import { checkSize, type Numbers, toDoubles } from "../../grid/values.js";
import { decodeDataset } from "../cf/decode.js";
import { gridMaker } from "../cf/grid-names.js";
import { axisDimensions, decodeVariable } from "../cf/variable.js";
import type { RawDimension, RawFile, RawVariable } from "../raw-file.js";
import { readingBy, type StoredDataset, type StoredVariable } from "../stored.js";
import type { WatchedFile } from "../watched-file.js";
import {
  type FeatureCollection,
  type FeatureCoordinate,
  featureKind,
  type FeatureType,
  observationDirection,
  orderingDirection,
  type Tier,
  tierOf,
} from "./collection.js";
import { attributeText, COORDINATE_NAMES, findCoordinates, scaleOf } from "./coordinates.js";
import { type FeatureLayout, layoutOf, NotACollection } from "./layout.js";
import { addActualRanges } from "./ranges.js";
import { rangeOfRows, slabAlong, valuesAt } from "./rows.js";

function countingAxis(name: string, direction: Dimension, size: number, units = ""): Axis {
  if (size === 0) throw new NotACollection("it has no observations");
  checkSize(size);
  return makeAxis({ name, direction, spacing: regularSpacing(1, 1, size), units });
}

function featureOfEach(starts: Int32Array): Int32Array {
  const owners = new Int32Array(starts[starts.length - 1]);
  for (let feature = 1; feature < starts.length - 1; feature++)
    owners.fill(feature, starts[feature], starts[feature + 1]);
  return owners;
}

/** A tier before its variables are known, with the dimension that they have. */
interface TierOutline extends Omit<Tier, "level" | "id" | "link"> {
  readonly dimension?: RawDimension;
  readonly link?: RawVariable;
}

function outlinesOf(
  { stations, features, observations, starts, counts }: FeatureLayout,
  type: FeatureType,
): TierOutline[] {
  const none = new Int32Array(0);
  const outlines: TierOutline[] = [];
  if (stations) {
    const { dimension } = stations;
    outlines.push({ name: dimension.name, dimension, axis: countingAxis("STATIONS", F, dimension.size), owners: none });
  }
  outlines.push({
    name: features?.name ?? featureKind(type).toLowerCase(),
    dimension: features,
    axis: countingAxis("FEATURES", E, features?.size ?? 1, "instance"),
    link: stations?.index,
    owners: stations?.owners ?? none,
  });
  if (observations) {
    const direction = observationDirection(type);
    const axis = countingAxis(`FEATURE_${WORLD_LETTERS[direction]}`, direction, starts[starts.length - 1]);
    outlines.push({
      name: observations.name,
      dimension: observations,
      axis,
      link: counts,
      owners: featureOfEach(starts),
    });
  }
  return outlines;
}

function outlineOf(
  variable: RawVariable,
  outlines: readonly TierOutline[],
  layout: FeatureLayout,
): TierOutline | undefined {
  const dimensions = axisDimensions(variable);
  if (dimensions.length <= 1) return outlines.find(({ dimension }) => dimension === dimensions.at(0));
  const isPadded =
    dimensions.length === 2 &&
    [layout.features, layout.observations].every((each) => each && dimensions.includes(each));
  // A ragged file of one feature may still give its arrays the dimension of the features.
  return isPadded && (layout.places || layout.features?.size === 1) ? outlines.at(-1) : undefined;
}

/** Observations that are interleaved or padded: `stored` has their places along X, and any features along Y. */
function gathering(
  stored: StoredVariable,
  outline: TierOutline,
  places: Int32Array,
  isPadded: boolean,
): StoredVariable["read"] {
  return (slab: Slab) => {
    const { lo, hi } = slab[outline.axis.direction];
    const [wanted, owners] = [places.subarray(lo - 1, hi), outline.owners.subarray(lo - 1, hi)];
    const [across, down] = [rangeOfRows(wanted), isPadded ? rangeOfRows(owners) : SINGLE];
    const offsets = wanted.map((place, n) => place + (isPadded ? (owners[n] + 1 - down.lo) * lengthOf(across) : 0));
    return valuesAt(stored.read(slabAlong(X, across).with(Y, down)), offsets, across.lo - 1);
  };
}

function decodeRows(
  file: RawFile,
  variable: RawVariable,
  outline: TierOutline,
  layout: FeatureLayout,
  grid: StoredVariable["grid"],
): StoredVariable {
  const dimensions = axisDimensions(variable);
  const places = outline.dimension === layout.observations ? layout.places : undefined;
  const directionOf = (dimension: RawDimension): Dimension => {
    if (places) return dimension === layout.observations ? X : Y;
    return dimension === outline.dimension ? outline.axis.direction : Y;
  };
  const placements = dimensions.map((dimension) => ({ direction: directionOf(dimension), reversed: false }));
  const stored = decodeVariable(file, variable, grid, placements);
  return places ? readingBy(stored, gathering(stored, outline, places, dimensions.length === 2)) : stored;
}

function coordinateOf(
  variable: StoredVariable,
  tier: Tier<StoredVariable>,
  scale: Axis,
): FeatureCoordinate<StoredVariable> {
  const whole = slabAlong(tier.axis.direction, { lo: 1, hi: tier.axis.size });
  return { variable, tier, scale, values: toDoubles(variable.read(whole) as Numbers) };
}

/** Every feature has a position, and the coordinates that change along it are given for each observation. */
function checkCoordinates(
  type: FeatureType,
  outlines: readonly TierOutline[],
  placed: readonly (TierOutline | undefined)[],
): void {
  const changing = type === "Point" ? [] : type === "Trajectory" ? [X, Y, T] : [orderingDirection(type)];
  for (const direction of [X, Y, Z, T]) {
    const name = COORDINATE_NAMES[direction];
    if (changing.includes(direction) && placed[direction] !== outlines.at(-1))
      throw new NotACollection(`no variable gives the ${name} of each observation`);
    if (direction <= Y && !placed[direction]) throw new NotACollection(`no variable gives the ${name} of each feature`);
  }
}

/** Variables that are not lists of stations, features or observations lie on ordinary grids. */
export function decodeCollection(
  file: WatchedFile,
  type: FeatureType,
  grids: GridStore,
  monitor: Monitor,
): StoredDataset {
  const found = findCoordinates(file, monitor);
  const layout = layoutOf(file.forCoordinates, type, found);
  const outlines = outlinesOf(layout, type);
  checkCoordinates(
    type,
    outlines,
    found.map((variable) => variable && outlineOf(variable, outlines, layout)),
  );

  const gridOf = gridMaker(file.location, grids);
  const decoded = new Map<RawVariable | undefined, StoredVariable>();
  for (const variable of file.variables) {
    const outline = outlineOf(variable, outlines, layout);
    const axes = DIMENSIONS.map((d) => (d === outline?.axis.direction ? outline.axis : undefined));
    if (outline) decoded.set(variable, decodeRows(file, variable, outline, layout, gridOf(axes)));
  }
  const tiers = outlines.map(({ name, axis, owners, link }, level): Tier<StoredVariable> => {
    const isId = (variable: StoredVariable): boolean =>
      variable.grid.axes.includes(axis) && /_id$/i.test(attributeText(variable, "cf_role"));
    return { level, name, axis, owners, link: decoded.get(link), id: [...decoded.values()].find(isId) };
  });
  const tierAlong = (direction: Dimension): Tier<StoredVariable> | undefined =>
    tiers.find(({ axis }) => axis.direction === direction);
  const coordinates: (FeatureCoordinate<StoredVariable> | undefined)[] = [];
  const features: FeatureCollection<StoredVariable> = {
    // With one station or track and no index, only the profiles are left.
    type: layout.stations ? type : featureKind(type),
    tiers,
    stations: tierAlong(F),
    features: tierAlong(E) as Tier<StoredVariable>,
    observations: tierAlong(observationDirection(type)),
    starts: layout.starts,
    coordinates,
    version: file.version(),
    masks: new Map(),
  };
  found.forEach((stored, direction) => {
    const variable = decoded.get(stored);
    const tier = variable && tierOf(features, variable);
    coordinates.push(stored && tier && coordinateOf(variable, tier, scaleOf(stored, direction as Dimension, monitor)));
  });

  addActualRanges(features);

  const rest = decodeDataset(restOf(file, decoded), file.location, grids, { monitor });
  const variables = [...decoded.values(), ...rest.variables];
  return { ...rest, variables, dimensions: file.dimensions, features };
}

function restOf(file: RawFile, taken: ReadonlyMap<RawVariable | undefined, unknown>): RawFile {
  const variables = file.variables.filter((variable) => !taken.has(variable));
  return {
    variables,
    dimensions: file.dimensions.filter((each) => variables.some(({ dimensions }) => dimensions.includes(each))),
    attributes: file.attributes,
    omitted: file.omitted,
    read: (...block) => file.read(...block),
    expect: file.expect,
    close: () => file.close(),
  };
}
