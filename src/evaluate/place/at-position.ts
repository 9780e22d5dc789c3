// LON= and LAT=. Each is one position, a range or a reduction, or is left out, and the two together choose a form:
//
//                 LAT a range or none        LAT one position      LAT reduced
//   LON a range   the grid's own cells       a section             means over bands of longitude
//   LON one       a section                  one value             a reduction along a section
//   LON reduced   means over bands           along a section       a reduction over an area
//
// A section and bands lie on a new axis of about the grid's spacing, or on the grid's own if it is rectilinear.
import { illegalLimits, notSupported } from "../../diagnostics/errors.js";
import { regularSpacing } from "../../grid/axis.js";
import { coordinatesOf, lowerEdge } from "../../grid/cells.js";
import { type Dimension, X, Y } from "../../grid/dimensions.js";
import {
  coveredPart,
  declareExtent,
  type Extent,
  extentOver,
  type Extents,
  NO_EXTENTS,
  selectWithin,
  wholeAxis,
} from "../../grid/extent.js";
import { type Interval, PLACE_NAMES } from "../../grid/place-limits.js";
import { lengthOf } from "../../grid/slab.js";
import { EARTH_RADIUS, heightOf } from "../../place/equal-area.js";
import { boxAround, edgesOfBox, overlapsWithBoxes } from "../../place/overlaps.js";
import { intoPeriod, lapsOf } from "../../place/periods.js";
import { latticeOf, type LonLatBox } from "../../place/place.js";
import { RADIANS } from "../../place/sphere.js";
import { type Combination, isStatistic, type Statistic, type Weights, WeightsBuilder } from "../../place/weights.js";
import { extentsKey, keyOf, type Plan, withExtents } from "../plan.js";
import type { Scope } from "../scope.js";
import { lookUp } from "../transform-requests.js";
import { applyInOrder } from "../transform-steps.js";
import { formulaPlan } from "../formula.js";
import { operatorStep } from "../operators.js";
import { piecesOfLine, piecesTarget } from "./along-line.js";
import { lazyPlan, masked } from "./aligned.js";
import { areasTarget, closed, type HorizontalTarget, movedHorizontally, pointsTarget } from "./horizontal-move.js";
import { withMovedDepths } from "./moved-position.js";
import { axisHorizontal, directionsOf, type Horizontal } from "./position.js";
import { codeOf, isPoint, placeAxis, type PlaceRequest, singleExtent, takesNearest, withTransform } from "./request.js";

const BOTH: readonly Dimension[] = [X, Y];
const MOST_STEPS = 4000;
const PIECES_PER_CELL = 3;
export const WHOLE_EARTH: readonly Interval[] = [
  { lo: 0, hi: 360 },
  { lo: -90, hi: 90 },
];

function boxOf(request: PlaceRequest): LonLatBox {
  const [lons, lats] = BOTH.map((d) => request[d]?.limits ?? WHOLE_EARTH[d]);
  return { west: lons.lo, east: Math.min(lons.hi, lons.lo + 360), south: lats.lo, north: lats.hi };
}

/** How far the grid's centres go in one direction. */
function reachOf(horizontal: Horizontal, d: Dimension): Interval {
  const own = horizontal.kind === "rectilinear" ? horizontal.extents[d] : undefined;
  if (own) return { lo: own.world[0], hi: d === X ? Math.min(own.world[1], own.world[0] + 360) : own.world[1] };
  const box = boxAround(horizontal.place());
  if (!box) return WHOLE_EARTH[d];
  return d === X ? { lo: box.west, hi: box.east } : { lo: box.south, hi: box.north };
}

