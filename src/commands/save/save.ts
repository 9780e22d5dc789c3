// SAVE first describes the whole change to the file (a Draft), and only then has it written.
import { statSync } from "node:fs";
import { nameCode } from "../../datasets/cf/name-code.js";
import { findVariable } from "../../datasets/dataset.js";
import { shortNameOf } from "../../datasets/store.js";
import { Draft, legalName } from "../../datasets/write/draft.js";
import { newFile, type OutputFile, storedFile } from "../../datasets/write/netcdf-file.js";
import { invalidCommand } from "../../diagnostics/errors.js";
import { aligned } from "../../evaluate/features/combine.js";
import { checkBounded } from "../../evaluate/load.js";
import type { Plan } from "../../evaluate/plan.js";
import { titleOrText } from "../../evaluate/provenance.js";
import { resolveExpression } from "../../evaluate/resolve.js";
import { textAttribute } from "../../grid/attributes.js";
import { parseExpression } from "../../language/parse.js";
import { contextOf, plansOf } from "../context.js";
import { saveFeatures } from "../features/save.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";
import { addGlobalAttributes, saveAsGlobal, signFile } from "./globals.js";
import type { SaveJob } from "./job.js";
import { type SaveOptions, saveOptionsOf } from "./options.js";
import { ownAttributes } from "./variable-attributes.js";
import { saveVariable } from "./variable.js";

export { SAVE_QUALIFIERS } from "./options.js";

/** The variables that a plan's attributes name as its coordinates, over the same indices. */
function linkedPlans(plan: Plan, call: Invocation, options: SaveOptions, workspace: Workspace): Plan[] {
  const context = contextOf(call, workspace);
  const dataset = plan.provenance.dataset ?? context.dataset;
  const region = plan.extents.map((extent) => extent && { by: "index" as const, lo: extent.lo, hi: extent.hi });
  const names = options.links.flatMap(
    (link) => textAttribute(ownAttributes(plan.provenance), link)?.match(/\S+/g) ?? [],
  );
  return names.flatMap((name) => {
    const inFile = dataset && findVariable(dataset, name);
    if (!inFile && workspace.definitions.named(name).length === 0) return [];
    const reference = parseExpression(inFile ? `'${inFile.name}'` : name);
    return resolveExpression(reference, { ...context, dataset, region, commandRegion: region }, workspace);
  });
}

/** An expression gets a number that follows from its text, or the next one if another expression has that. */
function outputName({ provenance }: Plan, taken: readonly string[], draft: Draft, options: SaveOptions): string {
  if (provenance.kind === "pseudo") return `${provenance.name.toUpperCase()}_`;
  if (provenance.kind === "file" || provenance.kind === "defined")
    return legalName(options.upperCase ? provenance.name.toUpperCase() : provenance.name);
  for (let n = nameCode(titleOrText(provenance)); ; n++) {
    const name = `E${String(n).padStart(3, "0")}`;
    const stored = draft.variable(name);
    if (!taken.includes(name) && (!stored || textAttribute(stored.attributes, "long_name") === titleOrText(provenance)))
      return name;
  }
}

function automaticFileName({ provenance }: Plan): string {
  const variable = (provenance.name || "EXPR").toUpperCase().replace(/\W/g, "_");
  return `F${provenance.dataset ? shortNameOf(provenance.dataset) : ""}${variable}.nc`;
}

async function openOutput(
  name: string,
  call: Invocation,
  options: SaveOptions,
  workspace: Workspace,
): Promise<OutputFile> {
  const path = workspace.paths.resolve(name);
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) throw invalidCommand(`${name} is not an ordinary file`);
  if (existing && options.append) return storedFile(path);
  if (existing && !call.has("CLOBBER"))
    throw invalidCommand(
      `/CLOBBER not specified and file exists: ${name}`,
      "Use /APPEND to add to it, or /CLOBBER to replace it.",
    );
  return newFile(path, options.format);
}

/** These settings change how the values are stored, and never the values. */
function noteUnusedStorage({ format }: OutputFile, options: SaveOptions, { monitor }: Workspace): void {
  const asked = {
    "/DEFLATE": options.deflate > 0,
    "/SHUFFLE": options.shuffle,
    "chunk sizes": options.chunks.some((length) => length !== undefined),
  };
  const names = Object.entries(asked).flatMap(([name, isAsked]) => (isAsked ? name : []));
  if (format !== "netcdf4" && names.length > 0)
    monitor.note(`NetCDF Classic style cannot set compression or chunks, ignoring ${names.join(", ")}`);
  if (format !== "netcdf4") return;
  if (options.shuffle && options.deflate > 0)
    monitor.note("/SHUFFLE cannot be combined with /DEFLATE, and is left out");
  if (options.bigEndian) monitor.note("NetCDF-4 files are written little-endian, ignoring /ENDIAN");
}

function describeChange(plans: readonly Plan[], asGlobal: boolean, job: SaveJob): void {
  const { draft, options } = job;
  const names: string[] = [];
  for (const plan of plans) names.push(outputName(plan, names, draft, options));
  for (const name of names) job.reservedNames.add(name.toUpperCase());
  if (!draft.stored) signFile(job);
  plans.forEach((plan, n) => (asGlobal ? saveAsGlobal : saveVariable)(plan, names[n], job));
  addGlobalAttributes(plans, job);
  // Data alone go into a file in place. Signing it then would change its header, and so cost a copy of it.
  if (draft.variables.length !== draft.stored?.variables.length) signFile(job);
}

/** LIST/FORMAT=CDF, for which SAVE is the alias. */
export async function save(call: Invocation, workspace: Workspace): Promise<void> {
  const options = saveOptionsOf(call, workspace);
  const plans = plansOf(call, workspace).flatMap((plan) => [plan, ...linkedPlans(plan, call, options, workspace)]);
  for (const { extents } of plans) checkBounded(extents);
  const name = options.file ?? automaticFileName(plans[0]);
  const file = await openOutput(name, call, options, workspace);
  try {
    const draft = new Draft(file.format === "netcdf4", file.stored);
    const job: SaveJob = { draft, options, workspace, reservedNames: new Set(), chunks: new Map(), written: new Map() };
    const alignment = call.has("ASGLOBAL") ? undefined : aligned(plans, workspace.monitor);
    if (alignment) saveFeatures(plans, alignment, call, job);
    else describeChange(plans, call.has("ASGLOBAL"), job);
    noteUnusedStorage(file, options, workspace);
    if (!call.has("QUIET")) workspace.printer.inform(` LISTing to file ${name}`);
    const { deflate, shuffle } = options;
    file.write(draft.contents, { deflate, shuffle, chunks: job.chunks }, workspace.monitor);
  } finally {
    file.stored?.close();
  }
}
