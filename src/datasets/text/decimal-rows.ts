// Long stretches of a table are often nothing but short decimal numbers, which a kernel reads several times faster.
import { takeLine } from "../../grid/values.js";
import { heapBytes, heapDoubles, heapIntegers, kernelsAt, staged } from "../../wasm/heap.js";
import { POWERS_OF_TEN } from "./numbers.js";
import type { RowReader } from "./rows.js";
import { NEWLINE } from "./text-file.js";

/** So much text is copied to the heap at a time. A longer line is left to the row reader. */
const WINDOW_BYTES = 1 << 17;

/** Reads up to `most` such rows into the columns from `index` on, moves the row reader past them, and gives their number. */
export type DecimalRows = (columns: readonly (Float64Array | undefined)[], index: number, most: number) => number;

/** Nothing, unless the heap is open and the dialect suits. */
export function decimalRowsOf(row: RowReader): DecimalRows | undefined {
  const { bytes } = row.file;
  const [text, roles, cursor] = [heapBytes(WINDOW_BYTES), heapBytes(row.roles.length), heapIntegers(1)];
  const powers = staged(Float64Array.from(POWERS_OF_TEN));
  // A cell takes at least two bytes, with what ends it.
  const cells = heapDoubles(WINDOW_BYTES / 2);
  const kernels = cells && kernelsAt(powers);
  if (!text || !roles || !cursor || !cells || !kernels || row.splitsNumbers || row.dialect.wideBlanks) return undefined;
  roles.set(row.roles);
  const [textAt, rolesAt, cursorAt, powersAt, cellsAt] = [text, roles, cursor, powers, cells].map(
    (each) => each.byteOffset,
  );
  let [start, end] = [0, 0];

  return (columns, index, most) => {
    if (row.position >= end) {
      start = row.position;
      end = Math.max(start, bytes.lastIndexOf(NEWLINE, start + WINDOW_BYTES - 1) + 1);
      text.set(bytes.subarray(start, end));
    }
    const width = columns.length;
    cursor[0] = textAt + row.position - start;
    const rows = kernels.readDecimalRows(cursorAt, textAt + end - start, rolesAt, powersAt, width, most, cellsAt);
    row.position = start + cursor[0] - textAt;
    for (let c = 0; c < width && rows > 0; c++) {
      const column = columns[c];
      if (column) takeLine(cells, c, width, column, index, rows);
    }
    return rows;
  };
}
