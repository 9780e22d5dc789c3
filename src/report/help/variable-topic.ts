import { shortNameOf } from "../../datasets/store.js";
import { FerretError } from "../../diagnostics/errors.js";
import { type Monitor, SILENT_MONITOR } from "../../diagnostics/monitor.js";
import { expressionText } from "../../evaluate/expression-text.js";
import type { Plan } from "../../evaluate/plan.js";
import { resolveExpression } from "../../evaluate/resolve.js";
import { meaningOf } from "../../evaluate/variable.js";
import { coordinate } from "../../grid/cells.js";
import { DIMENSIONS, INDEX_LETTERS, WORLD_LETTERS } from "../../grid/dimensions.js";
import { NO_REGION } from "../../grid/region.js";
import { parseExpression } from "../../language/parse.js";
import { formatCoordinate } from "../coordinates.js";
import type { LabelModes } from "../label-modes.js";
import type { ReportScope } from "../report-context.js";
import { positionTexts } from "../show/position.js";
import type { Topic } from "./topic.js";

function refuseToCompute(): never {
  throw new FerretError("it depends on values that have not been computed yet");
}

/** Stops at the first sign of real work, for the few functions whose grid depends on their argument's values. */
const NO_COMPUTING: Monitor = { poll: refuseToCompute, progress: refuseToCompute, note() {} };

function gridEntries({ extents }: Plan, modes: LabelModes): [string, string][] {
  return DIMENSIONS.flatMap((d): [string, string][] => {
    const extent = extents[d];
    if (!extent) return [];
    if (extent.unbounded) return [[WORLD_LETTERS[d], "any range that a command gives"]];
    const { axis, lo, hi, collapsed, world } = extent;
    const ends = (collapsed ? world : [coordinate(axis, lo), coordinate(axis, hi)]).map((value) =>
      formatCoordinate(axis, value, modes),
    );
    const indices = collapsed ? "reduced to one value" : `${INDEX_LETTERS[d]}=${lo}:${hi}`;
    return [
      [WORLD_LETTERS[d], `${[...new Set(ends)].join(" to ")}, ${indices}${axis.name ? `, axis ${axis.name}` : ""}`],
    ];
  });
}

/** What is known of a variable without computing it. It is sought in the default data set first. */
export function variableTopic(name: string, stores: ReportScope): Topic | undefined {
  const { datasets } = stores;
  const homes = [datasets.current, ...datasets.all];
  const at = homes.findIndex((dataset) => meaningOf({ name, quoted: false }, dataset, stores));
  const meaning = at < 0 ? undefined : meaningOf({ name, quoted: false }, homes[at], stores);
  if (!meaning || meaning.kind === "pseudo") return undefined;

  const { title = "", units } = meaning.kind === "file" ? meaning.variable : meaning.definition;
  const entries: [string, string][] = units ? [["Units", units]] : [];
  if (meaning.kind === "file") entries.push(["Data set", shortNameOf(meaning.dataset)]);
  else entries.push(["Definition", expressionText(meaning.definition.expression, datasets)]);
  try {
    const context = { dataset: homes[at], region: NO_REGION, interpolate: stores.modes.isSet("INTERPOLATE") };
    const scope = { ...stores, monitor: NO_COMPUTING, spawn: refuseToCompute };
    entries.push(...gridEntries(resolveExpression(parseExpression(name), context, scope), stores.modes));
    // A file's coordinates are read for their extent, with a monitor that lets them be.
    const reading = { ...scope, monitor: SILENT_MONITOR };
    const placed = resolveExpression(parseExpression(name), context, reading);
    entries.push(
      ...positionTexts(placed, reading).map((text, n): [string, string] => [n === 0 ? "Position" : "", text]),
    );
  } catch (error) {
    if (!(error instanceof FerretError)) throw error;
    entries.push(["Grid", `not known: ${error.message}`]);
  }
  return { signature: name.toUpperCase(), summary: title, entries };
}
