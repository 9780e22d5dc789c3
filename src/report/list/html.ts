// A listing as an HTML table.
import { titleOrText } from "../../evaluate/provenance.js";
import { INDEX_LETTERS, WORLD_LETTERS } from "../../grid/dimensions.js";
import { axisTitle, formatExtent } from "../coordinates.js";
import type { Fact } from "../facts.js";
import { type Content, element, factsLine, LEFT, line, type Markup, page, quiet, table } from "../html.js";
import type { LabelModes } from "../label-modes.js";
import { fullTitle, subtitleOf, unitsOf } from "../labels.js";
import { MISSING_TEXT } from "../numbers.js";
import type { ReportContext } from "../report-context.js";
import { columnStep, type LayoutOptions, type ListingPage } from "./aligned.js";
import type { CellFormat } from "./cells.js";
import { ambiguityWarning, columnName, columnsHeading, variableHeading } from "./heading.js";
import type { ListedColumn } from "./listing.js";
import { indicesAcross, rowsOf, type TableSide } from "./table.js";

const UNBROKEN = { style: "white-space:nowrap" };
const LABEL = { style: "text-align:left;white-space:nowrap" };
/** What the table and its title say already, or few need. */
const UNSAID = ["VARIABLE", "FILEPATH", "SUBSET"];

/** A longer title is written above the table, and not in its column's header. */
const LONGEST_HEADER = 24;

/** Counts and other columns of whole numbers lose their row of zeros. */
function withoutZeros(format: CellFormat, { values }: ListedColumn): CellFormat {
  if (Array.isArray(values) || !values.every((value) => Number.isInteger(value) || Number.isNaN(value))) return format;
  return { ...format, text: (value) => format.text(value).replace(/^(-?\d+)\.0*$/, "$1") };
}

/** A column's title, if it says more than its name. */
function ownTitle(shown: ListingPage, place: number): string {
  const { plan } = shown.columns[place];
  return titleOrText(plan.provenance).toUpperCase() === columnName(shown.table.listing, place)
    ? ""
    : titleOrText(plan.provenance);
}

function fitsHeader(shown: ListingPage, place: number): boolean {
  return ownTitle(shown, place).length <= LONGEST_HEADER && subtitleOf(shown.columns[place].plan) === "";
}

function valueCell(format: CellFormat, value: number | string): Markup {
  if (typeof value === "string") return element("td", value, { style: "text-align:left;white-space:pre-wrap" });
  const text = format.text(value);
  if (text === MISSING_TEXT) return element("td", quiet(text));
  return element(
    "td",
    text.replace(/\.$/, "").replace(/(?<=\.\d*)(?=[-+]\d{3}$)/, "E"),
    text.includes("-") ? UNBROKEN : {},
  );
}

/** Whether indices are all there is to show, as on an axis whose coordinates would repeat them. */
function onlyCounts({ extent: { axis }, isAmbiguous }: TableSide): boolean {
  if (isAmbiguous) return true;
  return axis.units === "" && axis.spacing.regular && axis.spacing.start === 1 && axis.spacing.step === 1;
}

function sideTitles(side: TableSide, modes: LabelModes): Markup[] {
  const index = element("th", quiet(INDEX_LETTERS[side.dimension]));
  return onlyCounts(side) ? [index] : [element("th", axisTitle(side.extent.axis, side.dimension, modes), LABEL), index];
}

/** With no index, the cells are blank. */
function sideCells(side: TableSide, index: number | undefined): Markup[] {
  const [label, number] = index === undefined ? ["", ""] : [side.labels.text(index), quiet(String(index))];
  return onlyCounts(side) ? [element("td", number)] : [element("th", label, LABEL), element("td", number)];
}

/** The directions that change from row to row, outermost first. Each has a column of coordinates and one of indices. */
function rowSides({ table: { down, sections } }: ListingPage, { rowLabels }: LayoutOptions): TableSide[] {
  return [...(down && rowLabels ? [down] : []), ...sections].reverse();
}

function bodyRows(shown: ListingPage, options: LayoutOptions, values: (position: number[]) => Markup[]): Content[] {
  const sides = rowSides(shown, options);
  return Array.from(rowsOf(shown.table, shown.slab), ({ position, starts }) => [
    sides.map((side) =>
      sideCells(side, side === shown.table.down || starts.includes(side) ? position[side.dimension] : undefined),
    ),
    values(position),
  ]);
}

