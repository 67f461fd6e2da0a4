// Runs unchanged in Node and in a browser, and gives all that the two must agree on.
import { Q } from "@qty/core";
import { QuantityField, QuantityFormat, QuantityParser } from "../dist/index.js";
import { loadLocale } from "../dist/load.js";

const WRITTEN = [
  ["1250 kg", {}],
  ["1.250 kg", {}],
  ["-1234567.89 kg", {}],
  ["1250 kg", { unitDisplay: "short" }],
  ["0.00125 kg", { notation: "scientific" }],
  ["1200000000 kg", { notation: "compact", compactDisplay: "long" }],
  ["1250.00 USD", {}],
  ["-1234567.89 EUR", {}],
  ["-1250.00 USD", { currencySign: "accounting" }],
  ["1.250 KWD", { currencyDisplay: "code" }],
  ["1250000.00 USD", { notation: "compact" }],
];
const RANGES = [
  ["1.250 kg", "1250 kg"],
  ["3.00 EUR", "1250.00 EUR"],
];
const TYPED = ["1,250 kg", "1.250 kg", "1 250,5 kg", "1,250.5 kg", "-1,5 kg", "$5", "5 kr", "€1,250", "1.250 USD"];

function outcomeOf({ ok, value, error }) {
  if (!ok) return error.code;
  return Array.isArray(value) ? value.join("..") : `${value}`;
}

export async function samplesOf(tag) {
  const locale = await loadLocale(tag);
  const [parser, field] = [new QuantityParser(locale), new QuantityField(locale)];
  const read = (text) => ({ text, parser: outcomeOf(parser.tryParse(text)), field: outcomeOf(field.tryParse(text)) });
  const formatWith = (options) => new QuantityFormat(locale, { unitDisplay: "symbol", ...options });
  const partsOf = (amount, options) => formatWith(options).formatToParts(Q(amount));
  const signOf = (currencyDisplay) => (code) =>
    partsOf(`1 ${code}`, { currencyDisplay }).find(({ type }) => type === "currency").value;
  return {
    parts: partsOf("-1234567890.5", {}),
    signs: { usual: ["USD", "NZD", "ISK"].map(signOf("symbol")), narrow: ["USD", "NZD"].map(signOf("narrowSymbol")) },
    // The name may differ, as it comes from the runtime.
    named: partsOf("-1234567.89 JPY", { currencyDisplay: "name" }).filter(({ type }) => !/currency|literal/.test(type)),
    written: WRITTEN.map(([amount, options]) => ({ amount, ...read(formatWith(options).format(Q(amount))) })),
    ranges: RANGES.map(([start, end]) => {
      const text = formatWith({}).formatRange(Q(start), Q(end));
      return { start, end, text, parser: outcomeOf(parser.tryParseRange(text)) };
    }),
    typed: TYPED.map(read),
    edited: new QuantityField(locale, { unit: "kg" }).format(Q("-1250.125 kg")),
  };
}
