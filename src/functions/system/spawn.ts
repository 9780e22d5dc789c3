import type { SourceFunction } from "../declaration.js";
import { singleString, stringParameter } from "../strings/strings.js";

export const SPAWN: SourceFunction = {
  kind: "source",
  name: "SPAWN",
  summary: "The lines that a shell command prints, as a list of strings",
  example: 'LIST SPAWN("echo hello")',
  parameters: [stringParameter("STR", "The command")],
  lines([command], { spawn }) {
    const lines = spawn(singleString(command, "STR"));
    return lines.length > 0 ? lines : [""];
  },
};
