// The dimensions of a variable that is new to the file. Names are tried in order, as COADSX81_85 and then
// COADSX81_85_1. The first is taken that the file either lacks, or has with just the coordinates that are needed.
import { encodeAxis } from "../datasets/cf/axes.js";
import { type AxisPart, isWhole } from "../datasets/cf/axis-part.js";
import type { Dataset } from "../datasets/dataset.js";
import { legalName } from "../datasets/write/draft.js";
import { type AxisPlacement, describesAxis, locate, placeOn } from "../datasets/write/placement.js";
import { invalidCommand } from "../diagnostics/errors.js";
import { ABSTRACT_AXIS } from "../grid/axis.js";
import { lowerEdge, upperEdge } from "../grid/cells.js";
import { type Dimension, INDEX_LETTERS, WORLD_LETTERS } from "../grid/dimensions.js";
import { type Extent, selectWithin, wholeAxis } from "../grid/extent.js";
import { positionOn } from "../grid/region.js";
import { lengthOf, type Range } from "../grid/slab.js";
import { dateStyleOf } from "../report/dates.js";
import type { SaveJob } from "./job.js";

/** The cells that /ILIMITS and its kin ask the file to hold, of which the data may fill only some. */
export function allottedRange(extent: Extent, direction: Dimension, { options }: SaveJob): Range {
  const limits = options.allotted[direction];
  if (!limits) return extent;
  const { axis } = extent;
  const qualifier = `/${(limits.by === "index" ? INDEX_LETTERS : WORLD_LETTERS)[direction]}LIMITS`;
  const allotted = selectWithin(wholeAxis(axis), limits);
  const exceeds =
    limits.by === "index"
      ? limits.lo < 1 || limits.hi > axis.size
      : positionOn(axis, limits.lo) < lowerEdge(axis, 1) || positionOn(axis, limits.hi) > upperEdge(axis, axis.size);
  if (!allotted || (exceeds && axis.modulo === undefined))
    throw invalidCommand(`Exceeds grid limits: ${qualifier}`, `Axis ${axis.name} has ${axis.size} points.`);
  if (allotted.lo > extent.lo || allotted.hi < extent.hi)
    throw invalidCommand(
      `Does not encompass data to be written: ${qualifier}`,
      `It gives indices ${allotted.lo}:${allotted.hi}, and the data lie at ${extent.lo}:${extent.hi}.`,
    );
  return allotted;
}

/** Whether the part is all of a dimension that has no coordinates in the file that it came from. */
function isBareDimension(part: AxisPart, { stores }: SaveJob): boolean {
  const { axis, source } = part;
  const counts = axis.spacing.regular && axis.spacing.start === 1 && axis.spacing.step === 1 && !axis.time;
  const isFromFile = stores.datasets.all.some(({ variables }) =>
    variables.some(({ grid, dimensions }) => dimensions && grid.axes.includes(axis)),
  );
  return isWhole(part) && counts && isFromFile && !source;
}

/** The names to try, best first. Part of an axis has its indices added, as in COADSX81_85, with N for a minus. */
function* namesFor(part: AxisPart, { options }: SaveJob): Generator<string> {
  const { axis, direction, range, source, isRecord } = part;
  const isAbstract = axis === ABSTRACT_AXIS;
  const isSpelling = (name: string | undefined): boolean => name?.toUpperCase() === axis.name.toUpperCase();
  const spelled = [source?.name, axis.spelling].find(isSpelling) ?? axis.name;
  const own = isAbstract ? `${WORLD_LETTERS[direction]}AX` : spelled;
  const base = own === "" ? "" : legalName(options.upperCase ? own.toUpperCase() : own);
  const ranged = `${base}${range.lo}_${range.hi}`.replaceAll(/-(?=\d+(_-?\d+)?$)/g, "N");
  if (base === "") for (let n = 1; ; n++) yield `AX${String(n).padStart(3, "0")}`;
  if (options.keepAxisNames || (!isAbstract && (isWhole(part) || isRecord))) yield base;
  if (!isWhole(part)) yield ranged;
  for (let n = 1; ; n++) yield isWhole(part) ? `${base}${n}` : `${ranged}_${n}`;
}

export interface AxisRole {
  /** The variable's name. */
  readonly variable: string;
  /** Data sets can share an axis, and the attributes that count are those in the variable's own. */
  readonly dataset?: Dataset;
  /** Only the slowest direction of a variable can lie on the record dimension. */
  readonly isSlowest: boolean;
  /** Whether this direction may become the record dimension, or add to it. */
  readonly mayGrow: boolean;
  /** Whether the file also has the whole of the axis, as its parent. */
  readonly hasParent: boolean;
  /** Bounds add a dimension, so the others need coordinates to be read back in their own directions. */
  readonly needsDirection?: boolean;
}

export function placeNewAxis(extent: Extent, direction: Dimension, role: AxisRole, job: SaveJob): AxisPlacement {
  const { draft, options, reservedNames, stores } = job;
  const { axis } = extent;
  const datasets = [role.dataset, ...stores.datasets.all];
  const source = datasets.flatMap((dataset) => dataset?.coordinates ?? []).find((each) => each.axis === axis);
  const allotted = allottedRange(extent, direction, job);
  const record = draft.dimensions.find(({ unlimited }) => unlimited);
  const isRecord = role.mayGrow && !record && !options.rigid;
  const isoDates = dateStyleOf(stores.modes).iso === true;
  const part = { axis, direction, source, isRecord, isoDates, range: isRecord ? extent : allotted };

  const [recordName] = namesFor({ ...part, isRecord: true }, job);
  const isOnRecord = record !== undefined && draft.dimension(recordName) === record && axis.name !== "";
  if (isOnRecord && role.mayGrow && describesAxis(record, axis, direction, draft))
    return placeOn(record, extent, role.variable, job);

  for (const name of namesFor(part, job)) {
    const existing = draft.dimension(name);
    if (existing) {
      const isUsable = !existing.unlimited || role.isSlowest;
      const fits =
        isUsable && describesAxis(existing, axis, direction, draft) && locate(existing, axis, allotted, draft);
      if (fits) return placeOn(existing, extent, role.variable, job);
    } else if (!draft.variable(name) && (!reservedNames.has(name.toUpperCase()) || isBareDimension(part, job))) {
      const dimension = draft.addDimension(name, lengthOf(part.range), isRecord);
      const isChild = role.hasParent && !isWhole(part) && !isRecord;
      const isNeeded = role.needsDirection && !reservedNames.has(name.toUpperCase());
      if (options.coordinates && (isNeeded || !isBareDimension(part, job)))
        encodeAxis(draft, dimension, part, isChild ? "child" : options.cells);
      return { dimension, start: extent.lo - part.range.lo, reversed: false };
    }
  }
  throw new Error("the names for an axis ran out");
}
