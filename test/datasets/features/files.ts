// Small collections for tests.
import { type Attributes, type FileSpec, sessionOn, type VariableSpec } from "../netcdf/builder.js";

export const EAST = { units: "degrees_east", axis: "X" };
export const NORTH = { units: "degrees_north", axis: "Y" };
export const DOWN = { units: "m", axis: "Z", positive: "down" };
export const DAYS = { units: "days since 2020-01-01", axis: "T" };
export const FLAG = -99;

export function on(dimension: string, values: number[], attributes: Attributes = {}): VariableSpec {
  return { dimensions: dimension.split(" "), values, attributes };
}

export function changed(spec: FileSpec, variables: FileSpec["variables"], ...without: string[]): FileSpec {
  const kept = Object.entries({ ...spec.variables, ...variables }).filter(([name]) => !without.includes(name));
  return { ...spec, variables: Object.fromEntries(kept) };
}

/** Three casts. The second is stored from the bottom up, and the third has a gap. */
export const PROFILES: FileSpec = {
  dimensions: { profile: 3, obs: 9, letters: 2 },
  attributes: { featureType: "profile" },
  variables: {
    cast: { dimensions: ["profile", "letters"], type: "char", values: "a1b2c3", attributes: { cf_role: "profile_id" } },
    count: on("profile", [3, 4, 2], { sample_dimension: "obs" }),
    lon: on("profile", [-170, 175, 20], EAST),
    lat: on("profile", [10, 20, 30], NORTH),
    time: on("profile", [0, 1, 2], DAYS),
    depth: on("obs", [0, 10, 30, 30, 20, 10, 0, 50, 60], DOWN),
    temp: on("obs", [20, 18, 10, 11, 13, 15, 17, 5, FLAG], { units: "degC", _FillValue: FLAG }),
  },
};

/** One track along the equator across the date line, and one up a meridian. */
export const TRACKS: FileSpec = {
  dimensions: { track: 2, obs: 6 },
  attributes: { featureType: "Trajectory" },
  variables: {
    id: on("track", [7, 8], { cf_role: "trajectory_id" }),
    count: on("track", [3, 3], { sample_dimension: "obs" }),
    lon: on("obs", [179, -180, -177, 170, 170, 170], EAST),
    lat: on("obs", [0, 0, 0, 5, 6, 7], NORTH),
    time: on("obs", [0, 1, 2, 0, 2, 4], DAYS),
    temp: on("obs", [1, 2, 3, 10, 20, 30]),
  },
};

/** Four casts at two moorings, which take turns. */
export const MOORINGS: FileSpec = {
  dimensions: { station: 2, profile: 4, obs: 8 },
  attributes: { featureType: "timeSeriesProfile" },
  variables: {
    site: on("station", [100, 200], { cf_role: "timeseries_id" }),
    lon: on("station", [10, 20], EAST),
    lat: on("station", [50, 60], NORTH),
    cast: on("profile", [1, 2, 3, 4], { cf_role: "profile_id" }),
    which: on("profile", [0, 1, 0, 1], { instance_dimension: "station" }),
    count: on("profile", [2, 2, 2, 2], { sample_dimension: "obs" }),
    time: on("profile", [0, 0, 1, 1], DAYS),
    depth: on("obs", [0, 10, 0, 10, 0, 10, 0, 10], DOWN),
    temp: on("obs", [1, 2, 3, 4, 5, 6, 7, 8]),
  },
};

export const POINTS: FileSpec = {
  dimensions: { obs: 3 },
  attributes: { featureType: "point" },
  variables: { lon: on("obs", [355, 5, 90], EAST), lat: on("obs", [1, 2, 3], NORTH), temp: on("obs", [4, 5, 6]) },
};

export async function after(spec: FileSpec, commands: string) {
  const ferret = await sessionOn(spec);
  await ferret.run(commands);
  return ferret;
}
