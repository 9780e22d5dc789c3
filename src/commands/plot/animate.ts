import { FerretError, invalidCommand } from "../../diagnostics/errors.js";
import type { Animation, Figure } from "../../plot/figure.js";
import type { Qualifiers } from "../command.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";
import { finishFigure } from "./finish.js";
import { noteOnce } from "./options.js";

export const ANIMATION_QUALIFIERS: Qualifiers = {
  ANIMATE: "Make the figures of all turns into one, with a slider",
  LOOP: "Has no effect: the slider plays an animation",
};

const MOST_FRAMES = 400;

/** A copy that later overlays do not change. */
function snapshot({ page, panels }: Figure): Figure {
  const copies = panels.map((panel) => {
    const { layers, legend, keys, annotations } = panel;
    return { ...panel, layers: [...layers], legend: [...legend], keys: [...keys], annotations: [...annotations] };
  });
  return { page, panels: copies };
}

/** REPEAT/ANIMATE. `loop` runs the turns, and calls `endFrame` after each with a label such as "L=3". */
export async function animate(
  call: Invocation,
  workspace: Workspace,
  loop: (endFrame: (label: string) => void) => Promise<void>,
): Promise<void> {
  const { plots } = workspace;
  if (plots.animating) throw invalidCommand("one animation cannot be inside another");
  if (call.has("LOOP")) noteOnce("/LOOP has no effect: an animation has a slider", workspace);
  await finishFigure(workspace);
  const frames: Animation["frames"][number][] = [];
  plots.animating = true;
  try {
    await loop((label) => {
      const { figure, unshown } = plots.window;
      if (unshown.size === 0) return;
      if (frames.length === MOST_FRAMES)
        throw new FerretError(`a program limit has been reached: an animation may have ${MOST_FRAMES} frames`);
      frames.push({ label, figure: snapshot(figure) });
      unshown.clear();
    });
  } finally {
    plots.animating = false;
    // What was drawn before an error or an interrupt is still shown.
    if (frames.length > 0) {
      plots.window.animation = { frames };
      plots.window.unshown.add(frames[0].figure.panels[0]);
    }
  }
  await finishFigure(workspace);
}
