// Makes a drawing: adjusts its axes, numbers its labels, and sets its symbols in the order that Ferret does.
import type { Dimension } from "../../grid/dimensions.js";
import type { SymbolStore } from "../../language/symbols.js";
import type { Labelled } from "../../report/labels.js";
import { typesetTitle } from "../../report/typeset.js";
import { adjustAxis } from "../axes/adjust.js";
import type { Panel, PlotAxis } from "../figure.js";
import type { PlotOptions } from "../options.js";
import type { PlotStores } from "../stores.js";
import { setPageSymbols } from "../window/symbols.js";
import type { Drawing, Label, Mark } from "./drawing.js";
import { type ContextLabel, contextLabels, isLabelled, sharedUnits } from "./labels.js";
import { emptyPanel, underlay } from "./panels.js";
import { penOf } from "./pens.js";
import { setAxisSymbols, setReversalSymbols } from "./symbols.js";

/** What a command is about to draw. */
export interface Subject {
  readonly horizontal: PlotAxis;
  readonly vertical: PlotAxis;
  readonly title: string;
  /** The results whose data set and fixed coordinates are labelled. */
  readonly plans: readonly Labelled[];
  /** The directions that the axes show, which need no label. */
  readonly along: readonly Dimension[];
  /** Labels that follow those of its data. */
  readonly remarks?: readonly ContextLabel[];
  /** The texts of its legend. */
  readonly legend?: readonly string[];
  /** What the legend says in place of those texts, which scripts still see. */
  readonly shownLegend?: readonly string[];
  /** Its first direction or expression is drawn vertically. */
  readonly isTransposed?: boolean;
  readonly isField?: boolean;
}

/** Ferret's logo takes the first three label numbers, so `GO unlabel 4` removes the first of the data's. */
const LOGO_LABELS = 3;

type NumberedLabel = [number, Label];

function numberLabels(labels: readonly (Label | ContextLabel)[], first: number, symbols: SymbolStore): NumberedLabel[] {
  return labels.map((label, n) => {
    symbols.set(`LAB${first + n}`, label.text);
    if ("symbol" in label) symbols.set(label.symbol, String(first + n));
    if (label.role === "legend") symbols.set("LABKEY", label.text);
    return [first + n, label];
  });
}

/** Gives a new plot its titles and the labels of its data. A field sets LABY and LABTIT first, and a graph last. */
function labelPanel(
  panel: Panel,
  subject: Subject,
  first: number,
  options: PlotOptions,
  { symbols, modes }: PlotStores,
): NumberedLabel[] {
  const labelled = isLabelled(options, modes);
  const nameAxis = (name: string, axis: PlotAxis): void => {
    // An axis of dates under lines has no title, nor has one of values in several units.
    const hasTitle =
      axis.title !== "" ||
      subject.isField ||
      (axis.notation.kind !== "time" && sharedUnits(subject.plans, modes) !== undefined);
    if (labelled && hasTitle) symbols.set(name, axis.title);
    else if (labelled) symbols.delete(name);
    axis.title = labelled ? typesetTitle(axis.title) : "";
  };
  const nameRest = (): void => {
    nameAxis("LABY", panel.vertical);
    panel.title = options.title ?? (labelled ? subject.title : "");
    if (panel.title !== "") symbols.set("LABTIT", panel.title);
  };
  for (const name of symbols.names) if (name.startsWith("LABNUM_")) symbols.delete(name);
  nameAxis("LABX", panel.horizontal);
  if (subject.isField) nameRest();
  const said = labelled ? [...contextLabels(subject.plans, subject.along, modes), ...(subject.remarks ?? [])] : [];
  const labels = numberLabels(said, first, symbols);
  if (!subject.isField) nameRest();
  return labels;
}

/** A drawing with its axes and labels, and one pen. Its mark then gives it any other styles. */
export function prepare(mark: Mark, subject: Subject, options: PlotOptions, stores: PlotStores): Drawing {
  const { plots, symbols, modes } = stores;
  const { isTransposed = false, isField = false } = subject;
  const overlay = underlay(options, plots) !== undefined;
  const panel = { ...emptyPanel(subject.horizontal, subject.vertical, plots), isFree: true };
  plots.drawing = undefined;
  if (options.axes) {
    adjustAxis(panel.horizontal, "horizontal", isTransposed, options.axes);
    adjustAxis(panel.vertical, "vertical", isTransposed, options.axes);
  }
  if (!overlay) {
    setPageSymbols(stores);
    setAxisSymbols(panel, isField, symbols);
  } else if (isField) setReversalSymbols(panel.vertical, symbols);

  const first = modes.isSet("LOGO") && !overlay ? LOGO_LABELS + 1 : 1;
  const context = overlay ? [] : labelPanel(panel, subject, first, options, stores);
  const legend = (subject.legend ?? []).map((text, n): Label => ({
    role: "legend",
    text,
    shown: subject.shownLegend?.[n],
  }));
  const labels = new Map([...context, ...numberLabels(legend, first + context.length, symbols)]);
  const lines = [{ pen: penOf(options.pen, plots.settings.colours), joined: true }];
  return { mark, options, panel, overlay, sides: options.sides, labels, lines, rules: [] };
}
