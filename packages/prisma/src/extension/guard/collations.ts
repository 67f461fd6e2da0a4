// Prisma's migrations give a MySQL column a collation for which `mW` is `MW`, and `m2` is `m²`. Such a column stores
// both, but a filter or a group would mix them. So the rows that a call reaches are looked at first, each time, as
// another program may have written to them.
import { aboutColumn } from "@qty/columns/column";
import { QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import { intern } from "@qty/internal/intern";
import type { Collation, Collations } from "../../databases/database.js";
import type { Row } from "../prisma/internals.js";
import type { Field } from "../prisma/schema.js";
import type { Session } from "../prisma/session.js";
import type { Inspection, Search, TextUse } from "./inspection.js";

/** For a read that reaches more rows than this, it is quicker to have the database search the whole column. */
const FEW_ROWS = 1000;
const REMEMBERED_UNITS = 256;
const LONGEST_REMEMBERED = 64;
const CURRENCY_CODE = /^[A-Z]{3}$/;

type Refusal = readonly [code: QuantityError["code"], cause: string, candidates?: readonly string[]];

export class CollationGuard {
  readonly #collations: Collations;
  /** Undefined for a column that tells every two texts apart. */
  readonly #known = new Map<Field, Collation | undefined>();
  /** The units that were written to each column, and had no lookalike in it. */
  readonly #admitted = new Map<Field, Set<string>>();

  constructor(collations: Collations) {
    this.#collations = collations;
  }

  /** Whether the checks of a call may read rows, as far as is known without asking the database. */
  mayReadRows({ searches, groupings }: Inspection): boolean {
    return [...searches, ...groupings].some(({ field }) => !this.#known.has(field) || this.#known.get(field));
  }

  async readsRows(session: Session, inspection: Inspection): Promise<boolean> {
    for (const use of [...inspection.searches, ...inspection.groupings]) await this.#collationOf(session, use);
    return this.mayReadRows(inspection);
  }

  async checkCall(session: Session, { searches, writtenUnits, isRead }: Inspection): Promise<void> {
    for (const search of searches) await this.#checkSearch(session, search, isRead);
    for (const use of writtenUnits) await this.#checkWrite(session, use);
  }

  /** The group of one unit may hold the rows of another. */
  async checkGroups(session: Session, { groupings }: Inspection, groups: readonly Row[]): Promise<void> {
    for (const search of groupings) {
      const units = groups.map((group) => group[search.field.name]).filter((unit) => typeof unit === "string");
      if (units.length > 0) await this.#checkSearch(session, { ...search, texts: new Set(units) }, true);
    }
  }

  #checkSearch(session: Session, search: Search, isRead: boolean): Promise<void> {
    const { model, field, texts, isUnit } = search;
    return this.#check(session, search, async (collation) => {
      // Each unit has conditions of its own, so two that are both sought can be mixed too.
      const refusal = isUnit ? await this.#checkTogether(session, collation, [...texts]) : undefined;
      if (refusal) return refusal;
      const { findOther } = this.#collations;
      const take = isRead && findOther ? FEW_ROWS : undefined;
      const where = { AND: [search.among(), { [field.name]: { in: [...texts] } }] };
      // Prisma wants an order with a limit, and a view may have no key to give one.
      const limit = take !== undefined && model.key.length > 0 ? { take } : {};
      const rows = await session.on(model, (delegate) =>
        delegate.findMany({ where, select: { [field.name]: true }, ...limit }),
      );
      const near = rows
        .map((row) => row[field.name] as string)
        .find((text) => !texts.has(text) && !texts.has(text.trimEnd()));
      const other = near ?? (rows.length === take ? await findOther?.(session, model, field, [...texts]) : undefined);
      return other === undefined ? undefined : confusion(collation, other, [...texts]);
    });
  }

  /**
   * Keeps a second spelling out of the column, so that the fault shows where it is made. No result depends on this, so
   * the search of the whole column is left out for a currency code, and in the caller's transaction.
   */
  async #checkWrite(session: Session, use: TextUse): Promise<void> {
    const admitted = this.#admitted.get(use.field) ?? new Set<string>();
    this.#admitted.set(use.field, admitted);
    const units = [...use.texts].filter((unit) => !CURRENCY_CODE.test(unit) && !admitted.has(unit));
    const { findOther } = this.#collations;
    if (units.length === 0 || findOther === undefined) return;
    await this.#check(session, use, async (collation) => {
      const refusal = await this.#checkTogether(session, collation, [...use.texts]);
      if (refusal || session.transaction) return refusal;
      const other = await findOther(session, use.model, use.field, units);
      if (other !== undefined) return confusion(collation, other, units);
      if (admitted.size > REMEMBERED_UNITS) admitted.clear();
      for (const unit of units) if (unit.length <= LONGEST_REMEMBERED) admitted.add(intern(unit));
      return undefined;
    });
  }

  /** Refuses units that the column takes for each other, or cannot hold at all. */
  async #checkTogether(session: Session, collation: Collation, units: string[]): Promise<Refusal | undefined> {
    // Every collation holds these characters, and tells them apart but for their case.
    const plain = units.filter((unit) => /^[!-~]+$/.test(unit)).map((unit) => unit.toLowerCase());
    if (new Set(plain).size === units.length) return undefined;
    const byWeight = new Map<string, string>();
    for (const unit of units) {
      const weight = await this.#collations.weigh(session, collation, unit);
      if (weight === undefined)
        return ["INVALID_UNIT", `The character set ${collation.charset} cannot hold ${quote(unit)}`];
      const other = byWeight.get(weight);
      if (other !== undefined) return confusion(collation, other, [unit]);
      byWeight.set(weight, unit);
    }
    return undefined;
  }

  /** Runs `test` if the column's collation is loose. */
  async #check(
    session: Session,
    use: TextUse,
    test: (collation: Collation) => Promise<Refusal | undefined>,
  ): Promise<void> {
    const collation = await this.#collationOf(session, use);
    const refusal = collation && (await test(collation));
    if (refusal === undefined) return;
    // The column may have been mended since the first look.
    this.#known.delete(use.field);
    if ((await this.#collationOf(session, use)) === undefined) return;
    const [code, cause, candidates] = refusal;
    throw aboutColumn(use.field.name, new QuantityError(code, `${cause}; ${this.#collations.cure}`, candidates));
  }

  async #collationOf(session: Session, { model, field }: TextUse): Promise<Collation | undefined> {
    if (!this.#known.has(field)) this.#known.set(field, await this.#collations.findLoose(session, model, field));
    return this.#known.get(field);
  }
}

function confusion({ name }: Collation, other: string, sought: readonly string[]): Refusal {
  const [only, second] = sought as [string, string?];
  const cause = `The collation ${name} cannot tell ${quote(other)} from ${second === undefined ? quote(only) : "what is asked for"}`;
  return ["AMBIGUOUS", cause, second === undefined ? [only, other] : [other]];
}
