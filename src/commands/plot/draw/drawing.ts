// The steps that every plotting command shares:
//
//   prepare (axes, labels, symbols) --submit--> [PPL commands, after /SET_UP] --draw--> a panel of the figure
//
import { FerretError } from "../../../diagnostics/errors.js";
import { checkBounded } from "../../../evaluate/load.js";
import type { Plan } from "../../../evaluate/plan.js";
import { titleOrText } from "../../../evaluate/provenance.js";
import { type Dimension, DIMENSIONS } from "../../../grid/dimensions.js";
import { numberedPen } from "../../../plot/colour/pens.js";
import type { Drawing, Label } from "../../../plot/drawing.js";
import { NO_SIDES, type Panel, type PlotAxis, type Sides } from "../../../plot/figure.js";
import { readMarkup } from "../../../plot/markup.js";
import { axesOnPage } from "../../../plot/page.js";
import type { Labelled } from "../../../report/labels.js";
import { plansOf } from "../../context.js";
import type { Invocation } from "../../invocation.js";
import type { Workspace } from "../../workspace.js";
import { clearPage, finishFigure, markChanged } from "../finish.js";
import { noteOnce, numbersOf } from "../options.js";
import { setPageSymbols } from "../page-symbols.js";
import { qualifyAxis } from "./axes.js";
import { contextLabels, forDisplay, type NamedLabel, sharedUnits } from "./labels.js";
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
  readonly remarks?: readonly NamedLabel[];
  /** The texts of its legend. */
  readonly legend?: readonly string[];
  /** What the legend says in place of those texts, which scripts still see. */
  readonly shownLegend?: readonly string[];
  /** Its first direction or expression is drawn vertically. */
  readonly isTurned?: boolean;
  readonly isField?: boolean;
}

/** Ferret's logo takes the first three label numbers. Scripts count on that, though no logo is drawn here. */
const LOGO_LABELS = 3;

export function badDimensions(what: string, ...details: string[]): FerretError {
  return new FerretError(`dimensions improperly specified: ${what}`, { details });
}

/** The plans of a command's expressions, which must be numbers. */
export function numberPlans(call: Invocation, workspace: Workspace): Plan[] {
  const plans = plansOf(call, workspace);
  for (const { type, provenance, extents } of plans) {
    if (type === "string")
      throw new FerretError(
        `illegal data type (float,string,...) for operation: ${provenance.name || titleOrText(provenance)}`,
        {
          details: ["Strings cannot be plotted."],
        },
      );
    checkBounded(extents);
  }
  return plans;
}

/** The directions in which a result has several points. */
export function varyingDimensions({ extents }: Labelled): Dimension[] {
  return DIMENSIONS.filter((d) => extents[d] && extents[d].lo < extents[d].hi);
}

/** The panel that a command draws over. With nothing to draw over, an overlay is a plot of its own. */
export function underlay(call: Invocation, { plots }: Workspace): Panel | undefined {
  const { panel } = plots.window;
  return call.has("OVERLAY") && !panel?.isBlank ? panel : undefined;
}

export function isLabelled(call: Invocation, { modes }: Workspace): boolean {
  return !call.has("NOLABELS") && modes.isSet("LABELS");
}

export function givenTitle(call: Invocation): string | undefined {
  return call.has("TITLE") ? readMarkup(call.text("TITLE") ?? "").text : undefined;
}

export function emptyPanel(horizontal: PlotAxis, vertical: PlotAxis, { plots }: Workspace): Panel {
  const { layout, viewport, settings, textStyles: styles } = plots;
  const place = { viewport: viewport?.name, box: axesOnPage(layout, plots.window.figure.page), scale: layout.scale };
  const contents = { title: "", position: [], source: [], layers: [], legend: [], keys: [], annotations: [] };
  return { ...place, ...contents, horizontal, vertical, isFree: false, sides: settings.sides, styles };
}

