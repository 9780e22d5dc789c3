import { FerretError } from "../diagnostics/errors.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { X, Y } from "./dimensions.js";
import { NO_REGION, type Region } from "./region.js";

export interface NamedRegion {
  /** As the user typed it. */
  readonly name: string;
  readonly region: Region;
}

/** Ferret starts with three bands of the Pacific: whole, tropical and narrow. */
function pacific(name: string, south: number, north: number): [string, NamedRegion] {
  const region = NO_REGION.with(X, { by: "world", lo: 130, hi: 290 }).with(Y, { by: "world", lo: south, hi: north });
  return [name, { name, region }];
}

/** The default region of SET REGION, and the named ones of DEFINE REGION. */
export class RegionStore {
  current: Region = NO_REGION;
  /** By name, in capitals. */
  readonly named = new Map([pacific("W", -28.9, 48.6), pacific("T", -23.5, 23.5), pacific("N", -9.8, 9.8)]);

  require(name: string): Region {
    const found = this.named.get(name.toUpperCase());
    if (found) return found.region;
    throw new FerretError(`unknown argument: region ${name}`, { details: didYouMean(name, this.named.keys()) });
  }
}
