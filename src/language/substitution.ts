// The text that Ferret replaces before it parses a command. It works on characters and not on the grammar's trees,
// because what it puts in may be any part of a command: half a name, a qualifier, or several commands.
//
//   substituteArguments   $1  ($12)  $*     the arguments of the running script, from the left
//   substituteSymbols     ($name)           symbols, from the right, so that ($a($n)) works
//   substituteGraves      `expression`      values, from the left
//
// session/expand.ts calls them in that order. An argument or a symbol may be followed by an edit, between two of the
// same delimiter, which checks and translates its value:
//
//   $1"1|red>2|blue>4|<red or blue"
//      │ └─ options ─┘ └─ the error if none fits
//      └─ if it is not given
import { FerretError, invalidCommand, syntaxError } from "../diagnostics/errors.js";
import { LIMITS } from "../diagnostics/limits.js";

export interface ScriptArguments {
  readonly name: string;
  /** Without their quotes. A blank one counts as not given. */
  readonly values: readonly string[];
  /** All of them, as typed. */
  readonly text: string;
}

const EDIT_DELIMITERS = new Set('"%#&!');

/** An edit such as `default|option>replacement|*>other|<message`, in its parts. */
interface SymbolEdit {
  /** For a value that is not given. */
  readonly fallback: string;
  /** For a value that no option matches: `>other|red|blue`. */
  readonly otherwise?: string;
  readonly options: readonly string[];
  readonly message?: string;
}

function editOf(text: string): SymbolEdit {
  const hasOptions = text.includes("|");
  const messageStart = hasOptions || text.startsWith("<") ? text.indexOf("<") : -1;
  const message = messageStart < 0 ? undefined : text.slice(messageStart + 1);
  const [first, ...options] = (messageStart < 0 ? text : text.slice(0, messageStart)).split("|");
  if (options.at(-1) === "") options.pop();
  if (!hasOptions || !first.startsWith(">")) return { fallback: first, options, message };
  return { fallback: "", otherwise: first.slice(1), options, message };
}

function applyEdit(value: string | undefined, text: string, what: string): string {
  const { fallback, otherwise, options, message } = editOf(text);
  const refuse = (found: string): FerretError => {
    if (message) return new FerretError(message);
    const choices = options.length > 0 ? [`The choices are: ${options.join(", ")}`] : [];
    return invalidCommand(`Valid value needed for ${what}`, found, ...choices);
  };

  if (value === undefined) {
    if (fallback === "") throw refuse("It was missing or empty.");
    return fallback;
  }
  // Only the first asterisk of a replacement stands for the value, so `*>**2` doubles it.
  const replacing = (replacement: string): string => replacement.replace("*", () => value);
  if (options.length === 0) return fallback.startsWith("*>") ? replacing(fallback.slice(2)) : value;
  for (const option of options) {
    const arrow = option.indexOf(">");
    const pattern = (arrow < 0 ? option : option.slice(0, arrow)).trim();
    if (pattern !== "*" && pattern.toUpperCase() !== value.trim().toUpperCase()) continue;
    return arrow < 0 ? value : replacing(option.slice(arrow + 1));
  }
  if (otherwise) return otherwise;
  throw refuse(`It was: ${value}`);
}

