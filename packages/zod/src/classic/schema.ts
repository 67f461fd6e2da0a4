import type { Canonical, Quantity, QuantityInput, UnitName } from "@qty/core";
import { _default, check, nullable, nullish, optional, ZodCodec, ZodString } from "zod";
import { $constructor, type $ZodType } from "zod/v4/core";
import { definitionOf, type EndClass, endClass, type QuantityDef } from "../codec.js";
import { installQuantity, type QuantityChecks } from "../methods.js";
import { type QuantityOptions, readOptions } from "../options.js";

/** The schema of a quantity in the unit `U`. `optional`, `nullable`, `nullish` and `default` take a blank field as absent. */
export interface ZodQuantity<U extends string = string, Input = QuantityInput>
  extends ZodCodec<$ZodType<Input, Input>, $ZodType<Quantity<U>, Quantity<U>>>,
    QuantityChecks {
  /** The same schema with the input type `string`, for form libraries that need one. */
  asText(): ZodQuantity<U, string>;
}

const End: EndClass = endClass(ZodString);

const Schema: $constructor<ZodQuantity, QuantityDef> = $constructor(
  "ZodQuantity",
  (schema: ZodQuantity, definition: QuantityDef) => {
    ZodCodec.init(schema, definition);
    installQuantity(schema, definition, { End, check, wrappers: { optional, nullable, nullish, _default } });
  },
);

/**
 * A codec from typed text, or anything that `Quantity.from` takes, to a quantity.
 *
 * @example
 * ```js
 * z.quantity({ unit: "kg" }).positive().parse("1,5") // → "1.5 kg"
 * ```
 */
export function quantity<const U extends UnitName = UnitName>(
  options?: QuantityOptions<U> | string,
): ZodQuantity<Canonical<U>> {
  return new Schema(definitionOf({ settings: readOptions(options), rules: [] }, End)) as ZodQuantity<Canonical<U>>;
}
