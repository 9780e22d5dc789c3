// The global attributes that say what wrote a file, and by which conventions.
import { textAttribute } from "../../grid/attributes.js";
import { MONTH_NAMES } from "../../grid/calendar.js";
import type { Draft } from "../write/draft.js";
import { charAttribute } from "./strings.js";

const CONVENTIONS = "CF-1.6";

function stamp(): string {
  const now = new Date();
  const month = MONTH_NAMES[now.getMonth()];
  return `ferret-kernel ${now.getDate()}-${month[0]}${month.slice(1).toLowerCase()}-${now.getFullYear()}`;
}

/** Adds to the history, and to the conventions if they do not name CF. */
export function signFile(draft: Draft): void {
  const history = textAttribute(draft.attributes, "history");
  const conventions = textAttribute(draft.attributes, "Conventions");
  const set = (name: string, value: string): void => draft.setAttribute(charAttribute(name, value));
  if (!history?.endsWith(stamp())) set("history", history ? `${history},\n${stamp()}` : stamp());
  if (!conventions?.includes("CF-")) set("Conventions", conventions ? `${conventions}, ${CONVENTIONS}` : CONVENTIONS);
}

/** Ferret starts no new line in the history of a collection: "From ERDDAP, ferret-kernel 1-Jan-2030". */
export function signOnOneLine(draft: Draft): void {
  signFile(draft);
  const history = textAttribute(draft.attributes, "history") ?? "";
  draft.setAttribute(charAttribute("history", history.replace(/\n(?=.*$)/, " ")));
}
