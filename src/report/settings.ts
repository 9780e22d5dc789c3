import { WORLD_LETTERS } from "../grid/dimensions.js";

export const DEFAULT_PRECISION = 4;
export const CHUNK_SETTINGS = [...WORLD_LETTERS].map((letter) => `${letter}CHUNK`);

/** What SET LIST remembers for later LIST and SAVE commands: the values of its qualifiers, by name. */
export class ListSettings {
  readonly qualifiers = new Map<string, string | undefined>();
  /** The format last named, which a bare /FORMAT brings back even after CANCEL LIST/FORMAT. */
  lastFormat?: string;
}
