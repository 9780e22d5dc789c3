// Opens a file as a data set, with the reader that its contents call for.
import { existsSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { type Descriptor, readDescriptor } from "../../datasets/aggregate/descriptor-file.js";
import type { Dataset } from "../../datasets/dataset.js";
import { kindOfFile } from "../../datasets/netcdf/open.js";
import { type Decoding, type Origin, prepareOrigin } from "../../datasets/origin.js";
import type { Workspace } from "../workspace.js";
import { findDataFile } from "./find-file.js";

/** Whether a file is NetCDF or a descriptor, or by its name ought to be. Any other is read as a table. */
export function isGridded(path: string): boolean {
  const kind = kindOfFile(path);
  return ["classic", "hdf5", "descriptor", "hdf4", "grib"].includes(kind) || /\.(nc4?|cdf|des)(\.gz)?$/i.test(path);
}

/** The files of a descriptor are looked for beside it, and then on the search path. */
function descriptorAt(path: string, { paths, monitor }: Pick<Workspace, "paths" | "monitor">): Descriptor {
  const written = readDescriptor(path);
  const stepFiles = written.stepFiles.map(({ name, ...steps }) => {
    monitor.poll();
    const beside = resolve(dirname(path), name);
    return { name: existsSync(beside) ? beside : (findDataFile(name, paths) ?? beside), ...steps };
  });
  return { ...written, stepFiles };
}

/** How to open a NetCDF or descriptor file. */
export function griddedOrigin(path: string, decoding: Decoding, stores: Pick<Workspace, "paths" | "monitor">): Origin {
  const isDescriptor = kindOfFile(path) === "descriptor" || /\.des$/i.test(path);
  return isDescriptor
    ? { kind: "descriptor", location: path, decoding, descriptor: descriptorAt(path, stores) }
    : { kind: "netcdf", location: path, decoding };
}

/** Loads what the files need, and gives the function that opens them. */
export async function openerOf(
  origin: Origin,
  { datasets, monitor }: Pick<Workspace, "datasets" | "monitor">,
): Promise<() => Dataset> {
  await prepareOrigin(origin);
  return () => datasets.open(origin, monitor);
}

/** Makes what `open` gives the default data set. It takes over the number and the LET/D variables of `previous`. */
export function install(
  open: () => Dataset,
  previous: Dataset | undefined,
  { datasets, definitions }: Workspace,
): Dataset {
  if (previous) {
    const dataset = datasets.replace(previous, open);
    for (const definition of definitions.all.filter(({ owner }) => owner === previous)) {
      definitions.remove(definition);
      definitions.define({ ...definition, owner: dataset });
    }
    return dataset;
  }
  try {
    const dataset = open();
    datasets.add(dataset);
    return dataset;
  } catch (error) {
    datasets.releaseAxes();
    throw error;
  }
}
