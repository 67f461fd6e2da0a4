import { Q } from "@qty/core";
import de from "@qty/intl/locales/de";
import { type ComponentProps, createRef } from "react";
import { expectTypeOf, it } from "vitest";
import type { QuantityInput } from "../dist/index.js";

type Props = ComponentProps<typeof QuantityInput>;
const take = (_: Props) => {};

it("takes quantities, text and the props of an input, and gives text", () => {
  take({ locale: de, unit: ["kg", "lb"], defaultValue: Q("1 kg"), ref: createRef<HTMLInputElement>() });
  take({ locale: de, value: null, placeholder: "0", onChange: (value) => expectTypeOf(value).toEqualTypeOf<string>() });
  // @ts-expect-error a float has no unit
  take({ locale: de, value: 1.25 });
  // @ts-expect-error a number input would read the text by the browser's language
  take({ locale: de, type: "number" });
  // @ts-expect-error a tag is no locale
  take({ locale: "de" });
});
