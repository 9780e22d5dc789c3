// The attributes of a variable that is new to the file, in Ferret's order: flags, those that it had, and new ones.
import { charAttribute } from "../datasets/cf/strings.js";
import { unitsSince } from "../datasets/cf/time-units.js";
import type { FixedType } from "../datasets/netcdf/stored-types.js";
import { shortNameOf } from "../datasets/store.js";
import type { Plan } from "../evaluate/plan.js";
import { type Provenance, titleOrText } from "../evaluate/provenance.js";
import { type Attribute, COORDINATE_DATASET_ATTRIBUTE, findAttribute, textAttribute } from "../grid/attributes.js";
import type { SaveJob } from "./job.js";
import { climatologyRange, historyOf, modification } from "./variable-history.js";
import { chosenType, flagAttributes, FLAGS, ownAttributes, PACKING } from "./variable-type.js";

/** The attributes of a file's variable that are written without being asked for. */
const WRITTEN_BY_DEFAULT = ["long_name", "units", "history", "calendar", "time_origin", ...PACKING];
/** These tell how the variable lay in the file that it came from. */
const NEVER_WRITTEN = [...FLAGS, "parent_grid", "slab_min_index", "slab_max_index", "_Unsigned", "_Encoding"];

/** Title and units as they are now. Times get units that other programs read as dates. */
function currentTexts(provenance: Provenance): Record<string, string> {
  const { name, units, time, definition } = provenance;
  const inherited = definition?.title ?? textAttribute(definition?.attributes ?? [], "long_name");
  const dated = time && !/ since /i.test(units) ? unitsSince(units, time) : units;
  return { long_name: inherited || titleOrText(provenance) || name.toUpperCase(), units: dated };
}

/** Its own attributes that are written, with the present title and units in place of those that it was read with. */
function keptAttributes(provenance: Provenance, job: SaveJob): Attribute[] {
  const { variable, dataset } = provenance;
  const own = ownAttributes(provenance);
  const isWritten = ({ name, output }: Attribute): boolean => {
    if (NEVER_WRITTEN.includes(name) || name === COORDINATE_DATASET_ATTRIBUTE) return false;
    return job.options.links.includes(name) || (output ?? (!variable || WRITTEN_BY_DEFAULT.includes(name)));
  };
  const namesOwnFile = variable && dataset && textAttribute(own, "history") === `From ${shortNameOf(dataset)}`;
  const history = namesOwnFile ? historyOf(provenance, job) : "";
  const current = new Map(Object.entries({ ...currentTexts(provenance), history }));
  return own.filter(isWritten).map((attribute) => {
    const value = current.get(attribute.name);
    return value ? charAttribute(attribute.name, value) : attribute;
  });
}

/** Empty unless /OUTTYPE has changed the type of a NetCDF file's variable. */
function precisionNote(provenance: Provenance, type: FixedType | undefined, job: SaveJob): string {
  const stored = provenance.dataset?.format === "netcdf" ? provenance.variable?.storedType : undefined;
  if (!type || !stored || type === stored || !chosenType(provenance, job)) return "";
  return `This variable written using Ferret was converted from ${stored.toUpperCase()} to ${type.toUpperCase()}`;
}

function describingAttributes(plan: Plan, type: FixedType | undefined, job: SaveJob): Attribute[] {
  const { provenance } = plan;
  const own = ownAttributes(provenance);
  const added = (entries: Record<string, string>): Attribute[] =>
    Object.entries(entries)
      .filter(([name, value]) => value !== "" && !findAttribute(own, name))
      .map(([name, value]) => charAttribute(name, value));

  const kept = keptAttributes(provenance, job);
  const texts = added(currentTexts(provenance));
  const history = added({ history: historyOf(provenance, job) });
  const changes = added({ long_name_mod: modification(plan, job) });
  const climatology = added({ climatology_time_range: provenance.name === "" ? "" : climatologyRange(provenance) });
  if (!provenance.variable) return [...texts, ...kept, ...changes, ...history, ...climatology];
  const precision = added({ Ferret_Precision_Note: precisionNote(provenance, type, job) });
  return [...kept, ...precision, ...texts, ...history, ...changes, ...climatology];
}

/** `type` is nothing for strings. `hasGaps` says that the file holds more cells than are written now. */
export function variableAttributes(
  plan: Plan,
  type: FixedType | undefined,
  hasGaps: boolean,
  job: SaveJob,
): Attribute[] {
  return [...(type ? flagAttributes(plan, type, hasGaps, job) : []), ...describingAttributes(plan, type, job)];
}
