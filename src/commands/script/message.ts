import { messageText } from "../../language/quotes.js";
import { writeJournal } from "../../report/journal.js";
import type { Command } from "../command.js";
import { openTextFile } from "./text-file.js";

export const MESSAGE: Command = {
  name: "MESSAGE",
  usage: "[text]",
  summary: "Prints a line. Unlike Ferret's, it never waits for a key",
  example: "SAY the answer is `6 * 7`",
  qualifiers: {
    CONTINUE: "Do not wait, which is always so here",
    QUIET: "Do not prompt, which is always so here",
    JOURNAL: "Write to the journal instead",
    ERROR: "Print on standard error",
    OUTFILE: "Write to this file instead",
    APPEND: "Add to the file",
    CLOBBER: "Replace the file",
  },
  run(call, workspace) {
    const text = messageText(call.argument);
    const file = call.value("OUTFILE");
    if (file !== undefined) openTextFile(file, call, workspace.paths)(`${text}\n`);
    else if (call.has("JOURNAL")) writeJournal(`!  ${text}`, workspace);
    else if (call.has("ERROR")) workspace.printer.printError(text);
    else if (text !== "" || call.has("CONTINUE")) workspace.printer.print(text);
  },
};
