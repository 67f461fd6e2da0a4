/**
 * The units of some trades, to pass to `defineUnits`. Any of them can be spread together.
 * @module @qty/units/packs
 */
export { cloud } from "./cloud.js";
export { cooking } from "./cooking.js";
export { energy } from "./energy.js";
export { engineering } from "./engineering.js";
export { health } from "./health.js";
export { trade } from "./trade.js";
