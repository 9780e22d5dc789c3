// A figure as a user sees it: run in Vega, with its PNG decoded. Each is first held against Vega-Lite's schema.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { Ajv, type ValidateFunction } from "ajv";
import { decode } from "fast-png";
import * as vega from "vega";
import { compile, type TopLevelSpec } from "vega-lite";
import { viewOf } from "../../src/plot/render.js";
import type { FigureOutput } from "../../src/report/outputs.js";
import { TestSession } from "../support/ferret.js";

/** One of Vega's drawn items, with `left` and `top` for the corner of its group in the PNG. */
export interface Item {
  [property: string]: unknown;
  type: string;
  role: string;
  x: number;
  y: number;
  left: number;
  top: number;
  text?: string | string[];
  datum: Record<string, unknown>;
  bounds: { x1: number; x2: number; y1: number; y2: number };
}

interface SceneMark {
  marktype: string;
  role: string;
  items: (Item & { items?: SceneMark[] })[];
}

let validator: ValidateFunction | undefined;

export function assertValid(spec: object) {
  const schema = createRequire(import.meta.url)("vega-lite/build/vega-lite-schema.json") as object;
  validator ??= new Ajv({ strict: false, validateFormats: false, code: { optimize: false } }).compile(schema);
  assert.ok(
    validator(spec),
    JSON.stringify(validator.errors?.toSorted((a, b) => b.instancePath.length - a.instancePath.length).slice(0, 3)),
  );
  const warnings: unknown[] = [];
  const logger = vega.logger(vega.Warn);
  logger.warn = (...args) => (warnings.push(args), logger);
  compile(spec as TopLevelSpec, { logger });
  assert.deepEqual(warnings, []);
  assert.doesNotMatch(JSON.stringify({ ...spec, $schema: "" }), /"url":"(?!data:)/);
}

function itemsOf(mark: SceneMark, left: number, top: number): Item[] {
  if (mark.marktype !== "group")
    return mark.items.map((item) => ({ ...item, type: mark.marktype, role: mark.role, left, top }));
  return mark.items.flatMap(({ items = [], x = 0, y = 0 }) =>
    items.flatMap((inner) => itemsOf(inner, left + x, top + y)),
  );
}

export class Chart {
  private constructor(
    readonly output: FigureOutput,
    readonly view: vega.View,
  ) {}

  static async of(output: FigureOutput) {
    assertValid(output.spec);
    const view = viewOf(output.spec as unknown as TopLevelSpec);
    const complaints: unknown[] = [];
    const logger = vega.logger(vega.Warn);
    logger.warn = logger.error = (...args) => (complaints.push(args), logger);
    await view.logger(logger).runAsync();
    // There is no browser here for a drag to listen to.
    assert.deepEqual(
      complaints.filter((each) => !/event source: window/.test(String(each))),
      [],
    );
    return new Chart(output, view);
  }

  get items() {
    const [left, top] = this.view.origin();
    const padding = this.output.spec.padding as number;
    return itemsOf((this.view.scenegraph() as unknown as { root: SceneMark }).root, left + padding, top + padding);
  }

  marks(type: string) {
    return this.items.filter((item) => item.type === type && item.role === "mark" && item.opacity !== 0);
  }

  get texts() {
    const all = this.items.filter(({ type }) => type === "text").map(({ text }) => [text].flat().join(" "));
    return all.filter((text) => text !== "");
  }

  /** The labels of the first panel's horizontal or vertical axis. */
  labels(channel: "x" | "y") {
    const labels = this.items.filter(
      ({ role, align, text }) => role === "axis-label" && (align === "center") === (channel === "x") && text,
    );
    return labels.map(({ text }) => [text].flat().join(" "));
  }

  /** The unbroken runs of line marks, in data coordinates. */
  get lines() {
    const runs: { stroke: unknown; dashed: boolean; width: unknown; fill: unknown; points: [number, number][] }[] = [];
    let previous: Item | undefined;
    for (const item of this.marks("line")) {
      const continues = previous?.defined !== false && previous?.mark === item.mark;
      const { stroke, fill, strokeWidth: width, strokeDash, datum } = item;
      if (item.defined !== false && !continues)
        runs.push({ stroke, fill, width, dashed: Boolean((strokeDash as number[])?.length), points: [] });
      if (item.defined !== false) runs[runs.length - 1].points.push([datum.x as number, datum.y as number]);
      previous = item;
    }
    return runs;
  }

  get tooltips() {
    const tips = this.items.flatMap(({ tooltip }) => (tooltip ? [Object.entries(tooltip)] : []));
    return tips.map((entries) => Object.fromEntries(entries.map(([key, value]) => [key.trim(), value as string])));
  }

  /** The colour of the PNG of a single panel, at a point of its data. */
  colourAt(x: number, y: number) {
    const { width, data, channels } = (this.decoded ??= decode(this.output.png));
    const [{ left, top }] = this.items.filter(({ role }) => role === "mark");
    const pixel = (value: number) => Math.floor((value * width) / this.output.width);
    const at = (pixel(top + this.view.scale("y")(y)) * width + pixel(left + this.view.scale("x")(x))) * channels;
    return `#${Buffer.from(data.slice(at, at + 3)).toString("hex")}`;
  }

  private decoded?: ReturnType<typeof decode>;

  /** Pairs of texts that cover one another. Text at a slant is left out, as its bounds say little. */
  get overlaps() {
    const boxes = this.items
      .filter(({ type, text, angle = 0, stroke }) => type === "text" && text && !stroke && (angle as number) % 90 === 0)
      .map(({ text, left, top, bounds: { x1, x2, y1, y2 } }) => ({
        text,
        x1: x1 + left,
        x2: x2 + left,
        y1: y1 + top,
        y2: y2 + top,
      }));
    return boxes.flatMap((a, n) =>
      boxes
        .slice(0, n)
        .filter((b) => a.x1 < b.x2 - 1 && b.x1 < a.x2 - 1 && a.y1 < b.y2 - 1 && b.y1 < a.y2 - 1)
        .map((b) => [a.text, b.text]),
    );
  }
}

/** A notebook's session. Its palette `rgb` gives the first three bands red, green and blue. */
export class Notebook extends TestSession {
  constructor() {
    super({ rich: true });
    this.write("rgb.spk", "RGB_Mapping By_level\n1 100 0 0\n2 0 100 0\n3 0 0 100\n");
  }

  get figures() {
    return this.outputs.filter((output) => output.type === "figure");
  }

  /** Runs a cell that must show one figure. */
  async chart(source: string) {
    await this.run(source);
    assert.equal(this.figures.length, 1);
    return Chart.of(this.figures[0]);
  }
}

export function chartOf(source: string) {
  return new Notebook().chart(source);
}

export const [RED, GREEN, BLUE, WHITE] = ["#ff0000", "#00ff00", "#0000ff", "#ffffff"];

/** The values of symbols after some commands, with nothing rendered. */
export async function symbolsAfter(source: string, ...names: string[]) {
  const ferret = new TestSession();
  await ferret.run(source);
  return names.map((name) => ferret.workspace.symbols.get(name));
}
