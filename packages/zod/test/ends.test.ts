import { Q } from "@qty/core";
import { convert } from "@qty/units";
import { describe, expect, it } from "vitest";
import { accepted, FLAVOURS } from "./flavours.js";

describe.each(FLAVOURS)("%s", (_, z) => {
  const weight = z.quantity({ unit: "kg", convert }).max(3);
  const VALUES = [Q("1 kg"), Q("1 lb"), "1,5", 2, Q("4 kg"), Q("1 m"), "banana", "", true, null, undefined, {}];

  it("checks for input at one end, and leaves it as it is", () => {
    expect(accepted(weight.def.in, VALUES)).toEqual(VALUES.slice(0, 4));
    expect(weight.def.in.parse("1,5")).toBe("1,5");
  });

  it("checks for a quantity in the unit at the other", () => {
    expect(accepted(weight.def.out, VALUES)).toEqual([Q("1 kg")]);
    const hours = z.quantity({ unit: "h", convert }).multipleOf("5 min");
    expect(hours.def.out.safeParse(hours.parse("10 min")).success).toBe(true);
  });

  // These two came with zod 4.5.
  it.runIf(z.output)("gives z.input and z.output real schemas", () => {
    const form = z.object({ w: weight.check(z.refine((value) => value.isPositive())).optional() });
    const rows = [Q("1 kg"), undefined, "", "1 kg", Q("-1 kg"), "banana"].map((w) => ({ w }));
    expect(accepted(z.output(form), rows)).toEqual(rows.slice(0, 2));
    expect(accepted(z.input(form), rows)).toEqual(rows.slice(0, 5));
  });

  it.runIf(z.compile)("gives the same answers when compiled", () => {
    expect(z.compile(z.object({ w: weight.optional() })).parse({ w: "" })).toEqual({ w: undefined });
    for (const schema of [weight, weight.def.in, weight.def.out, z.union([weight, z.number()])]) {
      const answers = (subject) => VALUES.map((value) => subject.safeParse(value).data);
      expect(answers(z.compile(schema))).toEqual(answers(schema));
    }
  });

  it.each(["input", "output"])("describes its unit and bounds in the JSON Schema of its %s", (io) => {
    expect(z.toJSONSchema(weight.gt("1 lb").lt("2 kg").maxDecimals(1), { io })).toMatchObject({
      type: "string",
      description: expect.stringMatching(
        /^A quantity in kg, at most 3 kg, more than 1 lb, less than 2 kg, with at most 1 decimal place, such as "/,
      ),
      examples: [expect.stringMatching(/^(?:0\.[5-9]|1\.\d) kg$/)],
    });
  });

  it("gives an example that it accepts, or none", () => {
    const examplesOf = (schema) => z.toJSONSchema(schema, { io: "input" }).examples;
    const [kg, hours] = [z.quantity({ unit: "kg" }), z.quantity({ unit: "h", convert })];
    for (const schema of [
      z.quantity(),
      z.quantity().min("100 m"),
      z.quantity({ unit: ["L", "kg"] }).negative(),
      z.quantity({ unit: "kg", decimalMark: "," }).gt("0.001").lt("0.002"),
      kg.gt(1000).multipleOf(500),
      kg.min("0.5").max("0.5"),
      hours.gt("6 min").lt("14 min").multipleOf("5 min"),
    ]) {
      expect(accepted(schema, examplesOf(schema))).toHaveLength(1);
    }
    expect(examplesOf(kg.positive().negative())).toEqual([]);
  });
});
