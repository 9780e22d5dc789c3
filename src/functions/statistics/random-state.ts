import type { LaggedStream } from "./lagged-stream.js";
import type { XoshiroStream } from "./random-stream.js";

/** A stream, with the second of its last pair of normal values until that is used. */
export interface RandomSource {
  readonly stream: LaggedStream | XoshiroStream;
  spare?: number;
}

/** What a session keeps for the functions whose values vary from call to call. A new session has none of it. */
export interface RandomState {
  /** What a seed of 0 goes on with in RANDU and RANDN. */
  byValue?: RandomSource;
  /** The same for RANDU2 and RANDN2. */
  byArgument?: RandomSource;
  /** How many calls of such functions have been given a number. */
  callCount?: number;
}
