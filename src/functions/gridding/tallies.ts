import KDBush from "kdbush";
import { T, X } from "../../grid/dimensions.js";
import { checkEqualCounts, countOf, positiveValue, singleValue } from "../arguments.js";
import { ArgumentError, type FieldFunction, NONE, numbers, resultAxes } from "../declaration.js";

const BIN_INDEX_WT: FieldFunction = {
  kind: "field",
  name: "BIN_INDEX_WT",
  summary: "A histogram: the sum of the weights that have each bin number, from 1 to INDXMAX + 1",
  example: "LIST BIN_INDEX_WT({1, 1, 3}, {1, 2, 4}, 3)",
  parameters: [
    { name: "INDEX", description: "The bin number of each item" },
    { name: "WT", description: "The weight of each item" },
    { name: "INDXMAX", description: "The highest bin number" },
  ],
  axes: resultAxes(NONE, {
    [X]: { kind: "abstract", size: (args) => Math.floor(positiveValue(args[2].load(), "INDXMAX")) + 1 },
  }),
  check: (args) => checkEqualCounts(args, [0, 1]),
  compute({ fields, result }) {
    const [bins, weights] = fields.map((field) => numbers(field).values);
    const sums = numbers(result).values.fill(0);
    bins.forEach((bin, n) => {
      if (bin >= 1 && bin < sums.length + 1 && !Number.isNaN(weights[n])) sums[Math.floor(bin) - 1] += weights[n];
    });
  },
};

const SCAT2DDUPS: FieldFunction = {
  kind: "field",
  name: "SCAT2DDUPS",
  summary:
    "Finds points that repeat an earlier one. L=1 is how many others are in a point's group, and L=2 how many precede it",
  example: "LIST SCAT2DDUPS({1, 5, 1.01}, {2, 2, 2}, 0.1, 0.1)",
  parameters: [
    { name: "COORD1", description: "The first coordinate of each point" },
    { name: "COORD2", description: "The second coordinate of each point" },
    { name: "EPSILON1", description: "First coordinates this close count as the same" },
    { name: "EPSILON2", description: "Second coordinates this close count as the same" },
  ],
  axes: resultAxes(NONE, {
    [X]: { kind: "abstract", size: (args) => countOf(args[0]) },
    [T]: { kind: "abstract", size: () => 2 },
  }),
  check: (args) => checkEqualCounts(args, [0, 1]),
  compute({ fields, result, monitor }) {
    const [xs, ys] = fields.map((field) => numbers(field).values);
    const [width, height] = [singleValue(fields[2], "EPSILON1"), singleValue(fields[3], "EPSILON2")];
    if (width < 0 || height < 0) throw new ArgumentError("EPSILON1 and EPSILON2 must not be negative");
    const valid = [...xs.keys()].filter((n) => !Number.isNaN(xs[n] + ys[n]));
    const index = new KDBush(valid.length);
    for (const n of valid) index.add(xs[n], ys[n]);
    index.finish();

    const flags = numbers(result).values;
    const isUngrouped = (n: number): boolean => Number.isNaN(flags[n]);
    for (const first of valid) {
      if (first % 4096 === 0) monitor.poll();
      if (!isUngrouped(first)) continue;
      const near = index.range(xs[first] - width, ys[first] - height, xs[first] + width, ys[first] + height);
      const group = near.map((found) => valid[found]).filter(isUngrouped);
      group.sort((a, b) => a - b);
      group.forEach((n, rank) => {
        flags[n] = group.length - 1;
        flags[xs.length + n] = rank;
      });
    }
  },
};

export const TALLY_FUNCTIONS: readonly FieldFunction[] = [BIN_INDEX_WT, SCAT2DDUPS];
