// Ferret gives a collection's coordinates and counts an `actual_range` where the file has none.
import { type Attribute, findAttribute } from "../../grid/attributes.js";
import type { VariableHeader } from "../dataset.js";
import type { FeatureCollection } from "./collection.js";

/** Nothing if all are missing. */
export function actualRange(values: Iterable<number>): number[] | undefined {
  let [least, greatest] = [Infinity, -Infinity];
  for (const value of values) {
    if (value < least) least = value;
    if (value > greatest) greatest = value;
  }
  return least <= greatest ? [least, greatest] : undefined;
}

function addRange(
  variable: { attributes: Attribute[] },
  values: () => Iterable<number>,
  kind: Pick<Attribute, "type" | "output">,
): void {
  const value = findAttribute(variable.attributes, "actual_range") ? undefined : actualRange(values());
  if (value) variable.attributes.push({ name: "actual_range", value, ...kind });
}

export function addActualRanges({ coordinates, observations, starts }: FeatureCollection<VariableHeader>): void {
  for (const coordinate of coordinates.filter((each) => each !== undefined)) {
    const type = coordinate.variable.storedType === "float" ? "float" : "double";
    addRange(coordinate.variable, () => coordinate.values, { type, output: true });
  }
  const counts = (): Int32Array => starts.subarray(1).map((end, n) => end - starts[n]);
  if (observations?.link) addRange(observations.link, counts, { type: "int", output: false });
}
