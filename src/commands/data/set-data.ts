import { extname } from "node:path";
import type { AxisOrder } from "../../datasets/cf/directions.js";
import type { Dataset } from "../../datasets/dataset.js";
import { type Decoding, isGridded } from "../../datasets/origin.js";
import { type FerretError, invalidCommand, syntaxError } from "../../diagnostics/errors.js";
import { findDataset, useGridded, useTable } from "../../evaluate/datasets/use.js";
import { dimensionOfLetter } from "../../grid/dimensions.js";
import type { Command } from "../command.js";
import { FEATURE_QUALIFIERS, featureRequestOf, setMasks, usualFeatureRequest } from "../features/settings.js";
import type { Invocation } from "../invocation.js";
import { tableDescriptionOf } from "../tables/open.js";
import { TABLE_QUALIFIERS } from "../tables/options.js";
import type { Workspace } from "../workspace.js";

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

async function use(name: string, call: Invocation, workspace: Workspace): Promise<Dataset | undefined> {
  const { datasets, control, monitor } = workspace;
  const isTable = namesTableFormat(call);
  const reading = READING_QUALIFIERS.filter((each) => call.has(each));
  const describesTable = isTable || reading.length > 0;
  const isDescribed = describesTable || [...DECODING_QUALIFIERS, "FEATURE"].some((each) => call.has(each));
  const found = findDataset({ name, words: call.words, isTable, isDescribed }, workspace);
  if (typeof found !== "string") return found;
  if (extname(found) === ".agg") {
    await control.runCommands(`GO "${found}"`);
    return datasets.current;
  }
  if (isTable || !isGridded(found)) {
    if (call.has("FEATURE")) monitor.note("/FEATURE has no effect on a text or binary file");
    return useTable(found, describesTable, () => tableDescriptionOf(call, workspace), workspace);
  }
  for (const idle of reading) if (idle !== "ORDER") monitor.note(`/${idle} has no effect on a NetCDF file`);
  const request = {
    decoding: decodingOf(call),
    featureType: featureRequestOf(call),
    usualFeatureType: usualFeatureRequest(workspace),
  };
  return useGridded(found, request, workspace);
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
      const dataset = await use(name, call, workspace);
      datasets.current = dataset;
      if (dataset && call.has("TITLE")) dataset.title = call.text("TITLE") ?? "";
      if (dataset) setMasks(dataset, call, workspace);
    }
  },
};
