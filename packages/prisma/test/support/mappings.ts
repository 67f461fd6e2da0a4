import { decimalColumn, textColumn, withQuantities } from "../../src/index.js";

export const price = decimalColumn("priceValue", {
  digits: [18, 6],
  unitColumn: "priceUnit",
  exponentColumn: "priceExponent",
});
export const energy = decimalColumn("energyKwh", { digits: [12, 3], unit: "kWh" });
export const wide = decimalColumn("wideValue", {
  digits: [65, 30],
  unitColumn: "wideUnit",
  exponentColumn: "wideExponent",
});
export const note = textColumn("note");
export const paid = decimalColumn("paid", { digits: [12, 2], unitColumn: "currency" });
export const fee = decimalColumn("feeValue", { digits: [12, 2], unitColumn: "currency" });
export const level = decimalColumn("level", { digits: [65, 30], unit: "kg" });
export const net = decimalColumn("net", { digits: [12, 2], unitColumn: "currency", exponentColumn: "netExponent" });
export const tax = decimalColumn("tax", { digits: [12, 2], unitColumn: "currency" });
export const quantities = withQuantities({
  line: { price, energy, wide, note },
  payment: { paid, fee },
  stock: { level },
  invoice: { net, tax },
});