/** The cells of a rectilinear grid's own axis that limits touch. Longitudes are found in any period. */
function ownCells(extent: Extent, d: Dimension, limits: Interval | undefined): Extent | undefined {
  if (!limits) return d === X ? { ...extent, ...lapsOf(extent)[0] } : extent;
  const { axis, reach } = extent;
  const shift =
    d === X && reach.lo > -Infinity ? intoPeriod(limits.hi, lowerEdge(axis, reach.lo) + 1e-9, 360) - limits.hi : 0;
  const turns = d === X && reach.lo > -Infinity ? [0, shift, shift + 360] : [0];
  const found = turns.flatMap(
    (turn) => selectWithin(extent, { by: "world", lo: limits.lo + turn, hi: limits.hi + turn }) ?? [],
  );
  return found.reduce<Extent | undefined>(
    (best, each) => (best && lengthOf(best) >= lengthOf(each) ? best : each),
    undefined,
  );
}

/** The cells of a section or of bands. */
function cellsAlong(horizontal: Horizontal, d: Dimension, limits: Interval | undefined): Extent {
  const own = horizontal.kind === "rectilinear" ? horizontal.extents[d] : undefined;
  const found = own && ownCells(own, d, limits);
  if (found) return closed(found);
  const { lo, hi } = limits ?? reachOf(horizontal, d);
  const rough = Math.max(horizontal.place().spacing, (hi - lo) / MOST_STEPS);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = Math.min(10, power * (rough < 2 * power ? 1 : rough < 5 * power ? 2 : 5));
  if (!limits && d === X && hi - lo >= 360)
    return closed(wholeAxis(placeAxis(X, regularSpacing(lo, step, Math.round(360 / step)))));
  // With no limits, the outer cells of the grid reach beyond their centres.
  const margin = limits ? 0 : horizontal.place().spacing;
  const [from, to] = d === X ? [lo - margin, hi + margin] : [Math.max(-90, lo - margin), Math.min(90, hi + margin)];
  const first = Math.round(from / step);
  const axis = placeAxis(d, regularSpacing(first * step, step, Math.round(to / step) - first + 1));
  return closed(selectWithin(wholeAxis(axis), { by: "world", lo: from, hi: to }) as Extent);
}

function edgesWithin(extent: Extent): Float64Array {
  const parts = Array.from({ length: lengthOf(extent) }, (_, n) => coveredPart(extent, extent.lo + n));
  return Float64Array.of(parts[0][0], ...parts.map(([, upper]) => upper));
}

/** Moves a plan, and its depths with it. */
function moved(
  source: Plan,
  from: Horizontal,
  target: HorizontalTarget,
  code: Combination,
  scope: Scope,
  factors?: Plan,
): Plan {
  return withMovedDepths(
    movedHorizontally(source, from, target, code, scope, factors),
    source,
    from,
    target,
    code,
    scope,
  );
}

function outside(source: Plan, horizontal: Horizontal, request: PlaceRequest): Error {
  const text = (d: Dimension, { lo, hi }: Interval): string =>
    `${PLACE_NAMES[d]}=${Number(lo.toPrecision(6))}:${Number(hi.toPrecision(6))}`;
  const asked = BOTH.flatMap((d) => (request[d]?.limits ? text(d, request[d].limits) : []));
  return illegalLimits(
    `${source.provenance.name.toUpperCase() || "the result"} does not exist at ${asked.join(", ")}`,
    `Its grid covers ${BOTH.map((d) => text(d, reachOf(horizontal, d))).join(", ")}`,
  );
}

