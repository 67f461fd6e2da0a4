// The unit in an enum is the name of its member, as Prisma gives it. Raw SQL gives the name in `@map` instead. Only the
// schema joins the two, so the extension tells each mapping of the columns that it is placed on.
import type { Layout } from "@qty/columns/options";
import { QuantityError } from "@qty/core";
import { quote } from "@qty/core/toolkit";

interface UnitColumns {
  /** The members that each text can stand for. */
  readonly meanings: Map<string, Set<string>>;
  /** Whether one of the columns is a `String`, in which each text stands for itself. */
  takesAnyText: boolean;
}

const unitColumns = new WeakMap<Layout, UnitColumns>();

/** `members` has the name in the database of each member of an enum, and is undefined for a `String`. */
export function noteUnitColumn(layout: Layout, members: ReadonlyMap<string, string> | undefined): void {
  const noted = unitColumns.get(layout) ?? { meanings: new Map<string, Set<string>>(), takesAnyText: false };
  unitColumns.set(layout, noted);
  noted.takesAnyText ||= members === undefined;
  for (const [member, stored] of members ?? []) {
    for (const text of [member, stored])
      noted.meanings.set(text, (noted.meanings.get(text) ?? new Set<string>()).add(member));
  }
}

/** A row from Prisma or from raw SQL, with its unit as Prisma names it. */
export function withMemberName(layout: Layout, row: object): object {
  const { unitColumn = "" } = layout;
  const noted = unitColumns.get(layout);
  const text = noted && ((row as Record<string, unknown> | undefined)?.[unitColumn] as string);
  const members = noted?.meanings.get(text as string);
  if (members === undefined) return row;
  const [unit, other] = new Set([...members, ...(noted?.takesAnyText ? [text as string] : [])]);
  if (other === undefined) return unit === text ? row : Object.create(row, { [unitColumn]: { value: unit } });
  const message = `${quote(text)} may stand for ${quote(unit)} or ${quote(other)} in the columns of this mapping; read the row through the extended client`;
  throw new QuantityError("AMBIGUOUS", message, [unit as string, other]);
}
