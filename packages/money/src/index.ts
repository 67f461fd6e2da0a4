/**
 * Minor units, cash rounding and percentages.
 * @module @qty/money
 */
export { minorUnits } from "./currency.js";
export type { CurrencyCode } from "./generated/currencies.js";
export { type CurrencyUnit, fromMinorUnits, toMinorUnits } from "./minor-units.js";
export { addPercent, percentOf, type RateUnit, removePercent } from "./percent.js";
export { type CurrencyOptions, type MinorUnitOptions, type RoundMoneyOptions, roundMoney } from "./round.js";
export { splitMoney } from "./split.js";
