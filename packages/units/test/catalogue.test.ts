import { codeOf, shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { describeUnit, listCategories, listKinds, listUnits, suggestUnits, tryDescribeUnit } from "../src/index.js";

it("describes, lists and suggests units", () => {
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
  expect(shown(suggestUnits("meter")[0])).toEqual({ unit: "meter", score: 1 });
  expect(shown(suggestUnits("kilomter")[0].unit)).toEqual("kilometer");
  expect(shown(suggestUnits("zippity"))).toEqual([]);
});