/** The least box of the grid's own cells that has all those that the limits touch. Its other cells are missing. */
function ownCellsWithin(source: Plan, horizontal: Horizontal, request: PlaceRequest, scope: Scope): Plan {
  if (horizontal.kind === "rectilinear") {
    const extents = source.extents.map((extent, d) => {
      const limits = d <= Y && horizontal.extents[d] ? request[d]?.limits : undefined;
      const found = extent && limits ? ownCells(extent, d as Dimension, limits) : extent;
      if (extent && !found) throw outside(source, horizontal, request);
      return found && limits && request[d]?.isWritten ? declareExtent(found) : found;
    });
    return withExtents(source, extents);
  }
  const box = boxOf(request);
  const key = keyOf("within", horizontal.key, JSON.stringify(box));
  const cells = scope.cache.keep(
    key,
    () => overlapsWithBoxes(horizontal.place(), edgesOfBox(box), scope.monitor).sources,
    ({ byteLength }) => byteLength,
  );
  const inside = new Float32Array(horizontal.place().size);
  for (const cell of cells) inside[cell] = 1;
  const directions = directionsOf(horizontal);
  function indexOf(cell: number, d: number): number {
    const [all, width] = [horizontal.extents[d] as Extent, lengthOf(horizontal.extents[directions[0]] as Extent)];
    return all.lo + (d === directions[0] ? cell % width : Math.floor(cell / width));
  }
  const isSelected = (cell: number, d: Dimension): boolean => {
    const { axis, lo, hi } = source.extents[d] as Extent;
    return !!axis.period || (indexOf(cell, d) >= lo && indexOf(cell, d) <= hi);
  };
  const selected = cells.filter((cell) => directions.every((d) => isSelected(cell, d)));
  const extents = source.extents.map((extent, d) => {
    if (!extent || !horizontal.extents[d]) return extent;
    const indices = selected.map((cell) => indexOf(cell, d));
    if (indices.length === 0) throw outside(source, horizontal, request);
    const range = { lo: indices.reduce((a, b) => Math.min(a, b)), hi: indices.reduce((a, b) => Math.max(a, b)) };
    return declareExtent(extentOver(extent.axis, range));
  });
  return masked(
    withExtents(source, extents),
    lazyPlan(key, horizontal.extents, () => inside),
    scope.monitor,
  );
}

/** Values at the crossings of the cells or the single positions in the two directions. */
function interpolated(source: Plan, horizontal: Horizontal, request: PlaceRequest, scope: Scope): Plan {
  const extents: Extents = NO_EXTENTS.map((_, d) => {
    if (d > Y || (horizontal.kind === "rectilinear" && !horizontal.extents[d])) return undefined;
    const asked = request[d];
    return isPoint(asked)
      ? singleExtent(d as Dimension, asked.limits)
      : cellsAlong(horizontal, d as Dimension, asked?.limits);
  });
  const along = (d: Dimension): Float64Array =>
    extents[d] ? coordinatesOf(extents[d].axis, extents[d]) : Float64Array.of(0);
  const rule = BOTH.some((d) => takesNearest(request[d])) ? "nearest" : "linear";
  // A rectilinear grid is interpolated in the period in which the section lies.
  const cells =
    horizontal.kind === "rectilinear"
      ? extents.map((extent, d) => (isPoint(request[d]) ? horizontal.extents[d] : extent))
      : undefined;
  const from = (cells && axisHorizontal(cells)) ?? horizontal;
  const part = cells
    ? withExtents(
        source,
        source.extents.map((extent, d) => cells[d] ?? extent),
      )
    : source;
  const target = pointsTarget(from, extents, extentsKey(extents), () => latticeOf(along(X), along(Y)), rule);
  const plan = moved(part, from, target, "ITP", scope);
  return BOTH.reduce(
    (each, d) => (extents[d] && isPoint(request[d]) && rule === "linear" ? withTransform(each, d, "ITP") : each),
    plan,
  );
}

/** Reduces a plan on axes of longitude and latitude along one of them. A mean is by area, and an integral is in metres. */
function reducedAlong(
  source: Plan,
  d: Dimension,
  limits: Interval | undefined,
  code: Statistic,
  scope: Scope,
  factors?: Plan,
): Plan {
  const own = source.extents[d] as Extent;
  const cells = ownCells(own, d, limits);
  const part = withExtents(source, source.extents.with(d, cells ?? { ...own, hi: own.lo }));
  const from = axisHorizontal(part.extents) as Horizontal;
  const kept = from.extents[1 - d];
  const extents = from.extents.with(d, singleExtent(d, limits ?? reachOf(from, d))).with(1 - d, kept && closed(kept));
  function weights(): Weights {
    const edges = cells ? edgesWithin(cells) : Float64Array.of(0);
    const others = kept ? coordinatesOf(kept.axis, kept) : Float64Array.of(0);
    const builder = new WeightsBuilder(others.length);
    const clamp = (lat: number): number => Math.max(-90, Math.min(90, lat));
    others.forEach((other, line) => {
      for (let n = 0; n + 1 < edges.length; n++) {
        const degrees =
          d === X
            ? (edges[n + 1] - edges[n]) * (code === "DIN" ? Math.cos(other * RADIANS) : 1)
            : clamp(edges[n + 1]) - clamp(edges[n]);
        const amount =
          d === Y && code !== "DIN" ? heightOf(edges[n + 1]) - heightOf(edges[n]) : degrees * RADIANS * EARTH_RADIUS;
        builder.add(line, d === X ? line * (edges.length - 1) + n : n * others.length + line, amount);
      }
    });
    return builder.build();
  }
  const target = { extents, key: keyOf("along", d, String(code === "DIN"), String(!cells)), weights };
  return withTransform(moved(part, from, target, code, scope, factors), d, code);
}

