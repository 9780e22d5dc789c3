// Writes NetCDF-4: HDF5 in which each dimension is a dimension scale, and objects keep their order of creation.
import type { Dataset, File, Group } from "h5wasm/node";
import { FerretError, notSupported } from "../../diagnostics/errors.js";
import type { Monitor } from "../../diagnostics/monitor.js";
import type { Attribute } from "../../grid/attributes.js";
import type { Hdf5 } from "../netcdf/hdf5-library.js";
import type { FixedType } from "../netcdf/stored-types.js";
import type { RawDimension, RawVariable } from "../raw-file.js";
import {
  type BlockSink,
  type Schema,
  type StorageOptions,
  variableNamed,
  wholeBlock,
  type WrittenContents,
} from "./contents.js";
import { fillPatches } from "./gaps.js";
import { bytesOf, fillValues, storedArray } from "./stored-values.js";

const DTYPES: Readonly<Record<FixedType, string>> = {
  byte: "<b",
  ubyte: "<B",
  char: "A1",
  short: "<h",
  ushort: "<H",
  int: "<i",
  uint: "<I",
  int64: "<q",
  uint64: "<Q",
  float: "<f",
  double: "<d",
};
const FILTERS = { deflate: 1, shuffle: 2 };
/** SAVE gives as many values at a time, so that each chunk is compressed once. */
export const CHUNK_VALUES = 1 << 17;
const LEAST_RECORD_CHUNK_VALUES = 512;

function check(status: number, what: string): void {
  if (status < 0) throw new FerretError(`HDF5 could not ${what}`, { details: ["Is the disk full?"] });
}

function isCoordinate({ name, dimensions }: RawVariable): boolean {
  return dimensions.length === 1 && dimensions[0].name === name;
}

/** A variable that only shares its name with a dimension is stored under another. */
function storedName(variable: RawVariable, { dimensions }: Schema, file: File): string {
  const aside = `_nc4_non_coord_${variable.name}`;
  if (isCoordinate(variable) || !dimensions.some(({ name }) => name === variable.name)) return variable.name;
  const isScale = (file.get(variable.name) as Dataset | null)?.shape?.length === variable.dimensions.length;
  return isScale && variable.dimensions.length > 1 ? variable.name : aside;
}

function chunkShape({ dimensions }: RawVariable, storage: StorageOptions): number[] {
  let values = 1;
  const lengths = dimensions.toReversed().map(({ name, size, unlimited }) => {
    const fitting = Math.max(1, Math.floor((unlimited ? LEAST_RECORD_CHUNK_VALUES : CHUNK_VALUES) / values));
    const length = Math.min(storage.chunks.get(name) ?? fitting, unlimited ? Infinity : size);
    values *= length;
    return length;
  });
  if (values >= 2 ** 28) throw notSupported(`chunks of ${values} values`, "Choose shorter chunks.");
  return lengths.reverse();
}

function putAttribute(holder: Group | Dataset, { name, type, value }: Attribute): void {
  if (typeof value === "string") holder.create_attribute(name, value, [], `A${Math.max(1, Buffer.byteLength(value))}`);
  else holder.create_attribute(name, storedArray(type as FixedType, value), [value.length], DTYPES[type as FixedType]);
}

/** h5wasm wants all of a dataset's values when it makes one, so each starts with none and then takes its size. */
function createVariable(file: File, name: string, variable: RawVariable, storage: StorageOptions): Dataset {
  const { type, dimensions } = variable;
  const common = { name, dtype: DTYPES[type as FixedType], track_order: true };
  if (dimensions.length === 0)
    return file.create_dataset({ ...common, shape: [], data: type === "char" ? [""] : fillValues(variable, 1) });
  const shuffling = storage.shuffle ? { compression: FILTERS.shuffle, compression_opts: [] } : {};
  return file.create_dataset({
    ...common,
    data: [],
    shape: dimensions.map(() => 0),
    maxshape: dimensions.map(({ size, unlimited }) => (unlimited ? null : size)),
    chunks: chunkShape(variable, storage),
    ...(storage.deflate > 0 ? { compression: FILTERS.deflate, compression_opts: storage.deflate } : shuffling),
  });
}

function makeDimension(scale: Dataset, scaleName: string, id: number): void {
  scale.make_scale(scaleName);
  scale.create_attribute("_Netcdf4Dimid", Int32Array.of(id), [], DTYPES.int);
}

