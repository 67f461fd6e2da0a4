import { Quantity } from "@qty/core";
import { decode } from "@qty/format";
import type { Settings } from "./options.js";
import { Problem, required, unreadable, wrongUnit } from "./problems.js";

export function isBlank(input: unknown): boolean {
  return typeof input === "string" && !/[^\s\p{Cf}]/u.test(input);
}

/** Reads any input into one of the schema's units. It never throws, whatever the input or the caller's functions do. */
export function read(input: unknown, settings: Settings): Quantity | Problem {
  if (input === undefined || input === null || isBlank(input)) return required();
  try {
    return intoUnit(typeof input === "string" ? readText(input, settings) : Quantity.from(input as Quantity), settings);
  } catch (error) {
    const [unit = "kg"] = settings.units;
    return unreadable(input, error, String(Quantity.of(12, unit)));
  }
}

function readText(text: string, { parse, decimalMark, units }: Settings): Quantity {
  const defaultUnit = units.length === 1 ? units[0] : undefined;
  if (!parse) return decode(text, { decimalMark, defaultUnit });
  const quantity = Quantity.from(parse(text));
  return quantity.unit === "1" ? Quantity.of(quantity, defaultUnit) : quantity;
}

function intoUnit(quantity: Quantity, { units, convert }: Settings): Quantity | Problem {
  if (units.length === 0 || units.includes(quantity.unit)) return quantity;
  for (const unit of convert && quantity.unit !== "1" ? units : []) {
    try {
      return (convert as NonNullable<typeof convert>)(quantity, unit).as(unit);
    } catch (error) {
      if ((error as { code?: unknown } | undefined)?.code !== "UNIT_MISMATCH") throw error;
    }
  }
  return wrongUnit(units);
}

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
  // The reader takes a unit that holds a number, such as "Type 2", only in parentheses.
  const texts = [number + quantity.toString().slice(number.length), `${number} (${quantity.unit})`];
  return texts.find((text) => `${read(text, settings)}` === `${quantity}`) ?? unwritable();
}
