import type { Digits } from "@qty/columns/digits";
import { QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";
import type { LiveColumn, LiveTable, WantedColumn } from "../../databases/database.js";
import { type Context, fieldsOf } from "../context.js";
import { isDecimal, isText, type Placement } from "../placement.js";
import { type Client, transactionOf } from "../prisma/internals.js";
import type { Field } from "../prisma/schema.js";
import { Session } from "../prisma/session.js";

const NEEDS = { decimal: "a decimal", text: "text", integer: "an integer with a sign" };

export function checkMethod(context: Context): () => Promise<void> {
  return async function (this: Client | undefined) {
    const { catalog } = context.database;
    if (catalog === undefined) {
      const message = `@qty/prisma is not tested on ${context.configuration.provider}, and $checkQuantities knows only PostgreSQL, MySQL and SQLite`;
      throw new QuantityError("INVALID_OPERATION", message);
    }
    const session = new Session(context.bare, await transactionOf(this ?? context.bare));
    const mismatches = new Set(await catalog.checkSettings?.(session));
    for (const model of new Set(context.placements.map((placement) => placement.model))) {
      const table = await catalog.describe(session, model);
      if (table === undefined) {
        mismatches.add(`${model.name}: the database has no table ${quote(model.table)}. Run your migrations.`);
        continue;
      }
      for (const [field, wanted] of [...fieldsOf(context, model).values()].flatMap(wantedColumns)) {
        const found = await compare(table, field, wanted);
        // A view has no columns of its own to alter.
        const mismatch = model.isView ? found?.replace(/([Mm])end it with: .*/s, "$1end it in the view.") : found;
        if (mismatch) mismatches.add(`${model.name}.${field.name}: ${mismatch}`);
      }
    }
    if (mismatches.size === 0) return;
    const list = [...mismatches].map((mismatch) => `\n- ${mismatch}`).join("");
    throw new QuantityError("INVALID_OPTION", `The database does not match the mappings:${list}`);
  };
}

function wantedColumns(placement: Placement): (readonly [Field, WantedColumn])[] {
  if (!isDecimal(placement)) return isText(placement) ? [[placement.value, { kind: "text" }]] : [];
  const { value, unit, exponent, layout } = placement;
  const columns: [Field | undefined, WantedColumn][] = [
    [value, { kind: "decimal", digits: layout.digits }],
    [unit, { kind: "text" }],
    [exponent, { kind: "integer" }],
  ];
  return columns.flatMap(([field, wanted]) => (field ? [[field, wanted] as const] : []));
}

/** What is wrong with a column and how to mend it, or undefined if nothing is. */
async function compare(table: LiveTable, field: Field, wanted: WantedColumn): Promise<string | undefined> {
  const live = table.columns.get(field.column);
  const sql = table.mend(field.column, wanted);
  const cure =
    sql === undefined
      ? "The database has no such decimal; give the mapping digits that it has."
      : `Mend it with: ${sql}`;
  if (live === undefined) return `the database has no column ${quote(field.column)}. ${cure}`;
  if (live.kind === "enum" && wanted.kind === "text") return undefined;
  if (live.kind !== wanted.kind) {
    const caution =
      wanted.kind === "decimal" && live.kind !== "integer"
        ? " Change the schema too, and first see that the values fit, or they are rounded."
        : "";
    return `the column is ${live.type}, but the mapping needs ${NEEDS[wanted.kind]}.${caution} ${cure}`;
  }
  if (live.looseCollation)
    return `its collation ${live.looseCollation} takes different units for one, as mW and MW. ${cure}`;
  if (wanted.kind !== "decimal" || !differInDigits(live, wanted.digits)) return undefined;

  const difference = `the column is ${live.type}, but the mapping has digits ${spelled(wanted.digits)}.`;
  const otherCure = `the mapping digits ${spelled(live.digits as Digits)}`;
  if (sql === undefined) return `${difference} Give ${otherCure}.`;
  // SQL that would round stored values is not offered.
  if (await table.exceeds?.(field.column, wanted.digits))
    return `${difference} Some rows need more, so give ${otherCure}.`;
  return `${difference} Give ${otherCure}, or mend it with: ${sql}`;
}

function differInDigits({ digits }: LiveColumn, wanted: Digits): boolean {
  return digits !== undefined && spelled(digits) !== spelled(wanted);
}

function spelled(digits: Digits): string {
  return digits === "unlimited" ? '"unlimited"' : `[${digits.join(", ")}]`;
}
