// Writes where a result is, by CF's conventions: longitudes, latitudes and depths as auxiliary coordinates with bounds.
import { DEFAULT_MISSING } from "../datasets/dataset.js";
import type { DraftVariable } from "../datasets/write/draft.js";
import { FerretError, Interrupted, invalidCommand } from "../diagnostics/errors.js";
import { LAYER_DEPTHS_ATTRIBUTE } from "../evaluate/layer-depths.js";
import { DIRECTIONS_ATTRIBUTE, pointsTrue } from "../evaluate/place/directions.js";
import { over } from "../evaluate/place/aligned.js";
import {
  directionsOf,
  type Horizontal,
  ownHorizontal,
  placeLimitsOf,
  type Vertical,
} from "../evaluate/place/position.js";
import { ownVertical } from "../evaluate/place/vertical.js";
import type { Plan } from "../evaluate/plan.js";
import type { Scope } from "../evaluate/scope.js";
import { type Attribute, COORDINATE_DATASET_ATTRIBUTE, textAttribute } from "../grid/attributes.js";
import { X, Z } from "../grid/dimensions.js";
import { ANGLES, cellsOf, cornerPlans, middlePlans, type SavedCells } from "./cells.js";
import {
  complete,
  type Content,
  contentOf,
  hasShapeOf,
  isStored,
  saveCompanion,
  setTexts,
  type Texts,
} from "./companions.js";
import type { SaveJob } from "./job.js";
import { saveMesh } from "./mesh.js";
import type { PlacedBlock } from "./transfer.js";
import { ownAttributes } from "./variable-type.js";
import type { SavedVariable } from "./variable.js";

export interface SavedPosition {
  readonly horizontal?: Horizontal;
  readonly vertical?: Vertical;
}

interface Coordinate {
  readonly name: string;
  readonly texts: Texts;
  readonly plan: Plan;
  /** A plan for each corner or end of its cells. */
  readonly bounds?: readonly Plan[];
}

const FLAG: readonly Attribute[] = [{ name: "_FillValue", type: "double", value: [DEFAULT_MISSING] }];

function ownText({ provenance }: Plan, name: string): string | undefined {
  return textAttribute(ownAttributes(provenance), name);
}

/** It lies where its own data set says, and has not been taken to a place. */
function isAtHome(plan: Plan): boolean {
  return !placeLimitsOf(plan) && ownText(plan, COORDINATE_DATASET_ATTRIBUTE) === undefined;
}

function isPlain(plan: Plan): boolean {
  const { kind, transforms, regriddings } = plan.provenance;
  return kind === "file" && transforms.length === 0 && regriddings.length === 0 && isAtHome(plan);
}

/** Whether the variables that it names in `coordinates` are all of its position, so that /CURVILINEAR copies those. */
export function savesNamedCoordinates(plan: Plan, scope: Scope): boolean {
  if (ownText(plan, "coordinates") === undefined || !isAtHome(plan) || ownHorizontal(plan)?.kind === "mesh")
    return false;
  return (
    !plan.extents[Z] ||
    ownText(plan, LAYER_DEPTHS_ATTRIBUTE) !== undefined ||
    !unlessFaulty(() => ownVertical(plan, scope), scope)
  );
}

/** Faulty coordinates do not keep the values from being saved. */
function unlessFaulty<Found>(find: () => Found | undefined, { monitor }: Scope): Found | undefined {
  try {
    return find();
  } catch (error) {
    if (!(error instanceof FerretError) || error instanceof Interrupted) throw error;
    monitor.note(`Position is not saved: ${error.message}`);
    return undefined;
  }
}

function positionOf(plan: Plan, { options, stores }: SaveJob): SavedPosition | undefined {
  const own = ownHorizontal(plan);
  if (own && !unlessFaulty(() => own.place(), stores)) return undefined;
  const source = own?.coordinates?.[0].provenance.dataset;
  // The columns of a text file are saved by name, and none comes unasked.
  const isColumn =
    own?.kind === "scattered" && source && source.format !== "netcdf" && source === plan.provenance.dataset;
  const horizontal = isColumn || own?.kind === "rectilinear" ? undefined : own;
  const isLinked = options.links.includes(LAYER_DEPTHS_ATTRIBUTE) && ownText(plan, LAYER_DEPTHS_ATTRIBUTE);
  const depths =
    !isLinked && (horizontal || plan.extents[Z]) ? unlessFaulty(() => ownVertical(plan, stores), stores) : undefined;
  const vertical = depths?.isAxis || depths?.depth.key === plan.key ? undefined : depths;
  const isCoordinate = horizontal?.coordinates?.some(({ key }) => key === plan.key);
  return (horizontal || vertical) && !isCoordinate ? { horizontal, vertical } : undefined;
}

/** The position that a new variable is to have. */
export function positionToSave(plan: Plan, job: SaveJob): SavedPosition | undefined {
  const { options, stores } = job;
  if (!options.position || !options.coordinates || plan.type !== "number") return undefined;
  const isAsked = options.links.includes("coordinates");
  if (isAsked && savesNamedCoordinates(plan, stores)) return undefined;
  const position = positionOf(plan, job);
  // A column of a table that is saved as it is brings no others.
  return !isAsked && isPlain(plan) && position?.horizontal?.kind === "scattered" ? undefined : position;
}

function horizontalCoordinates(cells: SavedCells): Coordinate[] {
  const corners = cornerPlans(cells);
  return middlePlans(cells).map((plan, n) => {
    const { standard_name, units, short } = ANGLES[n];
    const source = cells.horizontal.coordinates?.[n].provenance;
    const name = source?.kind === "file" || source?.kind === "defined" ? source.name : short;
    return { name, texts: { standard_name, long_name: standard_name, units }, plan, bounds: corners?.[n] };
  });
}

