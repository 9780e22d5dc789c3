// RETURN= between grave accents: facts about an expression, found without reading its values.
import type { Dataset } from "../../datasets/dataset.js";
import { adjustmentOf } from "../../datasets/reading.js";
import { shortNameOf } from "../../datasets/store.js";
import { invalidCommand } from "../../diagnostics/errors.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { IndexOnFeatures } from "../../evaluate/features/selection.js";
import type { Plan } from "../../evaluate/plan.js";
import { titleOrText } from "../../evaluate/provenance.js";
import { resolveExpression } from "../../evaluate/resolve.js";
import type { Context } from "../../evaluate/scope.js";
import { ABSTRACT_AXIS, type Axis, isDepth, isLatitude, isLongitude } from "../../grid/axis.js";
import { coordinate } from "../../grid/cells.js";
import { type Dimension, dimensionOfLetter, DIMENSIONS, F, T, WORLD_LETTERS, X, Z } from "../../grid/dimensions.js";
import { type Extent, slabOf } from "../../grid/extent.js";
import { lengthOf, sizeOf } from "../../grid/slab.js";
import { type Expression, referencesIn, textOf } from "../../language/syntax.js";
import { formatCoordinate } from "../../report/coordinates.js";
import { immediateNumber } from "../../report/immediate-number.js";
import { inText } from "../../report/label-modes.js";
import { COORDINATE_KEYWORDS, featureAnswer } from "../features/return.js";
import type { Workspace } from "../workspace.js";
import { numberedAxisName, numberedGridName } from "./numbered-names.js";
import { statusOf } from "./status.js";

export interface Question {
  readonly expressions: readonly Expression[];
  readonly context: Context;
  readonly precision: number;
  readonly workspace: Workspace;
}

export const FULL_PRECISION = 16;

type ReturnValue = string | number | undefined;

function axisOf(plan: Plan, dimension: Dimension): Axis | undefined {
  return plan.extents[dimension]?.axis;
}

/** Ferret looks for D= in the expression and in its variable's definition, and no deeper. */
function datasetOf({ provenance }: Plan, { expressions, context, workspace }: Question): Dataset | undefined {
  const namedIn = (expression: Expression | undefined): Dataset | undefined => {
    const modifiers = expression ? referencesIn(expression.tree).flatMap((each) => each.modifiers) : [];
    const named = modifiers.find((modifier) => modifier.kind === "dataset");
    return named && workspace.datasets.find(named.name);
  };
  if (!provenance.definition) return provenance.dataset ?? context.dataset;
  const inner = namedIn(provenance.definition.expression) && provenance.dataset;
  return inner ?? namedIn(expressions[0]) ?? context.dataset;
}

function shapeLetters({ extents }: Plan): string {
  const varying = DIMENSIONS.filter((d) => extents[d] && lengthOf(extents[d]) > 1);
  return varying.map((d) => WORLD_LETTERS[d]).join("") || "POINT";
}

function storedTypeOf({ type, provenance }: Plan): string {
  const stored = provenance.variable?.storedType ?? provenance.definition?.storedType;
  return type === "string" ? "CHAR" : (stored ?? "float").toUpperCase();
}

function axisNameOf(axis: Axis, { workspace }: Question): string {
  if (axis.name === "") return numberedAxisName(axis, workspace.grids);
  return workspace.modes.isSet("UPCASE_OUTPUT") ? axis.name : (axis.spelling ?? axis.name);
}

function gridNameOf({ provenance, extents }: Plan, { workspace }: Question): string {
  if (provenance.gridName) return provenance.gridName;
  const axes = extents.map((extent) => extent?.axis);
  const used = DIMENSIONS.filter((d) => axes[d]);
  const isAbstractLine = used.length === 1 && axes[used[0]] === ABSTRACT_AXIS;
  return isAbstractLine ? `${WORLD_LETTERS[used[0]]}ABSTRACT` : numberedGridName(axes, workspace.grids);
}

/** The size of an attribute that is text is its length. */
function sizeOfResult(plan: Plan): number {
  const slab = slabOf(plan.extents);
  const isText = plan.provenance.kind === "attribute" && plan.type === "string" && sizeOf(slab) === 1;
  return isText ? (plan.read(slab)[0] as string).length : sizeOf(slab);
}

/** In the order in which abbreviations are tried. */
const ABOUT_RESULT: Readonly<Record<string, (plan: Plan, question: Question) => ReturnValue>> = {
  SHAPE: shapeLetters,
  SIZE: sizeOfResult,
  BAD: ({ provenance }) => provenance.missing,
  UNITS: ({ provenance }) => provenance.units,
  TITLE: ({ provenance }, { expressions }) =>
    provenance.kind === "pseudo"
      ? textOf(expressions[0]).toUpperCase()
      : titleOrText(provenance) || provenance.name.toUpperCase(),
  GRID: gridNameOf,
  T0: (plan) => axisOf(plan, T)?.time?.originText,
  F0: (plan) => axisOf(plan, F)?.time?.originText,
  CALENDAR: (plan) => (axisOf(plan, T) ?? axisOf(plan, F))?.time?.calendar,
  DSET: (plan, question) => {
    const dataset = datasetOf(plan, question);
    return dataset ? shortNameOf(dataset) : "bad";
  },
  DSETNUM: (plan, question) => {
    const dataset = datasetOf(plan, question);
    return dataset ? question.workspace.datasets.numberOf(dataset) : "bad";
  },
  DSETPATH: (plan, question) => question.workspace.paths.display(datasetOf(plan, question)?.location ?? "bad"),
  DSETTITLE: (plan, question) => datasetOf(plan, question)?.title ?? "bad",
  DTYPE: storedTypeOf,
  NC_SCALE: ({ provenance: { variable } }, { workspace }) =>
    variable ? workspace.datasets.packingOf(variable).scale : 1,
  NC_OFFSET: ({ provenance: { variable } }, { workspace }) =>
    variable ? workspace.datasets.packingOf(variable).offset : 0,
  USER_SCALE: ({ provenance }) => adjustmentOf(provenance.variable).scale,
  USER_OFFSET: ({ provenance }) => adjustmentOf(provenance.variable).offset,
  XMODULO: (plan) => axisOf(plan, X)?.modulo,
  TMODULO: (plan) => axisOf(plan, T)?.modulo,
  ISDEPTH: (plan) => {
    const axis = axisOf(plan, Z);
    if (axis) return Number(isDepth(axis));
    return plan.provenance.kind === "file" ? 0 : "NORMAL";
  },
};

