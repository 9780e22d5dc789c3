// A field at the rows of a table: at each row's longitude and latitude, and at its depth and time if it has them.
import { FerretError } from "../../diagnostics/errors.js";
import { type Axis, makeAxis, regularSpacing } from "../../grid/axis.js";
import { coordinatesOf } from "../../grid/cells.js";
import { type Dimension, T, X, Y, Z } from "../../grid/dimensions.js";
import type { Extent } from "../../grid/extent.js";
import { lengthOf, SINGLE } from "../../grid/slab.js";
import { type BracketedPoints, bracketsOn } from "../../place/brackets.js";
import type { PointRule } from "../../place/place.js";
import { checkCalendars, converter } from "../../transforms/regrid/geometry.js";
import { LIN } from "../../transforms/regrid/point-methods.js";
import { fileVariablePlan } from "../file-variable.js";
import { load } from "../load.js";
import { extentsKey, keyOf, type Plan } from "../plan.js";
import type { Scope } from "../scope.js";
import { lazyPlan } from "./aligned.js";
import { withMadePosition } from "./moved-position.js";
import { atObservations, type Observations } from "./observations.js";
import { directionsOf, type Horizontal, once, ownHorizontal } from "./position.js";
import type { PlaceRegridding } from "./regrid.js";
import { placeAxis } from "./request.js";
import { ownVertical } from "./vertical.js";

/** The times of the rows: those of the table's axis, or of its first column of dates. */
function timesOf(table: Plan, rows: Extent, scope: Scope): { plan: Plan; scale: Axis } | undefined {
  const { dataset } = table.provenance;
  const { axis } = rows;
  if (axis.time)
    return { plan: lazyPlan(keyOf("times", axis.id), table.extents, () => coordinatesOf(axis)), scale: axis };
  const column = dataset?.variables.find(({ time, grid }) => time && grid.axes.some((each) => each?.id === axis.id));
  if (!dataset || !column) return undefined;
  const units = column.units.split(/\s+since\s/i)[0];
  const scale = makeAxis({
    name: column.name,
    direction: T,
    spacing: regularSpacing(0, 1, 1),
    units,
    time: column.time,
  });
  return { plan: fileVariablePlan(dataset, column, scope), scale };
}

/** Nothing unless the target is a table with a depth or a time along which the source varies. */
export function regriddedToRows(
  source: Plan,
  table: Plan,
  to: Horizontal,
  how: PlaceRegridding,
  scope: Scope,
): Plan | undefined {
  const [direction] = directionsOf(to);
  if (to.kind !== "scattered" || directionsOf(table).length !== 1) return undefined;
  const varies = (d: Dimension): boolean =>
    lengthOf(source.extents[d] ?? SINGLE) > 1 && !ownHorizontal(source)?.extents[d];
  const depths = varies(Z) ? ownVertical(table, scope) : undefined;
  const times = varies(T) ? timesOf(table, to.extents[direction] as Extent, scope) : undefined;
  if (!depths && !times) return undefined;
  const code = how.method?.slice(0, 3) ?? "LIN";
  if (code !== "LIN" && code !== "NRS")
    throw new FerretError(`regridding: a field is sampled at a table's rows with @NRST or @LIN, not @${how.method}`);
  const rule: PointRule = code === "LIN" ? "linear" : "nearest";
  const read = (plan: Plan): Float64Array => load(plan, scope.monitor).values as Float64Array;
  const lacking = [varies(Z) && !depths && "depths", varies(T) && !times && "dates"].find(Boolean);
  if (lacking) {
    throw new FerretError(`regridding: the field varies in ${lacking}, and the table has no column of them`, {
      details: ["Choose one in the field's square brackets."],
    });
  }

  function coordinate(d: Dimension): ReturnType<Observations["coordinate"]> {
    const { lons, lats } = to.place().centres;
    const values = d === X ? lons : d === Y ? lats : read(depths?.depth as Plan);
    return { values, scale: placeAxis(d, regularSpacing(0, 1, 1), depths?.units) };
  }
  function steps(): BracketedPoints | undefined {
    const extent = source.extents[T];
    if (!times || !extent) return undefined;
    checkCalendars(extent.axis, times.scale, LIN);
    return bracketsOn(extent, read(times.plan).map(converter(times.scale, extent.axis)), rule);
  }
  const key = keyOf("rows", rule, to.key, depths?.depth.key, times?.plan.key, source.key, extentsKey(source.extents));
  const values = once(() => atObservations(source, { coordinate, times: steps() }, rule, scope));
  return withMadePosition(lazyPlan(key, to.extents, values, { ...source.provenance, gridName: "" }), () => depths, to);
}
