// The words in which a saved variable tells where it came from, and what was done to it.
import { dirname } from "node:path";
import { shortNameOf } from "../datasets/store.js";
import type { Plan } from "../evaluate/plan.js";
import type { Provenance } from "../evaluate/provenance.js";
import { coordinate } from "../grid/cells.js";
import { DIMENSIONS, WORLD_LETTERS } from "../grid/dimensions.js";
import { dateAt, isTimeAxis } from "../grid/time.js";
import { formatExtent } from "../report/coordinates.js";
import { formatDate } from "../report/dates.js";
import { jointDirections, labelledDataset, subtitleOf, transformAlong } from "../report/labels.js";
import { reducesOverContext } from "./implied-limits.js";
import type { SaveJob } from "./job.js";

/** How Ferret names a reduction that was done in several directions at once: sst[x=@AVE,y=@AVE] has X=...@AV4. */
const JOINT_CODES: Readonly<Record<string, string>> = { AVE: "AV4", DIN: "IN4" };

/** What was done to the variable that its axes do not show: "Y=0:10N@AVE, box smoothed by 3 pts on X". */
export function modification(plan: Plan, { stores }: SaveJob): string {
  const { kind, definition, written, dataset } = plan.provenance;
  const expression = definition?.expression ?? (kind === "expression" ? written?.expression : undefined);
  const reductions = DIMENSIONS.flatMap((d) => {
    const [extent, transform] = [plan.extents[d], transformAlong(plan, d)];
    if (!extent) return [];
    const limits = `${WORLD_LETTERS[d]}=${formatExtent(extent, stores.modes, ":")}`;
    if (!transform || !extent.collapsed)
      return expression && reducesOverContext(expression, d, dataset, stores) ? limits : [];
    const { code, argument } = transform;
    const shown = jointDirections(plan, transform) ? (JOINT_CODES[code] ?? code) : code;
    return `${limits}@${shown}${argument === undefined ? "" : `:${argument}`}`;
  });
  return [...reductions, subtitleOf(plan)].filter((part) => part !== "").join(", ");
}

/** The months from which a climatology was made: "FEB-1980:FEB-2003". */
export function climatologyRange({ folded = [] }: Provenance): string {
  const ranges = folded.flatMap(({ axis, lo, hi }) => {
    if (!isTimeAxis(axis)) return [];
    const dates = [lo, hi].map((index) => dateAt(axis, coordinate(axis, index)));
    return dates.map((date) => formatDate(date, { precision: "months", iso: false })).join(":");
  });
  return new Set(ranges).size > 1 ? "Multiple time ranges used" : (ranges[0] ?? "");
}

/** "From coads_climatology". A file in another folder is named with its path. */
export function historyOf(provenance: Provenance, { stores: { paths } }: SaveJob): string {
  const dataset = labelledDataset(provenance);
  if (!dataset) return "";
  const isHere = dirname(paths.resolve(dataset.location)) === paths.workingFolder;
  return `From ${isHere ? shortNameOf(dataset) : paths.display(dataset.location).replace(/^\.\//, "")}`;
}
