import { Q, Quantity } from "@qty/core";
import { QuantityFormat, QuantityParser } from "@qty/intl";
import de from "@qty/intl/locales/de";
import { codeOf, shown } from "@qty/tooling/expectations";
import { convert } from "@qty/units";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as plainZod from "zod";
import manifest from "../package.json";
import * as classic from "../src/index.js";
import { FLAVOURS, issuesOf } from "./flavours.js";

it("reads, checks, encodes and describes a quantity", () => {
  expect(shown(classic.quantity().parse("1,5 kg"))).toEqual("1.5 kg");
  expect(shown(classic.quantity({ unit: "kg" }).parse("12.50"))).toEqual("12.50 kg");
  expect(shown(classic.quantity({ unit: "kg" }).safeParse("2 lb").success)).toEqual(false);
  expect(shown(classic.quantity({ unit: "kg", convert }).parse("2 lb"))).toEqual("0.90718474 kg");
  expect(shown(classic.quantity({ unit: ["kg", "L"] }).safeParse("2").success)).toEqual(false);
  expect(
    shown(classic.quantity({ unit: "kg" }).min("1 kg").max("10 kg").safeParse("11 kg").error.issues[0].code),
  ).toEqual("too_big");
  expect(shown(classic.quantity({ unit: "EUR" }).positive().maxDecimals(2).safeParse("1.005").success)).toEqual(false);
  expect(shown(classic.quantity({ unit: "CHF" }).multipleOf("0.05").safeParse("1.05").success)).toEqual(true);
  expect(shown(classic.quantity().safeParse("  ").success)).toEqual(false);
  expect(shown(classic.object({ w: classic.quantity().optional() }).parse({ w: "" }).w === undefined)).toEqual(true);
  expect(shown(classic.object({ w: classic.quantity() }).safeParse({ w: "heavy" }).error.issues[0].path)).toEqual([
    "w",
  ]);
  expect(shown(classic.encode(classic.object({ w: classic.quantity() }), { w: Q("1.50 kg") }))).toEqual({
    w: "1.50 kg",
  });
  expect(shown(classic.toJSONSchema(classic.quantity(), { io: "input" }).type)).toEqual("string");
});

