// A collection's listing in Ferret's layout, and with commas or tabs.
import type { FeatureCollection, Tier } from "../../datasets/features/collection.js";
import { T, Z } from "../../grid/dimensions.js";
import type { Values } from "../../grid/values.js";
import { legendLines, plainFacts } from "../facts.js";
import type { LayoutOptions } from "../list/aligned.js";
import { type Delimiter, inertText, numberField, stringField } from "../list/delimited.js";
import { columnFormat, withDigits } from "../numbers.js";
import type { FeatureTable, Labels } from "./table.js";

const MISSING = "...";
const NARROWEST_COLUMN = 8;
/** Beside a profile, Ferret cuts the name of its station or trajectory: shorter for the first profile listed. */
const LONGEST_ID = 15;
const LONGEST_FIRST_ID = 12;
const LONGEST_LONE_ID = 16;

/** The heading of each coordinate's column, and its width. */
const COORDINATE_LAYOUTS: readonly (readonly [heading: number, width: number])[] = [
  [11, 13],
  [10, 10],
  [8, 8],
  [16, 20],
];

export interface CellTexts {
  readonly width: number;
  readonly text: Labels;
}

export function cellsOf(values: Values, precision: number): CellTexts {
  if (Array.isArray(values)) {
    const longest = values.reduce((length, text) => Math.max(length, text.length), 0);
    return { width: Math.max(NARROWEST_COLUMN, longest + 3), text: (n) => `"${values[n]}"` };
  }
  const format = columnFormat(values, precision);
  return {
    width: Math.max(NARROWEST_COLUMN, format.width),
    text: (n) => (Number.isNaN(values[n]) ? MISSING : format.text(values[n])),
  };
}

/** Ferret makes the plural of "Timeseries" as it does that of "Profile". */
function maskedName({ type, features, stations }: FeatureCollection, tier: Tier): string {
  if (tier === stations && type === "Timeseriesprofile") return "Timeseries stations";
  if (stations && tier === features) return "Profiles";
  return type.startsWith("Trajectory") ? "Trajectories" : `${type}s`;
}

function headingLines({ collection, path, title, subset, names, columns }: FeatureTable): string[] {
  const legend = [
    ...names.filter(({ name }) => name).map(({ name, role }) => [name, role]),
    ...columns.map(({ name, title }) => [name, title]),
  ];
  const width = Math.max(10, ...legend.map(([name]) => name.length));
  return [
    `   DATA SET: ${path}`,
    ...(title.trim() === "" ? [] : [`   ${title}`]),
    ...[...collection.masks].map(
      ([tier, mask]) => `Mask on ${maskedName(collection, tier)} has been set: ${mask.title}`,
    ),
    ...subset.map(([label, value], n) => `   ${n === 0 ? "SUBSET   :" : "          "} ${label}: ${value}`),
    ...legend.map(([name, meaning]) => ` ${name.padEnd(width)} is ${meaning}`),
  ];
}

/** A name that is too long runs on into the next column, until that column's name covers it. */
function columnNames({ columns }: FeatureTable, cells: readonly CellTexts[]): string {
  let [line, start] = ["", 0];
  columns.forEach(({ name }, n) => {
    const at = start + Math.max(0, cells[n].width - name.length - 1);
    line = `${line.slice(0, at).padEnd(at)} ${name}`;
    start += cells[n].width;
  });
  return line;
}

/** The headings of a row's number and names. */
function idNames({ collection: { type, stations }, tier, names }: FeatureTable): string {
  const name = names.at(0)?.name ?? "";
  if (!stations) return `    FEATURE  ${name.padEnd(10)}`;
  if (tier === stations) return `    ${type.toUpperCase().slice(0, 7)}   ${name.slice(0, 7).padEnd(9)}`;
  return `    ${type === "Trajectoryprofile" ? "TRAJECT" : "STATION"}  TRAJECT-ID  PROF-ID `;
}

