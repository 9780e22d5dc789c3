// Finds the axes that G=, GX= and a delta ask for.
import { FerretError, notSupported, syntaxError } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { ABSTRACT_AXIS, type Axes, type Axis } from "../grid/axis.js";
import { type Dimension, dimensionOfLetter, DIMENSIONS, F, T, WORLD_LETTERS } from "../grid/dimensions.js";
import { NO_REGION } from "../grid/region.js";
import type { GridModifier, Reference, SpanSyntax, TransformSyntax } from "../language/syntax.js";
import { cellAxis, type IndexStride, spanAxis, strideAxis, strideOn } from "./delta-axes.js";
import type { Brackets, DeltaRequest } from "./modifiers.js";
import type { Plan } from "./plan.js";
import type { AppliedRegridding } from "./provenance.js";
import { type Environment, inContext, withImpliedAxes } from "./scope.js";
import { isVariable, meaningOf } from "./variable.js";

/** The axis wanted in one direction. */
export interface RegridTarget {
  readonly dimension: Dimension;
  /** Given the source's axis, since a delta keeps its units and calendar. */
  readonly axis: (source: Axis | undefined) => Axis;
  readonly method?: TransformSyntax;
  /** The variable that gives the source's coordinates, as in GZ(depth)=. */
  readonly auxiliary?: Reference;
  readonly requested: AppliedRegridding["requested"];
  /** The whole of the variable that it is the axis of, which may have a position of its own. */
  readonly variable?: Plan;
  /** Set for `i=lo:hi:step`. */
  readonly stride?: (source: Axis) => IndexStride;
  /** The G= or GX= that a delta overrides. A pseudo-variable's new axis is made from that one. */
  readonly overridden?: RegridTarget;
}

function deltaTarget({ dimension, by, span, method }: DeltaRequest): RegridTarget {
  const common = { dimension, method, requested: { by: "delta" } } as const;
  if (by === "world") return { ...common, axis: (source) => spanAxis(source, dimension, span) };
  return {
    ...common,
    axis: (source = ABSTRACT_AXIS) => strideAxis(source, dimension, span),
    stride: (source) => strideOn(source, dimension, span),
  };
}

/** The axes of the grid, axis or variable that a name stands for. */
export function axesNamed(target: Reference, env: Environment, preferAxis: boolean): Axes {
  return targetNamed(target, env, preferAxis).axes;
}

function targetNamed(target: Reference, env: Environment, preferAxis: boolean): { axes: Axes; variable?: Plan } {
  const { grids, definitions } = env.scope;
  const bare = target.modifiers.length === 0;
  const axis = bare ? grids.axis(target.name) : undefined;
  const alone = (only: Axis): Axes => DIMENSIONS.map((d) => (preferAxis || d === only.direction ? only : undefined));
  if (axis && preferAxis) return { axes: alone(axis) };
  const grid = bare ? grids.grid(target.name) : undefined;
  if (grid) return { axes: grid.axes };
  if (!bare || isVariable(target, env)) {
    const plan = env.resolve(
      target,
      withImpliedAxes(inContext(env, { region: NO_REGION, interpolate: false, place: undefined }), undefined),
    );
    return { axes: plan.extents.map((extent) => (extent?.collapsed ? undefined : extent?.axis)), variable: plan };
  }
  if (axis) return { axes: alone(axis) };
  const known = [...grids.axes, ...grids.grids, ...definitions.all, ...(env.context.dataset?.variables ?? [])].map(
    ({ name }) => name,
  );
  throw new FerretError(`unknown defining grid: ${target.name.toUpperCase()}`, {
    details: didYouMean(target.name, known),
  });
}

function directionsOf(letters: string): readonly Dimension[] {
  if (letters === "") return DIMENSIONS;
  return [...letters].map((letter) => {
    const named = dimensionOfLetter(letter);
    if (!named) throw syntaxError(`G${letters}=`, "After G come any of X Y Z T E F.");
    return named.dimension;
  });
}

