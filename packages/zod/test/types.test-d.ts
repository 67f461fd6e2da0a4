import { Q, type Quantity } from "@qty/core";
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
