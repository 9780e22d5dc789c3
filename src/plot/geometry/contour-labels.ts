// Places labels on contour lines: where a line is straight, inside the frame, and clear of other labels.
import { bisectLeft } from "d3-array";
import type { Contour } from "./contours.js";
import type { Frame } from "./frame.js";

/** A label's middle and direction, in pixels and degrees clockwise. */
export interface LabelPlacement {
  readonly x: number;
  readonly y: number;
  readonly angle: number;
  readonly width: number;
}

/** The least ratio of the chord under a label to the length of line there. */
const STRAIGHTNESS = 0.92;

/** A line in pixels, measured along its length. */
class MeasuredLine {
  readonly distances: number[] = [0];
  private readonly x: number[];
  private readonly y: number[];

  constructor(contour: Contour, frame: Frame) {
    this.x = contour.x.map(frame.x.pixel);
    this.y = contour.y.map(frame.y.pixel);
    for (let i = 1; i < this.x.length; i++)
      this.distances.push(this.distances[i - 1] + Math.hypot(this.x[i] - this.x[i - 1], this.y[i] - this.y[i - 1]));
  }

  get length(): number {
    return this.distances[this.distances.length - 1];
  }

  pointAt(distance: number): [number, number] {
    const next = Math.max(1, bisectLeft(this.distances, distance, 0, this.distances.length - 1));
    const fraction = (distance - this.distances[next - 1]) / (this.distances[next] - this.distances[next - 1] || 1);
    const between = (values: number[]): number => values[next - 1] + fraction * (values[next] - values[next - 1]);
    return [between(this.x), between(this.y)];
  }
}

export class ContourLabeller {
  private readonly placed: LabelPlacement[] = [];

  constructor(
    private readonly frame: Frame,
    private readonly height: number,
    private readonly spacing: number,
  ) {}

  /** Labels one line. It comes back with a break under each label. */
  label(contour: Contour, width: number): { line: Contour; placements: LabelPlacement[] } {
    const measured = new MeasuredLine(contour, this.frame);
    const gaps: number[] = [];
    const placements: LabelPlacement[] = [];
    const first = Math.min(measured.length, this.spacing) * 0.4;
    for (let at = Math.max(width, first); measured.length > 3.5 * width && at < measured.length - width; at += 6) {
      const placement = this.placementAt(measured, at, width);
      if (!placement) continue;
      this.placed.push(placement);
      placements.push(placement);
      gaps.push(at - width / 2, at + width / 2);
      at += Math.max(this.spacing, 2 * width);
    }
    return { line: gaps.length > 0 ? this.withGaps(contour, measured, gaps) : contour, placements };
  }

  private placementAt(line: MeasuredLine, at: number, width: number): LabelPlacement | undefined {
    const [[x1, y1], [x2, y2]] = [line.pointAt(at - width / 2), line.pointAt(at + width / 2)];
    if (!(Math.hypot(x2 - x1, y2 - y1) >= STRAIGHTNESS * width)) return undefined;
    const [x, y] = [(x1 + x2) / 2, (y1 + y2) / 2];
    const [reachX, reachY] = [Math.abs(x2 - x1) / 2 + this.height, Math.abs(y2 - y1) / 2 + this.height * 0.7];
    if (x < reachX || x > this.frame.x.length - reachX || y < reachY || y > this.frame.y.length - reachY)
      return undefined;
    const isNear = (other: LabelPlacement): boolean =>
      Math.hypot(other.x - x, other.y - y) < (other.width + width) / 2 + this.height;
    if (this.placed.some(isNear)) return undefined;
    return { x, y, width, angle: (Math.atan((y2 - y1) / (x2 - x1)) * 180) / Math.PI };
  }

  /** `gaps` holds the distances at which the pen goes alternately up and down. */
  private withGaps(contour: Contour, measured: MeasuredLine, gaps: readonly number[]): Contour {
    const line: Contour = { x: [], y: [] };
    const add = (x: number, y: number): void => {
      line.x.push(x);
      line.y.push(y);
    };
    let next = 0;
    measured.distances.forEach((distance, i) => {
      for (; gaps[next] <= distance; next++) {
        const [x, y] = measured.pointAt(gaps[next]);
        add(this.frame.x.value(x), this.frame.y.value(y));
        if (next % 2 === 0) add(NaN, NaN);
      }
      if (next % 2 === 0) add(contour.x[i], contour.y[i]);
    });
    return line;
  }
}
