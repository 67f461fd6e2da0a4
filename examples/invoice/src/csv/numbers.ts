import { type Quantity, QuantityError, type Result } from "@qty/core";
import { type DecimalMark, tryDecode } from "@qty/format";

const FLAG = "pass --decimal-mark . or --decimal-mark ,";
const WITH = { ".": { decimalMark: "." }, ",": { decimalMark: "," } } as const;

/** Reads a sheet's cells. A spreadsheet saves with one decimal mark, so a cell such as `0,25` settles `1.234`. */
export class CellReader {
  /** Each mark that was the only way to read some cell. When it gains one, the earlier cells must be read again. */
  readonly marksSeen: DecimalMark[] = [];

  constructor(
    private readonly delimiter: string,
    private readonly chosen: DecimalMark | undefined,
  ) {}

  read(text: string): Result<Quantity> {
    if (this.chosen) return tryDecode(text, WITH[this.chosen]);
    if (this.marksSeen.length !== 1) return this.readUnsettled(text);
    const result = tryDecode(text, WITH[this.marksSeen[0] as DecimalMark]);
    const other = this.marksSeen[0] === "." ? "," : ".";
    if (!result.ok && tryDecode(text, WITH[other]).ok) this.marksSeen.push(other);
    return result;
  }

  private readUnsettled(text: string): Result<Quantity> {
    const [point, comma, plain] = [tryDecode(text, WITH["."]), tryDecode(text, WITH[","]), tryDecode(text)];
    if (this.marksSeen.length === 0 && point.ok !== comma.ok) this.marksSeen.push(point.ok ? "." : ",");
    // With commas between cells and none in numbers, nothing suggests that `1.234` is more than it seems.
    const trustsPoint = this.delimiter === "," && this.marksSeen.length === 0;
    if (!point.ok || !comma.ok || point.value.equals(comma.value) || (trustsPoint && plain.ok)) return plain;
    const message = `${JSON.stringify(text)} could be ${point.value} or ${comma.value}; ${FLAG}`;
    return { ok: false, error: new QuantityError("AMBIGUOUS", message) };
  }
}

/** `decode` gives a fraction such as `1/3` to 28 digits, which is more than its text has. */
export function wasRounded({ significand }: Quantity, text: string): boolean {
  const digitsIn = (written: string): number => written.replace(/\P{N}/gu, "").length;
  return typeof significand === "bigint" && digitsIn(`${significand}`) === 28 && digitsIn(text) < 28;
}
