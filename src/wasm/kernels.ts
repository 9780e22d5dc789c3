/** The functions of the .wat files. */
export interface Kernels {
  sumEach(values: number, count: number, weight: number, sums: number, totals: number): void;
  sumRuns(
    values: number,
    runs: number,
    count: number,
    weights: number,
    weight: number,
    sums: number,
    totals: number,
  ): void;
  keepGreater(values: number, count: number, sign: number, best: number): void;
  momentsEach(values: number, count: number, weight: number, moments: number, apart: number): void;
  convolve(values: number, count: number, step: number, weights: number, width: number, result: number): void;
  blendRun(values: number, count: number, apart: number, fraction: number, result: number): void;
  blendPoints(values: number, count: number, offsets: number, fractions: number, result: number): void;
  spreadPoint(
    value: number,
    least: number,
    columns: number,
    places: number,
    weights: number,
    rows: number,
    rowPlaces: number,
    rowWeights: number,
    sums: number,
    rowStep: number,
  ): void;
  addCorners(
    values: number,
    layers: number,
    samples: number,
    count: number,
    places: number,
    weights: number,
    each: number,
    sums: number,
    sampleStep: number,
    layerStep: number,
  ): void;
  interpolateColumns(
    values: number,
    depths: number,
    step: number,
    length: number,
    columns: number,
    points: number,
    count: number,
    results: number,
    resultStep: number,
  ): number;
  blankSingles(values: number, count: number, first: number, second: number): void;
  swapSingles(values: number, count: number): void;
  widenSingles(values: number, count: number, result: number): void;
  fillDoubles(values: number, count: number, value: number): void;
  readDecimalRows(
    cursor: number,
    end: number,
    roles: number,
    powers: number,
    width: number,
    most: number,
    result: number,
  ): number;
  summarise(values: number, count: number, origin: number, summary: number): void;
  countBytes(values: number, count: number, byte: number): number;
}
