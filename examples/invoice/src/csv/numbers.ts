import { type Quantity, QuantityError } from "@qty/core";
import { type DecimalMark, decode, tryDecode } from "@qty/format";
import type { Sheet } from "./sheet.js";

const FLAG = "pass --decimal-mark . or --decimal-mark ,";

function readings(text: string): [withPoint: Quantity | undefined, withComma: Quantity | undefined] {
  const read = (decimalMark: DecimalMark): Quantity | undefined => {
    const result = tryDecode(text, { decimalMark });
    return result.ok ? result.value : undefined;
  };
  return [read("."), read(",")];
}

/** A reader for the sheet's cells. A spreadsheet saves with one decimal mark, so a cell such as `0,25` settles `1.234`. */
export function cellReader({ rows, delimiter }: Sheet, chosen: DecimalMark | undefined): (text: string) => Quantity {
  const cells = rows.flatMap((row) => [readings(row.quantity), readings(row.price)]);
  const hasPoints = cells.some(([point, comma]) => point && !comma);
  const hasCommas = cells.some(([point, comma]) => comma && !point);
  const decimalMark = chosen ?? (hasPoints === hasCommas ? undefined : hasPoints ? "." : ",");
  if (decimalMark) return (text) => decode(text, { decimalMark });

  // With commas between cells and none in numbers, nothing suggests that `1.234` is more than it seems.
  const trustsPoint = delimiter === "," && !hasCommas;
  return (text) => {
    const [point, comma] = readings(text);
    if (point && comma && !point.equals(comma) && !(trustsPoint && tryDecode(text).ok)) {
      throw new QuantityError("AMBIGUOUS", `${JSON.stringify(text)} could be ${point} or ${comma}; ${FLAG}`);
    }
    return decode(text);
  };
}