function verticalCoordinate({ depth, layers, units }: Vertical): Coordinate {
  const isDepth = units === "m";
  const name = isDepth ? "depth" : "pressure";
  const texts = { standard_name: isDepth ? "depth" : "air_pressure", long_name: name, units, positive: "down" };
  const ends = layers && [layers.top, layers.bottom];
  const fits = ends?.every((end) => directionsOf(end).join() === directionsOf(depth).join());
  return { name, texts, plan: depth, bounds: fits ? ends : undefined };
}

function saveCoordinate(
  { name, texts, plan, bounds }: Coordinate,
  placed: readonly PlacedBlock[],
  job: SaveJob,
): string {
  const corners = bounds && job.draft.plainDimension(bounds.length === 2 ? "bnds" : "vertices", bounds.length);
  const boundsName =
    bounds &&
    saveCompanion(
      { name: `${name}_bnds`, content: contentOf(bounds, placed, job, corners), texts: {}, numbers: FLAG },
      job,
    );
  const content = contentOf([plan], placed, job);
  return saveCompanion({ name, content, texts: { ...texts, bounds: boundsName }, numbers: FLAG }, job);
}

/** The land mask and the model's own areas, without which a mean of the saved values would be another. */
function saveMeasures(
  { horizontal, extents }: SavedCells,
  coordinates: string,
  placed: readonly PlacedBlock[],
  job: SaveJob,
): Texts {
  const save = (plan: Plan, name: string, texts: Texts): string => {
    const content = contentOf([over(plan, extents)], placed, job);
    return saveCompanion({ name, content, texts: { ...texts, coordinates }, numbers: FLAG }, job);
  };
  const { mask, areas } = horizontal;
  if (mask && directionsOf(mask).every((d) => extents[d])) save(mask, "sea_mask", { standard_name: "sea_binary_mask" });
  const areaName = areas && save(areas, "cell_area", { standard_name: "cell_area", units: "m2" });
  return { cell_measures: areaName && `area: ${areaName}` };
}

function addPosition(plan: Plan, { horizontal, vertical }: SavedPosition, saved: SavedVariable, job: SaveJob): void {
  const { variable, placed } = saved;
  const cells = horizontal && cellsOf(plan, horizontal);
  const angles = cells ? horizontalCoordinates(cells).map((each) => saveCoordinate(each, placed, job)) : [];
  const depths = vertical ? [saveCoordinate(verticalCoordinate(vertical), placed, job)] : [];
  setTexts(variable.name, { coordinates: [...angles, ...depths].join(" ") }, job);
  if (!cells) return;
  if (horizontal.kind === "curvilinear" && pointsTrue(plan))
    setTexts(variable.name, { [DIRECTIONS_ATTRIBUTE]: "eastward and northward" }, job);
  const [{ dimension, direction }, second] = placed.filter((each) => cells.extents[each.direction]);
  // CDO passes over a variable whose one horizontal dimension says that it is any axis but X.
  const numbering = !second && direction !== X ? job.draft.coordinateVariable(dimension) : undefined;
  if (numbering && !isStored(numbering.name, job) && !textAttribute(numbering.attributes, "units"))
    setTexts(numbering.name, { axis: undefined }, job);
  const pair = angles.join(" ");
  setTexts(variable.name, { ...saveMesh(cells, dimension, pair, job), ...saveMeasures(cells, pair, placed, job) }, job);
}

/** A variable that the file has already keeps its coordinates. They gain what is new, as the depths at a new time. */
function extendPosition(plan: Plan, { variable, placed }: SavedVariable, job: SaveJob): void {
  const { draft } = job;
  const names = textAttribute(variable.attributes, "coordinates")?.match(/\S+/g) ?? [];
  const stored = names.flatMap((name) => draft.variable(name) ?? []);
  const { horizontal, vertical } = (stored.length > 0 && positionOf(plan, job)) || {};
  const extend = (target: DraftVariable, content: Content): void => {
    if (!hasShapeOf(content, target) || complete(target, content, job)) return;
    throw invalidCommand(
      `the position of ${variable.name} is not the one that it has in the file`,
      `${target.name} holds other values there. Save it under another name, or in another file.`,
    );
  };
  const coordinates = [
    ...(horizontal ? horizontalCoordinates(cellsOf(plan, horizontal)) : []),
    ...(vertical ? [verticalCoordinate(vertical)] : []),
  ];
  for (const { texts, plan: values, bounds } of coordinates) {
    const target = stored.find(({ attributes }) =>
      ["standard_name", "units"].every((name) => textAttribute(attributes, name) === texts[name]),
    );
    if (!target) continue;
    extend(target, contentOf([values], placed, job));
    const ends = draft.variable(textAttribute(target.attributes, "bounds") ?? "");
    const corners = ends?.dimensions.at(-1);
    if (ends && bounds && corners?.size === bounds.length) extend(ends, contentOf(bounds, placed, job, corners));
  }
}

export function savePosition(
  plan: Plan,
  position: SavedPosition | undefined,
  saved: SavedVariable,
  job: SaveJob,
): void {
  const { name } = saved.variable;
  if (isStored(name, job)) extendPosition(plan, saved, job);
  else if (position) addPosition(plan, position, saved, job);
  else if (!isAtHome(plan)) setTexts(name, { coordinates: undefined }, job);
}
