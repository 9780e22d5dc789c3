import { FerretError, illegalLimits } from "../../diagnostics/errors.js";
import { X } from "../../grid/dimensions.js";
import type { Field } from "../../grid/field.js";
import { type FunctionDeclaration, NONE, numbers, resultAxes } from "../declaration.js";
import { BORDER_KINDS, type Borders, bordersWithin } from "./borders.js";

const WIDEST_SPAN = 1440;

let latest: { request: string; borders: Borders } | undefined;

/** One drawing asks four times: for the length and the values of both coordinates. */
function bordersFor([kindField, ...limitFields]: readonly Field[]): Borders {
  const name = String(kindField.values[0]);
  const kind = BORDER_KINDS.find((each) => each === name.toLowerCase());
  if (!kind) throw new FerretError(`invalid command: "${name}" is not one of ${BORDER_KINDS.join(", ")}`);
  const [x1, x2, y1, y2] = limitFields.map((field) => numbers(field).values[0]);
  if (!(Math.abs(x2 - x1) <= WIDEST_SPAN && Math.abs(x1) < 1e6) || Number.isNaN(y1 + y2))
    throw illegalLimits(`${x1}:${x2}, ${y1}:${y2} is not a range of longitude and latitude`);
  const request = [kind, x1, x2, y1, y2].join();
  const bounds = { west: Math.min(x1, x2), east: Math.max(x1, x2), south: Math.min(y1, y2), north: Math.max(y1, y2) };
  if (latest?.request !== request) latest = { request, borders: bordersWithin(kind, bounds) };
  return latest.borders;
}

function borderFunction(name: string, coordinate: keyof Borders): FunctionDeclaration {
  return {
    kind: "field",
    name,
    summary: `The ${coordinate} of the coasts or frontiers in a region, with a missing value between lines`,
    example: `LIST/I=1:5 ${name}("coast", -10, 5, 48, 60)`,
    parameters: [
      { name: "kind", type: "string", description: '"coast" or "countries" for lines, "land" for polygons' },
      { name: "west", description: "The western limit. The result uses the same range of longitude" },
      { name: "east", description: "The eastern limit" },
      { name: "south", description: "The southern limit" },
      { name: "north", description: "The northern limit" },
    ],
    axes: resultAxes(NONE, {
      [X]: { kind: "abstract", size: (args) => bordersFor(args.map((each) => each.load())).longitudes.length || 1 },
    }),
    compute: ({ fields, result }) => numbers(result).values.set(bordersFor(fields)[coordinate]),
  };
}

export const BORDER_FUNCTIONS: readonly FunctionDeclaration[] = [
  borderFunction("BORDER_LON", "longitudes"),
  borderFunction("BORDER_LAT", "latitudes"),
];
