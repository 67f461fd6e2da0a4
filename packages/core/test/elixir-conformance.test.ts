import { codeOf } from "@qty/tooling/expectations";
import { describeShared, jsonLines } from "@qty/tooling/shared-data";
import { expect, it } from "vitest";
import { Q, sum } from "../src/index.js";

const operations = {
  parse: (a) => Q(a),
  add: (a, b) => Q(a).add(Q(b)),
  sub: (a, b) => Q(a).sub(Q(b)),
  mult: (a, b) => Q(a).mul(Q(b)),
  div: (a, b) => Q(a).div(Q(b)),
  inverse: (a) => Q(a).inverse(),
  round: (a, decimals) => Q(a).round(Number(decimals)),
  reduce: (a) => Q(a).reduce(),
  abs: (a) => Q(a).abs(),
  compare: (a, b) => ["lt", "eq", "gt"][Q(a).compare(Q(b)) + 1],
  equals: (a, b) => Q(a).equals(Q(b)),
  to_zero: (a) => Q(a).toZero(),
  convert_unit: (a, unit, power) => Q(a).convertUnit(unit, Number(power)),
  sum: (...items) => sum(items.map((item) => Q(item))),
};

describeShared("conformance/quantity.jsonl", (text) => {
  const rows = jsonLines(text);
  it.each([...new Set(rows.map((row) => row.op))])("agrees on every %s row", (op) => {
    for (const { args, expected } of rows.filter((row) => row.op === op)) {
      const run = () => String(operations[op](...args));
      if (expected !== null) expect(run(), args.join(" | ")).toBe(expected);
      else if (args.length === 0) expect(codeOf(run)).toBe("EMPTY");
      else expect(codeOf(run)).toBe(op === "div" || op === "inverse" ? "DIVISION_BY_ZERO" : "UNIT_MISMATCH");
    }
  });
});
