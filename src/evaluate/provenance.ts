// Where a result came from, as facts. report/ puts them into words, and no value ever depends on them.
import { type Dataset, type DataVariable, DEFAULT_MISSING } from "../datasets/dataset.js";
import type { Axis, TimeEncoding } from "../grid/axis.js";
import type { Dimension } from "../grid/dimensions.js";
import type { Extent } from "../grid/extent.js";
import type { Definition } from "./definitions.js";
import { type WrittenExpression, writtenText } from "./expression-text.js";

/** A transform that was applied to a variable. */
export interface AppliedTransform {
  readonly dimension: Dimension;
  readonly code: string;
  readonly argument?: number;
}

/** A change of axis that was applied to a variable. */
export interface AppliedRegridding {
  readonly dimension: Dimension;
  readonly code: string;
  readonly from: Axis;
  readonly to: Axis;
  /** How the user asked for it: with G= and the name of a grid or variable, with GX= and the like, or with a delta. */
  readonly requested: { readonly by: "grid" | "axis" | "delta"; readonly name?: string };
  /** The variable that gave the coordinates, as in GZ(depth)=. */
  readonly auxiliary?: string;
}

/** A grid that is known already: by a name of its own, or as that of a data set's variable. */
export type KnownGrid = { readonly name: string } | { readonly variable: DataVariable; readonly dataset: Dataset };

/** An operator or a function starts this afresh. */
export interface Provenance {
  readonly kind: "file" | "defined" | "pseudo" | "attribute" | "constant" | "expression";
  /** Empty for an expression. */
  readonly name: string;
  /** As given by the file or the user. */
  readonly title?: string;
  /** The expression or the definition that it is the value of. */
  readonly written?: WrittenExpression;
  readonly units: string;
  readonly missing: number;
  /** Set when the values are times. */
  readonly time?: TimeEncoding;
  readonly dataset?: Dataset;
  /** The data set was asked for with D=, here or in a definition, and is not simply the default one. */
  readonly datasetIsNamed?: boolean;
  /** A definition all of whose variables name their own data sets. */
  readonly datasetIsInner?: boolean;
  readonly variable?: DataVariable;
  readonly definition?: Definition;
  /** Empty unless the result lies on a named grid. */
  readonly gridName: string;
  readonly transforms: readonly AppliedTransform[];
  readonly regriddings: readonly AppliedRegridding[];
  /** The grid that regridding led to, if it is one that is known already. */
  readonly regriddedTo?: KnownGrid;
  /** For a climatology, and whatever is made of one: the times that @MOD folded. */
  readonly folded?: readonly Extent[];
}

const NOTHING_APPLIED: readonly never[] = [];

// A loop resolves thousands of small expressions. V8 gives the copy that a spread makes a hidden class of its own, and
// dozens of those slow all the code that they pass through. So the commonest copies name every field.

export function provenanceOf(kind: Provenance["kind"], details: Partial<Provenance> = {}): Provenance {
  return {
    kind,
    name: details.name ?? "",
    title: details.title,
    written: details.written,
    units: details.units ?? "",
    missing: details.missing ?? DEFAULT_MISSING,
    time: details.time,
    dataset: details.dataset,
    datasetIsNamed: details.datasetIsNamed,
    datasetIsInner: details.datasetIsInner,
    variable: details.variable,
    definition: details.definition,
    gridName: details.gridName ?? "",
    transforms: details.transforms ?? NOTHING_APPLIED,
    regriddings: details.regriddings ?? NOTHING_APPLIED,
    regriddedTo: details.regriddedTo,
    folded: details.folded,
  } satisfies Record<keyof Provenance, unknown>;
}

/** The title that was given or, failing that, the expression as Ferret shows it. Empty if there is neither. */
export function titleOrText({ title, written }: Provenance): string {
  return title ?? (written ? writtenText(written) : "");
}
