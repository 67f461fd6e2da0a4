import { codeOf } from "@qty/tooling/expectations";
import { expect, it } from "vitest";
import { configurationOf } from "../src/extension/prisma/internals.js";
import { readSchema, relatedTo } from "../src/extension/prisma/schema.js";
import { withQuantities } from "../src/index.js";
import { PrismaClient } from "./generated/constructs/client.js";

// The client of support/constructs.prisma. It never connects.
const newClient = () => new PrismaClient({ adapter: { provider: "postgres", adapterName: "none" } });
const { schema, dataModel } = configurationOf(newClient());
const models = readSchema(schema, dataModel);
const [account, move] = [models.get("Account"), models.get("Move")];
const names = (fields) => [...fields].map(({ name }) => name);

it("reads the models and views that the client has, past comments and strings", () => {
  expect([...models.values()].map((model) => [model.delegate, model.schema, model.table, model.isView])).toEqual([
    ["account", "other", "accounts", false],
    ["move", "public", "Move", false],
    ["lower_case", "public", "lower_case", false],
    ["summary", "public", "summaries", true],
  ]);
});

it.each([
  ["code", { column: "code", type: "String", isNullable: false, native: undefined }],
  ["balance", { column: 'the "balance" é', isNullable: true, native: { name: "Decimal", sizes: [12, 2] } }],
  ["cash", { native: { name: "Money", sizes: [] } }],
  ["bare", { isNullable: false, native: undefined }],
  ["größe", { isList: true, isNullable: false }],
  ["units", { isList: true, type: "Unit" }],
  ["parent", { foreignKey: new Map([["heirOf", "code"]]) }],
  ["model", { type: "Bytes", isNullable: true }],
  ["text", { native: { name: "VarChar", sizes: [40] } }],
])("reads the field %s", (name, expected) => expect(account.fields.get(name)).toMatchObject(expected));

it("reads the members of an enum", () => {
  expect(Object.fromEntries(account.fields.get("unit").members)).toEqual({ kg: "kg", dollar: "$", model: 'a "model"' });
});

it("takes for a key the primary one, or else one that holds for every row", () => {
  expect([...models.values()].map(({ key }) => names(key))).toEqual([
    ["code"],
    ["fromCode", "toCode"],
    ["first", "second"],
    [],
  ]);
  expect(names(account.uniqueFields)).toEqual(["code", "email", "nick"]);
});

it("finds the other end of each relation", () => {
  const ends = [relatedTo(account, "sent", {}), relatedTo(move, "to", {}), relatedTo(account, "parent", {})];
  expect(ends).toEqual([{ from: { is: {} } }, { got: { some: {} } }, { heirs: { some: {} } }]);
});

it("reads the same with Windows line ends, and with arguments on several lines", () => {
  for (const text of [schema.replaceAll("\n", "\r\n"), schema.replace(/, (where|references): /g, ",\n  $1:\n")]) {
    expect(text).not.toBe(schema);
    expect(readSchema(text, dataModel)).toEqual(models);
  }
});

it.each([
  ["a field is lost", "closed  Boolean", "// closed", /"closed".*Account/],
  ["a field is added", "  closed  Boolean", "  extra Int\n  closed Boolean", /"extra".*Account/],
  ["a type differs", "first  Int", "first Decimal", /"first".*lower_case/],
  ["a column differs", "second Float", 'second Float @map("2")', /"second".*lower_case/],
  ["a table differs", '@@map("summaries")', "", /table.*Summary/],
  ["an enum is lost", "enum Unit", "type Unit", /"unit".*Account/],
  ["a model is lost", "model Move", "model Moved", /Move/],
])("refuses to extend a client if %s in the text", (_, original, changed, message) => {
  const client = newClient();
  client._engineConfig.inlineSchema = schema.replace(original, changed);
  const extend = () => client.$extends(withQuantities({}));
  expect(codeOf(extend)).toBe("INVALID_OPERATION");
  expect(extend).toThrow(message);
});
