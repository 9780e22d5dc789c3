/** The closing figure of a check. */
export interface Score {
  readonly name: string;
  readonly passed: number;
  readonly total: number;
  /** What those that passed do, such as "run to their end". */
  readonly verdict: string;
}

export const AGREE = "agree with PyFerret";

export function scoreLine({ name, passed, total, verdict }: Score): string {
  const percent = (100 * passed) / Math.max(total, 1);
  return `${name}: ${passed} of ${total} ${verdict} (${percent.toFixed(1)}%)`;
}

/** A check of nothing reaches no figure. */
export function reaches({ passed, total }: Score, percent: number): boolean {
  return total > 0 && 100 * passed >= percent * total;
}
