import { basename, extname, resolve } from "node:path";
import { FerretError } from "../diagnostics/errors.js";
import type { Monitor } from "../diagnostics/monitor.js";
import { didYouMean } from "../diagnostics/suggest.js";
import { numberAttribute } from "../grid/attributes.js";
import type { Axis, Grid } from "../grid/axis.js";
import type { Scratch } from "../grid/scratch.js";
import type { Slab } from "../grid/slab.js";
import type { AxisReplacement, GridStore } from "../grid/store.js";
import type { Values } from "../grid/values.js";
import { moveCoordinate } from "./cf/coordinate.js";
import type { Dataset, DataVariable, DefinedStorage } from "./dataset.js";
import { refreshCoordinates } from "./features/collection.js";
import { ChunkCache } from "./netcdf/chunk-cache.js";
import { OpenFiles } from "./open-files.js";
import type { Origin } from "./origin.js";
import { expectReads, filledSlab, readVariable, type StorageReaders, underlying } from "./reading.js";
import { shortNameOfPath } from "./short-name.js";
import { openSource } from "./sources/open.js";
import type { SourceOpener } from "./sources/source.js";

export function fileNameOf(dataset: Pick<Dataset, "location">): string {
  return basename(dataset.location);
}

/** The name in labels and in RETURN=DSET. */
export function shortNameOf(dataset: Pick<Dataset, "location">): string {
  return shortNameOfPath(dataset.location);
}

/** The open data sets that an ensemble, a forecast aggregation or a union joins. */
export function membersOf({ aggregation }: Dataset): Dataset[] {
  return aggregation?.members.flatMap(({ dataset }) => dataset ?? []) ?? [];
}

/** Works out the variables that an ensemble's members supply with LET/D, which takes the evaluator. */
export interface DefinedMembers {
  read(storage: DefinedStorage, slab: Slab): Values;
  version(storage: DefinedStorage): string;
}

function replaceAxisIn({ variables, coordinates, features }: Dataset, { old, axis, gridFor }: AxisReplacement): void {
  for (const variable of variables.flatMap(underlying)) variable.grid = gridFor(variable.grid);
  for (const coordinate of coordinates) if (coordinate.axis === old) moveCoordinate(coordinate, axis);
  for (const tier of features?.tiers ?? []) if (tier.axis === old) tier.axis = axis;
}

/** The open data sets, numbered from 1, and which of them is the default. */
export class DatasetStore {
  private readonly slots: (Dataset | undefined)[] = [];
  private readonly identities = new Map<Dataset, number>();
  private opened = 0;
  current: Dataset | undefined;
  /** What SET DATA/SAVE remembers. */
  saved: Dataset | undefined;

