// Gives a file's arrays their grids and meaning, by the COARDS and CF conventions.
import { type Monitor, SILENT_MONITOR } from "../../diagnostics/monitor.js";
import { textAttribute } from "../../grid/attributes.js";
import { type Axis, makeAxis } from "../../grid/axis.js";
import { type Dimension, DIMENSIONS, E } from "../../grid/dimensions.js";
import type { GridStore } from "../../grid/store.js";
import { type FeatureRequest, instanceDimensions } from "../features/declaration.js";
import type { RawDimension, RawFile, RawVariable } from "../raw-file.js";
import type { StoredDataset } from "../stored.js";
import { type AxisOptions, type DecodedDimension, decodeDimension } from "./axes.js";
import { decodeCoordinate } from "./coordinate.js";
import { assignDirections, type AxisOrder } from "./directions.js";
import { gridMaker } from "./grid-names.js";
import { isChildAxis, isGridDefinition, parentGridOf, withinParent } from "./parent-grids.js";
import { axisDimensions, decodeVariable } from "./variable.js";

export interface DecodeOptions extends Partial<AxisOptions> {
  readonly order?: AxisOrder;
  /** Whether, and as what, to read a discrete sampling geometry as features. By default it is plain arrays. */
  readonly featureType?: FeatureRequest;
  /** The file as coordinates are to be read from it, if that is not the same as for data. */
  readonly coordinateSource?: RawFile;
}

type Decoded = ReadonlyMap<RawDimension, DecodedDimension>;

function canLieOnGrid(variable: RawVariable, monitor: Monitor): boolean {
  const empty = variable.dimensions.find(({ size }) => size === 0);
  const hasTooMany = axisDimensions(variable).length > DIMENSIONS.length;
  if (empty) monitor.note(`Variable ${variable.name} is left out: its dimension ${empty.name} has length 0`);
  else if (hasTooMany) monitor.note(`Variable ${variable.name} is left out: it has more than 6 dimensions`);
  return !empty && !hasTooMany;
}

/** Coordinates and their valid bounds are part of the axes, and not variables of their own. */
function dataVariables(file: RawFile, decoded: Decoded, monitor: Monitor): RawVariable[] {
  const inAxes = new Set(
    [...decoded.values()].flatMap(({ coordinate, cells }) => [
      coordinate,
      cells?.kind === "bounds" && cells.edges ? cells.source : undefined,
    ]),
  );
  const isStructure = (variable: RawVariable): boolean =>
    inAxes.has(variable) || isGridDefinition(variable) || isChildAxis(variable);
  return file.variables.filter((variable) => !isStructure(variable) && canLieOnGrid(variable, monitor));
}

/** The dimensions of variables that name features, unless they also serve in arrays of more dimensions. */
function identifierDimensions(
  stored: readonly RawVariable[],
  shapes: readonly (readonly RawDimension[])[],
): RawDimension[] {
  const inArrays = new Set(shapes.filter(({ length }) => length > 1).flat());
  return stored
    .flatMap(({ attributes }, n) => (textAttribute(attributes, "cf_role") === undefined ? [] : shapes[n]))
    .filter((dimension) => !inArrays.has(dimension));
}

function warningsOf(decoded: Decoded): Map<RawVariable | undefined, string> {
  const warnings = new Map<RawVariable | undefined, string>();
  for (const { rejected, cells } of decoded.values()) {
    warnings.set(rejected, "invalid coordinate axis");
    if (cells && !cells.edges) warnings.set(cells.source, "invalid axis bounds");
  }
  return warnings;
}

