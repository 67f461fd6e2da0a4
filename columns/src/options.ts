import { Quantity, QuantityError, type RoundingMode } from "@qty/core";
import { checkOptions, checkRoundingOptions, quote } from "@qty/core/toolkit";
import { checkColumnName } from "./column.js";

/** The options that every decimal mapping has. */
export interface DecimalColumnOptions<Exponent extends string = string> {
  /** `[precision, scale]` as in the schema, where a bare `Decimal` of Prisma is `[65, 30]`; or `"unlimited"`. */
  readonly digits: readonly [precision: number, scale: number] | "unlimited";
  /** An integer column that keeps the precision. Without it a value reads at the column's scale. */
  readonly exponentColumn?: Exponent | undefined;
  /** Rounds a value with too many decimals, in place of refusing it. */
  readonly roundingMode?: RoundingMode | undefined;
}

/** A mapping whose values all have one unit. */
export interface FixedUnitOptions<U extends string = string, Exponent extends string = string>
  extends DecimalColumnOptions<Exponent> {
  /** The unit of every row. */
  readonly unit: U;
  /** Converts other units into `unit`: `convert` from `@qty/units`. */
  readonly convert?: ((quantity: Quantity, unit: string) => Quantity) | undefined;
}

/** A mapping whose rows each have their own unit. */
export interface UnitColumnOptions<Unit extends string = string, Exponent extends string = string>
  extends DecimalColumnOptions<Exponent> {
  /** A text or enum column for the unit. */
  readonly unitColumn: Unit;
}

/** A checked mapping. Exactly one of `unit` and `unitColumn` is set. */
export interface Layout extends DecimalColumnOptions, Partial<Pick<FixedUnitOptions, "convert">> {
  readonly valueColumn: string;
  readonly unit: string | undefined;
  readonly unitColumn: string | undefined;
  readonly columns: readonly [string, ...string[]];
}

function invalid(message: string): QuantityError {
  return new QuantityError("INVALID_OPTION", message);
}

export function readLayout(valueColumn: string, options: FixedUnitOptions | UnitColumnOptions): Layout {
  checkOptions(options, ["digits", "unit", "unitColumn", "exponentColumn", "roundingMode", "convert"]);
  const { digits, unit, unitColumn, exponentColumn, roundingMode, convert } = options as Partial<
    FixedUnitOptions & UnitColumnOptions
  >;
  checkRoundingOptions({ roundingMode });
  if ((unit === undefined) === (unitColumn === undefined)) throw invalid("Give either unit or unitColumn");
  if (convert !== undefined && (typeof convert !== "function" || unit === undefined)) {
    throw invalid("convert must be a function, and needs a fixed unit");
  }
  const others = [unitColumn, exponentColumn].filter((name) => name !== undefined).map(checkColumnName);
  const columns = [checkColumnName(valueColumn), ...others] as const;
  if (new Set(columns).size < columns.length) throw invalid(`The columns must differ, but are ${columns.join(", ")}`);
  return {
    valueColumn,
    unitColumn,
    exponentColumn,
    columns,
    digits: checkDigits(digits),
    unit: unit === undefined ? undefined : canonicalUnit(unit),
    roundingMode,
    convert,
  };
}

export function canonicalUnit(unit: string): string {
  return Quantity.of(1, unit).unit;
}

function checkDigits(digits: unknown): Layout["digits"] {
  if (digits === "unlimited") return digits;
  const [precision, scale] = Array.isArray(digits) && digits.length === 2 ? digits : [];
  if (
    Number.isInteger(precision) &&
    Number.isInteger(scale) &&
    precision > 0 &&
    precision <= 1000 &&
    scale >= 0 &&
    scale <= precision
  ) {
    return [precision, scale];
  }
  const given = Array.isArray(digits) ? `[${digits.slice(0, 3).map(quote).join(", ")}]` : quote(digits);
  const rule = "with a precision of 1 to 1000 and a scale of 0 to the precision";
  throw invalid(`digits must be [precision, scale] as in the schema, ${rule}, or "unlimited", not ${given}`);
}
