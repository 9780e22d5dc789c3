const QUOTES = ['"', "_DQ_", "_SQ_"];

/** Whether the text is one quoted string, and not two with something between them. */
function isWrappedIn(text: string, quote: string): boolean {
  if (text.length < 2 * quote.length || !text.startsWith(quote) || !text.endsWith(quote)) return false;
  return !text.slice(quote.length, -quote.length).replaceAll('\\"', "").includes(quote);
}

/** What one pair of quotes encloses, as it was typed, if they enclose the whole text. */
export function insideQuotes(text: string): string | undefined {
  const quote = QUOTES.find((candidate) => isWrappedIn(text, candidate));
  return quote && text.slice(quote.length, -quote.length);
}

/** Takes off one pair of enclosing quotes, if there is one. */
export function unquote(text: string): string {
  return insideQuotes(text)?.replaceAll('\\"', '"') ?? text;
}

/**
 * Takes off the first and last quotes even if others lie between, as in "sst[t="1-jan-1990"]". An escaped quote
 * may follow the last, as in "\"(-10,10,2)"\".
 */
export function unquoteOuter(text: string): string {
  const [, inside, escaped = ""] = /^"(.*?)(?<!\\)"(\\")?$/s.exec(text) ?? [];
  return inside === undefined ? unquote(text) : inside + escaped;
}

/** What SAY prints. A backslash stays unless it hides the start of other syntax: a\;b loses it, and a\(b\) does not. */
export function messageText(text: string): string {
  return (insideQuotes(text) ?? text).replace(/\\([!;/`]|\$(?=[\d*])|\((?=\$))/g, "$1");
}

/** Drops the backslash that hid a character from the parser. */
export function unescape(text: string): string {
  return !text.includes("\\") ? text : text.replace(/\\([!;/'"`$()[\]{},=])/g, "$1");
}

/** The text that a user meant by an argument or by a qualifier's value. */
export function plainText(text: string): string {
  return unescape(unquote(text));
}
