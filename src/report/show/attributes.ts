// SHOW DATA/ATTRIBUTES.
import { hasOutputFlag } from "../../datasets/cf/output-flags.js";
import type { Coordinate, Dataset } from "../../datasets/dataset.js";
import type { Attribute, StoredType } from "../../grid/attributes.js";
import { withDigits } from "../numbers.js";

const HEADING = [
  " Variable    VarType(in dset)    AttributeName   AttType     Size OutFlag AttValue",
  "-".repeat(90),
  "  ",
];
const NAME_COLUMN = 33;
const TYPE_COLUMN = 49;

export function attributeValueText({ value }: Attribute): string {
  return typeof value === "string" ? value : value.map((number) => withDigits(number, 7)).join(" ");
}

/** Goes on at a column, on a new line if the text has passed it. */
function tabTo(lines: string[], column: number, text: string): void {
  const last = lines.pop() ?? "";
  if (last.length >= column) lines.push(last, " ".repeat(column) + text);
  else lines.push(last.padEnd(column) + text);
}

/** The data set itself has no type. */
function ownerLines(name: string, type: StoredType | undefined, attributes: readonly Attribute[]): string[] {
  const lines = [name];
  if (type) tabTo(lines, 23, type.toUpperCase());
  attributes.forEach((attribute, n) => {
    if (n > 0) lines.push("");
    tabTo(lines, NAME_COLUMN, attribute.name);
    const size = String(Math.max(1, attribute.value.length));
    const flag = hasOutputFlag(attribute, type === undefined) ? "T" : "F";
    tabTo(
      lines,
      TYPE_COLUMN,
      `${attribute.type.toUpperCase().padEnd(11)} ${size.padEnd(4)} ${flag}       ${attributeValueText(attribute)}`,
    );
  });
  return [...lines, "  "];
}

/** Its axis may since have been given another name, by SET AXIS/NAME or because its own was taken. */
function nameOf({ name, axis }: Coordinate): string {
  return axis.name.toUpperCase() === name.toUpperCase() ? name : (axis.spelling ?? axis.name);
}

/** Each coordinate variable comes before the first variable that uses it. */
export function attributeLines({ attributes, coordinates, variables }: Dataset): string[] {
  const waiting = new Set(coordinates);
  const coordinateLines = (coordinate: Coordinate): string[] =>
    waiting.delete(coordinate)
      ? ownerLines(`(${nameOf(coordinate)})`, coordinate.storedType, coordinate.attributes)
      : [];
  const lines = variables.flatMap((variable) => [
    ...coordinates.filter(({ axis }) => variable.grid.axes.includes(axis)).flatMap(coordinateLines),
    ...ownerLines(` ${variable.name}`, variable.storedType, variable.attributes),
  ]);
  return [...HEADING, ...ownerLines(" .", undefined, attributes), ...lines, ...coordinates.flatMap(coordinateLines)];
}
