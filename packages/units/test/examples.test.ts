import { Q } from "@qty/core";
import { codeOf, shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import {
  add,
  compare,
  convert,
  converter,
  convertToRatio,
  decompose,
  defineUnits,
  describeUnit,
  isCompatible,
  listCategories,
  listKinds,
  listMeasurementSystems,
  listUnits,
  localize,
  measurementSystem,
  measurementSystemsByRegion,
  preferredUnits,
  simplify,
  sub,
  suggestUnits,
  sumIn,
  tryDescribeUnit,
} from "../src/index.js";

it("converts exactly", () => {
  expect(shown(convert(Q("1 ft"), "in"))).toEqual("12 in");
  expect(shown(convert(Q("1500 m"), "km"))).toEqual("1.5 km");
  expect(shown(convert(Q("1.50 km"), "m"))).toEqual("1500.00 m");
  expect(shown(convert(Q("609.6 m"), "foot"))).toEqual("2000.0 foot");
  expect(shown(convert(Q("1 mi³"), "m*m*m"))).toEqual("4168181825.440579584 m*m*m");
  expect(shown(convert(Q("32 °F"), "°C"))).toEqual("0 °C");
  expect(shown(convert(Q("100 fahrenheit"), "celsius"))).toEqual("37.77777777777777777777777778 celsius");
  expect(shown(convert(Q("1 W/°C"), "W/K"))).toEqual("1 W/K");
  expect(shown(convert(Q("35 mpg"), "L/100km", { decimals: 2 }))).toEqual("6.72 L/100km");
  expect(shown(convert(Q("0.25 EUR/kWh"), "EUR/MWh"))).toEqual("250.00 EUR/MWh");
  expect(shown(convert(Q("100 EUR").mul(Q("19 %")), "EUR"))).toEqual("19 EUR");
  expect(shown(convert(Q("10 °C"), "°F", { difference: true }))).toEqual("18 °F");
  expect(codeOf(() => convert(Q("0.25 EUR/kWh"), "kWh/EUR"))).toBe("UNIT_MISMATCH");
  expect(shown(convert(Q("2 GiB"), "MB"))).toEqual("2147.483648 MB");
  expect(shown(converter("lb", "kg")(Q("2 lb")))).toEqual("0.90718474 kg");
  expect(codeOf(() => converter("lb", "kg")(Q("2 oz")))).toBe("UNIT_MISMATCH");
  expect(shown(convertToRatio(Q("1 m"), "ft"))).toEqual({ numerator: 1250n, denominator: 381n });
  expect(codeOf(() => convert(Q("1 foot"), "liter"))).toBe("UNIT_MISMATCH");
  expect(codeOf(() => convert(Q("1 month"), "day"))).toBe("UNIT_MISMATCH");
  expect(shown([isCompatible("foot", "meter"), isCompatible(Q("23 foot"), "liter")])).toEqual([true, false]);
});

it("does math across units", () => {
  expect(shown(add(Q("1 ft"), Q("6 in")))).toEqual("1.5 ft");
  expect(shown(sub(Q("1 kg"), Q("250 g")))).toEqual("0.75 kg");
  expect(shown(sumIn("yd", [Q("1 ft"), Q("1 ft"), Q("1 ft")]))).toEqual("1 yd");
  expect(shown(compare(Q("1 m"), Q("3.280839895013123359580052493 ft")))).toEqual(1);
  expect(codeOf(() => add(Q("20 °C"), Q("5 °F")))).toBe("AMBIGUOUS");
  expect(shown(simplify(Q("3690 Wh").mul(Q("0.25 EUR/kWh"))))).toEqual("0.9225 EUR");
  expect(shown(decompose(Q("10.3 foot"), ["foot", "inch"]))).toEqual(["10 foot", "3.6 inch"]);
  expect(shown(decompose(Q("1111 cm"), ["km", "m", "cm", "mm"]))).toEqual(["11 m", "11 cm"]);
  expect(shown(decompose(Q("1.9999 ft"), ["ft", "in"], { decimals: 0 }))).toEqual(["2 ft"]);
  expect(shown(decompose(Q("-90 min"), ["h", "min"]))).toEqual(["-1 h", "-30 min"]);
  expect(shown(decompose(Q("0 m"), ["ft", "in"]))).toEqual(["0 ft"]);
});

it("follows regional preferences", () => {
  expect(shown(localize(Q("1.83 m"), { region: "US", usage: "person-height" }))).toEqual([
    "6 foot",
    "0.04724409448818897637795275591 inch",
  ]);
  expect(shown(localize(Q("100 m"), { locale: "en-US", usage: "road", round: true }))).toEqual(["350 foot"]);
  expect(shown(localize(Q("68 °F"), { locale: "en-US-u-mu-celsius" }))).toEqual(["20 celsius"]);
  expect(shown(preferredUnits(Q("70 kg"), { locale: "en-GB", usage: "person" }))).toEqual(["stone", "pound"]);
});

it("describes and lists units", () => {
  expect(shown(describeUnit("km²").id)).toEqual("square-kilometer");
  expect(shown(describeUnit("square_kilometer").baseUnit)).toEqual("square-meter");
  expect(shown(describeUnit("kilowatt hour").category)).toEqual("energy");
  expect(shown([describeUnit("volt").category, describeUnit("volt").kind])).toEqual(["electric", "voltage"]);
  expect(shown(describeUnit("foot").systems)).toEqual(["uksystem", "ussystem"]);
  expect(shown(describeUnit("meter").usages.includes("person-height"))).toEqual(true);
  expect(codeOf(() => describeUnit("square_table"))).toBe("UNKNOWN_UNIT");
  expect(shown(tryDescribeUnit("gadzoots").ok)).toEqual(false);
  expect(shown(listUnits({ category: "acceleration" }))).toEqual(["g-force", "meter-per-square-second"]);
  expect(shown(listUnits({ system: "uksystem" }).includes("yard"))).toEqual(true);
  expect(shown(listUnits({ compatibleWith: "foot" }).includes("furlong"))).toEqual(true);
  expect(shown(listCategories().includes("torque"))).toEqual(true);
  expect(shown(listKinds().find((k) => k.kind === "area").baseUnit)).toEqual("square-meter");
  expect(
    shown(
      listKinds()
        .find((k) => k.kind === "speed")
        .usages.includes("wind"),
    ),
  ).toEqual(true);
  expect(shown(listMeasurementSystems().map((s) => s.id))).toEqual(["metric", "si", "uksystem", "ussystem"]);
  expect(shown(measurementSystem({ locale: "en" }))).toEqual("ussystem");
  expect(shown(measurementSystem({ locale: "en-AU-u-ms-ussystem" }))).toEqual("ussystem");
  expect(shown(measurementSystem({ region: "GB" }))).toEqual("uksystem");
  expect(shown(measurementSystem({ region: "US" }, "temperature"))).toEqual("ussystem");
  expect(shown(measurementSystem({ region: "GB" }, "temperature"))).toEqual("uksystem");
  expect(codeOf(() => measurementSystem({ region: "GB" }, "volume"))).toBe("INVALID_OPTION");
  expect(shown(measurementSystem({ locale: "en-AU" }, "paperSize"))).toEqual("a4");
  expect(shown(measurementSystemsByRegion().KE)).toEqual({ default: "metric", paperSize: "a4", temperature: "metric" });
  expect(shown(suggestUnits("meter")[0])).toEqual({ unit: "meter", score: 1 });
  expect(shown(suggestUnits("kilomter")[0].unit)).toEqual("kilometer");
  expect(shown(suggestUnits("zippity"))).toEqual([]);
});

it("converts custom units", () => {
  const shop = defineUnits({ ct: "0.01 EUR", pallet: "40 crate", crate: "12 banana", pack: "750 g" });
  expect(shown(shop.convert(Q("2 pallet"), "banana"))).toEqual("960 banana");
  expect(shown(shop.convert(Q("3690 Wh").mul(Q("12.92 ct/kWh")), "EUR"))).toEqual("0.476748 EUR");
  expect(shown(shop.convert(Q("3 kg"), "pack"))).toEqual("4 pack");
  expect(shown(shop.define({ month: "730 hour" }).convert(Q("1 month"), "hour"))).toEqual("730 hour");
});
