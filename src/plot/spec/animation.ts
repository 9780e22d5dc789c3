// The frames of an animation share their marks. Each datum says which frame it belongs to.
import { rangeOf } from "../axes/ticks.js";
import type { PlotAxis } from "../figure.js";
import type { MarkSpec, VariableParameter } from "./vega-lite.js";

/** Axes cannot change from frame to frame, so one holds the ranges of all. */
export function widestAxis([first, ...others]: readonly PlotAxis[]): PlotAxis {
  const ends = [first, ...others.filter(({ log }) => log === first.log)].flatMap(rangeOf);
  const [lo, hi] = [Math.min(...ends), Math.max(...ends)];
  return first.start < first.end ? { ...first, start: lo, end: hi } : { ...first, start: hi, end: lo };
}

interface SharedMark {
  readonly spec: MarkSpec;
  readonly byFrame: Map<number, MarkSpec["data"]["values"]>;
}

function combined({ spec, byFrame }: SharedMark, frameCount: number): MarkSpec {
  const first = JSON.stringify(spec.data.values);
  const isSame = byFrame.size === frameCount && [...byFrame.values()].every((each) => JSON.stringify(each) === first);
  if (isSame) return spec;
  const values = [...byFrame].flatMap(([frame, data]) => data.map((datum) => ({ ...datum, frame: frame + 1 })));
  return { ...spec, data: { values }, transform: [{ filter: "datum.frame == frame" }, ...(spec.transform ?? [])] };
}

/** One list of marks that shows one frame's at a time. The axes are those of the first frame that has the panel. */
export function mergeFrames(frames: readonly (readonly MarkSpec[])[]): MarkSpec[] {
  const order: SharedMark[] = [];
  const known = new Map<string, SharedMark>();
  frames.forEach((marks, frame) => {
    let place = 0;
    marks.forEach((spec, n) => {
      let key = n === 0 ? "axes" : JSON.stringify({ ...spec, data: undefined });
      while (known.get(key)?.byFrame.has(frame)) key += "+";
      const shared = known.get(key) ?? { spec, byFrame: new Map() };
      if (!known.has(key)) order.splice(place, 0, shared);
      known.set(key, shared);
      shared.byFrame.set(frame, spec.data.values);
      place = order.indexOf(shared) + 1;
    });
  });
  return order.map((shared) => combined(shared, frames.length));
}

export function sliderParameter(labels: readonly string[]): VariableParameter {
  const name = labels.length > 1 ? `${labels[0]} to ${labels[labels.length - 1]} ` : `${labels[0]} `;
  return { name: "frame", value: 1, bind: { input: "range", min: 1, max: labels.length, step: 1, name } };
}
