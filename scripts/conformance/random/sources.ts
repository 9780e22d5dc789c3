// The data sets and the defined axes that random calculations start from.
import { parse } from "node:path";

export type Direction = "x" | "y" | "z" | "t";
export const DIRECTIONS: readonly Direction[] = ["x", "y", "z", "t"];
export const INDEX: Readonly<Record<Direction, string>> = { x: "i", y: "j", z: "k", t: "l" };

/** An axis, roughly: enough to aim index limits at a place. Times are in months from 1985. */
export interface Axis {
  readonly points: readonly number[];
  /** 0 unless the axis is modulo. */
  readonly period: number;
}

/** Axes in a fixed order, on which a seed's calculations depend. */
export type Axes = ReadonlyMap<Direction, Axis>;

export interface Sources {
  /** The data sets, in the order of their numbers. */
  readonly files: readonly string[];
  readonly variables: ReadonlyMap<string, Axes>;
}

interface Sample {
  readonly file: string;
  readonly variable: string;
  readonly axes: Partial<Record<Direction, Axis>>;
}

function even(first: number, step: number, count: number, period = 0): Axis {
  return { points: Array.from({ length: count }, (_, n) => first + step * n), period };
}

const YEAR = even(0.5, 1, 12, 12);
const ONE_DEGREE = { x: even(20.5, 1, 360, 360), y: even(-89.5, 1, 180) };
const LEVELS: Axis = { points: [0, 10, 20, 30, 50, 75, 100, 150, 200, 300, 400], period: 0 };

const COADS: Sample = {
  file: "coads_climatology.cdf",
  variable: "sst",
  axes: { x: even(21, 2, 180, 360), y: even(-89, 2, 90), t: YEAR },
};
const LEVITUS: Sample = { file: "levitus_climatology.cdf", variable: "temp", axes: { ...ONE_DEGREE, z: LEVELS } };
const WINDS: Sample = {
  file: "monthly_navy_winds.cdf",
  variable: "uwnd",
  axes: { x: even(20, 2.5, 144, 360), y: even(-90, 2.5, 73), t: even(-35.5, 1, 132) },
};
const RELIEF: Sample = { file: "etopo60.cdf", variable: "rose", axes: ONE_DEGREE };
const ATLAS: Sample = {
  file: "ocean_atlas_subset.nc",
  variable: "temp",
  axes: { x: even(20.5, 2, 180, 360), y: even(-89.5, 2, 90), z: LEVELS, t: YEAR },
};

function sourcesOf(samples: readonly Sample[]): Sources {
  const variables = samples.map(({ variable, axes }, n): [string, Axes] => {
    return [`${variable}[d=${n + 1}]`, new Map(Object.entries(axes) as [Direction, Axis][])];
  });
  return { files: samples.map(({ file }) => file), variables: new Map(variables) };
}

export const NOAA_DATA = sourcesOf([COADS, LEVITUS, WINDS, RELIEF, ATLAS]);
/** The part of NOAA's data that is in notebooks/data. */
export const SHIPPED_DATA = sourcesOf([COADS, LEVITUS, RELIEF]);
/** The climatology, in both. */
export const CLIMATOLOGY = "sst[d=1]";

const DEFINITIONS = [
  "define axis/x=2.5:357.5:5/units=degrees_east/modulo x5",
  "define axis/x=-25:205:2.5/units=degrees_east/modulo=360 xpart",
  "define axis/y=-88.5:88.5:3/units=degrees_north y3",
  "define axis/y/units=degrees_north yodd = 70*sin(j[j=1:61]/20-1.55)",
  "define axis/z=0:600:25/depth/units=meters z25",
  "define axis/z/depth/units=meters/edges zodd = {0,8,20,45,70,130,200,340,500,900}",
  "define axis/t=1-jan-1984:31-dec-1986:10/units=days/t0=1-jan-1980 t10",
  "define axis/t=1-jan-1984:31-dec-1986:20/units=days/t0=1-jan-1950/calendar=noleap t365",
  "define axis/t=16-jan-1984:16-dec-1986:30/units=days/t0=1-jan-1984/calendar=360_day t360",
];

export const DEFINED_AXES: Readonly<Record<Direction, Readonly<Record<string, Axis>>>> = {
  x: { x5: even(2.5, 5, 72, 360), xpart: even(-25, 2.5, 93, 360) },
  y: {
    y3: even(-88.5, 3, 60),
    yodd: { points: even(1, 1, 61).points.map((j) => 70 * Math.sin(j / 20 - 1.55)), period: 0 },
  },
  z: { z25: even(0, 25, 25), zodd: { points: [4, 14, 32, 57, 100, 165, 270, 420, 700], period: 0 } },
  t: { t10: even(-12, 0.3285, 110), t365: even(-12, 0.6575, 55), t360: even(-11.5, 1, 36) },
};

/** The commands that open the data sets and define the axes. */
export function setupOf({ files }: Sources): string[] {
  return [files.map((file) => `use ${parse(file).name}`).join("; "), ...DEFINITIONS];
}
