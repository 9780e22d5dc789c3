import { invalidCommand } from "../../diagnostics/errors.js";
import { load } from "../../evaluate/load.js";
import { resolveExpression } from "../../evaluate/resolve.js";
import { parseExpression } from "../../language/parse.js";
import { noGraphics } from "../../plot/messages.js";
import type { FigureFormat, FileOptions } from "../../plot/output.js";
import type { PlotScope } from "../../plot/stores.js";
import { formatOf, saveWindow } from "../../plot/window/save.js";
import type { Command } from "../command.js";
import { defaultContext } from "../context.js";
import type { Invocation } from "../invocation.js";
import { numberWithin } from "./options.js";

const MOST_PIXELS = 10_000;

/** The strings of /ANNOTATE, without their tags. */
function prefaceOf(call: Invocation, scope: PlotScope): string[] | undefined {
  const text = call.raw("ANNOTATE");
  if (text === undefined) return undefined;
  const plan = resolveExpression(parseExpression(text), defaultContext(scope), scope);
  return [...load(plan, scope.monitor).values].map((line) => String(line).replace(/<\/?\w[^>]*>/g, ""));
}

/** The width or the height. Given both pixels and inches, a PNG takes the pixels and other formats the inches. */
function sizeIn(call: Invocation, format: FigureFormat): Pick<FileOptions, "width" | "height"> {
  for (const unit of ["PIXELS", "INCHES"])
    if (call.has(`X${unit}`) && call.has(`Y${unit}`))
      throw invalidCommand(`only one of /X${unit} and /Y${unit} may be given`);
  const perInch = ["pdf", "ps", "eps"].includes(format) ? 72 : 96;
  const pixels = ["XPIXELS", "YPIXELS"].map((name) => numberWithin(call, name, 32, MOST_PIXELS));
  const inches = ["XINCHES", "YINCHES"].map((name) => numberWithin(call, name, 0.5, MOST_PIXELS / 100));
  const isInPixels = format === "png" ? pixels.some(Boolean) : !inches.some(Boolean);
  const [width, height] = isInPixels ? pixels : inches.map((length) => length && length * perInch);
  return { width, height };
}

export const FRAME: Command = {
  name: "FRAME",
  usage: "",
  summary: "Saves the current figure as PNG, SVG, PDF, PostScript or Vega-Lite JSON",
  example: "PLOT/I=1:20 I^2\nFRAME/FILE=parabola.pdf",
  qualifiers: {
    FORMAT: "PNG, SVG, PDF, PS, EPS or JSON. The file's extension decides unless it is given",
    FILE: "The file's name. The default is ferret.png",
    TRANSPARENT: "Leave the background clear",
    XINCHES: "The width, in inches",
    YINCHES: "The height, in inches",
    XPIXELS: "The width, in pixels",
    YPIXELS: "The height, in pixels",
    ANNOTATE: "A variable of strings to write above the figure",
  },
  async run(call, workspace) {
    const window = workspace.plots.windows.get(workspace.plots.windowNumber);
    if (!window || window.figure.panels.length === 0) throw noGraphics();
    const given = call.value("FILE") ?? call.words[0];
    const format = formatOf(given ?? "", call.value("FORMAT"));
    const size = sizeIn(call, format);
    const options = { format, ...size, preface: prefaceOf(call, workspace), transparent: call.has("TRANSPARENT") };
    await saveWindow(window, given ?? `ferret.${format}`, options, workspace);
  },
};
