import { isFullRun } from "./sweeps.js";

/** Prints counts that the manual quotes. A quick run leaves them out, as its samples would give other figures. */
export function printFigures(text: string): void {
  if (isFullRun) process.stdout.write(text);
}
