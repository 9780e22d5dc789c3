// The files that an aggregation joins.
import { basename } from "node:path";
import type { Aggregation, Dataset } from "../../datasets/dataset.js";
import { T } from "../../grid/dimensions.js";
import type { ReportContext } from "../report-context.js";
import { briefCoordinate } from "./axis.js";

const KINDS: Readonly<Record<Aggregation["direction"], string | undefined>> = {
  T: undefined,
  E: "Ensemble aggregation",
  F: "Forecast aggregation",
  U: "Union aggregation",
};

export function aggregationKind({ aggregation }: Dataset): string | undefined {
  return aggregation && KINDS[aggregation.direction];
}

/** Each member's name and, in a time series, its first and last times. */
export function membersOf(dataset: Dataset, { modes, paths }: ReportContext): { name: string; times?: string[] }[] {
  const axis = dataset.variables.map(({ grid }) => grid.axes[T]).find(Boolean);
  return (dataset.aggregation?.members ?? []).map(({ location: path, times }) => {
    const shown = dataset.format === "descriptor" ? basename(path) : paths.display(path);
    if (!times || !axis) return { name: shown };
    return { name: shown.replace(/^\.[\\/]/, ""), times: times.map((time) => briefCoordinate(axis, time, modes)) };
  });
}

export function memberLines(dataset: Dataset, number: number, brief: boolean, context: ReportContext): string[] {
  const members = membersOf(dataset, context);
  if (brief || members.length === 0) return members.map(({ name }) => name);
  if (dataset.aggregation?.direction !== "T") {
    return [
      "          Member datasets:",
      ...members.map(({ name }, n) => `${String(number).padStart(7)}.${n + 1}: ${name}`),
    ];
  }
  return [
    "          time-dependent data files:",
    ...members.map(({ name, times = [] }) => `${times.join(" -> ")}    ${name}`),
    " ",
  ];
}
