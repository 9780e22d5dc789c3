// Fortran namelists, of which a descriptor file is made: `$NAME key = value, ... $END`, or `&NAME ... /`.
import { FerretError } from "../../diagnostics/errors.js";

export interface Namelist {
  /** In capitals, as are the keys. */
  readonly name: string;
  readonly line: number;
  /** The first value of each key, without its quotes. */
  readonly values: ReadonlyMap<string, { readonly text: string; readonly line: number }>;
}

const TOKEN = /'(?:[^']|'')*'|"[^"]*"|!.*|[$&]\w*|[=/]|[^\s,=/!'"$&]+|['"]/g;

export function descriptorError(location: string, line: number | undefined, cause: string): FerretError {
  return new FerretError(
    `error in descriptor file: ${location}${line === undefined ? "" : `, line ${line}`}: ${cause}`,
  );
}

function unquoted(token: string): string {
  return /^['"]/.test(token) ? token.slice(1, -1).replaceAll("''", "'").trim() : token;
}

/** Lines outside a namelist are comments. */
export function parseNamelists(text: string, location: string): Namelist[] {
  const lists: Namelist[] = [];
  let values: Map<string, { text: string; line: number }> | undefined;
  let key: string | undefined;
  for (const [n, content] of text.split(/\r\n?|\n/).entries()) {
    const line = n + 1;
    if (!/^\s*[$&]/.test(content) && (!values || /^\s*\*/.test(content))) continue;
    const tokens = content.match(TOKEN) ?? [];
    for (const [at, token] of tokens.entries()) {
      if (/^(\/|[$&](END)?)$/i.test(token)) values = key = undefined;
      else if (/^[$&]/.test(token)) {
        values = new Map();
        lists.push({ name: token.slice(1).toUpperCase(), line, values });
      } else if (!values || token === "=" || token.startsWith("!")) continue;
      else if (token === "'" || token === '"') throw descriptorError(location, line, "a quotation mark is not closed");
      else if (tokens[at + 1] === "=") key = token.toUpperCase();
      else if (key !== undefined && !values.has(key)) values.set(key, { text: unquoted(token), line });
      else if (key?.match(/^(S_START|S_END|S_DELTA|D_TIME_UNIT)$/))
        throw descriptorError(location, line, `${key} has more than one value. The decimal mark must be a point`);
    }
  }
  return lists;
}
