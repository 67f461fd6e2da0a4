import { measure } from "mitata";

/** One pass over a set of inputs, and how many operations that is. */
export interface Task {
  readonly run: () => unknown;
  readonly count: number;
}

/** Nanoseconds for one operation, by candidate. */
export type Times = Record<string, number>;

let loops = 0;

/**
 * Applies `operation` to each input, or to each pair. Results are kept until the next pass, so the engine cannot skip
 * the work. Each task compiles a loop of its own, as a caller's would be: in a shared one the engine would see every
 * library at one call site, and time its own dispatch.
 */
export function over<T>(
  inputs: readonly T[],
  operation: (input: T, other: T) => unknown,
  others: readonly T[] = inputs,
): Task {
  const body = `/* ${loops++} */ return () => { for (let i = 0; i < a.length; i++) out[i] = operation(a[i], b[i]); }`;
  const run = new Function("a", "b", "out", "operation", body)(
    inputs,
    others,
    inputs.map(() => null),
    operation,
  );
  return { run, count: inputs.length };
}

/** Candidates take short turns, so that a busy moment hits them alike. Each figure is the median of its rounds' medians. */
export async function race(tasks: Record<string, Task>, rounds: number = 25): Promise<Times> {
  const samples = new Map(Object.keys(tasks).map((name) => [name, [] as number[]]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, { run, count }] of Object.entries(tasks)) {
      const { p50 } = await measure(run, { min_cpu_time: 500e6 / rounds, min_samples: 5, warmup_samples: 1 });
      samples.get(name)?.push(p50 / count);
    }
  }
  return Object.fromEntries([...samples].map(([name, times]) => [name, median(times)]));
}

/** The middle of an odd number of times. */
export function median(times: readonly number[]): number {
  return times.toSorted((a, b) => a - b)[times.length >> 1] as number;
}
