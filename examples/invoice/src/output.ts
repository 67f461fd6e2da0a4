import { hideProgress } from "./progress.js";

/** Writes lines and waits until they are taken, so that a slow reader does not fill the memory. */
export async function print(stream: NodeJS.WriteStream, lines: readonly string[]): Promise<void> {
  if (lines.length === 0) return;
  if (stream.isTTY) hideProgress();
  await new Promise((resolve) => stream.write(`${lines.map(printable).join("\n")}\n`, resolve));
}

/** Control characters in a file must not reach the terminal, which would obey them. */
function printable(line: string): string {
  return line.replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, " ").trimEnd();
}
