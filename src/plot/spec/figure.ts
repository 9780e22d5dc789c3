// From a figure to one self-contained Vega-Lite 5 specification.
//
//   Figure --placePanel--> a Scene for each panel --panelMarks--> its layers --arrange--> one view
//
// 1. Each panel gets its box in pixels. One whose box no script has measured may change shape: a map takes its true
//    proportions, and a panel in a viewport grows into margins that it does not need.
// 2. A scene's marks are its axes, its data, and what stands around them. A layer with too many points to send is
//    painted in raster/, and travels as one image.
// 3. In an animation each panel has a scene for each frame. Their marks are merged, and a slider filters the data.
// 4. The panels' views are put where their viewports are.
import type { Monitor } from "../../diagnostics/monitor.js";
import { rangeOf } from "../axes/ticks.js";
import { css, WHITE } from "../colour/colour.js";
import type { Animation, Figure, Panel } from "../figure.js";
import { frameOf } from "../geometry/frame.js";
import { type Box, MARGINS, type Page } from "../page.js";
import { FONT } from "../text.js";
import { mergeFrames, sliderParameter, widestAxis } from "./animation.js";
import { panelMarks } from "./panel.js";
import { magnification, type Scene, type SceneDetail } from "./scene.js";
import type { TopLevelSpec, ViewSpec } from "./vega-lite.js";

/** A view, with its distance in pixels from the page's left and top. */
interface PlacedView {
  readonly view: ViewSpec;
  readonly left: number;
  readonly top: number;
}

/** The space for a map that keeps its proportions, in inches, and the limits of its height over its width. */
const MAP_LIMITS = { width: 8.1, height: 6.2, flattest: 0.3, tallest: 1.5 };

/** A box in which a kilometre is as long across the middle of a map as up it. */
function mapBox({ horizontal, vertical, box }: Panel): Box {
  const [[west, east], [south, north]] = [rangeOf(horizontal), rangeOf(vertical)];
  const shrinkage = east - west > 180 ? 1 : Math.max(0.1, Math.cos(((south + north) * Math.PI) / 360));
  const aspect = Math.max(
    MAP_LIMITS.flattest,
    Math.min(MAP_LIMITS.tallest, (north - south) / ((east - west) * shrinkage)),
  );
  const width = Math.min(MAP_LIMITS.width, MAP_LIMITS.height / aspect);
  return { ...box, width, height: width * aspect };
}

/** Ferret's margins hold a title below the axes and a logo above them. These hold a heading and a legend, in pixels. */
const NEEDED_MARGINS = { top: 64, bottom: 72 };

/** A box that has grown into the margins that its viewport does not need. */
function tallerBox(panel: Panel, page: Page): Box {
  const { box, scale } = panel;
  const [above, below] = (["top", "bottom"] as const).map((side) => {
    const needed = (NEEDED_MARGINS[side] * magnification({ panel, page })) / page.pixelsPerInch;
    return Math.max(0, MARGINS[side] * scale - needed);
  });
  return { ...box, bottom: box.bottom - below, height: box.height + above + below };
}

/** Text that a script has put above or below a viewport's axes needs the margins that Ferret leaves. */
function canChangeShape({ isFree, viewport, annotations }: Panel): boolean {
  const usesMargins = annotations.some(({ units, y }) => units === "fraction" && (y < 0 || y > 1));
  return isFree && !(viewport !== undefined && usesMargins);
}

function freeBox(panel: Panel, page: Page): Box {
  if (panel.viewport !== undefined) return tallerBox(panel, page);
  const isMap = panel.horizontal.notation.kind === "longitude" && panel.vertical.notation.kind === "latitude";
  return isMap ? mapBox(panel) : panel.box;
}

/** One panel as it is in each frame, with the place that it has in all. A still figure has one frame. */
function placePanel(
  frames: readonly (Panel | undefined)[],
  page: Page,
  setting: Setting,
  index: number,
): (Scene | undefined)[] {
  const present = frames.filter((panel) => panel !== undefined);
  const horizontal = widestAxis(present.map((panel) => panel.horizontal));
  const vertical = widestAxis(present.map((panel) => panel.vertical));
  const box = present[0].isFree ? freeBox({ ...present[0], horizontal, vertical }, page) : present[0].box;
  const pixels = (inches: number): number => Math.round(inches * page.pixelsPerInch);
  const [width, height] = [Math.max(1, pixels(box.width)), Math.max(1, pixels(box.height))];
  const place = { left: pixels(box.left), top: pixels(page.height - box.bottom) - height };
  const scene = {
    ...setting,
    ...place,
    page,
    name: `panel${index + 1}`,
    frame: frameOf(horizontal, vertical, width, height),
  };
  return frames.map((panel) => panel && { ...scene, panel });
}

