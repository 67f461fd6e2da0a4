import { codeOf } from "@qty/tooling/expectations";
import { printFigures } from "@qty/tooling/figures";
import { describeShared } from "@qty/tooling/shared-data";
import { expect, it } from "vitest";
import { d, Quantity } from "../src/index.js";

const MODES = {
  half_up: "halfExpand",
  half_even: "halfEven",
  half_down: "halfTrunc",
  up: "expand",
  down: "trunc",
  ceiling: "ceil",
  floor: "floor",
};

const operations = {
  add: ([a, b], digits, mode) => a.add(b).roundSignificant(digits, mode),
  subtract: ([a, b], digits, mode) => a.sub(b).roundSignificant(digits, mode),
  multiply: ([a, b], digits, mode) => a.mul(b).roundSignificant(digits, mode),
  divide: ([a, b], significantDigits, roundingMode) => a.div(b, { significantDigits, roundingMode }),
  compare: ([a, b]) => d(a.compare(b)),
  quantize: ([a, b], _, mode) => a.round(-b.exponent, mode),
  reduce: ([a], digits, mode) => a.roundSignificant(digits, mode).reduce(),
  apply: ([a], digits, mode) => a.roundSignificant(digits, mode),
  power: ([a, b], digits, mode) => a.pow(b.toNumber()).roundSignificant(digits, mode),
};

function readRows(text) {
  const context = {};
  return text.split("\n").flatMap((line) => {
    const words = line.replace(/--.*/, "").replace(/['"]/g, "").trim().split(/\s+/);
    if (words[0].endsWith(":")) context[words[0].toLowerCase()] = words[1];
    const arrow = words.indexOf("->");
    if (arrow < 0) return [];
    return {
      id: words[0],
      operation: words[1].toLowerCase(),
      operands: words.slice(2, arrow),
      result: words[arrow + 1],
      conditions: words.slice(arrow + 2).join(" "),
      precision: Number(context["precision:"]),
      rounding: context["rounding:"],
    };
  });
}

/** Worked out from the text, so that a fault in the parser cannot excuse a row. */
function exponentOf(number) {
  const [digits, exponent = 0] = number.split(/e/i);
  return Number(exponent) - (digits.split(".")[1]?.length ?? 0);
}

function reasonToSkip({ operands, result, conditions, rounding }) {
  if (/division_by_zero/i.test(conditions) && !/inf|nan/i.test(operands.join())) {
    return operands.some((number) => Math.abs(exponentOf(number)) > 10_000) ? "exponent past the limit" : undefined;
  }
  if (/overflow|underflow|clamped|invalid_/i.test(conditions))
    return "overflow, underflow, clamping or invalid operation";
  const numbers = [...operands, result];
  if (numbers.some((number) => /inf|nan|#|\?/i.test(number))) return "special value";
  if (numbers.some((number) => Math.abs(exponentOf(number)) > 10_000)) return "exponent past the limit";
  return rounding === "05up" ? "05up rounding" : undefined;
}

for (const file of ["add", "subtract", "multiply", "divide", "compare", "quantize", "reduce", "rounding"]) {
  describeShared(`conformance/dectest/${file}.decTest`, (text) => {
    it("agrees on every applicable row", () => {
      const counts = { ran: 0 };
      for (const row of readRows(text)) {
        const outcome = reasonToSkip(row) ?? "ran";
        counts[outcome] = (counts[outcome] ?? 0) + 1;
        if (outcome !== "ran") continue;
        const operands = row.operands.map((operand) => Quantity.of(operand));
        const run = () => operations[row.operation](operands, row.precision, MODES[row.rounding]);
        if (/division_by_zero/i.test(row.conditions)) {
          expect(codeOf(run), row.id).toBe("DIVISION_BY_ZERO");
        } else if (/subnormal/i.test(row.conditions) || (row.operation === "divide" && exponentOf(row.result) > 0)) {
          // We have no subnormal range to shorten a result, and we cap a quotient's exponent: only values compare.
          expect(run().reduce(), row.id).toEqual(d(row.result).reduce());
        } else {
          expect(run(), row.id).toEqual(d(row.result));
        }
      }
      const { ran, ...skipped } = counts;
      const reasons = Object.entries(skipped).map(([reason, count]) => `${count} ${reason}`);
      printFigures(`${file}.decTest: ${ran} ran; skipped: ${reasons.join("; ") || "none"}\n`);
      expect(ran).toBeGreaterThan(50);
    });
  });
}
