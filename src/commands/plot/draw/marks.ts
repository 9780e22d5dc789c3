// POLYGON/XMARK/YMARK: one outline at many points. It keeps its shape on any axes, and as the reader zooms.
import { invalidCommand } from "../../../diagnostics/errors.js";
import { resolveExpression } from "../../../evaluate/resolve.js";
import { NO_REGION } from "../../../grid/region.js";
import { parseExpression } from "../../../language/parse.js";
import type { Polyline } from "../../../plot/geometry/polyline.js";
import type { Marker, Pen } from "../../../plot/layers.js";
import { pathThrough } from "../../../plot/markers.js";
import { defaultContext } from "../../context.js";
import type { Invocation } from "../../invocation.js";
import type { Workspace } from "../../workspace.js";
import { outOfRange } from "../options.js";
import { valuesOf } from "./graph.js";

const MOST_VERTICES = 1000;
/** In inches. */
const LARGEST_REACH = 10;

/** The outline of /XMARK and /YMARK, in inches from its point. The region chooses the points, and not the vertices. */
export function markOutline(call: Invocation, workspace: Workspace): Polyline | undefined {
  if (!call.has("XMARK") && !call.has("YMARK")) return undefined;
  const context = { ...defaultContext(workspace), region: NO_REGION };
  const [x, y] = ["XMARK", "YMARK"].map((name) => {
    const text = call.raw(name);
    const plan = text ? resolveExpression(parseExpression(text), context, workspace) : undefined;
    if (plan?.type !== "number") throw invalidCommand("/XMARK and /YMARK each need a list of numbers");
    return valuesOf(plan, workspace);
  });
  if (x.length !== y.length || x.length < 3 || x.length > MOST_VERTICES)
    throw invalidCommand(`a mark needs 3 to ${MOST_VERTICES} vertices, and has ${x.length} x and ${y.length} y`);
  if (![...x, ...y].every((inches) => Math.abs(inches) <= LARGEST_REACH))
    throw outOfRange("the outline of a mark", `Each vertex must be within ${LARGEST_REACH} inches of its point.`);
  return { x, y };
}

export function markerOf({ x, y }: Polyline, pen: Pen, filled: boolean, outlined: boolean): Marker {
  const reach = Math.max(...Array.from(x, Math.abs), ...Array.from(y, Math.abs)) || Number.MIN_VALUE;
  const vertices = Array.from(x, (across, i) => [across / reach, -y[i] / reach] as const);
  const outline = outlined ? pen.colour : undefined;
  return { path: `${pathThrough(vertices)}Z`, vertices, size: 2 * reach, filled, pen, outline };
}
