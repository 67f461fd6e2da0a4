import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { zodResolver } from "@hookform/resolvers/zod";
import { Q } from "@qty/core";
import { createFormControl } from "react-hook-form";
import { expect, it } from "vitest";
import * as z from "../src/index.js";

const schema = z.object({
  weight: z.quantity({ unit: "kg" }).positive("Weigh it again"),
  lines: z.array(z.object({ price: z.quantity({ unit: "EUR" }).optional() })),
});

async function submit(resolver, defaultValues) {
  const form = createFormControl({ resolver, defaultValues });
  const outcome = {};
  await form.handleSubmit(
    (values) => Object.assign(outcome, { values }),
    (errors) => Object.assign(outcome, { errors }),
  )();
  return outcome;
}

it.each([zodResolver, standardSchemaResolver])(
  "gives react-hook-form quantities and errors at their fields",
  async (resolverOf) => {
    const good = await submit(resolverOf(schema), { weight: "1,50", lines: [{ price: "" }, { price: "2.00" }] });
    expect(good).toEqual({ values: { weight: Q("1.50 kg"), lines: [{}, { price: Q("2.00 EUR") }] } });
    const { errors } = await submit(resolverOf(schema), { weight: "0", lines: [{ price: "2 USD" }] });
    expect([errors.weight.message, errors.lines[0].price.message]).toEqual(["Weigh it again", "Use EUR"]);
  },
);

it("reads FormData, where a blank field is text and a file is no quantity", () => {
  const form = z.object({ weight: z.quantity({ unit: "kg" }), tare: z.quantity().nullable() });
  const data = new FormData();
  data.set("weight", "1 234,50");
  data.set("tare", "");
  expect(form.parse(Object.fromEntries(data))).toEqual({ weight: Q("1234.50 kg"), tare: null });
  data.set("weight", new Blob(["1 kg"]));
  expect(form.safeParse(Object.fromEntries(data)).error.issues).toMatchObject([
    { code: "invalid_type", path: ["weight"] },
  ]);
});
