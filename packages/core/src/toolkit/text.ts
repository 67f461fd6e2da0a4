import { QuantityError } from "../error.js";
import { beyondLimit, MAX_TEXT_LENGTH } from "../limits.js";
import { quote } from "./quote.js";

/** Returns `text` if it is a string within `limit`, and otherwise throws `INVALID_NUMBER` or `OUT_OF_RANGE`. */
export function checkText(text: string, limit: number = MAX_TEXT_LENGTH): string {
  if (typeof text !== "string") throw new QuantityError("INVALID_NUMBER", `Expected text, not ${quote(text)}`);
  if (text.length > limit) throw beyondLimit(quote(text), limit, "characters");
  return text;
}
