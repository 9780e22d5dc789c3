// Gives a file's arrays their grids and meaning, by the COARDS and CF conventions, in four phases.
//
// 1. Each dimension is decoded alone, with its coordinates (axes.ts). It may or may not say which way it points.
// 2. The variables that are data, and not coordinates, bounds or grid definitions, get their shapes. One that fills
//    part of a parent grid takes the parent's dimensions (parent-grids.ts).
// 3. Every dimension of every shape gets one of Ferret's six directions (directions.ts).
// 4. Axes, grids and variables are made. A dimension that serves in two directions makes two axes.
import { type Monitor, SILENT_MONITOR } from "../../diagnostics/monitor.js";
import { textAttribute } from "../../grid/attributes.js";
import { type Axis, makeAxis } from "../../grid/axis.js";
import { type Dimension, DIMENSIONS, E } from "../../grid/dimensions.js";
import type { GridStore } from "../../grid/store.js";
import type { Coordinate } from "../dataset.js";
import { type FeatureRequest, instanceDimensions } from "../features/declaration.js";
import type { RawDimension, RawFile, RawVariable } from "../raw-file.js";
import type { StoredDataset } from "../stored.js";
import { type AxisOptions, type DecodedDimension, decodeDimension } from "./axes.js";
import { decodeCoordinate } from "./coordinate.js";
import { assignDirections, type AxisOrder } from "./directions.js";
import { gridMaker } from "./grid-names.js";
import { isChildAxis, isGridDefinition, type ParentGrid, parentGridOf, withinParent } from "./parent-grids.js";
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
function identifierDimensions(stored: readonly ShapedVariable[]): RawDimension[] {
  const inArrays = new Set(stored.flatMap(({ shape }) => (shape.length > 1 ? shape : [])));
  return stored
    .flatMap(({ variable, shape }) => (textAttribute(variable.attributes, "cf_role") === undefined ? [] : shape))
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

function decodeDimensions(file: RawFile, options: DecodeOptions, monitor: Monitor): Decoded {
  const children = new Set(file.variables.filter(isChildAxis).map(({ name }) => name));
  const decode = (dimension: RawDimension): DecodedDimension =>
    decodeDimension(options.coordinateSource ?? file, dimension, {
      ...options,
      monitor: children.has(dimension.name) ? SILENT_MONITOR : monitor,
    });
  return new Map(file.dimensions.filter(({ size }) => size > 0).map((dimension) => [dimension, decode(dimension)]));
}

/** A variable that holds data, with the dimensions of its grid, fastest first. */
interface ShapedVariable {
  readonly variable: RawVariable;
  readonly shape: readonly RawDimension[];
  readonly parent?: ParentGrid;
}

function shaped(variable: RawVariable, file: RawFile, decoded: Decoded): ShapedVariable {
  const own = axisDimensions(variable).toReversed();
  const parent = parentGridOf(variable, file);
  const isReversed = (dimension: RawDimension): boolean => decoded.get(dimension)?.reversed === true;
  // A part's indices count along the increasing axis, even where the file holds both in decreasing order.
  if (!parent?.parts.every(({ dimension }, n) => !isReversed(dimension) || isReversed(own[n])))
    return { variable, shape: own };
  return { variable, shape: parent.parts.map(({ dimension }) => dimension), parent };
}

/** The directions that the file gives. A parent grid's word counts most, and then a coordinate's own. */
function declaredDirections(
  file: RawFile,
  decoded: Decoded,
  stored: readonly ShapedVariable[],
): Map<RawDimension, Dimension> {
  const declared = new Map<RawDimension, Dimension>();
  for (const dimension of [...identifierDimensions(stored), ...instanceDimensions(file)]) declared.set(dimension, E);
  for (const [dimension, each] of decoded) if (each.declared !== undefined) declared.set(dimension, each.declared);
  for (const { dimension, direction } of stored.flatMap(({ parent }) => parent?.parts ?? []))
    declared.set(dimension, direction);
  return declared;
}

/** The axes of one file, made as they are first needed. */
class FileAxes {
  private readonly made = new Map<RawDimension, Map<Dimension, Axis>>();

  constructor(
    private readonly decoded: Decoded,
    private readonly grids: GridStore,
  ) {}

  along(dimension: RawDimension, direction: Dimension): Axis {
    const known = this.made.get(dimension) ?? new Map<Dimension, Axis>();
    const { definition } = this.decoded.get(dimension) as DecodedDimension;
    const axis = known.get(direction) ?? this.grids.adoptAxis(makeAxis({ ...definition, direction }));
    this.made.set(dimension, known.set(direction, axis));
    return axis;
  }

  /** Nothing if no variable lies on the dimension. */
  firstOf(dimension: RawDimension): Axis | undefined {
    const [first] = this.made.get(dimension)?.values() ?? [];
    return first;
  }
}

/**
 * An axis that no variable lies on outlives its data set, so that a file can serve as a library of axes: after
 * `USE my_axes; CANCEL DATA my_axes` they are still defined. One that is only a part of its parent does not.
 */
function decodeCoordinates(file: RawFile, decoded: Decoded, axes: FileAxes, grids: GridStore): Coordinate[] {
  const cellSources = new Set([...decoded.values()].map(({ cells }) => cells?.source));
  return file.variables.flatMap((variable) => {
    const [dimension] = variable.dimensions;
    const own = decoded.get(dimension);
    if (own?.coordinate !== variable) return [];
    const inUse = axes.firstOf(dimension);
    if (inUse) return decodeCoordinate(variable, inUse, own.cells);
    if (cellSources.has(variable)) return [];
    const axis = axes.along(dimension, own.definition.direction);
    return decodeCoordinate(variable, isChildAxis(variable) ? axis : grids.defineAxis(axis), own.cells);
  });
}

export function decodeDataset(
  file: RawFile,
  path: string,
  grids: GridStore,
  options: DecodeOptions = {},
): StoredDataset {
  const { monitor = SILENT_MONITOR, order = [] } = options;
  for (const what of file.omitted ?? []) monitor.note(`Left out of the data set: ${what}`);
  const decoded = decodeDimensions(file, options, monitor);
  const stored = dataVariables(file, decoded, monitor).map((variable) => shaped(variable, file, decoded));
  const shapes = stored.map(({ shape }) => shape);
  const directions = assignDirections(shapes, declaredDirections(file, decoded, stored), order);

  const axes = new FileAxes(decoded, grids);
  const gridOf = gridMaker(path, grids);
  const warnings = warningsOf(decoded);
  const variables = stored.map(({ variable, shape, parent }, n) => {
    const onGrid: (Axis | undefined)[] = DIMENSIONS.map(() => undefined);
    const placements = shape.map((dimension, place) => {
      const direction = directions[n][place];
      onGrid[direction] = axes.along(dimension, direction);
      const flipped = order.some((each) => each.direction === direction && each.flipped);
      return { direction, reversed: decoded.get(dimension)?.reversed !== flipped };
    });
    const whole = decodeVariable(file, variable, gridOf(onGrid, parent?.name), placements.reverse());
    return parent ? withinParent(whole, parent, directions[n]) : { ...whole, warning: warnings.get(variable) };
  });
  const coordinates = decodeCoordinates(file, decoded, axes, grids);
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
