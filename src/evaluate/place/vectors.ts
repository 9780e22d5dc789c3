// A model's u and v as eastward and northward components, at the centres of its cells.
//
//   find the centres (cell-centres.ts) --> average each component to them (half-steps.ts) --> turn the pair
import { FerretError } from "../../diagnostics/errors.js";
import { X, Y } from "../../grid/dimensions.js";
import type { Extent } from "../../grid/extent.js";
import { overlap, type Range } from "../../grid/slab.js";
import { CurvilinearPlace } from "../../place/curvilinear.js";
import { RADIANS } from "../../place/sphere.js";
import { type Offset, rowAngles } from "../../place/stagger.js";
import { formulaPlan } from "../formula.js";
import { repeating } from "../periodic.js";
import { amended, keyOf, type Plan } from "../plan.js";
import type { Environment, Scope } from "../scope.js";
import { lazyPlan, masked, over } from "./aligned.js";
import { type CellCentres, cellCentres, sheetOf } from "./cell-centres.js";
import { pointsTrue, withTrueDirections } from "./directions.js";
import { axesOf } from "./file-coordinates.js";
import { fileVertical } from "./file-vertical.js";
import { atCentres, centresWithin, type HalfStep, limitsInside, type MissingFace } from "./half-steps.js";
import { withMadePosition } from "./moved-position.js";
import {
  directionsOf,
  type Horizontal,
  horizontalOf,
  once,
  ownHorizontal,
  placeLimitsOf,
  type Vertical,
} from "./position.js";
import { horizontalOfAxes } from "./regrid.js";
import { mappedVertical, ownVertical } from "./vertical.js";

export type VectorPair = readonly [Plan, Plan];

/** Whether two components are at the same points, and point east and north. */
export function needsNoChange(u: Plan, v: Plan): boolean {
  if (u.features ?? v.features) return true;
  const [own, theirs] = [u, v].map(horizontalOf);
  if (!own || !theirs || !pointsTrue(u) || !pointsTrue(v)) return false;
  if (own.kind !== "rectilinear") return own.key === theirs.key;
  // A model's point or section has such axes too, and its components still follow the model's grid.
  const isWhole = [u, v].every(
    (plan) => !placeLimitsOf(plan)?.some((limits, d) => d <= Y && limits) || isOnDegrees(plan),
  );
  return isWhole && [X, Y].every((d) => u.extents[d]?.axis.id === v.extents[d]?.axis.id);
}

function isOnDegrees({ provenance }: Plan): boolean {
  const [x, y] = provenance.variable?.grid.axes ?? [];
  return horizontalOfAxes(x, y) !== undefined;
}

function wholeGridOf(plan: Plan): Horizontal {
  if (placeLimitsOf(plan)?.some((limits, d) => d <= Y && limits)) throw limitsInside();
  const [x, y] = plan.extents.map((extent) => (extent?.collapsed ? undefined : extent?.axis));
  const horizontal = ownHorizontal(plan) ?? horizontalOfAxes(x, y);
  if (horizontal && directionsOf(horizontal).length === 2) return horizontal;
  throw new FerretError("illegal limits: the components are not on one grid with known longitudes and latitudes", {
    details: [
      "Looked for: axes of longitude and latitude; a CF coordinates or grid_mapping attribute; a mesh.",
      "SET VARIABLE/CURVILINEAR=lon,lat names them. Take strides and means of the result, not of the components.",
    ],
  });
}

/** How many columns go round the Earth, if they do. */
function periodOf(grid: Horizontal): number | undefined {
  const axis = grid.extents[X]?.axis;
  if (grid.kind === "rectilinear") return axis?.period?.cells === axis?.size ? axis?.size : undefined;
  const place = grid.place();
  return place instanceof CurvilinearPlace && place.mesh.isCyclic ? place.mesh.beside(0, -1) + 1 : undefined;
}

