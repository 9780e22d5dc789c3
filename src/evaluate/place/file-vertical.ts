// The depths of a variable, from its file. The first of these that it has holds:
//
//   1. a variable of depths that it names, in `coordinates` or with SET VARIABLE/LAYERZ
//   2. the CF formula of its Z coordinate
//   3. the thicknesses of its layers, from the surface down
//   4. a table's column of depths
//
// A plain axis of depth needs nothing here.
import { FerretError, notSupported } from "../../diagnostics/errors.js";
import { type Attribute, textAttribute } from "../../grid/attributes.js";
import type { Axis } from "../../grid/axis.js";
import { coordinatesOf } from "../../grid/cells.js";
import { Z } from "../../grid/dimensions.js";
import { type Extent, extentOver, NO_EXTENTS } from "../../grid/extent.js";
import { formulaTerms, type VerticalFormula, verticalFormula } from "../../place/vertical-formulas.js";
import { scalarPlan } from "../constants.js";
import { formulaPlan } from "../formula.js";
import { LAYER_DEPTHS_ATTRIBUTE } from "../layer-depths.js";
import { load } from "../load.js";
import { keyOf, type Plan } from "../plan.js";
import type { Environment, Scope } from "../scope.js";
import { lazyPlan } from "./aligned.js";
import { columnPlan } from "./column-plan.js";
import {
  angleOf,
  areAmong,
  attributeOf,
  axesOf,
  fileVariable,
  fileVariables,
  namedCoordinates,
  type PlacedVariable,
} from "./file-coordinates.js";
import { fileHorizontal } from "./file-horizontal.js";
import { movedToNeighbour } from "./horizontal-move.js";
import type { Horizontal, Vertical } from "./position.js";
import { axisVertical, depthScale, halfwayLayers, mappedVertical } from "./vertical.js";

const DEPTH_NAMES = /^(depths?|deptht|z|zcor|z_rho|pres|pressure)$/i;
/** HYCOM's thicknesses are pressures. */
const PASCALS_PER_METRE = 9806;
const THICKNESS_NAMES = /^(thkcello|e3t|thknss|layer_?thickness)$/i;

/** A variable that stands for a vertical axis. */
interface LevelCoordinate {
  readonly name: string;
  readonly attributes: readonly Attribute[];
  readonly axis: Axis;
  readonly plan: Plan;
}

function alongAxis(name: string, axis: Axis, values: () => Float64Array): Plan {
  return lazyPlan(keyOf(name, axis.id), NO_EXTENTS.with(Z, extentOver(axis, { lo: 1, hi: axis.size })), values);
}

/** FVCOM's levels vary from node to node, and so are variables and not axes. */
function levelCoordinates({ dataset, env }: PlacedVariable): LevelCoordinate[] {
  const ofAxes = (dataset?.coordinates ?? []).map(({ name, attributes, axis }) => ({
    name,
    attributes,
    axis,
    plan: alongAxis("levels", axis, () => coordinatesOf(axis)),
  }));
  const ofVariables = fileVariables(
    dataset,
    env,
    ({ grid, attributes }) => !!grid.axes[Z] && !!textAttribute(attributes, "formula_terms"),
  ).map((plan) => ({
    name: plan.provenance.name,
    attributes: plan.provenance.variable?.attributes ?? [],
    axis: (plan.extents[Z] as Extent).axis,
    plan,
  }));
  return [...ofAxes, ...ofVariables].filter(({ attributes }) => textAttribute(attributes, "formula_terms"));
}

function termOf(term: string, formula: VerticalFormula, levels: LevelCoordinate, variable: PlacedVariable): Plan {
  const { dataset, env } = variable;
  if (term === "k")
    return alongAxis("level numbers", levels.axis, () => coordinatesOf(levels.axis).map((_, k) => k + 1));
  const name = formulaTerms(textAttribute(levels.attributes, "formula_terms") ?? "").get(term);
  const found = name?.toUpperCase() === levels.name.toUpperCase() ? levels.plan : fileVariable(dataset, name, env);
  // FVCOM gives its interfaces the terms of its layers.
  const isOfOthers = found?.extents[Z] && found.extents[Z].axis.size !== levels.axis.size;
  if (found) return isOfOthers ? levels.plan : found;
  const fallback = formula.defaults[term];
  if (fallback === undefined || (name !== undefined && term !== "eta")) {
    throw new FerretError(`variable unknown or not in data set: ${name ?? `the term ${term}`}`, {
      details: [`The depths of ${variable.name} need it, by the formula_terms of ${levels.name}.`],
    });
  }
  if (name !== undefined) env.scope.monitor.note(`The data set has no ${name}, so depths are for a sea at rest`);
  return scalarPlan(fallback);
}

