import { aboutColumn } from "@qty/columns/column";
import { QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import type { DecimalPlacement, Placement } from "../../extension/placement.js";
import type { Field, Model } from "../../extension/prisma/schema.js";
import type { Session } from "../../extension/prisma/session.js";
import type { Collations } from "../database.js";
import { inChunks } from "../rows.js";
import { backQuoted } from "../sql.js";
import { asText, selectColumns, tellsAllTextsApart } from "./catalog.js";
import { HeldUnits } from "./held-units.js";

interface Collation {
  readonly name: string;
  readonly charset: string;
}

/** Prisma's migrations give every column a collation for which `mW` is `MW`, and `m2` is `m²`. */
export class CollationWatch implements Collations {
  readonly #columns = new Map<Field, WatchedColumn>();

  admit(
    session: Session,
    { model, unit }: DecimalPlacement,
    sought: Iterable<string>,
    written: Iterable<string>,
  ): Promise<() => void> {
    return this.#watch(model, unit as Field).admit(session, [...sought], [...written]);
  }

  checkTexts(session: Session, { model, value }: Placement, sought: readonly string[]): Promise<void> {
    return this.#watch(model, value).checkTexts(session, sought);
  }

  #watch(model: Model, field: Field): WatchedColumn {
    const column = this.#columns.get(field) ?? new WatchedColumn(model, field);
    this.#columns.set(field, column);
    return column;
  }
}

class WatchedColumn {
  readonly #model: Model;
  readonly #field: Field;
  #held = new HeldUnits();
  /** Null where it tells every two texts apart, and undefined before the first look. */
  #collation: Collation | null | undefined;
  #hasListedUnits = false;
  #firstLook: Promise<void> | undefined;

  constructor(model: Model, field: Field) {
    this.#model = model;
    this.#field = field;
  }

  async admit(session: Session, sought: string[], written: string[]): Promise<() => void> {
    const units = [...new Set([...sought, ...written])];
    let isFresh = !this.#hasListedUnits;
    if (isFresh) await this.#lookOnce(session);
    for (; this.#collation; isFresh = true) {
      const collation = this.#collation;
      const { weights, foreign } = await this.#weigh(session, collation, units);
      const pair = this.#held.findConfused(weights);
      if (pair === undefined && foreign === undefined) return this.#held.claim(written, weights);
      if (isFresh) {
        throw pair
          ? this.#refusal(
              "AMBIGUOUS",
              `The collation ${collation.name} cannot tell ${pair.map(quote).join(" from ")}`,
              pair,
            )
          : this.#refusal("INVALID_UNIT", `The character set ${collation.charset} cannot hold ${quote(foreign)}`);
      }
      // The other unit may be gone by now, or the collation mended.
      await this.#look(session);
    }
    return () => {};
  }

  async checkTexts(session: Session, sought: readonly string[]): Promise<void> {
    const collation = this.#collation === undefined ? await this.#readCollation(session) : this.#collation;
    if (collation === null) return;
    const column = backQuoted(this.#field.column);
    for (const texts of inChunks(sought)) {
      const found = await session.select(
        `SELECT ${asText(`MIN(${column})`)} AS text FROM ${backQuoted(this.#model.table)}
         WHERE ${column} IN (${texts.map(() => "?")}) GROUP BY CAST(${column} AS BINARY)`,
        ...texts,
      );
      const other = found.map(({ text }) => text as string).find((text) => !sought.includes(text));
      if (other === undefined) continue;
      throw this.#refusal(
        "AMBIGUOUS",
        `The collation ${collation.name} takes the stored ${quote(other)} for what is sought`,
      );
    }
  }

  /** A transaction looks for itself, as the connection that another's look waits for may be its own. */
  #lookOnce(session: Session): Promise<void> {
    if (session.transaction) return this.#look(session);
    this.#firstLook ??= this.#look(session).finally(() => {
      this.#firstLook = undefined;
    });
    return this.#firstLook;
  }

  async #look(session: Session): Promise<void> {
    if (await this.#readCollation(session)) {
      const column = backQuoted(this.#field.column);
      const record = this.#held.beginLook(session.transaction === undefined);
      const rows = await session.select(
        `SELECT ${asText(`MIN(RTRIM(${column}))`)} AS unit, ${weightOf(`MIN(${column})`)} AS weight
         FROM ${backQuoted(this.#model.table)} WHERE ${column} IS NOT NULL GROUP BY CAST(${column} AS BINARY)`,
      );
      record(new Map(rows.map(({ unit, weight }) => [unit as string, weight as string])));
    }
    this.#hasListedUnits = true;
  }

  async #readCollation(session: Session): Promise<Collation | null> {
    const wanted = this.#field.column.toLowerCase();
    const row = (await selectColumns(session, this.#model.table)).find(
      ({ name }) => String(name).toLowerCase() === wanted,
    );
    if (row === undefined) {
      const table = quote(this.#model.table);
      throw aboutColumn(
        this.#field.name,
        new QuantityError("INVALID_OPTION", `The database has no such column in ${table}`),
      );
    }
    const { collation: name, charset } = row as { collation: string | null; charset: string };
    if (this.#collation && this.#collation.name !== name) this.#held = new HeldUnits();
    this.#collation = name === null || tellsAllTextsApart(name) ? null : { name, charset };
    return this.#collation;
  }

  /** Two texts are equal to a collation when they have the same weight. `foreign` is one that its character set lacks. */
  async #weigh(
    session: Session,
    { name, charset }: Collation,
    units: readonly string[],
  ): Promise<{ weights: Map<string, string>; foreign?: string }> {
    const weights = new Map<string, string>();
    for (const unit of units) {
      let weight = this.#held.weightOf(unit);
      if (weight === undefined) {
        const stored = `CONVERT(? USING ${backQuoted(charset)}) COLLATE ${backQuoted(name)}`;
        const [row] = await session.select(
          `SELECT ${weightOf(stored)} AS weight, ${asText(stored)} AS unit`,
          unit,
          unit,
        );
        if (row?.unit !== unit) return { weights, foreign: unit };
        weight = row.weight as string;
      }
      weights.set(unit, weight);
    }
    return { weights };
  }

  #refusal(code: QuantityError["code"], cause: string, candidates?: readonly string[]): QuantityError {
    const message = `${cause}; give the column the binary collation utf8mb4_bin, for which $checkQuantities() has the SQL`;
    return aboutColumn(this.#field.name, new QuantityError(code, message, candidates));
  }
}

function weightOf(expression: string): string {
  return asText(`HEX(WEIGHT_STRING(RTRIM(${expression})))`);
}
