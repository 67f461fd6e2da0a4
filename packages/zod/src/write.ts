import type { Quantity } from "@qty/core";
import type { Settings } from "./options.js";
import { Problem } from "./problems.js";
import { read } from "./read.js";

/** Text that the same schema reads back as `quantity`. */
export function write(quantity: Quantity, settings: Settings): string | Problem {
  const unwritable = (): Problem =>
    new Problem({ code: "custom" }, "This amount cannot be written so that it reads back; check the schema's format");
  try {
    if (settings.format) return settings.format(quantity);
  } catch {
    return unwritable();
  }
  const number = quantity.value.replace(".", settings.decimalMark ?? ".");
  const readsBack = (text: string): boolean => {
    const reading = read(text, settings);
    return !(reading instanceof Problem) && `${reading.exact}` === `${quantity}`;
  };
  // The reader takes a unit that holds a number, such as "Type 2", only in parentheses.
  const texts = [number + quantity.toString().slice(number.length), `${number} (${quantity.unit})`];
  return texts.find(readsBack) ?? unwritable();
}
