import { type Quantity, QuantityError } from "@qty/core";
import { type Numeral, readNumeral, type Separators } from "@qty/core/grammar";
import { quote } from "@qty/core/toolkit";

/** The character between the whole and the decimal digits. */
export type DecimalMark = "." | ",";

/** Thousands, or the Indian lakhs and crores. */
const WITH_POINT: Separators = { decimal: ".", groups: ", '", lastGroup: 3, otherGroups: [3, 2] };
const WITH_COMMA: Separators = { decimal: ",", groups: ". '", lastGroup: 3, otherGroups: [3, 2] };

export function separatorsFor(mark: DecimalMark | undefined): Separators[] {
  return mark === undefined ? [WITH_POINT, WITH_COMMA] : [mark === "." ? WITH_POINT : WITH_COMMA];
}

/** The one value that a numeral has with `mark`, or with either mark if none is given. */
export function readNumber(numeral: Numeral, mark: DecimalMark | undefined): Quantity<"1"> {
  const withPoint = mark === "," ? undefined : readNumeral(numeral, WITH_POINT);
  // Core's own form always reads as itself, or stored text would be ambiguous.
  if (withPoint && !numeral.digits.includes(",")) return withPoint;
  const withComma = mark === "." ? undefined : readNumeral(numeral, WITH_COMMA);
  if (withPoint && withComma) {
    const message = `${quote(numeral.text)} could be ${withPoint} or ${withComma}; set decimalMark`;
    throw new QuantityError("AMBIGUOUS", message, [withPoint.value, withComma.value]);
  }
  const reading = withPoint ?? withComma;
  if (reading) return reading;
  const setting = mark ? ` when the decimal mark is "${mark}"` : "";
  throw new QuantityError("INVALID_NUMBER", `${quote(numeral.text)} has a misplaced separator${setting}`);
}
