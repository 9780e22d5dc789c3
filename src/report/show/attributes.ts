// SHOW DATA/ATTRIBUTES.
import { boundsVariableOf } from "../../datasets/cf/coordinate.js";
import { hasOutputFlag } from "../../datasets/cf/output-flags.js";
import type { Coordinate, Dataset } from "../../datasets/dataset.js";
import { membersOf, shortNameOf } from "../../datasets/store.js";
import { attributesOf } from "../../evaluate/attribute-holder.js";
import type { Scope } from "../../evaluate/scope.js";
import { type Attribute, isShown, type StoredType } from "../../grid/attributes.js";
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
  // Only an attribute's name may touch what goes before it: "myvar_two[D=levitus_climatology]long_name".
  const hasPassed = column === NAME_COLUMN ? last.length > column : last.length >= column;
  if (hasPassed) lines.push(last, " ".repeat(column) + text);
  else lines.push(last.padEnd(column) + text);
}

/** The data set itself has no type, and nor has a definition. */
function ownerLines(name: string, type: StoredType | undefined, attributes: readonly Attribute[]): string[] {
  const lines = [name];
  if (type) tabTo(lines, 23, type.toUpperCase());
  attributes.forEach((attribute, n) => {
    if (n > 0) lines.push("");
    tabTo(lines, NAME_COLUMN, attribute.name);
    const size = String(Math.max(1, attribute.value.length));
    const flag = hasOutputFlag(attribute, name === " .") ? "T" : "F";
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

function coordinateVariableLines(coordinate: Coordinate): string[] {
  const bounds = boundsVariableOf(coordinate);
  return [
    ...ownerLines(`(${nameOf(coordinate)})`, coordinate.storedType, coordinate.attributes),
    ...(bounds ? ownerLines(` ${bounds.name}`, bounds.type, bounds.attributes) : []),
  ];
}

/** The variables that LET/D has given the data set. */
function definedLines(dataset: Dataset, scope: Pick<Scope, "datasets" | "definitions">): string[] {
  const lines = scope.definitions.all
    .filter(({ owner }) => owner === dataset)
    .flatMap((definition) => {
      const attributes = attributesOf({ kind: "defined", definition }, scope);
      return ownerLines(` ${definition.name}[D=${shortNameOf(dataset)}]`, undefined, attributes);
    });
  return lines.length > 0 ? [` ${"-".repeat(30)}`, ...lines] : [];
}

/** Each coordinate variable comes before the first variable that uses it. */
export function attributeLines(dataset: Dataset, scope: Pick<Scope, "datasets" | "definitions">): string[] {
  const { attributes, variables } = dataset;
  // The coordinate variables of an ensemble are its members' own.
  const coordinates = membersOf(dataset).length > 0 ? [] : dataset.coordinates;
  const waiting = new Set(coordinates);
  const coordinateLines = (coordinate: Coordinate): string[] =>
    waiting.delete(coordinate) ? coordinateVariableLines(coordinate) : [];
  const lines = variables.flatMap((variable) => [
    ...coordinates.filter(({ axis }) => variable.grid.axes.includes(axis)).flatMap(coordinateLines),
    ...ownerLines(` ${variable.name}`, variable.storedType, variable.attributes.filter(isShown)),
  ]);
  return [
    ...HEADING,
    ...ownerLines(" .", undefined, attributes),
    ...lines,
    ...coordinates.flatMap(coordinateLines),
    ...definedLines(dataset, scope),
  ];
}
