// Puts one expression into the file: as a new variable, or into the variable of its name.
import { characterDimension, longestString } from "../datasets/cf/strings.js";
import type { Patch } from "../datasets/write/contents.js";
import type { DraftDimension, DraftVariable } from "../datasets/write/draft.js";
import { describesAxis, placeOn } from "../datasets/write/placement.js";
import { FerretError, invalidCommand, notSupported } from "../diagnostics/errors.js";
import { forEachChunk } from "../evaluate/load.js";
import type { Plan } from "../evaluate/plan.js";
import { type Dimension, DIMENSIONS, T, WORLD_LETTERS } from "../grid/dimensions.js";
import { type Extent, slabOf } from "../grid/extent.js";
import { lengthOf } from "../grid/slab.js";
import type { SaveJob } from "./job.js";
import { type AxisRole, placeNewAxis } from "./new-axes.js";
import { addParentGrid } from "./parent-grid.js";
import { patchOf, type PlacedBlock } from "./transfer.js";
import { variableAttributes } from "./variable-attributes.js";
import { outputType } from "./variable-type.js";

/** A direction that a transform has reduced to one value has no dimension in the file. */
function directionsOf({ extents }: Plan): Dimension[] {
  return DIMENSIONS.filter((d) => extents[d] && !extents[d].collapsed);
}

function stringDimension(plan: Plan, name: string, { draft, options, monitor }: SaveJob): DraftDimension {
  let longest = 1;
  forEachChunk(plan, slabOf(plan.extents), monitor, (values) => {
    longest = Math.max(longest, longestString(values as string[]));
  });
  const { stringLength } = options;
  if (stringLength !== undefined && longest > stringLength)
    throw invalidCommand(
      `Strings are length ${longest}: longer than /STRLEN setting of ${stringLength}`,
      `Variable: ${name}`,
    );
  const { variable } = plan.provenance;
  const own = variable?.storedType === "char" ? variable.dimensions?.at(-1) : undefined;
  const length = stringLength ?? Math.max(longest, own?.size ?? 1);
  return characterDimension(draft, length, own?.name);
}

/** A variable of the file, and where a plan lies in it. */
export interface SavedVariable {
  readonly variable: DraftVariable;
  readonly placed: readonly PlacedBlock[];
}

function addVariable(plan: Plan, name: string, job: SaveJob, needsDirection: boolean): SavedVariable {
  const { draft, options, monitor } = job;
  const directions = directionsOf(plan);
  const slowest = directions.at(-1);
  if (directions.includes(T) && slowest !== T && !options.rigid)
    monitor.note("Saving E or F axis with time axis uses /RIGID in time");
  const roleOf = (d: number): AxisRole => ({
    variable: name,
    dataset: plan.provenance.dataset,
    isSlowest: d === slowest,
    mayGrow: d === T && d === slowest && options.coordinates,
    hasParent: false,
    needsDirection,
  });
  const parent = addParentGrid(plan, roleOf, job);
  const placed = directions.map((direction) => {
    const role = { ...roleOf(direction), hasParent: parent.length > 0 };
    return { direction, ...placeNewAxis(plan.extents[direction] as Extent, direction, role, job) };
  });
  for (const { direction, dimension } of placed) {
    const length = options.chunks[direction];
    if (length !== undefined) job.chunks.set(dimension.name, length);
  }

  const dimensions = placed.map(({ dimension }) => dimension).reverse();
  const hasGaps = placed.some(({ direction, dimension }) => {
    const extent = plan.extents[direction] as Extent;
    return lengthOf(extent) < dimension.size || extent.lo < 1 || extent.hi > extent.axis.size;
  });
  const type = plan.type === "string" ? undefined : outputType(plan, job);
  if (!type) dimensions.push(stringDimension(plan, name, job));
  const attributes = [...parent, ...variableAttributes(plan, type, hasGaps, job)];
  return { variable: draft.addVariable({ name, type: type ?? "char", dimensions, attributes }), placed };
}

function placeInStored(plan: Plan, variable: DraftVariable, job: SaveJob): PlacedBlock[] {
  const { name, type, dimensions } = variable;
  if (dimensions.length === 1 && job.draft.coordinateVariable(dimensions[0]) === variable)
    throw invalidCommand(`${name} is an axis of the file`, "LET gives the variable another name.");
  if (type === "string") throw notSupported(`writing into ${name}, a NetCDF-4 variable of strings of any length`);
  if ((type === "char") !== (plan.type === "string"))
    throw invalidCommand(`variable ${name} holds ${type === "char" ? "strings" : "numbers"} in the file`);

  const directions = directionsOf(plan);
  const own = dimensions.slice(0, type === "char" ? -1 : undefined).reverse();
  const fits = (d: Dimension, n: number): boolean => describesAxis(own[n], undefined, d, job.draft);
  if (own.length !== directions.length || !directions.every(fits)) {
    const letters = directions.map((d) => WORLD_LETTERS[d]).reverse();
    throw new FerretError(`dimensions of variable ${name} are inconsistent with the CDF file`, {
      details: [
        `The file has ${name}(${dimensions.map((each) => each.name).join(", ")}). The data lie along (${letters.join(", ")}).`,
      ],
    });
  }
  return directions.map((direction, n) => ({
    direction,
    ...placeOn(own[n], plan.extents[direction] as Extent, name, job),
  }));
}

function overlap(a: Patch, b: Patch): boolean {
  const meets = (start: number, d: number): boolean =>
    start < b.start[d] + b.count[d] && b.start[d] < start + a.count[d];
  return a.variable === b.variable && a.start.every(meets);
}

export function saveVariable(plan: Plan, name: string, job: SaveJob, hasPosition = false): SavedVariable {
  const { draft, options, monitor } = job;
  const found = draft.variable(name);
  const stored = options.upperCase || found?.name === name ? found : undefined;
  const { variable, placed } = stored
    ? { variable: stored, placed: placeInStored(plan, stored, job) }
    : addVariable(plan, name, job, hasPosition);

  const patch = patchOf(plan, variable, placed, monitor);
  const overlaps = draft.patches.some((other) => overlap(other, patch));
  if (overlaps && job.written.get(variable.name) !== plan.key)
    throw invalidCommand(
      `two expressions would both be written as ${variable.name}`,
      "LET gives one of them another name.",
    );
  job.written.set(variable.name, plan.key);
  draft.patches.push(patch);
  return { variable, placed };
}