/** The layers between interfaces, which have one level more. */
function layersBetween(interfaces: Plan, levels: Extent, scope: Scope): Vertical["layers"] {
  const edge = (name: string, pick: (a: number, b: number) => number): Plan =>
    columnPlan(
      name,
      [interfaces],
      levels,
      ([edges], result) => result.forEach((_, k) => (result[k] = pick(edges[k], edges[k + 1]))),
      scope,
    );
  return { top: edge("upper interface", Math.min), bottom: edge("lower interface", Math.max) };
}

/** The terms of a staggered variable lie at the cells' centres, as ROMS's `h` does for `u`. */
function atOwnPoints(
  vertical: Vertical,
  floor: Plan,
  variable: PlacedVariable,
  own: Horizontal | undefined,
): Vertical | undefined {
  const { axes, env } = variable;
  const source = floor.provenance.variable;
  const isThere = vertical.depth.extents.every((extent, d) => !extent || d >= Z || extent.axis.id === axes[d]?.id);
  if (isThere) return vertical;
  const theirs =
    source && fileHorizontal({ ...variable, name: source.name, attributes: source.attributes, axes: source.grid.axes });
  return own && theirs && mappedVertical(vertical, (plan) => movedToNeighbour(plan, theirs, own, env.scope));
}

function formulaVertical(variable: PlacedVariable, horizontal: () => Horizontal | undefined): Vertical | undefined {
  const { scope } = variable.env;
  const all = levelCoordinates(variable);
  const nameOf = ({ attributes }: LevelCoordinate): string => textAttribute(attributes, "standard_name") ?? "";
  const levels = all.find(({ axis }) => axis.id === variable.axes[Z]?.id);
  const formula = levels && verticalFormula(nameOf(levels));
  if (!levels || !formula) return undefined;
  const term = (name: string, at = levels): Plan => termOf(name, formula, at, variable);
  const depthAt = (at: LevelCoordinate): Plan =>
    formulaPlan(
      { name: nameOf(levels), apply: formula.depth },
      formula.terms.map((name) => term(name, at)),
      scope.monitor,
    );
  const [depth, floor] = [depthAt(levels), term(formula.floor)];
  const height = formula.terms.includes("eta") ? term("eta") : scalarPlan(0);
  const surface = formulaPlan({ name: "below", code: ([value]) => `0 - ${value}` }, [height], scope.monitor);
  const interfaces = all.find((other) => other.axis.size === levels.axis.size + 1 && nameOf(other) === nameOf(levels));
  const layers = interfaces
    ? layersBetween(depthAt(interfaces), depth.extents[Z] as Extent, scope)
    : halfwayLayers(depth, surface, floor, scope);
  const units = formula.isPressure ? floor.provenance.units : "m";
  return atOwnPoints({ isAxis: false, units, depth, layers, floor }, floor, variable, horizontal());
}

/** With no `positive` to say, a name or the values' sign tells which way is down. */
function isDownward(plan: Plan, { monitor }: Scope): boolean {
  const positive = attributeOf(plan, "positive")?.toLowerCase();
  if (positive) return positive === "down";
  const firstColumns = {
    ...plan,
    extents: plan.extents.map((extent, d) => (extent && d > Z ? { ...extent, hi: extent.lo } : extent)),
  };
  return (load(firstColumns, monitor).values as Float64Array).reduce((sum, value) => sum + (value || 0), 0) >= 0;
}

/** The two ends of each layer, where a variable of depths has CF bounds. */
function depthBounds(given: Plan, env: Environment): Plan[] {
  const bounds = fileVariable(given.provenance.dataset, attributeOf(given, "bounds"), env);
  const side = bounds?.extents.findIndex((extent, d) => extent?.axis.size === 2 && !given.extents[d]) ?? -1;
  if (!bounds || side < 0 || !axesOf(bounds).every((axis, d) => d === side || axis?.id === given.extents[d]?.axis.id))
    return [];
  return [1, 2].map((end) => ({
    ...given,
    key: keyOf("end", end, bounds.key),
    read: (slab) => bounds.read(slab.with(side, { lo: end, hi: end })),
    formula: undefined,
    expect: undefined,
  }));
}

function verticalOfDepths(given: Plan, env: Environment): Vertical | undefined {
  const { scope } = env;
  const { units } = given.provenance;
  const isDown = isDownward(given, scope);
  const scale = depthScale(units === "" ? "m" : units, isDown);
  if (!scale) return undefined;
  const depth = formulaPlan({ name: `depth ${units} ${isDown}`, apply: scale.toDepth }, [given], scope.monitor);
  const ends = depthBounds(given, env);
  const edge = (pick: (a: number, b: number) => number): Plan => {
    const apply = (a: number, b: number): number => pick(scale.toDepth(a), scale.toDepth(b));
    return formulaPlan({ name: `${pick.name} depth ${units} ${isDown}`, apply }, ends, scope.monitor);
  };
  const bounded = ends.length > 0 ? { top: edge(Math.min), bottom: edge(Math.max) } : undefined;
  const layers = depth.extents[Z] && (bounded ?? halfwayLayers(depth, undefined, undefined, scope));
  return { isAxis: false, units: scale.units, depth, layers };
}

