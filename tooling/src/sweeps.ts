// A quick run takes a sample of each long sweep. A full run, as in CI, leaves nothing out.

export const isFullRun: boolean = Boolean(process.env.CI || process.env.QTY_FULL);

/** All of `items` in a full run. A quick run takes the first, and every `step`th after it. */
export function sweep<T>(items: readonly T[], step: number): T[] {
  return items.filter((_, index) => isFullRun || index % step === 0);
}

/** Of the versions or languages that a suite repeats itself in, a quick run takes only the first. */
export function matrix<T>(rows: readonly T[]): T[] {
  return sweep(rows, rows.length);
}

/** The number of cases in an ordinary property test. */
export const USUAL_RUNS = 300;

/** The number of cases for a long property: `full`, or a fifth of it in a quick run. `QTY_RUNS` scales both. */
export function longRuns(full: number): number {
  const scale = Number(process.env.QTY_RUNS ?? USUAL_RUNS) / USUAL_RUNS;
  return Math.ceil((full * scale) / (isFullRun ? 1 : 5));
}
