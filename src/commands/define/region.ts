import { syntaxError } from "../../diagnostics/errors.js";
import { type Dimension, DIMENSIONS, INDEX_LETTERS, WORLD_LETTERS } from "../../grid/dimensions.js";
import { PLACE_NAMES } from "../../grid/place-limits.js";
import {
  cancelRegion,
  defineRegion,
  type RegionRequest,
  type RegionShift,
  setRegion,
} from "../../grid/region-changes.js";
import type { RegionStore } from "../../grid/region-store.js";
import { parseLimits } from "../../language/parse.js";
import type { PositionSyntax } from "../../language/syntax.js";
import type { Command, Qualifiers } from "../command.js";
import { PLACE_QUALIFIERS, REGION_QUALIFIERS, regionOf } from "../context.js";
import type { Invocation } from "../invocation.js";

const SHIFT_QUALIFIERS: Qualifiers = Object.fromEntries(
  [...WORLD_LETTERS, ...INDEX_LETTERS].map((letter) => [
    `D${letter}`,
    `Move the ${letter} limits by one amount, or by lo:hi`,
  ]),
);

function directionsNamed(call: Invocation): Dimension[] {
  return DIMENSIONS.filter(
    (d) => call.has(WORLD_LETTERS[d]) || call.has(INDEX_LETTERS[d]) || call.has(PLACE_NAMES.at(d) ?? ""),
  );
}

function amountOf(position: PositionSyntax): number {
  if (position.kind !== "coordinate") throw syntaxError(`a region cannot move by the date ${position.text}`);
  return position.value;
}

function shiftOf(call: Invocation, d: Dimension): RegionShift | undefined {
  const by = call.has(`D${WORLD_LETTERS[d]}`) ? "world" : "index";
  const text = call.value(`D${(by === "world" ? WORLD_LETTERS : INDEX_LETTERS)[d]}`);
  const span = text === undefined ? undefined : parseLimits(text).span;
  return span && { by, lo: amountOf(span.lo), hi: amountOf(span.hi ?? span.lo) };
}

function requestOf(call: Invocation, regions: RegionStore): RegionRequest {
  const named = call.namedRegions.map((name) => regions.require(name));
  return { layers: [...named, regionOf(call)], shifts: DIMENSIONS.map((d) => shiftOf(call, d)) };
}

const SET_REGION: Command = {
  name: "SET REGION",
  usage: "[name]",
  summary: "Sets the limits that later commands use. A name replaces them all, and /@name only those that it has",
  example: "SET REGION/X=130E:80W/Y=20S:20N; SHOW REGION",
  qualifiers: { ...REGION_QUALIFIERS, ...SHIFT_QUALIFIERS, ...PLACE_QUALIFIERS },
  run(call, { regions }) {
    setRegion(call.words.at(0), requestOf(call, regions), regions);
  },
};

const DEFINE_REGION: Command = {
  name: "DEFINE REGION",
  usage: "name",
  summary: "Names a region, for SET REGION name or /@name",
  example: "DEFINE REGION/X=170W:120W/Y=5S:5N nino34; SET REGION nino34",
  qualifiers: {
    ...REGION_QUALIFIERS,
    DEFAULT: "Take the present region's other limits too",
    ...SHIFT_QUALIFIERS,
    ...PLACE_QUALIFIERS,
  },
  run(call, { regions }) {
    const [name] = call.words;
    if (!name) throw syntaxError("DEFINE REGION needs a name");
    const takesAll = call.has("DEFAULT") || call.qualifierNames.length + call.namedRegions.length === 0;
    defineRegion(name, requestOf(call, regions), takesAll ? DIMENSIONS : directionsNamed(call), regions);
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
    ...Object.fromEntries(PLACE_NAMES.map((name, d) => [name, `The same as /${WORLD_LETTERS[d]}`])),
  },
  run(call, { regions }) {
    if (call.has("ALL")) regions.named.clear();
    if (call.argument === "") cancelRegion(undefined, directionsNamed(call), regions);
    for (const name of call.words) cancelRegion(name, directionsNamed(call), regions);
  },
};

export const REGION_COMMANDS: readonly Command[] = [SET_REGION, DEFINE_REGION, CANCEL_REGION];
