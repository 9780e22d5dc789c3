import { illegalLimits, syntaxError } from "../../diagnostics/errors.js";
import { dateOfSeconds, secondsOfDate } from "../../grid/calendar.js";
import { type Dimension, DIMENSIONS, INDEX_LETTERS, WORLD_LETTERS } from "../../grid/dimensions.js";
import { NO_REGION, overlayRegion, type Position, type Region } from "../../grid/region.js";
import { parseLimits } from "../../language/parse.js";
import type { PositionSyntax } from "../../language/syntax.js";
import type { Command, Qualifiers } from "../command.js";
import { REGION_QUALIFIERS, regionOf } from "../context.js";
import type { Invocation } from "../invocation.js";

const SHIFT_QUALIFIERS: Qualifiers = Object.fromEntries(
  [...WORLD_LETTERS, ...INDEX_LETTERS].map((letter) => [
    `D${letter}`,
    `Move the ${letter} limits by one amount, or by lo:hi`,
  ]),
);

function namesDirection(call: Invocation, dimension: Dimension): boolean {
  return call.has(WORLD_LETTERS[dimension]) || call.has(INDEX_LETTERS[dimension]);
}

/** A date moves by hours. */
function moved(position: Position, by: PositionSyntax): Position {
  if (by.kind !== "coordinate") throw syntaxError(`a region cannot move by the date ${by.text}`);
  if (typeof position === "number") return position + by.value;
  return dateOfSeconds("GREGORIAN", secondsOfDate("GREGORIAN", position) + 3600 * by.value);
}

/** The limits that /DX= and its kin make of the present ones, in the directions that they name. */
function shiftedLimits(call: Invocation, present: Region): Region {
  return DIMENSIONS.map((d) => {
    const letter = [WORLD_LETTERS[d], INDEX_LETTERS[d]].find((each) => call.has(`D${each}`));
    const span = letter === undefined ? undefined : parseLimits(call.value(`D${letter}`) ?? "").span;
    if (!span) return undefined;
    const limits = present[d];
    if (limits?.by !== (letter === WORLD_LETTERS[d] ? "world" : "index"))
      throw illegalLimits(`/D${letter} moves the ${letter} limits, and the region has none`);
    const [lo, hi] = [moved(limits.lo, span.lo), moved(limits.hi, span.hi ?? span.lo)];
    // Indices stay whole: /DL=0.5 moves L=1:3 to 2:4.
    if (limits.by === "index") return { by: "index", lo: Math.round(lo as number), hi: Math.round(hi as number) };
    return { by: "world", lo, hi };
  });
}

const SET_REGION: Command = {
  name: "SET REGION",
  usage: "[name]",
  summary: "Sets the limits that later commands use. A name replaces them all, and /@name only those that it has",
  example: "SET REGION/X=130E:80W/Y=20S:20N; SHOW REGION",
  qualifiers: { ...REGION_QUALIFIERS, ...SHIFT_QUALIFIERS },
  run(call, { regions }) {
    // SET REGION name replaces the limits in all directions, and /@name only those that the region has.
    const [name] = call.words;
    const region = [
      name === undefined ? regions.current : regions.require(name),
      ...call.namedRegions.map((each) => regions.require(each)),
      regionOf(call),
    ].reduce(overlayRegion);
    regions.current = overlayRegion(region, shiftedLimits(call, region));
  },
};

const DEFINE_REGION: Command = {
  name: "DEFINE REGION",
  usage: "name",
  summary: "Names a region, for SET REGION name or /@name",
  example: "DEFINE REGION/X=170W:120W/Y=5S:5N nino34; SET REGION nino34",
  qualifiers: { ...REGION_QUALIFIERS, DEFAULT: "Take the present region's other limits too", ...SHIFT_QUALIFIERS },
  run(call, { regions }) {
    const [name] = call.words;
    if (!name) throw syntaxError("DEFINE REGION needs a name");
    const takesAll = call.has("DEFAULT") || call.qualifierNames.length + call.namedRegions.length === 0;
    const kept = regions.current.map((limits, d) =>
      takesAll || namesDirection(call, DIMENSIONS[d]) ? limits : undefined,
    );
    const given = [kept, ...call.namedRegions.map((each) => regions.require(each)), regionOf(call)].reduce(
      overlayRegion,
    );
    // /DX moves the limits just given, or else those that the name had, or else the present ones.
    const before = regions.named.get(name.toUpperCase())?.region ?? NO_REGION;
    const shifted = shiftedLimits(call, [regions.current, before, given].reduce(overlayRegion));
    regions.named.set(name.toUpperCase(), { name, region: overlayRegion(given, shifted) });
  },
};

const CANCEL_REGION: Command = {
  name: "CANCEL REGION",
  usage: "[name]",
  summary: "Removes the limits of the present region, or a named region",
  example: "SET REGION/X=180/Y=0; CANCEL REGION/X",
  qualifiers: {
    ALL: "Remove the limits in all directions, and all named regions",
    ...Object.fromEntries(
      [...INDEX_LETTERS, ...WORLD_LETTERS].map((letter) => [letter, `Remove the limits along ${letter} only`]),
    ),
  },
  run(call, { regions }) {
    const some = DIMENSIONS.some((d) => namesDirection(call, d));
    const without = (region: Region): Region =>
      region.map((limits, d) => (some && !namesDirection(call, DIMENSIONS[d]) ? limits : undefined));
    if (call.has("ALL")) regions.named.clear();
    if (call.argument === "") regions.current = without(regions.current);
    for (const name of call.words) {
      const region = without(regions.require(name));
      if (some) regions.named.set(name.toUpperCase(), { name, region });
      else regions.named.delete(name.toUpperCase());
    }
  },
};

export const REGION_COMMANDS: readonly Command[] = [SET_REGION, DEFINE_REGION, CANCEL_REGION];
