// The grid of a variable that names a rotated pole or a projection in `grid_mapping`.
import { findVariable } from "../../datasets/dataset.js";
import { type Attribute, textAttribute } from "../../grid/attributes.js";
import type { Axis } from "../../grid/axis.js";
import { coordinatesOf, edgesOf } from "../../grid/cells.js";
import { X, Y } from "../../grid/dimensions.js";
import { extentOver, type Extents, NO_EXTENTS } from "../../grid/extent.js";
import { unitNamed } from "../../grid/units.js";
import type { GivenCorners } from "../../place/curvilinear.js";
import { isKnownMapping, mappingName, mappingNumbers, ROTATED_POLE, unprojection } from "../../place/grid-mapping.js";
import { emptyPoints, latticeOf, type Points } from "../../place/place.js";
import { extentsKey, keyOf } from "../plan.js";
import { angleOfUnits, type PlacedVariable } from "./file-coordinates.js";

export interface MappedGrid {
  readonly key: string;
  readonly extents: Extents;
  readonly centres: () => Points;
  readonly corners: () => GivenCorners;
}

/** The attribute is one name, or has the form `crs: x y`. */
function mappingOf({ attributes, dataset }: PlacedVariable): readonly Attribute[] | undefined {
  const name = /^\s*([^\s:]+)/.exec(textAttribute(attributes, "grid_mapping") ?? "")?.[1];
  return dataset && name ? findVariable(dataset, name)?.attributes : undefined;
}

/** What turns an axis's values into those that a mapping takes. Nothing if its units are of another kind. */
function scaleOf(axis: Axis, mapping: readonly Attribute[]): number | undefined {
  const [name, units] = [mappingName(mapping), axis.units.trim()];
  const isRadians = /^rad/i.test(units);
  if (name === ROTATED_POLE) return isRadians ? 180 / Math.PI : 1;
  const unit = unitNamed(units === "" ? "m" : units);
  const metres = unit?.quantity === "length" ? unit.size : undefined;
  if (name !== "geostationary") return metres;
  const [height = 1] = mappingNumbers(mapping, "perspective_point_height");
  return isRadians ? 1 : metres && metres / height;
}

function cornersOfLattice(lattice: Points, width: number, height: number): GivenCorners {
  const { lons, lats } = emptyPoints(4 * width * height);
  const steps = [0, 1, width + 2, width + 1];
  for (let at = 0; at < lons.length; at++) {
    const cell = at >> 2;
    const from = cell + Math.floor(cell / width) + steps[at & 3];
    [lons[at], lats[at]] = [lattice.lons[from], lattice.lats[from]];
  }
  return { lons, lats, count: 4 };
}

export function mappedGrid(variable: PlacedVariable): MappedGrid | undefined {
  const mapping = mappingOf(variable);
  const { dataset, env } = variable;
  const [x, y] = variable.axes;
  if (!mapping || !x || !y || x.size < 2 || y.size < 2) return undefined;
  const [ofX, ofY] = [x, y].map((own) => dataset?.coordinates.find(({ axis }) => axis === own)?.attributes);
  const isRotated = textAttribute(ofX ?? [], "standard_name") === "grid_longitude";
  const name = mappingName(mapping);
  // A file that was regridded to true longitudes often keeps the attribute.
  if (name === "latitude_longitude" || (!isRotated && angleOfUnits(textAttribute(ofX ?? [], "units") ?? "")))
    return undefined;
  const [xScale, yScale] = [x, y].map((axis) => scaleOf(axis, mapping));
  if (!isKnownMapping(name) || !ofX || !ofY || !xScale || !yScale) {
    const reason = isKnownMapping(name)
      ? "its axes have no coordinates in units that suit it"
      : `"${name}" is not one of CF's`;
    env.scope.monitor.note(`The grid mapping of ${variable.name.toUpperCase()} gives no position: ${reason}`);
    return undefined;
  }

  const [[easting = 0], [northing = 0]] = ["false_easting", "false_northing"].map((each) =>
    mappingNumbers(mapping, each),
  );
  const onEarth = (xs: Float64Array, ys: Float64Array): Points => {
    const toEarth = unprojection(mapping);
    const { lons, lats } = latticeOf(xs, ys);
    for (let n = 0; n < lons.length; n++) {
      if (n % xs.length === 0) env.scope.monitor.poll();
      [lons[n], lats[n]] = toEarth((lons[n] - easting) * xScale, (lats[n] - northing) * yScale);
    }
    return { lons, lats };
  };
  const whole = (axis: Axis): Extents[number] => extentOver(axis, { lo: 1, hi: axis.size });
  const extents = NO_EXTENTS.with(X, whole(x)).with(Y, whole(y));
  return {
    key: keyOf("mapped", extentsKey(extents), JSON.stringify(mapping)),
    extents,
    centres: () => onEarth(coordinatesOf(x), coordinatesOf(y)),
    corners: () => cornersOfLattice(onEarth(edgesOf(x), edgesOf(y)), x.size, y.size),
  };
}
