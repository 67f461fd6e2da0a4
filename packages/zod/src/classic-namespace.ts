export * from "zod";
export { quantity, type ZodQuantity } from "./classic-schema.js";
export type * from "./types.js";
