// The stepped bar that says what colours mean.
import { formatFixed, formatNumber, formatTogether, formatValue } from "../axes/notation.js";
import { css } from "../colour/colour.js";
import type { ColourKey } from "../figure.js";
import { roundStep, tidy } from "../round-numbers.js";
import { LINE_HEIGHT, shortened, textWidth } from "../text.js";
import type { Overprint, Rectangle } from "./overprint.js";
import { INK, type Lettering, letteringOf, magnification, pixelsPerInch, type Scene } from "./scene.js";

/** A label, and how many bands along the bar it stands. */
interface KeyLabel {
  readonly at: number;
  readonly value: number;
  readonly text: string;
}

function labelTexts(values: readonly number[], { notation, digits }: ColourKey): string[] {
  if (notation.kind === "time") return values.map((value) => formatValue(value, notation));
  if (digits === undefined) return formatTogether(values);
  return values.map((value) => (digits > 0 ? formatNumber(value, digits) : formatFixed(value, -digits)));
}

/** Labels at every `interval`th level, starting where they fall on the roundest numbers. */
function everyNth(all: readonly Omit<KeyLabel, "text">[], interval: number, key: ColourKey): KeyLabel[] {
  const step = all.length > interval ? all[interval].value - all[0].value : 0;
  const isRound = ({ value }: (typeof all)[number]): boolean =>
    Math.abs(value / step - Math.round(value / step)) < 1e-6;
  const start = Math.max(0, all.findIndex(isRound)) % interval;
  const kept = all.filter((_, n) => n % interval === start);
  const texts = labelTexts(
    kept.map(({ value }) => value),
    key,
  );
  return kept.map((label, n) => ({ ...label, text: texts[n] }));
}

function keyLabels(key: ColourKey, bandLength: number, fontSize: number): KeyLabel[] {
  const { boundaries, colours } = key.scale;
  const centred = key.centred || boundaries[0] === boundaries[1];
  const middles = colours.map((_, n) => ({ at: n + 0.5, value: tidy((boundaries[n] + boundaries[n + 1]) / 2) }));
  const all = (centred ? middles : boundaries.map((value, at) => ({ at, value }))).filter(({ value }) =>
    isFinite(value),
  );
  if (key.labelInterval) return key.labelInterval < 0 ? [] : everyNth(all, key.labelInterval, key);
  const widest = Math.max(...everyNth(all, 1, key).map(({ text }) => textWidth(text, fontSize)));
  const labelHeight = (centred ? 1.1 : 1.9) * fontSize;
  const least = Math.ceil((key.horizontal ? widest + fontSize : labelHeight) / bandLength);
  const spacing = all.length > 1 ? all[1].value - all[0].value : 1;
  const isRound = (interval: number): boolean => Math.abs(roundStep(interval * spacing) / spacing - interval) < 1e-6;
  const rounder = Array.from({ length: least + 1 }, (_, more) => least + more).find(isRound);
  return everyNth(all, least === 1 ? 1 : (rounder ?? least), key);
}

/** Where the bar lies: beyond `clear` pixels from the frame, unless the user has placed it. */
function barOf(scene: Scene, key: ColourKey, clear: number): Rectangle {
  const [width, height] = [scene.frame.x.length, scene.frame.y.length];
  const [gap, breadth] = [12 * magnification(scene), 14 * magnification(scene)];
  const usual = key.horizontal
    ? { x: 0, x2: width, y: height + clear + gap, y2: height + clear + gap + breadth }
    : { x: width + clear + gap, x2: width + clear + gap + breadth, y: 0, y2: height };
  const { left, right, bottom, top } = key.place ?? {};
  const across = (inches: number | undefined, otherwise: number): number =>
    inches === undefined ? otherwise : inches * pixelsPerInch(scene);
  const down = (inches: number | undefined, otherwise: number): number =>
    inches === undefined ? otherwise : height - inches * pixelsPerInch(scene);
  return { x: across(left, usual.x), x2: across(right, usual.x2), y: down(top, usual.y), y2: down(bottom, usual.y2) };
}

/** Draws a bar in terms of distance along it from its low end, and across it from the side without labels. */
class Bar {
  readonly length: number;
  readonly breadth: number;

  constructor(
    private readonly box: Rectangle,
    readonly horizontal: boolean,
    /** The labels are on the left, or above. */
    readonly flipped: boolean,
  ) {
    const [width, height] = [box.x2 - box.x, box.y2 - box.y];
    [this.length, this.breadth] = horizontal ? [width, height] : [height, width];
  }

  point(along: number, across: number): { x: number; y: number } {
    const { x, y, y2 } = this.box;
    const offset = this.flipped ? this.breadth - across : across;
    return this.horizontal ? { x: x + along, y: y + offset } : { x: x + offset, y: y2 - along };
  }

