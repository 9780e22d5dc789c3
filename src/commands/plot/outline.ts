// POLYGON/XMARK/YMARK: one outline at many points. It keeps its shape on any axes, and as the reader zooms.
import { invalidCommand } from "../../diagnostics/errors.js";
import { resolveExpression } from "../../evaluate/resolve.js";
import { NO_REGION } from "../../grid/region.js";
import { parseExpression } from "../../language/parse.js";
import { plottedValues } from "../../plot/data/plans.js";
import type { Polyline } from "../../plot/geometry/polyline.js";
import { outOfRange } from "../../plot/messages.js";
import type { PlotScope } from "../../plot/stores.js";
import { defaultContext } from "../context.js";
import type { Invocation } from "../invocation.js";

const MOST_VERTICES = 1000;
/** In inches. */
const LARGEST_REACH = 10;

/** The outline of /XMARK and /YMARK, in inches from its point. The region chooses the points, and not the vertices. */
export function markOutline(call: Invocation, scope: PlotScope): Polyline | undefined {
  if (!call.has("XMARK") && !call.has("YMARK")) return undefined;
  const context = { ...defaultContext(scope), region: NO_REGION };
  const [x, y] = ["XMARK", "YMARK"].map((name) => {
    const text = call.raw(name);
    const plan = text ? resolveExpression(parseExpression(text), context, scope) : undefined;
    if (plan?.type !== "number") throw invalidCommand("/XMARK and /YMARK each need a list of numbers");
    return plottedValues(plan, scope.monitor);
  });
  if (x.length !== y.length || x.length < 3 || x.length > MOST_VERTICES)
    throw invalidCommand(`a mark needs 3 to ${MOST_VERTICES} vertices, and has ${x.length} x and ${y.length} y`);
  if (![...x, ...y].every((inches) => Math.abs(inches) <= LARGEST_REACH))
    throw outOfRange("the outline of a mark", `Each vertex must be within ${LARGEST_REACH} inches of its point.`);
  return { x, y };
}
