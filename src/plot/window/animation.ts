// Gathers the figures that a loop draws into one animation.
import { FerretError, invalidCommand } from "../../diagnostics/errors.js";
import type { Animation, Figure } from "../figure.js";
import type { PlotStores } from "../stores.js";
import { finishFigure } from "./finish.js";

const MOST_FRAMES = 400;

/** A copy that later overlays do not change. */
function snapshot({ page, panels }: Figure): Figure {
  const copies = panels.map((panel) => {
    const { layers, legend, keys, annotations } = panel;
    return { ...panel, layers: [...layers], legend: [...legend], keys: [...keys], annotations: [...annotations] };
  });
  return { page, panels: copies };
}

/** Runs the iterations of a loop, and calls `endFrame` after each with a label such as "L=3". */
export type FrameLoop = (endFrame: (label: string) => void) => Promise<void>;

export async function recordAnimation(loop: FrameLoop, stores: PlotStores): Promise<void> {
  const { plots } = stores;
  if (plots.animating) throw invalidCommand("one animation cannot be inside another");
  await finishFigure(stores);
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
  await finishFigure(stores);
}
