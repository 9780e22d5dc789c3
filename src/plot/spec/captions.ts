// A panel's heading, and the labels that the user has placed.
import type { Annotation } from "../figure.js";
import { nearestCopy } from "../geometry/frame.js";
import { LINE_HEIGHT, packLines, shortened, textWidth, wrapText } from "../text.js";
import type { Caption, Overprint, Rectangle } from "./overprint.js";
import { INK, letteringOf, magnification, pixelsPerInch, type Scene } from "./scene.js";

const QUIET_INK = "#555555";
const MOST_TITLE_LINES = 6;
const MOST_NOTE_LINES = 3;
/** The height of a usual heading, in pixels. */
const HEADING_HEIGHT = 48;

function anchorOf(scene: Scene, { x, y, units }: Annotation): [number, number] {
  const { x: across, y: down } = scene.frame;
  if (units === "fraction") return [x * across.length, (1 - y) * down.length];
  if (units === "inches") return [x * pixelsPerInch(scene), down.length - y * pixelsPerInch(scene)];
  const { start, end, period } = across.axis;
  const isOn = (value: number): boolean => (value - start) * (value - end) <= 0;
  const nearest = nearestCopy(x, (start + end) / 2, period);
  // A longitude just off the axis is meant for the margin, even if the globe would bring it round to the other end.
  const isInMargin = Math.abs(across.pixel(x) / across.length - 0.5) < 0.7;
  return [across.pixel(!isInMargin && isOn(nearest) ? nearest : x), down.pixel(y)];
}

function annotationCaptions(scene: Scene, annotation: Annotation): Caption[] {
  const { horizontalAlignment: sideways, verticalAlignment: upward, angle } = annotation;
  const lettering = letteringOf(scene, "MOVEABLE", 13, annotation);
  const { size } = lettering;
  const [x, y] = anchorOf(scene, annotation);
  const align = sideways < 0 ? "left" : sideways > 0 ? "right" : "center";
  const along = -Math.sign(sideways) * Math.max(0, Math.abs(sideways) - 1) * 0.36 * size;
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  if (!Number.isFinite(x + y)) return [];
  return annotation.text.split("\n").map((text, line) => {
    const below = (upward * 0.36 + line * LINE_HEIGHT) * size;
    const place = { x: x + along * cos + below * sin, y: y - along * sin + below * cos };
    return { ...lettering, ...place, text, align, angle: -angle };
  });
}

export function boundsOf({ x, y, text, size, bold, align, angle = 0 }: Caption): Rectangle {
  const width = textWidth(text, size, bold);
  const start = { left: 0, center: -width / 2, right: -width }[align];
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  const corners = [start, start + width].flatMap((along) => [-size / 2, size / 2].map((across) => [along, across]));
  const xs = corners.map(([along, across]) => x + along * cos - across * sin);
  const ys = corners.map(([along, across]) => y + along * sin + across * cos);
  return { x: Math.min(...xs), x2: Math.max(...xs), y: Math.min(...ys), y2: Math.max(...ys) };
}

/** Draws the user's labels. As on Ferret's page, those that lie off it are not seen. */
export function drawAnnotations(overprint: Overprint, scene: Scene): void {
  const { page, panel, frame, left, top } = scene;
  const isOnPage = ({ x, x2, y, y2 }: Rectangle): boolean =>
    left + x2 > 0 &&
    left + x < page.width * page.pixelsPerInch &&
    top + y2 > 0 &&
    top + y < page.height * page.pixelsPerInch;
  for (const annotation of panel.annotations) {
    for (const caption of annotationCaptions(scene, annotation)) {
      const bounds = boundsOf(caption);
      const isInside = bounds.x >= 0 && bounds.x2 <= frame.x.length && bounds.y >= 0 && bounds.y2 <= frame.y.length;
      if (annotation.units === "data" && isInside) overprint.pinned.push(caption);
      else if (isOnPage(bounds)) overprint.captions.push(caption);
    }
  }
}

/** Where labels of other panels reach into the margin above this one, as a title for a whole page does. */
export function labelsOverhead(scene: Scene, neighbours: readonly Scene[]): Rectangle[] {
  const bounds = neighbours.flatMap((other) => {
    const moved = (caption: Caption): Caption => ({
      ...caption,
      x: caption.x + other.left - scene.left,
      y: caption.y + other.top - scene.top,
    });
    return other.panel.annotations.flatMap((annotation) =>
      annotationCaptions(other, annotation).map(moved).map(boundsOf),
    );
  });
  return bounds.filter(({ y2 }) => y2 < 0 && y2 > -HEADING_HEIGHT * magnification(scene));
}

/** Draws the title, and under it the fixed coordinates and the source, upward from `bottom`. */
export function drawHeading(overprint: Overprint, scene: Scene, bottom: number): void {
  const { title, position, source, styles } = scene.panel;
  const width = Math.max(scene.frame.x.length, 120);
  const plain = letteringOf(scene, "MOVEABLE", 12);
  const notes = { ...plain, colour: plain.colour === INK ? QUIET_INK : plain.colour };
  const fits = (line: string): boolean => textWidth(line, notes.size) <= width;
  const joint = "  ·  ".replaceAll(" ", "\u00a0");
  const packed = (pieces: readonly string[]): string[] =>
    packLines(pieces, joint, fits).flatMap((line) => wrapText(line, notes.size, width).slice(0, MOST_NOTE_LINES));
  const lines = packed(position);
  const sources = packed(source);
  const sharesLine = sources.length === 1 && fits(`${lines.at(-1) ?? ""}     ${sources[0]}`);
  let y = bottom;
  if (sharesLine) {
    overprint.captions.push({
      ...notes,
      text: sources[0],
      x: width,
      y: y - (notes.size * LINE_HEIGHT) / 2,
      align: "right",
    });
    if (lines.length === 0) lines.push("");
  } else lines.push(...sources);

  const stack = (texts: readonly string[], lettering: typeof notes): void => {
    for (const text of texts.toReversed()) {
      y -= lettering.size * LINE_HEIGHT;
      const caption = { ...lettering, x: 0, y: y + (lettering.size * LINE_HEIGHT) / 2, align: "left" } as const;
      if (text !== "") overprint.captions.push({ ...caption, text: shortened(text, lettering.size, width) });
    }
  };
  stack(lines, notes);
  y -= 2;
  const heading = letteringOf(scene, "TITLE", 15, { bold: styles.TITLE?.bold ?? true });
  stack(wrapText(title, heading.size, width, heading.bold).slice(0, MOST_TITLE_LINES), heading);
  y -= 6;
  stack(scene.panel.preface ?? [], plain);
}

export function drawMessage(overprint: Overprint, scene: Scene, text: string): void {
  const lettering = letteringOf(scene, "MOVEABLE", 15);
  // Over data it stands at the top, where it hides least.
  const hasData = scene.panel.keys.length > 0;
  const [x, y] = [scene.frame.x.length / 2, hasData ? 1.5 * lettering.size : scene.frame.y.length / 2];
  const [reach, height] = [textWidth(text, lettering.size) / 2 + 8, lettering.size];
  overprint.patches.push({
    x: x - reach,
    x2: x + reach,
    y: y - height,
    y2: y + height,
    fill: "rgba(255,255,255,0.85)",
  });
  overprint.captions.push({ ...lettering, text, x, y, align: "center" });
}
