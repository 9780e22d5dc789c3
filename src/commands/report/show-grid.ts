// SHOW GRID and SHOW AXIS.
import { FerretError, Interrupted } from "../../diagnostics/errors.js";
import { didYouMean } from "../../diagnostics/suggest.js";
import { gridOfExpression } from "../../evaluate/expression-grid.js";
import { limitsOf } from "../../evaluate/limits.js";
import type { Scope } from "../../evaluate/scope.js";
import { meaningOf } from "../../evaluate/variable.js";
import type { Axes, Axis, Grid } from "../../grid/axis.js";
import { type Dimension, DIMENSIONS, INDEX_LETTERS, WORLD_LETTERS } from "../../grid/dimensions.js";
import { parseExpressions, parseLimits, parseWords } from "../../language/parse.js";
import { unquote } from "../../language/quotes.js";
import { type Expression, textOf } from "../../language/syntax.js";
import { featureGridReport } from "../../report/features/show.js";
import { MOST_ROWS } from "../../report/list/cut.js";
import type { ReportContext } from "../../report/report-context.js";
import type { Report } from "../../report/report.js";
import { cellsTouched, firstCellLines, type ShownStride } from "../../report/show/axis-cells.js";
import { axesInOrder, axesLines } from "../../report/show/axis.js";
import { gridReport } from "../../report/show/grid.js";
import {
  defaultGridLines,
  DYNAMIC_GRID_LINES,
  gridNameLines,
  lastGridReports,
  namedGrids,
  type ShownGrid,
  shownGridOf,
} from "../../report/show/grids.js";
import { axesXml, gridXml } from "../../report/show/xml.js";
import type { Command } from "../command.js";
import { REGION_QUALIFIERS } from "../context.js";
import type { Invocation } from "../invocation.js";
import type { ExpressionStores, Workspace } from "../workspace.js";
import { chosen, deliver, OUTFILE_QUALIFIERS } from "./output.js";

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
function cellsAskedFor(axes: Axes, call: Invocation, context: ReportContext & Pick<Workspace, "printer">): string[] {
  const most = context.printer.rich && !call.has("OUTFILE") ? MOST_ROWS : Infinity;
  return DIMENSIONS.flatMap((d) => {
    const axis = axes[d];
    const cells = axis && cellsAlong(axis, d, call);
    return cells ? firstCellLines(axis, d, cells, most, context) : [];
  });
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

/** The grids of these names, or else those of the expressions, whatever the region. */
function gridsIn(expressions: readonly Expression[], workspace: Scope): ShownGrid[] {
  const dataset = workspace.datasets.current;
  const known = namedGrids(workspace);
  return expressions.map((expression) => {
    const { tree } = expression;
    const isName = tree.kind === "reference" && tree.modifiers.length === 0 && !meaningOf(tree, dataset, workspace);
    const grid = isName && known.find(({ name }) => name.toUpperCase() === tree.name.toUpperCase());
    if (grid) return { grid };
    const { plan, extents } = gridOfExpression(expression, workspace);
    if (!plan) workspace.monitor.note(`${textOf(expression)} cannot be computed: its parts differ in size`);
    return shownGridOf(tree, { plan, extents }, workspace);
  });
}

/** The grid of the last command's expression, unless that can no longer be found. */
export function lastGrid(workspace: ExpressionStores): ShownGrid | undefined {
  const { text } = workspace.lastExpression;
  try {
    return text === undefined ? undefined : gridsIn(parseExpressions(text), workspace).at(-1);
  } catch (error) {
    if (!(error instanceof FerretError) || error instanceof Interrupted) throw error;
    return undefined;
  }
}

function gridReports(call: Invocation, workspace: ExpressionStores & Pick<Workspace, "printer">): Report[] {
  const { grids, modes } = workspace;
  const named = (): Grid[] => chosen(call, namedGrids(workspace), ({ name }) => name);
  const cellsOf = ({ axes }: Grid): Report => ({ lines: cellsAskedFor(axes, call, workspace) });
  if (call.has("DYNAMIC")) return [{ lines: DYNAMIC_GRID_LINES }];
  if (call.has("ALL")) return [{ lines: defaultGridLines(grids, named()) }];
  if (call.argument === "") {
    const last = lastGrid(workspace);
    return [{ lines: defaultGridLines(grids) }, ...(last ? [...lastGridReports(last, modes), cellsOf(last.grid)] : [])];
  }
  if (/^(\w*\?[\w*?]*|\w*\*|\*[\w*?]*)$/.test(call.argument)) return [{ lines: gridNameLines(named()) }];
  return gridsIn(expressionsIn(call.argument), workspace).flatMap(({ grid, plan, coverage }) => {
    if (call.has("XML")) return [{ lines: gridXml(grid) }];
    if (plan?.features) return [featureGridReport(plan, plan.features, modes)];
    return [gridReport(grid, coverage, modes), cellsOf(grid)];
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
    const cellsOf = (axis: Axis): string[] =>
      cellsAskedFor(
        DIMENSIONS.map(() => axis),
        call,
        workspace,
      );
    const lines = call.has("XML") ? axesXml(axes) : axesLines(axes, call.has("ALL"), cellsOf, workspace.modes);
    deliver([{ lines }], call, workspace);
  },
};
