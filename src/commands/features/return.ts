// What RETURN= says of a collection's coordinates.
import { invalidCommand } from "../../diagnostics/errors.js";
import type { Plan } from "../../evaluate/plan.js";
import { WORLD_LETTERS, Z } from "../../grid/dimensions.js";
import type { ModeStore } from "../../language/modes.js";
import { formatCoordinate } from "../../report/coordinates.js";
import { selectedRange } from "../../report/features/ranges.js";

export const COORDINATE_KEYWORDS = ["XCOORD", "YCOORD", "ZCOORD", "TCOORD"];

/** Nothing where the ordinary answer holds. */
export function featureAnswer(word: string, { features }: Plan, modes: ModeStore): string | number | undefined {
  const [direction, question] = [WORLD_LETTERS.indexOf(word[0]), word.slice(1)];
  const coordinate = features?.dataset.features.coordinates[direction];
  if (COORDINATE_KEYWORDS.includes(word)) {
    if (!features) throw invalidCommand(`Variable is not on a DSG grid in a DSG dataset: RETURN=${word}`);
    return coordinate?.variable.name.toUpperCase() ?? "none";
  }
  if (!coordinate || coordinate.tier.level > features.selection.tier.level) return undefined;
  if (question === "UNITS") return coordinate.scale.units;
  if (question !== "START" && question !== "END") return undefined;
  const value = selectedRange(features.dataset.features, features.selection, coordinate)?.[
    question === "START" ? 0 : 1
  ];
  if (value === undefined) return "bad";
  return direction === Z ? value : formatCoordinate(coordinate.scale, value, modes, true);
}
