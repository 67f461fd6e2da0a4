import type { Prisma } from "@prisma/client/extension";
import type { Quantity } from "@qty/core";
import type { QuantityColumn } from "./column.js";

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
  /** `sumQuantity` on each mapped model. */
  model: { [Model in keyof Mappings]: { sumQuantity: () => SumQuantity<Mappings[Model]> } };
  /** Nothing. */
  query: Record<never, never>;
  /** Nothing. */
  client: Record<never, never>;
}

/** Totals a decimal mapping in the database: one exact total for each unit, sorted by unit, and none for no rows. */
export type SumQuantity<Fields extends QuantityMappings[string]> = <
  Model,
  Field extends {
    [Name in keyof Fields]: Fields[Name] extends { readonly type: "decimal" } ? Name : never;
  }[keyof Fields],
>(
  this: Model,
  field: Field,
  args?: { readonly where?: Prisma.Args<Model, "findMany">["where"] },
) => Promise<QuantityOf<Fields[Field]>[]>;

/** The argument for `$extends`. */
export type QuantityExtension<Mappings extends QuantityMappings, Client = unknown> = (
  client: Client & ClientFor<NoInfer<Mappings>>,
) => { $extends: { extArgs: NoInfer<QuantityExtensionArgs<Mappings, Client>> } };
