// The one schema that both the browser and the server check a line with.
import { Quantity } from "@qty/core";
import { decode, tryDecode } from "@qty/format";
import { type QuantityLocale, QuantityParser } from "@qty/intl";
import { simplify } from "@qty/units";
import * as z from "@qty/zod";

export interface Line {
  readonly item: string;
  readonly quantity: Quantity;
  readonly price: Quantity;
  readonly amount: Quantity;
}

/** The first message for each field. */
export type FieldErrors = Record<string, string>;

const CURRENCY_SIGNS: Record<string, string> = { $: "USD", "€": "EUR", "£": "GBP" };

/** Tries the language's own unit names first. Any other unit is free-form, and the language only settles `1.234`. */
function readerFor(locale: QuantityLocale): (text: string) => Quantity {
  const parser = new QuantityParser(locale);
  const decimalMark = new Intl.NumberFormat(locale.tag).format(0.5).includes(",") ? "," : ".";
  return (text) => {
    const named = parser.tryParse(text);
    if (named.ok) return named.value;
    const marked = tryDecode(text, { decimalMark });
    const { value, unit } = marked.ok ? marked.value : decode(text);
    return Quantity.of(
      value,
      unit.replace(/^[$€£](?=\/|$)/, (sign) => CURRENCY_SIGNS[sign] as string),
    );
  };
}

export function lineSchema(locale: QuantityLocale): z.ZodType<Line> {
  // The limits are those of the columns.
  const field = z
    .quantity({ parse: readerFor(locale) })
    .maxDecimals(12)
    .refine(
      (value) => value.exponent >= -12 && Quantity.of(value.abs().value).lt(Quantity.of("1E15")),
      "This is too long or too large",
    );
  const item = z
    .string()
    .trim()
    .min(1, "This field is required")
    .max(80, "Use at most 80 characters")
    .regex(/^[^\p{Cc}\p{Cs}]*$/u, "Use plain text");
  return z.object({ item, quantity: field, price: field }).transform((line, context) => {
    const amount = amountOf(line.quantity, line.price);
    if (amount) return { ...line, amount };
    const per = line.quantity.unit === "1" ? "" : `/${line.quantity.unit}`;
    context.addIssue({
      code: "custom",
      path: ["price"],
      message: `Enter a price that fits the quantity, such as 2 EUR${per}`,
    });
    return z.NEVER;
  });
}

/** The product, if it is an amount of money that fits its column. */
function amountOf(quantity: Quantity, price: Quantity): Quantity | undefined {
  try {
    const amount = simplify(quantity.mul(price));
    return Intl.supportedValuesOf("currency").includes(amount.unit) && Math.abs(amount.toNumber()) < 1e34
      ? amount
      : undefined;
  } catch {
    // A unit or a product past Qty's limits.
    return undefined;
  }
}

export function fieldErrors(error: z.ZodError): FieldErrors {
  return Object.fromEntries(error.issues.toReversed().map((issue) => [String(issue.path[0]), issue.message]));
}
