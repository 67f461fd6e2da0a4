import { Quantity } from "@qty/core";
import { printFigures } from "@qty/tooling/figures";
import { describeShared, jsonLines } from "@qty/tooling/shared-data";
import { describeUnit, listUnits, localize } from "@qty/units";
import { expect, it } from "vitest";
import { grammaticalGender, QuantityFormat } from "../dist/index.js";
import { loadLocale } from "../dist/load.js";

async function formatRows(rows) {
  const results = [];
  for (const row of rows) {
    const locale = await loadLocale(row.locale);
    const input =
      row.parts?.map((part, index) => Quantity.of(part, row.unit.split("-and-")[index])) ??
      Quantity.of(row.value, row.unit);
    const format = new QuantityFormat(locale, { unitDisplay: row.style, case: row.case, usage: row.usage });
    results.push({
      ...row,
      input,
      actual: format.format(input),
      actualGender: grammaticalGender(row.parts ? "1" : row.unit, locale),
    });
  }
  return results;
}

/** Prints how the rows that differ fall into `classes`, and fails on any that fits none. */
function accountFor(title, rows, classes) {
  const different = rows.filter((row) => row.actual !== row.expected);
  const classOf = (row) => Object.keys(classes).find((name) => classes[name](row));
  expect(different.filter((row) => !classOf(row))).toEqual([]);
  const counts = Object.keys(classes).map(
    (name) => `  ${different.filter((row) => classOf(row) === name).length} ${name}\n`,
  );
  printFigures(`${title}: ${rows.length - different.length} of ${rows.length} agree\n${counts.join("")}`);
  return 1 - different.length / rows.length;
}

describeShared("conformance/icu-format.jsonl", (text) => {
  const formatted = formatRows(jsonLines(text));
  const translated = new Set(listUnits());
  const factorsOf = (row) => describeUnit(row.unit).factors;

  it("agrees on every simple unit", async () => {
    expect(
      accountFor(
        "Simple units",
        (await formatted).filter((row) => row.kind === "simple"),
        {},
      ),
    ).toBe(1);
  });

  it("agrees on every gender", async () => {
    const rows = (await formatted).filter((row) => row.gender);
    expect(rows.length).toBeGreaterThan(1000);
    expect(rows.filter((row) => row.actualGender !== row.gender)).toEqual([]);
  });

  it("agrees on 97% of compounds, once those where ICU leaves a noun nominative after a power word are set aside", async () => {
    const compounds = (await formatted).filter((row) => row.kind !== "simple");
    const hasPowerFault = (row) =>
      row.actual !== row.expected &&
      row.case &&
      row.case !== "nominative" &&
      factorsOf(row).some(({ power }) => power > 1);
    const rows = compounds.filter((row) => !hasPowerFault(row));
    printFigures(`Set aside for ICU's fault with power words: ${compounds.length - rows.length}\n`);
    const share = accountFor("Compound units", rows, {
      "ICU lower-cases a noun after a separate power word": (row) =>
        row.actual.toLowerCase() === row.expected.toLowerCase(),
      "ICU takes the space after the number from another pattern": (row) =>
        row.actual.replace(/\s/g, "") === row.expected.replace(/\s/g, ""),
      "ICU rebuilds a factor that has a ready-made name": (row) =>
        factorsOf(row).some(({ unit, prefix = "", power }) => {
          const word = ["", "square-", "cubic-"][Math.abs(power) - 1];
          return (prefix && translated.has(prefix + unit)) || (word && translated.has(word + prefix + unit));
        }),
      "ICU composes a multiple of a ready-made name": (row) =>
        /^(?:hour-[a-z]*ampere|[a-z]*watt-hour|[a-z]*newton-meter)$/.test(row.unit),
      "ICU writes a divisor as it does another unit": (row) =>
        row.style !== "long" &&
        /per-(?:[a-z]+-)*(?:day|week|month|year|minute)\b/.test(row.unit) &&
        row.actual.length > row.expected.length,
      "ICU writes a multiple of the tonne as another unit": (row) =>
        row.style === "narrow" && /.tonne$/.test(row.unit) && row.kind === "prefixed",
      "ICU's power word does not agree with its noun": (row) =>
        row.kind === "power" &&
        ["it", "pt-PT"].includes(row.locale) &&
        row.actual.slice(0, -2) === row.expected.slice(0, -2),
    });
    expect(share).toBeGreaterThanOrEqual(0.97);
  });
});

describeShared("conformance/icu-mixed.jsonl", (text) => {
  const formatted = formatRows(jsonLines(text));

  it("agrees on every mixed unit", async () => {
    expect(
      accountFor(
        "Mixed units",
        (await formatted).filter((row) => row.kind === "mixed"),
        {},
      ),
    ).toBe(1);
  });

  it("agrees on 96% of usages", async () => {
    const lastPart = (row, options) => localize(row.input, { locale: row.locale, usage: row.usage, ...options }).at(-1);
    const isMixed = (row) => row.outputUnit.includes("-and-");
    const share = accountFor(
      "Usages",
      (await formatted).filter((row) => row.kind === "usage"),
      {
        "a tie, which ICU rounds to even or through a float": (row) =>
          !lastPart(row, { round: true }).equals(lastPart(row, { round: true, roundingMode: "halfTrunc" })),
        "ICU prints a zero part": (row) =>
          isMixed(row) && !row.outputUnit.endsWith(`-and-${lastPart(row, { round: true }).unit}`),
        "ICU gives the last part two digits, where ours is whole": (row) =>
          isMixed(row) && lastPart(row).toNumber() < 10,
      },
    );
    expect(share).toBeGreaterThanOrEqual(0.96);
  });
});
