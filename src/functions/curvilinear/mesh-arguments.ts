// The arguments that describe a curvilinear grid.
import { X, Y } from "../../grid/dimensions.js";
import { lengthsOf } from "../arguments.js";
import { type Argument, ArgumentError, type Parameter } from "../declaration.js";

export const MESH_PARAMETERS: readonly Parameter[] = [
  { name: "LON", description: "The longitude of each point of the curvilinear grid" },
  { name: "LAT", description: "The latitude of each point of the curvilinear grid" },
];

/** The commands that the examples start with. */
export const MESH_EXAMPLE =
  "LET lon = 180 + I[I=1:20] - 0.4*J[J=1:20]; LET lat = 0.3*I[I=1:20] + J[J=1:20]; LET temp = 30 - lat/4";

/** The columns and rows of the grid whose coordinates are arguments `first` and the next. */
export function meshShape(args: readonly Argument[], first: number): [number, number] {
  const [lon, lat] = [lengthsOf(args[first]), lengthsOf(args[first + 1])];
  const conform = [X, Y].every((d) => lon[d] === lat[d] || lon[d] === 1 || lat[d] === 1);
  if (conform && [...lon.slice(2), ...lat.slice(2)].every((length) => length === 1)) {
    return [Math.max(lon[X], lat[X]), Math.max(lon[Y], lat[Y])];
  }
  throw new ArgumentError(`arguments ${first + 1} and ${first + 2} must be on one grid, and vary only in X and Y`);
}

/** The first three arguments must be a variable and its two coordinates. */
export function checkOnMesh(args: readonly Argument[]): void {
  const [shape, wanted] = [lengthsOf(args[0]).slice(0, 2), meshShape(args, 1)].map((each) => each.join(" by "));
  if (shape !== wanted) throw new ArgumentError(`the variable has ${shape} points, and its coordinates ${wanted}`);
}
