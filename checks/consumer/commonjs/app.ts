// A back end that is compiled to CommonJS, as those of NestJS are.
import { fromUcum } from "@qty/codes/ucum";
import { toUnece } from "@qty/codes/unece";
import { Q, type Quantity } from "@qty/core";
import { encode } from "@qty/format";
import { QuantityField, QuantityFormat } from "@qty/intl";
import { loadLocale } from "@qty/intl/load";
import enGB from "@qty/intl/locales/en-GB";
import { fromMinorUnits } from "@qty/money";
import { textColumn } from "@qty/prisma";
import { QuantityInput } from "@qty/react";
import { decimalColumn } from "@qty/sql";
import { pgQuantity, total } from "@qty/sql/drizzle";
import { defineUnits } from "@qty/units";
import { trade } from "@qty/units/packs";
import { convert } from "@qty/units/strict";
import { z } from "@qty/zod";
import * as mini from "@qty/zod/mini";
import { gt } from "drizzle-orm";
import { pgTable, QueryBuilder } from "drizzle-orm/pg-core";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { object } from "zod";

export const weight: Quantity<"lb"> = object({ weight: z.quantity({ unit: "lb" }) }).parse({
  weight: mini.quantity().parse("2,50 lb"),
}).weight;
// @ts-expect-error the units' types must survive installation
weight.tryAdd(Q("1 m"));
// @ts-expect-error so must the strict ones
void (() => convert(weight, "m"));
const parcels = pgTable("parcels", { weight: pgQuantity("weight", { digits: [6, 2], unit: "lb" }) });
// @ts-expect-error a column keeps its unit with the app's own Drizzle
void (() => gt(parcels.weight, Q("1 m")));

export async function report(): Promise<string> {
  const column = textColumn("weight");
  const stored = column.read(column.data(new QuantityField(enGB, { unit: "lb" }).parse(weight.value))) ?? Q("0");
  const input = renderToString(createElement(QuantityInput, { locale: enGB, unit: "lb", defaultValue: stored }));
  if (!input.includes('value="2.50"')) throw new Error(input);
  if (toUnece(fromUcum(fromMinorUnits(250, "eur").value, "kg")).code !== "KGM") throw new Error("The codes differ");
  const heavy = new QueryBuilder()
    .select()
    .from(parcels)
    .having(gt(total(parcels.weight), weight));
  const row = decimalColumn("weight", { digits: [6, 2], unit: "lb" }).data(weight);
  if (heavy.toSQL().params[0] !== row.weight) throw new Error("The columns do not agree");
  const german = new QuantityFormat(await loadLocale("de-DE")).format(stored);
  return `${german} = ${encode(defineUnits(trade).convert(stored, "kg"))}`;
}
