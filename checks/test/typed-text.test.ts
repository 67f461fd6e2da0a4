import { Q, Quantity } from "@qty/core";
import { tryDecode } from "@qty/format";
import { QuantityParser } from "@qty/intl";
import { loadLocale } from "@qty/intl/load";
import en from "@qty/intl/locales/en";
import { sameAmountBy } from "@qty/tooling/amounts";
import { printFigures } from "@qty/tooling/figures";
import { describeShared, jsonLines } from "@qty/tooling/shared-data";
import { compare, isCompatible, tryConvert } from "@qty/units";
import { expect, it } from "vitest";

const isSameAmount = sameAmountBy(compare);
const english = new QuantityParser(en);

describeShared("conformance/typed.tsv", (text) => {
  const rows = text.trim().split("\n").slice(1);
  it.each(rows.map((row) => row.split("\t")))("%s: %s must %s", async (reader, typed, verdict, means, only) => {
    const options = { only: only ? [only] : undefined };
    const result =
      reader === "decode" ? tryDecode(typed) : new QuantityParser(await loadLocale(reader), options).tryParse(typed);
    const outcome = !result.ok ? "refuse" : means && isSameAmount(result.value, Q(means)) ? "read" : `${result.value}`;
    expect(verdict === "either" ? ["read", "refuse"] : [verdict]).toContain(outcome);
  });
});

/** The samples' figures are floats, some of them rounded. */
function isNear(quantity, value, unit, tolerance = 1e-9) {
  const converted = tryConvert(quantity, unit);
  return converted.ok && Math.abs(converted.value.toNumber() - value) <= tolerance * Math.abs(value);
}

/** Prints the counts of a sample file, and fails on a misreading that has no excuse. Returns the share that is read. */
function judge(title, rows, isRight, excuses = {}) {
  const read = rows.flatMap((row) => {
    const result = english.tryParse(row.text);
    return result.ok ? { ...row, quantity: result.value } : [];
  });
  const wrong = read.filter((row) => !isRight(row));
  const excuseOf = (row) => Object.keys(excuses).find((name) => excuses[name].test(row.text));
  const notes = Object.keys(excuses).map(
    (name) => `  ${wrong.filter((row) => excuseOf(row) === name).length} ${name}\n`,
  );
  const right = read.length - wrong.length;
  printFigures(
    `${title}: of ${rows.length}, ${right} read rightly, ${rows.length - read.length} refused, ${wrong.length} read otherwise\n${notes.join("")}`,
  );
  expect(wrong.filter((row) => !excuseOf(row)).map((row) => [row.text, `${row.quantity}`])).toEqual([]);
  return right / rows.length;
}

describeShared("samples/typed/recipes.jsonl", (text) => {
  it("reads 96% of recipe measures", () => {
    const isRight = ({ quantity, amount, unit }) => isNear(quantity, amount, unit);
    const excuses = { "a lone t or TB meant as a spoon": /\p{N} ?(?:t|TB)$/u };
    expect(judge("Recipes", jsonLines(text), isRight, excuses)).toBeGreaterThanOrEqual(0.96);
  });
});

for (const [file, least] of [
  ["off-quantity", 0.8],
  ["off-serving", 0.1],
]) {
  describeShared(`samples/typed/${file}.jsonl`, (text) => {
    it("misreads no food label", () => {
      // The database gives a bare number no weight, and rounds its fluid ounce.
      const isRight = ({ quantity, oracle, text: typed }) =>
        quantity.unit === "1"
          ? typed === quantity.value
          : ["g", "mL"].some((unit) => isNear(quantity, Number(oracle), unit, 1e-5));
      expect(judge(`Open Food Facts, ${file}`, jsonLines(text), isRight)).toBeGreaterThan(least);
    });
  });
}

describeShared("samples/typed/azure.jsonl", (text) => {
  it("misreads no pricing unit", () => {
    const isRight = ({ quantity, block, unit }) =>
      isSameAmount(
        quantity,
        Quantity.of(block, unit.replace(/^Units/, "1").replace(/B (?=Hours|Minutes|Seconds)/, "B*")),
      );
    const excuses = { "Gb, the gigabit, meant as a gigabyte": /^1 Gb$/ };
    expect(judge("Azure", jsonLines(text), isRight, excuses)).toBeGreaterThan(0.3);
  });
});

describeShared("samples/typed/home-assistant.jsonl", (text) => {
  /** A unit of each class, and more where the class holds several kinds. */
  const CLASSES = {
    ...{ ApparentPower: "W", Power: "W", Energy: "J", EnergyDistance: "J/m m/J", ElectricCurrent: "A" },
    ...{ ElectricPotential: "V", Temperature: "K", Time: "s yr", Length: "m", Frequency: "Hz", Pressure: "Pa" },
    ...{ Volume: "L", VolumeFlowRate: "L/s", Area: "m²", Mass: "g", Conductivity: "S/m", Irradiance: "W/m²" },
    ...{ VolumetricFlux: "m/s", PrecipitationDepth: "m", BloodGlucose: "g/L mol/L", Speed: "m/s", Information: "B" },
    ...{ DataRate: "B/s", Other: "deg lx % rpm g/L" },
  };

  it("reads each unit within its class, and as convert does where convert knows it", () => {
    const rows = jsonLines(text).map((row) => ({ ...row, text: `5 ${row.unit}` }));
    const fits = (unit, row) => CLASSES[row.class]?.split(" ").some((other) => isCompatible(unit, other));
    const isRight = (row) =>
      fits(row.quantity, row) && (!fits(row.unit, row) || isSameAmount(row.quantity, Q(row.text)));
    const excuses = { "m and w, the metre and the watt, meant as months and weeks": /^5 [mw]$/ };
    expect(judge("Home Assistant", rows, isRight, excuses)).toBeGreaterThan(0.9);
  });
});