function sidesOf(call: Invocation): Sides | undefined {
  const [top, bottom, left, right] = numbersOf(call, "AXES", 4)?.map(Boolean) ?? [];
  return call.has("NOAXES") ? NO_SIDES : top === undefined ? undefined : { top, bottom, left, right };
}

function numberLabels(labels: readonly NamedLabel[], first: number, { symbols }: Workspace): [number, Label][] {
  return labels.map((label, n) => {
    symbols.set(`LAB${first + n}`, label.text);
    if (label.symbol) symbols.set(label.symbol, String(first + n));
    if (label.role === "legend") symbols.set("LABKEY", label.text);
    return [first + n, label];
  });
}

/** Gives a new plot its titles and the labels of its data, and sets their symbols in Ferret's order. */
function labelPanel(
  panel: Panel,
  subject: Subject,
  first: number,
  call: Invocation,
  workspace: Workspace,
): [number, Label][] {
  const { symbols, modes } = workspace;
  const labelled = isLabelled(call, workspace);
  const nameAxis = (name: string, axis: PlotAxis): void => {
    // An axis of dates under lines has no title, nor has one of values in several units.
    const hasTitle =
      axis.title !== "" ||
      subject.isField ||
      (axis.notation.kind !== "time" && sharedUnits(subject.plans, modes) !== undefined);
    if (labelled && hasTitle) symbols.set(name, axis.title);
    else if (labelled) symbols.delete(name);
    axis.title = labelled ? forDisplay(axis.title) : "";
  };
  const nameRest = (): void => {
    nameAxis("LABY", panel.vertical);
    panel.title = givenTitle(call) ?? (labelled ? subject.title : "");
    if (panel.title !== "") symbols.set("LABTIT", panel.title);
  };
  for (const name of symbols.names) if (name.startsWith("LABNUM_")) symbols.delete(name);
  nameAxis("LABX", panel.horizontal);
  if (subject.isField) nameRest();
  const said = labelled ? [...contextLabels(subject.plans, subject.along, modes), ...(subject.remarks ?? [])] : [];
  const labels = numberLabels(said, first, workspace);
  if (!subject.isField) nameRest();
  return labels;
}

/** A drawing with its axes and labels. The command then gives it styles, and submits it. */
export function prepare(subject: Subject, call: Invocation, workspace: Workspace, paint: Drawing["paint"]): Drawing {
  if (call.has("FRAME")) noteOnce("/FRAME has no effect: use FRAME/FILE or REPEAT/ANIMATE", workspace);
  if (call.has("PATTERN")) noteOnce("/PATTERN has no effect", workspace);
  const overlay = underlay(call, workspace) !== undefined;
  const panel = { ...emptyPanel(subject.horizontal, subject.vertical, workspace), isFree: true };
  const sides = sidesOf(call);
  workspace.plots.drawing = undefined;
  if (!overlay) {
    qualifyAxis(panel.horizontal, "H", subject.isTurned ?? false, call, workspace);
    qualifyAxis(panel.vertical, "V", subject.isTurned ?? false, call, workspace);
    setPageSymbols(workspace);
    setAxisSymbols(panel, subject.isField ?? false, workspace);
  } else if (subject.isField) setReversalSymbols(panel.vertical, workspace);
  const first = workspace.modes.isSet("LOGO") && !overlay ? LOGO_LABELS + 1 : 1;
  const context = overlay ? [] : labelPanel(panel, subject, first, call, workspace);
  const legend = (subject.legend ?? []).map(
    (text, n) => ({ role: "legend", text, shown: subject.shownLegend?.[n] }) as const,
  );
  const labels = new Map([...context, ...numberLabels(legend, first + context.length, workspace)]);
  return { panel, overlay, sides, labels, lines: [], additions: [], paint };
}

/** The texts of a drawing's legend, in order. One that a script has removed is empty. */
export function legendTexts({ labels }: Drawing): string[] {
  return [...labels.values()].flatMap((label) => (label.role === "legend" ? [label.shown ?? label.text] : []));
}

