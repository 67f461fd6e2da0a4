import { codeOf, shown } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { listMeasurementSystems, measurementSystem, measurementSystemsByRegion } from "../src/index.js";

it("gives the measurement systems of a region", () => {
  expect(shown(listMeasurementSystems().map((s) => s.id))).toEqual(["metric", "si", "uksystem", "ussystem"]);
  expect(shown(measurementSystem({ locale: "en" }))).toEqual("ussystem");
  expect(shown(measurementSystem({ locale: "en-AU-u-ms-ussystem" }))).toEqual("ussystem");
  expect(shown(measurementSystem({ region: "GB" }))).toEqual("uksystem");
  expect(shown(measurementSystem({ region: "US" }, "temperature"))).toEqual("ussystem");
  expect(shown(measurementSystem({ region: "GB" }, "temperature"))).toEqual("uksystem");
  expect(codeOf(() => measurementSystem({ region: "GB" }, "volume"))).toBe("INVALID_OPTION");
  expect(shown(measurementSystem({ locale: "en-AU" }, "paperSize"))).toEqual("a4");
  expect(shown(measurementSystemsByRegion().KE)).toEqual({ default: "metric", paperSize: "a4", temperature: "metric" });
});

it("knows the exceptions to a region's system", () => {
  expect(
    ["default", "temperature", "paperSize"].map((purpose) => measurementSystem({ region: "PR" }, purpose)),
  ).toEqual(["metric", "ussystem", "us-letter"]);
});
