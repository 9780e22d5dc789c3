// The type and attributes of a variable that is new to the file, in Ferret's order.
import { dirname } from "node:path";
import { DEFAULT_MISSING } from "../../datasets/dataset.js";
import type { FixedType } from "../../datasets/netcdf/stored-types.js";
import { adjustmentOf } from "../../datasets/reading.js";
import { shortNameOf } from "../../datasets/store.js";
import { defaultFill, flagOf, holds, isInteger } from "../../datasets/write/stored-values.js";
import type { Plan } from "../../evaluate/plan.js";
import { type Provenance, titleOrText } from "../../evaluate/provenance.js";
import { type Attribute, findAttribute, textAttribute } from "../../grid/attributes.js";
import { coordinate } from "../../grid/cells.js";
import { DIMENSIONS, WORLD_LETTERS } from "../../grid/dimensions.js";
import { dateAt, isTimeAxis } from "../../grid/time.js";
import { formatExtent } from "../../report/coordinates.js";
import { formatDate } from "../../report/dates.js";
import { jointDirections, labelledDataset, subtitleOf, transformAlong } from "../../report/labels.js";
import { unitsSince } from "./axis-attributes.js";
import { notRepresentable } from "./encode.js";
import { reducesOverContext } from "./implied-limits.js";
import { type SaveJob, text } from "./job.js";

const FLAGS = ["missing_value", "_FillValue"];
const PACKING = ["scale_factor", "add_offset"];
/** The attributes of a file's variable that are written without being asked for. */
const WRITTEN_BY_DEFAULT = ["long_name", "units", "history", "calendar", "time_origin", ...PACKING];
/** These tell how the variable lay in the file that it came from. */
const NEVER_WRITTEN = [...FLAGS, "parent_grid", "slab_min_index", "slab_max_index", "_Unsigned", "_Encoding"];

export function ownAttributes({ variable, definition }: Provenance): readonly Attribute[] {
  return (variable ?? definition)?.attributes ?? [];
}

function isDerived({ transforms, regriddings, variable }: Provenance): boolean {
  const { scale, offset } = adjustmentOf(variable);
  return transforms.length > 0 || regriddings.length > 0 || scale !== 1 || offset !== 0;
}

function chosenType({ variable, definition }: Provenance, { options }: SaveJob): FixedType | undefined {
  return (options.type ?? definition?.storedType ?? variable?.outputType) as FixedType | undefined;
}

function isPackedIn(attributes: readonly Attribute[]): boolean {
  return attributes.some(({ name, output }) => PACKING.includes(name) && output !== false);
}

/** A file's variable keeps its type, unless that is an integer which would cut the fractions off its values. */
export function outputType({ provenance }: Plan, job: SaveJob): FixedType {
  const chosen = chosenType(provenance, job);
  const stored = provenance.variable?.storedType ?? "double";
  if (chosen || stored === "char" || stored === "string") return chosen ?? "double";
  const own = ownAttributes(provenance);
  const hasFractions = isDerived(provenance) || own.some(({ name }) => PACKING.includes(name));
  return isInteger(stored) && hasFractions && !isPackedIn(own) ? "double" : job.draft.typeFor(stored);
}

function flagValue(provenance: Provenance, type: FixedType, job: SaveJob): number {
  const own = ownAttributes(provenance);
  const isStoredFlag = provenance.variable && isPackedIn(own) && adjustmentOf(provenance.variable).flags.length === 0;
  const flag = (isStoredFlag ? flagOf({ attributes: own }) : undefined) ?? provenance.missing;
  if (Number.isNaN(flag) && provenance.variable && !isInteger(type)) return DEFAULT_MISSING;
  if (holds(type, flag)) return flag;
  if (provenance.variable && !chosenType(provenance, job)) return defaultFill(type);
  const hint = `The flag is ${flag}. SET VARIABLE/BAD= or LET/BAD= gives another.`;
  throw notRepresentable("attribute missing_value", type, hint);
}

/** A file's variable has the flags that it came with, and gains both if it has none and may now have gaps. */
function flagAttributes({ provenance }: Plan, type: FixedType, hasGaps: boolean, job: SaveJob): Attribute[] {
  const own = ownAttributes(provenance);
  const present = FLAGS.filter((name) => findAttribute(own, name));
  const mayBeMissing = hasGaps || isDerived(provenance) || adjustmentOf(provenance.variable).flags.length > 0;
  const fromNetcdf = provenance.variable && provenance.dataset?.format === "netcdf";
  const names = fromNetcdf && (present.length > 0 || !mayBeMissing) ? present : FLAGS;
  return names
    .filter((name) => findAttribute(own, name)?.output !== false)
    .map((name) => ({ name, type, value: [flagValue(provenance, type, job)] }));
}

/** How Ferret names a reduction that was done in several directions at once. */
const JOINT_CODES: Readonly<Record<string, string>> = { AVE: "AV4", DIN: "IN4" };

