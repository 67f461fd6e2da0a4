import { expect, it } from "vitest";
import { oppositeOf, parseSchema } from "../src/extension/prisma/schema.js";

const models = parseSchema(
  `datasource pg { provider = "postgresql" }
// model Ghost { id Int @id }
/* model Ghost {
} */
enum Unit {
  kg
  dollar @map("$") // a sign
  @@map("units")
}
model Account{
  code    String   @unique @default("} \\" @id @map(\\"no\\") // /*")
  email   String?  @unique
  balance Decimal? @map(name: "the \\"balance\\"") @pg.Decimal( 12 , 2 )
  unit    Unit
  shape   Unsupported("circle (x)")?
  größe   Decimal[]
  sent    Move[]   @relation("from")
  got     Move[]   @relation(name: "to")
  @@map(name: "accounts")
}
view Move {
  fromCode String
  toCode   String
  to       Account @relation(fields: [toCode], references: [code], name: "to", map: "fk")
  from     Account @relation("from", fields: [fromCode], references: [code])
  @@unique(fields: [fromCode(sort: Desc, length: 10), toCode], name: "pair")
}`.replaceAll("\n", "\r\n"),
);
const [account, move] = [models.get("Account"), models.get("Move")];
const names = (fields) => [...fields].map(({ name }) => name);

it("reads names, types and enums past comments and strings", () => {
  expect([[...models.keys()], account.table, move.table]).toEqual([["Account", "Move"], "accounts", "Move"]);
  expect([...account.fields.keys()]).toEqual(["code", "email", "balance", "unit", "shape", "größe", "sent", "got"]);
  expect(account.fields.get("code")).toMatchObject({ column: "code", isNullable: false, native: undefined });
  expect(account.fields.get("balance")).toMatchObject({
    column: 'the "balance"',
    isNullable: true,
    native: { sizes: [12, 2] },
  });
  expect([account.fields.get("shape").isNullable, account.fields.get("größe").isList]).toEqual([true, true]);
  expect([...account.fields.get("unit").members]).toEqual([
    ["kg", "kg"],
    ["dollar", "$"],
  ]);
});

it("finds keys and the other end of each relation", () => {
  expect([names(account.key), names(account.uniqueFields), names(move.key)]).toEqual([
    ["code"],
    ["code", "email"],
    ["fromCode", "toCode"],
  ]);
  expect(names([oppositeOf(account, "sent"), oppositeOf(account, "got"), oppositeOf(move, "to")])).toEqual([
    "from",
    "to",
    "got",
  ]);
});
