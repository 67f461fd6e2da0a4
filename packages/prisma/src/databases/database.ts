import type { Digits } from "@qty/columns/digits";
import type { Quantity } from "@qty/core";
import type { DecimalPlacement } from "../extension/placement.js";
import type { Row } from "../extension/prisma/internals.js";
import type { Field, Model } from "../extension/prisma/schema.js";
import type { Session } from "../extension/prisma/session.js";
import type { Where } from "../mappings/filter.js";

/** What the extension must know of a database. A member is absent where the database is exact by itself. */
export interface Database {
  /** The digits of a `Decimal` whose schema gives none. Undefined leaves them to the mapping. */
  defaultDigits(native: string | undefined): Digits | undefined;
  /** The length of a `String` whose schema gives no type. */
  readonly defaultLength?: number;
  /** Present where decimals pass through floats. It refuses one that would change. */
  readonly checkFloat?: (value: Quantity) => void;
  /** Whether a column keeps that float, whatever digits it was declared with. */
  readonly storesFloats?: boolean;
  /** Whether Prisma makes an `update` as one statement, whose filter compares units exactly. */
  readonly updatesInOneStatement?: boolean;
  readonly comparisons?: Comparisons;
  readonly floatArithmetic?: FloatArithmetic;
  readonly locking?: Locking;
  /** Whether `SUM` is exact, where its terms add up to no more than `largest`. */
  readonly sumsUpTo?: (column: DecimalPlacement, largest: Quantity) => boolean;
  /** Present where a column's usual collation takes two units for one. */
  readonly collations?: Collations;
  readonly catalog?: Catalog;
}

export interface Comparisons {
  /** The operators that do what `equals`, `lt`, `lte`, `gt` or `gte` should, if it would not. */
  restate(column: DecimalPlacement, operator: string, bound: Quantity): Where | undefined;
  /** Whether `in` must become an `OR` of `equals`. */
  splitsList(column: DecimalPlacement, values: readonly Quantity[]): boolean;
}

/** For a database that updates a decimal in place through floats. */
export interface FloatArithmetic {
  /** Whether the column's scale takes the error off every sum, on the way in or on the way out. */
  isHarmless(column: DecimalPlacement): boolean;
  /** Whether a harmless addition also stores the exact sum, so that it needs no second look. */
  readonly roundsToScale: boolean;
  /** Whether the database would store exactly `sum` for `stored + addend`, where `stored` is what the row holds. */
  addsExactly(column: DecimalPlacement, stored: Quantity, addend: Quantity, sum: Quantity): boolean;
}

export interface Locking {
  /** For the extension's own transactions. They stand in for one statement, so the client's default level is not meant. */
  readonly options: { readonly isolationLevel?: string };
  /** Locks the rows that meet `where` until the transaction ends, and gives their keys and latest `fields`. */
  lockRows(session: Session, model: Model, where: Where, fields: readonly Field[], limit?: number): Promise<Row[]>;
  /** Whether a transaction may read a row as it was, and so take it for a match when it no longer is one. */
  readonly readsSnapshots: boolean;
}

/** A collation that takes some different texts for equal. */
export interface Collation {
  readonly name: string;
  readonly charset: string;
}

export interface Collations {
  /** What to do about a loose collation, as the end of a message. */
  readonly cure: string;
  /** Undefined if the column tells every two texts apart. */
  findLoose(session: Session, model: Model, field: Field): Promise<Collation | undefined>;
  /** What is the same for two texts that the collation takes for equal. Undefined if the column cannot hold the text. */
  weigh(session: Session, collation: Collation, text: string): Promise<string | undefined>;
  /** Searches the whole column for a text that is none of `texts`, but is taken for one of them. */
  readonly findOther?: (session: Session, model: Model, field: Field, texts: string[]) => Promise<string | undefined>;
}

/** A column as it is in the live database. */
export interface LiveColumn {
  /** As the database spells it. */
  readonly type: string;
  readonly kind: "decimal" | "text" | "enum" | "integer" | "other";
  /** Absent where the database has none. */
  readonly digits?: Digits | undefined;
  /** The name of its collation, if that takes different texts for equal. */
  readonly looseCollation?: string | undefined;
}

export type WantedColumn =
  { readonly kind: "decimal"; readonly digits: Digits } | { readonly kind: "text" | "integer" };

export interface LiveTable {
  /** By their names in the database. */
  readonly columns: ReadonlyMap<string, LiveColumn>;
  /** The SQL that adds a column or makes it what is wanted. Undefined if the database has no such type. */
  mend(column: string, wanted: WantedColumn): string | undefined;
  /** Whether the decimal column holds a value that `digits` would round or refuse. */
  exceeds?(column: string, digits: Digits): Promise<boolean>;
}

export interface Catalog {
  /** Undefined if there is no such table. */
  describe(session: Session, model: Model): Promise<LiveTable | undefined>;
  /** Settings of the server that would change values, each with its cure. */
  checkSettings?(session: Session): Promise<string[]>;
}
