// GeoJSON as a data set: XPOLY and YPOLY have vertices along X and one feature to each Y, and properties lie along Y.
import { constants } from "node:buffer";
import type { Monitor } from "../../diagnostics/monitor.js";
import type { Grid } from "../../grid/axis.js";
import { X, Y } from "../../grid/dimensions.js";
import { lengthOf, sizeOf, type Slab } from "../../grid/slab.js";
import { checkSize, missingValues } from "../../grid/values.js";
import type { TableFormat } from "../format.js";
import type { Source } from "../sources/source.js";
import type { Column } from "../text/column.js";
import { LATITUDE, LONGITUDE } from "../text/conversions.js";
import { type FileContents, placeColumn, type PlacedVariable } from "../text/dataset.js";
import { headingsOf } from "../text/headings.js";
import { countingGrid } from "../text/placement.js";
import { TextFile, unreadable } from "../text/text-file.js";
import { type Feature, featuresOf, type GeometryKind } from "./features.js";

const SHAPES: Readonly<Record<GeometryKind, string>> = {
  POLY: "polygon vertices",
  LINE: "line vertices",
  POINT: "points",
};

/** Python writes a missing number as NaN, which JSON lacks. */
function withNulls(text: string): string {
  let inString = false;
  const replace = (token: string): string => {
    if (token === '"') inString = !inString;
    return token === "NaN" && !inString ? "null" : token;
  };
  return text.includes("NaN") ? text.replace(/\\.|"|NaN/g, replace) : text;
}

function parseDocument(file: TextFile): unknown {
  if (file.bytes.length > constants.MAX_STRING_LENGTH) throw unreadable(file.location, "is larger than 500 MB");
  const text = withNulls(file.text(0, file.bytes.length));
  try {
    return JSON.parse(text);
  } catch (error) {
    const { message } = error as Error;
    const position = /at position (\d+)/.exec(message)?.[1];
    if (position === undefined) throw unreadable(file.location, "is not valid JSON", message);
    const offset = Math.min(Buffer.byteLength(text.slice(0, Number(position))), file.bytes.length - 1);
    throw file.fault(offset, "it is not valid JSON", message);
  }
}

/** Short features are padded as they are read, so one long coastline does not cost memory for every island. */
function padded(runs: readonly (readonly number[])[], slab: Slab): Float64Array {
  const values = missingValues("number", sizeOf(slab));
  for (let j = slab[Y].lo; j <= slab[Y].hi; j++)
    values.set(runs[j - 1].slice(slab[X].lo - 1, slab[X].hi), (j - slab[Y].lo) * lengthOf(slab[X]));
  return values;
}

function vertexVariables(
  features: readonly Feature[],
  shape: GeometryKind,
  alongY: Grid,
  inDegrees: boolean,
): PlacedVariable[] {
  const longest = features.reduce((most, { outlines }) => Math.max(most, outlines[shape]?.x.length ?? 0), 0);
  if (longest === 0) return [];
  const grid = { name: "", axes: alongY.axes.with(X, countingGrid(longest).axes[X]) };
  return (["x", "y"] as const).map((letter) => {
    const runs = features.map(({ outlines }) => outlines[shape]?.[letter] ?? []);
    const { units, remark } = letter === "x" ? LONGITUDE : LATITUDE;
    const title = `${inDegrees ? remark : letter.toUpperCase()} of ${SHAPES[shape]}`;
    const name = `${letter.toUpperCase()}${shape}`;
    return { name, title, units: inDegrees ? units : "", type: "number", grid, read: (slab) => padded(runs, slab) };
  });
}

function propertyText(value: unknown): string {
  try {
    return typeof value === "string" ? value : value === null ? "" : JSON.stringify(value);
  } catch {
    return "(nested too deeply)";
  }
}

/** Numbers if every feature's value is a number, true or false, and otherwise text. */
function propertyValues(features: readonly Feature[], key: string): Column["values"] {
  const values = features.map(({ properties }) => (Object.hasOwn(properties, key) ? properties[key] : null));
  if (values.every((value) => value === null || typeof value === "number" || typeof value === "boolean"))
    return Float64Array.from(values, (value) => Number(value ?? NaN));
  return { length: values.length, text: (row) => propertyText(values[row]) };
}

function readGeoJson(source: Source, monitor: Monitor): FileContents {
  const { location } = source;
  const features = featuresOf(location, parseDocument(new TextFile(source, monitor)), monitor);
  const alongY = { name: "", axes: countingGrid(1, features.length).axes.with(X, undefined) };
  const outlines = features.flatMap((feature) => Object.values(feature.outlines));
  const inDegrees = !outlines.some(({ x, y }) => x.some((lon, i) => Math.abs(lon) > 720 || Math.abs(y[i]) > 90.001));
  if (!inDegrees)
    monitor.note(`the positions in ${location} are not longitude and then latitude: they are projected, or swapped`);
  const vertices = (Object.keys(SHAPES) as GeometryKind[]).flatMap((shape) =>
    vertexVariables(features, shape, alongY, inDegrees),
  );
  if (vertices.length === 0) throw unreadable(location, "holds no feature with a geometry");

  const keys = [...new Set(features.flatMap(({ properties }) => Object.keys(properties)))];
  checkSize(keys.length * features.length);
  const names = [...vertices.map(({ name }) => name), ...keys];
  const headings = headingsOf(names.length, names).slice(vertices.length);
  const properties = keys.map((key, k) => {
    monitor.poll();
    return placeColumn({ ...headings[k], values: propertyValues(features, key) }, alongY);
  });
  return { format: "geojson", variables: [...vertices, ...properties], settings: [] };
}

export const GEOJSON: TableFormat = {
  holds: "table",
  description: "a GeoJSON file",
  takes: [],
  recognises(head, name) {
    const text = head.slice(0, 200).replaceAll("\0", "");
    return head !== "" && (/\.(geo)?json$/i.test(name) || /^[\s\xef\xbb\xbf\xfe\xff]*\{\s*"/.test(text));
  },
  open: (source, _request, monitor) => readGeoJson(source, monitor),
};
