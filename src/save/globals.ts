// The attributes of the file as a whole.
import { charAttribute } from "../datasets/cf/strings.js";
import { holds, notRepresentable } from "../datasets/write/stored-values.js";
import { invalidCommand } from "../diagnostics/errors.js";
import { load } from "../evaluate/load.js";
import type { Plan } from "../evaluate/plan.js";
import { slabOf } from "../grid/extent.js";
import { shapeOf, sizeOf } from "../grid/slab.js";
import type { SaveJob } from "./job.js";
import { outputType } from "./variable-type.js";

const LONGEST_ATTRIBUTE = 1_000_000;

/** The title, and those attributes of the data sets that SET ATTRIBUTE/OUTPUT has marked. */
export function addGlobalAttributes(plans: readonly Plan[], { draft, options, stores }: SaveJob): void {
  const datasets = new Set(plans.map(({ provenance }) => provenance.dataset ?? stores.datasets.current));
  for (const attribute of [...datasets].flatMap((dataset) => dataset?.attributes ?? [])) {
    const isSignature = attribute.name === "history" || attribute.name === "Conventions";
    if (attribute.output && !isSignature) draft.setAttribute(attribute);
  }
  if (options.title !== undefined) draft.setAttribute(charAttribute("title", options.title));
}

export function saveAsGlobal(plan: Plan, name: string, job: SaveJob): void {
  const slab = slabOf(plan.extents);
  const most = plan.type === "string" ? 1 : LONGEST_ATTRIBUTE;
  if (sizeOf(slab) > most || shapeOf(slab).filter((length) => length > 1).length > 1)
    throw invalidCommand(
      `SAVE/ASGLOBAL cannot write ${name}`,
      `An attribute is one string, or a list of up to ${LONGEST_ATTRIBUTE} numbers along one axis.`,
    );
  const { values } = load(plan, job.monitor);
  if (Array.isArray(values)) return job.draft.setAttribute(charAttribute(name, values[0]));
  const type = job.options.type ?? (plan.provenance.definition?.storedType ? outputType(plan, job) : "double");
  const value = Array.from(values, (each) => (Number.isNaN(each) ? plan.provenance.missing : each));
  if (!value.every((each) => holds(type, each))) throw notRepresentable(`attribute ${name}`, type);
  job.draft.setAttribute({ name, type, value });
}
