import type { QuantityColumn } from "@qty/columns/column";
import type { DecimalData } from "@qty/columns/data";
import type { KnownUnit, Operand, Quantity } from "@qty/core";
import type { ConditionOptions, ExclusionFilter, QuantityFilter } from "../filter.js";

/** A `where` fragment. `Stored` is the type of the unit column. */
export type DecimalWhere<
  Value extends string,
  Unit extends string,
  Null extends null = never,
  Stored extends string = string,
> = {
  [Column in Value | Unit]?: Column extends Unit
    ? Stored
    : {
        equals?: string | Null;
        not?: string | Null;
        in?: string[];
        lt?: string;
        lte?: string;
        gt?: string;
        gte?: string;
      };
};

/** A `where` fragment that may have an `AND`. The type shows it, so that the compiler reports one that it overwrites. */
export type DecimalWhereWithAnd<
  Value extends string,
  Unit extends string,
  Null extends null = never,
  Stored extends string = string,
> = DecimalWhere<Value, Unit, Null, Stored> & { AND: DecimalWhere<Value, never>[] };

/** A filter that pins one unit, so that `where` needs no `AND` for it. `V` is the unit of a list, if the compiler knows it. */
export interface PinnedFilter<Unit extends string, V extends string, Null extends null = null>
  extends Omit<QuantityFilter<Null>, "not" | "in"> {
  /** Any other amount. With a unit column, only `null`. */
  readonly not?: ([Unit] extends [never] ? Quantity : never) | Null | undefined;
  /** Any of these. With a unit column, only in one known unit. */
  readonly in?: readonly ([Unit] extends [never] ? Quantity : Quantity<V> & Quantity<KnownUnit<V>>)[] | undefined;
}

/** The arguments of an atomic addition. The unit in `where` is typed so that it fits an enum too. */
export interface Adjustment<Value extends string = string, Unit extends string = never, V extends string = string> {
  /** Only the rows in the unit of the addend. */
  where: { [Column in Unit]: string extends V ? never : V };
  /** The addition. */
  data: { [Column in Value]: { increment: string } };
}

/** A quantity in a `Decimal` column. `Takes` is the unit that may be written: `U`, or any where it is converted. */
export interface DecimalColumn<
  U extends string = string,
  Value extends string = string,
  Unit extends string = string,
  Exponent extends string = string,
  Takes extends string = U,
> extends QuantityColumn<U, Value, Unit | Exponent> {
  /** The kind of mapping. */
  readonly type: "decimal";
  /** The columns for `create` or `update`. Null clears them, and undefined leaves them alone. Throws if a digit would be lost. */
  data<V extends string = Takes, Stored extends string = string>(
    quantity: Operand<Takes, V>,
  ): DecimalData<Value, Unit, Exponent, never, Stored>;
  data<V extends string = Takes, Stored extends string = string>(
    quantity: Operand<Takes, V> | null,
  ): DecimalData<Value, Unit, Exponent, null, Stored>;
  data<V extends string = Takes, Stored extends string = string>(
    quantity: Operand<Takes, V> | undefined,
  ): Partial<DecimalData<Value, Unit, Exponent, never, Stored>>;
  data<V extends string = Takes, Stored extends string = string>(
    quantity: Operand<Takes, V> | null | undefined,
  ): Partial<DecimalData<Value, Unit, Exponent, null, Stored>>;
  /** The conditions for `where`. A quantity or null alone means `equals`. */
  where<V extends string = never, Stored extends string = string>(
    filter: Quantity | PinnedFilter<Unit, V, never> | undefined,
  ): DecimalWhere<Value, Unit, never, Stored>;
  where<V extends string = never, Stored extends string = string>(
    filter: Quantity | PinnedFilter<Unit, V> | null | undefined,
  ): DecimalWhere<Value, Unit, null, Stored>;
  /** @deprecated With a unit column, `not` and an `in` over several units need an `AND`, which replaces the caller's. Use `conditions`. */
  where<Stored extends string = string>(
    filter: Quantity | QuantityFilter<never> | undefined,
  ): DecimalWhereWithAnd<Value, Unit, never, Stored>;
  /** @deprecated With a unit column, `not` and an `in` over several units need an `AND`, which replaces the caller's. Use `conditions`. */
  where<Stored extends string = string>(
    filter: Quantity | QuantityFilter | null | undefined,
  ): DecimalWhereWithAnd<Value, Unit, null, Stored>;
  /** A call takes a form above. These two serve `ReturnType` and a union of mappings, which generic forms cannot. */
  where(filter: Quantity | QuantityFilter<never> | undefined): DecimalWhere<Value, Unit>;
  where(filter: Quantity | QuantityFilter | null | undefined): DecimalWhere<Value, Unit, null>;
  /** The conditions as a list for the caller's own `AND`. With `units` and `convert` they find rows in other units too. */
  conditions(
    filter: Quantity | (QuantityFilter<never> & ExclusionFilter) | undefined,
    options?: ConditionOptions,
  ): DecimalWhere<Value, never>[];
  conditions(
    filter: Quantity | (QuantityFilter & ExclusionFilter) | null | undefined,
    options?: ConditionOptions,
  ): DecimalWhere<Value, never, null>[];
  /** The `where` and `data` that add in the database, so that no concurrent update is lost. A row in another unit does not match. */
  adjust<V extends string = Takes>(quantity: Operand<Takes, V>): Adjustment<Value, Unit, V>;
}

/** The atomic updates of a mapping with a fixed unit and no exponent column. They leave NULL as NULL. */
export interface AtomicUpdates<Value extends string = string, Takes extends string = string> {
  /** Adds in the database, so that no concurrent update is lost. */
  increment<V extends string = Takes>(quantity: Operand<Takes, V>): { [Column in Value]: { increment: string } };
  /** Subtracts in the database. */
  decrement<V extends string = Takes>(quantity: Operand<Takes, V>): { [Column in Value]: { decrement: string } };
}

/** A mapping with a fixed unit. */
export type FixedUnitColumn<
  U extends string,
  Value extends string,
  Exponent extends string,
  Takes extends string,
> = DecimalColumn<U, Value, never, Exponent, Takes> &
  ([Exponent] extends [never] ? AtomicUpdates<Value, Takes> : unknown);
