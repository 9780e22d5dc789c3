import { notSupported } from "../../diagnostics/errors.js";
import type { Command } from "../command.js";

export const QUERY: Command = {
  name: "QUERY",
  usage: "text",
  summary: "With /IGNORE, does nothing: a script uses it to check its arguments as they are substituted",
  example: 'DEFINE SYMBOL shape = XY; QUERY/IGNORE ($shape"|XY|XZ|<a map or a section is needed")',
  qualifiers: { IGNORE: "Do nothing with the text" },
  run(call) {
    if (!call.has("IGNORE"))
      throw notSupported(
        "QUERY without /IGNORE, which served Ferret's old graphical interface",
        "RETURN= gives the same facts.",
      );
  },
};
