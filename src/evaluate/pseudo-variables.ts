// I, X, XBOX, XBOXLO and XBOXHI, and their kin in the other directions.
import { ABSTRACT_AXIS, type Axis } from "../grid/axis.js";
import { cellSize, coordinate, lowerEdge, upperEdge } from "../grid/cells.js";
import { type Dimension, DIMENSIONS, INDEX_LETTERS, WORLD_LETTERS } from "../grid/dimensions.js";
import { NO_EXTENTS, wholeAxis } from "../grid/extent.js";
import { lengthOf } from "../grid/slab.js";
import { keyOf, NOWHERE_WHOLE, type Plan } from "./plan.js";
import { provenanceOf } from "./provenance.js";

export interface PseudoVariable {
  readonly name: string;
  readonly dimension: Dimension;
  readonly valueAt: (axis: Axis, index: number) => number;
}

export const PSEUDO_VARIABLES: readonly PseudoVariable[] = DIMENSIONS.flatMap((dimension): PseudoVariable[] => {
  const letter = WORLD_LETTERS[dimension];
  return [
    { name: INDEX_LETTERS[dimension], dimension, valueAt: (_axis, index) => index },
    { name: letter, dimension, valueAt: coordinate },
    { name: `${letter}BOX`, dimension, valueAt: cellSize },
    { name: `${letter}BOXLO`, dimension, valueAt: lowerEdge },
    { name: `${letter}BOXHI`, dimension, valueAt: upperEdge },
  ];
});

const BY_NAME = new Map(PSEUDO_VARIABLES.map((pseudo) => [pseudo.name, pseudo]));

/** M, N, E and F are older than their axes as names of variables. `_M` and the like always mean the pseudo-variable. */
export const SHADOWABLE_NAMES: readonly string[] = ["M", "N", "E", "F"];

export function findPseudoVariable(name: string): PseudoVariable | undefined {
  return BY_NAME.get((name.length === 2 && name[0] === "_" ? name[1] : name).toUpperCase());
}

export function pseudoVariablePlan(pseudo: PseudoVariable, axis: Axis): Plan {
  const name = SHADOWABLE_NAMES.includes(pseudo.name) ? `_${pseudo.name}` : pseudo.name;
  const { dimension, valueAt } = pseudo;
  return {
    extents: NO_EXTENTS.with(dimension, { ...wholeAxis(axis), unbounded: axis === ABSTRACT_AXIS }),
    type: "number",
    provenance: provenanceOf("pseudo", { name, title: name }),
    key: keyOf(name, axis.id),
    whole: NOWHERE_WHOLE,
    read(slab) {
      const values = new Float64Array(lengthOf(slab[dimension]));
      for (let i = 0; i < values.length; i++) values[i] = valueAt(axis, slab[dimension].lo + i);
      return values;
    },
  };
}
