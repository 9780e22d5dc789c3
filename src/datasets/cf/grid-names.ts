// The names, such as GSQ1, of the grids that a file brings.
import type { Axes, Grid } from "../../grid/axis.js";
import type { GridStore } from "../../grid/store.js";
import { shortNameOfPath } from "../short-name.js";
import { nameCode } from "./name-code.js";

/** G and two letters that depend on the file's name alone. */
function prefixOf(path: string): string {
  const number = nameCode(shortNameOfPath(path));
  const letter = (place: number): string => String.fromCharCode(65 + (place % 26));
  return `G${letter(Math.floor(number / 26))}${letter(number)}`;
}

/** Gives a function that names and registers a data set's grids. Variables on the same axes share one. */
export function gridMaker(path: string, grids: GridStore): (axes: Axes, ownName?: string) => Grid {
  const prefix = prefixOf(path);
  const made = new Map<string, Grid>();
  const numbered = (stem: string): string => {
    let number = 1;
    while (grids.grid(`${stem}${number}`)) number++;
    return `${stem}${number}`;
  };
  return (axes, ownName) => {
    const key = [ownName, ...axes.map((axis) => axis?.id)].join();
    const known = made.get(key);
    if (known) return known;
    const grid = {
      name: ownName && !grids.grid(ownName) ? ownName : numbered(ownName ?? prefix),
      axes,
      isFromFile: true,
    };
    made.set(key, grid);
    grids.defineGrid(grid);
    return grid;
  };
}
