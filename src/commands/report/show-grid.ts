// SHOW GRID and SHOW AXIS.
import { FerretError, Interrupted } from "../../diagnostics/errors.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { gridOfExpression } from "../../evaluate/expression-grid.js";
import { limitsOf } from "../../evaluate/limits.js";
import type { Plan } from "../../evaluate/plan.js";
import { meaningOf } from "../../evaluate/variable.js";
import { ABSTRACT_AXIS, type Axes, type Axis, type Grid } from "../../grid/axis.js";
import { type Dimension, DIMENSIONS, INDEX_LETTERS, WORLD_LETTERS } from "../../grid/dimensions.js";
import { lengthOf } from "../../grid/slab.js";
import { parseExpressions, parseLimits, parseWords } from "../../language/parse.js";
import { unquote } from "../../language/quotes.js";
import { type Expression, textOf } from "../../language/syntax.js";
import { featureGridReport } from "../../report/features/show.js";
import { functionBehind } from "../../report/grid-changing.js";
import { inText } from "../../report/label-modes.js";
import { MOST_ROWS } from "../../report/list/cut.js";
import type { Report } from "../../report/report.js";
import {
  axesInOrder,
  AXIS_HEADING,
  axisDetailLines,
  axisLine,
  cellLines,
  cellsTouched,
  type ShownStride,
} from "../../report/show/axis.js";
import { type AxisCoverage, gridName, gridReport } from "../../report/show/grid.js";
import { axesXml, gridXml } from "../../report/show/xml.js";
import type { Command } from "../command.js";
import { REGION_QUALIFIERS } from "../context.js";
import type { Invocation } from "../invocation.js";
import type { Workspace } from "../workspace.js";
import { chosen, deliver, OUTFILE_QUALIFIERS } from "./output.js";

/** More cells than this are listed only between limits. The abstract axis has a hundred million. */
const MOST_CELLS = 2_000_000;

/** Unlike other commands, these take a delta in their limits. It counts cells: /X=300:330:5 shows every fifth. */
function cellsAlong(axis: Axis, dimension: Dimension, call: Invocation): ShownStride | undefined {
  const by = call.has(INDEX_LETTERS[dimension]) ? "index" : "world";
  const letter = (by === "index" ? INDEX_LETTERS : WORLD_LETTERS)[dimension];
  if (!call.has(letter)) return undefined;
  const text = call.raw(letter);
  const span = text === undefined ? undefined : parseLimits(text).span;
  const cells = cellsTouched(axis, span && limitsOf(span, by));
  return cells && { lo: cells.lo, hi: cells.hi, step: Math.max(1, Math.round(Math.abs(span?.delta ?? 1))) };
}

/** The cells in each direction that a qualifier such as /X or /L=1:3 names. A notebook shows only the first. */
function cellsAskedFor(axes: Axes, call: Invocation, { modes, monitor, printer }: Workspace): string[] {
  const most = printer.rich && !call.has("OUTFILE") ? MOST_ROWS : Infinity;
  return DIMENSIONS.flatMap((d) => {
    const axis = axes[d];
    const cells = axis && cellsAlong(axis, d, call);
    if (!cells) return [];
    const shown = { ...cells, hi: Math.min(cells.hi, cells.lo + most * cells.step - 1) };
    const hint = `Give limits, as in /${INDEX_LETTERS[d]}=1:10`;
    if (lengthOf(shown) / shown.step > MOST_CELLS) {
      throw new FerretError(`a program limit has been reached: over ${MOST_CELLS} cells to show`, { details: [hint] });
    }
    const lines: string[] = [];
    for (const line of cellLines(axis, d, shown, inText(modes))) if (lines.push(line) % 4096 === 0) monitor.poll();
    return shown.hi < cells.hi ? [...lines, ` ... ${hint}, or write them all with /OUTFILE=name.`] : lines;
  });
}

function namedGrids({ grids, datasets }: Workspace): Grid[] {
  const ofFiles = datasets.all.flatMap(({ variables }) => variables.map(({ grid }) => grid));
  const byName = new Map([...grids.grids, ...ofFiles].map((grid) => [grid.name.toUpperCase(), grid]));
  return [...byName.values()].filter(({ name }) => name !== "");
}

/** Variables need no commas between them, and an expression may be in quotes. */
function expressionsIn(argument: string): Expression[] {
  const words = parseWords(argument);
  const isVariable = (word: string): boolean =>
    /^\w+(\[.*\])?$/.test(word) && !/^(IFV?|AND|OR|[GL][TE]|EQ|NE)$/i.test(word);
  return parseExpressions(words.every(isVariable) ? words.join() : argument).flatMap((expression) =>
    expression.tree.kind === "string" ? parseExpressions(unquote(textOf(expression))) : expression,
  );
}

interface ShownGrid {
  readonly grid: Grid;
  readonly plan?: Plan;
  readonly coverage?: AxisCoverage;
}

