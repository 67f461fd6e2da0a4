import type { Canonical, Quantity, QuantityInput, UnitName } from "@qty/core";
import {
  _default,
  check,
  nullable,
  nullish,
  optional,
  ZodMiniCodec,
  type ZodMiniDefault,
  type ZodMiniNullable,
  type ZodMiniOptional,
  ZodMiniString,
} from "zod/mini";
import { $constructor, type $ZodType } from "zod/v4/core";
import { definitionOf, type EndClass, endClass, type QuantityDef } from "../codec.js";
import { installQuantity, type QuantityChecks } from "../methods.js";
import { type QuantityOptions, readOptions } from "../options.js";

/** The `zod/mini` schema of a quantity. It has methods for absence because `z.optional(…)` cannot see a blank field. */
export interface ZodMiniQuantity<U extends string = string, Input = QuantityInput>
  extends ZodMiniCodec<$ZodType<Input, Input>, $ZodType<Quantity<U>, Quantity<U>>>,
    QuantityChecks {
  /** The same schema with the input type `string`, for form libraries that need one. */
  asText(): ZodMiniQuantity<U, string>;
  /** A blank or missing field is undefined. */
  optional(): ZodMiniOptional<this>;
  /** A blank field is null. */
  nullable(): ZodMiniNullable<this>;
  /** A blank or missing field is undefined, and null stays null. */
  nullish(): ZodMiniOptional<ZodMiniNullable<this>>;
  /** A blank or missing field is `value`. */
  default(value: Quantity<U> | (() => Quantity<U>)): ZodMiniDefault<this>;
}

const End: EndClass = endClass(ZodMiniString);

const Schema: $constructor<ZodMiniQuantity, QuantityDef> = $constructor(
  "ZodMiniQuantity",
  (schema: ZodMiniQuantity, definition: QuantityDef) => {
    ZodMiniCodec.init(schema, definition);
    installQuantity(schema, definition, { End, check, wrappers: { optional, nullable, nullish, _default } });
  },
);

/** A codec from typed text, or anything that `Quantity.from` takes, to a quantity. */
export function quantity<const U extends UnitName = UnitName>(
  options?: QuantityOptions<U> | string,
): ZodMiniQuantity<Canonical<U>> {
  return new Schema(definitionOf({ settings: readOptions(options), rules: [] }, End)) as unknown as ZodMiniQuantity<
    Canonical<U>
  >;
}
