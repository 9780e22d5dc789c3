// How the columns of a curvilinear grid meet, if it goes round the globe.

/** The columns, counted from 0, that hold each place once. Any others repeat them. */
export interface MeshColumns {
  readonly first: number;
  readonly count: number;
  /** The first of them comes next after the last. */
  readonly isCyclic: boolean;
}

/** A file of cell corners repeats one column, and NEMO's ORCA grids repeat two. */
const MOST_REPEATED = 4;

/** Points within this part of a step are at one place. */
const SAME_PLACE = 1e-2;

/** `arc` is the distance between two points, which are numbered along the rows. */
export function columnsOf(width: number, height: number, arc: (a: number, b: number) => number): MeshColumns {
  /** Whether, in most rows, a column is within some steps of the first. A row on a pole has no steps. */
  function isNearFirst(column: number, steps: number): boolean {
    let votes = 0;
    for (let start = 0; start < width * height; start += width) {
      const step = arc(start + column - 1, start + column);
      if (step > 1e-12) votes += arc(start, start + column) <= steps * step ? 1 : -1;
    }
    return votes > 0;
  }
  for (let repeated = 1; repeated <= MOST_REPEATED && width - repeated > 3; repeated++) {
    // A model works out its inner columns, and may leave the outer copies empty.
    if (isNearFirst(width - repeated, SAME_PLACE))
      return { first: Math.floor(repeated / 2), count: width - repeated, isCyclic: true };
  }
  return { first: 0, count: width, isCyclic: width > 3 && isNearFirst(width - 1, 1.5) };
}
