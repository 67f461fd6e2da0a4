import { Q, type Quantity, type QuantityInput } from "@qty/core";
import { convert } from "@qty/units";
import { expectTypeOf, it } from "vitest";
import * as z from "../src/index.js";
import * as mini from "../src/mini.js";

it("narrows the output by the unit", () => {
  const form = z.object({
    any: z.quantity(),
    one: z.quantity({ unit: "m*kg", convert }).min("1 kg*m").positive(),
    list: z.quantity({ unit: ["kg", "L"] }).optional(),
    filled: z.quantity({ unit: "kg" }).default(Q("1 kg")),
  });
  expectTypeOf<z.infer<typeof form>>().toEqualTypeOf<{
    any: Quantity;
    one: Quantity<"kg*m">;
    list?: Quantity<"kg" | "L"> | undefined;
    filled: Quantity<"kg">;
  }>();
  expectTypeOf<string>().toExtend<z.input<typeof form>["one"]>();
  expectTypeOf(mini.quantity({ unit: "kg" }).max(2).nullable().parse("")).toEqualTypeOf<Quantity<"kg"> | null>();
  // @ts-expect-error it encodes kilograms
  z.encode(z.quantity({ unit: "kg" }), Q("1 m"));
});

it("takes only text after asText, through every later method", () => {
  const weight = z.quantity({ unit: "kg" });
  const form = z.object({ a: weight.asText().gte(1), b: weight.lte(1).asText().nullable() });
  expectTypeOf<z.input<typeof form>>().toEqualTypeOf<{ a: string; b: string | null }>();
  expectTypeOf<z.output<typeof form>>().toEqualTypeOf<{ a: Quantity<"kg">; b: Quantity<"kg"> | null }>();
  expectTypeOf(mini.encode(mini.quantity().asText(), Q("1 kg"))).toEqualTypeOf<string>();
  expectTypeOf<z.input<typeof weight>>().toEqualTypeOf<QuantityInput>();
});
