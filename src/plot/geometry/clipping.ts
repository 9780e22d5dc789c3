// Cutting lines at the edges of a frame.
import type { Frame, Ruler } from "./frame.js";
import type { Polyline } from "./polyline.js";

/** A line along the very edge of the frame is in it. In pixels. */
const SLACK = 0.5;

/** The fractions of the way from one pixel to another at which a segment enters a ruler's length, and leaves it. */
function passage(from: number, to: number, { length }: Ruler): [number, number] {
  if (from === to) return from >= -SLACK && from <= length + SLACK ? [0, 1] : [1, 0];
  const [near, far] = [(-SLACK - from) / (to - from), (length + SLACK - from) / (to - from)];
  return near < far ? [near, far] : [far, near];
}

/** The parts of a line that lie in a frame, with a break between one and the next. */
export function clippedTo(line: Polyline, frame: Frame): Polyline {
  const [x, y]: number[][] = [[], []];
  const add = (across: number, up: number): void => void (x.push(across), y.push(up));
  let [lastColumn, lastRow, wasInside] = [NaN, NaN, false];
  for (let i = 0; i < line.x.length; i++) {
    const column = frame.x.pixel(line.x[i]);
    const row = frame.y.pixel(line.y[i]);
    const isInside =
      column >= -SLACK && column <= frame.x.length + SLACK && row >= -SLACK && row <= frame.y.length + SLACK;
    if (!(isInside && wasInside) && Number.isFinite(lastColumn + lastRow + column + row)) {
      const [across, down] = [passage(lastColumn, column, frame.x), passage(lastRow, row, frame.y)];
      const [enters, leaves] = [Math.max(0, across[0], down[0]), Math.min(1, across[1], down[1])];
      const addAt = (part: number): void =>
        add(frame.x.value(lastColumn + part * (column - lastColumn)), frame.y.value(lastRow + part * (row - lastRow)));
      if (enters < leaves && !wasInside) addAt(enters);
      if (enters < leaves && !isInside) addAt(leaves);
    }
    if (isInside) add(line.x[i], line.y[i]);
    else if (!Number.isNaN(x.at(-1) ?? NaN)) add(NaN, NaN);
    lastColumn = column;
    lastRow = row;
    wasInside = isInside;
  }
  return { x, y };
}