function spanTarget(
  { letters, transform: method, auxiliary: [auxiliary] }: GridModifier,
  span: SpanSyntax,
): RegridTarget {
  const named = dimensionOfLetter(letters);
  if (!named) throw syntaxError(`G${letters}= cannot take lo:hi:delta`, "Name one direction, as in GX=.");
  const target = { ...deltaTarget({ ...named, span, method }), auxiliary };
  if (!auxiliary || span.delta !== undefined || (span.hi && !method)) return target;
  return { ...target, axis: () => cellAxis(named.dimension, span), method: span.hi && method };
}

/** Only T and F may share an axis. */
function checkOrientation(axis: Axis, dimension: Dimension, { scope }: Environment): void {
  const isTime = (direction: Dimension): boolean => direction === T || direction === F;
  const fits = axis === ABSTRACT_AXIS || axis.direction === dimension || (isTime(axis.direction) && isTime(dimension));
  const inGrids = (): boolean =>
    scope.datasets.all.some(({ variables }) => variables.some(({ grid }) => grid.axes[dimension] === axis));
  if (fits || inGrids()) return;
  throw new FerretError(
    `regridding: Axis orientation not matching request: G${WORLD_LETTERS[dimension]}=${axis.name.toUpperCase()}`,
    {
      details: [`That axis lies along ${WORLD_LETTERS[axis.direction]}.`],
    },
  );
}

export function severalAuxiliaries(): FerretError {
  return notSupported(
    "regridding by auxiliary variables in several directions at once",
    "Name one direction, as in GZ(depth)=, or longitude and latitude, as in GXY(lon,lat)=.",
  );
}

function modifierTargets(modifier: GridModifier, env: Environment): RegridTarget[] {
  const { letters, target, transform: method, auxiliary } = modifier;
  const dimensions = directionsOf(letters);
  const isPair = letters === "XY" && auxiliary.length === 2;
  if (!isPair && (auxiliary.length > 1 || (auxiliary.length > 0 && dimensions.length > 1))) throw severalAuxiliaries();
  if (target === undefined) return [];
  if (target.kind === "span") return [spanTarget(modifier, target)];
  const named = dimensions.length === 1 && target.modifiers.length === 0 && env.scope.grids.axis(target.name);
  if (named) checkOrientation(named, dimensions[0], env);
  const { axes, variable } = targetNamed(target, env, dimensions.length === 1);
  const requested = { by: letters === "" ? "grid" : "axis", name: target.name } as const;
  return dimensions.flatMap((dimension) => {
    const axis = axes[dimension];
    return axis
      ? [{ dimension, axis: () => axis, method, auxiliary: auxiliary.at(isPair ? dimension : 0), requested, variable }]
      : [];
  });
}

/**
 * A definition lends no units to a delta of plain numbers. With `let s = sst`, `x[gx=sst,x=0:360:30]`
 * is on longitudes, and `x[gx=s,x=0:360:30]` is not.
 */
function lendsUnits({ requested }: RegridTarget, { by, span }: DeltaRequest, env: Environment): boolean {
  if (by === "index" || span.lo.kind === "date") return true;
  const name = requested.name ?? "";
  if (env.scope.grids.axis(name) || env.scope.grids.grid(name)) return true;
  return meaningOf({ name, quoted: false }, env.context.dataset, env.scope)?.kind !== "defined";
}

/** One target at most for each direction. A delta overrides GX=, GX= overrides G=, and `GX=@AVE` sets only the method. */
export function targetsOf({ grids, deltas }: Brackets, env: Environment): RegridTarget[] {
  const generalFirst = [...grids].sort((a, b) => Number(a.letters !== "") - Number(b.letters !== ""));
  const targets = new Map<Dimension, RegridTarget>();
  for (const target of generalFirst.flatMap((modifier) => modifierTargets(modifier, env))) {
    targets.set(target.dimension, target);
  }
  for (const delta of deltas) {
    const other = targets.get(delta.dimension);
    const overridden = other && lendsUnits(other, delta, env) ? other : undefined;
    targets.set(delta.dimension, { ...deltaTarget(delta), overridden });
  }
  for (const { letters, transform } of grids.filter(({ target }) => target === undefined)) {
    for (const dimension of directionsOf(letters)) {
      const target = targets.get(dimension);
      if (target) targets.set(dimension, { ...target, method: transform });
    }
  }
  return [...targets.values()].sort((a, b) => a.dimension - b.dimension);
}
