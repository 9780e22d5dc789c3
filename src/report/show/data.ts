// SHOW DATA in Ferret's layout.
import { type Dataset, type DataVariable, DEFAULT_MISSING } from "../../datasets/dataset.js";
import type { Definition } from "../../evaluate/definitions.js";
import { numberAttribute } from "../../grid/attributes.js";
import type { Axis } from "../../grid/axis.js";
import { type Dimension, DIMENSIONS, INDEX_LETTERS, T, WORLD_LETTERS } from "../../grid/dimensions.js";
import { type Extent, extentOver } from "../../grid/extent.js";
import { formatLatitude, notationOf } from "../coordinates.js";
import { coordinateRangeLines, featureIndices, featureTypeLines, impliedFlags } from "../features/show.js";
import type { LabelModes } from "../label-modes.js";
import { remarkOf } from "../labels.js";
import { withDigits } from "../numbers.js";
import type { ReportScope } from "../report-context.js";
import { attributeLines } from "./attributes.js";
import { briefCoordinate, endsOf } from "./axis.js";
import { definitionLines, shownName } from "./definitions.js";
import { gridName, shownDimensions } from "./grid.js";
import { aggregationKind, memberLines } from "./members.js";
import { positionsIn } from "./position.js";

export type DataContext = ReportScope;

/** From names alone, through the table of variables, to their grids and the data set's own details. */
type DataDetail = "brief" | "usual" | "variables" | "full" | "attributes";

export interface DataListingOptions {
  readonly detail: DataDetail;
  /** Whether to name the files of an aggregation. */
  readonly members: boolean;
}

const TITLE_WIDTH = 31;
const RULE = ` ${"-".repeat(30)}`;

/** The part of an axis that a variable fills. */
export function extentOfVariable({ grid, ranges }: DataVariable, dimension: Dimension): Extent | undefined {
  const axis = grid.axes[dimension];
  return axis && extentOver(axis, ranges?.[dimension] ?? { lo: 1, hi: axis.size });
}

export function definitionsOf(dataset: Dataset, { definitions }: DataContext): Definition[] {
  return definitions.all.filter(({ owner }) => owner === dataset).reverse();
}

/** Ranges line up on their colons, as far as there is room before them. */
function columns(cells: readonly string[]): string {
  const indented = cells.map((cell) => " ".repeat(Math.max(0, 3 - Math.max(1, cell.indexOf(":")))) + cell);
  return indented.reduce((line, cell, n) => (line === "" ? cell : `${line} `.padEnd(10 * n) + cell), "");
}

/** A collection's "tot 34" starts two places to the left of its column, even over the end of the title. */
function withTotalsMoved(line: string, ranges: readonly string[]): string {
  const total = ranges.find((range) => range.startsWith("tot"));
  const at = total ? line.lastIndexOf(total) : -1;
  return total ? `${line.slice(0, at - 2)}${total}  ${line.slice(at + total.length)}` : line;
}

/** A name too long for its column has a line to itself. */
function variableLines(
  dataset: Dataset,
  variable: DataVariable,
  dimensions: readonly Dimension[],
  modes: LabelModes,
): string[] {
  const ranges = dimensions.map((d) => {
    const extent = extentOfVariable(variable, d);
    return featureIndices(dataset, variable, d) ?? (extent ? `${extent.lo}:${extent.hi}` : "...");
  });
  const rest = withTotalsMoved(`${variable.title.slice(0, TITLE_WIDTH).padEnd(TITLE_WIDTH)}${columns(ranges)}`, ranges);
  const name = shownName(variable.name, modes);
  const remark = remarkOf(variable);
  return [
    // What an ensemble says of its members is set apart from their own variables.
    ...(name.toUpperCase() === "MEMBER_DSET" ? [RULE] : []),
    ...(name.length > 8 ? [` ${name}`, `          ${rest}`] : [` ${name.padEnd(8)} ${rest}`]),
    ...(remark ? [`       (${remark})`] : []),
  ];
}

function edgeText(axis: Axis, edge: number, modes: LabelModes): string {
  return notationOf(axis, modes) === "latitude" ? formatLatitude(edge, -3) : briefCoordinate(axis, edge, modes);
}

/** Both flags, if they differ. In a NetCDF file NaN is missing too, wherever the file names no flag. */
function flagsText({ format }: Dataset, { missing, attributes }: DataVariable): string {
  const fill = numberAttribute(attributes, "_FillValue");
  const isUnnamed =
    format === "netcdf" && fill === undefined && numberAttribute(attributes, "missing_value") === undefined;
  const flags = Number.isNaN(missing) || isUnnamed ? [missing || DEFAULT_MISSING, NaN] : [missing, fill ?? missing];
  return [...new Set(flags.map((flag) => withDigits(flag, 7)))].join(" & ");
}