/** What was done to the variable that its axes do not show: "Y=0:10N@AVE, box smoothed by 3 pts on X". */
function modification(plan: Plan, { workspace }: SaveJob): string {
  const { kind, definition, written, dataset } = plan.provenance;
  const expression = definition?.expression ?? (kind === "expression" ? written?.expression : undefined);
  const reductions = DIMENSIONS.flatMap((d) => {
    const [extent, transform] = [plan.extents[d], transformAlong(plan, d)];
    if (!extent) return [];
    const limits = `${WORLD_LETTERS[d]}=${formatExtent(extent, workspace.modes, ":")}`;
    if (!transform || !extent.collapsed)
      return expression && reducesOverContext(expression, d, dataset, workspace) ? limits : [];
    const { code, argument } = transform;
    const shown = jointDirections(plan, transform) ? (JOINT_CODES[code] ?? code) : code;
    return `${limits}@${shown}${argument === undefined ? "" : `:${argument}`}`;
  });
  return [...reductions, subtitleOf(plan)].filter((part) => part !== "").join(", ");
}

/** The months from which a climatology was made: "FEB-1980:FEB-2003". */
function climatologyRange({ folded = [] }: Provenance): string {
  const ranges = folded.flatMap(({ axis, lo, hi }) => {
    if (!isTimeAxis(axis)) return [];
    const dates = [lo, hi].map((index) => dateAt(axis, coordinate(axis, index)));
    return dates.map((date) => formatDate(date, { precision: "months", iso: false })).join(":");
  });
  return new Set(ranges).size > 1 ? "Multiple time ranges used" : (ranges[0] ?? "");
}

function origin(provenance: Provenance, { workspace: { paths } }: SaveJob): string {
  const dataset = labelledDataset(provenance);
  if (!dataset) return "";
  const isHere = dirname(paths.resolve(dataset.location)) === paths.workingFolder;
  return `From ${isHere ? shortNameOf(dataset) : paths.display(dataset.location).replace(/^\.\//, "")}`;
}

/** Title and units as they are now. Times get units that other programs read as dates. */
function currentTexts(provenance: Provenance): Record<string, string> {
  const { name, units, time, definition } = provenance;
  const inherited = definition?.title ?? textAttribute(definition?.attributes ?? [], "long_name");
  const dated = time && !/ since /i.test(units) ? unitsSince(units, time) : units;
  return { long_name: inherited || titleOrText(provenance) || name.toUpperCase(), units: dated };
}

function describingAttributes(plan: Plan, type: FixedType | undefined, job: SaveJob): Attribute[] {
  const { provenance } = plan;
  const own = ownAttributes(provenance);
  const texts = currentTexts(provenance);
  const isWritten = ({ name, output }: Attribute): boolean =>
    !NEVER_WRITTEN.includes(name) &&
    (job.options.links.includes(name) || (output ?? (!provenance.variable || WRITTEN_BY_DEFAULT.includes(name))));
  const namesOwnFile =
    provenance.variable &&
    provenance.dataset &&
    textAttribute(own, "history") === `From ${shortNameOf(provenance.dataset)}`;
  const current: Record<string, string> = { ...texts, history: namesOwnFile ? origin(provenance, job) : "" };
  const kept = own
    .filter(isWritten)
    .map((each) =>
      Object.hasOwn(current, each.name) && current[each.name] ? text(each.name, current[each.name]) : each,
    );
  const added = (entries: Record<string, string>): Attribute[] =>
    Object.entries(entries)
      .filter(([name, value]) => value !== "" && !findAttribute(own, name))
      .map(([name, value]) => text(name, value));

  const stored = provenance.variable?.storedType;
  const isConverted =
    type && stored && provenance.dataset?.format === "netcdf" && chosenType(provenance, job) && type !== stored;
  const conversion = `This variable written using Ferret was converted from ${stored?.toUpperCase()} to ${type?.toUpperCase()}`;
  const [history, changes] = [{ history: origin(provenance, job) }, { long_name_mod: modification(plan, job) }];
  const climatology = { climatology_time_range: provenance.name === "" ? "" : climatologyRange(provenance) };
  if (!provenance.variable) return [...added(texts), ...kept, ...added({ ...changes, ...history, ...climatology })];
  const precision = { Ferret_Precision_Note: isConverted ? conversion : "" };
  return [...kept, ...added({ ...precision, ...texts, ...history, ...changes, ...climatology })];
}

/** `type` is nothing for strings. `hasGaps` says that the file has room for more than is written now. */
export function variableAttributes(
  plan: Plan,
  type: FixedType | undefined,
  hasGaps: boolean,
  job: SaveJob,
): Attribute[] {
  return [...(type ? flagAttributes(plan, type, hasGaps, job) : []), ...describingAttributes(plan, type, job)];
}
