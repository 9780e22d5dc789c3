import { noteOnce } from "../../plot/messages.js";
import type { PlotStores } from "../../plot/stores.js";
import { type FrameLoop, recordAnimation } from "../../plot/window/animation.js";
import type { Qualifiers } from "../command.js";
import type { Invocation } from "../invocation.js";

export const ANIMATION_QUALIFIERS: Qualifiers = {
  ANIMATE: "Make the figures of all iterations into one, with a slider",
  LOOP: "Has no effect: the slider plays an animation",
};

/** REPEAT/ANIMATE. */
export function animate(call: Invocation, stores: PlotStores, loop: FrameLoop): Promise<void> {
  if (call.has("LOOP")) noteOnce("/LOOP has no effect: an animation has a slider", stores);
  return recordAnimation(loop, stores);
}
