// Migrations need Prisma's schema engine, which is a download. So these are its tables for models.prisma, in SQL.

const DIALECTS = {
  postgresql: {
    id: "SERIAL PRIMARY KEY",
    decimal: (digits = "65,30") => `DECIMAL(${digits})`,
    text: "TEXT",
    json: "JSONB",
    time: "TIMESTAMP(3)",
    currency: '"Currency"',
    mass: '"Mass"',
    before: [`CREATE TYPE "Currency" AS ENUM ('EUR', 'USD')`, `CREATE TYPE "Mass" AS ENUM ('kg', 'g')`],
    options: "",
  },
  mysql: {
    id: "INTEGER NOT NULL AUTO_INCREMENT PRIMARY KEY",
    decimal: (digits = "65,30") => `DECIMAL(${digits})`,
    text: "VARCHAR(191)",
    json: "JSON",
    time: "DATETIME(3)",
    currency: "ENUM('EUR', 'USD')",
    mass: "ENUM('kg', 'g')",
    before: [],
    options: " DEFAULT CHARACTER SET utf8mb4 COLLATE utf8mb4_unicode_ci",
  },
  sqlite: {
    id: "INTEGER NOT NULL PRIMARY KEY AUTOINCREMENT",
    decimal: () => "DECIMAL",
    text: "TEXT",
    json: "JSONB",
    time: "DATETIME",
    currency: "TEXT",
    mass: "TEXT",
    before: [],
    options: "",
  },
};

/** Names are in double quotes, for every database. */
export function tablesFor(provider) {
  const { id, decimal, text, json, time, currency, mass, before, options } = DIALECTS[provider];
  const toBill = 'FOREIGN KEY ("billId") REFERENCES "Bill"(id) ON DELETE SET NULL ON UPDATE CASCADE';
  const tables = [
    `"Bill" (id ${id}, details ${json})`,
    `"Line" (id ${id}, "billId" INTEGER, item ${text},
      "priceValue" ${decimal("18,6")} NOT NULL, "priceUnit" ${text} NOT NULL, "priceExponent" INTEGER NOT NULL,
      "energyKwh" ${decimal("12,3")}, "wideValue" ${decimal()}, "wideUnit" ${text}, "wideExponent" INTEGER,
      note ${text}, ${toBill})`,
    `"Payment" (id ${id}, "billId" INTEGER UNIQUE, paid ${decimal("12,2")} NOT NULL, "feeValue" ${decimal("12,2")},
      currency ${currency} NOT NULL, ${toBill})`,
    `stock_levels (site ${text} NOT NULL, day ${time} NOT NULL, level_kg ${decimal()} NOT NULL,
      label ${text} DEFAULT '// not a comment }', amount ${text}, PRIMARY KEY (site, day))`,
    `"Memo" (id ${id}, "energyKwh" ${text} NOT NULL)`,
    `invoices (id INTEGER PRIMARY KEY, code ${text}, active BOOLEAN NOT NULL DEFAULT TRUE, tenant ${text} NOT NULL,
      "billId" INTEGER, net ${decimal("12,2")} NOT NULL, "netExponent" INTEGER, tax ${decimal("12,2")},
      currency ${text} NOT NULL, ${toBill})`,
    `"Tag" (id INTEGER PRIMARY KEY, name ${text} NOT NULL, active BOOLEAN NOT NULL, "billId" INTEGER, ${toBill})`,
    `"Country" (id INTEGER PRIMARY KEY, code ${text} NOT NULL UNIQUE)`,
    `"Order" (id INTEGER PRIMARY KEY, net ${decimal("12,2")} NOT NULL, tax ${decimal("12,2")}, currency ${text})`,
    `"Parcel" (id INTEGER PRIMARY KEY, weight ${decimal("12,3")} NOT NULL, tare ${decimal("12,3")}, unit ${mass} NOT NULL)`,
  ];
  const view = 'CREATE VIEW "Takings" AS SELECT net, currency FROM invoices';
  return [...before, ...tables.map((table) => `CREATE TABLE ${table}${options}`), view];
}
