import type { Monitor } from "../../diagnostics/monitor.js";
import { X, Y } from "../../grid/dimensions.js";
import { type Field, fieldCoordinates } from "../../grid/field.js";
import { unitNamed } from "../../grid/units.js";
import { periodLengthOf } from "../../place/periods.js";
import { outlinesOf, PolygonIndex } from "../../place/polygon-index.js";
import { Ring } from "../../place/ring.js";
import { builtOnce, checkEqualCounts, extentAlong, lengthsOf } from "../arguments.js";
import {
  along,
  type Argument,
  ArgumentError,
  type FieldFunction,
  NONE,
  numbers,
  type Parameter,
  resultAxes,
} from "../declaration.js";
import { layerStarts } from "../vertical/layers.js";
import { polygonDirection, polygonsOf } from "./vertices.js";

export const VERTICES: readonly Parameter[] = [
  {
    name: "XPOLY",
    description:
      "The longitudes of the vertices: a list with a missing value between polygons, or an array with a polygon " +
      "in each row and a missing value between its rings. A ring inside another is a hole",
  },
  { name: "YPOLY", description: "The latitudes of the vertices" },
];

export const TWO_BOXES = "{170, -170, -170, 170, , -150, -90, -90, -150}, {-5, -5, 5, 5, , -5, -5, 5, 5}";

export function checkVertices(args: readonly Argument[], first: number): void {
  checkEqualCounts(args, [first, first + 1]);
  const [xShape, yShape] = [first, first + 1].map((n) =>
    lengthsOf(args[n])
      .filter((length) => length > 1)
      .join(" by "),
  );
  if (xShape !== yShape) throw new ArgumentError(`XPOLY has ${xShape} vertices, and YPOLY has ${yShape}`);
  polygonDirection(args[first].extents);
}

const indexesOf = builtOnce(() => new Map<boolean, PolygonIndex>());

export function indexOf(xPoly: Field, yPoly: Field, onSphere: boolean, monitor: Monitor): PolygonIndex {
  const indexes = indexesOf(xPoly, yPoly);
  const index = indexes.get(onSphere) ?? new PolygonIndex(polygonsOf(xPoly, yPoly), onSphere, monitor);
  indexes.set(onSphere, index);
  return index;
}

const fitsOnGlobe = builtOnce((xPoly, yPoly) =>
  [xPoly, yPoly].every((field, n) => !numbers(field).values.some((value) => Math.abs(value) > [720, 90.001][n])),
);

/** `X[GX=axis]` has no units of its own. */
function unitsOf({ units, extents }: Argument): string {
  return units || (extents[Y] ? "" : (extents[X]?.axis.units ?? ""));
}

/** Coordinates are degrees, unless their units or their size say otherwise. */
export function mayBeDegrees(args: readonly Argument[], xPoly: Field, yPoly: Field): boolean {
  return args.every((each) => unitNamed(unitsOf(each))?.quantity !== "length") && fitsOnGlobe(xPoly, yPoly);
}

const PT_IN_POLY: FieldFunction = {
  kind: "field",
  name: "PT_IN_POLY",
  summary: "For each point of a grid: 1 inside a polygon, 0 on its edge and -1 outside",
  example: "USE coads_climatology; LIST/X=178:186/Y=0:6 PT_IN_POLY(sst, {179, 186, 179}, {0, 0, 7})",
  parameters: [
    { name: "A", description: "Any variable on the X and Y axes to test", gridOnly: true },
    { name: "XVERT", description: "The X coordinates of the vertices. A missing value starts another ring" },
    { name: "YVERT", description: "The Y coordinates of the vertices" },
  ],
  axes: resultAxes(NONE, { [X]: along(0), [Y]: along(0) }),
  check(args) {
    for (const dimension of [X, Y] as const) extentAlong(args, 0, dimension);
    checkEqualCounts(args, [1, 2]);
  },
  compute({ fields, result, monitor }) {
    const period = periodLengthOf(extentAlong(fields, 0, X));
    const rings = outlinesOf(numbers(fields[1]).values, numbers(fields[2]).values).map(
      ({ xs, ys }) => new Ring(xs, ys, period),
    );
    const xs = fieldCoordinates(result, X);
    fieldCoordinates(result, Y).forEach((y, j) => {
      monitor.poll();
      const crossed = rings.filter(({ south, north }) => y >= south && y <= north);
      xs.forEach((x, i) => {
        const side = crossed.reduce((sign, ring) => (ring.holds(x, y) ? -sign : sign), -1);
        result.values[j * xs.length + i] = crossed.some((ring) => ring.touches(x, y)) ? 0 : side;
      });
    });
  },
};

const POLY_MASK: FieldFunction = {
  kind: "field",
  name: "POLY_MASK",
  summary:
    "The number of the first polygon that holds each point, or missing. An edge goes the shorter way round the globe",
  example: `LIST POLY_MASK({180, 200, 240}, {0, 0, 0}, ${TWO_BOXES})`,
  parameters: [
    { name: "LON", description: "Longitudes: X[GX=var], those of a curvilinear grid, or those of scattered points" },
    { name: "LAT", description: "The latitudes that go with them" },
    ...VERTICES,
  ],
  axes: resultAxes(along(0, 1)),
  check: (args) => checkVertices(args, 2),
  compute({ fields, args, result, monitor }) {
    const [lons, lats, xPoly, yPoly] = fields.map(numbers);
    const index = indexOf(xPoly, yPoly, mayBeDegrees(args, xPoly, yPoly), monitor);
    const [lonPlaces, latPlaces] = [lons, lats].map((field) => layerStarts(field, result, []));
    for (let n = 0; n < lonPlaces.length; n++) {
      if (n % 4096 === 0) monitor.poll();
      const polygons = index.holding(lons.values[lonPlaces[n]], lats.values[latPlaces[n]]);
      if (polygons.length > 0) result.values[n] = Math.min(...polygons) + 1;
    }
  },
};

export const POLYGON_FUNCTIONS: readonly FieldFunction[] = [PT_IN_POLY, POLY_MASK];
