/** The types that a file can store. */
export type StoredType =
  "byte" | "ubyte" | "char" | "short" | "ushort" | "int" | "uint" | "int64" | "uint64" | "float" | "double" | "string";

export interface Attribute {
  readonly name: string;
  readonly type: StoredType;
  readonly value: string | readonly number[];
  /** Whether SAVE writes it. Unset means that the writer decides. */
  readonly output?: boolean;
}

/** The attribute of this name: in the same letter case if there is one, otherwise in any. */
export function findAttribute(attributes: readonly Attribute[], name: string): Attribute | undefined {
  const upper = name.toUpperCase();
  return attributes.find((each) => each.name === name) ?? attributes.find((each) => each.name.toUpperCase() === upper);
}

export function textAttribute(attributes: readonly Attribute[], name: string): string | undefined {
  const value = findAttribute(attributes, name)?.value;
  return typeof value === "string" ? value : undefined;
}

export function numberAttribute(attributes: readonly Attribute[], name: string): number | undefined {
  const value = findAttribute(attributes, name)?.value;
  return typeof value === "object" ? value[0] : undefined;
}

/** The attribute in which SET VARIABLE notes the other data set that holds the coordinates. It is never shown or saved. */
export const COORDINATE_DATASET_ATTRIBUTE = "__CoordinatesIn_";

export function isShown({ name }: Attribute): boolean {
  return name !== COORDINATE_DATASET_ATTRIBUTE;
}