/** The edit that starts at a position, and where it ends. */
function editAt(text: string, start: number): { edit?: string; end: number } {
  const delimiter = text[start];
  // A dollar sign is a delimiter too, unless it starts the next argument: $1$red$, but $1$2$3.
  const opens = delimiter === "$" ? /[^\d*(`]/.test(text[start + 1] ?? "0") : EDIT_DELIMITERS.has(delimiter);
  const close = opens ? text.indexOf(delimiter, start + 1) : -1;
  return close < 0 ? { end: start } : { edit: text.slice(start + 1, close), end: close + 1 };
}

/** Inside parentheses, an edit whose closing delimiter was left out ends at the parenthesis. */
function enclosedEditAt(text: string, start: number): { edit?: string; end: number } {
  const closed = editAt(text, start);
  const parenthesis = text.indexOf(")", start);
  if (text[closed.end] === ")" || parenthesis < 0 || !EDIT_DELIMITERS.has(text[start])) return closed;
  if (closed.edit !== undefined && closed.end < parenthesis) {
    const stray = text.slice(closed.end, parenthesis).trim();
    if (stray !== "") throw syntaxError(`stray characters at symbol end: ${stray}`);
    return { edit: closed.edit, end: parenthesis };
  }
  return { edit: text.slice(start + 1, parenthesis), end: parenthesis };
}

function argumentValue(args: ScriptArguments, key: string): string | undefined {
  if (key === "*") return args.text || undefined;
  const value = Number(key) === 0 ? args.name : args.values[Number(key) - 1];
  return value?.trim() ? value : undefined;
}

/** Replaces `$1`, `($12)`, `$*` and their edited forms. One that has no value is refused or, if asked, left. */
export function substituteArguments(
  text: string,
  args: ScriptArguments,
  absent: "refuse" | "leave" = "refuse",
): string {
  // Single quotes hide a dollar sign, which shell commands such as awk need.
  const reference = /(?<!\\)(\(?)\$(\d\d?|\*)|(?<!\w)'[^']*'/g;
  let result = "";
  let done = 0;
  for (let match = reference.exec(text); match; match = reference.exec(text)) {
    const [, open, key] = match;
    if (key === undefined) continue;
    const { edit, end } = editAt(text, reference.lastIndex);
    const enclosed = open !== "" && text[end] === ")" && key !== "*";
    const value = argumentValue(args, key);
    if (edit === undefined && value === undefined && key !== "*") {
      if (absent === "leave") continue;
      throw invalidCommand(`Value needed for argument ${key} in command`, `GO ${args.name} ${args.text}`);
    }
    const replacement = edit === undefined ? (value ?? "") : applyEdit(value, edit, `argument $${key}`);
    result += text.slice(done, match.index) + (enclosed ? "" : open) + replacement;
    done = reference.lastIndex = enclosed ? end + 1 : end;
  }
  return result + text.slice(done);
}

/** Replaces `($name)` and its edited forms, from the right, so that one symbol may spell the name of another. */
export function substituteSymbols(
  text: string,
  lookUp: (name: string) => string | undefined,
  inScript = false,
): string {
  let result = text;
  for (
    let start = result.lastIndexOf("($");
    start >= 0;
    start = start === 0 ? -1 : result.lastIndexOf("($", start - 1)
  ) {
    const [written, name] = /^\s*([\w$.*]*)\s*/.exec(result.slice(start + 2)) as RegExpExecArray;
    const { edit, end } = enclosedEditAt(result, start + 2 + written.length);
    if (result[end] !== ")" || result[start - 1] === "\\") continue;
    // A number is a script's argument that an inner symbol has spelled: ($($n)).
    if (/^\d+$/.test(name) && inScript) continue;
    const value = lookUp(name) ?? "";
    const replacement =
      edit === undefined ? value : applyEdit(value.trim() ? value : undefined, edit, `symbol ${name}`);
    result = result.slice(0, start) + replacement + result.slice(end + 1);
    if (result.length > LIMITS.commandLength) break;
  }
  return result;
}

/** Replaces each expression between grave accents with its value. A doubled accent stands for a single one. */
export function substituteGraves(text: string, evaluate: (expression: string) => string): string {
  return text.replace(/\\`|``|`([^`]*)(`?)/g, (whole, expression: string | undefined, close: string) => {
    if (expression === undefined) return whole === "``" ? "`" : whole;
    if (close === "") throw syntaxError("unpaired quotation marks, grave accent or brackets", `No \` closes ${whole}`);
    return evaluate(expression);
  });
}
