// The laws of longitude: no result depends on where a grid's seam is, on whether it repeats a column there, on the
// period that a point is named in, or on the part of the result that is asked for.
import fc from "fast-check";
import { assertClose, sessionAfter, type TestSession } from "../support/ferret.js";
import { listOf } from "./expectations.js";

const STEP = 20;
const COLUMNS = 360 / STEP;
const RUNS = { seed: 12, numRuns: 12 };

/** A way to lay out the same global columns. */
interface Layout {
  readonly west: number;
  readonly repeated: number;
  readonly modulo: boolean;
}

const PLAIN: Layout = { west: 0, repeated: 0, modulo: true };

const layouts = fc.record<Layout>({
  west: fc.constantFrom(0, -180, 20),
  repeated: fc.constantFrom(0, 1, 1, 2),
  modulo: fc.boolean(),
});

function gridOf({ west, repeated, modulo }: Layout): string {
  const east = west + 360 + STEP * (repeated - 1);
  return `
    DEFINE AXIS/X=${west}:${east}:${STEP}/UNITS=degrees_east${modulo ? "/MODULO" : ""} xa
    DEFINE AXIS/Y=-40:40:20/UNITS=degrees_north ya; DEFINE AXIS/Z=1:2:1 za; DEFINE AXIS/T=1:2:1 ta
    LET xx = x[gx=xa]; LET yy = y[gy=ya]; LET zz = z[gz=za]; LET tt = t[gt=ta]
    LET lon = xx + 0*yy; LET lat = yy + 0*xx
    LET v = mod(xx + 720, 360)^1.5/100 + yy/7; LET v3 = v + zz; LET v4 = v3 + 3*tt; LET vt = v + tt`;
}

interface Point {
  readonly x: number;
  readonly y: number;
  readonly value: number;
  /** The period that it is named in. */
  readonly period: number;
}

/** Most are on an edge or a centre of a cell, or close to one of the seams. */
const longitudes = fc.oneof(
  fc.integer({ min: 0, max: 35 }).map((n) => 10 * n),
  fc.tuple(fc.constantFrom(0, 20, 180), fc.integer({ min: -4, max: 4 })).map(([at, n]) => (at + 360 + 5 * n) % 360),
  fc.integer({ min: 0, max: 3599 }).map((n) => n / 10),
);

function pointsAt(xs: fc.Arbitrary<number>, ys: fc.Arbitrary<number>): fc.Arbitrary<Point[]> {
  const point = fc.record({
    x: xs,
    y: ys,
    value: fc.integer({ min: 1, max: 99 }),
    period: fc.integer({ min: -2, max: 1 }),
  });
  return fc.array(point, { minLength: 12, maxLength: 30 });
}

const points = pointsAt(
  longitudes,
  fc.integer({ min: -8, max: 8 }).map((n) => 5 * n),
);

/** No two grid points are equally near any of these. */
const untiedPoints = pointsAt(
  longitudes.map((x) => x + 0.03),
  fc.integer({ min: -7, max: 7 }).map((n) => 5 * n + 1),
);

function listsOf(given: readonly Point[], inPeriods: boolean): string {
  return `
    LET px = ${listOf(given.map(({ x, period }) => x + (inPeriods ? 360 * period : 0)))}
    LET py = ${listOf(given.map(({ y }) => y))}; LET f = ${listOf(given.map(({ value }) => value))}
    LET one = 1 + 0*px; LET cruise = int(f/20)`;
}

async function plainAndOther(layout: Layout, given: readonly Point[]): Promise<TestSession[]> {
  return [
    await sessionAfter(gridOf(PLAIN) + listsOf(given, false)),
    await sessionAfter(gridOf(layout) + listsOf(given, true)),
  ];
}

/** Values on the plain layout, in the columns of another. */
function rearranged(values: readonly (number | string)[], { west, repeated }: Layout): number[] {
  const width = COLUMNS + repeated;
  return Array.from({ length: (values.length / COLUMNS) * width }, (_, n) => {
    const column = ((n % width) + west / STEP + COLUMNS) % COLUMNS;
    return Number(values[Math.floor(n / width) * COLUMNS + column]);
  });
}

function assertSame(expression: string, actual: ArrayLike<unknown>, expected: ArrayLike<unknown>, tolerance = 1e-7) {
  try {
    assertClose(actual, Array.from(expected, Number), tolerance);
  } catch (error) {
    throw new Error(`${expression}: ${(error as Error).message}`, { cause: error });
  }
}

/** Two polygons, at the first two points. Coordinates without units are taken as degrees only up to 720. */
const BOXES = `
  LET xpoly = xcat(xcat(mod(px[i=1], 360) + {0, 50, 50, 0}, 0/0), mod(px[i=2], 360) + {-25, 25, 10, -25})
  LET ypoly = {-25, -25, 15, 15, , -33, -8, 37, 21}`;

const SAMPLERS = [
  "samplexy(v, px, py)",
  "samplexy_nrst(v, px, py)",
  "sampleij(v, px, py)",
  "samplexz(v3[j=2], px, one)",
  "samplexyz(v3, px, py, one)",
  "samplexyt(vt, px, py, one)",
  "samplexyt_nrst(vt, px, py, one)",
  "samplexyzt(v4, px, py, one, one)",
  "rect_to_curv(v, px, py, 0)",
  "samplexy_curv(v, lon, lat, px, py)",
  "poly_ave(v, xpoly, ypoly)",
  "poly_ave_curv(v, lon, lat, xpoly, ypoly)",
  "poly_ave_scat(f, px, py, xpoly, ypoly)",
  "poly_mask(px, py, xpoly, ypoly)",
];

