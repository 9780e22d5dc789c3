import { syntaxError } from "../../diagnostics/errors.js";
import { startTextFile } from "../../system/text-file.js";
import type { Command } from "../command.js";
import type { Invocation } from "../invocation.js";
import { existingFileOptions } from "./text-file.js";

type OutputStream = "stdout" | "stderr";

function streamsOf(call: Invocation, fallback: readonly OutputStream[]): readonly OutputStream[] {
  const streams = call.words.map((word) => {
    const stream = word.toLowerCase();
    if (stream !== "stdout" && stream !== "stderr") throw syntaxError(word, "The streams are STDOUT and STDERR.");
    return stream;
  });
  return streams.length > 0 ? streams : fallback;
}

const SET_REDIRECT: Command = {
  name: "SET REDIRECT",
  usage: "[STDOUT] [STDERR]",
  summary: "Sends listings, or notes and errors, to a file",
  example: "SET REDIRECT/TEE/CLOBBER/FILE=listing.txt; LIST 1 + 1; CANCEL REDIRECT",
  qualifiers: {
    TEE: "Show them too",
    JOURNAL: "Send them to the journal, as comments",
    FILE: "The file",
    APPEND: "Add to the file",
    CLOBBER: "Replace the file",
  },
  run(call, { paths, printer }) {
    const streams = streamsOf(call, ["stdout"]);
    const file = call.value("FILE");
    if ((file === undefined) === !call.has("JOURNAL"))
      throw syntaxError("SET REDIRECT needs either /FILE= or /JOURNAL");
    const path = file === undefined ? undefined : startTextFile(file, existingFileOptions(call), paths);
    for (const stream of streams) printer.redirections[stream] = { path, tee: call.has("TEE") };
  },
};

const CANCEL_REDIRECT: Command = {
  name: "CANCEL REDIRECT",
  usage: "[STDOUT] [STDERR]",
  summary: "Ends SET REDIRECT",
  example: "CANCEL REDIRECT",
  qualifiers: {},
  run(call, { printer }) {
    for (const stream of streamsOf(call, ["stdout", "stderr"])) printer.redirections[stream] = undefined;
  },
};

export const REDIRECT_COMMANDS: readonly Command[] = [SET_REDIRECT, CANCEL_REDIRECT];
