// The ZAXREPLACE family: from layers, or one vertical coordinate, to another.
import { coordinatesOf, edgesOf } from "../../grid/cells.js";
import { Z } from "../../grid/dimensions.js";
import type { Field, NumberField } from "../../grid/field.js";
import { staged, withHeap } from "../../wasm/heap.js";
import { extentAlong, lengthsOf } from "../arguments.js";
import {
  along,
  ArgumentError,
  type Computation,
  type FieldFunction,
  numbers,
  type Parameter,
  resultAxes,
  whole,
} from "../declaration.js";
import { averageColumns, binColumns, type ColumnMethod, interpolateColumns, type Levels } from "./columns.js";
import { layerStarts } from "./layers.js";

interface Replacement extends Pick<FieldFunction, "name" | "summary"> {
  readonly method: ColumnMethod;
  /** The first two parameters: VALUES, and DEPTHS or THICKNESS, in either order. */
  readonly given: readonly [Parameter, Parameter];
}

const VALUES: Parameter = { name: "V", description: "A variable on its own Z axis" };
const DEPTHS: Parameter = {
  name: "ZVALS",
  description: "The new coordinate, such as depth or density, at each point of V",
};
const THICKNESS: Parameter = {
  name: "THICKNESS",
  description: "The thickness of each layer of V, from the surface down",
};

const COLUMNS_BETWEEN_POLLS = 2048;

/** The depth of the middle of each layer. A layer with no thickness given is not there. */
function middlesOf(thickness: NumberField): NumberField {
  const middles = new Float64Array(thickness.values.length);
  for (const start of layerStarts(thickness, thickness, [Z])) {
    let top = 0;
    for (let k = 0, at = start; k < thickness.shape[Z]; k++, at += thickness.strides[Z]) {
      middles[at] = top + thickness.values[at] / 2;
      top += thickness.values[at] || 0;
    }
  }
  return { ...thickness, values: middles };
}

let latest: { shapes: string; starts: Int32Array[] } | undefined;

/** Where the columns of each field start. The pieces of a large result mostly have one shape, and so share these. */
function columnStarts(fields: readonly Field[], result: Field): Int32Array[] {
  const shapes = fields.map(({ shape }) => shape).join(" ");
  if (latest?.shapes !== shapes) latest = { shapes, starts: fields.map((field) => layerStarts(field, result, [Z])) };
  return latest.starts;
}

function moveColumns(
  source: NumberField,
  depths: NumberField,
  method: ColumnMethod,
  { result, monitor }: Computation,
): void {
  const extent = extentAlong([result], 0, Z);
  const { values } = numbers(result);
  const levels: Levels = {
    points: staged(coordinatesOf(extent.axis, extent)),
    edges: edgesOf(extent.axis, extent),
    results: staged(values),
    step: result.strides[Z],
    weights: new Float64Array(result.shape[Z]),
  };
  const [sourceStarts, depthStarts, resultStarts] = columnStarts([source, depths, result], result);
  const inHeap = (field: NumberField): NumberField => ({ ...field, values: staged(field.values) });
  const columns = { source: inHeap(source), depths: inHeap(depths), result, sourceStarts, depthStarts, resultStarts };
  for (let first = 0; first < resultStarts.length; first += COLUMNS_BETWEEN_POLLS) {
    monitor.poll();
    method(columns, levels, first, Math.min(resultStarts.length, first + COLUMNS_BETWEEN_POLLS));
  }
  if (levels.results !== values) values.set(levels.results);
}

function replacementFunction({ name, summary, method, given }: Replacement): FieldFunction {
  const values = given.indexOf(VALUES);
  const examples = given.map((parameter) => `ZSEQUENCE(${parameter === VALUES ? "{25, 20, 12}" : "{10, 30, 80}"})`);
  return {
    kind: "field",
    name,
    summary,
    example: `LIST ${name}(${examples.join(", ")}, Z[Z=20:60:20])`,
    parameters: [
      ...given,
      { name: "ZAX", description: "Any variable on the new Z axis, such as Z[GZ=name]", gridOnly: true },
    ],
    axes: resultAxes(along(values, 1 - values), { [Z]: whole(2) }),
    check(args) {
      for (const n of args.keys()) extentAlong(args, n, Z);
      const [first, second] = args.map((argument) => lengthsOf(argument)[Z]);
      if (first === second) return;
      throw new ArgumentError(
        "Z limits of data and depth fields must match",
        `They have ${first} and ${second} levels.`,
      );
    },
    compute(computation) {
      const [source, other] = [values, 1 - values].map((n) => numbers(computation.fields[n]));
      const depths = given.includes(THICKNESS) ? middlesOf(other) : other;
      withHeap(source.values.length, () => moveColumns(source, depths, method, computation));
    },
  };
}

const REPLACEMENTS: readonly Replacement[] = [
  {
    name: "ZAXREPLACE",
    summary: "A variable on a new Z axis, by linear interpolation between its levels",
    method: interpolateColumns,
    given: [VALUES, DEPTHS],
  },
  {
    name: "ZAXREPLACE_AVG",
    summary: "A variable on a new Z axis, with each layer weighted by the fraction of it that lies in a cell",
    method: averageColumns,
    given: [VALUES, DEPTHS],
  },
  {
    name: "ZAXREPLACE_BIN",
    summary: "A variable on a new Z axis, as the plain mean of the levels that fall in each cell",
    method: binColumns,
    given: [VALUES, DEPTHS],
  },
  {
    name: "ZAXREPLACE_REV",
    summary: "ZAXREPLACE_AVG with its first two arguments in reverse order",
    method: averageColumns,
    given: [DEPTHS, VALUES],
  },
  {
    name: "ZAXREPLACE_ZLEV",
    summary: "A variable in layers of known thickness on a depth axis, by linear interpolation between their middles",
    method: interpolateColumns,
    given: [VALUES, THICKNESS],
  },
];

export const VERTICAL_FUNCTIONS: readonly FieldFunction[] = REPLACEMENTS.map(replacementFunction);
