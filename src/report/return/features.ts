// What RETURN= says of a collection's coordinates.
import { invalidCommand } from "../../diagnostics/errors.js";
import type { Plan } from "../../evaluate/plan.js";
import { WORLD_LETTERS, Z } from "../../grid/dimensions.js";
import { formatCoordinate } from "../coordinates.js";
import { selectedRange } from "../features/ranges.js";
import type { LabelModes } from "../label-modes.js";
import type { ReturnValue } from "./question.js";

export const COORDINATE_KEYWORDS = ["XCOORD", "YCOORD", "ZCOORD", "TCOORD"];

/** Nothing where the ordinary answer holds. */
export function featureAnswer(word: string, { features }: Plan, modes: LabelModes): ReturnValue {
  const [direction, question] = [WORLD_LETTERS.indexOf(word[0]), word.slice(1)];
  const coordinate = features?.dataset.features.coordinates[direction];
  if (COORDINATE_KEYWORDS.includes(word)) {
    if (!features) throw invalidCommand(`Variable is not on a DSG grid in a DSG dataset: RETURN=${word}`);
    return coordinate?.variable.name.toUpperCase() ?? "none";
  }
  if (!coordinate || coordinate.tier.level > features.selection.tier.level) return undefined;
  if (question === "UNITS") return coordinate.scale.units;
  if (question !== "START" && question !== "END") return undefined;
  const ends = selectedRange(features.dataset.features, features.selection, coordinate);
  const value = question === "START" ? ends?.[0] : ends?.[1];
  if (value === undefined) return "bad";
  return direction === Z ? value : formatCoordinate(coordinate.scale, value, modes, true);
}
