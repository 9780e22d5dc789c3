// The kind of a grid and its true extent, for variables whose axes do not tell them.
import type { Dataset, DataVariable } from "../../datasets/dataset.js";
import { FerretError, Interrupted } from "../../diagnostics/errors.js";
import { type Horizontal, ownHorizontal } from "../../evaluate/place/position.js";
import { ownVertical } from "../../evaluate/place/vertical.js";
import type { Plan } from "../../evaluate/plan.js";
import { resolveExpression } from "../../evaluate/resolve.js";
import type { Scope } from "../../evaluate/scope.js";
import { Z } from "../../grid/dimensions.js";
import { NO_REGION } from "../../grid/region.js";
import { lengthOf } from "../../grid/slab.js";
import { parseExpression } from "../../language/parse.js";
import { boxAround } from "../../place/overlaps.js";
import { FacePlace, NodePlace } from "../../place/unstructured.js";
import { formatLatitude, formatLongitude } from "../coordinates.js";

function kindText(horizontal: Horizontal): string {
  const place = horizontal.place();
  if (place instanceof NodePlace) return `the ${place.size} nodes of a mesh of ${place.faces.count} faces`;
  if (place instanceof FacePlace) return `the ${place.size} faces of a mesh`;
  const sizes = horizontal.extents.flatMap((extent) => (extent ? lengthOf(extent) : [])).join(" by ");
  return place.kind === "scattered" ? `${sizes} scattered points` : `a ${place.kind} grid of ${sizes}`;
}

function horizontalText(horizontal: Horizontal): string {
  const box = boxAround(horizontal.place());
  if (!box) return `on ${kindText(horizontal)}, whose coordinates are all missing`;
  const { west, east, south, north } = box;
  const decimals = north - south < 1 ? 3 : north - south < 20 ? 2 : 1;
  const lons = [west, east].map((lon) => formatLongitude(lon, decimals)).join(":");
  const lats = [south, north].map((lat) => formatLatitude(lat, decimals)).join(":");
  return `on ${kindText(horizontal)}: ${east - west >= 360 ? "all longitudes" : `LON=${lons}`}, LAT=${lats}`;
}

/** A line for each of the horizontal and the vertical. A position that cannot be worked out is told as such. */
export function positionTexts(plan: Plan, scope: Scope): string[] {
  try {
    const horizontal = ownHorizontal(plan);
    const vertical = plan.extents[Z] && ownVertical(plan, scope);
    const levels = vertical?.floor ? "levels that follow the terrain" : "levels whose depths vary";
    return [
      ...(horizontal
        ? [
            scope.cache.keep(
              `extent ${horizontal.key}`,
              () => horizontalText(horizontal),
              () => 200,
            ),
          ]
        : []),
      ...(vertical && !vertical.isAxis ? [`on ${levels}, for DEPTH= in ${vertical.units}`] : []),
    ];
  } catch (error) {
    if (!(error instanceof FerretError) || error instanceof Interrupted) throw error;
    return [`position not known: ${error.message}`];
  }
}

function textsOfVariable({ name }: DataVariable, dataset: Dataset, scope: Scope): string[] {
  try {
    const context = { dataset, region: NO_REGION, interpolate: false };
    const plan = resolveExpression(parseExpression(`'${name}'`), context, scope);
    // A table's columns of longitude and latitude speak for themselves.
    const isTable = plan.extents.filter(Boolean).length === 1 && ownHorizontal(plan)?.kind === "scattered";
    return isTable ? [] : positionTexts(plan, scope);
  } catch (error) {
    if (!(error instanceof FerretError) || error instanceof Interrupted) throw error;
    return [];
  }
}

/** The positions that a data set's variables have beyond their axes, each with the variables that have it. */
export function positionsIn(dataset: Dataset, scope: Scope): { text: string; names: string[] }[] {
  const quiet = { ...scope, monitor: { poll: () => scope.monitor.poll(), progress() {}, note() {} } };
  const found = new Map<string, string[]>();
  for (const variable of dataset.features ? [] : dataset.variables)
    for (const text of textsOfVariable(variable, dataset, quiet))
      found.set(text, [...(found.get(text) ?? []), variable.name]);
  return [...found].map(([text, names]) => ({ text, names }));
}