function gridTable(shown: ListingPage, options: LayoutOptions, modes: LabelModes): Content {
  const { across } = shown.table;
  const [[column], [format]] = [shown.columns, shown.formats];
  const titles = rowSides(shown, options).flatMap((side) => sideTitles(side, modes));
  if (!across || across.extent.lo === across.extent.hi) {
    const name = column.plan.provenance.name.toUpperCase() || "value";
    const head = options.heading && titles.length > 0 ? [[titles, element("th", name, format.isText ? LEFT : {})]] : [];
    return table(
      head,
      bodyRows(shown, options, (position) => [valueCell(format, column.at(position))]),
    );
  }
  const step = columnStep(shown, options);
  const indices = indicesAcross(across.extent, step);
  const acrossTitle = `${axisTitle(across.extent.axis, across.dimension, modes)} (${INDEX_LETTERS[across.dimension]})`;
  const corner = titles.length > 0 ? element("th", acrossTitle, { ...UNBROKEN, colspan: titles.length }) : "";
  const head = [
    [corner, indices.map((index) => element("th", across.labels.text(index), UNBROKEN))],
    [titles, indices.map((index) => element("th", quiet(String(index))))],
  ];
  const body = bodyRows(shown, options, (position) =>
    indices.map((index) => valueCell(format, column.at(position.with(across.dimension, index)))),
  );
  const thinned = `One column in ${step} is shown, of ${formatExtent(across.extent, modes)}. /WIDTH= makes room for more.`;
  return [table(options.heading ? head : [], body), step > 1 ? line(quiet(thinned)) : ""];
}

function columnsTable(shown: ListingPage, options: LayoutOptions, modes: LabelModes): Content {
  const { columns, formats } = shown;
  const names = columns.map(({ plan }, n) => {
    const title = fitsHeader(shown, n) && ownTitle(shown, n) !== "" ? line(quiet(ownTitle(shown, n))) : "";
    const units = unitsOf(plan) === "" || plan.provenance.time ? "" : line(quiet(unitsOf(plan)));
    return element("th", [columnName(shown.table.listing, n), title, units], formats[n].isText ? LEFT : {});
  });
  const head = [rowSides(shown, options).map((side) => sideTitles(side, modes)), names];
  const body = bodyRows(shown, options, (position) => columns.map(({ at }, n) => valueCell(formats[n], at(position))));
  return table(options.heading ? [head] : [], body);
}

function headingOf(shown: ListingPage, options: LayoutOptions, context: ReportContext): Content {
  const {
    table: { listing },
    columns,
  } = shown;
  if (columns.length > 1) {
    const heading = columnsHeading(listing, context);
    const counted = rowSides(shown, options)
      .filter(onlyCounts)
      .map(({ dimension }) => WORLD_LETTERS[dimension]);
    const meanings = heading.columns.filter((text, n) => !fitsHeader(shown, n) || text.includes("["));
    return [
      ambiguityWarning(listing).map(line),
      meanings.map(line),
      factsLine(heading.facts.filter(([label]) => !counted.includes(label))),
    ];
  }
  const { plan } = columns[0];
  const isWanted = ([label]: Fact): boolean => label !== "" && !UNSAID.includes(label);
  return [
    line([element("b", fullTitle(plan, context.modes)), ` ${subtitleOf(plan)}`]),
    factsLine(variableHeading(listing, context).filter(isWanted)),
  ];
}

/** Any listing, under its /TITLE and over the notice that it was cut. */
export function listingFrame(title: string | undefined, content: Content, notice: string | undefined): string {
  return page([
    title === undefined ? "" : line(element("b", title)),
    content,
    notice === undefined ? "" : line(quiet(notice)),
  ]);
}

export function listingHtml(
  shown: ListingPage,
  options: LayoutOptions,
  context: ReportContext,
  notice?: string,
): string {
  const formats = shown.formats.map((format, n) => withoutZeros(format, shown.columns[n]));
  const heading = options.heading ? headingOf(shown, options, context) : "";
  const layOut = shown.columns.length === 1 ? gridTable : columnsTable;
  return listingFrame(options.title, [heading, layOut({ ...shown, formats }, options, context.modes)], notice);
}