  readonly #grids: GridStore;
  readonly #definedMembers: DefinedMembers;
  readonly #chunkCache = new ChunkCache();
  readonly #files: OpenFiles;
  readonly #readers: StorageReaders = {
    file: (storage) => this.#files.variable(storage),
    defined: (storage, slab) => this.#definedMembers.read(storage, slab),
  };

  constructor(grids: GridStore, definedMembers: DefinedMembers, sourceAt: SourceOpener = openSource) {
    this.#files = new OpenFiles(this.#chunkCache, sourceAt);
    this.#grids = grids;
    this.#definedMembers = definedMembers;
    grids.follow((replacement) => this.all.forEach((dataset) => replaceAxisIn(dataset, replacement)));
  }

  get chunkCache(): ChunkCache {
    return this.#chunkCache;
  }

  /** Opens a data set for which `prepareOrigin` has been called. It has no number until it is added. */
  open(origin: Origin, monitor: Monitor): Dataset {
    return this.#files.open(origin, this.#grids, monitor);
  }

  /** The values over a slab that lies within a variable. The caller does not write to them. */
  read(variable: DataVariable, slab: Slab, scratch?: Scratch): Values {
    return readVariable(variable, slab, this.#readers, scratch);
  }

  /** Tells a variable's sources of the slabs that are about to be read, in their order. */
  expect(variable: DataVariable, slabs: readonly Slab[]): void {
    expectReads(variable, slabs, this.#readers);
  }

  /** The scale and offset with which its file packs a variable. In a series of files, those of the one read last. */
  packingOf({ storage, attributes }: DataVariable): { scale: number; offset: number } {
    const latest = storage.kind === "file" ? this.#files.variable(storage).latestAttributes?.() : undefined;
    const own = latest ?? attributes;
    return { scale: numberAttribute(own, "scale_factor") ?? 1, offset: numberAttribute(own, "add_offset") ?? 0 };
  }

  /**
   * Changes whenever reading could give other values, so that cached results follow. The evaluator asks once per
   * command. It is an error if a file has changed in a way that cannot be followed.
   */
  versionOf(dataset: Dataset): string {
    const { origin, features, variables } = dataset;
    if (origin) {
      const version = this.#files.at(origin).version();
      if (features) refreshCoordinates(features, version, (variable) => this.read(variable, filledSlab(variable)));
      return version;
    }
    const storages = variables.flatMap(underlying).map(({ storage }) => storage);
    const defined = storages.flatMap((each) => (each.kind === "defined" ? [this.#definedMembers.version(each)] : []));
    return [...membersOf(dataset).map((member) => this.versionOf(member)), ...defined].join();
  }

  /** Whether opening it again might find other variables or longer axes. */
  isOutOfDate(dataset: Dataset): boolean {
    try {
      this.versionOf(dataset);
      return (dataset.origin && this.#files.at(dataset.origin).hasChanged?.()) ?? false;
    } catch (error) {
      if (error instanceof FerretError) return true;
      throw error;
    }
  }

  /** A member that USE has since replaced is open only through its aggregation. */
  private close(dataset: Dataset): void {
    for (const { origin } of [dataset, ...membersOf(dataset)]) if (origin) this.#files.close(origin);
    this.identities.delete(dataset);
  }

  get all(): Dataset[] {
    return this.slots.filter((dataset) => dataset !== undefined);
  }

  numberOf(dataset: Dataset): number {
    return this.slots.indexOf(dataset) + 1;
  }

  /** Unlike its number, never given to another data set. */
  identityOf(dataset: Dataset): number {
    return this.identities.get(dataset) ?? 0;
  }

  /** Gives a data set the lowest free number, and makes it the default. */
  add(dataset: Dataset): void {
    const free = this.slots.findIndex((slot) => slot === undefined);
    this.slots[free < 0 ? this.slots.length : free] = dataset;
    this.identities.set(dataset, ++this.opened);
    this.current = dataset;
  }

  remove(dataset: Dataset): void {
    this.slots[this.slots.indexOf(dataset)] = undefined;
    this.close(dataset);
    if (this.current === dataset) this.current = this.all.at(-1);
    if (this.saved === dataset) this.saved = undefined;
    this.releaseAxes();
  }

  /** Opens a data set's file anew under the same number, and makes it the default. If that fails, the old one stays. */
  replace(old: Dataset, open: () => Dataset): Dataset {
    const slot = this.slots.indexOf(old);
    // The old axes give up their names first, or a longer TIME would come back as TIME1.
    this.slots[slot] = undefined;
    this.releaseAxes();
    try {
      const dataset = open();
      this.close(old);
      this.slots[slot] = this.current = dataset;
      this.identities.set(dataset, ++this.opened);
      if (this.saved === old) this.saved = dataset;
      return dataset;
    } catch (error) {
      this.releaseAxes();
      this.slots[slot] = old;
      for (const axis of this.axesInUse()) if (axis?.name && !this.#grids.axis(axis.name)) this.#grids.adoptAxis(axis);
      for (const grid of this.gridsInUse()) if (grid.isFromFile) this.#grids.defineGrid(grid);
      throw error;
    }
  }

  /** Forgets the grids and axes that came with data sets, and that no open one uses. */
  releaseAxes(): void {
    const inUse = this.gridsInUse();
    for (const grid of this.#grids.grids) if (grid.isFromFile && !inUse.has(grid)) this.#grids.removeGrid(grid);
    this.#grids.releaseAxes(this.axesInUse());
  }

  gridsInUse(): Set<Grid> {
    return new Set(this.all.flatMap(({ variables }) => variables.map(({ grid }) => grid)));
  }

  axesInUse(): Set<Axis | undefined> {
    const gridAxes = this.all.flatMap(({ variables }) => variables.flatMap(({ grid }) => grid.axes));
    return new Set([...gridAxes, ...this.all.flatMap(({ coordinates }) => coordinates.map(({ axis }) => axis))]);
  }

  atLocation(location: string): Dataset | undefined {
    return this.all.find((dataset) => resolve(dataset.location) === resolve(location));
  }

  /** By number, by path, or by name with or without its extension. */
  find(name: string): Dataset | undefined {
    const numbered = /^\d+$/.test(name) ? this.slots[Number(name) - 1] : undefined;
    const named = (same: (a: string, b: string) => boolean): Dataset | undefined =>
      this.all.find((dataset) => same(fileNameOf(dataset), name)) ??
      this.all.find((dataset) => same(basename(dataset.location, extname(dataset.location)), name));
    return (
      numbered ??
      named((a, b) => a === b) ??
      this.atLocation(name) ??
      named((a, b) => a.toUpperCase() === b.toUpperCase())
    );
  }

  require(name: string): Dataset {
    const dataset = this.find(name);
    if (dataset) return dataset;
    const open = this.all.map((each) => `${this.numberOf(each)} ${shortNameOf(each)}`);
    const listed = open.length > 0 ? `Open data sets: ${open.join(", ")}` : "No data set is open. USE opens one.";
    throw new FerretError(`unknown data set: ${name}`, {
      details: [...didYouMean(name, this.all.map(shortNameOf)), listed],
    });
  }
}