  span(along: number, across: number, along2: number, across2: number): Rectangle {
    const end = this.point(along2, across2);
    return { ...this.point(along, across), x2: end.x, y2: end.y };
  }
}

/** Draws the bands, with a point at each open end. Gives the distance along the bar of a number of bands. */
function drawBands(overprint: Overprint, bar: Bar, { scale, continuous }: ColourKey): (bands: number) => number {
  const { boundaries, colours } = scale;
  const { length, breadth } = bar;
  const hasBody = boundaries.filter(Number.isFinite).length > 1;
  const [low, high] = [boundaries[0], boundaries[colours.length]].map((end) =>
    Number(hasBody && !Number.isFinite(end)),
  );
  const bandLength = (length - (low + high) * breadth) / Math.max(1, colours.length - low - high);
  const along = (bands: number): number => low * breadth + (bands - low) * bandLength;
  const [start, end] = [low * breadth, length - high * breadth];
  const edge = (...place: Parameters<Bar["span"]>): void =>
    void overprint.rules.push({ ...bar.span(...place), stroke: INK, strokeWidth: 0.8 });
  colours.forEach((colour, n) => {
    const fill = css(colour);
    const isHigh = n >= colours.length - high;
    if (n < low || isHigh) {
      const angle = (bar.horizontal ? 90 : 0) + (isHigh ? 0 : 180);
      const point = bar.point(isHigh ? end : start, breadth / 2);
      overprint.symbols.push({ ...point, shape: "M-1,0L0,-2L1,0Z", size: breadth ** 2, angle, fill });
      return;
    }
    // Each band runs under the next, so that no crack shows between them.
    const overlap = colour[3] === 255 ? 1 : 0;
    overprint.patches.push({ ...bar.span(along(n), 0, Math.min(end, along(n + 1) + overlap), breadth), fill });
    if (!continuous && n > low && bandLength > 6)
      overprint.rules.push({
        ...bar.span(along(n), 0, along(n), breadth),
        stroke: "rgba(0,0,0,0.3)",
        strokeWidth: 0.5,
      });
  });
  for (const side of [0, breadth]) {
    edge(start, side, end, side);
    edge(start, side, 0, breadth / 2);
    edge(end, side, length, breadth / 2);
  }
  return along;
}

function drawExtremes(overprint: Overprint, bar: Bar, key: ColourKey, lettering: Lettering): void {
  const gap = lettering.size * (bar.horizontal ? 0.5 : 0.9);
  key.extremes.forEach((value, n) => {
    const point = bar.point(n === 0 ? -gap - 2 : bar.length + gap + 2, bar.horizontal ? bar.breadth / 2 : 0);
    const align = bar.horizontal && n === 0 ? "right" : "left";
    overprint.captions.push({ ...lettering, ...point, align, text: `${["min", "max"][n]} ${formatNumber(value, 4)}` });
  });
}

/** Draws a key beyond `clear` pixels to the right of the frame, or below it. Gives how far from the frame it reaches. */
export function drawColourKey(overprint: Overprint, scene: Scene, key: ColourKey, clear: number): number {
  const box = barOf(scene, key, clear);
  const bar = new Bar(box, key.horizontal ?? false, (key.labelSize ?? 0) < 0);
  const lettering = letteringOf(scene, "CBAR", 11.5, { size: Math.abs(key.labelSize ?? 0) || undefined });
  const along = drawBands(overprint, bar, key);
  const labels = keyLabels(key, along(1) - along(0), lettering.size);
  const lineHeight = lettering.size * LINE_HEIGHT;
  const align = bar.horizontal ? "center" : bar.flipped ? "right" : "left";
  for (const { at, text } of labels) {
    overprint.rules.push({
      ...bar.span(along(at), bar.breadth, along(at), bar.breadth + 3),
      stroke: INK,
      strokeWidth: 0.8,
    });
    const point = bar.point(along(at), bar.breadth + 5 + (bar.horizontal ? lineHeight / 2 : 0));
    overprint.captions.push({ ...lettering, ...point, text, align });
  }
  const widths = labels.map(({ text }) => textWidth(text, lettering.size));
  let reach = bar.breadth + 5 + (bar.horizontal ? lineHeight : Math.max(0, ...widths));
  if (key.title !== "") {
    const point = bar.point(bar.length / 2, reach + 3 + lineHeight / 2);
    const text = shortened(key.title, lettering.size, bar.length);
    overprint.captions.push({ ...lettering, ...point, text, align: "center", angle: bar.horizontal ? 0 : -90 });
    reach += 3 + lineHeight;
  }
  if (key.showsExtremes) drawExtremes(overprint, bar, key, lettering);
  return Math.max(clear, key.horizontal ? box.y + reach - scene.frame.y.length : box.x + reach - scene.frame.x.length);
}
