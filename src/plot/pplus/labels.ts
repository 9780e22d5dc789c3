// PPL commands for titles and labels.
import { addAnnotation, markedText } from "../drawing/annotate.js";
import type { Label } from "../drawing/drawing.js";
import type { Annotation, Panel } from "../figure.js";
import { setTextSizes } from "./axes.js";
import { type PplusCommand, type PplusCommands, pplusError, type Statement } from "./statement.js";

const USUAL_SIZE = 0.12;

function setText(change: (panel: Panel, text: string) => void): PplusCommand {
  return ({ rest }, stores) => {
    const { drawing } = stores.plots;
    if (drawing) change(drawing.panel, markedText(rest, stores.plots).text);
  };
}

function placeOf(
  statement: Statement,
  [x = 0, y = 0, side = -1]: readonly (number | undefined)[],
): Omit<Annotation, "text"> {
  const units = statement.has("NOUSER") ? "inches" : "data";
  return { x, y, units, horizontalAlignment: Math.sign(side), verticalAlignment: -1, angle: 0, size: USUAL_SIZE };
}

/** A command that changes a label that a script has placed. Ferret's own labels are laid out for it. */
function changeLabel(property: "size" | "angle"): PplusCommand {
  return ({ numbers: [number = 0, value] }, { plots: { drawing } }) => {
    for (const key of [number, -number]) {
      const label = drawing?.labels.get(key);
      if (label?.role === "free" && value !== undefined) drawing?.labels.set(key, { ...label, [property]: value });
    }
  };
}

export const LABEL_COMMANDS: PplusCommands = {
  /** The title may follow its size. */
  TITLE(statement, stores) {
    const { numbers, text } = statement.numbersAndText(1);
    const isSized = (numbers[0] ?? 0) < 1 && text !== "";
    const { drawing } = stores.plots;
    if (drawing) drawing.panel.title = markedText(isSized ? text : statement.rest, stores.plots).text;
  },
  XLAB: setText((panel, text) => (panel.horizontal.title = text)),
  YLAB: setText((panel, text) => (panel.vertical.title = text)),
  LABSET: setTextSizes(["TITLE", "HLAB", "VLAB", "MOVEABLE"]),
  HLABS: changeLabel("size"),
  RLABS: changeLabel("angle"),
  /** Puts a numbered label at a position. With no text it removes the label, and with no number all of them. */
  LABS(statement, stores) {
    const { labels } = stores.plots.drawing ?? {};
    const { numbers, text: written } = statement.numbersAndText(4);
    const [number, ...position] = numbers;
    const marked = markedText(written, stores.plots);
    const blank = (old: Label): Label => ({ ...old, text: "", ...(old.role !== "free" && { shown: "" }) });
    for (const [each, old] of labels ?? [])
      if (number === undefined || Math.abs(each) === number) labels?.set(each, blank(old));
    if (number === undefined || marked.text === "") return;
    // A label of the legend that is given a place of its own leaves an empty entry, which keeps the rest in order.
    const key = labels?.get(number)?.role === "legend" ? -number : number;
    labels?.set(key, { role: "free", ...placeOf(statement, position), ...marked });
  },
  /** x, y, justification, angle, height and text. */
  "%LABEL"(statement, stores) {
    const { numbers, text } = statement.numbersAndText(5);
    if (numbers.length < 2)
      throw pplusError(`LABEL ${statement.rest}`, "It takes x, y, justification, angle, height and text.");
    const [, , , angle = 0, size = USUAL_SIZE] = numbers;
    const look = { angle, size: Math.min(5, Math.abs(size)), ...markedText(text, stores.plots) };
    return addAnnotation({ ...placeOf(statement, numbers), ...look }, stores);
  },
};
