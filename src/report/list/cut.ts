// A notebook shows only the start of a long listing, and only that much is computed.
import { slabOf } from "../../grid/extent.js";
import { lengthOf, sizeOf, type Slab } from "../../grid/slab.js";
import type { ListedTable } from "./table.js";

export const MOST_ROWS = 200;
/** The longest line, in characters, whatever /WIDTH says. */
export const MOST_WIDTH = 2000;
/** For the formats that do not thin a wide table to fit. */
const MOST_COLUMNS = 300;

export function firstPart({ listing, across, backwards }: ListedTable, thinsColumns: boolean): Slab {
  const slab = [...slabOf(listing.extents)];
  let rows = MOST_ROWS;
  for (const d of listing.order) {
    const isAcross = d === across?.dimension;
    if (isAcross && thinsColumns) continue;
    const { lo, hi } = slab[d];
    const length = Math.min(lengthOf(slab[d]), isAcross ? MOST_COLUMNS : rows);
    slab[d] = d === backwards ? { lo: hi - length + 1, hi } : { lo, hi: lo + length - 1 };
    if (!isAcross) rows = Math.floor(rows / length);
  }
  return slab;
}

/** How many rows or columns are shown, of how many. */
export type ShownCount = readonly [shown: number, all: number, unit: "rows" | "columns"];

/** Says what was left out, if anything was. */
export function noticeOf(...counts: ShownCount[]): string | undefined {
  const cut = counts.filter(([shown, all]) => shown < all);
  if (cut.length === 0) return undefined;
  const parts = cut.map(([shown, all, unit]) => `${shown} of ${all.toLocaleString("en-US")} ${unit}`).join(" and ");
  return `The first ${parts} are shown. For the rest, give a smaller region or write them all with LIST/FILE=name.`;
}

export function cutNotice({ listing, across }: ListedTable, shown: Slab): string | undefined {
  const whole = slabOf(listing.extents);
  const columns = (slab: Slab): number => (across ? lengthOf(slab[across.dimension]) : 1);
  const rows = (slab: Slab): number => sizeOf(slab) / columns(slab);
  return noticeOf([rows(shown), rows(whole), "rows"], [columns(shown), columns(whole), "columns"]);
}
