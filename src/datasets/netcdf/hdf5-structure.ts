// Finds NetCDF's dimensions, variables and attributes in an HDF5 file, where dimensions are "dimension scales".
import type { Dataset as Hdf5Array, File as Hdf5File, Metadata } from "h5wasm/node";
import type { Attribute, StoredType } from "../../grid/attributes.js";
import { type RawDimension, type RawFile, type RawVariable, rowShape } from "../raw-file.js";
import type { Hdf5 } from "./hdf5-library.js";
import { textFrom } from "./stored-types.js";

export interface Hdf5Variable extends RawVariable {
  readonly array: Hdf5Array;
}

type Structure = Pick<RawFile, "dimensions" | "attributes" | "omitted"> & { variables: Hdf5Variable[] };
type GrowingDimension = { -readonly [Key in keyof RawDimension]: RawDimension[Key] };

const CLASSES = { integer: 0, float: 1, string: 3, enumeration: 8 } as const;
const INTEGERS: Readonly<Record<number, readonly [StoredType, StoredType]>> = {
  1: ["byte", "ubyte"],
  2: ["short", "ushort"],
  4: ["int", "uint"],
  8: ["int64", "uint64"],
};
const BOOKKEEPING = /^(CLASS|NAME|DIMENSION_LIST|REFERENCE_LIST|_Netcdf4\w+|_NCProperties|_nc3_strict)$/;
const BARE_DIMENSION = "This is a netCDF dimension but not a netCDF variable";
/** The prefix of a variable that has a dimension's name without being its coordinate variable. */
const NOT_A_COORDINATE = "_nc4_non_coord_";

function storedTypeOf({ type, size, signed, vlen }: Metadata): StoredType | undefined {
  if (type === CLASSES.integer || type === CLASSES.enumeration) return INTEGERS[size]?.[signed ? 0 : 1];
  if (type === CLASSES.float) return size === 4 ? "float" : size === 8 ? "double" : undefined;
  if (type === CLASSES.string) return !vlen && size === 1 ? "char" : "string";
  return undefined;
}

/** NetCDF marks its text as ASCII whatever it holds, and h5wasm would decode it so. */
function fixedText({ Module }: Hdf5, holder: Hdf5Array | Hdf5File, name: string, length: number): string {
  const pointer = Module._malloc(length);
  try {
    Module.get_attribute_data(holder.file_id, holder.path, name, BigInt(pointer));
    return textFrom(Module.HEAPU8.slice(pointer, pointer + length));
  } finally {
    Module._free(pointer);
  }
}

function attributesOf(hdf5: Hdf5, holder: Hdf5Array | Hdf5File): Attribute[] {
  return Object.entries(holder.attrs).flatMap(([name, attribute]): Attribute[] => {
    if (BOOKKEEPING.test(name)) return [];
    const { metadata } = attribute;
    const type = storedTypeOf(metadata);
    if (type === undefined) return [];
    if (metadata.type !== CLASSES.string)
      return [{ name, type, value: [attribute.json_value ?? []].flat().map(Number) }];
    const isFixed = !metadata.vlen && metadata.total_size === 1;
    const value = isFixed ? fixedText(hdf5, holder, name, metadata.size) : [attribute.value ?? []].flat().join(", ");
    return [{ name, type: "char", value }];
  });
}

function numbersIn(array: Hdf5Array, attribute: string): number[] {
  return [array.attrs[attribute]?.json_value ?? []].flat().map(Number);
}

function isUnlimited({ metadata: { shape, maxshape } }: Hdf5Array): boolean {
  return maxshape?.[0] !== shape?.[0];
}

/** The dimensions that a file declares, and those made up for arrays of a plain HDF5 file. */
class DimensionFinder {
  private readonly byPath = new Map<string, GrowingDimension>();
  private readonly byId = new Map<number, GrowingDimension>();
  private readonly madeUp: GrowingDimension[] = [];

  constructor(scales: readonly Hdf5Array[]) {
    const numbered = scales.map((scale, place) => ({ scale, id: numbersIn(scale, "_Netcdf4Dimid")[0] ?? place }));
    for (const { scale, id } of numbered.sort((a, b) => a.id - b.id)) {
      const dimension = { name: scale.path.slice(1), size: scale.shape?.[0] ?? 0, unlimited: isUnlimited(scale) };
      this.byPath.set(scale.path, dimension);
      this.byId.set(id, dimension);
    }
  }

  get all(): RawDimension[] {
    return [...this.byPath.values(), ...this.madeUp];
  }

  of(array: Hdf5Array): RawDimension[] {
    const own = this.byPath.get(array.path);
    const ids = own ? numbersIn(array, "_Netcdf4Coordinates") : [];
    const hasScales = "DIMENSION_LIST" in array.attrs;
    const found: RawDimension[] = [];
    for (const [d, size] of (array.shape ?? []).entries()) {
      const attached = hasScales ? this.byPath.get(array.get_attached_scales(d)[0]) : this.byId.get(ids[d]);
      const declared = d === 0 && own ? own : attached;
      // An unlimited dimension is as long as the longest variable on it.
      if (declared?.unlimited) declared.size = Math.max(declared.size, size);
      found.push(declared && (declared.unlimited || declared.size === size) ? declared : this.makeUp(size, found));
    }
    return found;
  }

  private makeUp(size: number, taken: readonly RawDimension[]): RawDimension {
    const known = this.madeUp.find((dimension) => dimension.size === size && !taken.includes(dimension));
    if (known) return known;
    const dimension = { name: `phony_dim_${this.madeUp.length}`, size, unlimited: false };
    this.madeUp.push(dimension);
    return dimension;
  }
}

export function structureOf(hdf5: Hdf5, file: Hdf5File): Structure {
  const arrays: Hdf5Array[] = [];
  const omitted: string[] = [];
  for (const name of file.keys()) {
    const entity = file.get(name);
    if (entity instanceof hdf5.Dataset) arrays.push(entity);
    else if (entity instanceof hdf5.Group) omitted.push(`group ${name}`);
  }
  const scaleNames = new Map(arrays.map((array) => [array, array.shape?.length ? array.get_scale_name() : null]));
  const finder = new DimensionFinder(arrays.filter((array) => scaleNames.get(array) !== null));
  const variables: Hdf5Variable[] = [];
  for (const array of arrays) {
    if (scaleNames.get(array)?.startsWith(BARE_DIMENSION)) continue;
    const name = array.path.slice(1).replace(NOT_A_COORDINATE, "");
    const type = array.shape ? storedTypeOf(array.metadata) : undefined;
    if (type === undefined) omitted.push(`variable ${name}, which has a user-defined type`);
    else {
      const dimensions = finder.of(array);
      const chunkShape = array.metadata.chunks ?? rowShape(dimensions);
      variables.push({ name, type, array, dimensions, attributes: attributesOf(hdf5, array), chunkShape });
    }
  }
  return { dimensions: finder.all, variables, attributes: attributesOf(hdf5, file), omitted };
}