/** Reduces over boxes: one, or a band for each cell in the direction that is kept. */
function reducedOver(
  source: Plan,
  horizontal: Horizontal,
  request: PlaceRequest,
  code: Statistic,
  scope: Scope,
  factors?: Plan,
): Plan {
  if (horizontal.kind === "scattered" && code === "DIN" && !horizontal.areas)
    throw notSupported(
      "@DIN over points that have no cells",
      "Give their areas with cell_measures, or regrid them first.",
    );
  const reduced = BOTH.filter((d) => codeOf(request[d]));
  const extents = NO_EXTENTS.map((_, d) => {
    const limits = request[d]?.limits;
    if (d > Y) return undefined;
    return codeOf(request[d])
      ? singleExtent(d as Dimension, limits ?? reachOf(horizontal, d as Dimension))
      : cellsAlong(horizontal, d as Dimension, limits);
  });
  const whole = edgesOfBox(boxOf(request));
  const [lons, lats] = BOTH.map((d) =>
    reduced.includes(d) ? [whole.lons, whole.lats][d] : edgesWithin(extents[d] as Extent),
  );
  const overlaps = (): Weights => overlapsWithBoxes(horizontal.place(), { lons, lats }, scope.monitor);
  const target = areasTarget(
    horizontal,
    extents,
    keyOf(extentsKey(extents), JSON.stringify(boxOf(request))),
    overlaps,
    scope,
  );
  return reduced.reduce(
    (plan, d) => withTransform(plan, d, code),
    moved(source, horizontal, target, code, scope, factors),
  );
}

/** Even pieces between limits, or over all of the grid, that are shorter than its cells. */
function piecesAlong(horizontal: Horizontal, d: Dimension, limits: Interval | undefined, isOne: boolean): Extent {
  const { spacing } = horizontal.place();
  const reach = reachOf(horizontal, d);
  const wider = { lo: reach.lo - 3 * spacing, hi: reach.hi + 3 * spacing };
  const { lo, hi } = limits ?? (d === X ? wider : { lo: Math.max(-90, wider.lo), hi: Math.min(90, wider.hi) });
  const length = Math.min(360, hi - lo);
  const count = isOne ? 1 : Math.min(MOST_STEPS, Math.ceil((PIECES_PER_CELL * length) / spacing));
  return closed(wholeAxis(placeAxis(d, regularSpacing(lo + length / count / 2, length / count, count))));
}

/** Reduces along a parallel or a meridian, or along one through each cell in the direction that is kept. */
function reducedOnLines(
  source: Plan,
  horizontal: Horizontal,
  request: PlaceRequest,
  d: Dimension,
  code: Statistic,
  scope: Scope,
  factors?: Plan,
): Plan {
  const [other, limits] = [(1 - d) as Dimension, request[d]?.limits];
  const asked = request[other];
  const lines = isPoint(asked) ? singleExtent(other, asked.limits) : cellsAlong(horizontal, other, asked?.limits);
  const isByLength = ["AVE", "DIN", "VAR", "STD"].includes(code);
  const extents = NO_EXTENTS.with(d, piecesAlong(horizontal, d, limits, !isByLength)).with(other, lines);
  const pieces = piecesTarget(horizontal, extents, d, scope);
  const single = singleExtent(d, limits ?? reachOf(horizontal, d));
  const labelled = (plan: Plan): Plan => withExtents(plan, plan.extents.with(d, single));
  if (!isByLength) return labelled(withTransform(moved(source, horizontal, pieces, code, scope), d, code));
  const { values, parts } = piecesOfLine(source, horizontal, pieces, scope);
  const scales = factors
    ? formulaPlan(
        operatorStep("*"),
        [parts, movedHorizontally(factors, horizontal, pieces, "AVE", scope)],
        scope.monitor,
      )
    : parts;
  const section = withMovedDepths(values, source, horizontal, pieces, "AVE", scope);
  return labelled(reducedAlong(section, d, undefined, code, scope, scales));
}

