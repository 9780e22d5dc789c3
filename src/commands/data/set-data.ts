import { existsSync } from "node:fs";
import { extname } from "node:path";
import type { AxisOrder } from "../../datasets/cf/directions.js";
import type { Dataset } from "../../datasets/dataset.js";
import type { Decoding } from "../../datasets/origin.js";
import { type FerretError, invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import { dimensionOfLetter } from "../../grid/dimensions.js";
import type { Command } from "../command.js";
import { FEATURE_QUALIFIERS, featureRequestOf, isReadAs, setMasks, usualFeatureRequest } from "../features/settings.js";
import type { Invocation } from "../invocation.js";
import { TABLE_QUALIFIERS, tableOrigin } from "../tables/open.js";
import type { Workspace } from "../workspace.js";
import { findDataFile, missingFile } from "./find-file.js";
import { griddedOrigin, install, isGridded, openerOf } from "./open-data.js";

const DECODING_QUALIFIERS = ["ORDER", "STRICT", "REGULART"];
const READING_QUALIFIERS = Object.keys(TABLE_QUALIFIERS).filter((name) => name !== "TITLE");

function orderOf(text: string): AxisOrder {
  const fault = (): FerretError =>
    syntaxError(`/ORDER=${text}`, "Give each of X Y Z T E F at most once, fastest first. A minus sign reverses one.");
  const order = (text.match(/-?./g) ?? []).map((piece) => {
    const letter = dimensionOfLetter(piece.slice(-1));
    if (letter?.by !== "world") throw fault();
    return { direction: letter.dimension, flipped: piece.length > 1 };
  });
  if (new Set(order.map(({ direction }) => direction)).size < order.length) throw fault();
  return order;
}

function decodingOf(call: Invocation): Decoding | undefined {
  if (!DECODING_QUALIFIERS.some((name) => call.has(name))) return undefined;
  return { order: orderOf(call.value("ORDER") ?? ""), strict: call.has("STRICT"), regularTime: call.has("REGULART") };
}

function namesTableFormat(call: Invocation): boolean {
  return call.has("EZ") || !/^(CDF|NETCDF|DES.*)$/i.test(call.value("FORMAT")?.trim() ?? "CDF");
}

/** A bare USE of a file that has grown reads it in the same way, but does not ask again for features that it lacks. */
function earlierDecoding({ origin, features }: Dataset): Decoding | undefined {
  if (!origin || !("decoding" in origin)) return undefined;
  const { decoding } = origin;
  const wasIgnored = !features && decoding.featureType !== undefined && decoding.featureType !== "none";
  return wasIgnored ? { ...decoding, featureType: "declared" } : decoding;
}

async function useGridded(path: string, call: Invocation, workspace: Workspace): Promise<Dataset> {
  const previous = workspace.datasets.atLocation(path);
  const idle = READING_QUALIFIERS.filter((name) => call.has(name) && name !== "ORDER");
  for (const name of idle) workspace.monitor.note(`/${name} has no effect on a NetCDF file`);
  const given = decodingOf(call);
  const earlier = previous && earlierDecoding(previous);
  const featureType = featureRequestOf(call) ?? earlier?.featureType ?? usualFeatureRequest(workspace);
  if (previous && !given && isReadAs(previous, featureType) && !workspace.datasets.isOutOfDate(previous))
    return previous;
  const options = { ...(given ?? earlier), featureType };
  return install(await openerOf(griddedOrigin(path, options, workspace), workspace), previous, workspace);
}

function useTable(path: string, call: Invocation, workspace: Workspace): Dataset {
  const previous = workspace.datasets.atLocation(path);
  if (call.has("FEATURE")) workspace.monitor.note("/FEATURE has no effect on a text or binary file");
  const describesFile = namesTableFormat(call) || READING_QUALIFIERS.some((name) => call.has(name));
  if (previous && !describesFile && !workspace.datasets.isOutOfDate(previous)) return previous;
  return install(
    () => workspace.datasets.open(tableOrigin(path, call, workspace), workspace.monitor),
    previous,
    workspace,
  );
}

/** A whole number is always that of an open data set. Otherwise a file on the search path comes before an open one's name. */
async function use(name: string, call: Invocation, workspace: Workspace): Promise<Dataset | undefined> {
  const { datasets, paths, control } = workspace;
  const isNumber = /^\d+$/.test(name) && !(namesTableFormat(call) && !datasets.find(name));
  const path = isNumber ? undefined : findDataFile(name, paths);
  if (path === undefined) {
    const open = isNumber ? datasets.require(name) : datasets.find(name);
    if (!open) throw missingFile(name, call.words, paths);
    const describesFile =
      namesTableFormat(call) ||
      [...DECODING_QUALIFIERS, ...READING_QUALIFIERS, "FEATURE"].some((each) => call.has(each));
    return describesFile && existsSync(open.location) ? use(open.location, call, workspace) : open;
  }
  if (extname(path) === ".agg") {
    await control.runCommands(`GO "${path}"`);
    return datasets.current;
  }
  return !namesTableFormat(call) && isGridded(path)
    ? useGridded(path, call, workspace)
    : useTable(path, call, workspace);
}

export const SET_DATA: Command = {
  name: "SET DATA",
  usage: "file, ...",
  summary: "Opens data sets, or makes an open one the default",
  example: "USE coads_climatology",
  qualifiers: {
    EZ: "The file is text or plain binary",
    FORMAT: "The file's format: CDF, FREE, DELIMITED, STREAM, UNFORMATTED, or a Fortran format in parentheses",
    SAVE: "Remember which data set is the default",
    RESTORE: "Go back to the default that /SAVE remembered",
    ...TABLE_QUALIFIERS,
    REGULART: "Take the times as evenly spaced from the first to the last",
    STRICT: "Treat an axis with repeated coordinates as invalid, rather than move them apart",
    ...FEATURE_QUALIFIERS,
  },
  async run(call, workspace) {
    const { datasets } = workspace;
    if (call.has("SAVE")) datasets.saved = datasets.current;
    if (call.has("RESTORE")) datasets.current = datasets.saved;
    const names = call.words.filter((name) => name !== "");
    if (names.length === 0 && !call.has("SAVE") && !call.has("RESTORE")) {
      const describesCurrent = call.qualifierNames.some(
        (name) => name in TABLE_QUALIFIERS || name in FEATURE_QUALIFIERS,
      );
      if (!describesCurrent || !datasets.current)
        throw invalidCommand("no data set is named", `For example: ${SET_DATA.example}`);
      names.push(String(datasets.numberOf(datasets.current)));
    }
    for (const name of names) {
      const dataset = (datasets.current = await use(name, call, workspace));
      if (dataset && call.has("TITLE")) dataset.title = call.text("TITLE") ?? "";
      if (dataset) setMasks(dataset, call, workspace);
    }
  },
};
