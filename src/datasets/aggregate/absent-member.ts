// In `ENSEMBLE runs = a, -, c` the dash keeps a place for a member that does not exist.
import { sizeOf } from "../../grid/slab.js";
import { missingValues } from "../../grid/values.js";
import type { Dataset } from "../dataset.js";

export const ABSENT_MARK = "-";

/** The variables of another member, with every value missing. */
export function absentMember({ variables }: Dataset): Dataset {
  return {
    path: "(dummy)",
    format: "absent",
    title: "",
    attributes: [],
    variables: variables.map((variable) => ({
      ...variable,
      read: (slab) => missingValues(variable.type, sizeOf(slab)),
    })),
    coordinates: [],
    version: () => "",
    close() {},
  };
}

export function isAbsent({ format }: Dataset): boolean {
  return format === "absent";
}
