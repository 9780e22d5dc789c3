import type { CellEncoding } from "../datasets/cf/cell-edges.js";
import type { FixedType } from "../datasets/netcdf/stored-types.js";
import type { FileFormat } from "../datasets/write/netcdf-file.js";
import type { Region } from "../grid/region.js";

export interface SaveOptions {
  readonly file?: string;
  readonly append: boolean;
  readonly clobber: boolean;
  readonly quiet: boolean;
  /** Values become attributes of the file. */
  readonly asGlobal: boolean;
  /** The first qualifier given that makes sense only for a grid. */
  readonly gridQualifier?: string;
  readonly format: FileFormat;
  readonly title?: string;
  readonly type?: FixedType;
  /** The cells that a new variable is to have in each direction, where they exceed the data. */
  readonly allotted: Region;
  readonly rigid: boolean;
  readonly cells: CellEncoding;
  readonly coordinates: boolean;
  readonly keepAxisNames: boolean;
  readonly upperCase: boolean;
  /** Also describe the grid that a part was cut from. */
  readonly parentGrid: boolean;
  readonly stringLength?: number;
  /** The attributes that name further variables to write. */
  readonly links: readonly string[];
  /** Results are written with their longitudes, latitudes and depths. */
  readonly position: boolean;
  readonly deflate: number;
  readonly shuffle: boolean;
  readonly bigEndian: boolean;
  readonly chunks: readonly (number | undefined)[];
}
