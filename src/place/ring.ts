import { intoPeriod } from "./periods.js";

/** A closed line of straight edges. Its edges are sorted into bands of Y, so that a test looks at few of them. */
export class Ring {
  readonly west: number;
  readonly east: number;
  readonly south: number;
  readonly north: number;
  private readonly bands: number[][];

  /** With a `period`, X repeats at that interval. */
  constructor(
    private readonly xs: readonly number[],
    readonly ys: readonly number[],
    private readonly period?: number,
  ) {
    [this.west, this.south] = [xs, ys].map((values) => values.reduce((a, b) => Math.min(a, b)));
    [this.east, this.north] = [xs, ys].map((values) => values.reduce((a, b) => Math.max(a, b)));
    // As many bands as leave each edge in about two of them.
    const travel = ys.reduce((sum, y, n) => sum + Math.abs(y - ys[this.after(n)]), 0);
    const count = Math.ceil((ys.length * (this.north - this.south)) / travel) || 1;
    this.bands = Array.from({ length: count }, () => []);
    ys.forEach((y, edge) => {
      const ends = [this.bandOf(y), this.bandOf(ys[this.after(edge)])];
      for (let band = Math.min(...ends); band <= Math.max(...ends); band++) this.bands[band].push(edge);
    });
  }

  /** By the even-odd rule. A point on a west or south edge is inside, so that it belongs to one of two neighbours. */
  holds(x: number, y: number): boolean {
    return this.inAnyPeriod(x, y, (at, edges) => {
      let inside = false;
      for (const edge of edges) if (at < this.crossing(edge, y)) inside = !inside;
      return inside;
    });
  }

  /** Where a line of constant Y goes in and out, from west to east. */
  crossingsAt(y: number): number[] {
    if (!(y >= this.south && y <= this.north)) return [];
    const crossings = this.bands[this.bandOf(y)].map((edge) => this.crossing(edge, y));
    return crossings.filter((x) => !Number.isNaN(x)).sort((a, b) => a - b);
  }

  touches(x: number, y: number): boolean {
    const { xs, ys } = this;
    return this.inAnyPeriod(x, y, (at, edges) =>
      edges.some((from) => {
        const to = this.after(from);
        const [dx1, dy1, dx2, dy2] = [xs[from] - at, ys[from] - y, xs[to] - at, ys[to] - y];
        const squaredLength = (dx2 - dx1) ** 2 + (dy2 - dy1) ** 2;
        return dx1 * dx2 + dy1 * dy2 <= 0 && Math.abs(dx1 * dy2 - dy1 * dx2) <= 1e-12 * squaredLength;
      }),
    );
  }

  /** The X at which an edge crosses a Y, or NaN. */
  private crossing(from: number, y: number): number {
    const { xs, ys } = this;
    const to = this.after(from);
    if (ys[from] > y === ys[to] > y) return NaN;
    // Worked out from the lower end, so that two rings that share the edge round alike.
    const [low, high] = ys[from] < ys[to] ? [from, to] : [to, from];
    return xs[low] + ((xs[high] - xs[low]) * (y - ys[low])) / (ys[high] - ys[low]);
  }

  private inAnyPeriod(x: number, y: number, test: (x: number, edges: readonly number[]) => boolean): boolean {
    if (!(y >= this.south && y <= this.north)) return false;
    const edges = this.bands[this.bandOf(y)];
    if (this.period === undefined) return x >= this.west && x <= this.east && test(x, edges);
    for (let at = intoPeriod(x, this.west, this.period); at <= this.east; at += this.period)
      if (test(at, edges)) return true;
    return false;
  }

  private after(vertex: number): number {
    return vertex + 1 === this.xs.length ? 0 : vertex + 1;
  }

  private bandOf(y: number): number {
    const fraction = (y - this.south) / (this.north - this.south) || 0;
    return Math.min(this.bands.length - 1, Math.floor(fraction * this.bands.length));
  }
}