function stepsOf(from: Horizontal, to: Horizontal, offset: Offset): HalfStep[] {
  return directionsOf(to).map((dimension, n) => {
    const [faces, centres] = [from.extents[dimension], to.extents[dimension]] as Extent[];
    const period = n === 0 && offset[n] !== 0 ? periodOf(to) : undefined;
    return { dimension, faces, centres, offset: offset[n] + faces.lo - centres.lo, period };
  });
}

/** In radians, from east to the rows. */
function angleOf({ angle, horizontal }: CellCentres, { monitor }: Scope): Plan {
  const angles = once(() => rowAngles(sheetOf(horizontal)));
  if (!angle) return lazyPlan(keyOf("row angles", horizontal.key), horizontal.extents, angles);
  if (!/^deg/i.test(angle.provenance.units)) return angle;
  return formulaPlan({ name: "radians", code: ([degrees]) => `${degrees} * ${RADIANS}` }, [angle], monitor);
}

/** A cell between two walls, as in a channel one cell wide, has flow only along it. */
function betweenWalls([u, v]: readonly Plan[], { monitor }: Scope): Plan[] {
  const walled = { name: "walled", apply: (own: number, other: number) => (Number.isNaN(own) ? 0 * other : own) };
  return [formulaPlan(walled, [u, v], monitor), formulaPlan(walled, [v, u], monitor)];
}

function turned([u, v]: readonly Plan[], angle: Plan, { monitor }: Scope): Plan[] {
  const east = (x: number, y: number, by: number): number => x * Math.cos(by) - y * Math.sin(by);
  const north = (x: number, y: number, by: number): number => x * Math.sin(by) + y * Math.cos(by);
  const operands = [u, v, over(angle, u.extents)];
  return [
    formulaPlan({ name: "eastward", apply: east }, operands, monitor),
    formulaPlan({ name: "northward", apply: north }, operands, monitor),
  ];
}

/** The eastward and northward components. They cover all that `u` and `v` can reach in the horizontal. */
export function truePair(u: Plan, v: Plan, env: Environment): VectorPair {
  if (needsNoChange(u, v)) return [u, v];
  const { scope } = env;
  const given = [u, v];
  const grids = [wholeGridOf(u), wholeGridOf(v)] as const;
  const centres = cellCentres(grids, u, env);
  const { horizontal, offsets, variable } = centres;
  const steps = grids.map((grid, n) => stepsOf(grid, horizontal, offsets[n]));
  const ranges = [0, 1].map((d): Range => {
    const range = overlap(centresWithin(u, steps[0][d]), centresWithin(v, steps[1][d]));
    if (!range) throw limitsInside();
    return range;
  });
  const moved = (plan: Plan, n: number, missing: MissingFace): Plan =>
    steps[n].reduce(
      (result, step, d) =>
        result.extents[step.dimension] ? atCentres(result, step, ranges[d], missing, scope.monitor) : result,
      plan,
    );

  let pair = given.map((plan, n) => moved(masked(plan, grids[n].mask, scope.monitor), n, "wall"));
  if (offsets[0][0] % 1 !== 0 && offsets[1][0] % 1 === 0) pair = betweenWalls(pair, scope);
  if (!given.every(pointsTrue)) pair = turned(pair, angleOf(centres, scope), scope);

  const vertical = once((): Vertical | undefined => {
    const inFile = variable && fileVertical({ ...variable, axes: axesOf(pair[0]) }, () => horizontal);
    const own = inFile ? undefined : ownVertical(u, scope);
    return inFile ?? (own && mappedVertical(own, (plan) => moved(plan, 0, "ignored")));
  });
  const [east, north] = pair.map((plan, n) => {
    const wet = amended(masked(plan, horizontal.mask, scope.monitor), "units", given[n].provenance.units);
    if (horizontal.kind !== "rectilinear") return withTrueDirections(withMadePosition(wet, vertical, horizontal));
    return withMadePosition(wet.extents[X]?.axis.period ? repeating(wet, X, scope.monitor) : wet, vertical);
  });
  return [east, north];
}
