import { escapeHtml } from "../../../kernel/html.js";
import type { CellOutput, MimeBundle } from "../../../kernel/interpreter.js";
import type { FigureOutput, Output, ProgressOutput } from "../../report/outputs.js";

function placeId(place: number | undefined): string | undefined {
  return place === undefined ? undefined : `place-${place}`;
}

function figureDisplay({ spec, png, width, height, text, place }: FigureOutput): CellOutput {
  const data = {
    "application/vnd.vegalite.v5+json": spec,
    "image/png": Buffer.from(png).toString("base64"),
    "text/plain": text,
  };
  return { kind: "display", data, metadata: { "image/png": { width, height } }, id: placeId(place) };
}

/** A bar with no value is one that browsers draw as busy. */
function progressBar({ label, fraction, seconds }: ProgressOutput): MimeBundle {
  const percent = Math.floor(100 * fraction);
  const text = seconds === undefined ? `${percent}% ${label}` : `${Math.floor(seconds)} s ${label}`;
  const value = seconds === undefined ? ` value="${percent}"` : "";
  return {
    "text/html": `<progress max="100"${value} style="vertical-align: middle"></progress> ${escapeHtml(text)}`,
    "text/plain": text,
  };
}

/** A Session's output as Jupyter shows it. */
export function cellOutputOf(output: Output): CellOutput {
  switch (output.type) {
    case "text":
      return { kind: "stream", name: "stdout", text: output.text };
    case "note":
      return { kind: "stream", name: "stderr", text: output.text };
    case "error":
      return { kind: "stream", name: "stderr", text: `${output.lines.join("\n")}\n` };
    case "table":
      return { kind: "display", data: { "text/html": output.html, "text/plain": output.text } };
    case "figure":
      return figureDisplay(output);
    case "place":
      return { kind: "display", data: {}, id: placeId(output.place) };
    case "progress":
      return { kind: "progress", data: output.done ? undefined : progressBar(output) };
  }
}
