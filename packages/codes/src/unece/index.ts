/**
 * The unit codes of UN/ECE Recommendations 20 and 21, as e-invoices, GS1 and schema.org use them.
 * @module @qty/codes/unece
 */
export type { CodedQuantity } from "../coded.js";
export { fromUnece, toUnece } from "./lookup.js";
