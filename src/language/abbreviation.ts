/** Ferret reads only this many letters of a command, subcommand or qualifier. */
const SIGNIFICANT_LETTERS = 4;

/** The name that a typed word stands for. An exact match wins, then the first name that fits, so order matters. */
export function expandAbbreviation(typed: string, names: Iterable<string>): string | undefined {
  const word = typed.toUpperCase();
  if (word === "") return undefined;
  const head = word.slice(0, SIGNIFICANT_LETTERS);
  const initial = word.charCodeAt(0);
  let byWord: string | undefined;
  let byHead: string | undefined;
  for (const name of names) {
    if (name.charCodeAt(0) !== initial || !name.startsWith(head)) continue;
    if (name === word) return name;
    if (name.startsWith(word)) byWord ??= name;
    byHead ??= name;
  }
  return byWord ?? byHead;
}
