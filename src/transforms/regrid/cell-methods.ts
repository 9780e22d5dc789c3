import { cellAt, cellSize, coordinate, lowerEdge, upperEdge, wrapIndex } from "../../grid/cells.js";
import { bandArea } from "../../grid/metric.js";
import { overlap } from "../../grid/slab.js";
import {
  type Accumulator,
  deviations,
  maxima,
  means,
  minima,
  missingCounts,
  sums,
  validCounts,
  variances,
} from "../accumulators.js";
import { sharedSpread } from "../spread.js";
import { type CellMethod, longitudeExample } from "./declaration.js";
import { cellsBetween, cellsUnder, converter } from "./geometry.js";

type Spreader = CellMethod["spread"];

/** A source cell counts in each destination cell that it overlaps: by the length shared, or by that part of itself. */
function overlapping(measure: "length" | "part"): Spreader {
  return ({ source: { axis, reach }, destination, byArea }, wanted) => {
    const under = cellsUnder(axis, destination, wanted);
    const range = under && overlap(under, reach);
    const [there, back] = [converter(axis, destination), converter(destination, axis)];
    return (
      range &&
      sharedSpread(range, wanted, (index, add) => {
        const [from, to] = [lowerEdge(axis, index), upperEdge(axis, index)];
        const touched = cellsBetween(destination, there(from), there(to));
        const cells = touched && overlap(touched, wanted);
        if (!cells) return;
        for (let cell = cells.lo; cell <= cells.hi; cell++) {
          const [lo, hi] = [
            Math.max(from, back(lowerEdge(destination, cell))),
            Math.min(to, back(upperEdge(destination, cell))),
          ];
          if (hi <= lo) continue;
          if (measure === "part") add(cell, (hi - lo) * (1 / cellSize(axis, index)));
          else add(cell, byArea ? bandArea(lo, hi) : hi - lo);
        }
      })
    );
  };
}

/** A source point counts in the cell that holds it, or the upper of two. The last cell's top edge is open or closed. */
function holding(top: "open" | "closed"): Spreader {
  return ({ source: { axis, reach }, destination }, wanted) => {
    const under = cellsUnder(axis, destination, wanted);
    const range = under && overlap({ lo: under.lo - 1, hi: under.hi + 1 }, reach);
    const convert = converter(axis, destination);
    const end = upperEdge(destination, destination.size) - 1e-9 * cellSize(destination, destination.size);
    return (
      range &&
      sharedSpread(range, wanted, (index, add) => {
        const position = convert(coordinate(axis, index));
        if (top === "closed" || destination.period || position < end) add(cellAt(destination, position, "upper"), 1);
      })
    );
  };
}

const folding: Spreader = ({ source, destination }, wanted) => {
  const convert = converter(source.axis, destination);
  return sharedSpread({ lo: source.lo, hi: source.hi }, wanted, (index, add) => {
    add(wrapIndex(destination, cellAt(destination, convert(coordinate(source.axis, index)), "upper")), 1);
  });
};

/** One value has no variance, except that Ferret gives 0 on the source's own axis. */
function varianceOfSeveral(lostFreedom: 0 | 1): CellMethod["accumulator"] {
  return (cells, onSameAxis): Accumulator =>
    onSameAxis
      ? variances(cells)
      : deviations(cells, (squares, weight, several) => (several ? squares / (weight - lostFreedom) : NaN));
}

function method(
  code: string,
  label: string,
  summary: string,
  spread: Spreader,
  accumulator: CellMethod["accumulator"],
): CellMethod {
  return { kind: "cell", code, label, summary, example: longitudeExample(code), spread, accumulator, joint: true };
}

function modulo(code: string, label: string, statistic: string, accumulator: CellMethod["accumulator"]): CellMethod {
  const summary = `${statistic} that fall in each cell of a modulo axis, in any of its periods`;
  const example = `USE coads_climatology; LIST/X=180/Y=30N sst[GT=seasonal_reg@${code}]`;
  return { ...method(code, label, summary, folding, accumulator), example, folds: true };
}

function alsoOnSameAxis(declared: CellMethod): CellMethod {
  return { ...declared, actsOnSameAxis: true };
}

export const AVE = method(
  "AVE",
  "area-wgtd avgd",
  "The mean of the source cells under each cell, weighted by how much of each it covers",
  overlapping("length"),
  means,
);
export const VAR = alsoOnSameAxis(
  method(
    "VAR",
    "variance",
    "The variance of the source cells under each cell, weighted as in @AVE",
    overlapping("length"),
    varianceOfSeveral(0),
  ),
);
export const SUM = method(
  "SUM",
  "area-wgtd sum",
  "The sum of the source cells under each cell. One that is partly covered counts in part",
  overlapping("part"),
  sums,
);
export const NGD = alsoOnSameAxis(
  method(
    "NGD",
    "#gd pts, area wgtd",
    "How many valid source cells lie under each cell. One that is partly covered counts in part",
    overlapping("part"),
    validCounts,
  ),
);
export const MIN = method("MIN", "minimum", "The least of the source points in each cell", holding("closed"), minima);
export const MAX = method(
  "MAX",
  "maximum",
  "The greatest of the source points in each cell",
  holding("closed"),
  maxima,
);
export const BIN = method(
  "BIN",
  "unwgtd avg",
  "The plain mean of the source points in each cell",
  holding("open"),
  means,
);
export const NBIN = alsoOnSameAxis(
  method("NBIN", "#good in bin", "How many valid source points lie in each cell", holding("open"), validCounts),
);

export const MOD = modulo("MOD", "modulo ave", "A climatology: the plain mean of the points", means);
export const MODVAR = alsoOnSameAxis(
  modulo("MODVAR", "modulo var", "The sample variance of the points", varianceOfSeveral(1)),
);
export const MODNGD = alsoOnSameAxis(modulo("MODNGD", "# gd mod pts", "The number of valid points", validCounts));
export const MODNBD = alsoOnSameAxis(modulo("MODNBD", "#bad mod pts", "The number of missing points", missingCounts));
export const MODSUM = modulo("MODSUM", "modulo sum", "The sum of the points", sums);
export const MODMIN = modulo("MODMIN", "modulo min", "The least of the points", minima);
export const MODMAX = modulo("MODMAX", "modulo max", "The greatest of the points", maxima);