/** Puts a panel on the page: in place of the one in its viewport or, with no viewport, in place of all. */
export async function addPanel(panel: Panel, workspace: Workspace): Promise<void> {
  const { window } = workspace.plots;
  const replaced = window.figure.panels.find(({ viewport }) => viewport === panel.viewport);
  if (panel.viewport === undefined) await clearPage(workspace);
  else if (replaced && !replaced.isBlank && window.unshown.has(replaced)) await finishFigure(workspace);
  if (replaced?.isBlank && panel.viewport !== undefined) panel.annotations.push(...replaced.annotations);
  window.figure.panels = [...window.figure.panels.filter((each) => each.viewport !== panel.viewport), panel];
  window.panel = panel;
}

/** A drawing's own panel, as the settings now stand. Depth runs down, or to the right. */
function newPanel({ panel, sides }: Drawing, workspace: Workspace): Panel {
  const { settings, window, viewport } = workspace.plots;
  const [horizontal, vertical] = [
    { ...panel.horizontal, ...settings.horizontal },
    { ...panel.vertical, ...settings.vertical },
  ];
  if (vertical.downward && vertical.start < vertical.end)
    [vertical.start, vertical.end] = [vertical.end, vertical.start];
  // /AXES moves the labels of a side that it leaves out to the side opposite.
  if (sides?.top && !sides.bottom && horizontal.labelSide < 0) horizontal.labelSide = 1;
  if (sides?.right && !sides.left && vertical.labelSide < 0) vertical.labelSide = 1;
  const { shaped, exact } = window.figure.page;
  const isLaidOut =
    (viewport ? viewport.boundsAxes : shaped || exact) || settings.key.place || Object.keys(settings.axes).length > 0;
  const fresh = emptyPanel(horizontal, vertical, workspace);
  return { ...fresh, title: panel.title, sides: sides ?? settings.sides, isFree: panel.isFree && !isLaidOut };
}

function drawCross({ horizontal, vertical, layers }: Panel, { plots }: Workspace): void {
  const x = Float64Array.of(horizontal.start, horizontal.end, NaN, 0, 0);
  const y = Float64Array.of(0, 0, NaN, vertical.start, vertical.end);
  layers.push({ kind: "series", x, y, pen: { ...numberedPen(1, plots.settings.colours), thickness: 0.7 } });
}

export async function draw(drawing: Drawing, workspace: Workspace, verb?: string): Promise<void> {
  const { plots } = workspace;
  const base = drawing.overlay ? plots.window.panel : undefined;
  const panel = base ?? newPanel(drawing, workspace);
  for (const label of drawing.labels.values()) {
    if (label.role === "free" && label.units === "inches") panel.isFree = false;
    if (label.role === "free") panel.annotations.push(label);
    else if (!base && label.role !== "legend" && (label.shown ?? label.text) !== "")
      panel[label.role].push(label.shown ?? forDisplay(label.text));
  }
  drawing.isDrawn = true;
  drawing.paint(panel, verb);
  for (const addTo of drawing.additions) addTo(panel);
  if (!base && plots.settings.cross) drawCross(panel, workspace);
  if (!base) await addPanel(panel, workspace);
  markChanged(panel, workspace);
}

/** Draws now or, with /SET_UP, leaves the drawing for a PPL command to draw. */
export async function submit(drawing: Drawing, call: Invocation, workspace: Workspace): Promise<void> {
  workspace.plots.drawing = drawing;
  if (!call.has("SET_UP")) await draw(drawing, workspace);
}

/** Says so on a panel whose own data are all missing, and takes that back once an overlay has some. */
export function reportEmptiness(
  panel: Panel,
  drawing: Drawing,
  message: string | undefined,
  { modes }: Workspace,
): void {
  if (!drawing.overlay) panel.message = modes.isSet("NODATA_LAB") ? message : undefined;
  else if (message === undefined && panel.message === NO_DATA && panel.layers.at(-1)?.quantity)
    panel.message = undefined;
}

export const NO_DATA = "No valid data";
