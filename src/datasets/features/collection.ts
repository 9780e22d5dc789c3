// A CF discrete sampling geometry: rows of observations that belong to features, which may belong to stations.
import type { Axis } from "../../grid/axis.js";
import { type Dimension, T, X, Z } from "../../grid/dimensions.js";
import { type Numbers, toDoubles, type Values } from "../../grid/values.js";
import type { DataVariable, VariableHeader } from "../dataset.js";

/** Spelt as Ferret shows them. */
export const FEATURE_TYPES = [
  "Point",
  "Profile",
  "Timeseries",
  "Trajectory",
  "Timeseriesprofile",
  "Trajectoryprofile",
] as const;
export type FeatureType = (typeof FEATURE_TYPES)[number];

/** The stations, the features or the observations. Its rows count from 0. */
export interface Tier<Variable = DataVariable> {
  /** Its place among the collection's tiers. */
  readonly level: number;
  /** The name of its dimension in the file. */
  readonly name: string;
  /** Counts its rows. Stations lie along F, features along E, and observations along X, Z or T. */
  axis: Axis;
  /** The variable that names each row. */
  readonly id?: Variable;
  /** The variable that ties it to the tier above: the count of each feature's observations, or each one's station. */
  readonly link?: Variable;
  /** For each row, the row of the tier above that it belongs to. */
  readonly owners: Int32Array;
}

/** The variable that places rows in one of X, Y, Z and T. */
export interface FeatureCoordinate<Variable = DataVariable> {
  readonly variable: Variable;
  readonly tier: Tier<Variable>;
  /** Gives the values their units and dates. Its own points mean nothing. */
  readonly scale: Axis;
  /** They are held, as every region is tested against them. */
  values: Float64Array;
}

/** What SET DATA/FMASK or /SMASK has chosen. */
export interface Mask {
  /** The expression as typed. */
  readonly text: string;
  readonly title: string;
  /** Changes with the values. */
  readonly key: string;
  readonly keep: Uint8Array;
}

export interface FeatureCollection<Variable = DataVariable> {
  readonly type: FeatureType;
  /** Outermost first. Points have only one. */
  readonly tiers: readonly Tier<Variable>[];
  readonly stations?: Tier<Variable>;
  readonly features: Tier<Variable>;
  readonly observations?: Tier<Variable>;
  /** Each feature's first observation, and then the number of all. */
  readonly starts: Int32Array;
  /** By direction, X to T. */
  readonly coordinates: readonly (FeatureCoordinate<Variable> | undefined)[];
  /** That of the file when the coordinates' values were read. */
  version: string;
  masks: ReadonlyMap<Tier, Mask>;
}

/** The same collection, with each variable replaced by its counterpart. */
export function withVariables<From, To>(
  collection: FeatureCollection<From>,
  counterpart: (variable: From) => To,
): FeatureCollection<To> {
  const tiers = collection.tiers.map(({ id, link, ...tier }) => ({
    ...tier,
    id: id && counterpart(id),
    link: link && counterpart(link),
  })) as Tier<To>[];
  const { stations, features, observations } = collection;
  const coordinates = collection.coordinates.map(
    (each) => each && { ...each, variable: counterpart(each.variable), tier: tiers[each.tier.level] },
  );
  return {
    ...collection,
    tiers,
    stations: stations && tiers[stations.level],
    features: tiers[features.level],
    observations: observations && tiers[observations.level],
    coordinates,
  };
}

/** Reads the coordinates again if the file has changed. */
export function refreshCoordinates(
  collection: FeatureCollection,
  version: string,
  read: (variable: DataVariable) => Values,
): void {
  if (collection.version === version) return;
  for (const coordinate of collection.coordinates)
    if (coordinate) coordinate.values = toDoubles(read(coordinate.variable) as Numbers);
  collection.version = version;
}

export function isNested(type: FeatureType): boolean {
  return type === "Timeseriesprofile" || type === "Trajectoryprofile";
}

/** What each feature is. Those of the nested types are profiles. */
export function featureKind(type: FeatureType): FeatureType {
  return isNested(type) ? "Profile" : type;
}

/** The direction of the coordinate that changes from each observation of a feature to the next. */
export function orderingDirection(type: FeatureType): Dimension {
  return featureKind(type) === "Profile" ? Z : T;
}

/** The direction in which Ferret lays the observations. */
export function observationDirection(type: FeatureType): Dimension {
  return type === "Trajectory" ? X : orderingDirection(type);
}

export function tierOn(collection: FeatureCollection | undefined, axis: Axis | undefined): Tier | undefined {
  return collection?.tiers.find((tier) => tier.axis === axis);
}

export function tierOf<Variable>(
  collection: FeatureCollection<Variable> | undefined,
  { grid }: VariableHeader,
): Tier<Variable> | undefined {
  return collection?.tiers.find(({ axis }) => grid.axes[axis.direction] === axis);
}

/** The rows of an outer tier that some rows belong to. */
export function ownersOf({ tiers }: FeatureCollection, rows: Int32Array, tier: Tier, outer: Tier): Int32Array {
  const between = tiers.slice(outer.level + 1, tier.level + 1);
  return between.reduceRight((inner, { owners }) => inner.map((row) => owners[row]), rows);
}

/** Whether two collections have their rows in the same arrangement, as a file and a copy of it do. */
export function areAlike(a: FeatureCollection, b: FeatureCollection): boolean {
  const same = (tier: Tier, { axis, owners }: Tier): boolean =>
    tier.axis.size === axis.size && tier.owners.every((owner, row) => owner === owners[row]);
  return a === b || (a.type === b.type && a.tiers.every((tier, level) => same(tier, b.tiers[level])));
}