function createBareDimension(file: File, dimension: RawDimension, id: number): void {
  const variable = { name: dimension.name, type: "float" as const, dimensions: [dimension], attributes: [] };
  const scale = createVariable(file, dimension.name, variable, { deflate: 0, shuffle: false, chunks: new Map() });
  check(scale.resize([dimension.size]), `make dimension ${dimension.name}`);
  makeDimension(
    scale,
    `This is a netCDF dimension but not a netCDF variable.${String(dimension.size).padStart(10)}`,
    id,
  );
}

function define(file: File, schema: Schema, stored: Schema | undefined, storage: StorageOptions): void {
  const dimensions = schema.dimensions.slice(stored?.dimensions.length ?? 0);
  const variables = schema.variables.slice(stored?.variables.length ?? 0);
  if (dimensions.length > 0 && file.keys().some((key) => "keys" in (file.get(key) ?? {})))
    throw notSupported("adding an axis to a NetCDF-4 file that has groups");
  for (const dimension of dimensions) {
    const hasCoordinates = variables.some((variable) => variable.name === dimension.name && isCoordinate(variable));
    if (!hasCoordinates) createBareDimension(file, dimension, schema.dimensions.indexOf(dimension));
  }
  const datasets = variables.map((variable) =>
    createVariable(file, storedName(variable, schema, file), variable, storage),
  );
  variables.forEach((variable, n) => {
    const id = schema.dimensions.findIndex(({ name }) => name === variable.name);
    if (isCoordinate(variable)) makeDimension(datasets[n], variable.name, id);
    for (const attribute of variable.attributes) putAttribute(datasets[n], attribute);
  });
  variables.forEach((variable, n) => {
    if (!isCoordinate(variable)) variable.dimensions.forEach(({ name }, d) => datasets[n].attach_scale(d, `/${name}`));
  });
  for (const attribute of schema.attributes.filter((each) => !stored?.attributes.includes(each))) {
    if (attribute.name in file.attrs) check(file.delete_attribute(attribute.name), `replace ${attribute.name}`);
    putAttribute(file, attribute);
  }
}

/** h5wasm's own `write_slice` does not report failure. */
function sinkInto({ Module }: Hdf5, { file_id, path }: Dataset): BlockSink {
  return ({ start, count }, values) => {
    const pointer = Module._malloc(values.byteLength);
    if (pointer === 0) throw new FerretError(`insufficient memory to write ${path.slice(1)}`);
    try {
      Module.HEAPU8.set(bytesOf(values), pointer);
      const block = [count, start, count.map(() => 1)].map((list) => (count.length > 0 ? list.map(BigInt) : null));
      check(
        Module.set_dataset_data(file_id, path, block[0], block[1], block[2], BigInt(pointer)),
        `write ${path.slice(1)}`,
      );
    } finally {
      Module._free(pointer);
    }
  };
}

function fill(hdf5: Hdf5, file: File, contents: WrittenContents, stored: Schema | undefined, monitor: Monitor): void {
  const { schema } = contents;
  const datasets = new Map(
    schema.variables.map((each) => [each.name, file.get(storedName(each, schema, file)) as Dataset]),
  );
  const shapes = new Map([...datasets].map(([name, { shape }]) => [name, shape ?? []]));
  for (const variable of schema.variables) {
    const { count } = wholeBlock(variable);
    if (count.join() !== shapes.get(variable.name)?.join())
      check(datasets.get(variable.name)?.resize([...count]) ?? -1, `extend ${variable.name}`);
  }
  const shapeBefore = ({ name }: RawVariable): number[] | undefined =>
    stored && variableNamed(stored, name) && shapes.get(name);
  for (const patch of [...fillPatches(contents, shapeBefore, monitor), ...contents.patches])
    patch.produce(sinkInto(hdf5, datasets.get(patch.variable) as Dataset));
}

/** Makes the file at `path`. With `stored`, that file exists, with this schema, and the contents are a change to it. */
export function writeNetcdf4(
  hdf5: Hdf5,
  path: string,
  contents: WrittenContents,
  storage: StorageOptions,
  monitor: Monitor,
  stored?: Schema,
): void {
  const file = new hdf5.File(path, stored ? "a" : "w", { track_order: true });
  check(Number(file.file_id), "open the file");
  try {
    define(file, contents.schema, stored, storage);
    fill(hdf5, file, contents, stored, monitor);
  } catch (error) {
    file.close();
    throw error;
  }
  check(file.close(), "finish the file");
}
