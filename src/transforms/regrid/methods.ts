import {
  AVE,
  BIN,
  MAX,
  MIN,
  MOD,
  MODMAX,
  MODMIN,
  MODNBD,
  MODNGD,
  MODSUM,
  MODVAR,
  NBIN,
  NGD,
  SUM,
  VAR,
} from "./cell-methods.js";
import type { RegridMethod } from "./declaration.js";
import { IIN } from "./integral.js";
import { ASN, DATE, LIN, NRST, XACT } from "./point-methods.js";

/** In the order of Ferret's SHOW TRANSFORM: its first column, then its second. */
export const REGRID_METHODS: readonly RegridMethod[] = [
  ...[LIN, AVE, XACT, ASN, VAR, MIN, MAX, SUM, NGD, MOD],
  ...[MODVAR, MODNGD, MODNBD, MODSUM, MODMIN, MODMAX, NRST, BIN, NBIN, IIN],
  DATE,
];

/** A name may run on, as @LINEAR and @AVERAGE do, except after MOD, where it would hide a slip. */
export function findRegridMethod(name: string): RegridMethod | undefined {
  return REGRID_METHODS.find(({ code }) => code === name || (code !== "MOD" && name.startsWith(code)));
}
