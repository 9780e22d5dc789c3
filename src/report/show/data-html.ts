// SHOW DATA in a notebook: each variable's title, units and extents, with the attributes folded away.
import { dirname } from "node:path";
import type { Dataset, DataVariable } from "../../datasets/dataset.js";
import { fileNameOf } from "../../datasets/store.js";
import { type Attribute, isShown } from "../../grid/attributes.js";
import type { Axis } from "../../grid/axis.js";
import { type Dimension, DIMENSIONS, INDEX_LETTERS, WORLD_LETTERS } from "../../grid/dimensions.js";
import { collectionHtml } from "../features/show.js";
import { type Content, element, folded, line, quiet, textTable, unbroken } from "../html.js";
import type { LabelModes } from "../label-modes.js";
import { remarkOf } from "../labels.js";
import { attributeValueText } from "./attributes.js";
import { AXIS_TITLES, axisRow, endsOf } from "./axis.js";
import { type DataContext, type DataListingOptions, definitionsOf, extentOfVariable } from "./data.js";
import { definitionText } from "./definitions.js";
import { membersOf } from "./members.js";
import { positionsIn } from "./position.js";

function attributeList(attributes: readonly Attribute[]): Content {
  const style = "white-space:pre-wrap;max-width:60em;margin-left:1.1em";
  return attributes
    .filter(isShown)
    .map((each) => element("div", [quiet(`${each.name}: `), attributeValueText(each)], { style }));
}

function extentCell(variable: DataVariable, dimension: Dimension, modes: LabelModes): Content {
  const extent = extentOfVariable(variable, dimension);
  if (!extent) return "";
  const ends = [...new Set(endsOf(extent.axis, modes, extent))];
  const indices = `${extent.lo}:${extent.hi}`;
  const world = ends.join(":") === indices ? [] : ends.map((end, n) => [" ", unbroken(n > 0 ? `to ${end}` : end)]);
  return [line(indices), quiet(world)];
}

function variablesTable({ variables }: Dataset, open: boolean, modes: LabelModes): Content {
  const dimensions = DIMENSIONS.filter((d) => variables.some(({ grid }) => grid.axes[d]));
  const rows = variables.map((variable) => {
    const { name, title, units, attributes, storedType } = variable;
    const remark = remarkOf(variable);
    const label = [title || quiet("no title"), remark ? quiet(` (${remark})`) : ""];
    return [
      name,
      attributes.length > 0 ? folded(label, attributeList(attributes), open) : label,
      unbroken(units),
      quiet(variable.type === "string" ? "string" : storedType),
      ...dimensions.map((d) => extentCell(variable, d, modes)),
    ];
  });
  return textTable(
    ["Variable", "Title", "Units", "Type", ...dimensions.map((d) => `${WORLD_LETTERS[d]} (${INDEX_LETTERS[d]})`)],
    rows,
  );
}

function axesTable({ variables, coordinates }: Dataset, open: boolean, modes: LabelModes): Content {
  const axes = new Map<Axis, Dimension>();
  for (const d of DIMENSIONS) for (const { grid } of variables) if (grid.axes[d]) axes.set(grid.axes[d], d);
  const rows = [...axes].map(([axis, d]) => {
    const attributes = coordinates.find((coordinate) => coordinate.axis === axis)?.attributes ?? [];
    return [
      ...axisRow(axis, d, modes),
      attributes.length > 0 ? folded(quiet("attributes"), attributeList(attributes), open) : "",
    ];
  });
  return rows.length > 0 ? folded(`Axes (${rows.length})`, textTable([...AXIS_TITLES, ""], rows), open) : "";
}

function membersTable(dataset: Dataset, open: boolean, context: DataContext): Content {
  const rows = membersOf(dataset, context).map(({ name, times }, n) => [
    String(n + 1),
    name,
    times?.join(" to ") ?? "",
  ]);
  return rows.length > 0 ? folded(`Members (${rows.length})`, textTable([], rows), open) : "";
}

export function datasetHtml(dataset: Dataset, { detail, members }: DataListingOptions, context: DataContext): Content {
  const { datasets, modes, paths } = context;
  const name = element("b", `${datasets.numberOf(dataset)}. ${fileNameOf(dataset)}`);
  const folder = dirname(paths.display(dataset.location));
  const heading = line([
    name,
    dataset === datasets.current ? " (default)" : "",
    folder === "." ? "" : quiet(` in ${folder}`),
  ]);
  if (detail === "brief") return [heading, members ? membersTable(dataset, true, context) : ""];

  const open = detail !== "usual";
  const { title, attributes } = dataset;
  const defined = definitionsOf(dataset, context).map((each) => [
    each.name,
    each.title ?? "",
    each.units ?? "",
    definitionText(each),
  ]);
  const positions = positionsIn(dataset, context).map(({ text, names }) => [text, names.join(", ")]);
  const parts = [
    heading,
    title.trim() === "" ? "" : line(title),
    collectionHtml(dataset, modes),
    variablesTable(dataset, open, modes),
    positions.length > 0 ? textTable(["Position", "Variables"], positions) : "",
    defined.length > 0 ? textTable(["Defined", "Title", "Units", "Definition"], defined) : "",
    axesTable(dataset, open, modes),
    membersTable(dataset, members, context),
    dataset.settings ? folded("How it is read", dataset.settings.map(line), open) : "",
    attributes.length > 0 ? folded(`Global attributes (${attributes.length})`, attributeList(attributes), open) : "",
  ];
  return element("div", parts, { style: "margin-bottom:1em" });
}
