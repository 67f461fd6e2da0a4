import { Q } from "@qty/core";
import { expect, it } from "vitest";
import { correctFactors } from "../generate/corrections.js";
import { convert, unitSymbol } from "../src/index.js";
import { simpleUnits } from "../src/names/cldr-atoms.js";

it.each([
  ["33 shaku-length", "10 m"],
  ["330 sun", "10 m"],
  ["33000 rin", "10 m"],
  ["4 shaku-cloth", "5 shaku-length"],
  ["11 ken", "20 m"],
  ["33 jo-jp", "100 m"],
  ["1 ri-jp", "12960 shaku-length"],
  ["1 cup-jp", "200 mL"],
  ["1 dessert-spoon", "2 tsp"],
  ["1 dessert-spoon-imperial", "10 mL"],
  ["400 ozt", "12441.39072 g"],
  ["1E19 eV", "1.602176634 J"],
  ["1 Btu", "1055.05585262 J"],
  ["1 Dth", "1 MMBtu"],
  ["1 Dth", "10 therm"],
  ["1 thm", "100 kBTU"],
  ["1 therm-us", "105480400 J"],
  ["9 british-thermal-unit", "9489.1523804 J"],
])("%s is exactly %s", (given, expected) => {
  expect(convert(Q(given), Q(expected).unit).equals(Q(expected))).toBe(true);
});

it("prices dekatherms by the million Btu with nothing left over", () => {
  expect(String(convert(Q("100000 Dth").mul(Q("3.00 USD/MMBtu")), "USD"))).toBe("300000.00 USD");
  expect(["USD/Dth", "thm"].map((unit) => unitSymbol(unit))).toEqual(["USD/Dth", "therm"]);
});

it("stops the build when CLDR has a factor right, or has dropped the unit", () => {
  const corrected = new Map([...simpleUnits()].map(([id, { scale }]) => [id, scale]));
  expect(() => correctFactors(corrected, {})).toThrow(/shaku-length, CLDR now agrees/);
  expect(() => correctFactors(new Map(), {})).toThrow(/no longer has shaku-length/);
});
