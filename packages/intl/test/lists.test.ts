import { Q } from "@qty/core";
import { expect, it } from "vitest";
import { QuantityFormat } from "../dist/index.js";
import { loadLocale } from "../dist/load.js";

const en = await loadLocale("en");
const whole = { maximumFractionDigits: 0 };
const height = { usage: "person-height" };

it.each([
  [{}, "-5 USD, -3 EUR", "-$5.00, -€3.00"],
  [{}, "-5 kg, -3 m", "-5 kilograms, -3 meters"],
  [{}, "-5 kg, -3 kg", "-5 kilograms, -3 kilograms"],
  [{}, "-5 °C, -3 °F", "-5 degrees Celsius, -3 degrees Fahrenheit"],
  [{}, "-5 ft, -3 in", "-5 feet, 3 inches"],
  [{}, "-5 ft, 3 in", "-5 feet, +3 inches"],
  [{ unitDisplay: "symbol" }, "-5 EUR/kWh, -3 EUR/MWh", "-€5.00/kWh, -€3.00/MWh"],
  [{ unitDisplay: "symbol" }, "-60 mph, -97 kph", "-60 mph, -97 km/h"],
  [{ unitDisplay: "symbol", usage: "blood-glucose" }, "100 mg/dL", "100 mg/dL"],
  [whole, "1.5 h, 30.2 min", "1.5 hours, 30 minutes"],
  [{ signDisplay: "negative" }, "0 h, -30 min", "-30 minutes"],
  [{ notation: "compact" }, "14343 h, 55 min", "14,343 hours, 55 minutes"],
  [{ minimumIntegerDigits: 2 }, "5 h, 3 min", "05 hours, 03 minutes"],
  [{ usage: "road", notation: "compact" }, "1549.6 mi", "1.5K miles"],
  [{ usage: "weather", unitDisplay: "symbol" }, "20 °C, 25 °C", "68 °F, 77 °F"],
  [{ usage: "default" }, "230 V, -5 USD", "230 volts, -$5.00"],
  [height, "1 m, 80 cm", "5 feet, 11 inches"],
  [{ signDisplay: "always" }, "5 USD, 3 EUR", "+$5.00, +€3.00"],
  [whole, "1.4 kg, 2.6 m", "1 kilogram, 3 meters"],
  [whole, "1 h, 59.7 min", "2 hours"],
  [whole, "1 h, 59.4 min", "1 hour, 59 minutes"],
  [whole, "1 h, 90.2 min", "1 hour, 90 minutes"],
  [whole, "1 d, 2 h, 59.7 min", "1 day, 3 hours"],
  [whole, "-1 d, -23 h, -59.7 min", "-2 days"],
  [whole, "0 h, -59.7 min", "-1 hour"],
  [{ maximumSignificantDigits: 1 }, "14 h, 59 min", "15 hours"],
  [{ fractions: [2] }, "5 ft, 11.9 in", "6 feet"],
  [{ listType: "conjunction" }, "1 h, 2 min, 3 s", "1 hour, 2 minutes, and 3 seconds"],
  // 1.82 m is 5 ft 11.65 in.
  [{ ...height, ...whole, roundingIncrement: 5 }, "1.82 m", "5 feet, 10 inches"],
  [{ ...height, ...whole, roundingIncrement: 5, roundingMode: "ceil" }, "1.82 m", "6 feet"],
  [{ ...height, ...whole, roundingIncrement: 5 }, "6 ft", "6 feet"],
  [{ ...height, fractions: [8] }, "1.82 m", "5 feet, 11⅝ inches"],
  [{ usage: "vehicle", ...whole }, "11.8 in", "1 foot"],
  [{ usage: "vehicle", ...whole }, "-5.2 in", "-5 inches"],
])("with %j writes %s as %s", (options, parts, expected) => {
  expect(new QuantityFormat(en, options).format(parts.split(", ").map((part) => Q(part)))).toBe(expected);
});

it("says that a mass per volume is glucose by its usage", async () => {
  const format = new QuantityFormat(await loadLocale("en-GB"), { usage: "blood-glucose" });
  expect(format.format(Q("100 mg/dL"))).toBe("5.6 millimoles per litre");
  const precise = new QuantityFormat(await loadLocale("en-GB"), { usage: "blood-glucose", maximumFractionDigits: 2 });
  expect(precise.format(Q("100 mg/dL"))).toBe("5.55 millimoles per litre");
});

it.each(["en", "de", "es", "he", "ar-EG", "fa", "ja", "ur"])(
  "writes the text of a list as its parts, in %s",
  async (tag) => {
    const locale = await loadLocale(tag);
    const lists = [0, 1, 2, 8, 11, 99, 100].flatMap((count) => [
      [Q("1 day"), Q(`${count} h`)],
      [Q(`${count} ft`), Q("11 in")],
      [Q(`${-count} ft`), Q("-1 in")],
      [Q(`${count}.0 kg`), Q(`${count} INR`), Q(`${-count} kg`)],
    ]);
    for (const options of [{}, { listType: "conjunction" }, { unitDisplay: "narrow", signDisplay: "always" }, height]) {
      const format = new QuantityFormat(locale, options);
      const fromParts = lists.map((list) =>
        format
          .formatToParts(list)
          .map(({ value }) => value)
          .join(""),
      );
      expect(lists.map(format.format)).toEqual(fromParts);
    }
  },
);
