// What an editor shows for the built packages: completions, and the errors of `@qty/units/strict`.

import { join } from "node:path";
import { sweep } from "@qty/tooling/sweeps";
import { defineUnits, isCompatible, listSymbols, listUnits } from "@qty/units";
import * as strict from "@qty/units/strict";
import ts from "typescript";
import { expect, it } from "vitest";
import { ROOT } from "../src/workspace.js";

const FILE = join(ROOT, "checks/generated/editor.ts");

function open(text) {
  const options = { strict: true, module: ts.ModuleKind.NodeNext, skipLibCheck: true, types: [] };
  const readFile = (path) => (path === FILE ? text : ts.sys.readFile(path));
  return ts.createLanguageService({
    ...ts.sys,
    readFile,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getScriptFileNames: () => [FILE],
    getScriptVersion: () => "1",
    getScriptSnapshot: (path) =>
      readFile(path) === undefined ? undefined : ts.ScriptSnapshot.fromString(readFile(path)),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
}

const UNIT_CALLS = `Quantity.of(1, ""); Quantity.fromParts(1, 0, ""); q.as(""); q.is(""); q.convertUnit("", 3)
  units.convert(q, ""); units.tryConvert(q, ""); units.converter("", "m"); units.converter("m", "")
  units.convertToRatio(q, ""); units.isCompatible(q, ""); units.sumIn("", []); units.decompose(q, [""])
  units.toBest(q, { units: [""] }); units.describeUnit(""); units.tryDescribeUnit(""); units.unitSymbol("")
  units.listUnits({ compatibleWith: "" }); units.defineUnits({}).convert(q, ""); strict.convert(q, "")
  strict.converter("", "m"); intl.unitDisplayName("", en); intl.grammaticalGender("", en)
  new intl.QuantityParser(en, { only: [""] }); strict.toBest(q, { units: [""] }); strict.decompose(q, [""]); decode("1", { defaultUnit: "" }); z.quantity({ unit: "" })
  new intl.QuantityField(en, { unit: "" }); useQuantityField({ locale: en, unit: [""] })
  decimalColumn("weight", { digits: [9, 3], unit: "" })`.split(/[;\n]\s*/);
const USAGE_CALLS = [
  'units.localize(q, { usage: "" })',
  'units.preferredUnits(q, { usage: "" })',
  'new intl.QuantityFormat(en, { usage: "" })',
];
const PRELUDE = `import { Q, Quantity } from "@qty/core"; import { decode } from "@qty/format"; import * as z from "@qty/zod";
  import { useQuantityField } from "@qty/react";
  import * as intl from "@qty/intl"; import en from "@qty/intl/locales/en"; import { decimalColumn } from "@qty/prisma";
  import * as units from "@qty/units"; import * as strict from "@qty/units/strict"; declare const q: Quantity;\n`;

it("offers the known names wherever a unit or a usage is taken, and takes any string", { timeout: 120_000 }, () => {
  const text = PRELUDE + [...UNIT_CALLS, ...USAGE_CALLS].join(";\n");
  const editor = open(text);
  const lacks = (names) => (call) => {
    const entries = editor.getCompletionsAtPosition(FILE, text.indexOf(call) + call.indexOf('""') + 1, {})?.entries;
    return !names.every((name) => entries?.some((entry) => entry.name === name));
  };
  expect(UNIT_CALLS.filter(lacks(["kWh", "kilometer-per-hour"]))).toEqual([]);
  expect(USAGE_CALLS.filter(lacks(["person-height", "road"]))).toEqual([]);
  expect(editor.getSemanticDiagnostics(FILE).map(({ messageText }) => messageText)).toEqual([]);
});

it.each(["Q", "d"])("points to Quantity.of when %s is given a unit", (name) => {
  const errors = open(`import { ${name} } from "@qty/core"; ${name}("5", "kg");`).getSemanticDiagnostics(FILE);
  expect(ts.flattenDiagnosticMessageText(errors[0]?.messageText, "\n")).toContain("use Quantity.of(value, unit)");
});

/** The pairs for which a strict `converter` does not compile. */
function refused(pairs) {
  const text = `import { converter } from "@qty/units/strict";\n${pairs.map((pair) => `converter(${JSON.stringify(pair).slice(1, -1)});`).join("\n")}`;
  const lines = open(text)
    .getSemanticDiagnostics(FILE)
    .map(({ file, start }) => file.getLineAndCharacterOfPosition(start).line - 1);
  return pairs.filter((_, index) => lines.includes(index));
}

it("has the compiler refuse exactly the pairs of single names that do not convert", { timeout: 120_000 }, () => {
  const spelled =
    "Metres|square feet|fluid_ounces|degrees Celsius|Calories|kilogrammes|m3|km^2|1|kilomter|EUR|CUP|points";
  const names = [
    ...listSymbols()
      .filter((_, index) => index % 7 === 0)
      .map(({ symbol }) => symbol),
    ...listUnits(),
    ...spelled.split("|"),
  ];
  const probes = ["m", "kg", "kWh", "mph", "mpg", "L", "ha", "%"];
  const pairs = sweep(names, 3).flatMap((name, index) => [
    [name, probes[index % probes.length]],
    [names.find((other) => isCompatible(name, other)), name],
  ]);
  expect(refused(pairs).map(String)).toEqual(pairs.filter(([from, to]) => !isCompatible(from, to)).map(String));
});

it("has the compiler accept every other spelling that converts", { timeout: 120_000 }, () => {
  const pairs = [
    ...["100km", "m·m⁻¹·m", "hour miles per hour", "decametres", " m", "m^1"].map((name) => [name, "m"]),
    ...["pow2-meter", "sq ft", "square kilometres", "foot²"].map((name) => [name, "ha"]),
    ...["megawatt hours", "kW·h", "British thermal units", "1e6-british-thermal-unit"].map((name) => [name, "J"]),
    ["curr-usd", "USD"],
    ["Bft", "second-per-meter"],
  ];
  expect(pairs.filter(([from, to]) => !isCompatible(from, to))).toEqual([]);
  expect(refused(pairs)).toEqual([]);
});

it("has no code of its own in the strict entry point", () => expect(strict.defineUnits).toBe(defineUnits));