describe.each(FLAVOURS)("%s", (_, z) => {
  const kg = z.quantity({ unit: "kg" });

  it("takes a quantity, its clone and { value, unit }", () => {
    const inputs = [Q("1.50 kg"), structuredClone(Q("1.50 kg")), { value: "1.50", unit: "kg" }];
    expect(inputs.map((input) => kg.parse(input))).toEqual(Array(3).fill(Q("1.50 kg")));
    expect(z.z.quantity).toBe(z.quantity);
  });

  it.each([
    ["", "invalid_type", "This field is required"],
    [undefined, "invalid_type", "This field is required"],
    [true, "invalid_type", "Enter an amount such as 12 kg"],
    ["heavy", "invalid_format", "Enter an amount such as 12 kg"],
    ["1,234", "invalid_format", "Did you mean 1234 or 1.234?"],
    ["2 lb", "invalid_value", "Use kg"],
    ["0", "too_small", "Must be more than 0 kg"],
    ["10.5", "too_big", "Must be at most 10 kg"],
    ["1.005", "not_multiple_of", "Use at most 2 decimal places"],
  ])("refuses %j as %s", (input, code, message) => {
    expect(issuesOf(kg.positive().max(10).maxDecimals(2), input)).toMatchObject([{ code, message, path: [] }]);
  });

  it("includes and excludes bounds exactly", () => {
    const passes = (schema) =>
      ["-0.000000000000000000000001", "0.0", "1E-30"].map((text) => schema.safeParse(text).success);
    expect([kg.min(0), kg.gt(0), kg.max(0), kg.lt(0), kg.nonnegative(), kg.negative()].map(passes)).toEqual([
      [false, true, true],
      [false, false, true],
      [true, true, false],
      [true, false, false],
      [false, true, true],
      [true, false, false],
    ]);
  });

  it("converts bounds when it is built, into each allowed unit", () => {
    const schema = z.quantity({ unit: ["kg", "g"], convert }).max("1 lb");
    expect(["453 g", "454 g", "0.45 kg", "17 oz"].map((text) => schema.safeParse(text).success)).toEqual([
      true,
      false,
      true,
      false,
    ]);
    expect(codeOf(() => kg.min("1 L"))).toBe("UNIT_MISMATCH");
    expect(codeOf(() => z.quantity({ unit: ["kg", "L"] }).min(1))).toBe("UNIT_MISMATCH");
    expect(issuesOf(z.quantity().min("1 kg"), "5 m")).toMatchObject([{ code: "invalid_value" }]);
  });

  it("prefers the check's message, then the schema's, then the call's, then the global one", () => {
    const message = (schema, params) => issuesOf(schema, "0 kg", params)[0].message;
    const call = { error: () => "call" };
    z.config({ customError: () => "global" });
    try {
      expect([
        message(z.quantity("schema").positive("check"), call),
        message(z.quantity({ error: (issue) => issue.code }).positive(), call),
        message(z.quantity({ error: () => undefined }).positive(), call),
        message(z.quantity().positive()),
      ]).toEqual(["check", "too_small", "call", "global"]);
    } finally {
      z.config({ customError: undefined });
    }
  });

  it("takes a blank field as absent, without running refinements on it", () => {
    const refined = kg.check(z.refine((weight) => weight.isPositive())).max(5);
    const schemas = [refined.optional(), refined.nullable(), refined.nullish(), refined.default(Q("1 kg"))];
    expect(shown(schemas.map((schema) => schema.parse(" \u200b")))).toEqual([undefined, null, undefined, "1 kg"]);
    expect(schemas.flatMap((schema) => ["-1", "6"].map((text) => schema.safeParse(text).success))).not.toContain(true);
  });

  it("never throws from safeParse", () => {
    const fail = () => {
      throw new TypeError("broken");
    };
    const hostile = new Proxy({}, { has: fail, get: fail });
    expect(
      [
        kg.safeParse(hostile),
        z.quantity({ parse: fail }).safeParse("1"),
        z.quantity({ unit: "g", convert: fail }).safeParse("1 kg"),
      ].map((result) => result.success),
    ).toEqual([false, false, false]);
    const strict = z.quantity().multipleOf("0.05").maxDecimals(2).positive();
    fc.assert(
      fc.property(
        fc.oneof(fc.anything({ withBigInt: true }), fc.constantFrom("1E10000", "1E-10000")),
        (input) => typeof strict.safeParse(input).success === "boolean",
      ),
    );
  });

  it("encodes what it decodes back, with either decimal mark", () => {
    const quantity = fc
      .tuple(
        fc.bigInt(-(10n ** 20n), 10n ** 20n),
        fc.integer({ min: -6, max: 3 }),
        fc.constantFrom("kg", "1", "1/s", "100km/L", "Type 2"),
      )
      .map((parts) => Quantity.fromParts(...parts));
    fc.assert(
      fc.property(quantity, fc.constantFrom(".", ",", undefined), (value, decimalMark) => {
        const schema = z.quantity({ decimalMark });
        expect(schema.parse(z.encode(schema, value))).toEqual(value);
      }),
    );
    expect([Q("1 g"), "1 kg", Q("-1 kg")].map((value) => z.safeEncode(kg.positive(), value).success)).toEqual([
      false,
      false,
      false,
    ]);
  });

  it("reads and writes a language", () => {
    const { parse } = new QuantityParser(de);
    const schema = z.quantity({ unit: "kWh", convert, parse, format: new QuantityFormat(de).format });
    expect(shown(["1.234,50 Kilowattstunden", "1.234"].map((text) => schema.parse(text)))).toEqual([
      "1234.50 kWh",
      "1234 kWh",
    ]);
    expect(z.encode(schema, Q("1.234 kWh"))).toBe("1,234\u00a0Kilowattstunden");
    expect(z.safeEncode(z.quantity({ unit: "kWh", convert, parse }), Q("1.234 kWh")).success).toBe(false);
  });

  it("is a string in JSON Schema, and a Standard Schema", () => {
    const form = z.object({ weight: kg, note: kg.optional() });
    expect(z.toJSONSchema(form, { io: "input" })).toMatchObject({
      properties: { weight: { type: "string" }, note: { type: "string" } },
      required: ["weight"],
    });
    expect(form["~standard"].validate({ weight: "1,5" })).toEqual({ value: { weight: Q("1.5 kg") } });
  });

  it.each([{ units: "kg" }, { unit: [] }, { convert }, { decimalMark: ";" }, { parse: "de" }])(
    "refuses the options %j",
    (options) => {
      expect(codeOf(() => z.quantity(options))).toBe("INVALID_OPTION");
    },
  );
});

it("keeps its checks and description through zod's own methods, and patches nothing", () => {
  const schema = classic.quantity({ unit: "kg" }).describe("Weight").min(1).meta({ title: "W" }).max(2);
  expect(["0", "1", "3"].map((text) => schema.safeParse(text).success)).toEqual([false, true, false]);
  expect(classic.toJSONSchema(schema, { io: "input" })).toMatchObject({
    type: "string",
    title: "W",
    description: "Weight",
  });
  expect("quantity" in plainZod).toBe(false);
});

it("runs on an end of its peer range", ({ task }) => {
  const { major, minor, patch } = plainZod.core.version;
  const isLowest = task.file.projectName === "lowest zod";
  expect(isLowest ? `^${major}.${minor}.${patch}` : `${major}.${minor}.${patch}`).toBe(
    isLowest ? manifest.peerDependencies.zod : manifest.devDependencies.zod,
  );
});
