import { fromUcum } from "@qty/codes/ucum";
import { toUnece } from "@qty/codes/unece";
import { Q, type Quantity } from "@qty/core";
import { encode } from "@qty/format";
import { QuantityField, QuantityFormat } from "@qty/intl";
import { loadLocale } from "@qty/intl/load";
import en from "@qty/intl/locales/en";
import { fromMinorUnits } from "@qty/money";
import { textColumn } from "@qty/prisma";
import { QuantityInput } from "@qty/react";
import { decimalColumn } from "@qty/sql";
import { pgQuantity, total } from "@qty/sql/drizzle";
import { defineUnits } from "@qty/units";
import { trade } from "@qty/units/packs";
import { convert } from "@qty/units/strict";
import * as z from "@qty/zod";
import * as mini from "@qty/zod/mini";
import { gt } from "drizzle-orm";
import { pgTable, QueryBuilder } from "drizzle-orm/pg-core";
import { createElement } from "react";
// The browser build opens a channel that keeps Node from ending.
import { renderToString } from "react-dom/server.edge";

// @ts-expect-error a value from a CommonJS library keeps its unit in an ES module
void ((weight: typeof import("./commonjs/app.js").weight): Quantity<"kg"> => weight);
void ((weight: typeof import("./commonjs/app.js").weight): Quantity<"lb"> => Q("1 lb").add(weight));

const typed: Quantity<"lb"> = z.quantity({ unit: "lb" }).parse(mini.quantity().parse("2,50 lb"));
// @ts-expect-error the units' types must survive installation
typed.tryAdd(Q("1 m"));
// @ts-expect-error so must the strict ones
void (() => convert(typed, "m"));
const edited: Quantity<"lb"> = new QuantityField(en, { unit: "lb" }).parse(typed.value);
const column = textColumn("weight");
const stored = column.read(column.data(edited)) ?? Q(en.tag);
const input = renderToString(createElement(QuantityInput, { locale: en, unit: "lb", defaultValue: stored }));
if (!input.includes('value="2.50"')) throw new Error(input);
const price: Quantity<"EUR"> = fromMinorUnits(250, "eur");
if (toUnece(fromUcum(price.value, "[lb_av]")).code !== "LBR") throw new Error("The codes do not agree");
const parcels = pgTable("parcels", { weight: pgQuantity("weight", { digits: [6, 2], unit: "lb" }) });
// @ts-expect-error a column keeps its unit with the app's own Drizzle
void (() => gt(parcels.weight, Q("1 m")));
const heavy = new QueryBuilder()
  .select()
  .from(parcels)
  .having(gt(total(parcels.weight), edited));
const row = decimalColumn("weight", { digits: [6, 2], unit: "lb" }).data(edited);
if (heavy.toSQL().params[0] !== row.weight) throw new Error("The columns do not agree");
const german = new QuantityFormat(await loadLocale("de-DE")).format(stored);
console.log(`${german} = ${encode(defineUnits(trade).convert(stored, "kg"))}`);
