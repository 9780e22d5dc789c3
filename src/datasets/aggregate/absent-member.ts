// In `ENSEMBLE runs = a, -, c` the dash keeps a place for a member that does not exist.
import type { Dataset } from "../dataset.js";
import { withStorage } from "../reading.js";

export const ABSENT_MARK = "-";

/** The variables of another member, with every value missing. */
export function absentMember({ variables }: Dataset): Dataset {
  return {
    location: "(dummy)",
    format: "absent",
    title: "",
    attributes: [],
    variables: variables.map((variable) => withStorage(variable, { kind: "absent" })),
    coordinates: [],
  };
}

export function isAbsent({ format }: Dataset): boolean {
  return format === "absent";
}
