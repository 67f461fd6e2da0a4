import { Q } from "@qty/core";
import { codeOf } from "@qty/tooling/expectations";
import { describeShared } from "@qty/tooling/shared-data";
import { parse } from "csv-parse/sync";
import { expect, it } from "vitest";
import { keyOfUnit } from "../src/meaning.js";
import { COUNTS, PACKAGES } from "../src/unece/counts.js";
import { fromUnece, toUnece } from "../src/unece/index.js";
import { entriesOf } from "../src/unece/lookup.js";
import { DEPRECATED, MEASURES, SYNONYMS } from "../src/unece/measures.js";
import { REC20_DIFFERENCES, REC20_QUDT_DIFFERENCES } from "./differences.js";
import { isNear, qudtRows, sizeInSi, units } from "./sizes.js";

const mapped = new Map(entriesOf(MEASURES, COUNTS, PACKAGES, SYNONYMS, DEPRECATED));
const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
const plain = (text) =>
  text.replace(
    /[⁰¹²³⁴-⁹⁻]+/g,
    (raised) => `^${[...raised].map((char) => "0123456789-"[SUPERSCRIPTS.indexOf(char)]).join("")}`,
  );

/** A printed factor such as `1,055 056 x 10³ J`, in SI, with the error that its last digit allows. Some lost their raised digits. */
function readFactor(text) {
  const [, digits = "1", power = "0", unit] = /^(?!10\^)([\d\s,.]*\d)?\s*(?:[x×] ?)?(?:10\^(-?\d+))?\s*(.*)$/.exec(
    plain(text)
      .replace(/\s/g, " ")
      .replace(/(^|[x×] )10(?=-\d|[1-9])/, (_, sign) => `${sign}10^`)
      .replace(/^10\^/, "1 x 10^")
      .replace("5/9", "0,555 555 6")
      .replace("/(10^-3 x kg)", "/g")
      .replace("W m", "W x m"),
  );
  const mantissa = digits.replace(/\s/g, "").replace(",", ".");
  const size = sizeInSi(
    unit
      .replace(/\s*[x×·]\s+/g, "*")
      .replace(/^\//, "1/")
      .replace(/^\*/, "")
      .trim() || "1",
  );
  const significant = mantissa.replace(/^[0.]+|\./g, "");
  return (
    size && {
      ...size,
      size: size.size * Number(`${mantissa}e${power}`),
      tolerance: significant.length > 2 ? 1.01 / Number(significant) : 1e-9,
    }
  );
}

describeShared("conformance/codes/rec20.csv", (text) => {
  const rows = new Map(parse(text, { columns: true }).map((row) => [row.CommonCode, row]));

  it("maps some hundreds of codes, and writes only those in force", () => {
    const codes = entriesOf(MEASURES, COUNTS, SYNONYMS).map(([code]) => code);
    expect(codes.filter((code) => !rows.has(code) || /[XD]/.test(rows.get(code).Status))).toEqual([]);
    expect(codes.length).toBeGreaterThan(600);
  });

  it("has the printed size of each code, but for the differences that are explained", () => {
    const compared = [...mapped].flatMap(([code, unit]) => {
      const factor = rows.get(code)?.ConversionFactor;
      if (!factor) return [];
      const [ours, printed] = [sizeInSi(unit), readFactor(factor)];
      const agrees =
        ours && printed && ours.powers === printed.powers && isNear(ours.size, printed.size, printed.tolerance);
      return [[code, agrees]];
    });
    expect(compared.length).toBeGreaterThan(450);
    expect(
      compared
        .filter(([, agrees]) => !agrees)
        .map(([code]) => code)
        .sort(),
    ).toEqual(Object.values(REC20_DIFFERENCES).flat().sort());
  });
});

describeShared("conformance/codes/qudt-crosswalk.tsv", (text) => {
  it("has QUDT's size of each code, but for the differences that are explained", () => {
    const compared = qudtRows(text).flatMap((row) =>
      row.rec20.split(/[ ,|]/).flatMap((code) => {
        const ours = mapped.has(code) && row.size !== 0 && sizeInSi(mapped.get(code));
        if (!ours) return [];
        const agrees = ours.powers === row.powers && isNear(ours.size, row.size, 1e-6);
        return [[code, agrees]];
      }),
    );
    expect(compared.length).toBeGreaterThan(450);
    const differing = new Set(compared.filter(([, agrees]) => !agrees).map(([code]) => code));
    expect([...differing].sort()).toEqual(Object.values(REC20_QUDT_DIFFERENCES).flat().sort());
  });
});

it("takes each code back out as it came, and a synonym as the same unit", () => {
  const own = entriesOf(MEASURES, COUNTS, PACKAGES).map(([code]) => code);
  expect(mapped.size).toBe(own.length + entriesOf(SYNONYMS, DEPRECATED).length);
  expect(own.map((code) => toUnece(fromUnece("1", code)).code)).toEqual(own);
  expect(new Set(own.map((code) => keyOfUnit(mapped.get(code)))).size).toBe(own.length);
  for (const [code] of entriesOf(SYNONYMS)) {
    const amount = fromUnece(1, code);
    expect(units.compare(amount, fromUnece(1, toUnece(amount).code)), code).toBe(0);
  }
});

it("maps each measure to a known unit, and no count or package to a measure", () => {
  expect(
    entriesOf(MEASURES, SYNONYMS)
      .filter(([, unit]) => !units.tryDescribeUnit(unit).ok)
      .map(([code]) => code),
  ).toEqual(["2N", "DBM", "DBW"]);
  const isCount = (unit) =>
    ["item", "1", "item*d", "item*wk", "item*mo"].some((count) => units.isCompatible(unit, count));
  expect(entriesOf(COUNTS, PACKAGES).filter(([, unit]) => units.tryDescribeUnit(unit).ok && !isCount(unit))).toEqual(
    [],
  );
});

it.each([
  ["kilowatt hours", "KWH"],
  ["kW*h", "KWH"],
  ["m3", "MTQ"],
  ["cc", "CMQ"],
  ["m*m", "MTK"],
  ["Nm", "NU"],
  ["kph", "KMH"],
  ["kVArh", "K3"],
  ["pcs", "H87"],
  ["boxes", "XBX"],
  ["pallets", "XPX"],
  ["Litres", "LTR"],
  ["GB", "E34"],
  ["mg/kg", "NA"],
])("finds the code of %s", (unit, code) => expect(toUnece(Q(`42E1 ${unit}`))).toEqual({ value: "420", code }));

it("takes a pack of five for one pack, and a dozen packs for twelve", () => {
  expect(units.isCompatible(fromUnece(1, "P5"), fromUnece(1, "NMP"))).toBe(false);
  expect(String(units.convert(fromUnece(1, "DZP"), "pack"))).toBe("12 pack");
});

it("keeps a code apart from the symbol that it looks like", () => {
  expect(["GB", "KW", "PS", "KT"].map((code) => fromUnece("1.50", code).toString())).toEqual([
    "1.50 gal/d",
    "1.50 kg/mm",
    "1.50 psi",
    "1.50 kit",
  ]);
});

it.each([
  ["UNKNOWN_UNIT", () => toUnece(Q("3 banana"))],
  ["UNKNOWN_UNIT", () => toUnece(Q("3 EUR/kWh"))],
  ["UNKNOWN_UNIT", () => toUnece(Q("3 (7 kg)"))],
  ["UNKNOWN_UNIT", () => toUnece(Q("3 british-thermal-unit"))],
  ["UNKNOWN_UNIT", () => fromUnece(1, "kgm")],
  ["UNKNOWN_UNIT", () => fromUnece(1, "constructor")],
  ["INVALID_UNIT", () => fromUnece(1, undefined)],
  ["INVALID_NUMBER", () => fromUnece("1,5", "KGM")],
  ["INVALID_OPERATION", () => toUnece("1 kg")],
])("is %s for %s", (code, action) => expect(codeOf(action)).toBe(code));
