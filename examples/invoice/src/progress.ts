/** A shorter file is done before anyone could read its progress. */
const LONG_FILE_BYTES = 1_000_000;
const CLEAR_LINE = "\r\u001b[K";

let shown = "";

/** Shows on a terminal how much of a long file has been read. */
export function showProgress(read: number, size: number): void {
  if (!process.stderr.isTTY || size < LONG_FILE_BYTES) return;
  const text = `Reading the file: ${Math.floor((100 * read) / size)}%`;
  if (text !== shown) process.stderr.write(CLEAR_LINE + text);
  shown = text;
}

/** Frees the terminal's line for other text. */
export function hideProgress(): void {
  if (shown) process.stderr.write(CLEAR_LINE);
  shown = "";
}
