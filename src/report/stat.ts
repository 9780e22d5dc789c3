// How STAT shows its statistics.
import type { Plan } from "../evaluate/plan.js";
import { longestString, type Statistics, statisticsOf } from "../evaluate/statistics.js";
import { DIMENSIONS } from "../grid/dimensions.js";
import { slabOf } from "../grid/extent.js";
import { standardDeviation } from "../grid/moments.js";
import { shapeOf, sizeOf } from "../grid/slab.js";
import { axisTitle } from "./coordinates.js";
import { type Fact, plainFacts } from "./facts.js";
import { featurePlaces } from "./features/show.js";
import { element, factsLine, LEFT, line, page, table } from "./html.js";
import { fullTitle, labelledDataset, LONGEST_TITLE, rangeLabel, subtitleOf, titleOf } from "./labels.js";
import { MOST_DIGITS, withDigits } from "./numbers.js";
import { type ReportContext, textContext } from "./report-context.js";
import type { Report } from "./report.js";

const USUAL_DIGITS = 5;
const SYMBOLS = ["STAT_MIN", "STAT_MAX", "STAT_MEAN", "STAT_STD", "STAT_NGOOD", "STAT_NBAD"];

export interface StatOptions {
  readonly brief: boolean;
  readonly precision?: number;
}

/** One figure: its name in a table, its line in Ferret's layout, and the symbol that keeps it. */
interface StatLine {
  readonly name: string;
  readonly value: string;
  readonly line?: string;
  readonly symbol?: string;
}

function placeFacts(plan: Plan, { modes, paths }: ReportContext): Fact[] {
  const { extents, provenance } = plan;
  const dimensions = DIMENSIONS.filter((d) => d < 4 || modes.isSet("6D_LAB") || extents[4] || extents[5]);
  const places = plan.features
    ? featurePlaces(plan, plan.features, modes)
    : dimensions.map((d): Fact => {
        return [axisTitle(extents[d]?.axis, d, modes), extents[d] ? rangeLabel(plan, d, modes) : " N/A"];
      });
  const dataset = labelledDataset(provenance);
  return [...places, ["DATA SET", dataset ? paths.display(dataset.location) : "N/A"]];
}

/** Values that lie close together get the digits that tell them apart. */
function digitsFor({ count, minimum, maximum }: Statistics): number {
  const spread = count > 1 ? (maximum - minimum) / Math.max(Math.abs(minimum), Math.abs(maximum)) : 1;
  if (spread < 1e-7) return MOST_DIGITS;
  return spread < 0.01 ? 9 : USUAL_DIGITS;
}

function numberFigures(statistics: Statistics, size: number, { brief, precision }: StatOptions): StatLine[] {
  const { count, minimum, maximum, mean } = statistics;
  const figure = (name: string, symbol: string, value: string, label: string, after = ""): StatLine => {
    return { name, symbol, value, line: ` ${label}: ${value}${after}` };
  };
  const counts = [
    { name: "Valid", symbol: "STAT_NGOOD", value: String(count) },
    figure("Missing", "STAT_NBAD", String(size - count), "# flagged as bad  data"),
  ];
  if (count === 0) return counts;
  const text = (value: number): string => withDigits(value, precision ?? digitsFor(statistics));
  const figures = [
    ...counts,
    figure("Minimum", "STAT_MIN", text(minimum), "Minimum value"),
    figure("Maximum", "STAT_MAX", text(maximum), "Maximum value"),
    figure("Mean (unweighted)", "STAT_MEAN", text(mean), "Mean    value", " (unweighted average)"),
  ];
  const deviation = standardDeviation(statistics);
  if (brief || deviation === undefined) return figures;
  const name = "Standard deviation";
  return [...figures, figure(name, "STAT_STD", withDigits(deviation, precision ?? USUAL_DIGITS), name)];
}

function figuresOf(plan: Plan, directions: number, options: StatOptions, context: ReportContext): StatLine[] {
  const slab = slabOf(plan.extents);
  const size = plan.features?.selection.rows.length ?? sizeOf(slab);
  const total = `${size} (${shapeOf(slab)
    .slice(0, directions)
    .map((length) => Math.min(length, size))
    .join("*")})`;
  if (plan.type === "number") {
    const figures = numberFigures(statisticsOf(plan, context.monitor), size, options);
    return [{ name: "Points", value: String(size), line: ` Total # of data points: ${total}` }, ...figures];
  }
  const longest = String(longestString(plan, context.monitor));
  return [
    { name: "Strings", value: String(size), line: ` Total # of strings: ${total}` },
    { name: "Longest", value: longest, line: ` Maximum string length: ${longest}` },
  ];
}

export interface StatReport extends Report {
  /** STAT_MIN and its kin. */
  readonly symbols: ReadonlyMap<string, string>;
}

export function statReport(plan: Plan, options: StatOptions, context: ReportContext): StatReport {
  const places = placeFacts(plan, textContext(context));
  const figures = figuresOf(plan, places.length - 1, options, context);
  const subtitle = subtitleOf(plan);
  const titles = [titleOf(plan, context.modes).slice(0, LONGEST_TITLE), subtitle].filter((title) => title !== "");
  const heading = options.brief ? [] : [" ", ...plainFacts([...titles.map((title): Fact => ["", title]), ...places])];
  // A figure that there is none of, such as the deviation of one value, is "bad".
  const valueOf = (name: string): string => figures.find(({ symbol }) => symbol === name)?.value ?? "bad";
  return {
    lines: [...heading, ...(plan.type === "number" ? [" "] : []), ...figures.flatMap((figure) => figure.line ?? [])],
    symbols: new Map(plan.type === "number" ? SYMBOLS.map((name) => [name, valueOf(name)]) : []),
    html: () =>
      page([
        line([element("b", fullTitle(plan, context.modes)), ` ${subtitle}`]),
        options.brief ? "" : factsLine(placeFacts(plan, context).filter(([, value]) => value.trim() !== "N/A")),
        table(
          [],
          figures.map(({ name, value }) => [element("th", name, LEFT), element("td", value)]),
        ),
      ]),
  };
}
