// The attributes of the file as a whole.
import { holds } from "../../datasets/write/stored-values.js";
import { invalidCommand } from "../../diagnostics/errors.js";
import { load } from "../../evaluate/load.js";
import type { Plan } from "../../evaluate/plan.js";
import { textAttribute } from "../../grid/attributes.js";
import { MONTH_NAMES } from "../../grid/calendar.js";
import { slabOf } from "../../grid/extent.js";
import { shapeOf, sizeOf } from "../../grid/slab.js";
import { notRepresentable } from "./encode.js";
import { type SaveJob, text } from "./job.js";
import { outputType } from "./variable-attributes.js";

const CONVENTIONS = "CF-1.6";
const LONGEST_ATTRIBUTE = 1_000_000;

function stamp(): string {
  const now = new Date();
  const month = MONTH_NAMES[now.getMonth()];
  return `ferret-kernel ${now.getDate()}-${month[0]}${month.slice(1).toLowerCase()}-${now.getFullYear()}`;
}

/** Adds to the history, and to the conventions if they do not name CF. */
export function signFile({ draft }: SaveJob): void {
  const [history, conventions] = ["history", "Conventions"].map((name) => textAttribute(draft.attributes, name));
  if (!history?.endsWith(stamp())) draft.setAttribute(text("history", history ? `${history},\n${stamp()}` : stamp()));
  if (!conventions?.includes("CF-"))
    draft.setAttribute(text("Conventions", conventions ? `${conventions}, ${CONVENTIONS}` : CONVENTIONS));
}

/** The title, and those attributes of the data sets that SET ATTRIBUTE/OUTPUT has marked. */
export function addGlobalAttributes(plans: readonly Plan[], { draft, options, workspace }: SaveJob): void {
  const datasets = new Set(plans.map(({ provenance }) => provenance.dataset ?? workspace.datasets.current));
  for (const attribute of [...datasets].flatMap((dataset) => dataset?.attributes ?? [])) {
    const isSignature = attribute.name === "history" || attribute.name === "Conventions";
    if (attribute.output && !isSignature) draft.setAttribute(attribute);
  }
  if (options.title !== undefined) draft.setAttribute(text("title", options.title));
}

export function saveAsGlobal(plan: Plan, name: string, job: SaveJob): void {
  const slab = slabOf(plan.extents);
  const most = plan.type === "string" ? 1 : LONGEST_ATTRIBUTE;
  if (sizeOf(slab) > most || shapeOf(slab).filter((length) => length > 1).length > 1)
    throw invalidCommand(
      `SAVE/ASGLOBAL cannot write ${name}`,
      `An attribute is one string, or a list of up to ${LONGEST_ATTRIBUTE} numbers along one axis.`,
    );
  const { values } = load(plan, job.workspace.monitor);
  if (Array.isArray(values)) return job.draft.setAttribute(text(name, values[0]));
  const type = job.options.type ?? (plan.provenance.definition?.storedType ? outputType(plan, job) : "double");
  const value = Array.from(values, (each) => (Number.isNaN(each) ? plan.provenance.missing : each));
  if (!value.every((each) => holds(type, each))) throw notRepresentable(`attribute ${name}`, type);
  job.draft.setAttribute({ name, type, value });
}
