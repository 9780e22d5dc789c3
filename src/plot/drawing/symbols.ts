// The symbols that tell scripts about a plot, written as PyFerret writes them.
import { exponentText } from "../../fortran/numbers.js";
import { WORLD_LETTERS } from "../../grid/dimensions.js";
import type { SymbolStore } from "../../language/symbols.js";
import { withDigits } from "../../report/numbers.js";
import type { Panel, PlotAxis } from "../figure.js";
import type { Polyline } from "../geometry/polyline.js";
import { type Extremes, extremesOf, tidy } from "../round-numbers.js";
import type { VarianceRuns } from "../variance-levels.js";

/** Fortran's 1PG format. */
export function general(value: number, digits: number): string {
  const size = Math.abs(value);
  if (size === 0 || (size >= 0.1 && size < 10 ** digits - 0.5))
    return value.toPrecision(digits).replace(/^-?\d+$/, "$&.");
  const [mantissa, exponent] = value.toExponential(digits).split("e");
  return mantissa + exponentText(Number(exponent));
}

function setLimitSymbols(letter: string, axis: PlotAxis, symbols: SymbolStore): void {
  // Limits that PPLUS has rounded are in single precision: 0.0008 is 7.9999998E-04.
  const isSingle = axis.fitted?.isRounded && !axis.log;
  const text = (value: number): string =>
    isSingle ? general(Math.fround(value), 7) : general(axis.log ? Math.log10(value) : value, 9);
  for (const end of ["MIN", "MAX"]) symbols.delete(`${letter}AXIS_${end}`);
  symbols.set(`${letter}AXIS_MIN`, text(axis.start));
  symbols.set(`${letter}AXIS_MAX`, text(axis.end));
}

/** A depth axis is reported from its top, with a symbol to say so: 0 to 500, and YAXIS_REVERSED is 1. */
export function setReversalSymbols(vertical: PlotAxis, symbols: SymbolStore): void {
  symbols.set("XAXIS_REVERSED", "0");
  symbols.set("YAXIS_REVERSED", vertical.downward ? "1" : "0");
}

export function setAxisSymbols({ horizontal, vertical }: Panel, isField: boolean, symbols: SymbolStore): void {
  if (horizontal.direction !== undefined) symbols.set("AX_HORIZ", WORLD_LETTERS[horizontal.direction]);
  if (vertical.direction !== undefined) symbols.set("AX_VERT", WORLD_LETTERS[vertical.direction]);
  if (isField) setReversalSymbols(vertical, symbols);
  // SHOW SYMBOL lists symbols in the order that they were made, and Ferret starts with the axis that follows the grid.
  const isUpright = vertical.direction !== undefined && horizontal.direction === undefined;
  for (const letter of isUpright ? "YX" : "XY")
    setLimitSymbols(letter, letter === "X" ? horizontal : vertical, symbols);
}

/** PPL$XMIN1, PPL$ZMAX and the like. */
export function setExtremeSymbols(
  letter: string,
  suffix: string,
  { least, greatest }: Extremes,
  symbols: SymbolStore,
): void {
  if (least > greatest) return;
  symbols.set(`PPL$${letter}MIN${suffix}`, general(least, 7));
  symbols.set(`PPL$${letter}MAX${suffix}`, general(greatest, 7));
}

export function setLineSymbols(lines: readonly Polyline[], symbols: SymbolStore): void {
  symbols.set("PPL$LINE_COUNT", String(lines.length).padStart(2));
  lines.forEach(({ x, y }, n) => {
    setExtremeSymbols("X", String(n + 1), extremesOf(x), symbols);
    setExtremeSymbols("Y", String(n + 1), extremesOf(y), symbols);
  });
}

const LEVEL_SYMBOL = /^LEV_(MIN|MAX|NUM|DEL|OPNLEVS|HISTO_LEVELS|CENTERED_LABELS|ALL)$/;

export interface ChosenLevels {
  /** The text that asked for them. */
  readonly written: string;
  readonly values: readonly number[];
  readonly spread: Extremes;
  readonly centred: boolean;
  /** What levels by variance were made of. */
  readonly runs?: VarianceRuns;
}

/** Runs as groups that /LEVELS takes, with the open ends that the levels have: "(-inf)(0,4,2)(4,8,1)(8,12,2)". */
function groupsOf(runs: VarianceRuns, values: readonly number[]): string {
  const groups = runs.map((run) => `(${run.map((number) => withDigits(number, 7)).join()})`).join("");
  return (values[0] === -Infinity ? "(-inf)" : "") + groups + (values.at(-1) === Infinity ? "(inf)" : "");
}

/** An open end is listed as one beyond the data and the levels: (0,20,10)(inf) on values up to 29 is 0,10,20,30. */
function allLevels(values: readonly number[], { least, greatest }: Extremes): string {
  const finite = extremesOf(values);
  const openEnd = (value: number): number =>
    value < 0 ? Math.min(least, finite.least) - 1 : Math.max(greatest, finite.greatest) + 1;
  return values.map((value) => withDigits(Number.isFinite(value) ? value : openEnd(value), 7)).join();
}

export function setLevelSymbols({ written, values, spread, centred, runs }: ChosenLevels, symbols: SymbolStore): void {
  if (values.length === 0) return;
  // SHOW SYMBOL lists them in the order made. After a first plot, Ferret makes LEV_OPNLEVS last.
  const isFirst = !symbols.names.includes("LEV_MIN");
  for (const name of symbols.names) if (LEVEL_SYMBOL.test(name)) symbols.delete(name);
  const text = (value: number): string => (Number.isFinite(value) ? withDigits(value, 7) : "open-ended");
  const step = values[1] - values[0];
  const isEven = values.slice(1).every((value, i) => Math.abs(value - values[i] - step) <= 1e-6 * step);
  const isHistogram = values.length > 1 && !written.includes("(") && written.toUpperCase().includes("H");
  if (isHistogram) symbols.set("LEV_HISTO_LEVELS", values.map(text).join());
  symbols.set("LEV_MIN", text(values[0]));
  symbols.set("LEV_MAX", text(values[values.length - 1]));
  symbols.set("LEV_NUM", String(Math.max(1, values.length - 1)));
  symbols.set("LEV_DEL", values.length === 1 ? "none" : isEven ? text(tidy(step)) : "irregular");
  if (runs && isFirst) symbols.set("LEV_OPNLEVS", groupsOf(runs, values));
  symbols.set("LEV_CENTERED_LABELS", centred ? "on" : "off");
  symbols.set("LEV_ALL", allLevels(values, spread));
  if (runs) symbols.set("LEV_OPNLEVS", groupsOf(runs, values));
}
