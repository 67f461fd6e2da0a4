import { expect, it } from "vitest";
import {
  createTokenizer,
  readNumeral,
  readSign,
  splitCount,
  splitFactors,
  splitPower,
  superscript,
  ungroup,
} from "../src/grammar/index.js";

const POINT = { decimal: ".", groups: ",", lastGroup: 3, otherGroups: [3] };
const tokenize = createTokenizer({ separators: [POINT] });
const valuesIn = (text) => tokenize(text, 9).map((numeral) => [numeral.text, readNumeral(numeral, POINT)?.value]);

it("finds each number in a text, with its place", () => {
  expect(valuesIn("5 ft 3 1/2 in, or 1,234.5×10⁻³ and 2¼ or 1,23")).toEqual([
    ["5", "5"],
    ["3 1/2", "3.5"],
    ["1,234.5×10⁻³", "1.2345"],
    ["2¼", "2.25"],
    ["1,23", undefined],
  ]);
  expect(tokenize("𞤼 𞥑𞥒 m 3", 9).map(({ start, end }) => [start, end])).toEqual([
    [3, 7],
    [10, 11],
  ]);
  expect(tokenize("1 2 3", 2)).toHaveLength(2);
});

it("leaves to a currency the dot that ends it", () => {
  expect(["Rs.500", "S/.50", "$.50"].map((text) => valuesIn(text)[0][1])).toEqual(["500", "50", "0.50"]);
});

it("takes a sign only from where one may stand", () => {
  const isMoney = (text) => text === "$";
  expect(readSign("per hour -$", "", isMoney)).toEqual({ before: "per hour $", after: "", negative: true });
  expect(readSign("($", ")/kg", isMoney)).toEqual({ before: "$", after: "/kg", negative: true });
  expect(readSign("+", " m", isMoney)).toEqual({ before: "", after: " m", negative: false });
  expect([readSign("kilo-gram ", "", isMoney), readSign("(", " m) s", isMoney)]).toEqual([undefined, undefined]);
});

it("splits a unit at operators outside parentheses, with all after a slash below the line", () => {
  expect(splitFactors("kg·m / (s*s)⋅K").map(({ text, divides }) => [text, divides])).toEqual([
    ["kg", false],
    ["m", false],
    ["(s*s)", true],
    ["K", true],
  ]);
  expect(["(a*(b))", "(a)(b)", "(a", "a"].map(ungroup)).toEqual(["a*(b)", undefined, undefined, undefined]);
});

it("parts counts and powers from names", () => {
  expect(["1,000 kWh", "100km", "km"].map(splitCount)).toEqual([
    ["1,000", "kWh"],
    ["100", "km"],
    ["", "km"],
  ]);
  expect(["m^-2", `s${superscript(-12)}`, "ft3", "B12", "m"].map(splitPower)).toEqual([
    { base: "m", power: -2, form: "caret" },
    { base: "s", power: -12, form: "superscript" },
    { base: "ft", power: 3, form: "digit" },
    undefined,
    undefined,
  ]);
});
