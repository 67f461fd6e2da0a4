export * from "zod";
export type * from "../types.js";
export { quantity, type ZodQuantity } from "./schema.js";