/** Depths add up from the first level, unless the axis says that the last is the top. */
function verticalOfThicknesses(thickness: Plan, scope: Scope): Vertical {
  const levels = thickness.extents[Z] as Extent;
  const positive = textAttribute(levels.axis.attributes ?? [], "positive");
  const isFromBottom = positive === "up" || (!levels.axis.positiveDown && coordinatesOf(levels.axis)[0] < 0);
  const scale = depthScale(thickness.provenance.units, true);
  const metres =
    scale?.units === "m" ? scale.toDepth(1) : /^pa/i.test(scale?.units ?? "") ? 1 / PASCALS_PER_METRE : NaN;
  if (Number.isNaN(metres))
    throw notSupported(
      `layer thicknesses in ${thickness.provenance.units}`,
      `They are those of ${thickness.provenance.name}.`,
    );
  const at = (part: number): Plan =>
    columnPlan(
      `thickness ${part} ${metres}`,
      [thickness],
      levels,
      ([sizes], depths) => {
        for (let n = 0, above = 0; n < sizes.length; n++) {
          const k = isFromBottom ? sizes.length - 1 - n : n;
          // An empty layer has edges, but no value at any depth.
          depths[k] = part === 0.5 && !(sizes[k] > 0) ? NaN : above + part * metres * sizes[k];
          above += metres * sizes[k] || 0;
        }
      },
      scope,
    );
  return { isAxis: false, units: "m", depth: at(0.5), layers: { top: at(0), bottom: at(1) } };
}

function thicknessOf({ dataset, axes, env }: PlacedVariable): Plan | undefined {
  const isThickness = (name: string, attributes: readonly Attribute[]): boolean =>
    THICKNESS_NAMES.test(name) ||
    /^(cell|ocean_layer|layer)_thickness$/.test(textAttribute(attributes, "standard_name") ?? "");
  const found = fileVariables(
    dataset,
    env,
    ({ name, attributes, grid }) => isThickness(name, attributes) && areAmong(grid.axes, axes),
  );
  return found.find(({ extents }) => extents[Z]);
}

function looksLikeDepths(plan: Plan): boolean {
  const isDeclared = attributeOf(plan, "positive") !== undefined || attributeOf(plan, "standard_name") === "depth";
  return (
    !angleOf(plan) && !attributeOf(plan, "formula_terms") && (isDeclared || DEPTH_NAMES.test(plan.provenance.name))
  );
}

export function fileVertical(variable: PlacedVariable, horizontal: () => Horizontal | undefined): Vertical | undefined {
  const { axes, dataset, env, isDefined } = variable;
  if (dataset?.features) return undefined;
  const levels = horizontal()?.extents[Z] ? undefined : axes[Z];
  const hasLevels = (plan: Plan): boolean => !!plan.extents[Z] === !!levels;
  const named = [
    ...namedCoordinates(variable, LAYER_DEPTHS_ATTRIBUTE),
    ...namedCoordinates(variable, "coordinates").filter(looksLikeDepths),
  ].find(hasLevels);
  if (named && (levels || horizontal()?.kind === "scattered")) return verticalOfDepths(named, env);
  if (isDefined) return undefined;
  if (!levels) {
    const columns =
      horizontal()?.kind === "mesh"
        ? []
        : fileVariables(dataset, env, ({ grid }) => areAmong(grid.axes, axes) && areAmong(axes, grid.axes));
    const column =
      axes.filter(Boolean).length === 1
        ? columns.find(({ provenance }) => DEPTH_NAMES.test(provenance.name))
        : undefined;
    return column && verticalOfDepths(column, env);
  }
  const byFormula = formulaVertical(variable, horizontal);
  const thickness = byFormula ? undefined : thicknessOf(variable);
  if (byFormula || thickness) return byFormula ?? verticalOfThicknesses(thickness as Plan, env.scope);
  if (axisVertical(levels)) return undefined;
  const others = fileVariables(dataset, env, ({ grid }) => !!grid.axes[Z] && areAmong(grid.axes, axes)).filter(
    looksLikeDepths,
  );
  return others.length === 1 && areAmong(axesOf(others[0]), axes) ? verticalOfDepths(others[0], env) : undefined;
}