const BY_NEAREST = [
  "samplexy_curv_nrst(v, lon, lat, px, py)",
  "samplexy_curv_avg(v, lon, lat, px, py)",
  "curv_to_rect_fsu(v, curv_to_rect_map(lon, lat, x[x=-13:343:4] + y[y=-21:21:14], 60))",
];

const GRIDDERS = [
  "scat2grid_bin_xy(px, py, f, xx, yy)",
  "scat2grid_nbin_xy(px, py, f, xx, yy)",
  "scat2grid_nobs_xy(px, py, xx, yy)",
  "scat2grid_bin_xyz(px, py, one, f, xx, yy, zz)",
  "scat2grid_bin_xyt(px, py, one, f, xx, yy, tt)",
  "scat2grid_bin_xyzt(px, py, one, one, f, xx, yy, zz, tt)",
  "scat2grid_nbin_xyt(px, py, one, f, xx, yy, tt)",
  "scat2grid_nobs_xyt(px, py, one, xx, yy, tt)",
  "scat2grid_std_xyt(px, 0*py, one, f, xx, yy, tt)",
  "scat2grid_minmax_xyt(px, py, one, f, xx, yy, tt)",
  "tracks2grid_std_xyt(f, px, 0*py, one, cruise, xx, yy, tt)",
  "tracks2grid_mask_ave_xyt(f, px, py, one, cruise, xx, yy, tt, 1)",
  "scat2gridgauss_xy(px, py, f, xx, yy, 10, 10, 2, 0)",
  "scat2gridgauss_xy(px, py, f, xx, yy, 150, 10, 2, 0)",
  "pt_in_poly(v, xpoly, ypoly)",
  "poly_mask(xx, yy, xpoly, ypoly)",
];

describe("functions of longitude", () => {
  function samplesAlike(expressions: readonly string[], arbitrary: fc.Arbitrary<Point[]>) {
    const property = fc.asyncProperty(layouts, arbitrary, async (layout, given) => {
      const [plain, other] = await plainAndOther(layout, given);
      for (const ferret of [plain, other]) await ferret.run(BOXES);
      for (const each of expressions) assertSame(each, other.values(each), plain.values(each));
    });
    return fc.assert(property, RUNS);
  }

  function gridsAlike(expressions: readonly string[], tolerance?: number) {
    const property = fc.asyncProperty(layouts, points, async (layout, given) => {
      const [plain, other] = await plainAndOther(layout, given);
      for (const ferret of [plain, other]) await ferret.run(BOXES);
      for (const each of expressions)
        assertSame(each, other.values(each), rearranged(plain.values(each), layout), tolerance);
    });
    return fc.assert(property, RUNS);
  }

  it("sample alike on every layout", () => samplesAlike(SAMPLERS, points));

  it("find the same nearest points on every layout", () => samplesAlike(BY_NEAREST, untiedPoints));

  it("grid alike on every layout", () => gridsAlike(GRIDDERS));

  it("fit the same surface on every layout", () => gridsAlike(["scat2gridlaplace_xy(px, py, f, xx, yy, 5, 3)"], 0.01));

  it("give a part as it is in the whole", () => {
    const range = (size: number) =>
      fc.tuple(fc.nat(size - 1), fc.nat(size - 1)).map((ends) => ends.sort((a, b) => a - b));
    const property = fc.asyncProperty(layouts, points, range(COLUMNS), range(5), async (layout, given, is, js) => {
      const ferret = await sessionAfter(gridOf(layout) + listsOf(given, true) + BOXES);
      const width = COLUMNS + layout.repeated;
      const isWithin = (index: number, [lo, hi]: number[]): boolean => index >= lo && index <= hi;
      const isInPart = (_: unknown, n: number): boolean =>
        isWithin(n % width, is) && isWithin(Math.floor(n / width) % 5, js);
      const [i, j] = [is, js].map(([lo, hi]) => `${lo + 1}:${hi + 1}`);
      for (const each of GRIDDERS) {
        await ferret.run(`CANCEL REGION; LET grid = ${each}`);
        const part = ferret.values("grid").filter(isInPart);
        assertSame(each, ferret.values(`grid[i=${i},j=${j}]`), part);
        await ferret.run(`SET REGION/I=${i}/J=${j}`);
        // The region would also cut the lists of vertices, which lie along X.
        if (!each.includes("poly")) assertSame(each, ferret.values("grid"), part);
      }
    });
    return fc.assert(property, RUNS);
  });

  it("weigh a row on a pole as half a cell", async () => {
    const ferret = await sessionAfter(`
      DEFINE AXIS/X=0:360:2/UNITS=degrees_east xa; DEFINE AXIS/Y=-90:90:2/UNITS=degrees_north ya
      LET lon = x[gx=xa] + 0*y[gy=ya]; LET lat = y[gy=ya] + 0*lon; LET pole = abs(lat) EQ 90
      LET xcap = {0, 120, 240}`);
    // The cap beyond 89 degrees, as a part of the cap beyond 85.
    const share = (1 - Math.cos(Math.PI / 180)) / (1 - Math.cos((5 * Math.PI) / 180));
    for (const ycap of ["{85, 85, 85}", "{-85, -85, -85}"]) {
      assertClose(ferret.values(`poly_ave(pole, xcap, ${ycap})`), [share], 1e-5);
      assertClose(ferret.values(`poly_ave_curv(pole, lon, lat, xcap, ${ycap})`), [share], 1e-4);
    }
  });
});
