import { basename } from "node:path";

/** What Ferret calls the data set in a file. Only the extensions that USE can supply are left off. */
export function shortNameOfPath(location: string): string {
  return basename(location).replace(/(?<=.)\.(nc|cdf|des|agg)$/, "");
}
