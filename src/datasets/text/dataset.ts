// Makes a data set of what a reader finds in a text or binary file, and follows changes to the file.
import { basename } from "node:path";
import { FerretError } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import type { Attribute } from "../../grid/attributes.js";
import type { Grid } from "../../grid/axis.js";
import { type Range, sizeOf, type Slab } from "../../grid/slab.js";
import { missingValues, type Values, type ValueType } from "../../grid/values.js";
import { DEFAULT_MISSING } from "../dataset.js";
import { closing, type Source } from "../sources/source.js";
import type { StoredDataset, StoredVariable } from "../stored.js";
import type { Column, ReadOptions, Table } from "./column.js";
import {
  countingGrid,
  fileStrides,
  forEachRun,
  fullOrder,
  rangesFilled,
  shapeOfGrid,
  sizeOfGrid,
} from "./placement.js";

/** A column on its grid. */
export interface PlacedVariable extends Omit<Column, "values"> {
  readonly type: ValueType;
  readonly grid: Grid;
  readonly ranges?: readonly Range[];
  read(slab: Slab): Values;
}

export interface FileContents {
  readonly format: string;
  readonly variables: readonly PlacedVariable[];
  readonly settings: readonly string[];
}

function readColumn(values: Column["values"], strides: readonly number[], slab: Slab): Values {
  const isNumeric = values instanceof Float64Array;
  const size = sizeOf(slab);
  let result: Float64Array | string[] | undefined;
  forEachRun(slab, strides, ({ from, fromStep, to, toStep, length }) => {
    if (isNumeric && length === size && fromStep === 1 && from + size <= values.length) {
      result = values.subarray(from, from + size);
      return;
    }
    result ??= missingValues(isNumeric ? "number" : "string", size);
    for (let i = 0, row = from; i < length && row < values.length; i++, row += fromStep)
      result[to + i * toStep] = isNumeric ? values[row] : values.text(row);
  });
  return result as Values;
}

export function placeColumn({ values, ...heading }: Column, grid: Grid, options: ReadOptions = {}): PlacedVariable {
  const order = fullOrder(options);
  const strides = fileStrides(grid, order);
  return {
    ...heading,
    type: values instanceof Float64Array ? "number" : "string",
    grid,
    ranges: rangesFilled(grid, order, values.length),
    read: (slab) => readColumn(values, strides, slab),
  };
}

/** Lays a table's columns on a grid, or along X if there is none. */
export function placeTable(
  { columns, ...table }: Table,
  grid: Grid | undefined,
  options: ReadOptions,
  monitor: Monitor,
): FileContents {
  const count = columns[0].values.length;
  const shared = grid ?? countingGrid(count);
  const variables = columns.map((column) => placeColumn(column, shared, options));
  const { ranges } = variables[0];
  if (ranges && sizeOf(ranges) !== count) {
    const outcome = "Layers that it does not fill are left out, but for the first. Check /GRID and /COLUMNS";
    monitor.note(
      `the file has ${count} values for each variable, and the grid ${sizeOfGrid(shared)} points. ${outcome}`,
    );
  }
  return { ...table, variables };
}

function withoutFlag(values: Values, flag: number): Values {
  if (Array.isArray(values) || !values.includes(flag)) return values;
  return values.map((value) => (value === flag ? NaN : value));
}

function attributesOf({ title, units, time }: PlacedVariable): Attribute[] {
  const attributes: Attribute[] = [{ name: "long_name", type: "char", value: title }];
  if (units)
    attributes.push({ name: "units", type: "char", value: time ? `${units} since ${isoOrigin(time)}` : units });
  return [...attributes, { name: "missing_value", type: "double", value: [DEFAULT_MISSING] }];
}

function isoOrigin({ origin }: NonNullable<Column["time"]>): string {
  const { year, month, day, hour, minute, second } = origin;
  const padded = (parts: number[]): string[] => parts.map((part) => String(part).padStart(2, "0"));
  return `${String(year).padStart(4, "0")}-${padded([month, day]).join("-")} ${padded([hour, minute, second]).join(":")}`;
}

function outline({ variables }: FileContents): string {
  return JSON.stringify(
    variables.map(({ name, type, units, grid, ranges }) => [name, type, units, shapeOfGrid(grid), ranges]),
  );
}

/** If the file changes, it is read again. Variables that are in use cannot change their names or lengths, though. */
export function openContents(source: Source, readFile: () => FileContents, monitor: Monitor): StoredDataset {
  const { location } = source;
  // A version that has not settled is trusted, or each table that a script has just written would be parsed twice.
  let stamp = source.version()?.tag ?? "";
  let contents = closing(source, readFile);

  const version = (): string => {
    const now = source.version()?.tag ?? stamp;
    if (now === stamp) return stamp;
    const fresh = closing(source, readFile);
    if (outline(fresh) !== outline(contents)) {
      throw new FerretError(`error reading file: ${location} has changed its length or columns since it was opened`, {
        details: ["Open it again."],
      });
    }
    monitor.note(`${location} has changed, and was read again`);
    contents = fresh;
    return (stamp = now);
  };

  const variables = contents.variables.map((placed, index): StoredVariable => ({
    ...placed,
    units: placed.units ?? "",
    missing: DEFAULT_MISSING,
    attributes: attributesOf(placed),
    storedType: placed.type === "string" ? "string" : "double",
    read: (slab) => withoutFlag(contents.variables[index].read(slab), DEFAULT_MISSING),
  }));
  const { format, settings } = contents;
  const attributes: Attribute[] = [{ name: "history", type: "char", value: basename(location) }];
  return { location, format, settings, title: "", attributes, variables, coordinates: [], version, close() {} };
}
