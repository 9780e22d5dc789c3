// Finds the centres of the cells whose faces or corners hold a model's u and v. The first of these holds:
//
//   1. the grid of the data set's `angle`, or of ROMS's `lon_rho`
//   2. the grid that u and v share
//   3. the rows of u and the columns of v, as with NEMO's separate files
import { FerretError } from "../../diagnostics/errors.js";
import { textAttribute } from "../../grid/attributes.js";
import { X, Y } from "../../grid/dimensions.js";
import { type Extent, NO_EXTENTS } from "../../grid/extent.js";
import { makeField } from "../../grid/field.js";
import { lengthOf } from "../../grid/slab.js";
import { CurvilinearPlace } from "../../place/curvilinear.js";
import { Mesh } from "../../place/mesh.js";
import type { Place } from "../../place/place.js";
import { centresAlongRows, type Offset, offsetBetween, type Sheet } from "../../place/stagger.js";
import { keyOf, type Plan } from "../plan.js";
import type { Environment } from "../scope.js";
import { axesOf, fileVariable, type PlacedVariable } from "./file-coordinates.js";
import { fileHorizontal, horizontalOfPlace } from "./file-horizontal.js";
import { directionsOf, type Horizontal } from "./position.js";
import { horizontalOfAxes } from "./regrid.js";

export interface CellCentres {
  readonly horizontal: Horizontal;
  /** Where they lie among the points of u, and among those of v. */
  readonly offsets: readonly [Offset, Offset];
  /** Set when the data set has a variable on them. */
  readonly variable?: PlacedVariable;
  /** The data set's angle from east to the rows. */
  readonly angle?: Plan;
}

type Grids = readonly [u: Horizontal, v: Horizontal];

const NO_OFFSET: Offset = [0, 0];

/** By the names of ROMS's coordinates. */
const ROMS_OFFSETS: Readonly<Partial<Record<string, Offset>>> = {
  lon_u: [-0.5, 0],
  lon_v: [0, -0.5],
  lon_psi: [-0.5, -0.5],
};

export function sheetOf(horizontal: Horizontal): Sheet {
  const { lons, lats } = horizontal.place().centres;
  return { lons, lats, width: lengthOf(horizontal.extents[directionsOf(horizontal)[0]] as Extent) };
}

/** ROMS's names serve where a file has lost the positions of its u and v. */
function offsetOf(from: Horizontal, to: Horizontal): Offset | undefined {
  if (from.key === to.key) return NO_OFFSET;
  if (directionsOf(from).join() !== directionsOf(to).join()) return undefined;
  const [own, theirs] = [from, to].map(({ coordinates }) => coordinates?.[0].provenance.name.toLowerCase() ?? "");
  const byName = theirs === "lon_rho" ? ROMS_OFFSETS[own] : undefined;
  try {
    return offsetBetween(sheetOf(from), sheetOf(to)) ?? (hasPositions(from) ? undefined : byName);
  } catch (error) {
    if (byName && error instanceof FerretError && error.name === "FerretError") return byName;
    throw error;
  }
}

function hasPositions(horizontal: Horizontal): boolean {
  const lons = horizontal.place().centres.lons.filter((lon) => !Number.isNaN(lon));
  return lons.some((lon) => lon !== lons[0]);
}

function centresOfVariable(
  name: string,
  grids: Grids,
  { provenance }: Plan,
  env: Environment,
): CellCentres | undefined {
  const { dataset = env.context.dataset } = provenance;
  const plan = fileVariable(dataset, name, env);
  if (!plan || directionsOf(plan).length !== 2) return undefined;
  const own = plan.provenance.variable?.attributes ?? [];
  const isRoms = !textAttribute(own, "coordinates") && fileVariable(dataset, "lon_rho", env);
  const attributes = isRoms ? [{ name: "coordinates", type: "char", value: "lon_rho lat_rho" } as const] : own;
  const variable = { name: "", dataset, attributes, axes: axesOf(plan), isDefined: false, env };
  const horizontal = fileHorizontal(variable);
  if (horizontal?.kind !== "curvilinear") return undefined;
  const [u, v] = grids.map((grid) => offsetOf(grid, horizontal));
  return u && v && { horizontal, offsets: [u, v], variable, angle: name === "angle" ? plan : undefined };
}

function derivedHorizontal([u, v]: Grids, offset: number, env: Environment): Horizontal {
  const [across, up] = directionsOf(u);
  const [columns, rows] = [v.extents[across], u.extents[up]] as Extent[];
  if (u.kind === "rectilinear") return horizontalOfAxes(columns.axis, rows.axis) as Horizontal;
  function make(): Place {
    const { lons, lats } = centresAlongRows(sheetOf(u), offset, lengthOf(columns));
    const sheet = NO_EXTENTS.with(X, columns).with(Y, rows);
    return new CurvilinearPlace(new Mesh(makeField(sheet, lons), makeField(sheet, lats)));
  }
  const extents = NO_EXTENTS.with(across, columns).with(up, rows);
  return horizontalOfPlace("curvilinear", keyOf("centres", u.key, v.key), extents, make, env);
}

export function cellCentres(grids: Grids, u: Plan, env: Environment): CellCentres {
  const isCurvilinear = grids[0].kind === "curvilinear";
  const inFile = isCurvilinear
    ? (centresOfVariable("angle", grids, u, env) ?? centresOfVariable("lon_rho", grids, u, env))
    : undefined;
  if (inFile) return inFile;
  const [across, up] = (grids[0].kind === grids[1].kind ? offsetOf(...grids) : undefined) ?? [NaN, NaN];
  if (Number.isInteger(across) && Number.isInteger(up))
    return { horizontal: grids[0], offsets: [NO_OFFSET, [-across, -up]] };
  if (Math.abs(across % 1) !== 0.5 || Math.abs(up % 1) !== 0.5)
    throw new FerretError("inconsistent sizes of data regions: the two components are not on one model's grid", {
      details: ["They must share their points, or lie on the faces of the same cells. Regrid one with G=."],
    });
  const offsets = [
    [across, 0],
    [0, -up],
  ] as const;
  return { horizontal: derivedHorizontal(grids, across, env), offsets };
}
