import { createReadStream, createWriteStream } from "node:fs";
import { type FileHandle, mkdtemp, open, rm, stat } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";

const CHUNK_BYTES = 65_536;

/** A file that is read a piece at a time, as often as needed. */
export interface Input {
  readonly size: number;
  /** From the start, each time. */
  readonly chunks: () => AsyncGenerator<Buffer>;
  readonly close: () => Promise<void>;
}

export async function openInput(path: string | URL): Promise<Input> {
  const file = (await stat(path)).isFile() ? await open(path) : await copyOf(path);
  const { size, mtimeMs } = await file.stat();
  async function* chunks(): AsyncGenerator<Buffer> {
    for (let position = 0; ; ) {
      const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(CHUNK_BYTES), 0, CHUNK_BYTES, position);
      if (bytesRead === 0) break;
      position += bytesRead;
      yield buffer.subarray(0, bytesRead);
    }
    // The table and the totals come from separate readings, which must agree.
    const now = await file.stat();
    if (now.size !== size || now.mtimeMs !== mtimeMs) throw new Error("the file changed while it was read");
  }
  return { size, chunks, close: () => file.close() };
}

/** A pipe can be read only once. The copy has no name by the time it is used, so nothing is left behind. */
async function copyOf(path: string | URL): Promise<FileHandle> {
  const folder = await mkdtemp(join(tmpdir(), "bill-"));
  try {
    await pipeline(createReadStream(path), createWriteStream(join(folder, "copy")));
    return await open(join(folder, "copy"));
  } finally {
    await rm(folder, { recursive: true });
  }
}
