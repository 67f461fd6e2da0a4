import type { Prisma } from "@prisma/client/extension";
import type { QuantityColumn } from "@qty/columns/column";
import type { Quantity } from "@qty/core";

/** The mappings of each model, under the names of their result fields. Models are named as on the client: `line`. */
export type QuantityMappings = Readonly<Record<string, Readonly<Record<string, QuantityColumn>>>>;

/** A client whose models have every mapped column. */
export type ClientFor<Mappings extends QuantityMappings> = {
  readonly [Model in keyof Mappings]: {
    readonly fields: { readonly [Column in Mappings[Model][keyof Mappings[Model]]["columns"][number]]: unknown };
  };
};

/** The quantity that a mapping reads. */
export type QuantityOf<Mapping extends QuantityColumn> = Extract<ReturnType<Mapping["read"]>, Quantity>;

/** `never` if a column is known to be required, and otherwise `null`. */
export type NullOf<Client, Model, Column extends string> = Model extends keyof Client
  ? Prisma.Payload<Client[Model]> extends { scalars: Record<Column, infer Type> }
    ? Extract<Type, null>
    : null
  : null;

/** What the extension adds to a client, in the form in which Prisma's types take it. */
export interface QuantityExtensionArgs<Mappings extends QuantityMappings, Client> {
  /** A field for each mapping, which is nullable if its first column is. */
  result: {
    [Model in keyof Mappings]: {
      [Field in keyof Mappings[Model]]: () => {
        needs: { [Column in Mappings[Model][Field]["columns"][number]]: true };
        compute(
          row: unknown,
        ): QuantityOf<Mappings[Model][Field]> | NullOf<Client, Model, Mappings[Model][Field]["columns"][0]>;
      };
    };
  };
  /** The methods of each mapped model. They keep the fields of an earlier `withQuantities`. */
  model: {
    [Model in keyof Mappings]: {
      sumQuantity: () => SumQuantity<Mappings[Model], Client> & EarlierMethod<Client, Model, "sumQuantity">;
      groupQuantity: () => GroupQuantity<Mappings[Model], Client> & EarlierMethod<Client, Model, "groupQuantity">;
      findManyQuantities: () => FindManyQuantities;
    };
  };
  /** Nothing. */
  query: Record<never, never>;
  /** The check of the live database. */
  client: { $checkQuantities: () => CheckQuantities };
}

/** A method that a model of the client already has, or `unknown`. */
export type EarlierMethod<Client, Model, Name extends string> = Model extends keyof Client
  ? Client[Model] extends Record<Name, infer Method>
    ? Method
    : unknown
  : unknown;

/**
 * The fields that have totals, each with its quantity: the decimal mappings among `Fields`. An extension that was made
 * apart from its client cannot see the mappings of an earlier one, so there any other quantity of the model counts too.
 */
export type TotalsOf<Fields extends QuantityMappings[string], Model, Client> = {
  [Name in keyof Fields as Fields[Name] extends { readonly type: "decimal" } ? Name : never]: QuantityOf<Fields[Name]>;
} & (unknown extends Client
  ? Prisma.Payload<Model> extends { scalars: infer Row }
    ? {
        [Name in Exclude<keyof Row, keyof Fields> as Row[Name] extends Quantity | null ? Name : never]: NonNullable<
          Row[Name]
        >;
      }
    : unknown
  : unknown);

/** Totals a decimal mapping in the database: one exact total for each unit, sorted by unit, and none for no rows. */
export type SumQuantity<Fields extends QuantityMappings[string], Client = object> = <
  Model,
  Field extends keyof TotalsOf<Fields, Model, Client>,
>(
  this: Model,
  field: Field,
  args?: { readonly where?: Prisma.Args<Model, "findMany">["where"] },
) => Promise<TotalsOf<Fields, Model, Client>[Field][]>;

/** The figures of one group and unit. Rows whose value is NULL are left out. */
export interface QuantityGroup<Amount = Quantity> {
  /** The number of rows. */
  count: number;
  /** Their exact total, at the precision of the most precise. */
  sum: Amount;
  /** The least, at its own precision. */
  min: Amount;
  /** The greatest, at its own precision. */
  max: Amount;
  /** `sum.div(count)`. */
  mean: Amount;
}

/** Totals a decimal mapping for each group and unit, sorted by the `by` columns and then by unit. */
export type GroupQuantity<Fields extends QuantityMappings[string], Client = object> = <
  Model,
  Field extends keyof TotalsOf<Fields, Model, Client>,
  By extends keyof ColumnsOf<Model> = never,
>(
  this: Model,
  field: Field,
  args?: { readonly by?: By | readonly By[]; readonly where?: Prisma.Args<Model, "findMany">["where"] },
) => Promise<(Pick<ColumnsOf<Model>, By> & QuantityGroup<TotalsOf<Fields, Model, Client>[Field]>)[]>;

/** The columns of a model with their types, without computed fields. */
export type ColumnsOf<Model> =
  Prisma.Payload<Model> extends { scalars: infer Scalars }
    ? Pick<Scalars, keyof Scalars & Prisma.Args<Model, "groupBy">["by"]>
    : never;

/** `findMany`, with rows that are plain objects and whose quantities are read at once. */
export type FindManyQuantities = <Model, Args = object>(
  this: Model,
  args?: Prisma.Exact<Args, Prisma.Args<Model, "findMany">>,
) => Prisma.PrismaPromise<Prisma.Result<Model, Args, "findMany">>;

/** Compares each mapping with the live database. It throws one error that lists each mismatch and the SQL that mends it. */
export type CheckQuantities = () => Promise<void>;

/** The argument for `$extends`. */
export type QuantityExtension<Mappings extends QuantityMappings, Client = unknown> = (
  client: Client & ClientFor<NoInfer<Mappings>>,
) => { $extends: { extArgs: NoInfer<QuantityExtensionArgs<Mappings, Client>> } };
