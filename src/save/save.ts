// SAVE joins plans to a NetCDF file, in two phases.
//
// 1. Describe. Each plan becomes dimensions, variables and attributes in a Draft, which starts as what the file holds,
//    and a patch that will give its values. datasets/cf has the conventions. All that can be refused without
//    computing is refused here.
// 2. Write. The file's writer pulls the values through the patches, a chunk at a time. Only now is a file touched.
//
//   plans -+- on grids:        variable.ts -+-> Draft -> datasets/write -> file
//          |                   position.ts -+
//          +- of a collection: features.ts -+
//          +- /ASGLOBAL:       globals.ts  -+
import { statSync } from "node:fs";
import { signFile } from "../datasets/cf/signature.js";
import { findVariable } from "../datasets/dataset.js";
import { Draft } from "../datasets/write/draft.js";
import { newFile, type OutputFile, storedFile } from "../datasets/write/netcdf-file.js";
import { invalidCommand } from "../diagnostics/errors.js";
import type { Monitor } from "../diagnostics/monitor.js";
import { aligned } from "../evaluate/features/combine.js";
import { checkBounded } from "../evaluate/load.js";
import type { Plan } from "../evaluate/plan.js";
import { resolveExpression } from "../evaluate/resolve.js";
import type { Context, Scope } from "../evaluate/scope.js";
import { textAttribute } from "../grid/attributes.js";
import { parseExpression } from "../language/parse.js";
import type { SearchPath } from "../system/search-path.js";
import { saveFeatures } from "./features.js";
import { addGlobalAttributes, saveAsGlobal } from "./globals.js";
import type { SaveJob, SaveStores } from "./job.js";
import { automaticFileName, outputName } from "./names.js";
import type { SaveOptions } from "./options.js";
import { positionToSave, savePosition, savesNamedCoordinates } from "./position.js";
import { ownAttributes } from "./variable-type.js";
import { saveVariable } from "./variable.js";

/** The variables that a plan's attributes name as its coordinates, over the same indices. */
function linkedPlans(plan: Plan, context: Context, options: SaveOptions, scope: Scope): Plan[] {
  const dataset = plan.provenance.dataset ?? context.dataset;
  const region = plan.extents.map((extent) => extent && { by: "index" as const, lo: extent.lo, hi: extent.hi });
  const links = options.links.filter((link) => link !== "coordinates" || savesNamedCoordinates(plan, scope));
  const names = links.flatMap((link) => textAttribute(ownAttributes(plan.provenance), link)?.match(/\S+/g) ?? []);
  return names.flatMap((name) => {
    const inFile = dataset && findVariable(dataset, name);
    if (!inFile && scope.definitions.named(name).length === 0) return [];
    const reference = parseExpression(inFile ? `'${inFile.name}'` : name);
    return resolveExpression(reference, { ...context, dataset, region, commandRegion: region }, scope);
  });
}

async function openOutput(name: string, options: SaveOptions, paths: SearchPath): Promise<OutputFile> {
  const path = paths.resolve(name);
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing && !existing.isFile()) throw invalidCommand(`${name} is not an ordinary file`);
  if (existing && options.append) return storedFile(path);
  if (existing && !options.clobber)
    throw invalidCommand(
      `/CLOBBER not specified and file exists: ${name}`,
      "Use /APPEND to add to it, or /CLOBBER to replace it.",
    );
  return newFile(path, options.format);
}

/** These settings change how the values are stored, and never the values. */
function noteUnusedStorage({ format }: OutputFile, options: SaveOptions, monitor: Monitor): void {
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

function describeGridded(plans: readonly Plan[], job: SaveJob): void {
  const { draft, options } = job;
  const names: string[] = [];
  for (const plan of plans) names.push(outputName(plan, names, draft, options));
  for (const name of names) job.reservedNames.add(name.toUpperCase());
  if (!draft.stored) signFile(draft);
  if (options.asGlobal) plans.forEach((plan, n) => saveAsGlobal(plan, names[n], job));
  else {
    const positions = plans.map((plan) => positionToSave(plan, job));
    const saved = plans.map((plan, n) => saveVariable(plan, names[n], job, positions[n] !== undefined));
    plans.forEach((plan, n) => savePosition(plan, positions[n], saved[n], job));
  }
  addGlobalAttributes(plans, job);
  // Data alone go into a file in place. Signing it then would change its header, and so cost a copy of it.
  if (draft.variables.length !== draft.stored?.variables.length) signFile(draft);
}

/** `context` is the one in which the plans were resolved. */
export async function savePlans(
  asked: readonly Plan[],
  context: Context,
  options: SaveOptions,
  stores: SaveStores,
): Promise<void> {
  const { monitor, paths, printer } = stores;
  const plans = asked.flatMap((plan) => [plan, ...linkedPlans(plan, context, options, stores)]);
  for (const { extents } of plans) checkBounded(extents);
  const name = options.file ?? automaticFileName(plans[0]);
  const file = await openOutput(name, options, paths);
  try {
    const draft = new Draft(file.format === "netcdf4", file.stored);
    const job: SaveJob = {
      draft,
      options,
      stores,
      monitor,
      reservedNames: new Set(),
      chunks: new Map(),
      written: new Map(),
    };
    const alignment = options.asGlobal ? undefined : aligned(plans, monitor);
    if (alignment) saveFeatures(plans, alignment, context.region, job);
    else describeGridded(plans, job);
    noteUnusedStorage(file, options, monitor);
    if (!options.quiet) printer.inform(` LISTing to file ${name}`);
    const { deflate, shuffle } = options;
    file.write(draft.contents, { deflate, shuffle, chunks: job.chunks }, monitor);
  } finally {
    file.stored?.close();
  }
}