function typeLines({ format }: Dataset, { type, conversion }: DataVariable): string[] {
  const kind = type === "string" ? "TEXT" : "NUMERIC";
  const line = `            Data type = ${kind}`;
  if (format === "delimited") return [line, `            Conversion /TYPE=${conversion ?? kind}`];
  return type === "string" ? [line] : [];
}

function gridLines(dataset: Dataset, variable: DataVariable, modes: LabelModes): string[] {
  const { units, grid } = variable;
  const limits = DIMENSIONS.map((d) => {
    const extent = d === T || dataset.features ? undefined : extentOfVariable(variable, d);
    return extent
      ? `${WORLD_LETTERS[d]}=${extent.world.map((edge) => edgeText(extent.axis, edge, modes)).join(":")}  `
      : "";
  });
  return [
    ...typeLines(dataset, variable),
    `             ${units || " "} on grid ${gridName(grid)} with ${impliedFlags(dataset, variable) ?? flagsText(dataset, variable)} for missing data`,
    `             ${limits.join("")}`,
  ];
}

function timeRangeLines({ variables, features }: Dataset, modes: LabelModes): string[] {
  if (features) return [...coordinateRangeLines(features, modes), " "];
  const extent = variables.map((variable) => extentOfVariable(variable, T)).find(Boolean);
  return extent ? [`  time range: ${[...new Set(endsOf(extent.axis, modes, extent))].join(" to ")}`, " "] : [];
}

function titleLines({ title, format, aggregation }: Dataset): string[] {
  const isSeries = format === "aggregate" && aggregation?.direction === "T";
  const titles = [title, isSeries ? `T-aggregation of ${aggregation.members.length} netCDF files` : ""];
  const lines = titles.filter((text) => text.trim() !== "").map((text) => `     ${text}`);
  return lines.length > 0 ? lines : [" "];
}

function positionLines(dataset: Dataset, context: DataContext): string[] {
  return positionsIn(dataset, context).flatMap(({ text, names }) => [
    `  ${text}`,
    `      for ${names.map((name) => shownName(name, context.modes)).join(", ")}`,
  ]);
}

/** Scripts read the shorter listings, so those have their positions beside them, on standard error. */
export function positionRemarks(datasets: readonly Dataset[], detail: DataDetail, context: DataContext): string[] {
  if (detail !== "usual" && detail !== "variables") return [];
  return datasets.flatMap((dataset) => positionLines(dataset, context));
}

function contentLines(dataset: Dataset, detail: DataDetail, context: DataContext): string[] {
  const { variables } = dataset;
  const dimensions = shownDimensions((d) => variables.some(({ grid }) => grid.axes[d]));
  const isLong = detail !== "usual";
  const defined = definitionsOf(dataset, context).flatMap((definition) =>
    definitionLines(definition, " ", context.modes, isLong),
  );
  return [
    ...(isLong ? titleLines(dataset) : []),
    ...featureTypeLines(dataset),
    ` name     title                           ${columns(dimensions.map((d) => INDEX_LETTERS[d]))}`,
    ...variables.flatMap((variable) => [
      ...variableLines(dataset, variable, dimensions, context.modes),
      ...(isLong ? gridLines(dataset, variable, context.modes) : []),
    ]),
    ...(detail === "full" ? positionLines(dataset, context) : []),
    ...(isLong ? [" ", ...timeRangeLines(dataset, context.modes)] : []),
    ...(defined.length > 0 ? [RULE, ...defined] : []),
    ...(isLong && defined.length === 0 ? [] : [" "]),
    ...(detail === "full" ? (dataset.settings ?? []).map((setting) => ` ${setting}`) : []),
  ];
}

export function datasetLines(
  dataset: Dataset,
  { detail, members }: DataListingOptions,
  context: DataContext,
): string[] {
  const { datasets, paths } = context;
  const number = datasets.numberOf(dataset);
  const parts = [
    paths.display(dataset.location),
    dataset === datasets.current && "(default)",
    aggregationKind(dataset),
  ];
  const contents = (): string[] =>
    detail === "attributes" ? attributeLines(dataset, context) : contentLines(dataset, detail, context);
  return [
    `${String(number).padStart(5)}> ${parts.filter(Boolean).join("  ")}`,
    ...(detail === "brief" ? [] : contents()),
    ...(members ? memberLines(dataset, number, detail === "brief", context) : []),
  ];
}
