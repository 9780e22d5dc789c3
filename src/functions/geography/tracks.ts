// The geometry of a track: positions along any one axis, with missing values at its gaps.
import { type Argument, ArgumentError, type FunctionDeclaration, numbers, resultAxes, whole } from "../declaration.js";

/** A step within this many degrees of a whole period is a short one across the seam. */
const SEAM_MARGIN = 30;

function checkTrack(lists: readonly Argument[]): void {
  const shapes = lists.map(({ extents }) =>
    extents.flatMap((extent, d) => (extent && extent.hi > extent.lo ? [`${d} ${extent.hi - extent.lo}`] : [])),
  );
  if (shapes.some((shape) => shape.length > 1 || shape[0] !== shapes[0][0]))
    throw new ArgumentError("the positions of a track must be lists of one length, along one axis");
}

/** The direction at each point, from its last neighbour to its next. Where the track stands still, the latest holds. */
function rawHeadings(x: ArrayLike<number>, y: ArrayLike<number>): Float64Array {
  const headings = new Float64Array(x.length).fill(NaN);
  const isThere = (i: number): boolean => i >= 0 && i < x.length && Number.isFinite(x[i] + y[i]);
  let waiting = 0;
  for (let i = 0; i < x.length; i++) {
    if (!isThere(i)) {
      waiting = i + 1;
      continue;
    }
    const [last, next] = [isThere(i - 1) ? i - 1 : i, isThere(i + 1) ? i + 1 : i];
    if (x[last] === x[next] && y[last] === y[next]) headings[i] = last < i ? headings[last] : NaN;
    else headings[i] = Math.atan2(y[next] - y[last], x[next] - x[last]);
    // Points before the first move take its direction.
    for (; waiting <= i && !Number.isNaN(headings[i]); waiting++) headings[waiting] = headings[i];
  }
  return headings;
}

/** Each direction as the mean of those within `reach` points, but fewer near an end or a gap, to stay centred. */
function smoothHeadings(headings: Float64Array, reach: number, result: Float64Array | Float32Array): void {
  const [across, up] = [new Float64Array(headings.length + 1), new Float64Array(headings.length + 1)];
  for (let start = 0, end = 0; start < headings.length; start = end + 1) {
    for (end = start; end < headings.length && !Number.isNaN(headings[end]); end++) {
      across[end + 1] = across[end] + Math.cos(headings[end]);
      up[end + 1] = up[end] + Math.sin(headings[end]);
    }
    for (let i = start; i < end; i++) {
      const half = Math.min(reach, i - start, end - 1 - i);
      result[i] = Math.atan2(up[i + half + 1] - up[i - half], across[i + half + 1] - across[i - half]);
    }
  }
}

const TRACK_HEADING: FunctionDeclaration = {
  kind: "field",
  name: "TRACK_HEADING",
  summary: "The direction of a track on a plane at each point, in radians anticlockwise from the x axis",
  example: "LIST TRACK_HEADING({0,1,2,2}, {0,0,1,2}, 1)",
  parameters: [
    { name: "x", description: "A list of positions" },
    { name: "y", description: "A list along the same axis, in the same units" },
    { name: "points", description: "How many points the direction is averaged over" },
  ],
  axes: resultAxes(whole(0, 1)),
  check: (args) => checkTrack(args.slice(0, 2)),
  compute({ fields, result }) {
    const [x, y, [points]] = fields.map((field) => numbers(field).values);
    if (!(points >= 1)) throw new ArgumentError(`a direction cannot be averaged over ${points} points`);
    smoothHeadings(rawHeadings(x, y), Math.floor(points / 2), numbers(result).values);
  },
};

const UNWRAP_LON: FunctionDeclaration = {
  kind: "field",
  name: "UNWRAP_LON",
  summary: "The longitudes of a track, without the leaps of 360 degrees that it makes at a seam",
  example: "LIST UNWRAP_LON({178, 179, -179, -178})",
  parameters: [{ name: "longitudes", description: "A list, in degrees" }],
  axes: resultAxes(whole(0)),
  check: checkTrack,
  compute({ fields, result }) {
    const [given, unwrapped] = [numbers(fields[0]).values, numbers(result).values];
    let [previous, shift] = [NaN, 0];
    for (let i = 0; i < given.length; i++) {
      const leap = given[i] - previous;
      if (Math.abs(Math.abs(leap) - 360) < SEAM_MARGIN) shift -= 360 * Math.sign(leap);
      unwrapped[i] = given[i] + shift;
      if (!Number.isNaN(given[i])) previous = given[i];
    }
  },
};

export const TRACK_FUNCTIONS: readonly FunctionDeclaration[] = [TRACK_HEADING, UNWRAP_LON];
