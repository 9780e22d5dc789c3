// Reads a variable of a series of files. A slab's time steps fall into runs, each of which is one read of one file.
//
//   steps wanted:   2   4   6   8
//   files:        [1 2 3 4 5][6 7 8]     two runs: steps 2 and 4 of the first, and 1 and 3 of the second
import { T } from "../../grid/dimensions.js";
import { type Range, type Slab, withRange } from "../../grid/slab.js";
import type { Values } from "../../grid/values.js";
import type { StoredVariable, VariableAccess } from "../stored.js";
import { countedSlab, readIndexByIndex, type StrideSteps, UNIT_STEPS } from "../strided-slab.js";
import { aggregationError, counterpartIn, mismatchOf, readJoined, timeAxisOf } from "./joining.js";
import type { MemberFiles } from "./member-files.js";
import type { FileSeries, SeriesMember } from "./series.js";

interface Run {
  /** Its places among the steps that are wanted, from 1. */
  readonly places: Range;
  /** Its first and last indices in the file. */
  readonly stored: Range;
}

/** The runs in one file of every `step`th index of a range. A file that holds none is not opened. */
function runsIn(member: SeriesMember, { lo, hi }: Range, step: number, files: MemberFiles): Run[] {
  const { location, places, indicesIn } = member;
  const runs: Run[] = [];
  if (places[0] > hi || places[places.length - 1] < lo) return runs;
  let indices: readonly number[] | undefined;
  for (const [n, joined] of places.entries()) {
    if (joined < lo || joined > hi || (joined - lo) % step !== 0) continue;
    indices ??= indicesIn?.(timeAxisOf(files.at(location)));
    const [place, index] = [(joined - lo) / step + 1, indices?.[n] ?? n + 1];
    const last = runs.at(-1);
    const continued = last?.places.hi === place - 1 && last.stored.hi === index - step ? runs.pop() : undefined;
    runs.push({
      places: { lo: continued?.places.lo ?? place, hi: place },
      stored: { lo: continued?.stored.lo ?? index, hi: index },
    });
  }
  return runs;
}

function readStored(variable: StoredVariable, slab: Slab, steps: StrideSteps | undefined): Values {
  if (!steps) return variable.read(slab);
  return variable.readStrided?.(slab, steps) ?? readIndexByIndex(variable.type, slab, steps, variable.read);
}

/** A variable that does not vary in time comes from the first file alone. */
export function seriesAccess(pattern: StoredVariable, series: FileSeries, variesInTime: boolean): VariableAccess {
  const { members, files, first } = series;
  let latest = pattern;
  // Only a few files are open at a time, so each learns of its share of the reads to come when it is first read.
  let coming: { slabs: readonly Slab[]; steps?: StrideSteps; told: Set<SeriesMember> } | undefined;

  function storedIn(location: string): StoredVariable {
    const variable = counterpartIn(files.at(location), pattern.name);
    const fault = mismatchOf(pattern, variable, T);
    if (fault) throw aggregationError(`${pattern.name} cannot be read from ${location}: ${fault}`);
    return variable as StoredVariable;
  }

  function tell(member: SeriesMember, variable: StoredVariable): void {
    if (!coming || !variable.expect || coming.told.has(member)) return;
    const { slabs, steps, told } = coming;
    told.add(member);
    const shares = slabs.flatMap((slab) =>
      runsIn(member, slab[T], steps?.[T] ?? 1, files).map(({ stored }) => withRange(slab, T, stored)),
    );
    variable.expect(shares, steps);
  }

  function read(slab: Slab, steps?: StrideSteps): Values {
    if (!variesInTime) {
      latest = storedIn(first.location);
      return readStored(latest, slab, steps);
    }
    const parts = [];
    for (const member of members) {
      for (const { places, stored } of runsIn(member, slab[T], steps?.[T] ?? 1, files)) {
        const readRun = (): Values => {
          latest = storedIn(member.location);
          tell(member, latest);
          return readStored(latest, withRange(slab, T, stored), steps);
        };
        parts.push({ range: places, read: readRun });
      }
    }
    return readJoined(pattern.type, countedSlab(slab, steps ?? UNIT_STEPS), T, parts);
  }

  return {
    read: (slab) => read(slab),
    readStrided: read,
    expect(slabs, steps) {
      if (variesInTime) coming = { slabs, steps, told: new Set() };
      else storedIn(first.location).expect?.(slabs, steps);
    },
    chunkShape: pattern.chunkShape,
    latestAttributes: () => latest.attributes,
  };
}