/** `scenes` has a row for each panel, and in it a scene for each frame. */
function viewOf(own: readonly (Scene | undefined)[], scenes: readonly (readonly (Scene | undefined)[])[]): PlacedView {
  const othersIn = (frame: number): Scene[] => scenes.flatMap((row) => (row === own ? [] : (row[frame] ?? [])));
  const marks = own.map((scene, frame) => (scene ? panelMarks(scene, othersIn(frame)) : []));
  const [{ frame, left, top }] = own.filter((scene) => scene !== undefined);
  const layer = marks.length === 1 ? marks[0] : mergeFrames(marks);
  return { view: { width: frame.x.length, height: frame.y.length, layer }, left, top };
}

function blankView(width: number, height: number): ViewSpec {
  return { width, height, data: { values: [] }, mark: "point", encoding: {} };
}

/**
 * Puts views anywhere, even on top of one another, as viewports need. Vega-Lite has no coordinates for views, but with
 * flush bounds a concatenation takes no space. So all start at one corner, and their spacing moves each into place.
 */
function arrange(views: readonly PlacedView[]): ViewSpec {
  if (views.length === 1) return views[0].view;
  const [left, top] = [Math.min(...views.map((each) => each.left)), Math.min(...views.map((each) => each.top))];
  const flush = (distance: number): { spacing: number; bounds: "flush" } => ({
    spacing: distance - 1,
    bounds: "flush",
  });
  const hconcat = views.map((each): ViewSpec => {
    const movedRight = { hconcat: [blankView(1, 1), each.view], ...flush(each.left - left) };
    return { vconcat: [blankView(1, 1), movedRight], ...flush(each.top - top) };
  });
  return { hconcat, spacing: 0, bounds: "flush" };
}

export interface Setting extends SceneDetail {
  readonly monitor: Monitor;
}

export function figuresOf(subject: Figure | Animation): Figure[] {
  return "frames" in subject ? subject.frames.map(({ figure }) => figure) : [subject];
}

/** A line of text for those who cannot see the figure. */
export function describeFigure(subject: Figure | Animation): string {
  const panels = figuresOf(subject)[0].panels.map(({ title, position, legend, message }) => {
    const name = title || legend.map(({ text }) => text).join(", ");
    return [name.replaceAll("\n", " "), ...position, message].filter(Boolean).join("; ");
  });
  const kind = "frames" in subject ? `Animation of ${subject.frames.length} frames` : "Figure";
  return [kind, panels.filter(Boolean).join(" | ")].filter(Boolean).join(": ");
}

export function figureSpec(subject: Figure | Animation, setting: Setting): TopLevelSpec {
  const figures = figuresOf(subject);
  const { page } = figures[0];
  const panelCount = Math.max(...figures.map(({ panels }) => panels.length));
  // Panels stay in line with one another only if all change shape, or none does.
  const isFree = figures.every(({ panels }) => panels.every(canChangeShape));
  const scenes = Array.from({ length: panelCount }, (_, index) => {
    const frames = figures.map(({ panels }) => panels.at(index)).map((panel) => panel && { ...panel, isFree });
    return placePanel(frames, page, setting, index);
  });
  const views = scenes.map((row) => viewOf(row, scenes));
  // Vega draws a view one pixel larger than it is, for its edge.
  const [width, height] = [page.width, page.height].map((inches) => Math.round(inches * page.pixelsPerInch) - 1);
  const paper = blankView(width, height);
  return {
    $schema: "https://vega.github.io/schema/vega-lite/v5.json",
    description: describeFigure(subject),
    // Every colour is given, on opaque paper, so that a dark theme cannot make the figure illegible.
    background: css(page.background ?? WHITE),
    padding: page.exact ? 0 : 10,
    config: { font: FONT, aria: false, view: { stroke: null } },
    ...("frames" in subject && { params: [sliderParameter(subject.frames.map(({ label }) => label))] }),
    ...arrange(page.exact || panelCount === 0 ? [{ view: paper, left: 0, top: 0 }, ...views] : views),
  };
}