/** A transform that is no reduction works along an axis, which only a rectilinear grid or a section has. */
function transformedAlong(
  source: Plan,
  horizontal: Horizontal,
  request: PlaceRequest,
  d: Dimension,
  scope: Scope,
): Plan {
  const { limits, transform } = request[d] ?? {};
  const rest = atPosition(source, horizontal, request.with(d, undefined), scope);
  const own = axisHorizontal(rest.extents)?.extents[d];
  const cells = own && ownCells(own, d, limits);
  if (!cells || !transform || (horizontal.kind !== "rectilinear" && rest.extents[d]?.axis === source.extents[d]?.axis))
    throw notSupported(
      `${PLACE_NAMES[d]}=@${transform?.name} on a ${horizontal.kind} grid`,
      "Take a section, or regrid to longitudes and latitudes first.",
    );
  return applyInOrder(withExtents(rest, rest.extents.with(d, cells)), [lookUp({ ...transform, dimension: d })], scope);
}

/** `factors`, such as thicknesses, multiply the weights of a mean. */
export function atPosition(
  source: Plan,
  horizontal: Horizontal,
  given: PlaceRequest,
  scope: Scope,
  factors?: Plan,
): Plan {
  const isRectilinear = horizontal.kind === "rectilinear";
  // As in Ferret, limits do nothing in a direction that is one value already.
  const isFixed = (extent: Extent | undefined): boolean =>
    !extent || (extent.lo === extent.hi && extent.reach.lo === extent.reach.hi);
  const request = BOTH.map((d) =>
    isRectilinear && isFixed(horizontal.extents[d]) && !codeOf(given[d])
      ? undefined
      : isRectilinear && !horizontal.extents[d]
        ? undefined
        : given[d],
  );
  const codes = request.map(codeOf);
  const other = BOTH.find((d) => codes[d] && (!isStatistic(codes[d]) || isPoint(request[d])));
  if (other !== undefined) return transformedAlong(source, horizontal, request, other, scope);
  const reduced = BOTH.filter((d) => codes[d]);
  const [d] = reduced;
  const code = codes[d] as Statistic;
  if (reduced.length === 2 && codes[X] !== codes[Y]) {
    const first = atPosition(source, horizontal, request.with(Y, { limits: request[Y]?.limits }), scope, factors);
    return reducedAlong(first, Y, request[Y]?.limits, codes[Y] as Statistic, scope);
  }
  if (reduced.length === 2) return reducedOver(source, horizontal, request, code, scope, factors);
  const hasPoint = request.some(isPoint);
  if (reduced.length === 0) {
    if (hasPoint) return interpolated(source, horizontal, request, scope);
    return request.some((each) => each?.limits) ? ownCellsWithin(source, horizontal, request, scope) : source;
  }
  if (!hasPoint && !isRectilinear && code !== "DIN")
    return reducedOver(source, horizontal, request, code, scope, factors);
  if (!isRectilinear && horizontal.kind !== "scattered")
    return reducedOnLines(source, horizontal, request, d, code, scope, factors);
  const line = (plan: Plan): Plan =>
    isRectilinear && !hasPoint
      ? ownCellsWithin(plan, horizontal, request.with(d, undefined), scope)
      : interpolated(plan, horizontal, request, scope);
  return reducedAlong(line(source), d, request[d]?.limits, code, scope, factors && line(factors));
}
