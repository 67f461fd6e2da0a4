const { fromUcum } = require("@qty/codes/ucum");
const { toUnece } = require("@qty/codes/unece");
const { encode } = require("@qty/format");
const { QuantityFormat } = require("@qty/intl");
const { default: de } = require("@qty/intl/locales/de");
const { minorUnits } = require("@qty/money");
const { textColumn } = require("@qty/prisma");
const { useQuantityField } = require("@qty/react");
const { convert } = require("@qty/units");
const z = require("@qty/zod");

if (typeof useQuantityField !== "function") throw new Error("@qty/react has no hook");
if (toUnece(fromUcum(minorUnits("EUR"), "kg")).code !== "KGM") throw new Error("The codes do not agree");
const column = textColumn("weight");
const stored = column.read(column.data(z.quantity().parse(require("@qty/core").Q("2.50 lb"))));
console.log(`${new QuantityFormat(de).format(stored)} = ${encode(convert(stored, "kg"))}`);