function labelNames(table: FeatureTable): string {
  const [lead, { coordinates }] = [idNames(table), table];
  const places = coordinates.map(
    ({ coordinate: { scale }, name }) =>
      name.padStart(COORDINATE_LAYOUTS[scale.direction][0]) + (scale.direction === T ? "    " : ""),
  );
  return lead + places.join("");
}

function rowLabels({ collection, features, numbers, names, coordinates }: FeatureTable, n: number): string {
  const ids = names.map(({ tier, isText, labels }) => {
    if (!collection.stations) return " ".repeat(isText ? 3 : 7) + labels(n) + (coordinates.length > 0 ? "" : "  ");
    if (tier !== collection.stations) return `  ${labels(n)}`.padStart(9);
    if (names.length === 1) return " ".repeat(7) + labels(n).slice(0, LONGEST_LONE_ID).padEnd(6);
    const isFirst = features ? features[n] === features[0] : n === 0;
    const id = isText ? labels(n).slice(0, isFirst ? LONGEST_FIRST_ID : LONGEST_ID) : labels(n);
    return " ".repeat(5) + id.padStart(11);
  });
  const places = coordinates.map(({ coordinate, labels }) =>
    ` ${labels(n) || MISSING}`.padStart(COORDINATE_LAYOUTS[coordinate.scale.direction][1]),
  );
  return String(numbers[n]).padStart(6) + ids.join("") + places.join("");
}

/** An empty line stands before the observations of each feature. */
export function* alignedFeatureLines(table: FeatureTable, options: LayoutOptions): Generator<string> {
  const { columns, features } = table;
  const cells = columns.map(({ values }) => cellsOf(values, options.precision));
  if (options.heading) yield* headingLines(table);
  yield (options.rowLabels ? labelNames(table) : "") + columnNames(table, cells);
  for (let n = 0; n < table.length; n++) {
    if (features && features[n] !== features[n - 1]) yield " ";
    yield (
      (options.rowLabels ? rowLabels(table, n) : "") + cells.map(({ width, text }) => text(n).padStart(width)).join("")
    );
  }
}

interface TextColumn {
  readonly name: string;
  readonly meaning: string;
  readonly text: Labels;
}

/** The names, then the time, then the other coordinates. */
function labelFields({ names, coordinates }: FeatureTable, delimiter: Delimiter): TextColumn[] {
  const ids = names.map(({ name, role, labels }) => ({
    name: name || "FEATURE",
    meaning: `${name || "FEATURE"} is ${role}`,
    text: (n: number) => stringField(labels(n), delimiter, false),
  }));
  const places = coordinates.map(({ coordinate: { scale }, name, labels }) => {
    const meaning = scale.time || scale.units === "" ? name : `${name} (${scale.units})`;
    return { name: scale.direction === Z ? meaning : name, meaning, text: labels };
  });
  return [...ids, ...places.filter(({ name }) => name === "TIME"), ...places.filter(({ name }) => name !== "TIME")];
}

export function* delimitedFeatureLines(
  table: FeatureTable,
  delimiter: Delimiter,
  options: LayoutOptions,
): Generator<string> {
  const valueFields = table.columns.map(({ name, title, missing, values }): TextColumn => {
    if (Array.isArray(values))
      return { name, meaning: `${name} is ${title}`, text: (n) => stringField(values[n], delimiter, true) };
    const text: Labels = (n) => numberField(Number.isNaN(values[n]) ? missing : values[n], options.precision);
    return { name, meaning: `${name} is ${title}    BAD FLAG : ${withDigits(missing, 7)}`, text };
  });
  const fields = [...(options.rowLabels ? labelFields(table, delimiter) : []), ...valueFields];
  if (options.heading) {
    const meanings = legendLines(fields.map(({ meaning }) => meaning));
    yield* [...plainFacts([["DATA SET", table.path]]), ...meanings].map((line) => inertText(line, delimiter));
  }
  yield fields.map(({ name }) => stringField(name, delimiter, false)).join(delimiter);
  for (let n = 0; n < table.length; n++) yield fields.map(({ text }) => text(n)).join(delimiter);
}