/** The grids of these names, or else those of the expressions, whatever the region. */
function gridsIn(expressions: readonly Expression[], workspace: Workspace): ShownGrid[] {
  const dataset = workspace.datasets.current;
  const known = namedGrids(workspace);
  return expressions.map((expression) => {
    const { tree } = expression;
    const isName = tree.kind === "reference" && tree.modifiers.length === 0 && !meaningOf(tree, dataset, workspace);
    const grid = isName && known.find(({ name }) => name.toUpperCase() === tree.name.toUpperCase());
    if (grid) return { grid };
    const { plan, extents } = gridOfExpression(expression, workspace);
    if (!plan) workspace.monitor.note(`${textOf(expression)} cannot be computed: its parts differ in size`);
    const axes = extents.map((extent) => extent?.axis);
    const functions = DIMENSIONS.map((d) =>
      axes[d] === ABSTRACT_AXIS ? functionBehind(tree, d, dataset, workspace.definitions) : undefined,
    );
    const named = known.find((each) => DIMENSIONS.every((d) => each.axes[d] === axes[d]));
    const name = plan?.provenance.gridName || named?.name || "";
    return { grid: { name, axes }, plan, coverage: { extents, functions } };
  });
}

/** The grid of the last command's expression, unless that can no longer be found. */
export function lastGrid(workspace: Workspace): ShownGrid | undefined {
  const { text } = workspace.lastExpression;
  try {
    return text === undefined ? undefined : gridsIn(parseExpressions(text), workspace).at(-1);
  } catch (error) {
    if (!(error instanceof FerretError) || error instanceof Interrupted) throw error;
    return undefined;
  }
}

function lastGridReports(call: Invocation, workspace: Workspace): Report[] {
  const last = lastGrid(workspace);
  if (!last) return [];
  return [
    { lines: [` Last successful data access was on grid ${gridName(last.grid)}`] },
    gridReport(last.grid, last.coverage, workspace.modes),
    { lines: cellsAskedFor(last.grid.axes, call, workspace) },
  ];
}

function gridReports(call: Invocation, workspace: Workspace): Report[] {
  const names = (): string[] =>
    chosen(call, namedGrids(workspace), ({ name }) => name).map((grid) => `      ${gridName(grid)}`);
  // Grids and axes that expressions make last only for their command, so there are never any to show.
  if (call.has("DYNAMIC"))
    return [{ lines: ["Dynamic grids:", "    no implicit grids", "Dynamic axes:", "    no implicit axes"] }];
  if (call.argument === "" || call.has("ALL")) {
    const usual = ` Default grid for DEFINE VARIABLE is ${gridName(workspace.grids.defaultGrid)}`;
    if (call.has("ALL")) return [{ lines: [usual, "    ** GRIDS NAMES **", ...names()] }];
    return [{ lines: [usual] }, ...lastGridReports(call, workspace)];
  }
  if (/^(\w*\?[\w*?]*|\w*\*|\*[\w*?]*)$/.test(call.argument)) return [{ lines: names() }];
  return gridsIn(expressionsIn(call.argument), workspace).flatMap(({ grid, plan, coverage }) => {
    if (call.has("XML")) return [{ lines: gridXml(grid) }];
    if (plan?.features) return [featureGridReport(plan, plan.features, workspace.modes)];
    return [gridReport(grid, coverage, workspace.modes), { lines: cellsAskedFor(grid.axes, call, workspace) }];
  });
}

export const SHOW_GRID: Command = {
  name: "SHOW GRID",
  usage: "[variable, grid or pattern, ...]",
  summary: "Describes the axes of a variable or of a named grid. With /X or /L=1:3 it lists their cells too",
  example: "USE coads_climatology; SHOW GRID sst",
  qualifiers: {
    ALL: "The names of all grids",
    ...REGION_QUALIFIERS,
    DYNAMIC: "The grids and axes that expressions have left",
    XML: "Write XML",
    ...OUTFILE_QUALIFIERS,
  },
  run: (call, workspace) => deliver(gridReports(call, workspace), call, workspace),
};

function axisLines(axes: readonly Axis[], call: Invocation, workspace: Workspace): string[] {
  const { modes } = workspace;
  if (call.has("XML")) return axesXml(axes);
  const lines = axes.flatMap((axis) => [
    axisLine(axis, axis === ABSTRACT_AXIS ? undefined : axis.direction, inText(modes)),
    ...(call.has("ALL") ? [] : axisDetailLines(axis)),
    ...cellsAskedFor(
      DIMENSIONS.map(() => axis),
      call,
      workspace,
    ),
  ]);
  return [AXIS_HEADING, ...lines];
}

export const SHOW_AXIS: Command = {
  name: "SHOW AXIS",
  usage: "name or pattern, ...",
  summary: "Describes axes. With /X or /L=1:3 it lists their cells too",
  example: "USE coads_climatology; SHOW AXIS/L=1:3 time",
  qualifiers: { ALL: "One line for each axis", ...REGION_QUALIFIERS, XML: "Write XML", ...OUTFILE_QUALIFIERS },
  run(call, workspace) {
    const { grids, monitor } = workspace;
    const axes = chosen(call, axesInOrder(grids, workspace.datasets), ({ name }) => name);
    if (axes.length === 0) {
      const hints = didYouMean(
        call.argument,
        grids.axes.map(({ name }) => name),
      );
      monitor.note([`No axis is named ${call.argument}.`, ...hints].join(" "));
    }
    deliver([{ lines: axisLines(axes, call, workspace) }], call, workspace);
  },
};
