import { Quantity } from "@qty/core";
import { QuantityFormat, QuantityParser } from "@qty/intl";
import { loadLocale } from "@qty/intl/load";
import { flat, measurements } from "./inputs.js";
import { printRatios, printTimes, ratio } from "./report.js";
import { over, race, type Times } from "./timing.js";

export async function benchLanguages(): Promise<void> {
  const texts = measurements();
  const quantities = texts.map((text) => Quantity.of(text, "km"));
  // Intl gets floats, its fastest input.
  const floats = texts.map(Number);
  const intlOptions = { style: "unit", unit: "kilometer", unitDisplay: "long" } as const;
  const formatting: Record<string, Times> = {};
  const others: Record<string, Times> = {};
  for (const tag of ["en", "de", "ru"]) {
    const locale = await loadLocale(tag);
    const [format, intl] = [new QuantityFormat(locale), new Intl.NumberFormat(tag, intlOptions)];
    formatting[`format, ${tag}`] = await race({
      Qty: over(quantities, format.format),
      "Intl.NumberFormat": over(floats, intl.format),
    });
    if (tag !== "de") continue;
    others["construct and format once, de"] = await race({
      Qty: over(quantities.slice(0, 100), (quantity) => new QuantityFormat(locale).format(quantity)),
      "Intl.NumberFormat": over(floats.slice(0, 100), (value) => new Intl.NumberFormat(tag, intlOptions).format(value)),
    });
    const written = quantities.map((quantity) => flat(format.format(quantity)));
    others["construct and parse once, de"] = await race({
      Qty: over(written.slice(0, 100), (text) => new QuantityParser(locale).parse(text)),
    });
  }
  printTimes("Languages, ns", { ...formatting, ...others });
  printRatios(
    "Speed of Qty",
    Object.entries(formatting).map(([label, times]) => ({
      label: `${label}, against Intl`,
      value: ratio(times, "Intl.NumberFormat", "Qty"),
      target: "1.3x, aim 3x",
    })),
  );
}
