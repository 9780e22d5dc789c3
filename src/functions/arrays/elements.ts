// Searches for the values of one variable among those of another.
import { X } from "../../grid/dimensions.js";
import type { Field } from "../../grid/field.js";
import { builtOnce } from "../arguments.js";
import {
  along,
  type Argument,
  ArgumentError,
  type FieldFunction,
  NONE,
  type Parameter,
  resultAxes,
} from "../declaration.js";
import { abstractAxis, isMissing } from "../lines.js";
import type { Scalar } from "../pointwise.js";

/** What two values must share to match. */
type Likeness = (value: Scalar) => Scalar;

const EXACTLY: Likeness = (value) => value;
const IN_ANY_CASE: Likeness = (value) => (typeof value === "string" ? value.toUpperCase() : value);

const PARAMETERS: readonly Parameter[] = [
  { name: "VAR", description: "Numbers or strings", type: "either" },
  { name: "VALUES", description: "The list to look for them in", type: "either" },
];

function checkSameType([sought, list]: readonly Argument[]): void {
  if (sought.type !== list.type) throw new ArgumentError("numbers and strings cannot be compared");
}

/** Where each valid value first stands, from 1. */
function placesIn({ values }: Field, likeness: Likeness): Map<Scalar, number> {
  const places = new Map<Scalar, number>();
  for (let i = values.length - 1; i >= 0; i--) if (!isMissing(values[i])) places.set(likeness(values[i]), i + 1);
  return places;
}

function elementIndex(name: string, remark: string, likeness: Likeness): FieldFunction {
  const placesOnce = builtOnce((list) => placesIn(list, likeness));
  return {
    kind: "field",
    name,
    summary: `Where each value first stands in a list, or missing. ${remark}`,
    example: `LIST ${name}({"cod", "EEL", "ray"}, {"eel", "cod"})`,
    parameters: PARAMETERS,
    axes: resultAxes(along(0)),
    check: checkSameType,
    compute({ fields: [{ values }, list], result }) {
      const places = placesOnce(list);
      for (let i = 0; i < values.length; i++) result.values[i] = places.get(likeness(values[i])) ?? NaN;
    },
  };
}

/** The result is the number, from 1, of the first likeness by which any value matches. */
function membership(name: string, summary: string, likenesses: readonly Likeness[]): FieldFunction {
  return {
    kind: "field",
    name,
    summary,
    example: `LIST ${name}({"cod", "ray"}, {"eel", "cod"})`,
    parameters: PARAMETERS,
    axes: resultAxes(NONE, { [X]: abstractAxis(() => 1) }),
    check: checkSameType,
    compute({ fields: [sought, list], result }) {
      const anyMatches = (likeness: Likeness): boolean => {
        const places = placesIn(list, likeness);
        return sought.values.some((value: Scalar) => places.has(likeness(value)));
      };
      result.values[0] = likenesses.findIndex(anyMatches) + 1;
    },
  };
}

export const ELEMENT_FUNCTIONS: readonly FieldFunction[] = [
  { ...elementIndex("ELEMENT_INDEX", "Letter case is ignored", IN_ANY_CASE), aliases: ["ELEMENT_INDEX_STR"] },
  elementIndex("ELEMENT_INDEX_STR_N", "Letter case matters", EXACTLY),
  {
    ...membership("IS_ELEMENT_OF", "1 if any value is in a list, else 0. Letter case matters", [EXACTLY]),
    aliases: ["IS_ELEMENT_OF_STR"],
  },
  membership("IS_ELEMENT_OF_STR_N", "1 if any string is in a list, 2 if only in another letter case, else 0", [
    EXACTLY,
    IN_ANY_CASE,
  ]),
];
