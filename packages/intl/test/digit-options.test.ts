import { isQuantityError, Q, Quantity } from "@qty/core";
import { sweep } from "@qty/tooling/sweeps";
import { expect, it } from "vitest";
import { QuantityFormat } from "../dist/index.js";
import en from "../generated/locales/en.js";

const GRID = {
  unit: ["1", "USD"],
  notation: ["standard", "compact", "scientific", "engineering"],
  minimumFractionDigits: [undefined, 0, 2],
  maximumFractionDigits: [undefined, 0, 1, 2],
  minimumSignificantDigits: [undefined, 1, 3],
  maximumSignificantDigits: [undefined, 1, 3],
  minimumIntegerDigits: [undefined, 3],
  roundingPriority: [undefined, "morePrecision", "lessPrecision"],
  roundingIncrement: [undefined, 1, 25],
  trailingZeroDisplay: [undefined, "stripIfInteger"],
};
const MODES = [undefined, ..."ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven".split(" ")];

/** Ties, carries into the next magnitude and the next compact word, and numbers that round to zero. */
const VALUES = ["0", "1", "-2.5", "1.2345", "0.125", "-0.004", "9.996", "99.5", "1.25e3", "-9.9995e5", "1234567"];

const COMBINATIONS = Object.entries(GRID).reduce(
  (rows, [name, values]) => rows.flatMap((row) => values.map((value) => ({ ...row, [name]: value }))),
  [{}],
);

/** The options that make `Intl` do what the manual says of Qty, where the two are meant to differ. */
function forIntl({ unit, ...options }) {
  const { notation, minimumFractionDigits: least, maximumFractionDigits: most, roundingIncrement = 1 } = options;
  // Older runtimes pad money to its minor units in every notation, which ECMA-402 no longer does.
  const money = unit === "USD" && notation === "standard" ? { style: "currency", currency: unit } : {};
  // With an increment, either of the two options fixes the number of decimals.
  if (roundingIncrement > 1) {
    // With neither, Node 24 refuses the increment, although ECMA-402 takes the default number of decimals.
    const usual = notation === "compact" ? undefined : money.currency ? 2 : 0;
    const digits = { minimumFractionDigits: least ?? most ?? usual, maximumFractionDigits: most ?? least ?? usual };
    return { ...options, ...money, ...digits };
  }
  // Outside compact notation there is no default maximum. No value here has as many as twelve decimals.
  return { ...options, ...money, maximumFractionDigits: most ?? (notation === "compact" ? undefined : 12) };
}

function intlTexts(combination) {
  // Intl overlooks this contradiction when significant digits decide. Qty never ignores an option.
  if (combination.minimumFractionDigits > combination.maximumFractionDigits) return "refused";
  const options = forIntl(combination);
  const withSign = (text) => (combination.unit === "USD" && !options.currency ? text.replace(/\d/, "$$$&") : text);
  try {
    return VALUES.map(new Intl.NumberFormat("en", options).format).map(withSign).join(" ");
  } catch {
    return "refused";
  }
}

function ownTexts({ unit, ...options }) {
  try {
    const { format } = new QuantityFormat(en, options);
    return VALUES.map((value) => format(Quantity.of(value, unit))).join(" ");
  } catch (error) {
    if (isQuantityError(error) && error.code === "INVALID_OPTION") return "refused";
    throw error;
  }
}

it("agrees with Intl.NumberFormat on every combination of digit options, and refuses what it refuses", () => {
  const differences = [];
  // The step shares no factor with the grid, so a sample still meets every value of every option.
  for (const [index, row] of sweep(COMBINATIONS, 53).entries()) {
    // A refusal does not depend on the mode. Zeros are padded after rounding, so there the modes can take turns.
    const isPadded = row.minimumIntegerDigits || row.trailingZeroDisplay;
    const modes = isPadded || intlTexts(row) === "refused" ? [MODES[(index + Math.floor(index / 10)) % 10]] : MODES;
    for (const combination of modes.map((roundingMode) => ({ ...row, roundingMode }))) {
      const [own, expected] = [ownTexts(combination), intlTexts(combination)];
      if (own !== expected) differences.push(`${JSON.stringify(combination)}\n${own}\n${expected}`);
    }
  }
  expect(differences.slice(0, 5)).toEqual([]);
});

it("keeps every significant digit where more precision is preferred and only decimals are limited", () => {
  const format = new QuantityFormat(en, { roundingPriority: "morePrecision", maximumFractionDigits: 1 });
  expect(format.format(Q("1.2345"))).toBe("1.2345");
});

it("writes the compact word of the power that it divided by, however far an increment carries", () => {
  const options = { notation: "compact", roundingIncrement: 5000, maximumFractionDigits: 0, roundingMode: "ceil" };
  const { format } = new QuantityFormat(en, options);
  expect(format(Q("1200"))).toBe(new Intl.NumberFormat("en", options).format(1200));
});

it("takes an increment of 1 as no increment in compact notation", () => {
  expect(new QuantityFormat(en, { notation: "compact", roundingIncrement: 1 }).format(Q("1234567"))).toBe("1.2M");
});
