export type { QuantityChecks } from "./methods.js";
export type { CheckParams, QuantityErrorMessage, QuantityOptions } from "./options.js";
export type { Bound } from "./rules/rule.js";
