// The /XML forms of SHOW DATA, GRID, AXIS and VARIABLE, which the Live Access Server reads.
import type { Dataset, DataVariable } from "../../datasets/dataset.js";
import type { Definition } from "../../evaluate/definitions.js";
import type { Plan } from "../../evaluate/plan.js";
import { type Attribute, findAttribute, isShown, type StoredType } from "../../grid/attributes.js";
import type { Axis, Grid } from "../../grid/axis.js";
import { coordinate, hasVoid } from "../../grid/cells.js";
import { INDEX_LETTERS, WORLD_LETTERS } from "../../grid/dimensions.js";
import { dateAt, isTimeAxis } from "../../grid/time.js";
import { axisName } from "../coordinates.js";
import { formatDate } from "../dates.js";
import { escapeMarkup } from "../html.js";
import { withDigits } from "../numbers.js";
import type { DataContext } from "./data.js";
import { definitionText } from "./definitions.js";
import { gridName } from "./grid.js";

const ISO = { precision: "seconds", iso: true } as const;
/** Attributes that have been written in another form, or that say nothing of the data. */
const LEFT_OUT = [
  "history",
  "units",
  "long_name",
  "_FillValue",
  "missing_value",
  "point_spacing",
  "modulo",
  "time_origin",
  "calendar",
];

function typeName(type: StoredType): string {
  return type === "int" ? "LONG" : type.toUpperCase();
}

function attribute(name: string, type: string, ...values: string[]): string[] {
  return [
    `<attribute name="${escapeMarkup(name)}" type="${type}">`,
    ...values.map((value) => `   <value>${value}</value>`),
    "</attribute>",
  ];
}

function text(name: string, value: string | undefined): string[] {
  return value ? attribute(name, "char", `<![CDATA[${value.replaceAll("]]>", "]]]]><![CDATA[>")}]]>`) : [];
}

function numbers(name: string, type: StoredType, ...values: readonly number[]): string[] {
  return attribute(name, type, ...values.map((value) => withDigits(value, type === "double" ? 16 : 7)));
}

function otherAttributes(attributes: readonly Attribute[]): string[] {
  return attributes
    .filter(isShown)
    .filter(({ name }) => !LEFT_OUT.includes(name))
    .flatMap(({ name, type, value }) =>
      typeof value === "string" ? text(name, value) : numbers(name, type, ...value),
    );
}

export function gridXml(grid: Grid): string[] {
  const axes = grid.axes.flatMap((axis, d) => {
    const tag = `${WORLD_LETTERS[d].toLowerCase()}axis`;
    return axis ? [`<${tag}>${escapeMarkup(axisName(axis))}</${tag}>`] : [];
  });
  return [`<grid name="${escapeMarkup(gridName(grid))}">`, "<axes>", ...axes, "</axes>", "</grid>"];
}

function axisXml(axis: Axis): string[] {
  const { time, units, attributes = [], storedType } = axis;
  const origin = time && formatDate(time.origin, ISO);
  const end = (name: string, index: number): string[] =>
    isTimeAxis(axis)
      ? attribute(name, "double", formatDate(dateAt(axis, coordinate(axis, index)), ISO))
      : numbers(name, "double", coordinate(axis, index));
  return [
    `<axis name="${escapeMarkup(axisName(axis))}">`,
    ...text("direction", INDEX_LETTERS[axis.direction]),
    ...text("units", origin ? `${units} since ${origin}` : units),
    ...numbers("length", "short", axis.size),
    ...end("start", 1),
    ...end("end", axis.size),
    ...text("point_spacing", axis.spacing.regular ? "even" : "uneven"),
    ...(axis.modulo === undefined ? attribute("modulo", "char", "no") : text("modulo", "yes")),
    ...(hasVoid(axis) ? numbers("modulo_length", "short", axis.modulo as number) : []),
    ...(axis.positiveDown && !findAttribute(attributes, "positive") ? text("positive", "down") : []),
    ...text("time_origin", origin),
    ...text("calendar", time?.calendar),
    ...text("infile_datatype", storedType && typeName(storedType)),
    ...text("long_name", findAttribute(attributes, "long_name")?.value.toString()),
    ...otherAttributes(attributes),
    "</axis>",
  ];
}

export function axesXml(axes: Iterable<Axis>): string[] {
  return ["<axes>", ...[...axes].flatMap(axisXml), "</axes>"];
}

function variableXml({ name, title, units, missing, type, storedType, attributes, grid }: DataVariable): string[] {
  const flags = ["_FillValue", "missing_value"].flatMap((flag) => numbers(flag, "float", missing));
  return [
    `<var name="${escapeMarkup(name)}">`,
    ...text("units", units),
    ...text("long_name", title),
    ...(type === "number" ? flags : []),
    ...text("ferret_datatype", type === "number" ? "FLOAT" : "STRING"),
    ...text("infile_datatype", typeName(storedType)),
    ...otherAttributes(attributes),
    ...gridXml(grid),
    "</var>",
  ];
}

export function datasetsXml(
  shown: readonly Dataset[],
  withVariables: boolean,
  { datasets, paths }: DataContext,
): string[] {
  const lines = shown.flatMap((dataset) => [
    `<dataset name="${escapeMarkup(paths.display(dataset.location))}"${dataset === datasets.current ? ' default="true"' : ""}>`,
    `<title>${escapeMarkup(dataset.title) || " "}</title>`,
    ...dataset.variables.flatMap((each) =>
      withVariables ? variableXml(each) : `<var name="${escapeMarkup(each.name)}" />`,
    ),
    "</dataset>",
  ]);
  const axes = shown.flatMap(({ variables }) =>
    variables.flatMap(({ grid }) => grid.axes.filter((axis) => axis !== undefined)),
  );
  return ["<datasets>", ...lines, "</datasets>", ...(withVariables ? axesXml(new Set(axes)) : [])];
}

export function definitionXml(definition: Definition, { provenance, extents, type }: Plan): string[] {
  const { name, owner, units, title, attributes } = definition;
  return [
    `<var name="${escapeMarkup(name.toUpperCase() + (typeof owner === "object" ? `[D=${owner.location}]` : ""))}">`,
    ...text("definition", definitionText(definition)),
    ...text("units", units),
    ...text("long_name", title),
    ...numbers("missing_value", "float", provenance.missing),
    ...text("ferret_datatype", type === "number" ? "FLOAT" : "STRING"),
    ...otherAttributes(attributes),
    ...gridXml({ name: provenance.gridName, axes: extents.map((extent) => extent?.axis) }),
    "</var>",
  ];
}
