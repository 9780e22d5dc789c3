// Lines such as "LATITUDE = 12.5N" above a text table, which are its global attributes.
import { SILENT_MONITOR } from "../../diagnostics/monitor.js";
import type { Attribute } from "../../grid/attributes.js";
import type { Source } from "../sources/source.js";
import { numberIn } from "../text/numbers.js";
import { TextFile } from "../text/text-file.js";

const MOST_LINES = 1000;
const ENTRY = /^[\s#*%!/"]*(\p{L}[\p{L}\d _.()-]*?)\s*[:=][\s,;]*(.*?)[\s,;"]*$/u;
const ROW = /^[\s"]*[-+.\d]/;

export function readPreamble(source: Source): Attribute[] {
  const file = new TextFile(source, SILENT_MONITOR);
  const attributes: Attribute[] = [];
  for (let [offset, count] = [0, 0]; offset < file.bytes.length && count < MOST_LINES; count++) {
    const line = file.lineAt(offset);
    if (ROW.test(line)) break;
    offset = file.skipLines(offset);
    const [, name, text] = ENTRY.exec(line) ?? [];
    // A row that starts with a word and goes on to a time of day has a colon too.
    if (!text || (/\d$/.test(name) && /^\d\d/.test(text) && line.includes(`${name}:${text}`))) continue;
    const number = /^0\d/.test(text) ? undefined : numberIn(text, ".");
    attributes.push(
      number === undefined ? { name, type: "char", value: text } : { name, type: "double", value: [number] },
    );
  }
  return attributes;
}