export function decodeDataset(
  file: RawFile,
  path: string,
  grids: GridStore,
  options: DecodeOptions = {},
): StoredDataset {
  const { monitor = SILENT_MONITOR, order = [], coordinateSource = file } = options;
  for (const what of file.omitted ?? []) monitor.note(`Left out of the data set: ${what}`);
  const children = new Set(file.variables.filter(isChildAxis).map(({ name }) => name));
  const optionsFor = ({ name }: RawDimension): AxisOptions => ({
    ...options,
    monitor: children.has(name) ? SILENT_MONITOR : monitor,
  });
  const decoded: Decoded = new Map(
    file.dimensions
      .filter(({ size }) => size > 0)
      .map((dimension) => [dimension, decodeDimension(coordinateSource, dimension, optionsFor(dimension))]),
  );
  const decodedOf = (dimension: RawDimension): DecodedDimension => decoded.get(dimension) as DecodedDimension;
  const declared = new Map<RawDimension, Dimension>();
  for (const dimension of instanceDimensions(file)) declared.set(dimension, E);
  for (const [dimension, each] of decoded) if (each.declared !== undefined) declared.set(dimension, each.declared);

  const axes = new Map([...decoded.keys()].map((dimension) => [dimension, new Map<Dimension, Axis>()]));
  const axisOf = (dimension: RawDimension, direction: Dimension): Axis => {
    const known = axes.get(dimension) as Map<Dimension, Axis>;
    const axis = known.get(direction) ?? grids.adoptAxis(makeAxis({ ...decodedOf(dimension).definition, direction }));
    known.set(direction, axis);
    return axis;
  };

  const stored = dataVariables(file, decoded, monitor);
  // A part's indices count along the increasing axis, even where the file holds both in decreasing order.
  const parents = stored.map((variable) => {
    const [parent, own] = [parentGridOf(variable, file), axisDimensions(variable).toReversed()];
    const agrees = parent?.parts.every(
      ({ dimension }, n) => !decodedOf(dimension).reversed || decodedOf(own[n]).reversed,
    );
    return agrees ? parent : undefined;
  });
  for (const { dimension, direction } of parents.flatMap((parent) => parent?.parts ?? []))
    declared.set(dimension, direction);
  const shapes = stored.map(
    (variable, n) => parents[n]?.parts.map(({ dimension }) => dimension) ?? axisDimensions(variable).toReversed(),
  );
  for (const dimension of identifierDimensions(stored, shapes))
    if (!declared.has(dimension)) declared.set(dimension, E);
  const directions = assignDirections(shapes, declared, order);
  const [gridOf, warnings] = [gridMaker(path, grids), warningsOf(decoded)];
  const variables = stored.map((variable, n) => {
    const onGrid: (Axis | undefined)[] = DIMENSIONS.map(() => undefined);
    const placements = shapes[n].map((dimension, place) => {
      const direction = directions[n][place];
      onGrid[direction] = axisOf(dimension, direction);
      const flipped = order.some((each) => each.direction === direction && each.flipped);
      return { direction, reversed: decodedOf(dimension).reversed !== flipped };
    });
    const parent = parents[n];
    const whole = decodeVariable(file, variable, gridOf(onGrid, parent?.name), placements.reverse());
    return parent ? withinParent(whole, parent, directions[n]) : { ...whole, warning: warnings.get(variable) };
  });

  const cellSources = new Set([...decoded.values()].map(({ cells }) => cells?.source));
  const coordinates = file.variables.flatMap((variable) => {
    const [dimension] = variable.dimensions;
    if (decoded.get(dimension)?.coordinate !== variable) return [];
    if (cellSources.has(variable) && axes.get(dimension)?.size === 0) return [];
    const [inUse] = axes.get(dimension)?.values() ?? [];
    // An axis that no variable lies on outlives its data set, so that a file can serve as a library of axes.
    // One that only gives the size of a part of its parent does not.
    const { definition, cells } = decodedOf(dimension);
    const axis = inUse ?? axisOf(dimension, definition.direction);
    const outlives = !inUse && !isChildAxis(variable);
    return [decodeCoordinate(variable, outlives ? grids.defineAxis(axis) : axis, cells)];
  });
  return {
    location: path,
    format: "netcdf",
    title: textAttribute(file.attributes, "title")?.trimEnd() ?? "",
    attributes: [...file.attributes],
    dimensions: file.dimensions,
    variables,
    coordinates,
    version: () => "",
    close: () => file.close(),
  };
}
