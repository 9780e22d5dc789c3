// Whether an axis repeats, and after what length: its period.
import { improperAxis } from "../../diagnostics/errors.js";
import { type AxisDefinition, isLongitude, type Spacing, spanOf } from "../axis.js";
import { MEAN_YEAR_DAYS, SECONDS_PER_DAY } from "../calendar.js";
import { dateAt, secondsPerUnit } from "../time.js";

/** The part of a cell by which rounding may make a file's axis longer or shorter than its period. */
const SLACK = 1e-2;

/** The same for an axis that a command makes, from single-precision coordinates perhaps. */
const COMMAND_SLACK = 1e-3;

function endsOf(spacing: Spacing): [number, number] {
  if (spacing.regular) return [spacing.start, spacing.start + (spacing.size - 1) * spacing.step];
  return [spacing.coordinates[0], spacing.coordinates[spacing.size - 1]];
}

/** 360 degrees for a longitude, and a year for times that start in year 0 or 1, which marks a climatology. */
function naturalPeriod({ direction, spacing, units = "", time }: AxisDefinition): number | undefined {
  if (isLongitude({ direction, units })) return 360;
  if (!time) return undefined;
  const { year } = dateAt({ units, time }, endsOf(spacing)[0]);
  if (year !== 0 && year !== 1) return undefined;
  return (MEAN_YEAR_DAYS[time.calendar] * SECONDS_PER_DAY) / secondsPerUnit({ units, time });
}

/** The outer cells of uneven points meet halfway across the end of the period, if they would otherwise overlap. */
export function fittedTo(period: number, axis: AxisDefinition, hasOwnEdges: boolean): AxisDefinition | undefined {
  const { spacing } = axis;
  const span = spanOf(axis);
  if (span - period <= (SLACK * span) / spacing.size) return { ...axis, modulo: period };
  const [first, last] = endsOf(spacing);
  if (spacing.regular || hasOwnEdges || last - first >= period) return undefined;
  const edges = spacing.edges.slice();
  edges[0] = (first + last - period) / 2;
  edges[spacing.size] = edges[0] + period;
  return { ...axis, spacing: { ...spacing, edges }, modulo: period };
}

/** The axis with its natural period, if it has one and fits in it. */
export function withNaturalPeriod(axis: AxisDefinition, hasOwnEdges: boolean): AxisDefinition | undefined {
  const period = naturalPeriod(axis);
  return period === undefined ? undefined : fittedTo(period, axis, hasOwnEdges);
}

export function fitsInPeriod({ spacing }: AxisDefinition, length: number, hasOwnEdges: boolean): boolean {
  const span = spanOf({ spacing });
  if (span <= length + (COMMAND_SLACK * span) / spacing.size) return true;
  // Edges that were only guessed give way: 10, 50, 350 fit in 360, with an edge at 0.
  const [first, last] = endsOf(spacing);
  return !spacing.regular && !hasOwnEdges && last - first < length;
}

/** An axis that repeats after a length or, with none, after its own span. */
export function withPeriod(axis: AxisDefinition, length: number | undefined, hasOwnEdges: boolean): AxisDefinition {
  if (length === undefined || length === Infinity) return { ...axis, modulo: spanOf(axis) };
  const fitted = fitsInPeriod(axis, length, hasOwnEdges) && fittedTo(length, axis, hasOwnEdges);
  if (fitted) return fitted;
  throw improperAxis("Axis length exceeds modulo length", `Its cells span ${spanOf(axis)}.`);
}
