import { Quantity, QuantityError } from "@qty/core";
import { checkChoice, checkOptions, quote } from "@qty/core/toolkit";
import type { DecimalMark } from "@qty/format";
import type { $ZodErrorMap } from "zod/v4/core";

/** A custom message, or a function from the issue to one, as elsewhere in zod. */
export type QuantityErrorMessage = string | $ZodErrorMap;

/** The last argument of a check. With `abort`, a failure stops later checks and refinements. */
export type CheckParams =
  | string
  | {
      readonly error?: QuantityErrorMessage | undefined;
      readonly message?: string | undefined;
      readonly abort?: boolean | undefined;
    };

/** Options of `z.quantity()`. */
export interface QuantityOptions<U extends string = string> {
  /** The unit, or a list of allowed ones. With one unit, a bare number takes it, and so does a currency's sign. */
  readonly unit?: U | readonly U[] | undefined;
  /** Converts other units into `unit`, or into the first of the list that fits: `convert` from `@qty/units`. */
  readonly convert?: ((quantity: Quantity, unit: string) => Quantity) | undefined;
  /** Settles `1,234`. JSON needs the default: with `","`, the text `1.234 kg` is 1234 kg. */
  readonly decimalMark?: DecimalMark | undefined;
  /** A reader in place of `decode`, such as a `QuantityParser`'s `parse`. */
  readonly parse?: ((text: string) => Quantity) | undefined;
  /** The writer that matches `parse`. */
  readonly format?: ((quantity: Quantity) => string) | undefined;
  /** The message of every issue of this schema, unless a check has its own. */
  readonly error?: QuantityErrorMessage | undefined;
}

/** Checked options. */
export interface Settings extends Omit<QuantityOptions, "unit"> {
  /** Canonical. Empty when any unit will do. */
  readonly units: readonly string[];
}

/** The checked last argument of a check. */
export interface CheckSettings {
  readonly error: QuantityErrorMessage | undefined;
  readonly abort: boolean;
}

function invalid(message: string): QuantityError {
  return new QuantityError("INVALID_OPTION", message);
}

export function readOptions(input: QuantityOptions | string = {}): Settings {
  const options = typeof input === "string" ? { error: input } : input;
  checkOptions(options, ["unit", "convert", "decimalMark", "parse", "format", "error"]);
  const { unit, ...settings } = options as QuantityOptions;
  const units = unit === undefined ? [] : [unit].flat().map((name) => Quantity.of(1, name).unit);
  for (const name of ["convert", "parse", "format"] as const) {
    const value = settings[name];
    if (value !== undefined && typeof value !== "function")
      throw invalid(`${name} must be a function, not ${quote(value)}`);
  }
  if (settings.decimalMark !== undefined) checkChoice("decimalMark", settings.decimalMark, [".", ","]);
  if (settings.decimalMark && settings.parse)
    throw invalid("decimalMark is for the default reader, which parse replaces");
  if (units.length === 0 && unit !== undefined) throw invalid("unit must not be an empty list");
  if (units.length === 0 && settings.convert) throw invalid("convert needs a unit to convert into");
  return { ...settings, units };
}

export function readCheckParams(params: CheckParams = {}): CheckSettings {
  if (typeof params === "string") return { error: params, abort: false };
  checkOptions(params, ["error", "message", "abort"]);
  return { error: params.error ?? params.message, abort: checkChoice("abort", params.abort ?? false, [true, false]) };
}
