// Moves values from the faces of cells to their centres, by index, one direction at a time.
import { FerretError } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import type { Dimension } from "../../grid/dimensions.js";
import { type Extent, extentOver } from "../../grid/extent.js";
import { layoutAlong, type Range, shapeOf, sizeOf, type Slab } from "../../grid/slab.js";
import type { Numbers } from "../../grid/values.js";
import { intoPeriod } from "../../place/periods.js";
import { readSlab } from "../load.js";
import { keyOf, type Plan } from "../plan.js";

export interface HalfStep {
  readonly dimension: Dimension;
  /** All the faces and all the centres that the grids have. */
  readonly faces: Extent;
  readonly centres: Extent;
  /** Centre n lies at face n plus this. */
  readonly offset: number;
  /** After how many faces they come round again, if they do. */
  readonly period?: number;
}

/** What a missing face beside a good one counts as: a wall with no flow through it, or nothing. */
export type MissingFace = "wall" | "ignored";

export function limitsInside(): FerretError {
  return new FerretError("illegal limits: the components lack the neighbours that moving them to the centres needs", {
    details: ["Put horizontal limits on the result: LET east = EASTWARD(u,v); LIST east[lon=140w,lat=0]."],
  });
}

function facesOf({ extents }: Plan, { dimension, faces }: HalfStep): Range {
  const { reach } = extents[dimension] as Extent;
  return Number.isFinite(reach.lo) ? reach : faces;
}

/** The centres that have both their faces in a plan. At the edge of the grid one is enough. */
export function centresWithin(plan: Plan, step: HalfStep): Range {
  const { faces, centres, offset } = step;
  const given = facesOf(plan, step);
  const lo = given.lo === faces.lo ? Math.floor(given.lo - offset) : Math.ceil(given.lo - offset);
  const hi = given.hi === faces.hi ? Math.ceil(given.hi - offset) : Math.floor(given.hi - offset);
  const isInOtherPeriod = given.lo < faces.lo || given.hi > faces.hi;
  return isInOtherPeriod ? { lo, hi } : { lo: Math.max(lo, centres.lo), hi: Math.min(hi, centres.hi) };
}

export function atCentres(source: Plan, step: HalfStep, range: Range, missing: MissingFace, monitor: Monitor): Plan {
  const { dimension, offset, period = Infinity } = step;
  const given = facesOf(source, step);
  function faceAt(index: number): number {
    if (index >= given.lo && index <= given.hi) return index;
    if (period <= given.hi - given.lo + 1) return intoPeriod(index, given.lo, period);
    return index < given.lo ? given.lo : given.hi;
  }
  const share = missing === "wall" ? 0.5 : 1;

  function read(slab: Slab): Numbers {
    const { inner, length, outer } = layoutAlong(shapeOf(slab), dimension);
    const [before, after] = [Math.floor, Math.ceil].map((round) =>
      Int32Array.from({ length }, (_, n) => faceAt(round(slab[dimension].lo + n + offset))),
    );
    const needed = Int32Array.from([...before, ...after]).sort();
    const [lo, hi] = [needed[0], needed[needed.length - 1]];
    const values = readSlab(source, slab.with(dimension, { lo, hi }), monitor) as Numbers;
    const results = new Float64Array(sizeOf(slab));
    for (let block = 0, to = 0; block < outer; block++) {
      const first = block * (hi - lo + 1) - lo;
      for (let n = 0; n < length; n++) {
        for (let i = 0; i < inner; i++) {
          const a = values[(first + before[n]) * inner + i];
          const b = values[(first + after[n]) * inner + i];
          results[to++] = Number.isNaN(a) ? share * b : Number.isNaN(b) ? share * a : (a + b) / 2;
        }
      }
    }
    return results;
  }

  return {
    extents: source.extents.with(dimension, extentOver(step.centres.axis, range)),
    type: "number",
    provenance: { ...source.provenance, gridName: "" },
    key: keyOf("centred", dimension, offset, period, given.lo, given.hi, missing, source.key),
    whole: source.whole,
    read,
  };
}