/** These must answer even when the expression cannot be resolved. */
const ABOUT_TEXT: Readonly<Record<string, (question: Question) => ReturnValue>> = {
  STATUS: statusOf,
  ISREADY: (question) => Number(statusOf(question) === "AVAILABLE"),
  DEFINED: ({ expressions, workspace }) =>
    Number(
      expressions.every(({ tree }) => tree.kind === "reference" && workspace.definitions.named(tree.name).length > 0),
    ),
};

function endOf(
  extent: Extent | undefined,
  end: "lo" | "hi",
  by: "world" | "index",
  { workspace }: Question,
): ReturnValue {
  if (by === "index") return extent && !extent.collapsed ? extent[end] : 0;
  if (!extent) return "*";
  const { axis } = extent;
  const value = extent.collapsed ? extent.world[end === "lo" ? 0 : 1] : coordinate(axis, extent[end]);
  return axis.time || isLongitude(axis) || isLatitude(axis)
    ? formatCoordinate(axis, value, inText(workspace.modes), true)
    : value;
}

/** What follows the letter of a direction, as in ISIZE or TSTART. */
const ABOUT_AXIS: Readonly<
  Record<string, (extent: Extent | undefined, by: "world" | "index", question: Question) => ReturnValue>
> = {
  SIZE: (extent) => (extent ? lengthOf(extent) : 1),
  START: (extent, by, question) => endOf(extent, "lo", by, question),
  END: (extent, by, question) => endOf(extent, "hi", by, question),
  UNITS: (extent) => (extent?.axis.trueMonths ? "TRUMONTH" : extent?.axis.units),
  AXIS: (extent, _by, question) => (extent ? axisNameOf(extent.axis, question) : "NORMAL"),
};

export const RETURN_KEYWORDS: readonly string[] = [
  ...Object.keys(ABOUT_RESULT),
  ...Object.keys(ABOUT_TEXT),
  ...[..."IJKLMNXYZTEF"].flatMap((letter) => Object.keys(ABOUT_AXIS).map((word) => letter + word)),
  ...COORDINATE_KEYWORDS,
];

/**
 * A command's indices may be meant for its own, gridded variable, so a collection does not see them:
 * in FILL/L=1/TITLE="`temp,return=dset`" sst, TEMP may be of profiles.
 */
function subjectOf(question: Question): Plan {
  const { expressions, context, workspace } = question;
  try {
    return resolveExpression(expressions[0], context, workspace);
  } catch (error) {
    if (!(error instanceof IndexOnFeatures) || context.region[error.direction]?.by !== "index") throw error;
    const { region, commandRegion } = context;
    const narrowed = {
      region: region.with(error.direction, undefined),
      commandRegion: commandRegion?.with(error.direction, undefined),
    };
    return subjectOf({ ...question, context: { ...context, ...narrowed } });
  }
}

function answer(word: string, question: Question): ReturnValue {
  if (word in ABOUT_TEXT) return ABOUT_TEXT[word](question);
  const plan = subjectOf(question);
  const ofFeatures = featureAnswer(word, plan, question.workspace.modes);
  if (ofFeatures !== undefined) return ofFeatures;
  if (word in ABOUT_RESULT) return ABOUT_RESULT[word](plan, question);
  const { dimension, by } = dimensionOfLetter(word[0]) as NonNullable<ReturnType<typeof dimensionOfLetter>>;
  return ABOUT_AXIS[word.slice(1)](plan.extents[dimension], by, question);
}

export function returnKeyword(keyword: string, question: Question): string {
  const typed = keyword.toUpperCase();
  const word =
    RETURN_KEYWORDS.find((each) => each.startsWith(typed)) ??
    RETURN_KEYWORDS.findLast((each) => typed.startsWith(each));
  if (word === undefined || typed === "") {
    const listed = [
      ...Object.keys(ABOUT_RESULT),
      ...Object.keys(ABOUT_TEXT),
      ...Object.keys(ABOUT_AXIS).map((each) => `*${each}`),
    ];
    throw invalidCommand(
      `RETURN=${keyword}`,
      ...didYouMean(typed, RETURN_KEYWORDS),
      `Use ${listed.join(", ")}, where * is an axis letter.`,
    );
  }
  const value = answer(word, question);
  // PRECISION= is for measures. A count or an index is always whole.
  const precision = /^(.?SIZE|[I-N](START|END)|DSETNUM)$/.test(word) ? FULL_PRECISION : question.precision;
  // No answer is a space, so that "`sst*2,return=units`" is still a value.
  return typeof value === "number" ? immediateNumber(value, precision) : value || " ";
}
