// CONTOUR: a labelled line at each level of a field.
import { type ColourChanges, numberedPen } from "../colour/pens.js";
import type { Drawing } from "../drawing/drawing.js";
import { thinner } from "../drawing/pens.js";
import type { ContourLayer, Pen } from "../layers.js";
import { contourStyle, type Level } from "../levels.js";
import type { PplusSettings } from "../state.js";
import type { FieldMark } from "./field.js";

/** How many levels an automatic choice aims for. */
export const CONTOUR_COUNT = 10;
const CONTOUR_WEIGHT = 0.9;
const DARK_WEIGHT = 2;
const CONTOUR_DASHES = [0.055, 0.035];

/** For the labels. What is not given is as PPL CONSET has it. */
export interface ContourOptions {
  readonly decimals?: number;
  readonly labelSize?: number;
  readonly labelSpacing?: number;
}

function contourPen(level: Level, usual: Pen, colours: ColourChanges): Pen {
  const { penNumber } = level;
  const pen = thinner(penNumber === undefined ? usual : numberedPen(penNumber, colours), CONTOUR_WEIGHT);
  const look = contourStyle(level);
  return look === "DASH" ? { ...pen, dashes: CONTOUR_DASHES } : thinner(pen, look === "DARK" ? DARK_WEIGHT : 1);
}

export function contourLayer(
  { mesh, values, options }: FieldMark,
  drawing: Drawing,
  settings: PplusSettings,
): ContourLayer {
  const { decimals, labelSize, labelSpacing } = options.contours;
  const levels = (drawing.levels ?? [])
    .filter(({ value }) => Number.isFinite(value))
    .map((level) => ({
      ...level,
      decimals: level.decimals ?? decimals,
      pen: contourPen(level, drawing.lines[0].pen, settings.colours),
    }));
  return {
    kind: "contours",
    mesh,
    levels,
    quantity: values.quantity,
    ...settings.contours,
    labelSize: labelSize ?? settings.contours.labelSize,
    labelSpacing: labelSpacing ?? settings.contours.labelSpacing,
  };
}
