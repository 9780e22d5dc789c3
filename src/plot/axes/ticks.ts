// Where an axis has ticks, and what they say. Labels never touch.
import type { PlotAxis } from "../figure.js";
import { multiplesWithin, roundStep, steps, tidy } from "../round-numbers.js";
import { textWidth } from "../text.js";
import { formatAngle, formatFixed, formatNumber, formatTogether } from "./notation.js";
import { timeTicks } from "./time-ticks.js";

export interface Tick {
  readonly value: number;
  readonly label: string;
  /** As a fraction of a full tick. */
  readonly length: number;
}

/** The space that an axis has, in pixels. */
export interface LabelSpace {
  readonly length: number;
  readonly fontSize: number;
  readonly vertical: boolean;
}

const MINOR = 0.55;
const MOST_TICKS = 400;
const DEGREE_STEPS = [1, 2, 5, 10, 20, 30, 60, 90, 180, 360];
const SECOND_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800].map((seconds) => seconds / 3600);

export function rangeOf({ start, end }: Pick<PlotAxis, "start" | "end">): [number, number] {
  return [Math.min(start, end), Math.max(start, end)];
}

function labelsFor(values: readonly number[], { notation }: PlotAxis): string[] {
  if (notation.kind === "longitude" || notation.kind === "latitude")
    return values.map((value) => formatAngle(value, notation));
  const decimals = notation.kind === "number" ? notation.decimals : undefined;
  return decimals === undefined ? formatTogether(values) : values.map((value) => formatFixed(value, decimals));
}

function automaticStep({ notation }: PlotAxis, span: number, space: LabelSpace): number {
  const rough = span / Math.max(2.5, space.length / (space.fontSize * (space.vertical ? 4.5 : 6.5)));
  if (notation.kind !== "longitude" && notation.kind !== "latitude") return roundStep(rough);
  const choices = notation.parts ? [...SECOND_STEPS, ...DEGREE_STEPS] : DEGREE_STEPS;
  return (rough > 0.7 * choices[0] && choices.find((step) => step >= 0.8 * rough)) || roundStep(rough);
}

/** The least interval at which labels this far apart leave a gap. */
function fittingInterval(labels: readonly string[], spacing: number, { fontSize, vertical }: LabelSpace): number {
  const size = vertical ? fontSize : Math.max(0, ...labels.map((label) => textWidth(label, fontSize)));
  return Math.max(1, Math.ceil((size + 0.6 * fontSize) / spacing));
}

function linearTicks(axis: PlotAxis, space: LabelSpace): Tick[] {
  const [lo, hi] = rangeOf(axis);
  const given = axis.step !== undefined && (hi - lo) / axis.step <= MOST_TICKS ? axis.step : undefined;
  const step = given ?? automaticStep(axis, hi - lo, space);
  const values = multiplesWithin(lo, hi, step);
  const fitting = fittingInterval(labelsFor(values, axis), (space.length * step) / (hi - lo), space);
  const interval = Math.max(fitting, given ? (axis.labelInterval ?? 1) : 1);
  const labelled = values.filter((value) => Math.round(value / step) % interval === 0);
  const labels = labelsFor(labelled, axis);
  const parts = Math.min(20, axis.minorTicks ?? 0) + 1;
  return multiplesWithin(lo, hi, step / parts).map((value) => {
    const isNear = (other: number): boolean => Math.abs(other - value) < 1e-3 * step;
    return { value, label: labels[labelled.findIndex(isNear)] ?? "", length: values.some(isNear) ? 1 : MINOR };
  });
}

function powerOfTen(exponent: number): string {
  return `10${[...String(exponent)].map((digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(digit)] ?? "⁻").join("")}`;
}

function logarithmicTicks(axis: PlotAxis, space: LabelSpace): Tick[] {
  const [lo, hi] = rangeOf(axis);
  const exponents = steps(Math.floor(Math.log10(lo)), Math.ceil(Math.log10(hi)), 1);
  const decade = space.length / Math.log10(hi / lo);
  const isPlain = lo >= 1e-3 && hi <= 1e5;
  const interval = fittingInterval(["0.001"], decade, space);
  const labelledDigits = isPlain && decade > 14 * space.fontSize ? [1, 2, 5] : [1];
  const ticks = exponents.flatMap((exponent) =>
    steps(1, decade > 30 ? 9 : 1, 1).map((digit) => {
      const value = tidy(digit * 10 ** exponent);
      const label = isPlain ? formatNumber(value) : powerOfTen(exponent);
      const isLabelled = labelledDigits.includes(digit) && exponent % interval === 0;
      return { value, label: isLabelled ? label : "", length: isLabelled || digit === 1 ? 1 : MINOR };
    }),
  );
  const shown = ticks.filter(({ value }) => value >= lo * (1 - 1e-9) && value <= hi * (1 + 1e-9));
  return shown.filter(({ label }) => label).length >= 2 ? shown : linearTicks({ ...axis, step: undefined }, space);
}

export function ticksOf(axis: PlotAxis, space: LabelSpace): Tick[] {
  const { start, end, labelOffset: offset } = axis;
  if (offset) {
    const ticks = ticksOf({ ...axis, start: start + offset, end: end + offset, labelOffset: undefined }, space);
    return ticks.map((tick) => ({ ...tick, value: tick.value - offset }));
  }
  if (axis.log) return logarithmicTicks(axis, space);
  if (axis.notation.kind !== "time") return linearTicks(axis, space);
  const [lo, hi] = rangeOf(axis);
  const ticks = timeTicks(axis.notation, [lo, hi], ((hi - lo) * space.fontSize) / space.length, space.vertical);
  // A span too short to hold a round second is counted in the axis's own units.
  return ticks.length > 0 ? ticks : linearTicks(axis, space);
}
