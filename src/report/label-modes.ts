import type { ModeStore } from "../language/modes.js";

/** What decides how coordinates are written. A session's modes serve as they are, for tables, plots and files. */
export interface LabelModes extends Pick<ModeStore, "isSet" | "argument"> {
  /** Times are cut down to the second, where they are otherwise rounded to the millisecond first. */
  readonly cutsTimes?: boolean;
}

/**
 * The modes for text that scripts parse. There Ferret takes the whole seconds of a product in floating point,
 * so that 8401.335 hours, which is 01:20:06, is written 01:20:05.
 */
export function inText(modes: LabelModes): LabelModes {
  return { isSet: (name) => modes.isSet(name), argument: (name) => modes.argument(name), cutsTimes: true };
}
