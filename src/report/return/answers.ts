// RETURN= between grave accents: facts of an expression, found without reading its values.
//
// A keyword names one of three kinds of item: of the text (STATUS), which must answer even if the expression cannot be
// resolved; of the result (TITLE); or of one direction (ISIZE, TSTART), where a collection answers from its coordinates.
import type { Dataset } from "../../datasets/dataset.js";
import { adjustmentOf } from "../../datasets/reading.js";
import { shortNameOf } from "../../datasets/store.js";
import { invalidCommand } from "../../diagnostics/errors.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { IndexOnFeatures } from "../../evaluate/features/selection.js";
import type { Plan } from "../../evaluate/plan.js";
import { titleOrText } from "../../evaluate/provenance.js";
import { resolveExpression } from "../../evaluate/resolve.js";
import { ABSTRACT_AXIS, type Axis, isDepth } from "../../grid/axis.js";
import { type Dimension, dimensionOfLetter, DIMENSIONS, F, T, WORLD_LETTERS, X, Z } from "../../grid/dimensions.js";
import { slabOf } from "../../grid/extent.js";
import { numberedGridName } from "../../grid/numbered-names.js";
import { lengthOf, sizeOf } from "../../grid/slab.js";
import { type Expression, referencesIn, textOf } from "../../language/syntax.js";
import { FULL_PRECISION, immediateNumber } from "../immediate-number.js";
import { AXIS_ITEMS } from "./axis.js";
import { COORDINATE_KEYWORDS, featureAnswer } from "./features.js";
import type { Question, ReturnValue } from "./question.js";
import { statusOf } from "./status.js";

function axisOf(plan: Plan, dimension: Dimension): Axis | undefined {
  return plan.extents[dimension]?.axis;
}

/**
 * Ferret looks for D= in the expression and in its variable's definition, and no deeper. After
 * `let a = sst[d=1]; let b = a`, A is of data set 1 and B of the default one.
 */
function datasetOf({ provenance }: Plan, { expressions, context, scope }: Question): Dataset | undefined {
  const namedIn = (expression: Expression | undefined): Dataset | undefined => {
    const modifiers = expression ? referencesIn(expression.tree).flatMap((each) => each.modifiers) : [];
    const named = modifiers.find((modifier) => modifier.kind === "dataset");
    return named && scope.datasets.find(named.name);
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

function gridNameOf({ provenance, extents }: Plan, { scope }: Question): string {
  if (provenance.gridName) return provenance.gridName;
  const axes = extents.map((extent) => extent?.axis);
  const used = DIMENSIONS.filter((d) => axes[d]);
  const isAbstractLine = used.length === 1 && axes[used[0]] === ABSTRACT_AXIS;
  return isAbstractLine ? `${WORLD_LETTERS[used[0]]}ABSTRACT` : numberedGridName(axes, scope.grids);
}

/** The size of an attribute that is text is its length. */
function sizeOfResult(plan: Plan): number {
  const slab = slabOf(plan.extents);
  const isText = plan.provenance.kind === "attribute" && plan.type === "string" && sizeOf(slab) === 1;
  return isText ? (plan.read(slab)[0] as string).length : sizeOf(slab);
}

/** In the order in which abbreviations are tried. */
const RESULT_ITEMS: Readonly<Record<string, (plan: Plan, question: Question) => ReturnValue>> = {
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
    return dataset ? question.scope.datasets.numberOf(dataset) : "bad";
  },
  DSETPATH: (plan, question) => question.scope.paths.display(datasetOf(plan, question)?.location ?? "bad"),
  DSETTITLE: (plan, question) => datasetOf(plan, question)?.title ?? "bad",
  DTYPE: storedTypeOf,
  NC_SCALE: ({ provenance: { variable } }, { scope }) => (variable ? scope.datasets.packingOf(variable).scale : 1),
  NC_OFFSET: ({ provenance: { variable } }, { scope }) => (variable ? scope.datasets.packingOf(variable).offset : 0),
  USER_SCALE: ({ provenance }) => adjustmentOf(provenance.variable).scale,
  USER_OFFSET: ({ provenance }) => adjustmentOf(provenance.variable).offset,
  XMODULO: (plan) => axisOf(plan, X)?.modulo && axisOf(plan, X)?.period?.length,
  TMODULO: (plan) => axisOf(plan, T)?.modulo,
  ISDEPTH: (plan) => {
    const axis = axisOf(plan, Z);
    if (axis) return Number(isDepth(axis));
    return plan.provenance.kind === "file" ? 0 : "NORMAL";
  },
};

/** These must answer even when the expression cannot be resolved. */
const TEXT_ITEMS: Readonly<Record<string, (question: Question) => ReturnValue>> = {
  STATUS: statusOf,
  ISREADY: (question) => Number(statusOf(question) === "AVAILABLE"),
  DEFINED: ({ expressions, scope }) =>
    Number(expressions.every(({ tree }) => tree.kind === "reference" && scope.definitions.named(tree.name).length > 0)),
};

export const RETURN_KEYWORDS: readonly string[] = [
  ...Object.keys(RESULT_ITEMS),
  ...Object.keys(TEXT_ITEMS),
  ...[..."IJKLMNXYZTEF"].flatMap((letter) => Object.keys(AXIS_ITEMS).map((word) => letter + word)),
  ...COORDINATE_KEYWORDS,
];

/**
 * A command's indices may be meant for its own, gridded variable, so a collection does not see them:
 * in FILL/L=1/TITLE="`temp,return=dset`" sst, TEMP may be of profiles.
 */
function subjectOf(question: Question): Plan {
  const { expressions, context, scope } = question;
  try {
    return resolveExpression(expressions[0], context, scope);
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
  if (word in TEXT_ITEMS) return TEXT_ITEMS[word](question);
  const plan = subjectOf(question);
  const ofFeatures = featureAnswer(word, plan, question.scope.modes);
  if (ofFeatures !== undefined) return ofFeatures;
  if (word in RESULT_ITEMS) return RESULT_ITEMS[word](plan, question);
  const { dimension, by } = dimensionOfLetter(word[0]) as NonNullable<ReturnType<typeof dimensionOfLetter>>;
  return AXIS_ITEMS[word.slice(1)](plan.extents[dimension], by, question);
}

export function returnKeyword(keyword: string, question: Question): string {
  const typed = keyword.toUpperCase();
  const word =
    RETURN_KEYWORDS.find((each) => each.startsWith(typed)) ??
    RETURN_KEYWORDS.findLast((each) => typed.startsWith(each));
  if (word === undefined || typed === "") {
    const listed = [
      ...Object.keys(RESULT_ITEMS),
      ...Object.keys(TEXT_ITEMS),
      ...Object.keys(AXIS_ITEMS).map((each) => `*${each}`),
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
