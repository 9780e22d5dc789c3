import {
  ABSTRACT_AXIS,
  type Axis,
  type AxisDefinition,
  type Grid,
  makeAxis,
  regularSpacing,
  sameAxis,
} from "./axis.js";
import { climatologicalAxes } from "./climatological-axes.js";
import { type Dimension, DIMENSIONS, WORLD_LETTERS, X } from "./dimensions.js";

export const ABSTRACT_GRID: Grid = { name: "ABSTRACT", axes: DIMENSIONS.map(() => ABSTRACT_AXIS) };

/** The line on which Ferret reads a text file that is given no grid. Old scripts name it. */
const EZ_AXIS = makeAxis({ name: "EZ", direction: X, spacing: regularSpacing(1, 1, 20480) });

function lineGrid(name: string, axis: Axis, along: Dimension): Grid {
  return { name, axes: DIMENSIONS.map((d) => (d === along ? axis : undefined)) };
}

/** An axis and what takes its place, with the same for each grid that has it. */
export interface AxisReplacement {
  readonly old: Axis;
  readonly axis: Axis;
  /** Gives one new grid for each old one, so that variables that shared a grid still do. */
  gridFor(grid: Grid): Grid;
}

function replacementOf(old: Axis, axis: Axis): AxisReplacement {
  const grids = new Map<Grid, Grid>();
  function gridFor(grid: Grid): Grid {
    if (!grid.axes.includes(old)) return grid;
    const next = grids.get(grid) ?? { ...grid, axes: grid.axes.map((each) => (each === old ? axis : each)) };
    grids.set(grid, next);
    return next;
  }
  return { old, axis, gridFor };
}

/** The named axes and grids of a session: built in, defined by the user, or brought by a data set. */
export class GridStore {
  private readonly axesByName = new Map<string, Axis>();
  private readonly gridsByName = new Map<string, Grid>();
  /** Axes that stay until cancelled. The others go with the last data set that uses them. */
  private readonly kept = new Set<Axis>();
  /** The grid on which pseudo-variables lie when nothing else gives them one. SET GRID changes it. */
  defaultGrid: Grid = ABSTRACT_GRID;
  /** What SET GRID/SAVE remembers. */
  savedGrid: Grid = ABSTRACT_GRID;
  private builtIn = [...climatologicalAxes(), ABSTRACT_AXIS, EZ_AXIS];
  readonly #followers: ((replacement: AxisReplacement) => void)[] = [];

  constructor() {
    for (const axis of this.builtIn) this.keep(axis);
    this.defineGrid(ABSTRACT_GRID);
    this.defineGrid(lineGrid("EZ", EZ_AXIS, X));
    for (const d of DIMENSIONS) this.defineGrid(lineGrid(`${WORLD_LETTERS[d]}ABSTRACT`, ABSTRACT_AXIS, d));
  }

  get axes(): Axis[] {
    return [...this.axesByName.values()];
  }

  get grids(): Grid[] {
    return [...this.gridsByName.values()];
  }

  axis(name: string): Axis | undefined {
    return this.axesByName.get(name.toUpperCase());
  }

  grid(name: string): Grid | undefined {
    return this.gridsByName.get(name.toUpperCase());
  }

  /** Defines an axis. If the name is taken, every grid that uses that axis gets the new definition. */
  defineAxis(definition: AxisDefinition): Axis {
    const existing = this.axis(definition.name);
    return this.keep(existing ? this.replaceAxis(existing, definition) : makeAxis(definition));
  }

  /** Puts a new definition in an axis's place, in every grid and data set of the session. It may have a new name. */
  replaceAxis(old: Axis, definition: AxisDefinition): Axis {
    const replacement = replacementOf(old, makeAxis(definition));
    this.apply(replacement);
    return replacement.axis;
  }

  /** Has another store told of each axis that is replaced. */
  follow(follower: (replacement: AxisReplacement) => void): void {
    this.#followers.push(follower);
  }

  /** The abstract axis is known by its identity, which a copy of a session's state does not keep. */
  restoreAbstractAxis(): void {
    const copy = this.axis(ABSTRACT_AXIS.name) as Axis;
    if (copy !== ABSTRACT_AXIS) this.apply(replacementOf(copy, ABSTRACT_AXIS));
  }

  private apply(replacement: AxisReplacement): void {
    const { old, axis, gridFor } = replacement;
    if (this.axis(old.name) === old) {
      if (old.name.toUpperCase() !== axis.name.toUpperCase()) this.axesByName.delete(old.name.toUpperCase());
      this.axesByName.set(axis.name.toUpperCase(), axis);
    }
    if (this.kept.delete(old)) this.kept.add(axis);
    this.builtIn = this.builtIn.map((each) => (each === old ? axis : each));
    for (const [name, grid] of this.gridsByName) this.gridsByName.set(name, gridFor(grid));
    this.defaultGrid = gridFor(this.defaultGrid);
    this.savedGrid = gridFor(this.savedGrid);
    for (const follower of this.#followers) follower(replacement);
  }

  /** Registers a file's axis: shares an equal one of the same name, or takes a number after a name in use. */
  adoptAxis(axis: Axis): Axis {
    for (let suffix = 0; ; suffix++) {
      const name = suffix === 0 ? axis.name : `${axis.name}${suffix}`;
      const existing = this.axis(name);
      // A file's axis keeps its own text of T0, so it shares a name only with one whose origin is written alike.
      const isAlike = existing?.direction === axis.direction && existing.time?.originText === axis.time?.originText;
      if (isAlike && sameAxis(existing, axis)) return existing;
      if (existing) continue;
      const adopted = suffix === 0 ? axis : makeAxis({ ...axis, name });
      this.axesByName.set(name.toUpperCase(), adopted);
      return adopted;
    }
  }

  /** Forgets the axes that came with data sets and that neither `inUse` nor a named grid still has. */
  releaseAxes(inUse: ReadonlySet<Axis | undefined>): void {
    const inGrids = new Set(this.grids.flatMap((grid) => grid.axes));
    for (const axis of this.axes) {
      if (!this.kept.has(axis) && !inUse.has(axis) && !inGrids.has(axis)) this.removeAxis(axis);
    }
  }

  /** Whether an axis is one that every session starts with. */
  isBuiltIn(axis: Axis): boolean {
    return this.builtIn.includes(axis);
  }

  removeAxis(axis: Axis): void {
    this.axesByName.delete(axis.name.toUpperCase());
    this.kept.delete(axis);
  }

  defineGrid(grid: Grid): void {
    this.gridsByName.set(grid.name.toUpperCase(), grid);
  }

  removeGrid(grid: Grid): void {
    this.gridsByName.delete(grid.name.toUpperCase());
  }

  private keep(axis: Axis): Axis {
    this.axesByName.set(axis.name.toUpperCase(), axis);
    this.kept.add(axis);
    return axis;
  }
}
