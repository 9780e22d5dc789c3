import { distance } from "fastest-levenshtein";

/** The candidate that the user most likely meant, if any is near enough. Case does not count. */
export function nearestName(typed: string, candidates: Iterable<string>): string | undefined {
  const wanted = typed.toUpperCase();
  let best: string | undefined;
  let bestDistance = Math.min(3, Math.floor(wanted.length / 3)) + 1;
  const names = [...candidates];
  for (const candidate of names) {
    const apart = distance(wanted, candidate.toUpperCase());
    if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  const hasPart = (name: string): boolean => wanted.length >= 3 && name.toUpperCase().split("_").includes(wanted);
  return best ?? names.find(hasPart);
}

/** No line or one, to spread into an error's details. */
export function didYouMean(typed: string, candidates: Iterable<string>): string[] {
  const near = nearestName(typed, candidates);
  return near === undefined ? [] : [`Did you mean ${near}?`];
}
